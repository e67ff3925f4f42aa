import { YEAR_LIMIT_KINDS } from "../../contract/limits";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { cellAddress } from "../../sheets/grid";
import { counted, yearSpan } from "../../words";
import { type CashColumn, cashColumns, closingRows, presentValueAfter, sumOf } from "../figures/cash-table";
import { moneyIsIn } from "../figures/headlines";
import type { Chart, Formula, LayoutCell, SheetLayout } from "../layout/layout";
import { SheetBuilder } from "../layout/sheet-builder";
import { COLOURS, FORMATS } from "../layout/theme";

const NAME = "Cash flow";
const SAVINGS: readonly CashColumn["key"][] = ["fuelSaving", "carbonSaving", "fuelEuSaving", "ciiSaving"];
const UNLESS_EMPTY: readonly CashColumn["key"][] = ["carbonSaving", "fuelEuSaving", "ciiSaving", ...YEAR_LIMIT_KINDS];
const NOT_MONEY: readonly CashColumn["key"][] = ["yardVisits", "yardSlots", "fuelSaved", "co2Saved", "co2", "co2Cap"];

/** The sheet, and what the summary needs to point into it. */
export interface CashSheet {
  readonly layout: SheetLayout;
  readonly data: Chart["data"];
  /** -1 for a column that this plan does not need. */
  readonly columnOf: (key: CashColumn["key"]) => number;
  readonly total: (key: CashColumn["key"]) => Formula;
  readonly npv: Formula;
  readonly finalBalance: Formula;
  /** Absent where no year after the plan counts. */
  readonly residualValue?: Formula;
  readonly rate: Formula;
}

