import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { capitalised, counted, listed, yearName, yearSpan } from "../../words";
import {
  approvalInWords,
  costOf,
  debtInWords,
  deepestDebt,
  earningsInWords,
  emissionsInWords,
  marginInWords,
  ordersNow,
} from "../figures/answers";
import type { Appraisal } from "../figures/appraisal";
import { fuelPricesInWords } from "../figures/assumptions";
import type { CashSheet } from "./cash-sheet";
import { presentValueAfter } from "../figures/cash-table";
import type { Co2Sheet } from "./co2-sheet";
import {
  decisionInWords,
  inCurrency,
  paybackInWords,
  qualityInWords,
  VALUE_AFTER,
  yearsToPayback,
} from "../figures/headlines";
import type { Chart, LayoutCell, SheetLayout } from "../layout/layout";
import { caveatOf, caveatsInFull, defaultsOf, type Provenance, warningsOf } from "../figures/provenance";
import { wearsOut } from "../figures/renewals";
import { SheetBuilder, widthFor } from "../layout/sheet-builder";
import { axisFormat, COLOURS, FORMATS } from "../layout/theme";

/** What one page has room for. */
const MOST = { visits: 10, notes: 3 };
const CHART_ROWS = 12;
const NOTE_COLUMN = 3;

export interface SummaryParts {
  readonly cash: CashSheet;
  readonly co2: Co2Sheet;
  readonly orders: readonly Appraisal[];
  readonly date: Date;
  readonly provenance?: Provenance;
}

/** With no format, the figure is money. */
type Line = [label: string, figure: LayoutCell, note: string, format?: string];

function investmentInWords(request: PlanRequest): string {
  const goesOffHire = request.ships.some(
    ({ dayRate, retrofits }) => dayRate && retrofits.some(({ offHireDays }) => offHireDays),
  );
  return listed([
    "Upfront costs",
    ...(wearsOut(request) ? ["renewals"] : []),
    ...(goesOffHire ? ["days off hire"] : []),
    "extra dockings",
  ]);
}

/** Planners' formulas point at these cells, so a new figure goes last. */
function headlinesOf(request: PlanRequest, plan: Plan, cash: CashSheet): Line[] {
  const overYears = cash.residualValue ? "Over the plan's own years" : "Over all the years";
  const debt = deepestDebt(plan);
  const lines: Line[] = [
    ["Net present value (NPV)", cash.npv, "The gain: savings less costs, in money at the plan's start"],
    [
      "Final balance",
      cash.finalBalance,
      `Not a further gain: ${cash.residualValue ? "the plan's own years" : "the same"}, with interest to the end`,
    ],
    ["Investment", cash.total("spend"), investmentInWords(request)],
    ["Payback year", paybackInWords(plan), "From its end, the balance stays above zero", FORMATS.year],
    ["Fuel saved (t)", cash.total("fuelSaved"), overYears, "#,##0"],
    ["CO2 saved (t)", cash.total("co2Saved"), overYears, "#,##0"],
    ["Interest rate", cash.rate, "A year, on debt and savings alike", FORMATS.percent],
    [
      "Rate of return (IRR)",
      plan.irr ?? "–",
      `${plan.irr === null ? "There is no single" : "The"} interest rate at which the NPV is 0`,
      "0.0%",
    ],
    ["Deepest debt", debt?.amount ?? 0, debt ? `At the ${debt.at} of ${yearName(debt.year)}` : "It is never in debt"],
  ];
  if (!cash.residualValue) return lines;
  const part = sumsOf(request).inWords(presentValueAfter(request, plan));
  return [...lines, [VALUE_AFTER, cash.residualValue, `At the plan's end. It makes up ${part} of the NPV`]];
}

/** A line for each ship and year. Where the page lacks room, the dearest stay and the rest share one. */
function visitLines(orders: readonly Appraisal[]): Line[] {
  const visits = groupedBy(orders, ({ ship, year }) => `${year} ${ship}`);
  const dearest = visits.toSorted((a, b) => costOf(b) - costOf(a));
  const rest = new Set(visits.length > MOST.visits ? dearest.slice(MOST.visits - 1) : []);
  const lines = visits
    .filter((own) => !rest.has(own))
    .map((own): Line => [
      own[0].ship,
      costOf(own),
      `${capitalised(yearName(own[0].year))}: ${own.map(({ technology }) => technology).join(", ")}`,
    ]);
  const others = [...rest].flat();
  return rest.size > 0
    ? [...lines, [counted(others.length, "more order"), costOf(others), "See the Orders sheet"]]
    : lines;
}

