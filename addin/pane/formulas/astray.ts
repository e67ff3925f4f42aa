import type { Choices } from "../../../shared/choices/choices";
import type { Reading } from "../../../shared/read/read-book";
import { parseAddress, quotedSheet } from "../../../shared/sheets/addresses";
import { type Area, areaAddress, overlap } from "../../../shared/sheets/grid";
import { byName } from "../../functions/arguments";
import { readArguments } from "../../functions/read-arguments";
import { parametersOf } from "../../functions/signatures";
import type { SheetGrid } from "../../office/read/read-sheet";
import type { SheetContents } from "../../office/read/read-workbook";
import { type Call, parseCall, RANGE_PARAMETERS } from "./formula-text";

/** A formula that the pane inserted, and that would now give another number than the pane. */
export interface StrayFormula {
  readonly sheet: string;
  readonly area: Area;
  readonly call: Call;
}

/** What Excel leaves of a reference whose cells or sheet were deleted. */
const LOST = /#REF!/;

/** The cells of a reference in a form that the pane writes: a name, or an address with its sheet and every $. */
function cellsOf(text: string, sheets: readonly SheetContents[]): { sheet: string; area: Area } | undefined {
  const bare = (reference: string): string => reference.replaceAll("'", "").toLowerCase();
  const region = sheets.flatMap(({ regions }) => regions).find(({ reference }) => bare(reference) === bare(text));
  return region ?? (/!\$[A-Z]+(\$\d+)?(:\$[A-Z]+(\$\d+)?)?$/.test(text) ? parseAddress(text) : undefined);
}

/**
 * Cells move and are copied, so an inserted formula is known by its form: it reads the sheet of the pane's fleet
 * through references as the pane writes them, and follows the pane's rate.
 */
function isInserted({ args }: Call, fleetSheet: string | undefined, sheets: readonly SheetContents[]): boolean {
  const ranges = RANGE_PARAMETERS.flatMap((name) => args[name] ?? []);
  if (args.rate || !args.fleet || !ranges.every((text) => LOST.test(text) || cellsOf(text, sheets))) return false;
  return LOST.test(args.fleet) || cellsOf(args.fleet, sheets)?.sheet === fleetSheet;
}

/** Reads the call's ranges as Excel would hand them to the formula. */
async function readAsFormula(
  { name, args }: Call,
  sheets: readonly SheetContents[],
  choices: Choices,
): Promise<Reading> {
  const [values, addresses] = [byName<unknown>(parametersOf(name)), byName<string>(parametersOf(name))];
  for (const parameter of RANGE_PARAMETERS) {
    const cells = cellsOf(args[parameter] ?? "", sheets);
    const sheet = sheets.find((each) => each.name === cells?.sheet);
    if (!cells || !sheet?.used) continue;
    // The rows to spare hold nothing, but for showing that blanks arrive as blanks.
    const { row, rows, column, columns } = sheet.used;
    const area = overlap(cells.area, { row: 0, column: 0, rows: row + rows + 1, columns: column + columns });
    if (!area) continue;
    values[parameter] = await sheet.readValues(area);
    addresses[parameter] = `${quotedSheet(sheet.name)}!${areaAddress(area)}`;
  }
  return readArguments(values, addresses, choices);
}

/** The currency is only a label. */
const planned = ({ request }: Pick<Reading, "request">): string | undefined =>
  request && JSON.stringify({ ...request, currency: undefined });

export async function strayFormulas(
  grids: readonly SheetGrid[],
  pane: Pick<Reading, "request"> & { readonly fleetSheet?: string },
  sheets: readonly SheetContents[],
  choices: Choices,
): Promise<StrayFormula[]> {
  const agreesByRanges = new Map<string, boolean>();
  const astray: StrayFormula[] = [];
  const formulas = grids.flatMap(({ sheet, ourFormulas = [] }) => ourFormulas.map((cell) => ({ ...cell, sheet })));
  for (const { sheet, area, formula } of formulas) {
    const call = parseCall(formula);
    if (!call || !isInserted(call, pane.fleetSheet, sheets)) continue;
    const ranges = RANGE_PARAMETERS.map((name) => call.args[name]).join();
    if (!agreesByRanges.has(ranges))
      agreesByRanges.set(ranges, planned(await readAsFormula(call, sheets, choices)) === planned(pane));
    if (!agreesByRanges.get(ranges)) astray.push({ sheet, area, call });
  }
  return astray;
}
