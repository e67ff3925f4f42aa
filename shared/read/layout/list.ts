import { type Area, type Cell, cellAt, isBlank, type Spot, textAt, textOf } from "../../sheets/grid";
import { isFigure, isText, shareOf } from "../cells/contents";
import { hasAny, isUnitText, isWording, parseHeading } from "../cells/heading";
import { fuelNamed } from "../cells/trade-names";
import { fieldNamed } from "../fields/guess";
import type { Block } from "./blocks";
import { hasYearsInOrder, isQuantity, namesRows } from "./lines";
import { areaAround, type Eye, tellingFormat } from "./looks";
import { cellsOf } from "./pieces";

/** A block, turned if need be so that its headings are on top. */
export interface List {
  readonly block: Block;
  /** Its headings and rows, counted from the grid's first cell. */
  readonly area: Area;
  readonly isTurned: boolean;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** Nearest first. */
  readonly titles: readonly Spot[];
}

export interface Column {
  readonly index: number;
  /** Its heading, from the group on top to its own. */
  readonly parts: readonly string[];
  /** What a row of units says of it. */
  readonly unit: string;
  readonly spot: Spot;
}

export interface Row {
  /** Its row in the grid, or its column if the list is turned. */
  readonly line: number;
  readonly cells: readonly Cell[];
  readonly formats?: readonly (string | undefined)[];
  /** The cells that are struck through, which `cells` has as blanks unless the whole row is. */
  readonly struck?: readonly number[];
  readonly mark?: "struck" | "hidden";
}

export const spotIn = (
  { block: { grid }, area, isTurned }: Pick<List, "block" | "area" | "isTurned">,
  line: number,
  index: number,
): Spot =>
  isTurned ? { grid, row: area.row + index, column: line } : { grid, row: line, column: area.column + index };

export const textOfColumn = ({ parts, unit }: Column): string => `${parts.join(" ")}${unit && ` (${unit})`}`.trim();

function areaOf({ headings, body, notes }: Block): Area {
  const lines = [...headings, ...body];
  if (lines.length === 0) return { row: notes[0].row, column: notes[0].column, rows: 1, columns: 1 };
  const column = lines.reduce((least, { columns }) => Math.min(least, columns[0]), Infinity);
  const end = lines.reduce((most, { columns }) => Math.max(most, columns.at(-1)! + 1), 0);
  return { row: lines[0].row, column, rows: lines.at(-1)!.row - lines[0].row + 1, columns: end - column };
}

const isFieldWording = (cell: Cell): boolean =>
  isText(cell) &&
  (isQuantity(cell) ||
    (["fleet", "prices", "technologies"] as const).some((kind) => isWording(cell) && fieldNamed(kind, cell)));

/** Whether a table has its headings down its side: years run along its top, or the things that its side describes. */
function runsAcross({ grid, headings, body }: Block): boolean {
  const lines = body.filter(({ columns }) => columns.length > 1).slice(0, 50);
  const rows = lines.map((line) => cellsOf(grid, line));
  const left = Math.min(
    ...headings.map(({ columns }) => columns[0]),
    ...body.slice(0, 50).map(({ columns }) => columns[0]),
  );
  const labels = body
    .slice(0, 50)
    .flatMap((line) => (line.columns.length > 1 && line.columns[0] === left ? [grid.cells[line.row][left]] : []));
  const top = headings.map((line) => cellsOf(grid, line));
  const years = top.find(hasYearsInOrder);
  if (rows.length === 0 || top.length === 0) return false;
  if (years) {
    const corners = top.flat().filter(isText).map(parseHeading);
    if (shareOf(labels, (cell) => isText(cell) && fuelNamed(cell) && isWording(cell)) > 0.5) return true;
    const isByThing = corners.some(
      (corner) => namesRows(corner.text) && hasAny(corner, "ship", "imo", "class", "device"),
    );
    const underYears = headings[top.indexOf(years)].columns.filter((_, i) => isFigure(years[i]));
    const holdsFigures =
      shareOf(lines, ({ row }) => underYears.some((column) => isFigure(grid.cells[row][column]))) > 0.5;
    return (
      !isByThing &&
      holdsFigures &&
      (rows.length < 3 ||
        rows.some((cells) => cells.some(isFieldWording)) ||
        corners.some((corner) => hasAny(corner, "year", "fuel", "grade")))
    );
  }
  const others = top
    .at(-1)!
    .slice(1)
    .filter((cell) => !isUnitText(textOf(cell)));
  const isWorded =
    shareOf(labels, isFieldWording) > 0.5 ||
    (others.length > 2 &&
      labels.some(isFieldWording) &&
      shareOf(labels, (cell) => parseHeading(textOf(cell)).ideas.size) > 0.7);
  return (
    isWorded &&
    shareOf(
      others,
      (cell) =>
        isFieldWording(cell) ||
        /^(values?|inputs?|low|base|high|notes?|meaning|comments?|remarks?|source|basis)( case)?$/i.test(textOf(cell)),
    ) < 0.3 &&
    (others.length > 1 || (namesRows(textOf(top.at(-1)![0])) && !/^(item|name)$/i.test(textOf(top.at(-1)![0]))))
  );
}

