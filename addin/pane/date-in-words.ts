const FORMAT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** "5 Mar 2027, 14:30", by the planner's own clock. */
export const dateInWords = (iso: string): string => FORMAT.format(new Date(iso));
