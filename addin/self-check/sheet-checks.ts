import type { Chart, SheetLayout } from "../../shared/report/layout/layout";
import { COLOURS } from "../../shared/report/layout/theme";
import { parseArea } from "../../shared/sheets/addresses";
import { areaOf, POSITION } from "../office/areas";
import { drawLayouts } from "../office/draw/draw-layout";
import { readMarks } from "../office/read/read-marks";
import { type Check, expectSame, loaded, type Scratch } from "./check";

const ROWS = [
  ["Year", "Gain", "=1+1"],
  [2027, 5, "007"],
  [2028, 8.25, "-A1"],
];
const FORMATS = ["0.0%", '#,##0" t"', "#,##0,"];
const DOLLARS = "[$$-409]0";

/** Draws as a report is drawn. */
async function draw({ sheet, name }: Scratch, layout: Partial<SheetLayout> = {}): Promise<void> {
  const refused = await drawLayouts(sheet.context, [{ name, rows: ROWS, styles: [], columnWidths: [], ...layout }]);
  // Each drawing freezes or thaws the headings, which has a check of its own.
  const others = refused.filter((look) => layout.freeze ?? look !== "frozen headings");
  if (others.length > 0) throw new Error(`Excel refused ${others.join(", ")}.`);
}

async function withFormats({ sheet }: Scratch, formats: readonly string[]): Promise<Excel.Range> {
  const range = sheet.getRange("A10").getResizedRange(0, formats.length - 1);
  range.values = [formats.map(() => 5)];
  range.numberFormat = [[...formats]];
  range.load("numberFormat,text");
  await sheet.context.sync();
  return range;
}

export const SHEET_CHECKS: readonly Check[] = [
  {
    name: "Cells read back as they were written, and text stays text",
    async run(scratch) {
      await draw(scratch);
      expectSame((await loaded(scratch.sheet, "A1:C3", "values")).values, ROWS);
    },
  },
  {
    name: "Number formats read back in their US form",
    run: async (scratch) => expectSame((await withFormats(scratch, FORMATS)).numberFormat, [FORMATS]),
  },
  {
    name: "The dollar can be told from this machine's own currency",
    async run(scratch) {
      const { numberFormat, text } = await withFormats(scratch, [DOLLARS, "$0"]);
      expectSame([numberFormat[0][0], text[0][0]], [DOLLARS, "$5"]);
      return `A bare $ shows 5 as ${text[0][1]}.`;
    },
  },
  {
    name: "Struck cells and hidden rows are seen",
    async run({ sheet, signal }) {
      sheet.getRange("A12:B14").values = [
        [1, 2],
        [3, 4],
        [5, 6],
      ];
      sheet.getRange("B13").format.font.strikethrough = true;
      sheet.getRange("A14").rowHidden = true;
      const { struck, hiddenRows = [] } = await readMarks(sheet, parseArea("A12:B14"), signal);
      expectSame([struck, [...hiddenRows]], [[parseArea("B13")], [parseArea("A14").row]]);
    },
  },
  {
    name: "Charts are drawn",
    async run(scratch) {
      const charts = (["column", "line", "bar", "scatter"] as const).map((type): Chart => ({
        title: type,
        type,
        area: parseArea("J1:P12"),
        data: { sheet: scratch.name, headingRow: 0, rows: 2, categoryColumn: 0 },
        series: [{ column: 1, color: COLOURS.navy }],
        numberFormat: "0",
      }));
      await draw(scratch, { charts });
      const drawn = scratch.sheet.charts.load("items/name");
      await scratch.sheet.context.sync();
      expectSame(drawn.items.length, charts.length);
    },
  },
  {
    name: "Headings freeze",
    async run(scratch) {
      await draw(scratch, { freeze: { rows: 1, columns: 1 } });
      const frozen = scratch.sheet.freezePanes.getLocationOrNullObject().load(POSITION);
      await scratch.sheet.context.sync();
      expectSame(frozen.isNullObject ? null : areaOf(frozen), parseArea("A1"));
    },
  },
  {
    name: "Highlights, hints and page set-up are taken",
    run: (scratch) =>
      draw(scratch, {
        highlights: [{ area: parseArea("B2:B3"), formula: "=B2>6", fill: COLOURS.line }],
        prompts: [{ area: parseArea("C2"), title: "Check", hint: "A hint", choices: ["a", "b"] }],
        print: { landscape: true, repeatRow: 0 },
      }),
  },
];
