import { fittingsByShip, valueOfShip } from "../../audit/audit";
import { noFlows } from "../../audit/ship-year";
import { horizonOf } from "../../contract/changes";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { discounted } from "../../discounting";
import { cellAddress } from "../../sheets/grid";
import type { Formula, LayoutCell } from "../layout/layout";
import type { SheetBuilder } from "../layout/sheet-builder";
import { FORMATS, NOTE } from "../layout/theme";

const HEADINGS = {
  year: "Year",
  ownCost: "Your part of the prices",
  borrowed: "Borrowed",
  opening: "Debt at the start",
  interest: "Interest",
  early: "For ships that leave",
  repayment: "Repayments",
  debt: "Debt at the end",
  savings: "Savings",
  cover: "Cover",
} as const;
type Key = keyof typeof HEADINGS;

/**
 * Adds the loan's terms and its years, those after the plan too. `savings` has a formula for each of the plan's own.
 * Gives a link to each year's repayments.
 */
export function addLoan(sheet: SheetBuilder, request: PlanRequest, plan: Plan, savings: readonly string[]): Formula[] {
  const [{ share, rate, years: term }, sums] = [request.loan!, sumsOf(request)];
  const flows = Array.from({ length: horizonOf(request) }, noFlows);
  fittingsByShip(request, plan.installs).forEach((own, v) => valueOfShip(request, request.ships[v], own, flows));

  const addTerm = (label: string, value: LayoutCell, numberFormat: string): string => {
    const row = sheet.row([label, value]);
    sheet.style({ row, column: 1, rows: 1, columns: 1 }, { numberFormat, bold: true });
    return `$B$${row + 1}`;
  };
  const shareCell = addTerm("Loan share", share, FORMATS.percent);
  const rateCell = addTerm("Loan rate", rate, FORMATS.percent);
  const termCell = addTerm("Loan years", term, "0");
  const level =
    rate > 0
      ? { formula: `=${rateCell}/(1-1/(1+${rateCell})^${termCell})`, value: rate / (1 - discounted(1, rate, term)) }
      : { formula: `=1/${termCell}`, value: 1 / term };
  const levelCell = addTerm("Level payment", level, "0.00%");

  const since = (t: number): number => Math.max(0, t - term + 1);
  const early = flows.map(({ repayment }, t) => {
    const rest = repayment - level.value * flows.slice(since(t), t + 1).reduce((sum, each) => sum + each.borrowed, 0);
    return Math.abs(rest) < sums.least ? 0 : rest;
  });
  const keys = (Object.keys(HEADINGS) as Key[]).filter((key) => key !== "early" || early.some(Boolean));
  const first = sheet.nextRow + 1;
  const at = (key: Key, t: number): string => cellAddress(first + t, keys.indexOf(key));
  const shown = flows.slice(0, Math.max(plan.years.length, flows.findLastIndex(({ repayment }) => repayment > 0) + 1));
  const rows = shown.map(({ borrowed, repayment, debt, cash }, t): Record<Key, LayoutCell> => {
    const opening = borrowed + (t > 0 ? flows[t - 1].debt : 0);
    const due = `=${levelCell}*SUM(${at("borrowed", since(t))}:${at("borrowed", t)})`;
    const saved = cash + repayment;
    return {
      year: request.years[0].year + t,
      ownCost: borrowed / share,
      borrowed: { formula: `=${shareCell}*${at("ownCost", t)}`, value: borrowed },
      opening: { formula: `=${t > 0 ? `${at("debt", t - 1)}+` : ""}${at("borrowed", t)}`, value: opening },
      interest: { formula: `=${rateCell}*${at("opening", t)}`, value: rate * opening },
      early: early[t],
      repayment: { formula: due + (keys.includes("early") ? `+${at("early", t)}` : ""), value: repayment },
      debt: { formula: `=${at("opening", t)}+${at("interest", t)}-${at("repayment", t)}`, value: debt },
      savings: t < savings.length ? { formula: savings[t], value: saved } : saved,
      cover: repayment > 0 ? { formula: `=${at("savings", t)}/${at("repayment", t)}`, value: saved / repayment } : null,
    };
  });
  // What rounding leaves of a debt that is paid off shows as nothing.
  const visible = (0.5 / 10 ** sums.decimals).toFixed(sums.decimals + 1);
  const money = sums.format(`[>=${visible}]#,##0;[<=-${visible}]-#,##0;"–"`);
  sheet.table(
    keys.map((key) => ({
      heading: HEADINGS[key],
      format: key === "year" ? FORMATS.year : key === "cover" ? '0.0"×"' : money,
      align: key === "year" ? "left" : "right",
    })),
    rows.map((row) => keys.map((key) => row[key])),
  );
  const leaving = keys.includes("early")
    ? " A ship that leaves pays off what it owes, and makes no later payments."
    : "";
  sheet.paragraph(
    `Each year's borrowing is repaid in level payments, at the end of that year and of those that follow.${leaving} Cover is the savings, net of annual costs, over the repayments: under 1, other money must meet them.`,
    NOTE,
  );
  return shown.map(({ repayment }, t) => ({ formula: `=${at("repayment", t)}`, value: repayment }));
}
