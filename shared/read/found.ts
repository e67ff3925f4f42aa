import { groupedBy } from "../grouped";
import { type Area, areaAddress, placeOf } from "../sheets/grid";
import { capitalised, counted, listed } from "../words";
import type { Entry, TableReading } from "./account";
import { hasAny } from "./cells/heading";
import type { Table } from "./facts/series";
import type { TableKind } from "./fields/by-table";
import type { Found } from "./review";
import { inSentence } from "./wording/phrases";

const onSheet = (
  {
    block: {
      grid: { origin },
    },
  }: Table,
  area: Area,
): Area | undefined => origin && { ...area, row: origin.row + area.row, column: origin.column + area.column };

export function whereIs(table: Table): string {
  const area = onSheet(table, table.area);
  return `${table.block.grid.sheet}${area ? `!${areaAddress(area)}` : ""}`;
}

/** A table with its titles, its sheet's if it is the first there, and its notes. */
function surroundings(table: Table, isFirst: boolean): Area {
  const { area, block, context, notes } = table;
  const spots = [
    ...(isFirst ? context : block.titles),
    ...notes,
    area,
    {
      row: area.row + area.rows - 1,
      column: area.column + area.columns - Number(block.headings.length > 0 || area.columns > 1),
    },
  ];
  const [[top, bottom], [left, right]] = (["row", "column"] as const).map((side) =>
    [Math.min, Math.max].map((pick) => spots.reduce((edge, spot) => pick(edge, spot[side]), area[side])),
  );
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

function inWords(table: Table, entries: readonly Entry[]): string {
  const fields = [
    ...new Set(
      entries.flatMap(({ field, id }) =>
        field && ![...table.labels.keys()].some((column) => column.id === id) ? [inSentence(field)] : [],
      ),
    ),
  ];
  const count = (noun: string, plural?: string): string => counted(table.rowsRead, noun, plural);
  const rows = {
    fleet: table.register
      ? count("ship")
      : `${table.ships.slice(0, 1).some(({ heading }) => hasAny(heading, "class", "type", "segment")) ? "by class" : "by ship"}, ${count("row")}`,
    prices: count("year"),
    technologies: `${count("row")} of devices`,
    changes: count("change"),
    settings: "",
  }[table.kind];
  return capitalised([rows, listed(fields, 12)].filter(Boolean).join(": "));
}

/** The table that stands for each kind, as a formula's argument of that name does. */
function mainTables(entries: ReadonlyMap<Table, readonly Entry[]>): Partial<Record<TableKind, Table>> {
  const tables = [...entries.keys()];
  const has = (table: Table, pattern: RegExp): boolean =>
    entries.get(table)!.some(({ field = "" }) => pattern.test(field));
  const first = (kind: TableKind, test: (table: Table) => unknown): Table | undefined =>
    tables.find((table) => table.kind === kind && test(table));
  return {
    fleet: first("fleet", ({ register }) => register),
    prices: first("prices", (table) => has(table, /^(?!Carbon|Global|FuelEU).* price$/)) ?? first("prices", Boolean),
    technologies: first("technologies", (table) => has(table, /^Saving$/)) ?? first("technologies", Boolean),
    settings: first("settings", ({ rows }) => rows.length > 0),
    changes: first("changes", Boolean),
  };
}

/** What was found where, and for each kind of table what was understood of it. */
export function foundIn(entries: ReadonlyMap<Table, readonly Entry[]>): { found: Found[]; tablesRead: TableReading[] } {
  const [tables, main] = [[...entries.keys()], mainTables(entries)];
  const firsts = new Set(groupedBy(tables, ({ block }) => block.grid).map(([first]) => first));
  const found = tables.map((table) => ({
    text: inWords(table, entries.get(table)!),
    where: whereIs(table),
    place: placeOf({ grid: table.block.grid, ...table.area }),
    area: onSheet(table, surroundings(table, firsts.has(table))),
    kind: main[table.kind] === table ? table.kind : undefined,
  }));
  const tablesRead = (["fleet", "prices", "technologies", "changes", "settings"] as const).flatMap((kind) => {
    const own = tables.filter((table) => table.kind === kind);
    const columns = own.flatMap((table) => entries.get(table)!);
    const rowsRead =
      kind === "settings"
        ? columns.filter(({ field }) => field).length
        : own
            .filter((table) => (kind === "fleet" ? table.register : table === main[kind]))
            .reduce((sum, table) => sum + table.rowsRead, 0);
    return own.length > 0
      ? [
          {
            kind,
            where: whereIs(main[kind] ?? own[0]),
            rowsRead,
            columns,
            skipped: own.flatMap(({ skipped }) => skipped),
          },
        ]
      : [];
  });
  return { found, tablesRead };
}