function addLines(sheet: SheetBuilder, request: PlanRequest, lines: readonly Line[]): void {
  for (const [label, figure, note, format] of lines) {
    const row = sheet.row([label, figure, format ? null : (request.currency ?? null), note], {
      lineBelow: COLOURS.line,
    });
    sheet.flow(row, NOTE_COLUMN);
    const numberFormat = format ?? sumsOf(request).format();
    sheet.style({ row, column: 1, rows: 1, columns: 1 }, { bold: true, align: "right", numberFormat });
    sheet.style({ row, column: 2, rows: 1, columns: 2 }, { color: COLOURS.grey });
  }
}

function debtChart(request: PlanRequest, plan: Plan, { data, columnOf }: CashSheet): Omit<Chart, "area"> {
  const years = yearsToPayback(plan);
  return {
    title: `Balance at each year's end${inCurrency(request)}`,
    type: "column",
    data: { ...data, rows: years.length },
    series: [{ column: columnOf("balance"), color: COLOURS.blue }],
    numberFormat: axisFormat(years.map(({ balance }) => balance)),
  };
}

function addDoubts(sheet: SheetBuilder, request: PlanRequest, plan: Plan, provenance?: Provenance): void {
  const caveat = caveatOf(provenance);
  const prices = `The plan assumes these prices for a tonne of fuel${inCurrency(request)}: ${fuelPricesInWords(request)}`;
  sheet.paragraph([marginInWords(request, plan), prices].filter(Boolean).join(" "));
  sheet.paragraph(qualityInWords(request, plan));
  if (caveat) sheet.paragraph(caveat, { fill: COLOURS.paleAmber });
  const told = provenance ? caveatsInFull(provenance) : [];
  const warnings = warningsOf(plan, provenance).filter((warning) => !told.includes(warning));
  const notes = [...warnings, ...defaultsOf(provenance).map(([, text]) => text)];
  notes
    .slice(0, MOST.notes)
    .forEach((note, index) => sheet.paragraph(note, index < warnings.length ? { fill: COLOURS.paleAmber } : undefined));
  const more = warnings.length > MOST.notes ? `${counted(warnings.length - MOST.notes, "more warning")}, and ` : "";
  sheet.paragraph(`The Notes sheet has ${more}every assumption.`, { color: COLOURS.grey });
}

/** One page: the decision, the headline figures, and a board's five questions. */
export function summarySheet(
  request: PlanRequest,
  plan: Plan,
  { cash, co2, orders, date, provenance }: SummaryParts,
): SheetLayout {
  const visits = visitLines(ordersNow(request, orders));
  const day = date.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  const sheet = new SheetBuilder(
    "Summary",
    [
      widthFor(
        visits.map(([ship]) => ship),
        26,
      ),
      21,
      widthFor([request.currency ?? ""], 2, 16),
      58,
    ],
    decisionInWords(request, plan),
    `${counted(plan.ships.length, "ship")}, ${yearSpan(plan.years)}${inCurrency(request)} · ${day}`,
  );
  const top = { row: sheet.nextRow, column: 0, rows: 1 };
  addLines(sheet, request, headlinesOf(request, plan, cash));
  sheet.style({ ...top, columns: NOTE_COLUMN + 1 }, { fill: COLOURS.wash });
  sheet.style({ ...top, columns: 2 }, { bold: true, size: 12, color: COLOURS.navy });
  sheet.style({ ...top, row: top.row + 1, columns: 2 }, { bold: false, color: COLOURS.grey });
  const ask = (question: string, answer?: string): void => {
    sheet.heading(question, 28);
    if (answer) sheet.paragraph(answer);
  };

  ask("What do we approve now?", approvalInWords(request, orders));
  addLines(sheet, request, visits);
  if (orders.length > 0) {
    ask("What does it earn?", earningsInWords(request, plan));
    ask("What is the most that we are out of pocket?", debtInWords(request, plan));
    ask("What does it do to our CO2 and ratings?", emissionsInWords(request, plan));
    const band = { row: sheet.nextRow, rows: CHART_ROWS };
    sheet.chartAt(debtChart(request, plan, cash), { ...band, column: 0, columns: NOTE_COLUMN });
    sheet.chartAt(co2.chart, { ...band, column: NOTE_COLUMN, columns: 1 });
    sheet.gap(CHART_ROWS);
  }
  ask("What could make it wrong?");
  addDoubts(sheet, request, plan, provenance);
  return sheet.done({ print: { landscape: false, onePage: true } });
}
