import { type Cell, type Grid, isBlank, textOf } from "../../sheets/grid";
import { parseNumberText } from "../cells/number-text";
import { nameKey } from "../cells/trade-names";
import { yearOf } from "../cells/year-text";
import { type ColumnKind, fieldHeaded, REQUIRED } from "../fields/by-table";
import { choiceIn, mapHeadings, type Mapping } from "../fields/mapping";
import { underCarbon, withGroupsAbove, withPartsBelow } from "./stacked-headings";

/** Where a table starts in a grid. With `across`, its years or ships run along this row and its headings down `column`. */
export interface TableStart {
  readonly kind: ColumnKind;
  readonly row: number;
  readonly column: number;
  /** One past its last column. */
  readonly end: number;
  readonly across: boolean;
  /** Whether it has all the headings that its kind needs. */
  readonly complete: boolean;
  /** Whether it has all that a Changes table needs. With a column of fuel, that looks like a fleet too. */
  readonly mayBeChanges?: boolean;
  /** The keys of the fields that it heads. */
  readonly keys?: readonly string[];
  /** The whole row's headings, where they are not simply its cells. */
  readonly joined?: readonly string[];
  /** What they were joined with: groups in the row above, parts in the row below, or a title that names carbon. */
  readonly with?: { readonly above?: boolean; readonly below?: boolean; readonly carbon?: boolean };
}

const KINDS: readonly ColumnKind[] = ["fleet", "technologies", "prices", "changes"];
/** Parsing a heading is slow, and a sheet may hold a million cells. */
const MAY_BE_A_HEADING =
  /ship|vessel|name|imo|hull|year|yr|fy|period|da(te|y)|tech|device|retrofit|measure|esd|price|fuel|bunker|fo(?![a-z])|m[gd]o|oil|l[np]g|methanol|diesel|base/i;
const LONGEST_HEADING = 200;

const headingText = (cell: Cell): string =>
  typeof cell === "string" && cell.length <= LONGEST_HEADING ? textOf(cell) : "";

const keysIn = (kind: ColumnKind, texts: readonly string[], mapping?: Mapping): string[] =>
  mapHeadings(kind, texts, [], mapping).flatMap(({ heading }) => fieldHeaded(kind, heading)?.key ?? []);

function requirementsMet(kind: ColumnKind, texts: readonly string[], mapping?: Mapping): boolean[] {
  const keys = keysIn(kind, texts, mapping);
  return REQUIRED[kind].map((anyOf) => anyOf.some((key) => keys.includes(key)));
}

/** Stretches of filled cells. */
function runsOf(cells: readonly Cell[]): { column: number; end: number }[] {
  const runs: { column: number; end: number }[] = [];
  cells.forEach((cell, column) => {
    if (isBlank(cell)) return;
    if (runs.at(-1)?.end === column) runs[runs.length - 1].end++;
    else runs.push({ column, end: column + 1 });
  });
  return runs;
}

