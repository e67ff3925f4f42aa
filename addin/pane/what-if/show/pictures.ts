import type { Report } from "../../../../shared/report/report";
import { COLOURS } from "../../../../shared/report/layout/theme";
import { percent } from "../../../../shared/words";
import { type Picture, pictureOf } from "../../../chart/chart-view";
import { compact } from "../../../chart/scale";
import { isInPercent } from "../ask/axis";
import type { Variation } from "../ask/orders";

/** The report's colours are for white paper. */
const IN_THEME: Partial<Record<string, string>> = {
  [COLOURS.navy]: "var(--text)",
  [COLOURS.blue]: "var(--accent)",
  [COLOURS.teal]: "var(--teal)",
  [COLOURS.red]: "var(--fault)",
  [COLOURS.grey]: "var(--text-quiet)",
};

/** A report's charts, fit for a narrow pane. `along` has what each chart of a sweep varies along its foot. */
export function picturesOf(report: Report, along: readonly Variation[] = []): Picture[] {
  const charts = report.sheets.flatMap((sheet) => sheet.charts ?? []);
  return charts.map((chart, index) => {
    const picture = pictureOf(report, chart);
    const variation = chart.type === "line" ? along.at(index) : undefined;
    const show = variation && (isInPercent(variation) ? percent : compact);
    return {
      ...picture,
      // The first clause is all that fits.
      title: picture.title.replace(/[:,].*/, ""),
      // Names need more room than a column's foot has.
      ...(chart.type === "column" && { type: "bar", isGrouped: true }),
      categories: show ? picture.categories.map((value) => show(Number(value))) : picture.categories,
      series: picture.series.map((series) => ({ ...series, color: IN_THEME[series.color] ?? series.color })),
    };
  });
}
