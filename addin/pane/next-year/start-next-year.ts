import type { Install } from "../../../shared/contract/result";
import { nextYear } from "../../../shared/next-year/next-year";
import { cellAddress } from "../../../shared/sheets/grid";
import { yearName } from "../../../shared/words";
import { writeCells } from "../../office/draw/write-cells";
import { refuseIfProtected } from "../../office/draw/write-sheets";
import { inWorkbook, WorkbookError } from "../../office/host";
import { addInputSheets } from "../add-input-sheets";
import type { LastRun } from "../plan/last-run";
import { keepUnasked, keptRunOf } from "../runs/kept-runs";
import { messageOf } from "../use-task";
import type { Workbook } from "../use-workbook";

export interface YearStarted {
  readonly year: number;
  readonly notes: readonly string[];
  /** Those that were written to. */
  readonly sheets: readonly string[];
}

/** Keeps the run, and writes its first year into the planner's tables. A refusal leaves every cell as it was. */
export async function startNextYear(
  workbook: Workbook,
  run: LastRun,
  installs: readonly Install[],
): Promise<YearStarted> {
  const inputs = await workbook.read();
  const { request, grids, fingerprint } = inputs;
  if (!request || fingerprint !== run.fingerprint)
    throw new WorkbookError("Your inputs have changed since the plan. Press Plan, then start next year.");
  const { year, edits, added, notes } = nextYear(inputs, grids, installs);
  if (added.length > 0) await inWorkbook(refuseIfProtected);
  await writeCells(
    edits.map(({ row, column, like, ...edit }) => ({
      ...edit,
      address: cellAddress(row, column),
      like: like && cellAddress(like.row, like.column),
    })),
  );
  const sheets = added.length > 0 ? await addInputSheets(workbook, added) : [];
  const kept = await keepUnasked(keptRunOf(`Plan of ${yearName(year - 1)}`, run, request)).then(
    (name) => `Last year’s run is kept as “${name}”.`,
    (error: unknown) => `Last year’s run is not kept. ${messageOf(error)}`,
  );
  const first = (await workbook.read()).request?.years[0].year ?? year;
  const astray = `The plan still starts in ${yearName(first)}. If you chose your Settings by selection, select them again with the new rows.`;
  return {
    year,
    notes: [...(first === year ? [] : [astray]), ...notes, kept],
    sheets: [...new Set([...sheets, ...edits.map(({ sheet }) => sheet)])],
  };
}
