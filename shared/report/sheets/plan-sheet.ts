import { docksIn, inService } from "../../audit/calendar";
import type { PlanRequest, Retrofit } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { cellAddress } from "../../sheets/grid";
import { decisionInWords, moneyIsIn } from "../figures/headlines";
import type { Formula, Highlight, LayoutCell, SheetLayout } from "../layout/layout";
import { type MatrixRow, matrixRows, technologiesOf } from "../figures/matrix";
import { RENEWAL } from "../figures/renewals";
import { SheetBuilder, widthFor } from "../layout/sheet-builder";
import { COLOURS, FORMATS, NOTE } from "../layout/theme";

const OUT_OF_SERVICE = "×";
const FIRST_YEAR_COLUMN = 3;

function mark({ ship, retrofit, fittings }: MatrixRow, year: number): LayoutCell {
  if (!inService(ship, year)) return OUT_OF_SERVICE;
  const fitting = fittings.find((each) => each.year === year);
  if (fitting) return fitting.isRenewal ? RENEWAL : 1;
  return retrofit && docksIn(ship, year) ? 0 : null;
}

/** The columns after the years. Each stands only where a device has it. */
const FACTS = {
  life: { heading: "Life", width: 5, of: (device) => device.life },
  since: { heading: "On board since", width: 9, of: (device) => device.fittedYear },
  signed: { heading: "Signed for", width: 8, of: (device) => (device.ordered ? device.installYear : undefined) },
} as const satisfies Record<string, { heading: string; width: number; of: (device: Retrofit) => number | undefined }>;
type Fact = keyof typeof FACTS;

/** Formulas for the first cell of the years. No two hold at once. */
function shading(first: number, years: readonly number[], facts: readonly Fact[]): Omit<Highlight, "area">[] {
  const cell = cellAddress(first, FIRST_YEAR_COLUMN);
  const soFar = `$${cell}:${cell}`;
  const fact = (name: Fact): string | false =>
    facts.includes(name) && `$${cellAddress(first, FIRST_YEAR_COLUMN + years.length + facts.indexOf(name))}`;
  const [life, since, signed] = [fact("life"), fact("since"), fact("signed")];
  // Years are counted by column: the playground's grid takes a reference to the headings for a circular one.
  const year = `COLUMN(${cell})-${FIRST_YEAR_COLUMN + 1}+${years[0]}`;
  const lasting = life ? `*((${life}=0)+(COLUMN(${soFar})>COLUMN(${cell})-${life}))` : "";
  const fitted = `SUMPRODUCT(((${soFar}=1)+(${soFar}="${RENEWAL}"))${lasting})`;
  const unmarked = [1, `"${OUT_OF_SERVICE}"`, `"${RENEWAL}"`].map((each) => `${cell}<>${each}`).join();
  const marked = (mark: string | number): string =>
    signed ? `AND(${cell}=${mark},${year}<>${signed})` : `${cell}=${mark}`;
  const color = COLOURS.white;
  return [
    { formula: `=${marked(1)}`, fill: COLOURS.blue, color },
    life && { formula: `=${marked(`"${RENEWAL}"`)}`, fill: COLOURS.teal, color },
    signed && { formula: `=AND(OR(${cell}=1,${cell}="${RENEWAL}"),${year}=${signed})`, fill: COLOURS.amber, color },
    { formula: `=AND(${fitted}>0,${unmarked})`, fill: COLOURS.paleBlue },
    since && {
      formula: `=AND(${fitted}=0,${unmarked},ISNUMBER(${since})${life ? `,OR(${life}=0,${year}<${since}+${life})` : ""})`,
      fill: COLOURS.paleTeal,
    },
    { formula: `=${cell}="${OUT_OF_SERVICE}"`, fill: COLOURS.paleGrey, color: "#B0B7BD" },
  ].filter((each) => typeof each === "object");
}

