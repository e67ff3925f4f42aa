import type { Reading } from "../read/read-book";
import { parsePosition } from "../sheets/addresses";
import type { Grid, Place } from "../sheets/grid";
import { type SettingRow, settingsSheet } from "../templates/input-sheet";
import { type Changes, type Edit, hasRoom } from "./edits";

type Key = keyof Reading["settings"];
type Position = Pick<Edit, "sheet" | "row" | "column">;

const positionOf = ({ sheet, address = "" }: Place): Position => {
  const { row = 0, column = 0 } = parsePosition(address);
  return { sheet, row, column };
};

/** Each setting goes into its own cell, or else under the others, or else onto a new sheet. */
export function intoSettings(
  wanted: Partial<Record<Key, SettingRow>>,
  settings: Reading["settings"],
  grids: readonly Grid[],
): Changes {
  const edits: Edit[] = [];
  const missing: SettingRow[] = [];
  for (const [key, setting] of Object.entries(wanted)) {
    const own = settings[key as Key];
    if (!own) missing.push(setting);
    else if (String(own.value) !== String(setting.value)) edits.push(inOwnCell(positionOf(own.place), setting, grids));
  }
  if (missing.length === 0) return { edits, added: [] };
  const places = Object.values(settings).map(({ place }) => positionOf(place));
  const appended = under(places, missing, grids);
  return appended ? { edits: [...edits, ...appended], added: [] } : { edits, added: [settingsSheet(missing)] };
}

function cellAt({ sheet, row, column }: Position, grids: readonly Grid[]): unknown {
  const { cells = [], origin = { row: 0, column: 0 } } = grids.find((grid) => grid.sheet === sheet) ?? {};
  return cells[row - origin.row]?.[column - origin.column];
}

/** A name and its value may share a cell, as in "First year: 2027". A year must not take a date's format. */
function inOwnCell(position: Position, { value, format }: SettingRow, grids: readonly Grid[]): Edit {
  const [name] = /^\p{L}[^:=]*[:=]\s*/u.exec(String(cellAt(position, grids))) ?? [];
  return name ? { ...position, value: `${name}${value}` } : { ...position, value, numberFormat: format };
}

/** Only a plain list takes more rows: names in the sheet's first column, and values in its second. */
function under(
  places: readonly Position[],
  settings: readonly SettingRow[],
  grids: readonly Grid[],
): Edit[] | undefined {
  const last = places.reduce<Position | undefined>((a, b) => (a && a.row > b.row ? a : b), undefined);
  if (!last || places.some(({ sheet, column }) => sheet !== last.sheet || column !== 1)) return undefined;
  const { sheet, row } = last;
  const table = { row, column: 0, rows: 1, columns: 2 };
  if (!hasRoom(grids, sheet, table, { ...table, row: row + 1, rows: settings.length })) return undefined;
  const hasMeanings = cellAt({ sheet, row: 0, column: 2 }, grids) === "Meaning";
  return settings.flatMap(({ name, value, meaning, format }, index) =>
    [name, value, ...(hasMeanings ? [meaning] : [])].map((each, column) => ({
      sheet,
      row: row + 1 + index,
      column,
      value: each,
      numberFormat: column === 1 ? format : undefined,
      like: { row, column },
    })),
  );
}
