import { isLimit, YEAR_LIMIT_KINDS } from "../../contract/limits";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { discounted } from "../../discounting";
import { cellAddress } from "../../sheets/grid";
import { counted, yearSpan } from "../../words";
import {
  type CashColumn,
  cashColumns,
  closingRows,
  hasValueAfter,
  presentValueAfter,
  sumOf,
} from "../figures/cash-table";
import { inCurrency, moneyIsIn } from "../figures/headlines";
import type { Chart, Formula, LayoutCell, SheetLayout } from "../layout/layout";
import { SheetBuilder, type TableColumn } from "../layout/sheet-builder";
import { axisFormat, COLOURS, FORMATS, NOTE } from "../layout/theme";
import { addLoan } from "./loan-table";

/** The sheet has one column more than the spill: the present values so far. */
type Key = CashColumn["key"] | "soFar";
type Column = Omit<CashColumn, "key"> & { readonly key: Key };

const NAME = "Cash flow";
/** With more on one page, the sheet would print too small. */
const COLUMNS_A_PAGE = 13;
const SAVINGS: readonly Key[] = ["fuelSaving", "carbonSaving", "fuelEuSaving", "ciiSaving"];
const UNLESS_EMPTY: readonly Key[] = ["carbonSaving", "fuelEuSaving", "ciiSaving", ...YEAR_LIMIT_KINDS];
const NOT_MONEY: readonly Key[] = ["yardVisits", "yardSlots", "fuelSaved", "co2Saved", "co2", "co2Cap"];
/** Planners' formulas point into this table, so a column that a plan has always had keeps its place. */
// prettier-ignore
const ORDER: readonly Key[] = [
  "year", "spend", "fuelSaving", "carbonSaving", "fuelEuSaving", "annualCost", "repayment", "cash", "balance",
  "presentValue", "budget", "lostHire", ...NOT_MONEY, "ciiSaving",
];

/** The sheet, and what the summary needs to point into it. */
export interface CashSheet {
  readonly layout: SheetLayout;
  readonly balanceChart: Omit<Chart, "area">;
  readonly total: (key: Key) => Formula;
  readonly npv: Formula;
  readonly finalBalance: Formula;
  /** Absent where nothing after the plan counts. */
  readonly residualValue?: Formula;
  readonly rate: Formula;
}

function valueAfterInWords({ tailYears, loan }: PlanRequest): string {
  if (!tailYears) return "The value after the plan is what is then still owed on the loan.";
  const owed = loan ? " less what is then still owed," : "";
  return `The value after the plan is the net saving of ${counted(tailYears, "more year")},${owed} discounted to the plan's end.`;
}

/** Headings wrap, so that the page is narrow enough to print at a size that can be read. */
function widthsOf(request: PlanRequest, plan: Plan, columns: readonly Column[]): number[] {
  const below: Partial<Record<Key, number>> = { balance: plan.residualValue, presentValue: plan.npv };
  const figures = columns.slice(1).map(({ key }) => Math.max(11.5, sumsOf(request).text(below[key] ?? 0).length + 2));
  return [hasValueAfter(request, plan) ? 19 : 14, ...figures];
}

function tableColumn(request: PlanRequest, { key, heading }: Pick<Column, "key" | "heading">): TableColumn {
  if (key === "year") return { heading, format: FORMATS.year, align: "left" };
  const format = key === "balance" ? '#,##0;[Red]-#,##0;"–"' : isLimit(key) ? "#,##0" : FORMATS.whole;
  return { heading, format: NOT_MONEY.includes(key) ? format : sumsOf(request).format(format) };
}

/** The address of a column's cell, `t` rows below its heading. */
type At = (key: Key, t: number) => string;

function formulaFor(key: Key, t: number, at: At, has: (key: Key) => boolean, rate: string): string | undefined {
  const terms = (keys: readonly Key[], sign: string): string =>
    keys
      .filter(has)
      .map((each) => at(each, t))
      .join(sign);
  const wait = `${at("year", t)}-${at("year", 0).replace("A", "$$A$$")}`;
  if (key === "cash") return `=${terms(SAVINGS, "+")}-${terms(["annualCost", "repayment"], "-")}`;
  if (key === "soFar") return `=SUM(${at("presentValue", 0)}:${at("presentValue", t)})`;
  if (key === "balance") return `=(${t > 0 ? at("balance", t - 1) : 0}-${at("spend", t)})*(1+${rate})+${at("cash", t)}`;
  return key === "presentValue"
    ? `=${at("cash", t)}/(1+${rate})^(${wait}+1)-${at("spend", t)}/(1+${rate})^(${wait})`
    : undefined;
}

/** Adds a table by year, with its totals, and shades the limits that bind. */
function addYears(sheet: SheetBuilder, request: PlanRequest, plan: Plan, columns: readonly Column[], rate: string): At {
  const [first, count] = [sheet.nextRow + 1, plan.years.length];
  const columnOf = (key: Key): number => columns.findIndex((column) => column.key === key);
  const has = (key: Key): boolean => columnOf(key) >= 0;
  const at: At = (key, t) => cellAddress(first + t, columnOf(key));
  sheet.table(
    columns.map((column) => tableColumn(request, column)),
    plan.years.map((_, t) =>
      columns.map(({ key, values }) => {
        const formula = formulaFor(key, t, at, has, rate);
        return formula ? { formula, value: values[t] ?? 0 } : values[t];
      }),
    ),
    columns.map((column) => {
      if (!column.addsUp) return column.key === "year" ? "Total" : null;
      return { formula: `=SUM(${at(column.key, 0)}:${at(column.key, count - 1)})`, value: sumOf(column) };
    }),
  );
  for (const { year, limit } of plan.binding) {
    const [row, column] = [first + year - plan.years[0].year, columnOf(limit === "minBalance" ? "balance" : limit)];
    if (column >= 0) sheet.style({ row, column, rows: 1, columns: 1 }, { fill: COLOURS.paleAmber });
  }
  return at;
}

