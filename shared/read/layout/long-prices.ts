import { isBlank, textOf } from "../../sheets/grid";
import { parseHeading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { nameKey } from "../cells/trade-names";
import { fieldHeaded } from "../fields/by-table";
import { mapHeadings, type Mapping } from "../fields/mapping";
import type { Column, Row, Table } from "./table";

const MOST_ROWS = 5000;

/** Turns rows of Year, Fuel and Price into a row for each year, with a column for each fuel or scenario. */
export function withWideRows(table: Table, mapping: Mapping | undefined): Table {
  const year = table.columns.find(({ heading }) => fieldHeaded("prices", heading)?.key === "year");
  if (table.kind !== "prices" || !year || table.rows.length > MOST_ROWS) return table;
  const textIn = ({ cells }: Row, { index }: Column): string => textOf(cells[index]);
  const isFull = (row: Row): boolean => row.cells.filter((cell) => !isBlank(cell)).length > 2;
  const rows = table.rows.filter(isFull);
  const namesPrice = (text: string): boolean =>
    !parseNumberText(text) && fieldHeaded("prices", parseHeading(text)) !== undefined;
  const labels = table.columns.filter(
    (column) => column !== year && rows.filter((row) => namesPrice(textIn(row, column))).length > rows.length / 2,
  );
  const byYear = new Map<string, Map<string, Row>>();
  const names = new Map<string, Row>();
  const unit = table.columns.find(({ heading }) => /^(units?|uom)$/.test(heading.phrase));
  const nameOf = (row: Row): string => labels.map((column) => textIn(row, column)).join(" ");
  for (const row of rows) {
    const own = byYear.get(textIn(row, year)) ?? new Map<string, Row>();
    const name = nameKey(nameOf(row));
    const first = names.get(name) ?? row;
    if (own.has(name) || (unit && textIn(row, unit) !== textIn(first, unit))) return table;
    byYear.set(textIn(row, year), own.set(name, row));
    names.set(name, first);
  }
  if (labels.length === 0 || byYear.size === rows.length) return table;

  const values = table.columns.filter((column) => ![year, unit, ...labels].includes(column) && column.heading.text);
  const spread = [...names].flatMap(([name, row]) => values.map((column) => ({ name, row, column })));
  const texts = spread.map(({ row, column: { heading } }) =>
    `${nameOf(row)} ${heading.text.replace(/^(fuel (?=price)|value\b)/i, "")}`.trim(),
  );
  const units = spread.map(({ row }) => (unit ? textIn(row, unit) : ""));
  const kept = [year, ...labels, ...(unit ? [unit] : [])];
  const verdict = { state: "read", field: "What each row prices" } as const;
  const columns = [
    ...kept.map((column, index): Column => ({ ...column, index, verdict: index > 0 ? verdict : undefined })),
    ...mapHeadings("prices", texts, units, mapping).map((mapped, i): Column => ({
      ...mapped,
      index: kept.length + i,
      place: spread[i].row.placeOf(labels[0]),
    })),
  ];
  const wide = (own: Map<string, Row>): Row => {
    const [first] = own.values();
    const sources = [
      ...kept.map((column) => ({ row: first, column })),
      ...spread.map(({ name, column }) => ({ row: own.get(name), column })),
    ];
    return {
      number: first.number,
      cells: sources.map(({ row, column }) => row?.cells[column.index] ?? null),
      placeOf: ({ index }) => (sources[index].row ?? first).placeOf(sources[index].column),
      formatOf: ({ index }) => sources[index].row?.formatOf(sources[index].column),
    };
  };
  // A row that lacks a cell prices nothing. Its year, if it has one, is still asked for.
  const others = table.rows.filter((row) => !isFull(row) && !byYear.has(textIn(row, year)));
  const all = [...byYear.values(), ...others.map((row) => new Map([[nameKey(nameOf(row)), row]]))].map(wide);
  return { ...table, columns, rows: all, allRows: all };
}
