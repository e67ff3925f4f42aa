import { type Cell, type Grid, isBlank, type Spot, textAt, textOf } from "../../sheets/grid";
import { isFigure, isText, shareOf } from "../cells/contents";
import { hasAny, isUnitText, isWording, parseHeading } from "../cells/heading";
import { calendarYear } from "../cells/year-text";
import {
  hasYearsInOrder,
  isQuantity,
  isTotalLabel,
  looksLikeNote,
  mayBeHeadings,
  namesRows,
  namesSetting,
} from "./lines";
import { cellsOf, type Line, linesIn, piecesOf } from "./pieces";
import type { Region, Sheet } from "./sheets";
import { without } from "./spills";

/** A table, or with no headings, some labels with their values. */
export interface Block extends Omit<Region, "area"> {
  readonly grid: Grid;
  readonly headings: readonly Line[];
  readonly body: readonly Line[];
  /** From the top. */
  readonly titles: readonly Spot[];
  readonly notes: readonly Spot[];
}

interface Draft extends Block {
  readonly headings: Line[];
  readonly body: Line[];
  readonly titles: Spot[];
  readonly notes: Spot[];
}

const SURE_AFTER = 8;
const isAmount = (cell: Cell): boolean => typeof cell === "number" && cell > 100 && !calendarYear(cell);

const lastRowOf = ({ headings, body }: Block): number => (body.at(-1) ?? headings.at(-1))?.row ?? -1;
const firstDataOf = ({ body }: Block): Line | undefined => body.find(({ columns }) => columns.length > 1);
const isUnits = (cells: readonly Cell[]): boolean => {
  const said = cells.map(textOf).filter((text) => !/^[-–]$/.test(text));
  return said.length > 0 && said.every(isUnitText);
};

/** Whether a line under a table's headings is more of them: units, or the parts of groups. */
function extendsHeadings(table: Block, line: Line): boolean {
  const [upper, cells] = [table.headings.at(-1)!, cellsOf(table.grid, line)];
  if (table.body.length > 0 || line.row !== upper.row + 1) return false;
  const isUnlabelled = line.columns[0] > Math.min(...table.headings.map(({ columns }) => columns[0]));
  if (isUnits(cells)) return isUnlabelled || cells.length > 1;
  if (!(mayBeHeadings(cells) || (cells.length === 1 && isText(cells[0])))) return false;
  const above = new Set(table.headings.flatMap(({ columns }) => columns));
  const isWorded = cells.every((cell) => isWording(textOf(cell)) || isUnitText(textOf(cell)));
  const spans = line.columns.some((column) => !above.has(column));
  const isUnderGroups =
    cellsOf(table.grid, upper).every(isText) &&
    line.columns[0] < upper.columns[0] &&
    line.columns.some((column) => column > upper.columns[0] && !above.has(column));
  const isUnderYears =
    hasYearsInOrder(cellsOf(table.grid, upper)) &&
    cells.every((cell) => /^(actual|forecast|budget|plan|est\w*)$/i.test(textOf(cell)));
  return isUnlabelled
    ? spans || isUnderYears || isWorded
    : spans && (isWorded || isUnderGroups || cells.some((cell) => namesRows(textOf(cell))) || hasYearsInOrder(cells));
}

/** Two texts over the first two of a full line of headings are a title, and no groups. */
function addHeadings({ grid, headings, titles }: Draft, line: Line): void {
  const [{ row, columns }] = headings;
  if (
    headings.length === 1 &&
    columns.length === 2 &&
    columns.every((column, i) => column === line.columns[i]) &&
    line.columns.length > 2
  )
    titles.push(...headings.pop()!.columns.map((column) => ({ grid, row, column })));
  headings.push(line);
}