/** Each column's heading, from several lines of them. A group reaches over the blanks to its right. */
function columnsOf(
  shape: Pick<List, "block" | "area" | "isTurned">,
  lines: readonly number[],
  count: number,
  eye: Eye,
): Column[] {
  const { grid } = shape.block;
  const texts = lines.map((line) => Array.from({ length: count }, (_, index) => textAt(spotIn(shape, line, index))));
  const areUnits = texts.map(
    (own, level) =>
      (level > 0 && /^(units?|uom)$/i.test(own[0])) ||
      (lines.length > 1 &&
        own.slice(1).some(Boolean) &&
        own.slice(1).every((text) => /^[-–]?$/.test(text) || isUnitText(text))),
  );
  const groups: { text: string; end: number }[] = [];
  return Array.from({ length: count }, (_, index): Column => {
    const parts: string[] = [];
    const units: string[] = [];
    texts.forEach((own, level) => {
      const text = /^[-–]$/.test(own[index]) ? "" : own[index];
      const isOver = texts
        .slice(level + 1)
        .some((lower, i) => lower[index] && (!areUnits[level + 1 + i] || !own[index]));
      if (text) {
        const merge = isOver ? areaAround(spotIn(shape, lines[level], index), "merges") : undefined;
        const span = merge && (shape.isTurned ? merge.rows : merge.columns);
        const reach = eye.see(grid, `span|${text}`, span && own[index + span] === "" ? String(span) : undefined);
        groups.splice(level, Infinity);
        // A group over the rows' labels is a title.
        groups[level] = {
          text,
          end: index === 0 && isOver && !own[1] && level === 0 ? 0 : index + Number(reach ?? Infinity),
        };
      }
      const part = text || (isOver && !areUnits[level] && index < groups[level]?.end ? groups[level].text : "");
      if (part && !(index === 0 && (areUnits[level] || (isOver && !own[1]))))
        ((areUnits[level] || (isUnitText(part) && parts.length > 0 && !isOver)) && index > 0 ? units : parts).push(
          part,
        );
    });
    const level = Math.max(
      0,
      texts.findLastIndex((own, each) => own[index] && !areUnits[each]),
    );
    return { index, parts, unit: units.join(" "), spot: spotIn(shape, lines[level] ?? shape.area.row, index) };
  });
}

/** The rows as a person sees them: a merged cell holds for each of its rows, and a struck one says nothing. */
function withLooks(list: List, eye: Eye): Row[] {
  const {
    block: { grid },
    columns,
    rows,
    isTurned,
  } = list;
  const [headings, origin] = [columns.map(textOfColumn), grid.origin ?? { row: 0, column: 0 }];
  const name = `${list.titles.length > 0 ? textAt(list.titles[0]) : ""}|${headings[0]}`;
  const usual: (string | undefined)[] = [];
  const counts = new Map<string, number>();
  let above: readonly Cell[] = [];
  return rows.map(({ line, cells: own }): Row => {
    const text = own.filter(isText).slice(0, 2).join("|") || textOf(own.find((cell) => !isBlank(cell)));
    const label = `${text}|${counts.set(text, (counts.get(text) ?? 0) + 1).get(text)}`;
    const see = (what: string, index: number, look: string | false | undefined): string | undefined =>
      eye.see(grid, `${what}|${name}|${headings[index]}|${label}`, look === false ? undefined : look);
    const filled = columns.flatMap(({ index }) => (isBlank(own[index]) ? [] : [index]));
    const struck = filled.filter((index) =>
      see("struck", index, areaAround(spotIn(list, line, index), "struck") && "yes"),
    );
    const isStruck =
      struck.length > 0 &&
      (struck[0] === filled.find((index) => isText(own[index])) || struck.length === filled.length);
    const isHidden = see(
      "hidden",
      0,
      (isTurned ? grid.hiddenColumns?.has(origin.column + line) : grid.hiddenRows?.has(origin.row + line)) && "yes",
    );
    const cells = columns.map(({ index }) => {
      if (!isBlank(own[index])) return !isStruck && struck.includes(index) ? null : own[index];
      const spot = spotIn(list, line, index);
      const merge = areaAround(spot, "merges");
      const isUnder =
        merge &&
        (isTurned
          ? merge.column < spot.column && merge.row === spot.row
          : merge.row < spot.row && merge.column === spot.column);
      return above.length > 0 && see("merged", index, isUnder && "yes") ? above[index] : (own[index] ?? null);
    });
    const formats = cells.map((cell, index) => {
      if (typeof cell !== "number" || cell === 0) return undefined;
      const format = tellingFormat(spotIn(list, line, index), cell, headings[index]) ?? "";
      usual[index] ??= eye.see(grid, `format|${name}|${headings[index]}`, format || undefined) ?? "";
      return (see("format", index, format !== usual[index] && format) ?? usual[index]) || undefined;
    });
    above = cells;
    return { line, cells, formats, struck, mark: isStruck ? "struck" : isHidden ? "hidden" : undefined };
  });
}

