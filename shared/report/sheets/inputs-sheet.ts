import { type Input, INPUTS } from "../../contract/inputs";
import type { PlanRequest } from "../../contract/request";
import { groupedBy } from "../../grouped";
import type { Entry, Source, SourceCell } from "../../read/account";
import { parsePosition } from "../../sheets/addresses";
import { cellAddress } from "../../sheets/grid";
import { capitalised, listed, whole } from "../../words";
import type { LayoutCell, SheetLayout } from "../layout/layout";
import type { Provenance } from "../figures/provenance";
import { SheetBuilder } from "../layout/sheet-builder";
import { COLOURS } from "../layout/theme";

const WIDTHS = { subject: 34, cells: 24, figure: 13 };
/** A table with more figures is continued below, so that the page prints at a size that can be read. */
const FIGURES_ACROSS = { fewest: 5, most: 8 };
const MOST_SHIPS_NAMED = 12;
/** After so many rows, the next table would leave its headings at the foot of the page. */
const MOST_OF_A_PAGE = 20;
const MOST_ENTRIES = 500;

/** A ship, a device on the ships that share its figures, or a year. */
interface Subject {
  readonly name: string | number;
  readonly sources: readonly Source[];
}

const INPUT_BY_KEY = new Map(Object.values(INPUTS).flatMap((part) => Object.entries<Input>(part)));

/** "Fleet!A2:C2, F2". */
function placesOf(cells: readonly SourceCell[]): string {
  const onSheets = groupedBy(cells, ({ place }) => place.sheet).map((own) => {
    const addresses = [...new Set(own.flatMap(({ place }) => place.address ?? []))];
    const positions = addresses.map((address) => ({ row: 0, column: 0, ...parsePosition(address) }));
    const runs: { row: number; first: number; last: number }[] = [];
    for (const { row, column } of positions.sort((a, b) => a.row - b.row || a.column - b.column)) {
      const run = runs.at(-1);
      if (run?.row === row && run.last === column - 1) run.last = column;
      else runs.push({ row, first: column, last: column });
    }
    const ranges = runs.map(
      ({ row, first, last }) => cellAddress(row, first) + (last > first ? `:${cellAddress(row, last)}` : ""),
    );
    return `${own[0].place.sheet}!${ranges.join(", ")}`;
  });
  return onSheets.join("; ");
}

/** Leaves out the workings of the `explained` fields. */
const originOf = (sources: readonly Source[], explained: readonly string[] = []): string =>
  [
    placesOf(sources.flatMap(({ cells }) => cells)),
    ...sources.flatMap(({ field, cells }) => (cells.length === 0 ? [`${field}: from no cell`] : [])),
    ...sources.flatMap(({ field, working }) => (working && !explained.includes(field) ? [`${field}: ${working}`] : [])),
  ]
    .filter(Boolean)
    .join(". ");

const shown = (value?: Source["value"]): LayoutCell =>
  value === true ? "yes" : value === false ? "no" : (value ?? null);

function formatOf(sources: readonly Source[]): string {
  const { range } = INPUT_BY_KEY.get(sources[0].key) ?? {};
  if (range?.fraction) return "0.0#%";
  if (range?.whole) return "0";
  const areWhole = sources.every(({ value }) => typeof value !== "number" || Number.isInteger(value));
  return areWhole ? "#,##0" : "#,##0.00#";
}

/** Adds those of the figures that a flag, the pane or a default gave. */
const withUnsourced = (
  sources: readonly Source[],
  figures: Readonly<Record<string, Source["value"] | undefined>>,
): Source[] => [
  ...sources,
  ...Object.entries(figures).flatMap(([key, value]) =>
    value === undefined || sources.some((source) => source.key === key)
      ? []
      : [{ key, field: INPUT_BY_KEY.get(key)!.label, value, cells: [] }],
  ),
];