/** Whether a line that could be headings starts a table of its own under another, and is not one of its rows. */
function startsAnother(table: Block, line: Line, isApart: boolean): boolean {
  const { grid } = table;
  const cells = cellsOf(grid, line);
  const [first, second] = cells.map(textOf);
  if (!isApart && namesSetting(first)) return false;
  if (
    (namesRows(first) || (namesRows(second) && /^(#|no|nr|s\/?n|id|ref)\b|^#/i.test(first))) &&
    shareOf(cells, (cell) => calendarYear(cell) ?? parseHeading(textOf(cell)).ideas.size) >= (isApart ? 0 : 0.5)
  )
    return true;
  const model = firstDataOf(table);
  if (!model) return isApart && hasYearsInOrder(cells);
  const above = line.columns.slice(1).map((column) => grid.cells[model.row][column]);
  if (hasYearsInOrder(cells))
    return (
      (isApart ||
        (cells.length > 3 &&
          cells.slice(2).every((cell, i) => calendarYear(cell) === calendarYear(cells[i + 1])! + 1))) &&
      !above.some((cell, i) => calendarYear(cell) && calendarYear(cells[i + 1]))
    );
  return (
    isApart &&
    (shareOf(above, (cell) => isFigure(cell) || cell === undefined) >= 0.5 ||
      cells.every((cell) => isWording(textOf(cell))))
  );
}

/** Whether a line is a label with its one value, such as a rate under a table, and none of the table's rows. */
function standsAlone(grid: Grid, line: Line, table: Block | undefined): boolean {
  if (line.columns.length > 4) return false;
  const [label, ...others] = cellsOf(grid, line);
  if (!isText(label) || isTotalLabel(label) || (others.length > 1 && hasAny(parseHeading(label), "saving")))
    return false;
  if (!others.some(isFigure))
    return (
      !table &&
      namesSetting(label) &&
      !namesRows(label) &&
      !others.some((cell) => isUnitText(textOf(cell)) && parseHeading(textOf(cell)).unit.perTonne) &&
      !others.slice(0, 1).some((cell) => isWording(textOf(cell)) && !parseHeading(textOf(cell)).fuel)
    );
  const mostFigures =
    table?.headings.at(-1)!.columns.length === 2 || line.row > (table ? lastRowOf(table) : 0) + 1 ? 2 : 1;
  if (
    !table ||
    others.filter(isFigure).length > (table.headings.at(-1)!.columns.length > 3 ? 1 : mostFigures) ||
    !isQuantity(label)
  )
    return false;
  if (hasYearsInOrder(cellsOf(grid, table.headings.at(-1)!)))
    return (
      others.filter(isFigure).length === 1 &&
      (hasAny(parseHeading(label), "discount", "rate", "exchange", "annual", "interval") ||
        line.row > lastRowOf(table) + 1)
    );
  const model = firstDataOf(table);
  // In a table that lists figures down its side, every label is such.
  const [own, corner] = [model, table.headings.at(-1)].map((each) => (each ? textOf(cellsOf(grid, each)[0]) : ""));
  return (
    model !== undefined &&
    !isQuantity(own) &&
    !isWording(own) &&
    (calendarYear(own) !== undefined || (namesRows(corner) && !/^item$/i.test(corner)))
  );
}

/** Whether the lines after a gap are more rows of the table above: as full as its own, with figures where it has them. */
function carriesOn(table: Block, lines: readonly Line[]): boolean {
  const { grid } = table;
  const [model, first] = [firstDataOf(table), lines.find(({ columns }) => columns.length > 1)];
  if (!model || !first || isTotalLabel(textOf(cellsOf(grid, first)[0]))) return !!first;
  const isAlike = (column: number): boolean =>
    isBlank(grid.cells[model.row][column]) ||
    isFigure(grid.cells[model.row][column]) === isFigure(grid.cells[first.row][column]);
  const hasEnded =
    isTotalLabel(textOf(cellsOf(grid, table.body.at(-1)!)[0])) &&
    !/sub/i.test(textOf(cellsOf(grid, table.body.at(-1)!)[0]));
  const isFull = first.columns.length > model.columns.length / 2;
  const isPairs = lines.length < 20 && lines.some((line) => standsAlone(grid, line, table));
  // Names have capitals, and the labels of other figures mostly do not.
  const isPhrase = (line: Line): boolean => /^\S+ \p{Ll}{4}/u.test(textOf(cellsOf(grid, line)[0]));
  const isOfShips = table.headings.some((line) => hasAny(parseHeading(textOf(cellsOf(grid, line)[0])), "ship", "name"));
  const isOfSavings = first.columns.length > 2 && hasAny(parseHeading(textOf(cellsOf(grid, first)[0])), "saving");
  if (isOfShips && !isOfSavings && isPhrase(first) && !table.body.slice(0, 50).some(isPhrase)) return false;
  return isFull && !isPairs && shareOf(first.columns, isAlike) >= 0.7 && !(hasEnded && lines[0] === first);
}

/** Two long texts far apart, such as a title and the company's name. */
const isTitleLine = ({ columns }: Line, cells: readonly Cell[]): boolean =>
  cells.length === 2 &&
  columns[1] - columns[0] > 3 &&
  cells.every((cell) => isText(cell) && (cell.length > 15 || /^\w[.)] /.test(cell)));

/** Sorts the lines of some pieces into tables and loose values, and gives each lone text to one as a title or a note. */
function draftsOf(
  grid: Grid,
  pieces: readonly (readonly Line[])[],
  regionOf: (piece: readonly Line[]) => Region | undefined,
): Block[] {
  const drafts: Draft[] = [];
  // By column: the latest block that reaches over it, and the lone texts since.
  const [latest, waiting] = [new Map<number, Draft>(), new Map<number, Spot[]>()];
  const take = ({ columns }: Line): Spot[] =>
    [...new Set([columns[0] - 1, ...columns])]
      .flatMap((column) => waiting.get(column)?.splice(0) ?? [])
      .sort((a, b) => a.row - b.row);
  const wait = (spot: Spot): void => void (waiting.get(spot.column)?.push(spot) ?? waiting.set(spot.column, [spot]));
  const lineOf = ({ row, column }: Spot): Line => ({ row, columns: [column] });
  /** A lone text straight under a table is its last row, or a note. */
  const leave = (spot: Spot, above: Draft): void => {
    if (spot.row === lastRowOf(above) + 1 && above.notes.length === 0 && above.headings.length > 0)
      above.body.push(lineOf(spot));
    else above.notes.push(spot);
  };

  function start(line: Line, region: Region | undefined, above: Draft | undefined, isTable: boolean): Draft {
    const titles = take(line).filter((spot) => {
      const isOfAbove =
        above && spot.row < line.row - 1 && (spot.row === lastRowOf(above) + 1 || looksLikeNote(textAt(spot)));
      if (isOfAbove) leave(spot, above);
      return !isOfAbove;
    });
    // One text just over the headings, and not over the first, is a group.
    const groups = titles.filter(({ row, column }) => isTable && row === line.row - 1 && column > line.columns[0]);
    const [headings, body] = isTable ? [[...groups.map(lineOf), line], []] : [[], [line]];
    drafts.push({ grid, name: region?.name, given: region?.given, headings, body, titles, notes: [] });
    return drafts.at(-1)!;
  }

  const regions = new Map<Draft, Region | undefined>();
  for (const piece of pieces) {
    const region = regionOf(piece);
    piece.forEach((line, i) => {
      // Most lines of a long list are plainly its rows.
      const last = i > SURE_AFTER ? latest.get(line.columns[0]) : undefined;
      const isRow =
        last?.headings.length &&
        lastRowOf(last) === line.row - 1 &&
        line.columns.length > 4 &&
        line.columns.some((column) => isAmount(grid.cells[line.row][column]));
      if (isRow) return void last.body.push(line);
      const cells = cellsOf(grid, line);
      const above = line.columns
        .slice(0, 3)
        .flatMap((column) => latest.get(column) ?? [])
        .sort((a, b) => lastRowOf(b) - lastRowOf(a))
        .at(0);
      const table = above?.headings.length && regions.get(above) === region ? above : undefined;
      const isApart = !above || line.row > lastRowOf(above) + 1;
      let own = table;
      if (table && extendsHeadings(table, line)) addHeadings(table, line);
      else if (isTitleLine(line, cells)) return line.columns.forEach((column) => wait({ grid, row: line.row, column }));
      else if (
        cells.length === 1 &&
        isText(cells[0]) &&
        !(namesSetting(cells[0]) && (grid.cells[line.row][line.columns[0] + 1] === 0 || (above && !table && !isApart)))
      ) {
        return wait({ grid, row: line.row, column: line.columns[0] });
      } else if (
        mayBeHeadings(cells) &&
        (table
          ? startsAnother(table, line, isApart)
          : !standsAlone(grid, line, undefined) &&
            (isApart || cells.some((cell) => namesRows(textOf(cell))) || hasYearsInOrder(cells)))
      )
        own = start(line, region, above, true);
      else if (
        table &&
        !standsAlone(grid, line, table) &&
        (!isApart || lastRowOf(table) >= piece[0].row || carriesOn(table, piece))
      ) {
        if (line.row > lastRowOf(table)) table.body.push(...take(line).map(lineOf), line);
      } else if (above && !table && !isApart && above.headings.length === 0) (own = above).body.push(line);
      else own = start(line, region, above, false);
      regions.set(own!, region);
      if (own !== table || i <= SURE_AFTER) for (const column of line.columns) latest.set(column, own!);
    });
  }
  for (const spot of [...waiting.values()].flat().sort((a, b) => a.row - b.row)) {
    if (!latest.has(spot.column))
      latest.set(spot.column, drafts[drafts.push({ grid, headings: [], body: [], titles: [], notes: [] }) - 1]);
    leave(spot, latest.get(spot.column)!);
  }
  return drafts;
}

/** A sheet's blocks, from the top. A region's cells are cut apart from all others. */
export function blocksOn({ grid, regions }: Sheet): Block[] {
  const inRegions = new Map<readonly Line[], Region>(
    regions.flatMap((region) => piecesOf(grid, linesIn(grid, region.area)).map((piece) => [piece, region] as const)),
  );
  const rest = piecesOf(
    grid,
    linesIn(
      without(
        grid,
        regions.map(({ area }) => area),
      ),
    ),
  );
  const pieces = [...inRegions.keys(), ...rest].sort((a, b) => a[0].row - b[0].row);
  return draftsOf(grid, pieces, (piece) => inRegions.get(piece));
}
