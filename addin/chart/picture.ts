import { type Chart, shownValue } from "../../shared/report/layout/layout";
import type { Report } from "../../shared/report/report";

/** A chart that holds its own numbers. The fields mean what they do in a layout's `Chart`. */
export interface Picture {
  readonly title: string;
  readonly type: Chart["type"];
  readonly categories: readonly (string | number)[];
  readonly series: readonly Series[];
  readonly categoryTitle?: string;
  /** A bar chart's series lie side by side, and not over each other. */
  readonly isGrouped?: boolean;
}

export interface Series {
  readonly name: string;
  readonly color: string;
  readonly line?: boolean;
  readonly values: readonly (number | null)[];
}

export function pictureOf(report: Report, { title, type, categoryTitle, data, series }: Chart): Picture {
  const rows = report.sheets.find(({ name }) => name === data.sheet)?.rows ?? [];
  const body = rows.slice(data.headingRow + 1, data.headingRow + 1 + data.rows);
  return {
    title,
    type,
    categoryTitle,
    categories: body.map((row) => shownValue(row[data.categoryColumn]) ?? ""),
    series: series.map(({ column, color, line }) => ({
      name: String(shownValue(rows.at(data.headingRow)?.[column]) ?? ""),
      color,
      line,
      values: body.map((row) => shownValue(row[column])).map((value) => (typeof value === "number" ? value : null)),
    })),
  };
}
