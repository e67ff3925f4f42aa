import { holdsMatrix } from "../../../../shared/read/tables/own-plan";
import { type Area, type Grid, overlap } from "../../../../shared/sheets/grid";
import { WorkbookError } from "../../../office/host";
import { readWorkbook, selectedRange, type SheetContents } from "../../../office/read/read-workbook";

/** Part of a sheet, or all of it. */
export interface CellSource {
  readonly sheetId: string;
  readonly area?: Area;
}

const PLAN_LAYOUT = "Plan";

async function gridOf(sheets: readonly SheetContents[], { sheetId, area }: CellSource): Promise<Grid | undefined> {
  const sheet = sheets.find(({ id }) => id === sheetId);
  const filled = sheet?.used && overlap(area ?? sheet.used, sheet.used);
  return filled && sheet.read(filled);
}

/** Gives nothing for cells that are empty, gone or too many. */
export const readSource = (source: CellSource, options?: { isBackground: boolean }): Promise<Grid | undefined> =>
  readWorkbook((sheets) => gridOf(sheets, source), options);

/** A lone cell stands for its sheet. */
export async function selectedSource(): Promise<CellSource> {
  const { sheetId, area } = await selectedRange();
  return area.rows > 1 || area.columns > 1 ? { sheetId, area } : { sheetId };
}

/** The plan that the planner points to, or where they point to none, the one checked `before` or a report's. */
export async function findOwnPlan(inputSheets: readonly string[], before?: CellSource): Promise<CellSource> {
  const selected = await selectedSource();
  return readWorkbook((sheets) => ownPlanAmong(sheets, selected, inputSheets, before));
}

export async function ownPlanAmong(
  sheets: readonly SheetContents[],
  selected: CellSource,
  inputSheets: readonly string[],
  before?: CellSource,
): Promise<CellSource> {
  const holdsPlan = async (source: CellSource): Promise<boolean> => {
    // The CII sheet has ships and years too.
    const { layout = PLAN_LAYOUT } = sheets.find(({ id }) => id === source.sheetId) ?? {};
    const grid = layout === PLAN_LAYOUT && (await gridOf(sheets, source));
    return Boolean(grid && holdsMatrix(grid));
  };
  for (const source of [selected, { sheetId: selected.sheetId }]) if (await holdsPlan(source)) return source;
  // The planner's own cells are read, and so refused: another plan in their place would pass for theirs.
  const { name, isReport, used } = sheets.find(({ id }) => id === selected.sheetId)!;
  if (!isReport && used && (selected.area || !inputSheets.includes(name))) return selected;
  // An edited Plan sheet is kept when a newer one is added, so the first is the likeliest.
  const planSheets = sheets.filter(({ layout }) => layout === PLAN_LAYOUT).map(({ id }) => ({ sheetId: id }));
  for (const source of [...(before ? [before] : []), ...planSheets]) if (await holdsPlan(source)) return source;
  throw new WorkbookError(
    "There is no plan to check. Press Plan on the Plan tab, then move the 1s on the Plan sheet. Or select a table of your own with ships and their years.",
  );
}
