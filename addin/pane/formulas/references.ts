import { TABLE_KINDS, type TableKind } from "../../../shared/read/fields/by-table";
import type { Review } from "../../../shared/read/review";
import { parseArea, quotedSheet, SHEET_SIZE } from "../../../shared/sheets/addresses";
import { type Area, areaAddress, overlap } from "../../../shared/sheets/grid";
import type { SheetContents } from "../../office/read/read-workbook";

/** Whole columns would also grow, but Excel would hand over a million rows at each edit. */
const SPARE_ROWS = { least: 50, most: 500 };
/** Excel on the web gives #CALC! for a function that refers to too many cells, so these leave room within 10,000. */
const CELLS_FOR: Record<TableKind, number> = {
  fleet: 5000,
  prices: 900,
  technologies: 1200,
  settings: 150,
  changes: 600,
};

export interface Reference {
  /** As a formula on any sheet writes it. */
  readonly text: string;
  readonly sheet: string;
  readonly area: Area;
}

/** What a formula must be given to read what the pane has read. */
export interface References {
  readonly tables: Partial<Record<TableKind, Reference>>;
  readonly further: readonly Reference[];
}

type Sheet = Pick<SheetContents, "name" | "used" | "regions">;

export const allIn = ({ tables, further }: References): Reference[] => [...Object.values(tables), ...further];

/** Refers to cells by their name where they have one. */
function referenceTo({ name: sheet, regions }: Sheet, area: Area, room = area): Reference {
  const region = regions.find((each) => areaAddress(each.area) === areaAddress(area));
  if (region) return { text: region.reference, sheet, area };
  const address = room.rows === SHEET_SIZE.rows ? areaAddress(room).replace(/\d/g, "") : areaAddress(room);
  return { text: `${quotedSheet(sheet)}!${address.replace(/[A-Z]+|\d+/g, "$$$&")}`, sheet, area: room };
}

/** With room to grow, up to about `cells`, where nothing lies below. */
function growingReferenceTo(sheet: Sheet, area: Area, cells = 0): Reference {
  const { row, rows, columns } = area;
  if (!sheet.used || row + rows < sheet.used.row + sheet.used.rows) return referenceTo(sheet, area);
  const spare = Math.max(SPARE_ROWS.least, Math.min(Math.floor(cells / columns) - rows, SPARE_ROWS.most));
  return referenceTo(sheet, area, { ...area, rows: Math.min(rows + spare, SHEET_SIZE.rows - row) });
}

function boundingBox(areas: readonly Area[]): Area {
  const row = Math.min(...areas.map((each) => each.row));
  const column = Math.min(...areas.map((each) => each.column));
  const rows = Math.max(...areas.map((each) => each.row + each.rows)) - row;
  return { row, column, rows, columns: Math.max(...areas.map((each) => each.column + each.columns)) - column };
}

/** Each table in its own argument, and one further range for all the other blocks of a sheet. */
export function referencesTo(
  { found, questions }: Review,
  sheets: readonly Sheet[],
  chosen: Partial<Record<TableKind, { readonly area: Area }>>,
): References {
  const tables: References["tables"] = {};
  for (const kind of TABLE_KINDS) {
    const { place, area } = found.find((block) => block.kind === kind) ?? {};
    const sheet = sheets.find(({ name }) => name === place?.sheet);
    if (!sheet || !area) continue;
    tables[kind] = chosen[kind]
      ? referenceTo(sheet, chosen[kind].area)
      : growingReferenceTo(sheet, area, CELLS_FOR[kind]);
  }
  const further = sheets.flatMap((sheet) => {
    const blocks = found.filter(({ place }) => place.sheet === sheet.name);
    // A block that waits for an answer has no known extent, and the formula must wait with it.
    const isAskedAbout = questions.some(({ place, stops, answer }) => {
      if (!stops || answer !== undefined || place?.sheet !== sheet.name || !place.address) return false;
      return !blocks.some(({ area }) => area && overlap(area, parseArea(place.address!)));
    });
    const areas =
      isAskedAbout && sheet.used ? [sheet.used] : blocks.flatMap(({ kind, area }) => (kind ? [] : (area ?? [])));
    return areas.length > 0 ? growingReferenceTo(sheet, boundingBox(areas)) : [];
  });
  return { tables, further };
}
