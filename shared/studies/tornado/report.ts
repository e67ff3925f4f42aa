import { sumsOf } from "../../contract/sums";
import type { Report } from "../../report/report";
import { SheetBuilder, widthFor } from "../../report/layout/sheet-builder";
import { axisFormat, COLOURS, NOTE } from "../../report/layout/theme";
import { counted, percent, roundedPercent } from "../../words";
import { programmeInWords } from "../on-board";
import { addWarnings } from "../sheet-parts";
import { inputNotes } from "../sweep/input-notes";
import { addNoPlanNote, certaintyInWords, inputLabel, figureOf, NO_PLAN } from "../sweep/report";
import type { SweepPoint } from "../sweep/schema";
import { allBars, type TornadoBar, type TornadoResult, type TornadoStudy } from "./schema";

export { allBars };

export const RED_BAR = "A red bar is a side with no plan. Its length is no sum of money.";
/** How far the bar of a side with no plan reaches, as a multiple of the longest other. */
const OFF_THE_SCALE = 1.25;

export const barLabel: (bar: TornadoBar) => string = inputLabel;

export function tornadoInWords({ request }: TornadoStudy, result: TornadoResult): string {
  const [{ base }, bars] = [result, allBars(result)];
  if (base.npv === null || bars.length === 0) return "There is no plan to compare with";
  const failures = bars.flatMap((bar) =>
    [bar.low, bar.high]
      .filter(({ npv }) => npv === null)
      .map(({ status, values: [factor] }) => ({ name: barLabel(bar), status, factor })),
  );
  if (failures.length > 0) {
    const [{ name, status, factor }, { length }] = [failures[0], failures.slice(1)];
    const move = `${roundedPercent(Math.abs(factor - 1))} ${factor < 1 ? "lower" : "higher"}`;
    const others = length > 0 ? `, nor in ${counted(length, "other case")}` : "";
    return `${status === "infeasible" ? "No plan" : "No plan found"} with ${name} ${move}${others}`;
  }
  const { low, high } = bars[0];
  const moves = [low, high].some(({ npv }) => npv !== null && Math.abs(npv - base.npv!) >= sumsOf(request).least);
  return moves ? `${barLabel(bars[0])} moves the NPV most` : "No input moves the NPV by itself";
}

export const tornadoNotes = ({ request }: TornadoStudy, result: TornadoResult): string[] => [
  ...inputNotes(request, allBars(result)),
  ...programmeInWords(request, result.base.npv, "with your own figures"),
];

export function tornadoReport(study: TornadoStudy, result: TornadoResult): Report {
  const { request } = study;
  const sums = sumsOf(request);
  const [{ base }, bars] = [result, allBars(result)];
  const points = bars.flatMap(({ low, high }) => [low, high]);
  const fails = base.npv !== null && points.some(({ npv }) => npv === null);
  const ifFails = <Item>(item: Item): Item[] => (fails ? [item] : []);
  const sheet = new SheetBuilder(
    "Tornado",
    [widthFor(bars.map(barLabel), 16), 10, 10, 17, 17, 17, 17, ...ifFails(14)],
    tornadoInWords(study, result),
    certaintyInWords([base, ...points]),
  );
  sheet.paragraph(
    `With your own figures and ${percent(request.interestRate)} interest, ${base.npv === null ? "there is no plan" : `the NPV is ${sums.inWords(base.npv)}`}. Each input is moved by itself, on every ship and in every year.`,
  );
  const changeOf = ({ npv }: SweepPoint): number | null => (npv === null || base.npv === null ? null : npv - base.npv);
  const longest = Math.max(0, ...points.map((point) => Math.abs(changeOf(point) ?? 0)));
  const redBar = -OFF_THE_SCALE * (longest < sums.least ? Math.abs(base.npv ?? 0) || 1 : longest);
  const chartRows = 8 + bars.length;
  if (base.npv !== null && bars.length > 0) {
    const data = { sheet: sheet.name, headingRow: sheet.nextRow + chartRows + 1, rows: bars.length, categoryColumn: 0 };
    const series = [
      ...ifFails({ column: 7, color: COLOURS.red }),
      { column: 3, color: COLOURS.amber },
      { column: 4, color: COLOURS.blue },
    ];
    sheet.chart(
      {
        title: "Change in NPV",
        type: "bar",
        data,
        series,
        numberFormat: axisFormat([longest, ...ifFails(redBar)]),
      },
      chartRows,
    );
  }
  const columns = (format: string, ...headings: string[]): { heading: string; format: string }[] =>
    headings.map((heading) => ({ heading, format }));
  const { headingRow } = sheet.table(
    [
      { heading: "Input" },
      ...columns("+0%;-0%;0%", "Down by", "Up by"),
      ...columns(sums.format("+#,##0;-#,##0;0"), "Change if lower", "Change if higher"),
      ...columns(sums.format(), "NPV if lower", "NPV if higher"),
      // The chart needs a number to draw, which the reader must not take for a loss.
      ...ifFails({ heading: NO_PLAN, format: '"Off the scale";"Off the scale"' }),
    ],
    bars.map(({ low, high }, index) => [
      barLabel(bars[index]),
      low.values[0] - 1,
      high.values[0] - 1,
      changeOf(low),
      changeOf(high),
      figureOf(low),
      figureOf(high),
      ...ifFails(low.npv === null || high.npv === null ? redBar : null),
    ]),
  );
  bars.forEach(({ low, high }, index) => {
    if (fails && (low.npv === null || high.npv === null))
      sheet.style({ row: headingRow + 1 + index, column: 0, rows: 1, columns: 8 }, { bold: true, color: COLOURS.red });
  });
  addNoPlanNote(sheet, points);
  if (fails) sheet.paragraph(RED_BAR, { color: COLOURS.grey, italic: true });
  for (const note of tornadoNotes(study, result)) sheet.paragraph(note, NOTE);
  addWarnings(sheet, result.warnings);
  return { kind: "tornado", sheets: [sheet.done({ print: { landscape: false } })] };
}
