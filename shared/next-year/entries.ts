import type { PlanRequest } from "../contract/request";

/** What the year has made of one device on one ship. */
export interface Entry {
  readonly ship: string;
  readonly technology: string;
  /** An `Open` entry only records that the charterer's offer has lapsed. */
  readonly status: "On board" | "Ordered" | "Open";
  readonly year?: number;
  readonly promisedSaving?: number;
  /** 0 where the offer has lapsed. */
  readonly chartererPays?: 0;
}

const STATUS_ORDER = ["On board", "Ordered", "Open"];

/** All that tells a request from the same one a year on, but for its years. */
export function entriesBetween(before: PlanRequest, after: PlanRequest): Entry[] {
  const entries = after.ships.flatMap(({ name, retrofits }, v) =>
    retrofits.flatMap((now, k): Entry[] => {
      const was = before.ships[v].retrofits[k];
      const device = { ship: name, technology: now.technology };
      const promisedSaving = now.promisedSaving ?? now.saving;
      const own: Entry[] = [];
      if (now.fittedYear !== was.fittedYear)
        own.push({ ...device, status: "On board", year: now.fittedYear, promisedSaving });
      if (now.ordered && !(was.ordered && was.installYear === now.installYear))
        own.push({ ...device, status: "Ordered", year: now.installYear, promisedSaving });
      if (now.chartererPays !== was.chartererPays)
        own.push({ ...(own.pop() ?? { ...device, status: "Open" }), chartererPays: 0 });
      return own;
    }),
  );
  return entries.sort((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status));
}
