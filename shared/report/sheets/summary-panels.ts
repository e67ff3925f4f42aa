import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { capitalised, counted, percent, yearName, yearSpan } from "../../words";
import { type Debt, deepestDebt, furtherFigures } from "../figures/answers";
import { type Approval, budgetTaken, totalPart } from "../figures/approval";
import { boardFigure, boardFormat } from "../figures/board-money";
import { presentValueAfter } from "../figures/cash-table";
import { type Downside, SWING } from "../figures/downside";
import { paybackInWords, VALUE_AFTER } from "../figures/headlines";
import { type LayoutCell, shownValue, type Style } from "../layout/layout";
import type { SheetBuilder } from "../layout/sheet-builder";
import { ASIDE, COLOURS, FORMATS } from "../layout/theme";
import type { CashSheet } from "./cash-sheet";

// The top of Summary: the whole plan's figures on the left, where they have always been, and this year's request beside them.

export const WIDTHS = [22, 11, 21, 2, 10, 12, 11, 11.5, 11.5];
export const LEFT = { column: 0, columns: 3, spans: [1, 1, 1] } as const;
export const RIGHT = { column: 4, columns: 5, spans: [2, 1, 2] } as const;
const HEADING_ROW = 2;

export interface PanelParts {
  readonly cash: CashSheet;
  readonly approval: Approval;
  readonly ofRequest: Downside;
}

interface Line {
  readonly label: string;
  readonly figure: LayoutCell;
  readonly note: string;
  /** With none, the figure is money. */
  readonly format?: string;
  readonly look?: Style;
}

const line = (label: string, figure: LayoutCell, note = "", format?: string): Line => ({ label, figure, note, format });

const debtTime = ({ at, year }: Debt): string =>
  at === "start" ? `Before ${yearName(year)}'s savings` : `At the end of ${yearName(year)}`;

/** Planners' formulas point at these cells, so a new figure goes last. */
function wholePlan(request: PlanRequest, plan: Plan, cash: CashSheet): (Line | undefined)[] {
  const debt = deepestDebt(plan);
  const overYears = `Over ${counted(plan.years.length, "year")}`;
  const part = boardFigure(request, presentValueAfter(request, plan));
  const further = furtherFigures(request, plan).map((figure) => line(...figure));
  return [
    { ...line("Net present value (NPV)", cash.npv, "Savings less costs"), look: { bold: true } },
    { ...line("Final balance", cash.finalBalance, "The gain with interest"), look: { color: COLOURS.grey } },
    line("Investment", cash.total("spend"), request.loan ? "Our own money" : overYears),
    line("Payback year", paybackInWords(plan), "Interest included", FORMATS.year),
    line("Fuel saved (t)", cash.total("fuelSaved"), overYears, "#,##0"),
    line("CO2 saved (t)", cash.total("co2Saved"), overYears, "#,##0"),
    line("Interest rate", cash.rate, "What our money costs", FORMATS.percent),
    line("Rate of return (IRR)", plan.irr ?? "–", plan.irr === null ? "There is no single one" : "A year", "0%"),
    line("Deepest debt", debt?.amount ?? 0, debt ? debtTime(debt) : "Never in debt"),
    // Its cell stays empty in a plan without it.
    cash.residualValue && line(VALUE_AFTER, cash.residualValue, `${part} of the NPV`),
    ...further,
  ];
}

function whoPays(request: PlanRequest, { orders, signed }: Approval): Line[] {
  const ifAny = (label: string, figure: number, note?: string): Line[] =>
    figure > 0 ? [line(label, figure, note)] : [];
  const byYear = request.years.flatMap(({ year, budget }) => {
    const [taken, committed] = [orders, signed].map((each) => budgetTaken(request, each, year));
    if (budget === undefined) return [];
    const beside = committed > 0 ? `; ${boardFigure(request, committed)} signed` : "";
    return ifAny(`From the ${year} budget`, taken, `Of ${boardFigure(request, budget)}${beside}`);
  });
  return [
    ...ifAny("Others pay", totalPart(orders, "grant", "chartererPart"), "Grants and charterers"),
    ...ifAny("Borrowed", totalPart(orders, "borrowed")),
    ...ifAny("On top", totalPart(orders, "lostHire", "extraDocking"), "Lost hire and dockings"),
    ...byYear,
    ...ifAny(
      "Annual costs",
      orders.reduce((sum, { retrofit }) => sum + retrofit.annualCost, 0),
      "Counted in the gain",
    ),
  ];
}

