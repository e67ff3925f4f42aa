import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import { FIRST_RATED_YEAR, LAST_SET_REDUCTION, LAST_SET_YEAR, RATINGS, whyUnrated } from "../rules/cii";
import { cellAddress } from "../sheets/grid";
import { percent } from "../words";
import { type SheetLayout, type Spill, spillOf } from "./layout";
import { SheetBuilder, widthFor } from "./sheet-builder";
import { COLOURS } from "./theme";

const FILLS = ["#7BC47F", "#C5E3A5", "#FFF1A8", "#FBBF7A", "#F28B82"];

function notRated({ years, ships }: PlanRequest, v: number): string {
  const lack = whyUnrated(ships[v]);
  if (years[0].year < 1000) return "Not rated: the plan's years are not calendar years";
  return lack
    ? `Not rated: it has ${lack}`
    : `Not rated: it does not sail in the plan's years from ${FIRST_RATED_YEAR}`;
}

/** A row for each ship and year. */
export function ciiSpill(request: PlanRequest, plan: Plan): Spill {
  return spillOf([
    ["Ship", "Year", "Required", "Attained without", "Rating without", "Attained", "Rating"],
    ...plan.ships.flatMap(({ name, cii = [] }, v) =>
      cii.length > 0
        ? cii.map((each) => [
            name,
            each.year,
            each.required,
            each.attainedWithout,
            each.ratingWithout,
            each.attained,
            each.rating,
          ])
        : [[name, notRated(request, v)]],
    ),
  ]);
}

export function ciiAfter2030({ rules }: PlanRequest): string {
  const step = rules?.ciiYearlyStep;
  return `After ${LAST_SET_YEAR} the reduction ${step ? `deepens by ${percent(step)} a year from` : "is held at"} ${percent(LAST_SET_REDUCTION)}.`;
}

/** The A-to-E grid, before and after. A plan with no rated ship has no such sheet. */
export function ciiSheet(request: PlanRequest, plan: Plan): SheetLayout[] {
  if (!plan.ships.some(({ cii }) => cii)) return [];
  const years = request.years.map(({ year }) => year);
  const widths = [widthFor(plan.ships.map(({ name }) => name)), 15, ...years.map(() => 5.7)];
  const sheet = new SheetBuilder(
    "CII",
    widths,
    "Carbon intensity ratings, before and after",
    "For planning. This is not a statement of compliance.",
  );
  sheet.row([`A is best and E is worst. The required intensity falls each year. ${ciiAfter2030(request)}`], {
    color: COLOURS.grey,
    italic: true,
  });
  const rows = plan.ships.flatMap(({ name, cii }, v) => {
    if (!cii) return [[name, notRated(request, v)]];
    const inYear = (year: number): (typeof cii)[number] | undefined => cii[year - cii[0].year];
    return [
      [name, "Without", ...years.map((year) => inYear(year)?.ratingWithout ?? null)],
      [null, "With the plan", ...years.map((year) => inYear(year)?.rating ?? null)],
    ];
  });
  const { headingRow } = sheet.table(
    [{ heading: "Ship" }, { heading: "" }, ...years.map((heading) => ({ heading, align: "center" as const }))],
    rows,
  );
  const area = { row: headingRow + 1, column: 2, rows: rows.length, columns: years.length };
  RATINGS.forEach((rating, grade) =>
    sheet.highlight({
      area,
      formula: `=${cellAddress(area.row, area.column)}="${rating}"`,
      fill: FILLS[grade],
      color: "#1B1B1B",
    }),
  );
  return [
    sheet.done({ freeze: { rows: headingRow + 1, columns: 2 }, print: { landscape: true, repeatRow: headingRow } }),
  ];
}
