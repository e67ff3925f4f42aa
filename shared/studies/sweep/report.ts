import { parameter } from "../../contract/parameters";
import { sumsOf } from "../../contract/sums";
import { gapInWords, moneyIsIn } from "../../report/figures/headlines";
import { type Chart, type LayoutCell, type Spill, spillOf } from "../../report/layout/layout";
import { wearsOut } from "../../report/figures/renewals";
import type { Report } from "../../report/report";
import { SheetBuilder, type TableColumn } from "../../report/layout/sheet-builder";
import { axisFormat, COLOURS, FORMATS, NOTE } from "../../report/layout/theme";
import { counted, figure, percent, whole, yearName } from "../../words";
import { hasHistory } from "../on-board";
import { addWarnings } from "../sheet-parts";
import { inputNotes } from "./input-notes";
import { holdsPlan, type SweepPoint, type SweepResult, type SweepStudy, widestGap } from "./schema";

type Variation = SweepStudy["vary"][number];

export const NO_PLAN = "No plan";
const LINE_COLOURS = [COLOURS.navy, COLOURS.blue, COLOURS.teal, COLOURS.amber, COLOURS.red, COLOURS.grey];

/** "Saving", or "Saving of Rotor sails". */
export const inputLabel = ({ parameter: name, technology }: Pick<Variation, "parameter" | "technology">): string =>
  parameter(name).label + (technology === undefined ? "" : ` ${name === "grant" ? "for" : "of"} ${technology}`);

export function variationLabel(variation: Variation): string {
  const { scale, fromYear } = variation;
  return `${inputLabel(variation)}${fromYear ? ` from ${yearName(fromYear)}` : ""}${scale ? " (100% is yours)" : ""}`;
}

const inSentence = (variation: Variation): string =>
  inputLabel(variation).replace(/^[A-Z](?=[a-z]+\b)/, (first) => first.toLowerCase());

function formatOf({ parameter: name, scale, values }: Variation): string {
  if (scale || parameter(name).range.fraction)
    return values.every((value) => Number.isInteger(Number((value * 100).toFixed(9)))) ? "0%" : FORMATS.percent;
  if (values.every(Number.isInteger)) return "#,##0";
  return values.some((value) => value !== 0 && Math.abs(value) < 10) ? "#,##0.00######" : FORMATS.cents;
}

/** A point counts its fittings all alike. */
export const installsHeading = (request: SweepStudy["request"]): string =>
  wearsOut(request) ? "Installs and renewals" : "Installs";

export const figureOf = ({ status, npv }: SweepPoint): number | string =>
  npv ?? (status === "infeasible" ? NO_PLAN : "Not found");

export const PROGRAMME = "Whole programme";
export const programmeAt = ({ npv, onBoardNpv = 0 }: SweepPoint): number | null =>
  npv === null ? null : npv + onBoardNpv;

export function certaintyInWords(points: readonly SweepPoint[]): string {
  if (points[0].breachCount !== undefined) {
    const broken = points.filter(({ breachCount }) => breachCount).length;
    const breaches =
      broken > 0
        ? `It breaks a rule at ${whole(broken)} of ${counted(points.length, "point")}.`
        : "It keeps every rule.";
    return `The plan is held fixed, so a loss is not planned away. ${breaches}`;
  }
  const proof = points.every(({ status }) => status !== "feasible")
    ? "and is proven the best possible"
    : `and is within ${gapInWords(widestGap(points))} of the best possible`;
  return `Each figure comes from a fresh plan, ${proof}.`;
}

/** One row for each point, for any number of parameters. */
function listOf(
  study: SweepStudy,
  { points }: SweepResult,
): { columns: TableColumn[]; rows: (string | number | null)[][] } {
  const { request, vary } = study;
  const hasPast = hasHistory(request);
  const amounts = ["NPV", "Final balance", installsHeading(request), "CO2 emitted (t)"].map((heading, index) => ({
    heading,
    format: index < 2 ? sumsOf(request).format() : "#,##0",
  }));
  return {
    columns: [
      ...vary.map((each) => ({ heading: variationLabel(each), format: formatOf(each) })),
      ...amounts,
      holdsPlan(study) ? { heading: "Rules broken", format: "0" } : { heading: "Gap to the best", format: "0.00%" },
      ...(hasPast ? [{ heading: PROGRAMME, format: sumsOf(request).format() }] : []),
    ],
    rows: points.map((point) => [
      ...point.values,
      figureOf(point),
      point.finalBalance,
      point.installCount,
      point.co2,
      point.breachCount ?? point.gap,
      ...(hasPast ? [programmeAt(point)] : []),
    ]),
  };
}