function thisYear(request: PlanRequest, { approval, ofRequest }: PanelParts): Line[] {
  const { orders, ships, signed, gain, irr, paybackYear } = approval;
  const committed =
    signed.length > 0
      ? [line("Already committed", totalPart(signed, "ownCost"), `To pay on ${counted(signed.length, "signed order")}`)]
      : [];
  const count = `${counted(orders.length, "order")} on ${counted(ships.length, "ship")}`;
  const strong = { bold: true, size: 12, color: COLOURS.navy };
  const price = totalPart(orders, "price");
  const asked = {
    ...(price > 0
      ? line("To approve", price, count)
      : line(
          "To approve",
          counted(orders.length, "order"),
          orders.length > 0 ? "Nothing to pay upfront" : "None is due",
          "General",
        )),
    look: strong,
  };
  if (orders.length === 0) return [asked, ...committed];
  const low = gain + ofRequest.atLowSavings;
  const hasRanges = orders.some(({ retrofit }) => retrofit.savingLow !== undefined);
  const payback = paybackYear === undefined ? "Never" : capitalised(yearName(paybackYear));
  return [
    asked,
    ...whoPays(request, approval),
    ...committed,
    { ...line("Expected gain (NPV)", gain, "Of these orders alone"), look: strong },
    ...(irr === null
      ? []
      : [line("Expected return (IRR)", irr, request.loan ? "A year, on our money" : "A year", "0%")]),
    line("Paid back in", payback, "Interest included", FORMATS.year),
    line(
      low < 0 ? "Downside, a loss" : "Downside gain",
      low,
      hasRanges ? "Every saving at its lowest" : `Every saving ${percent(SWING)} lower`,
    ),
  ];
}

export function addPanels(sheet: SheetBuilder, request: PlanRequest, plan: Plan, parts: PanelParts): void {
  const panels = [
    {
      ...LEFT,
      title: `The whole plan, ${yearSpan(plan.years)}`,
      lines: wholePlan(request, plan, parts.cash),
      isMain: false,
    },
    { ...RIGHT, title: "This year's request", lines: thisYear(request, parts), isMain: true },
  ];
  sheet.deepen(HEADING_ROW - 1, 30);
  sheet.style({ row: HEADING_ROW - 1, column: 0, rows: 1, columns: 1 }, { verticalAlign: "top" });
  for (const { column, columns, spans, title, lines, isMain } of panels) {
    const head = isMain
      ? { color: COLOURS.white, fill: COLOURS.navy }
      : { color: COLOURS.navy, lineBelow: COLOURS.navy };
    sheet.put(HEADING_ROW, column, columns, title, { bold: true, size: 12, ...head });
    const largest = Math.max(
      ...lines.map((each) => (each && !each.format ? Math.abs(Number(shownValue(each.figure))) : 0)),
    );
    lines.forEach((each, index) => {
      if (!each) return;
      const { label, figure, note, format, look } = each;
      const row = HEADING_ROW + 1 + index;
      const base = { lineBelow: COLOURS.line, ...(isMain && { fill: COLOURS.wash }) };
      const money = Number(shownValue(figure));
      const numberFormat = format ?? boardFormat(request, [money, ...(money === 0 ? [] : [largest])]);
      sheet.put(row, column, spans[0], label, { ...base, ...look });
      sheet.put(row, column + spans[0], spans[1], figure, {
        ...base,
        bold: isMain,
        ...look,
        align: "right",
        numberFormat,
      });
      sheet.put(row, column + spans[0] + spans[1], spans[2], note, { ...base, ...ASIDE, align: "right" });
    });
  }
}
