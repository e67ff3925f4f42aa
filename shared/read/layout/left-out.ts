import { type Area, type Grid, isBlank, type Place, placeIn, textOf } from "../../sheets/grid";
import { capitalised, listed, quoted } from "../../words";
import { type ColumnKind, FIELDS } from "../fields/by-table";
import { settingNamed } from "../fields/setting-fields";
import { remarkAt, type Remarks } from "../remark";
import { isTotalLabel } from "./rows";

// Cells that look like input, but lie outside every table that is read. None may be left out in silence.

/** A named range does not grow with its table. `until` is the row where the next table starts. */
export function warnOfCellsBeside(grid: Grid, area: Area, until: number, name: string, { warnings }: Remarks): void {
  const { row, column, rows, columns } = area;
  const missed = grid.cells.slice(row + rows, until).findIndex((cells, down) => {
    const own = cells.slice(column, column + columns).filter((cell) => !isBlank(cell));
    const isFull = own.length > 1 && (down === 0 || own.some((cell) => /\d/.test(String(cell))));
    return isFull && !own.some((cell) => isTotalLabel(textOf(cell))) && !settingNamed(own[0]);
  });
  const outside = [
    ...(missed >= 0 ? [placeIn(grid, row + rows + missed, column)] : []),
    ...(isBlank(grid.cells[row][column + columns]) ? [] : [placeIn(grid, row, column + columns)]),
  ];
  const text = `this is just outside the range named ${name}, so it is left out. To include it, widen that range.`;
  warnings.push(...outside.map((place) => remarkAt(place, text)));
}

const ONLY_NAME_A_ROW = ["name", "imo", "type", "year", "technology", "appliesTo"];

/** Budgets or dockings are often kept in a list of their own. `keys` are its fields that the table at `used` lacks. */
export function warnOfColumnsApart(
  kind: ColumnKind,
  keys: readonly string[],
  place: Place,
  used: string,
  { warnings }: Remarks,
): void {
  const labels = keys.filter((key) => !ONLY_NAME_A_ROW.includes(key)).map((key) => quoted(FIELDS[kind][key].label));
  if (labels.length === 0) return;
  warnings.push(
    remarkAt(
      place,
      `this list is not used. For its ${listed(labels)} to count, add that to the ${capitalised(kind)} table at ${used}.`,
    ),
  );
}

const EXPECTED = {
  technologies: 'It needs the headings "Technology" and "Saving".',
  settings: 'It needs a name, such as "Interest rate", and a value on each row.',
  changes: 'It needs the headings "Ship" and "From year", and one such as "Owner share" or "Fuel (t/yr)".',
};

/** A sheet is named for an optional table, and none was found on it. */
export function warnOfUnreadSheet(kind: keyof typeof EXPECTED, grid: Grid, { warnings }: Remarks): void {
  const row = grid.cells.findIndex((cells) => cells.some((cell) => !isBlank(cell) && /\d/.test(String(cell))));
  if (row >= 0) warnings.push(remarkAt(placeIn(grid, row, 0), `nothing on this sheet is used. ${EXPECTED[kind]}`));
}