/** A blank column may lie inside a table or between two. It parts them where what follows is a table, or data. */
function startsInRow(cells: readonly Cell[], row: number, mapping?: Mapping): TableStart[] {
  const texts = cells.map(headingText);
  const met = (kind: ColumnKind, column: number, end: number): boolean[] =>
    requirementsMet(kind, texts.slice(column, end), mapping);
  const kindOf = (column: number, end: number): ColumnKind | undefined =>
    KINDS.find((kind) => met(kind, column, end).every(Boolean));
  // A stretch with a number in it is a row of a neighbouring table, unless it is a table's headings by itself.
  const hasNumber = (column: number, end: number): boolean =>
    cells.slice(column, end).some((cell) => !isBlank(cell) && /^[^\p{L}]+$/u.test(String(cell)));
  const runs = runsOf(cells).filter(
    ({ column, end }) => !hasNumber(column, end) || KINDS.some((kind) => met(kind, column, end)[0]),
  );

  const tableAt = (kind: ColumnKind, column: number, end: number, complete: boolean): TableStart => ({
    ...{ kind, row, column, end, complete, across: false },
    mayBeChanges: met("changes", column, end).every(Boolean),
    keys: keysIn(kind, texts.slice(column, end), mapping),
  });
  const starts: TableStart[] = [];
  let left = runs.at(0)?.column ?? 0;
  for (const [index, { end }] of runs.entries()) {
    const [kind, next] = [kindOf(left, end), runs.at(index + 1)];
    const nextKind = next && kindOf(next.column, cells.length);
    // A list of its own repeats what names this table's rows, or is by year.
    const [opener] = next && kind ? keysIn(kind, [texts[next.column]], mapping) : [];
    const isList =
      next &&
      (/^years?$/i.test(texts[next.column])
        ? next.end > next.column + 1
        : kind && REQUIRED[kind][0].includes(opener) && keysIn(kind, texts.slice(left, end), mapping).includes(opener));
    if (!kind || (next && !isList && !(nextKind && met(nextKind, next.column, next.end)[0]))) continue;
    starts.push(tableAt(kind, left, end, true));
    left = next?.column ?? left;
  }
  if (starts.length > 0 || texts.filter(Boolean).length < 2) return starts;
  const begun = KINDS.filter((kind) => kind !== "changes" && met(kind, 0, cells.length)[0]);
  return begun.map((kind) => tableAt(kind, left, cells.length, false));
}

function startsAt(grid: Grid, row: number, mapping?: Mapping): TableStart[] {
  const { cells } = grid;
  const own = cells[row].map(headingText);
  const parts = withPartsBelow(cells[row], cells[row + 1]);
  // Over a row that heads a table by itself, there are only titles and groups.
  const isHeaded = parts && startsInRow(cells[row + 1], row + 1, mapping).some(({ complete }) => complete);
  const below = isHeaded ? undefined : parts;
  const above = withGroupsAbove(grid, row, below ?? own);
  const carbon = underCarbon(grid, row, above ?? below ?? own);
  const isChosen = (column: number): boolean =>
    isBlank(below && cells[row + 1][column]) && KINDS.some((kind) => choiceIn(mapping, kind, own[column] ?? ""));
  const joined = (carbon ?? above ?? below)?.map((text, column) => (isChosen(column) ? own[column] : text));
  if (!joined) return startsInRow(cells[row], row, mapping);
  const joins = { above: !!above, below: !!below, carbon: !!carbon };
  return startsInRow(
    joined.map((text, column) => text || (cells[row][column] ?? null)),
    row,
    mapping,
  ).map((start) => ({ ...start, joined, with: joins }));
}

/** A list whose ships or devices run across the top has its headings down its first column, with figures beside them. */
function startsDown({ cells }: Grid, { kind, row, column, end }: TableStart, mapping?: Mapping): TableStart[] {
  const length = cells.slice(row, row + REACH.headings).findIndex((each) => isBlank(each[column]));
  const lines = cells.slice(row, row + (length < 0 ? REACH.headings : length));
  const texts = lines.map((each, line) =>
    line === 0 || parseNumberText(textOf(each[column + 1])) ? headingText(each[column]) : "",
  );
  const isWhole = requirementsMet(kind, texts.slice(0, 1), mapping)[0] && requirementsMet(kind, texts, mapping)[1];
  return kind !== "prices" && isWhole ? [{ kind, row, column, end, across: true, complete: true }] : [];
}

/** How far below the years a price may stand, how far to their left its heading, and how many headings may run down. */
const REACH = { rows: 15, columns: 3, headings: 60 };

/** Says whether a cell heads the years, a fuel price, or neither. */
type LabelOf = (cell: Cell | undefined) => "year" | "price" | undefined;

function isSequence(years: readonly number[]): boolean {
  return (
    years.length > 1 &&
    new Set(years).size === years.length &&
    Math.max(...years) - Math.min(...years) < 2 * years.length
  );
}

