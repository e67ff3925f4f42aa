import { monthName, monthOf } from "../../contract/months";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { capitalised, counted, yearName, yearSpan } from "../../words";
import { emissionsInWords, paybackAnswer } from "../figures/answers";
import {
  type Approval,
  approvalInWords,
  approvalOf,
  dueThisYear,
  firstDue,
  hasMonths,
  type ShipOrders,
  totalPart,
} from "../figures/approval";
import { downsideOf } from "../figures/downside";
import { decisionInWords, inCurrency } from "../figures/headlines";
import type { Provenance } from "../figures/provenance";
import type { Chart, SheetLayout } from "../layout/layout";
import { HOW_TO_KEEP, SheetBuilder } from "../layout/sheet-builder";
import { ASIDE, COLOURS, SMALL_PRINT } from "../layout/theme";
import type { CashSheet } from "./cash-sheet";
import { addRemarks, addSetbacks } from "./summary-doubts";
import { addList, figures } from "./summary-list";
import { addPanels, LEFT, RIGHT, WIDTHS } from "./summary-panels";

/** What one page has room for. */
const MOST = { ships: 15, dearest: 8 };
const CHART_ROWS = 11;
const QUESTION = {
  bold: true,
  size: 12,
  color: COLOURS.navy,
  lineBelow: COLOURS.navy,
  verticalAlign: undefined,
} as const;
const QUESTION_POINTS = 27;

export interface SummaryParts {
  readonly cash: CashSheet;
  readonly co2Chart: Omit<Chart, "area">;
  readonly date: Date;
  readonly provenance?: Provenance;
}

const priceOf = ({ orders }: ShipOrders): number => totalPart(orders, "price");

function fittedInWords({ ship: { dockMonth }, orders }: ShipOrders): string {
  const years = [...new Set(orders.map(({ year }) => year))].sort((a, b) => a - b);
  return years
    .map((year) => (dockMonth ? monthName(monthOf(year, dockMonth)) : capitalised(yearName(year))))
    .join(", ");
}

/** Each ship once. Where the page lacks room, the dearest stay and the rest share a line. */
function addOrders(sheet: SheetBuilder, request: PlanRequest, approval: Approval): void {
  const { ships, orders, gain, nextOrderBy } = approval;
  const dearest = ships.toSorted((a, b) => priceOf(b) - priceOf(a));
  const rest = new Set(ships.length > MOST.ships ? dearest.slice(MOST.dearest) : []);
  const listed = ships.filter((each) => !rest.has(each));
  const due = (some: readonly ShipOrders[]): string | null =>
    hasMonths(request) ? monthName(firstDue(some.flatMap(({ orders }) => orders))) : null;
  const rows = listed.map((each) => ({
    name: each.ship.name,
    what: each.orders
      .map(({ retrofit, isRenewal }) => retrofit.technology + (isRenewal ? " (renewal)" : ""))
      .join(", "),
    fitted: fittedInWords(each),
    ships: [each],
  }));
  if (rest.size > 0)
    rows.push({ name: counted(rest.size, "more ship"), what: "See the Orders sheet", fitted: "", ships: [...rest] });
  const sums = (of: (ship: ShipOrders) => number): number[] =>
    rows.map((row) => row.ships.reduce((sum, each) => sum + of(each), 0));
  const [prices, gains] = [sums(priceOf), sums(({ gain }) => gain)];
  const money = figures(request, [...prices, ...gains]);
  const isPriced = prices.some(Boolean);
  sheet.heading("What do we order, and by when?", QUESTION_POINTS);
  addList(
    sheet,
    [
      ["Ship", 1],
      ["Devices", 4],
      [hasMonths(request) ? "Order by" : "", 1, { bold: true, align: "right" }],
      ["Fitted", 1, { align: "right" }],
      [isPriced ? "Price" : "", 1, { bold: true, ...money }],
      ["Gain", 1, money],
    ],
    rows.map(({ name, what, fitted, ships }, at) => [
      name,
      what,
      due(ships),
      fitted,
      isPriced ? prices[at] : null,
      gains[at],
    ]),
    rows.length > 1 ? ["Total", null, null, null, isPriced ? totalPart(orders, "price") : null, gain] : undefined,
  );
  const notes = [
    nextOrderBy !== undefined &&
      "Only these are asked for now. The rest of the plan comes back for approval year by year.",
    ships.some((each) => each.gain < -sumsOf(request).least) &&
      "The Why sheet says why an order that loses money is needed.",
    hasMonths(request) &&
      orders.some(({ retrofit }) => !retrofit.leadMonths) &&
      "Where no lead time is given, none is allowed for.",
  ].filter(Boolean);
  if (notes.length > 0) sheet.paragraph(notes.join(" "), ASIDE);
}

function addCharts(sheet: SheetBuilder, request: PlanRequest, plan: Plan, { cash, co2Chart }: SummaryParts): void {
  const row = sheet.nextRow;
  const questions = [
    [LEFT, "When does the money come back?", paybackAnswer(plan), cash.balanceChart],
    [RIGHT, "What does it do to our CO2 and ratings?", emissionsInWords(request, plan), co2Chart],
  ] as const;
  for (const [{ column, columns }, question, answer, chart] of questions) {
    sheet.put(row, column, columns, question, QUESTION);
    sheet.put(row + 1, column, columns, answer);
    sheet.chartAt(chart, { row: row + 2, rows: CHART_ROWS, column, columns });
  }
  sheet.deepen(row, QUESTION_POINTS);
  sheet.gap(CHART_ROWS);
}

/** One page: what the board is asked to approve this year, and its questions about that. */
export function summarySheet(request: PlanRequest, plan: Plan, parts: SummaryParts): SheetLayout {
  const approval = approvalOf(request, plan.installs);
  const day = parts.date.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  const sheet = new SheetBuilder(
    "Summary",
    WIDTHS,
    approvalInWords(request, approval),
    `${decisionInWords(request, plan)}, ${yearSpan(plan.years)}${inCurrency(request)} · ${day}`,
  );
  const ofRequest = downsideOf(request, plan.installs, dueThisYear(request));
  addPanels(sheet, request, plan, { approval, ofRequest, cash: parts.cash });
  if (approval.orders.length > 0) addOrders(sheet, request, approval);
  if (plan.installs.length > 0) addCharts(sheet, request, plan, parts);
  sheet.heading("What could make it wrong?", QUESTION_POINTS);
  if (plan.installs.length > 0) addSetbacks(sheet, request, plan, ofRequest, parts.provenance);
  else sheet.paragraph("The Why sheet has the price and the saving at which each device would pay.");
  addRemarks(sheet, request, plan, parts.provenance);
  const area = { row: 0, column: 0, rows: sheet.nextRow, columns: WIDTHS.length };
  sheet.paragraph(HOW_TO_KEEP, SMALL_PRINT);
  return sheet.done({ print: { landscape: false, onePage: true, area } });
}
