import { type Cell, crop, formatIn, type Grid, isBlank, mergesIn, placeIn, textOf } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { isUnitText, parseHeading } from "../cells/heading";
import { type ColumnKind, fieldHeaded, fieldOf } from "../fields/by-table";
import { mapHeadings, type Mapping } from "../fields/mapping";
import { remarkAt, type Remarks } from "../remark";
import { withWideRows } from "./long-prices";
import { isRowOfUnits, statesUnit } from "./stacked-headings";
import type { Column, Note, Row, Table } from "./table";
import { findTableStarts, type TableStart } from "./table-starts";
import { takeUnitsFromAround } from "./units-around";

const NO_HEADING = "No heading";

function startOf(kind: ColumnKind, grid: Grid, mapping: Mapping | undefined, { faults }: Remarks): TableStart[] {
  const starts = findTableStarts(grid, mapping).filter(
    (start) => start.kind === kind || (kind === "changes" && start.mayBeChanges),
  );
  const whole = starts.filter(({ complete }) => complete);
  const text = `a second ${kind} table starts here. Give one table, with one row of headings.`;
  if (whole.length > 1) faults.push(remarkAt(placeIn(grid, whole[1].row, whole[1].column), text));
  return whole.length > 0 ? whole : starts.slice(0, 1);
}

const notesIn = (grid: Grid): Note[] =>
  grid.cells.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (isBlank(cell) ? [] : [{ place: placeIn(grid, row, column), text: textOf(cell) }])),
  );

/** A cell that is merged over several ships or years holds for each. A ship's name does not: that is one ship. */
function fillMerges(
  table: Table,
  lines: (readonly Cell[])[],
  first: number,
  { row, column, across }: TableStart,
): void {
  for (const area of mergesIn(table.grid)) {
    const [line, count, index] = across
      ? [area.column - column, area.columns, area.row - row]
      : [area.row - row, area.rows, area.column];
    const [cell, own] = [lines[line]?.[index], table.columns[index] as Column | undefined];
    if (line < first || count < 2 || !own || isBlank(cell)) continue;
    if (["name", "imo"].includes(fieldHeaded(table.kind, own.heading)?.key ?? "")) continue;
    for (let each = line + 1; each < Math.min(line + count, lines.length); each++)
      lines[each] = Object.assign(
        Array.from(table.columns, (_, i) => lines[each][i] ?? null),
        { [index]: cell },
      );
    const field = fieldOf(table.kind, own.heading);
    const text = `${quoted(own.heading.text)} is merged over ${count} cells. Each gets the whole figure, not a share of it.`;
    if (typeof cell === "number" && (field?.isLimit || field?.isBurn))
      table.warnings.push(remarkAt(placeIn(table.grid, area.row, area.column), text));
  }
}

/** Finds a grid's headings and its rows. The columns have no fields yet. */
export function openTable(
  kind: ColumnKind,
  grid: Grid,
  mapping: Mapping | undefined,
  { faults, warnings }: Remarks,
  [found, second]: readonly (TableStart | undefined)[] = startOf(kind, grid, mapping, { faults, warnings }),
): Table {
  const firstFull = grid.cells.findIndex((cells) => cells.filter((cell) => !isBlank(cell)).length > 1);
  const start = found ?? { kind, row: Math.max(0, firstFull), column: 0, end: 0, across: false, complete: false };
  const { row: top, across } = start;
  const left = across ? start.column : 0;
  const body = grid.cells.slice(top, second && second.row > top ? second.row : undefined);
  const width = body.reduce((widest, cells) => Math.max(widest, cells.findLastIndex((cell) => !isBlank(cell)) + 1), 0);
  const lines = across
    ? Array.from({ length: width - left }, (_, c) => body.map((cells) => cells[left + c] ?? null))
    : body;
  const spotAt = (line: number, index: number): [Grid, number, number] =>
    across ? [grid, top + index, left + line] : [grid, top + line, index];

  const headRows = start.with?.below ? 2 : 1;
  const [above, below] = [across ? [] : grid.cells[top - 1], lines[headRows]].map((row = []) => row.map(textOf));
  const own = (lines[0] ?? []).map((cell, index) =>
    across && kind === "prices" && index === 0 ? "Year" : textOf(cell),
  );
  const texts = Array.from({ length: across ? body.length : width }, (_, index) => {
    const isFilled = (): boolean => lines.some((cells, line) => line >= headRows && !isBlank(cells[index]));
    return (start.joined ?? own)[index] || (isFilled() ? NO_HEADING : "");
  });
  const unitsBelow =
    below.some(statesUnit) &&
    below.every((text, index) => !text || isUnitText(text) || !fieldHeaded(kind, parseHeading(texts[index] ?? "")));
  const unitsAbove = !unitsBelow && isRowOfUnits(above.slice(start.column, start.end));
  const columns = mapHeadings(kind, texts, unitsBelow ? below : unitsAbove ? above : [], mapping).map(
    (mapped, index): Column => ({ ...mapped, index, place: placeIn(...spotAt(0, index)) }),
  );

  const over = { ...grid, cells: grid.cells.slice(0, top - Number(unitsAbove || Boolean(start.with?.above))) };
  // A row of groups may start with a title.
  const corner = start.with?.above ? [crop(grid, { row: top - 1, column: start.column, rows: 1, columns: 1 })] : [];
  const notes = [over, ...corner, ...(grid.title ? [grid.title] : [])].flatMap(notesIn);
  const bare: Table = {
    ...{ kind, grid, columns, rows: [], allRows: [], above: over, notes, faults, warnings },
    ...{ listsJoined: [], skipped: [], defaults: [], currencies: new Map() },
  };
  const first = headRows + Number(unitsBelow);
  fillMerges(bare, lines, first, start);
  const rows = lines.flatMap((cells, line): Row[] => {
    if (line < first || cells.every(isBlank)) return [];
    return [
      {
        cells,
        number: (grid.origin?.row ?? 0) + top + line + 1,
        placeOf: ({ index }) => placeIn(...spotAt(line, index)),
        formatOf: ({ index }) => formatIn(...spotAt(line, index)),
      },
    ];
  });
  const renamed = start.with?.carbon ? columns.filter(({ id, chosen }) => !chosen && id.startsWith("Carbon")) : [];
  if (renamed.length > 0) {
    const names = listed(renamed.map(({ index }) => quoted(own[index])));
    const text = `${names} under this title, or on this sheet, ${renamed.length > 1 ? "are" : "is"} read as the carbon price. To confirm that, put "Carbon" in the heading.`;
    warnings.push(remarkAt(renamed[0].place, text));
  }
  const table = withWideRows({ ...bare, rows, allRows: rows }, mapping);
  takeUnitsFromAround(table);
  return table;
}
