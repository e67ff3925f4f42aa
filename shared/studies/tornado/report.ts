import { parameter } from "../../contract/parameters";
import type { Report } from "../../report/report";
import { SheetBuilder } from "../../report/sheet-builder";
import { axisFormat, COLOURS } from "../../report/theme";
import { percent, whole } from "../../words";
import { addNoPlanNote, certaintyInWords, figureOf } from "../sweep/report";
import type { SweepPoint } from "../sweep/schema";
import type { TornadoResult, TornadoStudy } from "./schema";

export function tornadoInWords({ base, bars }: TornadoResult): string {
  if (base.npv === null || bars.length === 0) return "There is no plan to compare with";
  const { parameter: first, low, high } = bars[0];
  const moves = [low, high].some(({ npv }) => npv !== null && Math.abs(npv - base.npv!) >= 0.5);
  return moves ? `${parameter(first).label} moves the NPV most` : "No input moves the NPV by itself";
}

export function tornadoReport({ request }: TornadoStudy, result: TornadoResult): Report {
  const { base, bars } = result;
  const points = bars.flatMap(({ low, high }) => [low, high]);
  const sheet = new SheetBuilder(
    "Tornado",
    [Math.max(16, ...bars.map(({ parameter: name }) => parameter(name).label.length + 1)), 10, 10, 17, 17, 17, 17],
    tornadoInWords(result),
    certaintyInWords([base, ...points]),
  );
  sheet.paragraph(
    `With your own figures and ${percent(request.interestRate)} interest, ${base.npv === null ? "there is no plan" : `the NPV is ${whole(base.npv)}`}. Each input is moved by itself, on every ship and in every year.`,
  );
  const changeOf = ({ npv }: SweepPoint): number | null => (npv === null || base.npv === null ? null : npv - base.npv);
  const chartRows = 8 + bars.length;
  if (base.npv !== null && bars.length > 0) {
    const data = { sheet: sheet.name, headingRow: sheet.nextRow + chartRows + 1, rows: bars.length, categoryColumn: 0 };
    const series = [
      { column: 3, color: COLOURS.amber },
      { column: 4, color: COLOURS.blue },
    ];
    sheet.chart(
      {
        title: "Change in NPV",
        type: "bar",
        data,
        series,
        numberFormat: axisFormat(points.map((point) => changeOf(point) ?? 0)),
      },
      chartRows,
    );
  }
  const columns = (format: string, ...headings: string[]): { heading: string; format: string }[] =>
    headings.map((heading) => ({ heading, format }));
  sheet.table(
    [
      { heading: "Input" },
      ...columns("+0%;-0%;0%", "Down by", "Up by"),
      ...columns("+#,##0;-#,##0;0", "Change if lower", "Change if higher"),
      ...columns("#,##0", "NPV if lower", "NPV if higher"),
    ],
    bars.map(({ parameter: name, low, high }) => [
      parameter(name).label,
      low.values[0] - 1,
      high.values[0] - 1,
      changeOf(low),
      changeOf(high),
      figureOf(low),
      figureOf(high),
    ]),
  );
  addNoPlanNote(sheet, points);
  return { kind: "tornado", sheets: [sheet.done({ print: { landscape: false } })] };
}
