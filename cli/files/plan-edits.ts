import { existsSync } from "node:fs";
import { FITTED, holdsMatrix } from "../../shared/read/tables/own-plan";
import { type Grid, textOf } from "../../shared/sheets/grid";
import { isReport } from "../../shared/sheets/report-mark";
import { quoted } from "../../shared/words";
import { badInput } from "../exit";
import { isSameFile } from "./output-file";
import { readBytes } from "./read-bytes";
import { isZip } from "./read-content";
import { Unreadable } from "./unreadable";
import { workbookGrids } from "../workbook/read/workbook";

const OWN_NAME = /^(Plan|Why)( \d+)?$/;

/** Planners move the 1s of the Plan sheet to check a plan of their own, and a new report would wipe that out. */
export async function refuseToLoseEdits(out: string, input: string): Promise<void> {
  const edited = editedPlan(await reportSheetsIn(out));
  if (!edited) return;
  const keep = (await isSameFile(out, input)) ? "rename the sheet or choose another --out" : "choose another --out";
  throw badInput(
    `The sheet ${quoted(edited.sheet)} in ${out} has been edited, and the new report would replace it. To keep your edits, ${keep}. To drop them, add --discard-edits.`,
  );
}

async function reportSheetsIn(path: string): Promise<Grid[]> {
  const bytes = existsSync(path) ? await readBytes(path).catch(() => undefined) : undefined;
  try {
    return bytes && isZip(bytes)
      ? workbookGrids(bytes, { isWanted: (name) => OWN_NAME.test(name) }).filter(isReport)
      : [];
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

/** The Why sheet lists the installs as they were solved, whichever program wrote or saved the workbook. */
function editedPlan(sheets: readonly Grid[]): Grid | undefined {
  const [plan, why] = [sheets.find(holdsMatrix), sheets.find(({ sheet }) => sheet.startsWith("Why"))];
  if (!plan || !why) return undefined;
  const top = plan.cells.findIndex(([first]) => first === "Ship");
  const years = plan.cells[top];
  const key = (...cells: Grid["cells"][number]): string => JSON.stringify(cells.map(textOf));
  const shown = plan.cells.slice(top + 1).flatMap((row) => {
    const isFitted = (column: number): boolean =>
      column > 2 && typeof years[column] === "number" && FITTED.test(textOf(row[column]));
    // The row of totals names no device.
    return textOf(row[1]) ? years.flatMap((year, column) => (isFitted(column) ? [key(row[0], row[1], year)] : [])) : [];
  });
  const renewedIn = why.cells.find(([first]) => first === "Ship")?.indexOf("Renewed in") ?? -1;
  const solved = new Set(
    why.cells
      .filter((row) => typeof row[2] === "number")
      .flatMap((row) =>
        [row[2], ...(textOf(row[renewedIn]).match(/\d+/g) ?? [])].map((year) => key(row[0], row[1], year)),
      ),
  );
  return shown.length === solved.size && shown.every((each) => solved.has(each)) ? undefined : plan;
}
