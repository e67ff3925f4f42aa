import { groupedBy } from "../../grouped";
import { isBlank, textOf } from "../../sheets/grid";
import { shareOf } from "../cells/contents";
import { hasAny, type Heading, isUnitText, isWording, parseHeading } from "../cells/heading";
import { parseRange, saysNotAvailable } from "../cells/number-text";
import { nameKey } from "../cells/trade-names";
import type { TableKind } from "../fields/by-table";
import { fieldNamed } from "../fields/guess";
import type { Mapping } from "../fields/mapping";
import { SHIP_FIELDS } from "../fields/ship-fields";
import { spotIn } from "../layout/list";
import { choiceFor, type Column, headingsOf, idsOf, SAMPLE_SIZE } from "./columns";
import { type Headed, headedOf } from "./headed";
import type { Finders, Keyed } from "./keys";
import type { About, Fact, Series, Table } from "./series";
import type { Ships } from "./ship-finder";
import { textsOf } from "./ship-keys";
import type { Subject, Subjects } from "./subjects";

const MOST_SERIES_IN_A_COLUMN = 40;

function saysWhatFigureIs(text: string): boolean {
  const heading = parseHeading(text);
  return (
    heading.fuel !== undefined ||
    (isWording(text) &&
      (!!heading.consumer ||
        !!heading.mode ||
        hasAny(
          heading,
          "price",
          "cost",
          "capex",
          "saving",
          "equipment",
          "install",
          "opex",
          "burn",
          "fuel",
          "life",
          "lead",
        )))
  );
}

/** The columns whose cells say what a row's figures are, in a list with several rows for each ship, device or year. */
function qualifiersOf(list: Keyed, { subjects, supplier, units }: Subjects): Column[] {
  const keys = [...list.ships, list.device, list.year, supplier, ...units];
  const labelOf = ({ about }: Subject): string =>
    `${about.device}|${about.year}|${about.supplier}|${about.ships?.size}|${about.ships?.keys().next().value}`;
  const candidates = list.columns.filter(
    (column) =>
      column.isText &&
      !keys.includes(column) &&
      !hasAny(column.heading, "remark", "source", "period") &&
      !column.heading.unit.period,
  );
  const count = candidates.length > 0 ? new Set(subjects.map(labelOf)).size : Infinity;
  if (count > 0.75 * subjects.length) return [];
  return candidates.filter((column) => {
    const tellsApart =
      new Set(subjects.map((each) => `${labelOf(each)}|${textOf(each.row.cells[column.index])}`)).size > count;
    const isFew = new Set(subjects.map(({ row }) => row.cells[column.index])).size <= MOST_SERIES_IN_A_COLUMN;
    return (
      tellsApart &&
      isFew &&
      ((list.year && list.ships.length === 0) || shareOf(textsOf(column), saysWhatFigureIs) > 0.5)
    );
  });
}

function both(row: Ships | undefined, column: Ships | undefined): Ships | undefined {
  if (!row || !column) return row ?? column;
  return new Map([...column].flatMap(([v, rank]) => (row.has(v) ? [[v, Math.max(rank, row.get(v)!)] as const] : [])));
}

function tableOf(list: Keyed, found: Subjects, qualifiers: readonly Column[]): Table {
  const { ships, device, year, register } = list;
  const { subjects, supplier, units, notes, skipped, strangers } = found;
  const isOfDevices = !register && (device !== undefined || subjects.some(({ about }) => about.device));
  const kind: TableKind = isOfDevices
    ? "technologies"
    : ships.length === 0
      ? "prices"
      : year && hasAny(year.heading, "from") && !register
        ? "changes"
        : "fleet";
  const naming =
    register || isOfDevices
      ? ships
      : ships.filter(
          (column, i) => i === 0 || (hasAny(column.heading, "imo", "ship", "name") && !hasAny(column.heading, "type")),
        );
  const labels: [Column | undefined, string][] = [
    ...naming.map((column): [Column, string] => [
      column,
      isOfDevices ? "Applies to" : hasAny(column.heading, "imo") ? "IMO" : "Ship",
    ]),
    ...units.map((column): [Column, string] => [column, "Unit"]),
    ...qualifiers.map((column): [Column, string] => [column, "What each row gives"]),
    [device, "Technology"],
    [supplier, "Supplier"],
    [year, kind === "changes" ? "From year" : "Year"],
    [register?.count, "Number of ships"],
  ];
  const held = new Map(labels.filter((each): each is [Column, string] => each[0] !== undefined));
  return {
    ...list,
    kind,
    labels: held,
    rowsRead: subjects.length,
    strangers,
    notes: [...notes, ...list.block.notes],
    skipped,
  };
}

/** In a list with a row for each ship and device, the ship's own figures are still the ship's. */
function kindOf(table: Table, { labels, column }: Headed, heading: Heading): TableKind {
  if (labels?.device) return "technologies";
  if (table.kind === "prices") return labels?.ships ? "fleet" : "prices";
  if (!table.register || !table.device) return table.kind;
  const isShips =
    (fieldNamed("fleet", heading.text)?.key ?? "") in SHIP_FIELDS ||
    hasAny(column.heading, "burn", "dock", "class", "aside");
  return isShips && !hasAny(heading, "saving") ? "fleet" : "technologies";
}