function addClosing(
  sheet: SheetBuilder,
  request: PlanRequest,
  plan: Plan,
  keys: readonly Key[],
  at: At,
  rate: string,
): void {
  const count = plan.years.length;
  const formula = `=${at("balance", count + 1)}/(1+${rate})^(${at("year", count - 1)}-${at("year", 0)}+1)`;
  const closing = closingRows<LayoutCell>(
    plan.residualValue,
    { formula, value: presentValueAfter(request, plan) },
    { formula: `=${at("presentValue", count)}+${at("presentValue", count + 1)}`, value: plan.npv },
  );
  const look = { numberFormat: sumsOf(request).format(FORMATS.whole), lineBelow: COLOURS.line };
  closing.forEach((cells, index) =>
    sheet.row(
      keys.map((key) => (key === "soFar" ? null : (cells[key] ?? null))),
      index > 0 ? { ...look, bold: true, fill: COLOURS.wash } : look,
    ),
  );
}

/** Money by year. Net savings, balances, present values and totals are formulas that an auditor can trace. */
export function cashSheet(request: PlanRequest, plan: Plan): CashSheet {
  const all = cashColumns(request, plan).filter(
    ({ key, values }) =>
      !UNLESS_EMPTY.includes(key) || values.some((value) => value || (value === 0 && !SAVINGS.includes(key))),
  );
  const pick = (keys: readonly Key[]): Column[] => keys.flatMap((key) => all.filter((each) => each.key === key));
  const soFar = plan.years.map(({ balance }, t) => discounted(balance, request.interestRate, t + 1));
  const columns = [
    ...pick(ORDER),
    { key: "soFar", heading: "Balance, discounted", values: soFar, addsUp: false } as const,
  ];
  const keys = columns.map(({ key }) => key);
  const [closes, count] = [hasValueAfter(request, plan), plan.years.length];
  const sheet = new SheetBuilder(
    NAME,
    widthsOf(request, plan, columns),
    "Cash flow by year",
    `${yearSpan(plan.years)}. Investment is paid at the start of a year, and savings come at its end.${moneyIsIn(request)}`,
  );
  const rateRow = sheet.row(["Interest rate", request.interestRate]);
  sheet.style({ row: rateRow, column: 1, rows: 1, columns: 1 }, { numberFormat: FORMATS.percent, bold: true });
  const [rate, headingRow] = [`$B$${rateRow + 1}`, sheet.nextRow];
  const at = addYears(sheet, request, plan, columns, rate);
  if (closes) addClosing(sheet, request, plan, keys, at, rate);
  const notes = [
    "The present values add up to the NPV.",
    plan.binding.length > 0 && "A shaded limit holds the plan back: the Limits sheet says why.",
    keys.includes("ciiSaving") && "Net saving includes Saved on CII, further right.",
    keys.includes("repayment") && "Investment is your own money, without what is borrowed.",
    keys.includes("lostHire") && "A budget holds the investment less its lost hire.",
    closes && valueAfterInWords(request),
    keys.length > COLUMNS_A_PAGE && `The columns after ${columns[COLUMNS_A_PAGE - 1].heading} are not printed.`,
  ];
  sheet.paragraph(notes.filter(Boolean).join(" "), NOTE);

  if (keys.includes("repayment")) {
    sheet.section("The loan");
    const savings = plan.years.map((_, t) => `=${at("cash", t)}+${at("repayment", t)}`);
    const repayments = addLoan(sheet, request, plan, savings).slice(0, count);
    repayments.forEach((repayment, t) => sheet.put(headingRow + 1 + t, keys.indexOf("repayment"), 1, repayment));
  }

  const link = (address: string, value: number): Formula => ({ formula: `='${NAME}'!${address}`, value });
  const total = (key: Key): Formula => link(at(key, count), sumOf(pick([key])[0]));
  const area = { row: 0, column: 0, rows: sheet.nextRow, columns: Math.min(keys.length, COLUMNS_A_PAGE) };
  const print = { landscape: true, area };
  return {
    // Frozen, the first table's headings would stand over the loan's.
    layout: sheet.done(
      keys.includes("repayment")
        ? { print }
        : { freeze: { rows: headingRow + 1, columns: 1 }, print: { ...print, repeatRow: headingRow } },
    ),
    // With interest on it, the last years' balance would flatten the years of debt.
    balanceChart: {
      title: `Balance, discounted${inCurrency(request)}`,
      type: "column",
      data: { sheet: NAME, headingRow, rows: count, categoryColumn: 0 },
      series: [{ column: keys.indexOf("soFar"), color: COLOURS.blue }],
      numberFormat: axisFormat(soFar),
    },
    total,
    npv: closes ? link(at("presentValue", count + 2), plan.npv) : total("presentValue"),
    residualValue: closes ? link(at("balance", count + 1), plan.residualValue) : undefined,
    finalBalance: link(at("balance", count - 1), plan.finalBalance),
    rate: link(rate, request.interestRate),
  };
}
