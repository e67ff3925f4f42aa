import { fittingsByShip } from "../../audit/audit";
import { monthName, monthOf } from "../../contract/months";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { capitalised, counted, yearName, yearSpan } from "../../words";
import { emissionsInWords, paybackAnswer } from "../figures/answers";
import {
  type Approval,
  approvalInWords,
  approvalOf,
  firstDue,
  hasMonths,
  type ShipOrders,
  totalPart,
} from "../figures/approval";
import { boardFormat, boardSum } from "../figures/board-money";
import { refusalsInWords } from "../figures/charters";
import { claimsInWords } from "../figures/claims";
import { downsideOf, lowSavingsInWords } from "../figures/downside";
import { decisionInWords, inCurrency, qualityInWords } from "../figures/headlines";
import { caveatOf, caveatsInFull, forTheBoard, type Provenance, takenIn, warningsOf } from "../figures/provenance";
import type { Chart, LayoutCell, SheetLayout, Style } from "../layout/layout";
import { HOW_TO_KEEP, SheetBuilder } from "../layout/sheet-builder";
import { COLOURS, SMALL_PRINT } from "../layout/theme";
import type { CashSheet } from "./cash-sheet";
import { addPanels, LEFT, RIGHT, WIDTHS } from "./summary-panels";

/** What one page has room for. */
const MOST = { ships: 15, dearest: 8, setbacks: 3, notes: 4 };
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

/** A column of a list, across so many of the sheet's. */
type Span = readonly [heading: string, columns: number, style?: Style];

function addList(sheet: SheetBuilder, spans: readonly Span[], rows: readonly (readonly LayoutCell[])[]): void {
  const addRow = (cells: readonly LayoutCell[], look?: Style): void => {
    const row = sheet.nextRow;
    let column = 0;
    spans.forEach(([, columns, style], index) => {
      sheet.put(row, column, columns, cells[index], { ...style, lineBelow: COLOURS.line, ...look });
      column += columns;
    });
  };
  addRow(
    spans.map(([heading]) => heading),
    { ...SMALL_PRINT, bold: false },
  );
  for (const cells of rows) addRow(cells);
}

const figures = (request: PlanRequest, values: readonly number[]): Style => ({
  align: "right",
  numberFormat: boardFormat(request, values),
});

const priceOf = ({ orders }: ShipOrders): number => totalPart(orders, "price");

function fittedInWords({ ship: { dockMonth }, orders }: ShipOrders): string {
  const years = [...new Set(orders.map(({ year }) => year))].sort((a, b) => a - b);
  return years
    .map((year) => (dockMonth ? monthName(monthOf(year, dockMonth)) : capitalised(yearName(year))))
    .join(", ");
}

/** Each ship once. Where the page lacks room, the dearest stay and the rest share a line. */
function addOrders(sheet: SheetBuilder, request: PlanRequest, { ships }: Approval): void {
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
  );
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

function addSetbacks(sheet: SheetBuilder, request: PlanRequest, plan: Plan, provenance?: Provenance): void {
  const { setbacks, atLowSavings } = downsideOf(request, plan.installs);
  const worst = setbacks.filter(({ change }) => change < -sumsOf(request).least).slice(0, MOST.setbacks);
  const [changes, npvs] = [0, plan.npv].map((base) => worst.map(({ change }) => base + change));
  if (worst.length > 0)
    addList(
      sheet,
      [
        ["What moves the whole plan's NPV most, with the plan held as it is", WIDTHS.length - 2],
        ["Change", 1, { bold: true, ...figures(request, changes) }],
        ["NPV then", 1, figures(request, npvs)],
      ],
      worst.map(({ assumption }, at) => [assumption, changes[at], npvs[at]]),
    );
  const devices = fittingsByShip(request, plan.installs).flatMap((own) => own.map(({ retrofit }) => retrofit));
  const low = plan.npv + atLowSavings;
  const downside = `With every saving ${lowSavingsInWords(devices)}, the whole plan ${low < 0 ? "loses" : "still gains"} ${boardSum(request, Math.abs(low))}.`;
  sheet.paragraph([claimsInWords(devices, provenance), ...(atLowSavings < 0 ? [downside] : [])].join(" "));
}

/** Notes has each in full, with its cell and its mend. */
function addRemarks(sheet: SheetBuilder, request: PlanRequest, plan: Plan, provenance?: Provenance): void {
  const caveat = caveatOf(provenance);
  if (caveat) sheet.paragraph(caveat, { fill: COLOURS.paleAmber });
  const told = provenance ? caveatsInFull(provenance) : [];
  const warnings = [...refusalsInWords(request, plan), ...warningsOf(plan, provenance)].filter(
    (warning) => !told.includes(warning),
  );
  const more = (count: number): string => (count > MOST.notes ? ` Notes has ${count - MOST.notes} more.` : "");
  warnings.slice(0, MOST.notes).forEach((warning, at) => {
    const rest = at === MOST.notes - 1 ? more(warnings.length) : "";
    sheet.paragraph(forTheBoard(warning) + rest, { size: 10, fill: COLOURS.paleAmber });
  });
  for (const own of groupedBy(takenIn(provenance), ([kind]) => kind)) {
    const texts = own.slice(0, MOST.notes).map(([, text]) => forTheBoard(text));
    sheet.paragraph(`${own[0][0]}: ${texts.join(" ")}${more(own.length)}`, SMALL_PRINT);
  }
  sheet.paragraph(
    `${forTheBoard(qualityInWords(request, plan))} Notes has every assumption. ${HOW_TO_KEEP}`,
    SMALL_PRINT,
  );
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
  addPanels(sheet, request, plan, approval, parts.cash);
  if (approval.orders.length > 0) addOrders(sheet, request, approval);
  if (plan.installs.length > 0) addCharts(sheet, request, plan, parts);
  sheet.heading("What could make it wrong?", QUESTION_POINTS);
  if (plan.installs.length > 0) addSetbacks(sheet, request, plan, parts.provenance);
  else sheet.paragraph("The Why sheet has the price and the saving at which each device would pay.");
  addRemarks(sheet, request, plan, parts.provenance);
  return sheet.done({ print: { landscape: false, onePage: true } });
}