function devicesIn({ ships }: PlanRequest, sources: readonly Source[]): Subject[] {
  const byShip = new Map(groupedBy(sources, ({ ship }) => ship).map((own) => [own[0].ship, own]));
  const onShips = ships.flatMap(({ name, retrofits }) =>
    retrofits.map((device) => ({
      name,
      device,
      own: byShip.get(name)?.filter(({ technology }) => technology === device.technology) ?? [],
    })),
  );
  return groupedBy(onShips, ({ device }) => device.technology)
    .flatMap((ofDevice) =>
      groupedBy(ofDevice, ({ device, own }) => JSON.stringify([device, own.map(({ cells }) => cells[0].place.label)])),
    )
    .map((alike) => {
      const [{ device, own }] = alike;
      const { saving, upfrontCost, annualCost } = device;
      const names = alike.map(({ name }) => name);
      return {
        name: `${device.technology}: ${listed(names, MOST_SHIPS_NAMED)}`,
        sources: withUnsourced(own, {
          saving,
          upfrontCost: upfrontCost || undefined,
          annualCost: annualCost || undefined,
        }),
      };
    });
}

function tablesOf(
  request: PlanRequest,
  sources: readonly Source[],
): { title: string; heading: string; subjects: Subject[] }[] {
  const by = (test: (source: Source) => unknown, nameOf: (source: Source) => string | number): Subject[] =>
    groupedBy(sources.filter(test), nameOf).map((own) => ({ name: nameOf(own[0]), sources: own }));
  const isOfShip = ({ ship, technology }: Source): boolean => ship !== undefined && technology === undefined;
  const settings = withUnsourced(
    sources.filter(({ ship, year }) => ship === undefined && year === undefined),
    {
      interestRate: request.interestRate,
      orderDate: request.orderDate,
      budgetOmitsOffHire: request.budgetOmitsOffHire,
      loanShare: request.loan?.share,
      loanRate: request.loan?.rate,
      loanYears: request.loan?.years,
    },
  ).map((source) => ({ name: source.field, sources: [source] }));
  return [
    {
      title: "Ships",
      heading: "Ship",
      subjects: by(isOfShip, ({ ship = "", year }) => (year === undefined ? ship : `${ship}, from ${year}`)),
    },
    {
      title: "Devices",
      heading: "Device and ships",
      subjects: devicesIn(request, sources),
    },
    {
      title: "Years",
      heading: "Year",
      subjects: by(
        ({ ship, year }) => ship === undefined && year !== undefined,
        ({ year = 0 }) => year,
      ),
    },
    { title: "Settings", heading: "Setting", subjects: settings },
  ].filter(({ subjects }) => subjects.length > 0);
}

const columnsOf = (subjects: readonly Subject[]): Source[][] =>
  groupedBy(
    subjects.flatMap(({ sources }) => sources),
    ({ field }) => field,
  );

function partsOf(subjects: readonly Subject[]): Subject[][] {
  const fields = columnsOf(subjects).map(([{ field }]) => field);
  const count = Math.ceil(fields.length / FIGURES_ACROSS.most);
  const partOf = new Map(fields.map((field, at) => [field, Math.floor((at * count) / fields.length)]));
  return Array.from({ length: count }, (_, part) =>
    subjects
      .map(({ name, sources }) => ({ name, sources: sources.filter(({ field }) => partOf.get(field) === part) }))
      .filter(({ sources }) => sources.length > 0),
  );
}

function addFigures(sheet: SheetBuilder, heading: string, subjects: readonly Subject[]): void {
  const columns = columnsOf(subjects);
  // A working that holds for a whole column is said once.
  const common = columns
    .filter((own) => own.length > 1 && own.every(({ working }) => working && working === own[0].working))
    .map(([first]) => first);
  const explained = common.map(({ field }) => field);
  for (const { field, working } of common) sheet.paragraph(`${field}: ${working}.`);
  sheet.table(
    [
      { heading, wrap: true },
      { heading: "From", wrap: true },
      ...columns.map((own) => ({
        heading: own[0].field,
        format: formatOf(own),
        wrap: typeof own[0].value === "string",
      })),
    ],
    subjects.map(({ name, sources }) => [
      name,
      originOf(sources, explained),
      ...columns.map(([first]) => shown(sources.find(({ field }) => field === first.field)?.value)),
    ]),
  );
  sheet.gap();
  if (subjects.length >= MOST_OF_A_PAGE) sheet.pageBreak();
}

