import { inWorkbook } from "../host";
import { listSheets } from "../read/sheet-list";
import { isKept } from "./earlier-report";
import { refuseIfProtected } from "./write-sheets";

/** Deletes a report's sheets, but for those that the planner has made their own. Returns the names of those. */
export function removeReportSheets(names: readonly string[]): Promise<string[]> {
  return inWorkbook(async (context) => {
    await refuseIfProtected(context);
    const entries = (await listSheets(context)).filter(({ name, mark }) => mark && names.includes(name));
    const left = new Set<string>();
    for (const entry of entries) {
      if (await isKept(entry)) for (const name of [entry.name, ...(entry.mark?.sources ?? [])]) left.add(name);
    }
    for (const { name, sheet } of entries) if (!left.has(name)) sheet.delete();
    await context.sync();
    return names.filter((name) => left.has(name));
  });
}
