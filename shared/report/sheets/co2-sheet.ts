import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import type { Chart, SheetLayout } from "../layout/layout";
import { SheetBuilder } from "../layout/sheet-builder";
import { axisFormat, COLOURS, FORMATS } from "../layout/theme";

const NAME = "CO2";
const CHART_ROWS = 15;

/** The sheet, and its chart for the summary to repeat. */
export interface Co2Sheet {
  readonly layout: SheetLayout;
  readonly chart: Omit<Chart, "area">;
}

export function co2Sheet(request: PlanRequest, plan: Plan): Co2Sheet {
  const hasCap = request.years.some(({ co2Cap }) => co2Cap !== undefined);
  const subtitle = "In tonnes. Both lines also move as ships join, leave or change trade.";
  const sheet = new SheetBuilder(
    NAME,
    hasCap ? [14, 19, 19, 19, 19] : [18, 24, 24, 24],
    "CO2 with and without the plan",
    subtitle,
  );
  const lines = [
    { heading: "Without", color: COLOURS.grey },
    { heading: "With the plan", color: COLOURS.teal },
    ...(hasCap ? [{ heading: "Cap", color: COLOURS.red }] : []),
  ];
  const chart = {
    title: "The fleet's CO2, in tonnes a year",
    type: "line",
    fromZero: true,
    data: { sheet: NAME, headingRow: sheet.nextRow + CHART_ROWS + 1, rows: plan.years.length, categoryColumn: 0 },
    series: lines.map(({ color }, index) => ({ column: index + 1, color })),
    numberFormat: axisFormat(plan.years.map(({ co2, co2Saved }) => co2 + co2Saved)),
  } as const;
  sheet.chart(chart, CHART_ROWS);
  sheet.table(
    [
      { heading: "Year", format: FORMATS.year, align: "left" },
      ...lines.map(({ heading }) => ({ heading, format: "#,##0" })),
      { heading: "Cut", format: "0.0%" },
    ],
    plan.years.map(({ year, co2, co2Saved }, t) => [
      year,
      co2 + co2Saved,
      co2,
      ...(hasCap ? [request.years[t].co2Cap ?? null] : []),
      co2Saved && co2Saved / (co2 + co2Saved),
    ]),
  );
  return { layout: sheet.done({ print: { landscape: false } }), chart };
}
