import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import { sumsOf } from "../contract/sums";
import { counted, listed, whole, yearSpan } from "../words";
import { assumptionsOf } from "./assumptions";
import type { CashSheet } from "./cash-sheet";
import { presentValueAfter } from "./cash-table";
import { decisionInWords, inCurrency, paybackInWords, qualityInWords, VALUE_AFTER } from "./headlines";
import type { LayoutCell, SheetLayout } from "./layout";
import { caveatOf, defaultsOf, type Provenance, warningsOf } from "./provenance";
import { wearsOut } from "./renewals";
import { SheetBuilder } from "./sheet-builder";
import { axisFormat, COLOURS, FORMATS } from "./theme";

const MOST_WARNINGS = 50;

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

export function summarySheet(request: PlanRequest, plan: Plan, cash: CashSheet, provenance?: Provenance): SheetLayout {
  const [warnings, caveat] = [warningsOf(plan, provenance), caveatOf(provenance)];
  const sheet = new SheetBuilder(
    "Summary",
    [26, 21, 2, 54],
    decisionInWords(request, plan),
    `${counted(plan.ships.length, "ship")}, ${yearSpan(plan.years)}${inCurrency(request)}`,
  );
  const overYears = cash.residualValue ? "Over the plan's own years" : "Over all the years";
  const figures: [label: string, value: LayoutCell, note: string, format?: string][] = [
    ["Net present value (NPV)", cash.npv, "Savings less costs, in money at the plan's start"],
    [
      "Final balance",
      cash.finalBalance,
      cash.residualValue
        ? "The plan's own years, with interest to its end"
        : "The same, with interest to the plan's end",
    ],
    ["Investment", cash.total("spend"), investmentInWords(request)],
    ["Payback year", paybackInWords(plan), "From its end, the balance stays above zero", FORMATS.year],
    ["Fuel saved (t)", cash.total("fuelSaved"), overYears, "#,##0"],
    ["CO2 saved (t)", cash.total("co2Saved"), overYears, "#,##0"],
    ["Interest rate", cash.rate, "A year, on debt and savings alike", FORMATS.percent],
  ];
  if (cash.residualValue) {
    const note = `At the plan's end. It makes up ${sumsOf(request).text(presentValueAfter(request, plan))} of the NPV`;
    figures.push([VALUE_AFTER, cash.residualValue, note]);
  }
  figures.forEach(([label, value, note, numberFormat = sumsOf(request).format()], index) => {
    const row = sheet.row([label, value, null, note], {
      lineBelow: COLOURS.line,
      ...(index === 0 && { fill: COLOURS.wash }),
    });
    sheet.flow(row, 3);
    sheet.style(
      { row, column: 0, rows: 1, columns: 2 },
      index === 0 ? { bold: true, size: 12, color: COLOURS.navy } : {},
    );
    sheet.style({ row, column: 1, rows: 1, columns: 1 }, { bold: true, align: "right", numberFormat });
    sheet.style({ row, column: 3, rows: 1, columns: 1 }, { color: COLOURS.grey });
  });
  sheet.gap();
  sheet.paragraph(qualityInWords(request, plan));
  if (warnings.length > 0)
    sheet.paragraph(
      `${caveat ? `${caveat} ` : ""}Read the ${warnings.length === 1 ? "warning" : counted(warnings.length, "warning")} at the foot of this sheet.`,
      {
        fill: COLOURS.paleAmber,
      },
    );
  sheet.gap();

  const { data, columnOf } = cash;
  const spends = plan.years.some(({ spend }) => spend > 0);
  if (plan.installs.length > 0) {
    const numberFormat = axisFormat(plan.years.map(({ balance }) => balance));
    sheet.chart(
      {
        title: "Balance at each year's end",
        type: "column",
        data,
        numberFormat,
        series: [{ column: columnOf("balance"), color: COLOURS.blue }],
      },
      13,
    );
    const series = [
      ...(spends ? [{ column: columnOf("spend"), color: COLOURS.amber }] : []),
      { column: columnOf("cash"), color: COLOURS.teal },
      ...(request.years.every(({ budget }) => budget !== undefined)
        ? [{ column: columnOf("budget"), color: COLOURS.grey, line: true }]
        : []),
    ];
    const title = spends ? "Investment and net saving by year" : "Net saving by year";
    sheet.chart(
      {
        title,
        type: "column",
        data,
        series,
        numberFormat: axisFormat(plan.years.flatMap(({ spend, cash: saved }) => [spend, saved])),
      },
      13,
    );
  }

  sheet.heading("Assumptions");
  for (const assumption of [...assumptionsOf(request), ...defaultsOf(provenance)]) sheet.flow(sheet.row(assumption), 1);
  if (warnings.length > 0) {
    sheet.gap();
    sheet.heading("Warnings");
    for (const warning of warnings.slice(0, MOST_WARNINGS)) sheet.paragraph(warning);
    if (warnings.length > MOST_WARNINGS) sheet.paragraph(`And ${whole(warnings.length - MOST_WARNINGS)} more.`);
  }
  return sheet.done({ print: { landscape: false } });
}
