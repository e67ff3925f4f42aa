import { sumsOf } from "../../contract/sums";
import { inCurrency } from "../../report/figures/headlines";
import type { SheetLayout } from "../../report/layout/layout";
import { countHeadings, countsInWords, countsOf, installKey, renewalsIn } from "../../report/figures/renewals";
import type { Report } from "../../report/report";
import { SheetBuilder, widthFor } from "../../report/layout/sheet-builder";
import { axisFormat, COLOURS, NOTE } from "../../report/layout/theme";
import { cellAddress } from "../../sheets/grid";
import { listed, percent, roundedPercent } from "../../words";
import { hasHistory, onBoardNpvOf } from "../on-board";
import { addWarnings, plansSideBySide } from "../sheet-parts";
import { NO_PLAN } from "../sweep/report";
import { underScenario } from "./prices";
import type { ScenarioPlan, ScenariosResult, ScenariosStudy } from "./schema";

const COLOURS_IN_TURN = [COLOURS.amber, COLOURS.blue, COLOURS.teal, COLOURS.navy, COLOURS.red, COLOURS.grey];
const CHART_ROWS = 14;

export const planName = ({ goal, scenario }: ScenarioPlan): string =>
  ({ scenario: `Best if ${scenario}`, expected: "Best on average", worstCase: "Best worst case" })[goal];

/** A fitting that is new in any plan counts as an install. */
export function agreementInWords({ request }: ScenariosStudy, { agreed, plans }: ScenariosResult): string {
  const renewals = plans
    .filter(({ npvs }) => npvs.length > 0)
    .map(({ installs }) => new Set(renewalsIn(request, installs).map(installKey)));
  const renewed = agreed.filter((install) => renewals.every((keys) => keys.has(installKey(install)))).length;
  return `All plans agree on ${countsInWords([agreed.length - renewed, renewed])}`;
}

/** One sentence, or none for a fleet with no past. */
export function onBoardInWords({ request, scenarios }: ScenariosStudy): string[] {
  if (!hasHistory(request)) return [];
  const worths = scenarios.map(
    (each) => `${sumsOf(request).inWords(onBoardNpvOf(underScenario(request, each)))} if ${each.name}`,
  );
  return [
    `For the whole programme's worth, add that of the devices already on board: ${listed(worths, worths.length)}.`,
  ];
}

/** Each warning once, with the plans that it is about. */
export function scenarioNotes({ scenarios, plans }: ScenariosResult): string[] {
  const plansByNote = new Map<string, string[]>();
  for (const plan of plans) {
    const broken = scenarios.filter((_, s) => plan.withinLimits[s] === false).map(({ name }) => name);
    const floor = broken.length > 0 ? [`Its balance falls below the floor under ${listed(broken)}.`] : [];
    for (const note of [...plan.warnings, ...floor])
      plansByNote.set(note, [...(plansByNote.get(note) ?? []), planName(plan)]);
  }
  return [...plansByNote].map(
    ([note, names]) => `${names.length === plans.length ? "Every plan" : listed(names)}: ${note}`,
  );
}

function overview(study: ScenariosStudy, result: ScenariosResult): SheetLayout {
  const { request } = study;
  const counts = countHeadings(request);
  const { scenarios, plans } = result;
  const weights = listed(
    scenarios.map(({ name, weight }) => `${name} ${roundedPercent(weight)}`),
    scenarios.length,
  );
  const widths = [
    widthFor(plans.map(planName), 18),
    ...scenarios.map(() => 15),
    15,
    15,
    ...counts.map(({ length }) => length + 1),
    10,
  ];
  const sheet = new SheetBuilder(
    "Scenarios",
    widths,
    "Every plan under every scenario",
    `NPV at ${percent(request.interestRate)} interest${inCurrency(request)}. Weights: ${weights}.`,
  );
  const isSafe = result.agreed.length > 0 && plans.every(({ npvs }) => npvs.length > 0);
  const advice = isSafe ? ", in the same year. Those are safe to order whichever scenario comes" : "";
  sheet.paragraph(`${agreementInWords(study, result)}${advice}.`);
  sheet.gap();
  const data = { sheet: sheet.name, headingRow: sheet.nextRow + CHART_ROWS + 1, rows: plans.length, categoryColumn: 0 };
  const series = scenarios.map((_, s) => ({ column: s + 1, color: COLOURS_IN_TURN[s % COLOURS_IN_TURN.length] }));
  sheet.chart(
    {
      title: "NPV of each plan, by the prices that come",
      type: "column",
      data,
      series,
      numberFormat: axisFormat(plans.flatMap(({ npvs }) => npvs)),
    },
    CHART_ROWS,
  );

  const amounts = [...scenarios.map(({ name }) => name), "Average", "Worst case"].map((heading) => ({
    heading,
    format: sumsOf(request).format(),
  }));
  const { headingRow } = sheet.table(
    [
      { heading: "Plan" },
      ...amounts,
      ...counts.map((heading) => ({ heading, format: "#,##0" })),
      { heading: "Gap to the best", format: "0.00%" },
    ],
    plans.map((plan) => [
      planName(plan),
      ...scenarios.map((_, s) => plan.npvs[s] ?? null),
      plan.expected ?? NO_PLAN,
      plan.worst,
      ...countsOf(request, plan.installs).map((count) => (plan.npvs.length > 0 ? count : null)),
      plan.gap,
    ]),
  );
  const area = { row: headingRow + 1, column: 1, rows: plans.length, columns: scenarios.length + 2 };
  const cell = cellAddress(area.row, 1);
  sheet.highlight({
    area,
    formula: `=AND(ISNUMBER(${cell}),${cell}>=MAX(B$${area.row + 1}:B$${area.row + plans.length})-${sumsOf(request).least.toFixed(15).replace(/0+$/, "0")})`,
    fill: COLOURS.paleBlue,
  });
  sheet.gap();
  sheet.paragraph(
    "The best of each column is shaded. A fuel with no price of its own in a scenario moves in step with that scenario's fuel price.",
    { color: COLOURS.grey, italic: true },
  );
  for (const note of onBoardInWords(study)) sheet.paragraph(note, NOTE);
  addWarnings(sheet, scenarioNotes(result));
  return sheet.done({ print: { landscape: false } });
}

export function scenariosReport(study: ScenariosStudy, result: ScenariosResult): Report {
  const plans = result.plans.filter(({ npvs }) => npvs.length > 0).map((plan) => ({ ...plan, name: planName(plan) }));
  const details = plansSideBySide(study.request, plans, "Scenario plans", agreementInWords(study, result));
  return { kind: "scenarios", sheets: [overview(study, result), details] };
}