/** Two figures that are often written in one cell, each with the heading that it would have by itself. */
const TWO_IN_ONE = [
  [/^([^%/(@]*\d[^%/(@]*?) ?[/(@|] ?([^/(@]*%)\)?$/, "Price", "Saving"],
  [/^([^/(@]*%) ?[/(@|] ?([^%/(@]*\d{2}[^%/(@]*?)\)?$/, "Saving", "Price"],
  [/^(.*\d ?(?:kn|kts?|knots?)) ?(?:\/|on|@|at) ?(.*\d.*)$/i, "Speed", "Consumption (t/day)"],
] as const;

function parted(series: Series): Series[] {
  const cells = series.sample.map(textOf).filter((text) => !saysNotAvailable(text));
  const [pattern, ...names] =
    TWO_IN_ONE.find(([each]) => cells.length > 0 && cells.every((text) => each.test(text) && !parseRange(text))) ?? [];
  if (!pattern) return [series];
  return names.map((name, i) => {
    const partOf = (cell: Fact["cell"]): Fact["cell"] => pattern.exec(textOf(cell))?.[i + 1] ?? cell;
    const [id, facts] = [`${series.id}: ${name}`, series.facts().map((fact) => ({ ...fact, cell: partOf(fact.cell) }))];
    return {
      ...series,
      id,
      ids: [id],
      headings: [parseHeading(name)],
      sample: series.sample.map(partOf),
      facts: () => facts,
    };
  });
}

/** Turns a list into series of facts. Columns that differ only in their labels are one series. */
export function seriesOf(
  list: Keyed,
  found: Subjects,
  finders: Finders,
  mapping: Mapping,
): { table: Table; series: Series[] } {
  const qualifiers = qualifiersOf(list, found);
  const table = tableOf(list, found, qualifiers);
  const qualifierOf = ({ section, row }: Subject): string =>
    [section, ...qualifiers.map(({ index }) => textOf(row.cells[index]))].filter(Boolean).join(" ");
  const bands = found.subjects.length > 0 ? groupedBy(found.subjects, qualifierOf) : [[]];
  const isChosen = ({ column }: Headed): boolean =>
    choiceFor(mapping, table.kind, idsOf(column).slice(0, 2)) !== undefined;
  const groups = groupedBy(
    headedOf(
      list.columns.filter((column) => !table.labels.has(column) && column.id),
      list,
      finders,
    ),
    (each) =>
      !each.labels || isChosen(each)
        ? String(each.column.index)
        : `${Object.keys(each.labels).join()}|${nameKey(each.said.join(" "))}|${each.column.unit}`,
  );

  const abouts = new Map<About, Map<string, About>>();
  const aboutOf = (about: About, { labels, key }: Headed): About => {
    if (!labels) return about;
    const known = abouts.get(about) ?? abouts.set(about, new Map()).get(about)!;
    return (
      known.get(key) ??
      known.set(key, { ...about, ...labels, ships: both(about.ships, labels.ships), isInMatrix: true }).get(key)!
    );
  };

  function one(band: string, rows: readonly Subject[], headed: readonly Headed[]): Series {
    const [{ column, labels, said: own }] = headed;
    const said = band ? [`${band} ${own.join(" ")}`.trim()] : own;
    const isColumn = headed.length === 1 && !band;
    const id = isColumn ? column.id : said.every(isUnitText) ? list.topics[0].text || column.id : said.join(" ");
    const headings = headingsOf(said, column.unit);
    let facts: Fact[] | undefined;
    const factsIn = ({ row, about }: Subject): Fact[] =>
      headed.map((each) => {
        const { grid, row: line, column: place } = spotIn(list, row.line, each.column.index);
        return {
          grid,
          row: line,
          column: place,
          cell: row.cells[each.column.index] ?? null,
          format: row.formats?.[each.column.index],
          about: aboutOf(about, each),
        };
      });
    const cellsIn = ({ row }: Subject): Fact["cell"][] =>
      headed.map((each) => row.cells[each.column.index]).filter((cell) => !isBlank(cell));
    return {
      ...{
        table,
        kind: kindOf(table, headed[0], headings[0]),
        id,
        ids: isColumn ? idsOf(column) : [id],
        headings,
        spot: column.spot,
      },
      facts: () => (facts ??= rows.flatMap(factsIn)),
      sample:
        isColumn && rows.length > SAMPLE_SIZE
          ? column.sample
          : rows.slice(0, 500).flatMap(cellsIn).slice(0, SAMPLE_SIZE),
      shown: column.shown ?? (column.isText ? undefined : rows.at(0)?.about.unit),
      splitBy: qualifiers.at(-1)?.id,
      isCalendar: labels?.year !== undefined || (table.kind === "prices" && labels?.ships !== undefined),
    };
  }
  return {
    table,
    series: bands.flatMap((rows) =>
      groups.flatMap((headed) => parted(one(rows.length > 0 ? qualifierOf(rows[0]) : "", rows, headed))),
    ),
  };
}
