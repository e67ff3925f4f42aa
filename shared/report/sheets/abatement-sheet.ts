import type { PlanRequest } from "../../contract/request";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { type Appraisal, costATonne } from "../figures/appraisal";
import { inCurrency, moneyIsIn } from "../figures/headlines";
import type { LayoutCell, SheetLayout } from "../layout/layout";
import { technologiesOf } from "../figures/matrix";
import { COST_A_TONNE } from "./orders-sheet";
import { SheetBuilder, widthFor } from "../layout/sheet-builder";
import { COLOURS, NOTE, priceFormat } from "../layout/theme";

const CHART_ROWS = 17;
const [CHOSEN, LEFT_OUT] = ["In the plan", "Left out"];

/** One technology, on the ships that get it or on those that do not. */
interface Step {
  readonly technology: string;
  readonly isChosen: boolean;
  readonly ships: number;
  readonly cost: number;
  readonly co2Saved: number;
  readonly costATonne: number;
}

/** Cheapest first. */
function abatementSteps(chosen: readonly Appraisal[], leftOut: readonly Appraisal[]): Step[] {
  const stepsOf = (all: readonly Appraisal[], isChosen: boolean): Step[] =>
    groupedBy(all, ({ technology }) => technology).flatMap((own) => {
      const total = (field: "cost" | "gain" | "co2Saved" | "discountedCo2"): number =>
        own.reduce((sum, each) => sum + each[field], 0);
      const each = costATonne({ gain: total("gain"), discountedCo2: total("discountedCo2") });
      if (each === undefined) return [];
      const [{ technology }, ships] = [own[0], new Set(own.map(({ ship }) => ship)).size];
      return { technology, isChosen, ships, cost: total("cost"), co2Saved: total("co2Saved"), costATonne: each };
    });
  return [...stepsOf(chosen, true), ...stepsOf(leftOut, false)].sort((a, b) => a.costATonne - b.costATonne);
}

/** The corners from which a scatter chart draws each step as wide as its tonnes. Neighbours share one on the axis. */
function cornersOf(steps: readonly Step[], ends: readonly number[]): LayoutCell[][] {
  const corner = (across: number, up: number, ...of: (Step | undefined)[]): LayoutCell[] => [
    across,
    ...[true, false].map((isChosen) => (of.some((step) => step?.isChosen === isChosen) ? up : null)),
  ];
  return [
    corner(0, 0, steps[0]),
    ...steps.flatMap((step, index) => [
      corner(ends[index - 1] ?? 0, step.costATonne, step),
      corner(ends[index], step.costATonne, step),
      corner(ends[index], 0, step, steps.at(index + 1)),
    ]),
  ];
}

/** The abatement cost curve. A fleet whose devices cut no CO2 has no such sheet. */
export function abatementSheet(
  request: PlanRequest,
  orders: readonly Appraisal[],
  leftOut: readonly Appraisal[],
): SheetLayout[] {
  const steps = abatementSteps(orders, leftOut);
  if (steps.length === 0) return [];
  const sheet = new SheetBuilder(
    "Abatement",
    [widthFor(technologiesOf(request), 20), 13, 10, 15, 15, 15, 17],
    "What it costs to cut a tonne of CO2",
    `Each step is a row of the table, cheapest first.${moneyIsIn(request)}`,
  );
  const format = priceFormat(steps.map((step) => step.costATonne));
  const chartRow = sheet.nextRow;
  sheet.gap(CHART_ROWS + 1);
  let tonnes = 0;
  const ends = steps.map(({ co2Saved }) => (tonnes += co2Saved));
  sheet.table(
    [
      { heading: "Technology" },
      { heading: "" },
      { heading: "Ships", format: "#,##0" },
      { heading: "Investment", format: sumsOf(request).format() },
      { heading: "Cost a tonne", format },
      { heading: "CO2 cut (t)", format: "#,##0" },
      { heading: "Step ends at (t)", format: "#,##0" },
    ],
    steps.map((step, index) => [
      step.technology,
      step.isChosen ? CHOSEN : LEFT_OUT,
      step.ships,
      step.cost,
      step.costATonne,
      step.co2Saved,
      ends[index],
    ]),
  );
  sheet.paragraph(
    `${COST_A_TONNE} Each device is judged beside its ship's others in the plan, so the tonnes need not add up to the plan's. One that is left out is taken as fitted once, in its best year, in place of any other of its group and whatever the limits.`,
    NOTE,
  );
  sheet.gap();
  sheet.heading("The chart's points");
  const { headingRow, rows } = sheet.table(
    [{ heading: "Tonnes", format: "#,##0" }, ...[CHOSEN, LEFT_OUT].map((heading) => ({ heading, format }))],
    cornersOf(steps, ends),
  );
  const series = [COLOURS.teal, COLOURS.amber].map((color, index) => ({ column: index + 1, color, line: true }));
  sheet.chartAt(
    {
      title: `Net cost a tonne of CO2${inCurrency(request)}`,
      type: "scatter",
      data: { sheet: sheet.name, headingRow, rows, categoryColumn: 0 },
      series: series.filter(({ column }) => steps.some(({ isChosen }) => isChosen === (column === 1))),
      numberFormat: format,
      categoryTitle: "Tonnes of CO2 cut, over all the years that count",
    },
    { row: chartRow, column: 0, rows: CHART_ROWS, columns: 7 },
  );
  return [sheet.done({ print: { landscape: false } })];
}
