import { inService } from "../../audit/calendar";
import { shipIn } from "../../contract/changes";
import type { PlanRequest, Ship } from "../../contract/request";
import type { CiiResult, Plan } from "../../contract/result";
import { FIRST_RATED_YEAR, RATINGS, whyUnrated } from "../../rules/cii";
import { cellAddress } from "../../sheets/grid";
import { figure } from "../../words";
import { ciiAfter2030, COVER_ASSUMPTIONS, coverOf, pricesCii } from "../figures/cii-cover";
import { type LayoutCell, type SheetLayout, type Spill, spillOf } from "../layout/layout";
import { SheetBuilder, type TableColumn, widthFor } from "../layout/sheet-builder";
import { FORMATS, NOTE } from "../layout/theme";

const FILLS = ["#7BC47F", "#C5E3A5", "#FFF1A8", "#FBBF7A", "#F28B82"];

function notRated({ years }: PlanRequest, ship: Ship): string {
  const sailing = years.find(({ year }) => year >= FIRST_RATED_YEAR && inService(ship, year));
  const lack = whyUnrated(sailing ? shipIn(ship, sailing.year) : ship);
  if (years[0].year < 1000) return "Not rated: the plan's years are not calendar years";
  return lack
    ? `Not rated: it has ${lack}`
    : `Not rated: it does not sail in the plan's years from ${FIRST_RATED_YEAR}`;
}

type Figure = readonly [label: string, valueOf: (rated: CiiResult, ship: Ship) => string | number | undefined];

const RATING_COLUMNS: readonly Figure[] = [
  ["Year", ({ year }) => year],
  ["Required", ({ required }) => required],
  ["Attained without", ({ attainedWithout }) => attainedWithout],
  ["Rating without", ({ ratingWithout }) => ratingWithout],
  ["Attained", ({ attained }) => attained],
  ["Rating", ({ rating }) => rating],
];

const INTENSITIES: readonly Figure[] = [
  ["Attained without", ({ attainedWithout }) => attainedWithout],
  ["Attained", ({ attained }) => attained],
  ["Required", ({ required }) => required],
];

const COVERS: readonly Figure[] = [
  ["Biofuel blend", (rated, ship) => coverOf(ship, rated).blend],
  ["Or slowdown", (rated, ship) => coverOf(ship, rated).slowdown],
];

const SHORTFALL_COLUMNS: readonly Figure[] = [
  ["Short without (t)", ({ shortWithout }) => shortWithout],
  ["Short (t)", ({ short }) => short],
  ...COVERS,
];

/** A row for each ship and year. */
export function ciiSpill(request: PlanRequest, plan: Plan): Spill {
  const columns = [...RATING_COLUMNS, ...(pricesCii(request) ? SHORTFALL_COLUMNS : [])];
  return spillOf([
    ["Ship", ...columns.map(([heading]) => heading)],
    ...plan.ships.flatMap(({ name, cii = [] }, v) =>
      cii.length > 0
        ? cii.map((rated) => [name, ...columns.map(([, valueOf]) => valueOf(rated, request.ships[v]))])
        : [[name, notRated(request, request.ships[v])]],
    ),
  ]);
}

const gridColumns = ({ years }: PlanRequest, look: Omit<TableColumn, "heading">): TableColumn[] => [
  { heading: "Ship" },
  { heading: "" },
  ...years.map(({ year }) => ({ heading: year, ...look })),
];

/** A row for each figure of one ship, with a blank in a year when it is not rated. */
function gridRows(
  { years }: PlanRequest,
  ship: Ship,
  cii: readonly CiiResult[],
  figures: readonly Figure[],
): LayoutCell[][] {
  const byYear = years.map(({ year }) => cii.find((rated) => rated.year === year));
  return figures.map(([label, valueOf], row) => [
    row === 0 ? ship.name : null,
    label,
    ...byYear.map((rated) => (rated && valueOf(rated, ship)) ?? null),
  ]);
}

function addShortfalls(sheet: SheetBuilder, request: PlanRequest, plan: Plan): void {
  const { minCii, ciiPrice = 0 } = request.rules ?? {};
  const rowsOfShipsThatAre = (field: "short" | "shortWithout", figures: readonly Figure[]): LayoutCell[][] =>
    plan.ships.flatMap(({ cii = [] }, v) =>
      cii.some((rated) => rated[field]) ? gridRows(request, request.ships[v], cii, figures) : [],
    );
  const tonnes = rowsOfShipsThatAre("shortWithout", [
    ["Without", ({ shortWithout }) => shortWithout],
    ["With the plan", ({ short }) => short],
  ]);
  const covers = rowsOfShipsThatAre("short", COVERS);
  sheet.gap();
  sheet.heading(`Tonnes of CO2 short of a rating of ${minCii}`);
  if (tonnes.length === 0) return sheet.paragraph("No ship is short in any year, even without the plan.");
  sheet.paragraph(
    `Each tonne must be cut by other means, at ${[request.currency, figure(ciiPrice)].join(" ").trim()}. Other rated ships are never short.`,
    NOTE,
  );
  sheet.table(gridColumns(request, { format: FORMATS.whole }), tonnes);
  if (covers.length === 0) return;
  sheet.gap();
  sheet.heading("About what would cover the tonnes still short");
  sheet.paragraph(COVER_ASSUMPTIONS, NOTE);
  sheet.table(gridColumns(request, { format: '0.0%;-0.0%;"–"' }), covers);
}

/** The A-to-E grid, before and after, and any tonnes short. A plan with no rated ship has no such sheet. */
export function ciiSheet(request: PlanRequest, plan: Plan): SheetLayout[] {
  if (!plan.ships.some(({ cii }) => cii)) return [];
  const isPriced = pricesCii(request);
  const widths = [widthFor(plan.ships.map(({ name }) => name)), 16, ...request.years.map(() => (isPriced ? 7.2 : 6.3))];
  const sheet = new SheetBuilder(
    "CII",
    widths,
    "Carbon intensity ratings, before and after",
    "For planning. This is not a statement of compliance.",
  );
  const below = `The attained figures${isPriced ? " and the tonnes short" : ""} are below.`;
  sheet.paragraph(`A is best and E is worst. ${ciiAfter2030(request)} ${below}`, NOTE);
  const rows = plan.ships.flatMap(({ name, cii }, v) =>
    cii
      ? gridRows(request, request.ships[v], cii, [
          ["Without", ({ ratingWithout }) => ratingWithout],
          ["With the plan", ({ rating }) => rating],
        ])
      : [[name, notRated(request, request.ships[v])]],
  );
  const { headingRow } = sheet.table(gridColumns(request, { align: "center" }), rows);
  const area = { row: headingRow + 1, column: 2, rows: rows.length, columns: request.years.length };
  RATINGS.forEach((rating, grade) =>
    sheet.highlight({
      area,
      formula: `=${cellAddress(area.row, area.column)}="${rating}"`,
      fill: FILLS[grade],
      color: "#1B1B1B",
    }),
  );
  if (isPriced) addShortfalls(sheet, request, plan);
  sheet.gap();
  sheet.heading("Attained and required, in grams of CO2 a tonne-mile");
  sheet.table(
    gridColumns(request, { format: "0.00" }),
    plan.ships.flatMap(({ cii }, v) => (cii ? gridRows(request, request.ships[v], cii, INTENSITIES) : [])),
  );
  return [
    sheet.done({ freeze: { rows: headingRow + 1, columns: 2 }, print: { landscape: true, repeatRow: headingRow } }),
  ];
}
