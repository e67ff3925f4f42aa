import type { Choices } from "../../shared/choices/choices";
import { chosenSettings } from "../../shared/choices/chosen-settings";
import { INPUTS } from "../../shared/contract/inputs";
import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import { readBook, type Reading } from "../../shared/read/read-book";
import { type Remark, remarkAt, type Remarks } from "../../shared/read/remark";
import { type Answers, withAnswer, withProposals } from "../../shared/read/review";
import { type Grid, placeIn } from "../../shared/sheets/grid";
import { quoted } from "../../shared/words";
import { requestFingerprint } from "../fingerprint";
import type { SheetGrid } from "../office/read/read-sheet";
import type { SheetContents } from "../office/read/read-workbook";
import { readChosen } from "./chosen-table";
import { sheetsToSearch } from "./examples/example-choices";
import { type StrayFormula, strayFormulas } from "./formulas/astray";
import { type References, referencesTo } from "./formulas/references";
import { withProposal } from "./review/offers";

export interface Inputs extends Reading {
  /** Where each table is, in the planner's words. */
  readonly sources: Partial<Record<TableKind, string>>;
  /** The sheets that were searched. */
  readonly grids: readonly Grid[];
  readonly references: References;
  readonly astray: readonly StrayFormula[];
  /** The saved answers with every proposal taken, just as the command's `--accept` takes them. */
  readonly acceptAll: () => Answers;
  /** Of the request. Absent when there are faults. */
  readonly fingerprint?: string;
  readonly sheets: readonly Pick<SheetContents, "id" | "name" | "isReport">[];
}

/** Reads the planner's own sheets, and the ranges that they chose. `savesLooks` says that formulas will know its `looks`. */
export async function gatherInputs(
  sheets: readonly SheetContents[],
  choices: Choices,
  savesLooks = true,
): Promise<Inputs> {
  const own: Remarks = { faults: [], warnings: [] };
  const grids = await readSheets(sheetsToSearch(sheets, choices), own);
  const given: Partial<Record<TableKind, Grid[]>> = {};
  const sources: Inputs["sources"] = {};
  for (const kind of TABLE_KINDS) {
    if (!choices.ranges[kind]) continue;
    const { source, grid } = await readChosen(kind, choices.ranges[kind], sheets, own);
    [sources[kind], given[kind]] = [source, grid ? [grid] : []];
  }

  const { settings, fault: typingFault } = chosenSettings(choices);
  const options = { answers: choices.mapping, settings };
  const reading = readBook({ grids, given }, options);
  for (const { kind, place } of reading.review.found)
    if (kind && !given[kind]) sources[kind] = `On sheet “${place.sheet}”`;
  // Quotes may also stand ship by ship, on a sheet of their own.
  const quotes = reading.account.find(({ field }) => field === INPUTS.retrofits.saving.label)?.place.sheet;
  const references = referencesTo(reading.review, sheets, choices.ranges);
  if (quotes && quotes !== references.tables.fleet?.sheet) sources.technologies ??= `On sheet “${quotes}”`;
  const isSettled = own.faults.length === 0;
  const request = isSettled ? reading.request : undefined;
  const saved = savesLooks ? { ...choices, mapping: { ...choices.mapping, looks: reading.looks } } : choices;
  return {
    ...reading,
    sources,
    grids,
    references,
    // A setting that is mistyped fails every formula, and its box says so.
    astray: typingFault
      ? []
      : await strayFormulas(grids, { request, fleetSheet: references.tables.fleet?.sheet }, sheets, saved),
    acceptAll: () =>
      readBook({ grids, given }, { ...options, accept: true }).review.questions.reduce(
        (answers, { id, answer }) => (answer === undefined ? answers : withAnswer(answers, id, answer)),
        withProposals(choices.mapping, reading.review),
      ),
    request,
    fingerprint: request && (await requestFingerprint(request)),
    sheets: sheets.map(({ id, name, isReport }) => ({ id, name, isReport })),
    // A fault with no place says that a table is missing, which misleads where its chosen range is at fault.
    faults: [...own.faults, ...reading.faults.filter(({ place }) => isSettled || place)],
    warnings: [...own.warnings, ...reading.warnings.map((warning) => withProposal(warning, reading.review))],
  };
}

async function readSheets(sheets: readonly SheetContents[], { warnings }: Remarks): Promise<SheetGrid[]> {
  const grids: SheetGrid[] = [];
  for (const sheet of sheets) {
    if (sheet.isReport || !sheet.used) continue;
    const grid = await sheet.read(sheet.used);
    if (grid) grids.push({ ...grid, regions: sheet.regions });
    else warnings.push({ text: `${sheet.name} is too large to search. If it holds a table, use a selection.` });
  }
  warnings.push(...grids.flatMap(unseenMarksIn));
  return grids;
}

/** A footnote's mark or a struck figure would run into the number beside it. */
function unseenMarksIn(grid: SheetGrid): Remark[] {
  const { origin = { row: 0, column: 0 }, cells, unseenMarks = [] } = grid;
  return unseenMarks.flatMap((cell) => {
    const [row, column] = [cell.row - origin.row, cell.column - origin.column];
    const text = String(cells[row][column]);
    const message = `part of ${quoted(text)} is raised or struck through, and this Excel does not tell which part. Type the figure alone.`;
    return /^\P{L}*\d/u.test(text) ? remarkAt(placeIn(grid, row, column), message) : [];
  });
}

/** A workbook with no tables yet is not at fault until Plan is pressed. */
export const hasBegun = ({ tablesRead, faults }: Inputs): boolean =>
  tablesRead.length > 0 || faults.some(({ place }) => place);