/** The NPV, with the first parameter down the side and the second across the top. */
function gridOf({ vary: [down, across] }: SweepStudy, { points }: SweepResult): (string | number)[][] {
  const width = across.values.length;
  return down.values.map((value, row) => [value, ...points.slice(row * width, (row + 1) * width).map(figureOf)]);
}

export function sweepSpill(study: SweepStudy, result: SweepResult): Spill {
  const [down, across] = study.vary;
  if (study.vary.length === 2)
    return spillOf([[`${inputLabel(down)} \\ ${inputLabel(across)}`, ...across.values], ...gridOf(study, result)]);
  const { columns, rows } = listOf(study, result);
  return spillOf([columns.map(({ heading }) => heading), ...rows]);
}

const CHART_ROWS = 15;

/** A line's axis need not start at 0, so its labels must tell apart figures that lie close together. */
function lineFormat(values: readonly number[]): string {
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0]));
  return axisFormat(high > low ? [high - low] : values);
}

/** A one-way sweep's chart, over the points that have a plan. `drawn` is the column to draw. */
function oneWayChart(
  variation: Variation,
  planned: readonly SweepPoint[],
  drawn: "npv" | "finalBalance",
  table: { readonly sheet: string; readonly headingRow: number },
): Omit<Chart, "area"> {
  const [column, name] = drawn === "npv" ? [1, "NPV"] : [2, "Final balance"];
  const isFrontier = variation.parameter === "co2Cap";
  return {
    type: isFrontier ? "scatter" : "line",
    title: isFrontier ? "NPV against emissions" : `${name} by ${inSentence(variation)}`,
    categoryTitle: isFrontier ? "CO2 emitted over all the years (t)" : variationLabel(variation),
    series: [{ column, color: COLOURS.blue }],
    numberFormat: lineFormat(planned.map((point) => point[drawn] ?? 0)),
    data: { ...table, rows: planned.length, categoryColumn: isFrontier ? 4 : 0 },
  };
}

function addOneWay(sheet: SheetBuilder, study: SweepStudy, result: SweepResult): void {
  const [variation] = study.vary;
  const { columns, rows } = listOf(study, result);
  const planned = result.points.filter(({ npv }) => npv !== null);
  const isOneDot = variation.parameter === "co2Cap" && new Set(planned.map(({ co2 }) => co2)).size === 1;
  if (planned.length > 1 && isOneDot) {
    sheet.paragraph("Every cap that was met gives the same emissions, so there is no curve to draw.");
    sheet.gap();
  } else if (planned.length > 1) {
    const table = { sheet: sheet.name, headingRow: sheet.nextRow + CHART_ROWS + 1 };
    sheet.chart(oneWayChart(variation, planned, "npv", table), CHART_ROWS);
  }
  // Points with no plan go last, outside the chart's rows.
  sheet.table(columns, [
    ...rows.filter((row) => typeof row[1] === "number"),
    ...rows.filter((row) => typeof row[1] !== "number"),
  ]);
}

function addNotes(sheet: SheetBuilder, { request, vary }: SweepStudy, { points, warnings }: SweepResult): void {
  addNoPlanNote(sheet, points);
  for (const note of inputNotes(request, vary)) sheet.paragraph(note, NOTE);
  addWarnings(sheet, warnings);
}

/** Says what the words in place of a figure mean, where there are any. */
export function addNoPlanNote(sheet: SheetBuilder, points: readonly SweepPoint[]): void {
  const notes = [
    points.some(({ status, npv }) => status === "infeasible" && npv === null) &&
      `"${NO_PLAN}" means that none keeps every limit and rule.`,
    points.some(({ status }) => status === "unknown") && '"Not found" means that the search ended without one.',
  ].filter(Boolean);
  if (notes.length === 0) return;
  sheet.gap();
  sheet.paragraph(notes.join(" "), { color: COLOURS.grey, italic: true });
}

