import { hasPlan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { VALUE_AFTER, inCurrency, qualityInWords } from "../../report/figures/headlines";
import {
  byDevice,
  countHeadings,
  countsOf,
  markRenewals,
  RENEWAL,
  wearsOut,
  yearsCell,
} from "../../report/figures/renewals";
import type { Report } from "../../report/report";
import { SheetBuilder } from "../../report/layout/sheet-builder";
import { axisFormat, COLOURS, FORMATS } from "../../report/layout/theme";
import { counted, percent, whole } from "../../words";
import { programmeInWords } from "../on-board";
import { addWarnings } from "../sheet-parts";
import type { CheckResult, CheckStudy } from "./schema";

const MOST_BREACHES = 100;
const CHART_ROWS = 13;

/** A plan within this share of the best is called the best, wherever it is shown. */
const AS_GOOD = 1e-6;

export function checkInWords({ request }: CheckStudy, { npv, breaches, shortfall }: CheckResult): string {
  const { least, text } = sumsOf(request);
  if (breaches.length > 0) return `Your plan breaks ${counted(breaches.length, "rule")}`;
  if (shortfall === null || shortfall < least) return "No better plan than yours was found";
  return shortfall <= AS_GOOD * Math.abs(npv)
    ? "Your plan is as good as the best, to a millionth"
    : `Your plan keeps every rule, and gains ${text(shortfall)} less than the best`;
}

export function bestPlanNotes({ request }: CheckStudy, { npv, best }: CheckResult): string[] {
  if (!hasPlan(best)) return ["No plan was found that keeps every rule.", ...best.warnings];
  return [
    best.status === "optimal"
      ? "It is proven that no plan within the rules gains more than the best plan."
      : `About the best plan: ${qualityInWords(request, best)}`,
    ...programmeInWords(request, npv, "with your plan"),
  ];
}

/** A row for each device that the plans fit in different years: ship, technology, own years, best years. */
export function differences({ request, installs }: CheckStudy, { best }: CheckResult): (string | number)[][] {
  const rows = new Map<string, (string | number)[]>();
  [installs, best.installs].forEach((plan, side) => {
    for (const [key, fittings] of byDevice(markRenewals(request, plan))) {
      rows.set(key, rows.get(key) ?? [fittings[0].ship, fittings[0].technology, "Left out", "Left out"]);
      rows.get(key)![2 + side] = yearsCell(fittings);
    }
  });
  return hasPlan(best) ? [...rows.values()].filter(([, , mine, theirs]) => mine !== theirs) : [];
}

type Comparison = [label: string, own: number, best: number | null, isCount?: boolean];

/** What is compared after the NPV. */
export function comparisons({ request, installs }: CheckStudy, result: CheckResult): Comparison[] {
  const { finalBalance, residualValue, best } = result;
  const [own, theirs] = [installs, best.installs].map((plan) => countsOf(request, plan));
  return [
    ["Final balance", finalBalance, best.finalBalance],
    ...countHeadings(request).map((label, i): Comparison => [label, own[i], hasPlan(best) ? theirs[i] : null, true]),
    ...((request.tailYears ?? 0) > 0 || request.loan
      ? [[VALUE_AFTER, residualValue, best.residualValue] satisfies Comparison]
      : []),
  ];
}

export function checkReport(study: CheckStudy, result: CheckResult): Report {
  const { request } = study;
  const { npv, years, breaches, best } = result;
  const sheet = new SheetBuilder(
    "Check",
    [30, 26, 26, 26],
    checkInWords(study, result),
    `Your plan beside the best, at ${percent(request.interestRate)} interest${inCurrency(request)}`,
  );
  const amounts = (...headings: string[]): { heading: string; format: string }[] =>
    headings.map((heading) => ({ heading, format: sumsOf(request).format(FORMATS.whole) }));
  const beside = (label: string, own: number, other: number | null): (string | number | null)[] => [
    label,
    own,
    other ?? "–",
    other === null ? "–" : own - other,
  ];
  const compared: Comparison[] = [["Net present value (NPV)", npv, best.npv], ...comparisons(study, result)];
  const { headingRow } = sheet.table(
    [{ heading: "" }, ...amounts("Your plan", "Best plan", "Difference")],
    compared.map(([label, own, other]) => beside(label, own, other)),
  );
  compared.forEach(([, , , isCount], index) => {
    if (isCount)
      sheet.style({ row: headingRow + 1 + index, column: 1, rows: 1, columns: 3 }, { numberFormat: FORMATS.whole });
  });
  sheet.gap();
  for (const text of bestPlanNotes(study, result)) sheet.paragraph(text);
  addWarnings(sheet, result.warnings);
  sheet.gap();
  if (breaches.length > 0) {
    sheet.heading("Rules that your plan breaks");
    for (const breach of breaches.slice(0, MOST_BREACHES))
      sheet.paragraph(breach, { fill: COLOURS.paleAmber, lineBelow: COLOURS.white });
    if (breaches.length > MOST_BREACHES) sheet.paragraph(`And ${whole(breaches.length - MOST_BREACHES)} more.`);
    sheet.gap();
  }
  const changes = differences(study, result);
  if (changes.length > 0) {
    sheet.heading(`Where the plans differ${wearsOut(request) ? ` (${RENEWAL} is a renewal)` : ""}`);
    sheet.table(
      [
        { heading: "Ship" },
        { heading: "Technology" },
        ...["Your plan", "Best plan"].map((heading) => ({ heading, format: FORMATS.year, wrap: wearsOut(request) })),
      ],
      changes,
    );
    sheet.gap();
  }
  const data = { sheet: sheet.name, headingRow: sheet.nextRow + CHART_ROWS + 1, rows: years.length, categoryColumn: 0 };
  const series = [{ column: 1, color: COLOURS.amber }, ...(hasPlan(best) ? [{ column: 2, color: COLOURS.blue }] : [])];
  const numberFormat = axisFormat([...years, ...best.years].map(({ balance }) => balance));
  sheet.chart({ title: "Balance at each year's end", type: "line", data, series, numberFormat }, CHART_ROWS);
  sheet.table(
    [{ heading: "Year", format: FORMATS.year, align: "left" }, ...amounts("Your plan", "Best plan", "Difference")],
    years.map(({ year, balance }, t) => [year, ...beside("", balance, best.years[t]?.balance ?? null).slice(1)]),
  );
  return { kind: "check", sheets: [sheet.done({ print: { landscape: false } })] };
}