function legendOf({ ships, years }: PlanRequest, facts: readonly Fact[]): string {
  const marks = [
    `1 is the year of fitting${facts.includes("life") ? `, ${RENEWAL} of renewal` : ""}`,
    facts.includes("signed") && "orange is signed and the rest proposed",
    facts.includes("since") ? "pale green is on board already, pale blue once it is fitted" : "blue is on board",
    ships.some(({ nextDock }) => nextDock !== undefined) && "a dot is a docking",
    ships.some((ship) => years.some(({ year }) => !inService(ship, year))) && `${OUT_OF_SERVICE} is out of service`,
  ];
  return `${marks.filter(Boolean).join(", ")}.`;
}

/** The install matrix, shaded like a timeline. The shading follows the 1s, so it stays true when a planner moves one. */
export function planSheet(request: PlanRequest, plan: Plan): SheetLayout {
  const years = request.years.map(({ year }) => year);
  const rows = matrixRows(request, plan);
  const factOf = ({ retrofit }: MatrixRow, name: Fact): number | null => (retrofit && FACTS[name].of(retrofit)) ?? null;
  const facts = (Object.keys(FACTS) as Fact[]).filter((name) => rows.some((row) => factOf(row, name) !== null));
  const widths = [
    widthFor(request.ships.map(({ name }) => name)),
    widthFor(technologiesOf(request)),
    13,
    ...years.map(() => 5.4),
    ...facts.map((name) => FACTS[name].width),
  ];
  const sheet = new SheetBuilder(
    "Plan",
    widths,
    "Who gets what, and when",
    `${decisionInWords(request, plan)}.${moneyIsIn(request)}`,
  );
  sheet.paragraph(legendOf(request, facts), NOTE);

  const first = sheet.nextRow + 1;
  const sumOf = (column: number, value: number): Formula => {
    const cells = `${cellAddress(first, column)}:${cellAddress(first + rows.length - 1, column)}`;
    const renewals = facts.includes("life") && column >= FIRST_YEAR_COLUMN ? `+COUNTIF(${cells},"${RENEWAL}")` : "";
    return { formula: `=SUM(${cells})${renewals}`, value };
  };
  const { headingRow } = sheet.table(
    [
      { heading: "Ship" },
      { heading: "Technology" },
      { heading: "Whole ship's NPV", format: sumsOf(request).format('#,##0_);-#,##0_);"–"_)') },
      ...years.map((heading) => ({ heading, format: '0;-0;"·"', align: "center" as const })),
      ...facts.map((name) => ({ heading: FACTS[name].heading, format: "0" })),
    ],
    rows.map((row) => [
      row.ship.name,
      row.retrofit?.technology ?? null,
      row.shipNpv ?? null,
      ...years.map((year) => mark(row, year)),
      ...facts.map((name) => factOf(row, name)),
    ]),
    [
      "Total",
      null,
      sumOf(2, plan.npv),
      ...years.map((year, t) =>
        sumOf(FIRST_YEAR_COLUMN + t, plan.installs.filter((install) => install.year === year).length),
      ),
    ],
  );

  // A dot means a docking, so a total of 0 shows none.
  sheet.style(
    { row: first + rows.length, column: FIRST_YEAR_COLUMN, rows: 1, columns: years.length },
    { numberFormat: FORMATS.whole },
  );

  const area = { row: first, column: FIRST_YEAR_COLUMN, rows: rows.length, columns: years.length };
  for (const rule of shading(first, years, facts)) sheet.highlight({ area, ...rule });
  if (rows.length > request.ships.length) {
    // A repeated name stays in its cell, for sorting and for "Check my plan", but steps back.
    const names = { row: first, column: 0, rows: rows.length, columns: 1 };
    sheet.highlight({
      area: names,
      formula: `=${cellAddress(first, 0)}=${cellAddress(first - 1, 0)}`,
      fill: COLOURS.white,
      color: "#98A1A9",
    });
  }
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 2 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