/** Price tables whose years run across the top: a row of years, with a fuel price's heading below and to its left. */
function startsAcross({ cells }: Grid, labelOf: LabelOf): TableStart[] {
  const found = new Map<number, TableStart>();
  cells.forEach((priceRow, below) =>
    priceRow.forEach((label, column) => {
      if (
        typeof label !== "string" ||
        !priceRow.slice(column + 1, column + 1 + REACH.columns).some((cell) => /\d/.test(String(cell || ""))) ||
        labelOf(label) !== "price"
      )
        return;
      const above = Array.from({ length: Math.min(below, REACH.rows) }, (_, up) => below - 1 - up);
      const yearsIn = (row: number): number[] =>
        cells[row].slice(column + 1).flatMap((cell) => (isBlank(cell) ? [] : (yearOf(cell) ?? [])));
      // With no "Year" beside them, a row of slots or prices could pass for years. The farthest such row is the head.
      const row =
        above.find((each) => labelOf(cells[each][column]) === "year" && yearsIn(each).length > 0) ??
        above.findLast(
          (each) =>
            labelOf(cells[each][column]) !== "price" &&
            isSequence(yearsIn(each)) &&
            (yearsIn(each)[0] > 1900 || isBlank(cells[each][column])),
        );
      if (row !== undefined)
        found.set(row, { kind: "prices", row, column, end: cells[row].length, across: true, complete: true });
    }),
  );
  return [...found.values()];
}

/** Years across the top of a block that holds no fuel price, such as a row of budgets. */
export function yearsAcross({ cells }: Grid): TableStart | undefined {
  const row = cells.slice(0, REACH.columns).findIndex((each) => {
    const years = each.slice(1).flatMap((cell) => (isBlank(cell) ? [] : (yearOf(cell) ?? 0)));
    return isSequence(years.filter((year) => year > 1900)) && years.slice(1).every((year) => year > 1900);
  });
  return row < 0
    ? undefined
    : { kind: "prices", row, column: 0, end: cells[row].length, across: true, complete: false };
}

/** Every row of headings in a grid, from the top. */
export function findTableStarts(grid: Grid, mapping?: Mapping): TableStart[] {
  const mapped = new Set(Object.values(mapping ?? {}).flatMap((choices) => Object.keys(choices).map(nameKey)));
  const verdicts = new Map<string, { namesRows: boolean; label: ReturnType<LabelOf> }>();
  const verdictOn = (cell: Cell | undefined): ReturnType<typeof verdicts.get> => {
    if (typeof cell !== "string" || cell.length > LONGEST_HEADING) return undefined;
    const isMapped = mapped.size > 0 && mapped.has(nameKey(textOf(cell)));
    if (!isMapped && !MAY_BE_A_HEADING.test(cell)) return undefined;
    // "Ship 1" to "Ship 13000" are one question. Only a year, a fuel's grade or a scale can be part of a heading.
    const key = isMapped
      ? cell
      : cell.replace(/ \d+$/, (end) => (/^ ((19|20|21)\d\d|[1357][08]0|1?000)$/.test(end) ? end : " 7"));
    if (!verdicts.has(key)) {
      const met = KINDS.map((kind) => requirementsMet(kind, [textOf(cell)], mapping));
      const [isYear, isPrice] = met[KINDS.indexOf("prices")];
      verdicts.set(key, {
        namesRows: met.some(([first]) => first),
        label: isYear ? "year" : isPrice ? "price" : undefined,
      });
    }
    return verdicts.get(key);
  };
  const down = grid.cells.flatMap((cells, row) =>
    cells.some((cell) => verdictOn(cell)?.namesRows) ? startsAt(grid, row, mapping) : [],
  );
  // Under headings, "HFO" beside a number is a ship's fuel and not the start of a row of prices.
  const inTable = ({ row, column }: TableStart): boolean =>
    verdictOn(grid.cells[row][column])?.label !== "year" &&
    down.some(
      (start) =>
        start.complete &&
        start.row <= row &&
        start.column <= column &&
        column < start.end &&
        grid.cells.slice(start.row, row).every((cells) => !cells.every(isBlank)),
    );
  const across = startsAcross(grid, (cell) => verdictOn(cell)?.label).filter((start) => !inTable(start));
  const turned = down.some(({ complete }) => complete)
    ? []
    : down.slice(0, REACH.rows).flatMap((start) => startsDown(grid, start, mapping));
  return [...across, ...turned, ...down].sort((a, b) => a.row - b.row);
}