const MOST_LABEL_COLUMNS = 4;

export function listOf(block: Block, eye: Eye): List {
  const { grid, headings, body } = block;
  const [area, isTurned] = [areaOf(block), runsAcross(block)];
  const shape = { block, area, isTurned };
  const count = isTurned ? area.rows : area.columns + Number(headings.length === 0);
  const cellsIn = (line: number): readonly Cell[] =>
    isTurned
      ? Array.from({ length: count }, (_, index) => cellAt(spotIn(shape, line, index)))
      : area.column === 0 && grid.cells[line].length <= count
        ? grid.cells[line]
        : grid.cells[line].slice(area.column, area.column + count);
  let [top, lines] = [headings, body].map((each) => each.map(({ row }) => row));
  if (isTurned) {
    const all = Array.from({ length: area.columns }, (_, index) => area.column + index);
    const isLabels = (line: number, i: number): boolean =>
      (i === 0 &&
        !cellsIn(line)
          .slice(1)
          .some((cell) => typeof cell === "number" && cell !== 0)) ||
      (i < MOST_LABEL_COLUMNS && !cellsIn(line).some((cell) => isFigure(cell) && !isUnitText(textOf(cell)))) ||
      /^(units?|uom)$/i.test(textOf(cellsIn(line)[0]));
    const hasYears = headings.some((line) => hasYearsInOrder(cellsOf(grid, line)));
    top = all.filter(
      (line, i) =>
        isLabels(line, i) &&
        (i === 0 || hasYears || /^(units?|uom|)$/i.test(textOf(cellsIn(line)[0]))) &&
        !/^(notes?|source|comments?|remarks?)$/i.test(textOf(cellsIn(line)[0])),
    );
    lines = all.filter((line) => !top.includes(line) && !cellsIn(line).every(isBlank));
  }
  const rows = lines.map((line) => ({ line, cells: cellsIn(line) }));
  const own = columnsOf(shape, top, count, eye);
  // In a turned table, a label with nothing beside it heads the rows under it.
  let section: string[] = [];
  const columns = own.map((column) => {
    if (!isTurned || column.index === 0) return column;
    const isEmpty = rows.every(({ cells }) => isBlank(cells[column.index]));
    if (isEmpty) section = [...column.parts];
    return isEmpty ? { ...column, parts: [] } : { ...column, parts: [...section, ...column.parts] };
  });
  // Things that run along the top under a corner such as "Item" are ships, if the side speaks of fuel.
  const isOfShips =
    isTurned &&
    !hasAny(parseHeading(own[0].parts.join(" ")), "ship", "class", "device", "year", "type") &&
    !rows.some(({ cells }) => isFigure(cells[0])) &&
    own.some(({ parts }) => hasAny(parseHeading(parts.join(" ")), "burn", "dock"));
  if (isOfShips && !own.some(({ parts }) => hasAny(parseHeading(parts.join(" ")), "saving")))
    columns[0] = { ...columns[0], parts: ["Name"] };
  const corners = top
    .map((line) => spotIn(shape, line, 0))
    .filter((spot) => textAt(spot) && !namesRows(textAt(spot)) && (isTurned || top.length > 1));
  const list = { ...shape, columns, rows, titles: [...corners, ...block.titles.toReversed()] };
  return eye.mayHave(grid) ? { ...list, rows: withLooks(list, eye) } : list;
}