/** Each has a format of its own. */
function addSettings(sheet: SheetBuilder, subjects: readonly Subject[]): void {
  const { headingRow } = sheet.table(
    [{ heading: "Setting" }, { heading: "From", wrap: true }, { heading: "Value", align: "right" }],
    subjects.map(({ name, sources }) => [name, originOf(sources), shown(sources[0].value)]),
  );
  subjects.forEach(({ sources }, index) =>
    sheet.style({ row: headingRow + 1 + index, column: 2, rows: 1, columns: 1 }, { numberFormat: formatOf(sources) }),
  );
  sheet.gap();
}

const FATES: Record<Entry["state"], (entry: Entry) => string> = {
  read: ({ field, unit }) => [field, unit].filter(Boolean).join(", "),
  ignored: () => "Ignored.",
  harmless: () => "It cannot change a plan.",
  unexplained: () => "Unexplained: it could change the plan.",
  doubt: () => "In doubt.",
};

function addEntries(sheet: SheetBuilder, title: string, entries: readonly Entry[]): void {
  if (entries.length === 0) return;
  sheet.heading(title);
  for (const entry of entries.slice(0, MOST_ENTRIES)) {
    const { id, place, state, reason } = entry;
    const fate = capitalised([FATES[state](entry), state !== "read" && reason].filter(Boolean).join(" "));
    const row = sheet.row([place.label, id, fate], state === "unexplained" ? { fill: COLOURS.paleAmber } : undefined);
    [place.label, id].forEach((text, column) => sheet.put(row, column, 1, text));
    sheet.flow(row, 2);
  }
  if (entries.length > MOST_ENTRIES) sheet.paragraph(`And ${whole(entries.length - MOST_ENTRIES)} more.`);
  sheet.gap();
}

/** What was not read comes first, since a long fleet would bury it. */
export function inputsSheet(request: PlanRequest, { account, cellsUsed, defaults }: Provenance): SheetLayout {
  const tables = tablesOf(request, cellsUsed());
  const figures = tables.filter(({ title }) => title !== "Settings").map(({ subjects }) => columnsOf(subjects).length);
  const sheet = new SheetBuilder(
    "Inputs",
    [
      WIDTHS.subject,
      WIDTHS.cells,
      ...Array<number>(Math.min(FIGURES_ACROSS.most, Math.max(FIGURES_ACROSS.fewest, ...figures))).fill(WIDTHS.figure),
    ],
    "What was understood",
    `The figures as the plan used them: fuel in tonnes a year, and money in ${request.currency ?? "whole units"}.`,
  );
  const inState = (...states: Entry["state"][]): Entry[] =>
    states.flatMap((state) => account.filter((entry) => entry.state === state));
  addEntries(sheet, "Not read, and unexplained", inState("doubt", "unexplained"));
  if (defaults.length > 0) {
    sheet.heading("Assumed");
    for (const { text } of defaults) sheet.paragraph(text);
    sheet.gap();
  }
  for (const { title, heading, subjects } of tables) {
    sheet.heading(title);
    if (title === "Settings") addSettings(sheet, subjects);
    else for (const part of partsOf(subjects)) addFigures(sheet, heading, part);
  }
  addEntries(sheet, "How each heading was read", inState("read"));
  addEntries(sheet, "Not read, and of no account", inState("ignored", "harmless"));
  return sheet.done({ print: { landscape: true } });
}