function gridSheet(study: SweepStudy, result: SweepResult, subtitle: string): SheetBuilder {
  const [down, across] = study.vary;
  const widths = [27, ...Array.from({ length: Math.max(across.values.length, 5) }, () => 15)];
  const sheet = new SheetBuilder("Sweep", widths, `NPV by ${inSentence(down)} and ${inSentence(across)}`, subtitle);
  const show = (value: number): string =>
    across.scale || parameter(across.parameter).range.fraction ? percent(value) : figure(value);
  // At most six lines, evenly spread, keep the chart readable.
  const count = Math.min(across.values.length, LINE_COLOURS.length);
  const series = Array.from({ length: count }, (_, i) => ({
    column: 1 + Math.round((i * (across.values.length - 1)) / Math.max(1, count - 1)),
    color: LINE_COLOURS[i],
  }));
  const blanks = result.points.some(({ npv }) => npv === null) ? " A blank has no plan." : "";
  sheet.paragraph(
    `Down the side: ${variationLabel(down)}. Across the top, and in the chart's key: ${variationLabel(across)}.${blanks}`,
    { italic: true, color: COLOURS.grey },
  );
  const numberFormat = lineFormat(result.points.flatMap(({ npv }) => npv ?? []));
  if (down.values.length > 1) {
    const data = {
      sheet: sheet.name,
      headingRow: sheet.nextRow + CHART_ROWS + 1,
      rows: down.values.length,
      categoryColumn: 0,
    };
    sheet.chart(
      { type: "line", title: "NPV", categoryTitle: variationLabel(down), series, numberFormat, data },
      CHART_ROWS,
      6,
    );
  }
  const rows = gridOf(study, result).map((row) =>
    row.map((cell): LayoutCell => (typeof cell === "number" ? cell : null)),
  );
  sheet.table(
    [
      { heading: variationLabel(down), format: formatOf(down), align: "left" },
      ...across.values.map((value) => ({ heading: show(value), format: sumsOf(study.request).format() })),
    ],
    rows,
  );
  addNotes(sheet, study, result);
  return sheet;
}

const widthsFor = (study: SweepStudy): number[] => [
  ...study.vary.map(() => 27),
  17,
  17,
  wearsOut(study.request) ? 13 : 10,
  17,
  16,
  ...(hasHistory(study.request) ? [18] : []),
];

export function sweepReport(study: SweepStudy, result: SweepResult): Report {
  const rate = study.vary.some((each) => each.parameter === "interestRate")
    ? ""
    : ` Interest is ${percent(study.request.interestRate)}.`;
  const subtitle = certaintyInWords(result.points) + rate + moneyIsIn(study.request);
  const isOneWay = study.vary.length === 1;
  const title = isOneWay ? `What if the ${inSentence(study.vary[0])} changes?` : "Every point of the sweep";
  const list = new SheetBuilder(study.vary.length === 2 ? "Sweep points" : "Sweep", widthsFor(study), title, subtitle);
  if (isOneWay) addOneWay(list, study, result);
  else list.table(listOf(study, result).columns, listOf(study, result).rows);
  addNotes(list, study, result);
  const grid = study.vary.length === 2 ? [gridSheet(study, result, subtitle).done({ print: { landscape: true } })] : [];
  return { kind: "sweep", sheets: [...grid, list.done({ print: { landscape: false } })] };
}

/** The paper's figures 1 to 5, which draw the final balance. */
export function paperFiguresReport(studies: readonly SweepStudy[], results: readonly SweepResult[]): Report {
  const base = "10 ships, 20 years, 1,000 a tonne, 5,000 t, 15% saved, 500,000 a year, 4.5% interest";
  // Each chart stands beside its table, so that all five print on one page.
  const widths = [15, 14, 16, 10, 19, 18, 2, 62];
  const sheet = new SheetBuilder("Paper figures", widths, "The paper's five sensitivity analyses", base);
  const charts = studies.map((study, index): Chart => {
    sheet.heading(`Figure ${index + 1}: ${variationLabel(study.vary[0])}`);
    const { columns, rows } = listOf(study, results[index]);
    const { headingRow } = sheet.table(columns, rows);
    sheet.gap(2);
    return {
      ...oneWayChart(study.vary[0], results[index].points, "finalBalance", { sheet: sheet.name, headingRow }),
      area: { row: headingRow, column: widths.length - 1, rows: rows.length + 2, columns: 1 },
    };
  });
  return { kind: "paper figures", sheets: [{ ...sheet.done({ print: { landscape: false } }), charts }] };
}