/** Money by year. Net savings, balances, present values and totals are formulas that an auditor can trace. */
export function cashSheet(request: PlanRequest, plan: Plan): CashSheet {
  const columns = cashColumns(request, plan).filter(
    ({ key, values }) =>
      !UNLESS_EMPTY.includes(key) || values.some((value) => value || (value === 0 && !SAVINGS.includes(key))),
  );
  const columnOf = (key: CashColumn["key"]): number => columns.findIndex((column) => column.key === key);
  const { tailYears } = request;
  const below: Partial<Record<CashColumn["key"], number>> = {
    balance: plan.residualValue,
    presentValue: plan.npv,
  };
  const sums = sumsOf(request);
  const formatOf = (key: CashColumn["key"]): string => {
    const format = YEAR_LIMIT_KINDS.some((limit) => limit === key) ? "#,##0" : FORMATS.whole;
    return NOT_MONEY.includes(key) ? format : sums.format(format);
  };
  const closingWidth = (key: CashColumn["key"]): number => sums.text(below[key] ?? 0).length + 2;
  // Headings wrap, so that the page is narrow enough to print at a size that can be read.
  const widths = columns.map((column) =>
    column.key === "year"
      ? tailYears
        ? 19
        : 12
      : Math.max(...column.heading.split(" ").map((word) => word.length + 1.5), closingWidth(column.key)),
  );
  const sheet = new SheetBuilder(
    NAME,
    widths,
    "Cash flow by year",
    `${yearSpan(plan.years)}. Investment is paid at the start of a year, and savings come at its end.${moneyIsIn(request)}`,
  );
  const rateRow = sheet.row(["Interest rate", request.interestRate]);
  sheet.style({ row: rateRow, column: 1, rows: 1, columns: 1 }, { numberFormat: FORMATS.percent, bold: true });
  const rate = `$B$${rateRow + 1}`;

  const [first, count] = [sheet.nextRow + 1, plan.years.length];
  const at = (key: CashColumn["key"], t: number): string => cellAddress(first + t, columnOf(key));
  const formulaFor = (key: CashColumn["key"], t: number): string | undefined => {
    const wait = `${at("year", t)}-$A$${first + 1}`;
    if (key === "cash")
      return `=${SAVINGS.filter((each) => columnOf(each) >= 0)
        .map((each) => at(each, t))
        .join("+")}-${at("annualCost", t)}`;
    if (key === "balance")
      return `=(${t > 0 ? at("balance", t - 1) : 0}-${at("spend", t)})*(1+${rate})+${at("cash", t)}`;
    return key === "presentValue"
      ? `=${at("cash", t)}/(1+${rate})^(${wait}+1)-${at("spend", t)}/(1+${rate})^(${wait})`
      : undefined;
  };
  const cellFor = ({ key, values }: CashColumn, t: number): LayoutCell => {
    const formula = formulaFor(key, t);
    return formula ? { formula, value: values[t] ?? 0 } : values[t];
  };
  const { headingRow } = sheet.table(
    columns.map(({ key, heading }) =>
      key === "year" ? { heading, format: FORMATS.year, align: "left" as const } : { heading, format: formatOf(key) },
    ),
    plan.years.map((_, t) => columns.map((column) => cellFor(column, t))),
    columns.map((column) =>
      column.addsUp
        ? { formula: `=SUM(${at(column.key, 0)}:${at(column.key, count - 1)})`, value: sumOf(column) }
        : column.key === "year"
          ? "Total"
          : null,
    ),
  );

  if (tailYears) {
    const discounted = `=${at("balance", count + 1)}/(1+${rate})^(${at("year", count - 1)}-$A$${first + 1}+1)`;
    const closing = closingRows<LayoutCell>(
      plan.residualValue,
      { formula: discounted, value: presentValueAfter(request, plan) },
      { formula: `=${at("presentValue", count)}+${at("presentValue", count + 1)}`, value: plan.npv },
    );
    closing.forEach((cells, index) =>
      sheet.row(
        columns.map(({ key }) => cells[key] ?? null),
        {
          numberFormat: sums.format(FORMATS.whole),
          lineBelow: COLOURS.line,
          ...(index > 0 && { bold: true, fill: COLOURS.wash }),
        },
      ),
    );
  }

  const binding = plan.binding.map(({ year, limit }) => ({
    row: first + year - plan.years[0].year,
    column: columnOf(limit === "minBalance" ? "balance" : limit),
  }));
  for (const cell of binding) sheet.style({ ...cell, rows: 1, columns: 1 }, { fill: COLOURS.paleAmber });
  const balances = { row: first, column: columnOf("balance"), rows: count, columns: 1 };
  sheet.style(balances, { numberFormat: sums.format('#,##0;[Red]-#,##0;"–"') });
  sheet.gap();
  const notes = [
    `The present values add up to the NPV.${binding.length > 0 ? " A shaded limit holds the plan back: the Limits sheet says why." : ""}`,
    ...(columnOf("ciiSaving") >= 0 ? ["Net saving includes Saved on CII, in the last column."] : []),
    ...(tailYears
      ? [
          `The value after the plan is the net saving of ${counted(tailYears, "more year")}, discounted to the plan's end.`,
        ]
      : []),
  ];
  for (const note of notes) sheet.row([note], { color: COLOURS.grey, italic: true });

  const link = (address: string, value: number): Formula => ({ formula: `='${NAME}'!${address}`, value });
  const total = (key: CashColumn["key"]): Formula => link(at(key, count), sumOf(columns[columnOf(key)]));
  return {
    layout: sheet.done({
      freeze: { rows: headingRow + 1, columns: 1 },
      print: { landscape: true, repeatRow: headingRow },
    }),
    data: { sheet: NAME, headingRow, rows: count, categoryColumn: 0 },
    columnOf,
    total,
    npv: tailYears ? link(at("presentValue", count + 2), plan.npv) : total("presentValue"),
    residualValue: tailYears ? link(at("balance", count + 1), plan.residualValue) : undefined,
    finalBalance: link(at("balance", count - 1), plan.finalBalance),
    rate: link(rate, request.interestRate),
  };
}
