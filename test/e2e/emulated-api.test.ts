import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { barePlayground } from "./bare-playground";
import { eventually } from "./shared-playground";

const { playground, run } = barePlayground();

describe("the emulated Excel", () => {
  test("refuses a property that was not loaded", async () => {
    expect(await run((sheet) => sheet.getRange("A1").values)).toBe("PropertyNotLoaded");
  });

  test("refuses an API that it lacks", async () => {
    expect(await run((sheet) => void sheet.pivotTables.load("items"))).toBe("NotEmulated");
  });

  test("refuses an API above ExcelApi 1.12", async () => {
    expect(await run((sheet) => void sheet.getRange("A1").getExtendedRange("Down"))).toBe("ApiNotFound");
  });

  test("reads written text as if it were typed, and skips null", async () => {
    const written = await run((sheet) => {
      const range = sheet.getRange("A1:H1");
      sheet.getRange("G1").values = [["kept"]];
      range.values = [["1,200", "5%", "'007", "'=1+1", "-A1", "true", null, ""]];
      return range.load("formulas");
    });
    expect(written).toMatchObject({ formulas: [[1200, 0.05, "007", "=1+1", "=-A1", true, "kept", ""]] });
  });

  test("takes a write of over 1,500 cells, which office.js cuts into bands", async () => {
    const rows = Array.from({ length: 1100 }, (_, row) => [row, -row - 1, row / 2]);
    const written = await run((sheet) => {
      sheet.getRange("B3:D1102").values = Array.from({ length: 1100 }, (_, row) => [row, -row - 1, row / 2]);
      return sheet.getUsedRange().load("rowIndex, columnIndex, values");
    });
    expect(written).toEqual({ rowIndex: 2, columnIndex: 1, values: rows });
  });

  test("writes no band of a large array that does not fit its range", async () => {
    const outcome = await run((sheet) => {
      sheet.name = "Misfit";
      sheet.getRange("A1:B999").values = Array.from({ length: 1000 }, () => [1, 2]);
    });
    expect(outcome).toBe("InvalidArgument");
    expect(await playground.cells("Misfit")).toEqual([]);
  });

  test("bounds two ranges, if they are on one sheet", async () => {
    const bounds = await run((sheet) => {
      sheet.name = "Bounds";
      return sheet.getRange("D2:E3").getBoundingRect("B7").load("address");
    });
    expect(bounds).toEqual({ address: "Bounds!B2:E7" });
    expect(await run((sheet) => sheet.getRange("A1").getBoundingRect("Bounds!B7").load("address"))).toBe(
      "InvalidArgument",
    );
  });

  test("shows a long result with fewer decimals, and keeps its value", async () => {
    await playground.setCells("Long", "A1", [["=5000000/3", "=A1*3"]]);
    await eventually(() => playground.cells("Long", "A1:B1")).toEqual([
      [expect.closeTo(5e6 / 3, 4), expect.closeTo(5e6, 4)],
    ]);
    const shown = await run((_, { workbook }) => workbook.worksheets.getItem("Long").getRange("A1").load("text"));
    expect(shown).toEqual({ text: [["1666666.7"]] });
  });

  test("clears merges, conditional formats and hints with the cells, and stays on the active sheet", async () => {
    const active = await playground.activeSheet();
    await run((sheet) => {
      sheet.name = "Cleared";
      const range = sheet.getRange("A1:B1");
      range.merge();
      range.conditionalFormats.add("Custom").custom.rule.formula = "=A1>0";
      range.dataValidation.rule = { list: { inCellDropDown: true, source: "a,b" } };
    });
    const one = [{ address: "A1:B1" }];
    expect(await playground.looks("Cleared")).toMatchObject({
      merges: ["A1:B1"],
      conditionalFormats: one,
      validations: one,
    });
    await run((_, { workbook }) => workbook.worksheets.getItem("Cleared").getRange().clear());
    expect(await playground.looks("Cleared")).toMatchObject({ merges: [], conditionalFormats: [], validations: [] });
    expect(await playground.activeSheet()).toBe(active);
  });

  test("limits both a request and a response to 5 MB", async () => {
    expect(await run((sheet) => void (sheet.getRange("A1").values = [["x".repeat(6e6)]]))).toBe(
      "RequestPayloadSizeLimitExceeded",
    );
    const response = await run((sheet) => {
      const range = sheet.getRange("A1:T30");
      range.values = [["x".repeat(1e4)]];
      return range.load("values");
    });
    expect(response).toBe("ResponsePayloadSizeLimitExceeded");
  });

  test("refuses a row of over 409 points", async () => {
    expect(await run((sheet) => void (sheet.getRange("A1").format.rowHeight = 409))).toBe(null);
    expect(await run((sheet) => void (sheet.getRange("A1").format.rowHeight = 410))).toBe("InvalidArgument");
  });

  test("tells whether a range is struck or hidden, and gives null for part of one", async () => {
    const answers = await run(async (sheet, context) => {
      sheet.getRange("A2:B2").format.font.strikethrough = true;
      sheet.getRange("A2").rowHidden = true;
      sheet.getRange("A2").columnHidden = true;
      const ranges = ["A2", "B1", "A1:B2"].map((address) =>
        sheet.getRange(address).load("rowHidden,columnHidden,format/font/strikethrough"),
      );
      await context.sync();
      return ranges.map((range) => [range.rowHidden, range.columnHidden, range.format.font.strikethrough]);
    });
    expect(answers).toEqual([true, false, null].map((answer) => [answer, answer, answer]));
  });

  test("takes a bare $ for the machine's own currency", async () => {
    await playground.addQuirk("counts in euros");
    const formats = await run((sheet) => {
      const range = sheet.getRange("A1:C1");
      range.values = [[5, 5, 5]];
      range.numberFormat = [["$0", '0"€"', "[$$-409]0"]];
      return range.load("numberFormat,numberFormatLocal,text");
    });
    expect(formats).toMatchObject({
      numberFormat: [["$0", "0$", "[$$-409]0"]],
      numberFormatLocal: [['"€"0', '0"€"', "[$$-409]0"]],
      text: [["€5", "5€", "$5"]],
    });
  });

  test("repeats a row's formats over the rows that they are copied to", async () => {
    const copied = await run((sheet) => {
      sheet.getRange("A1:B3").numberFormat = [
        ["0%", "General"],
        ["0.0", "0.0"],
        ["General", "General"],
      ];
      sheet.getRange("A2:B3").copyFrom("A1:B1", "Formats");
      return sheet.getRange("A2:B3").load("numberFormat");
    });
    expect(copied).toEqual({ numberFormat: Array(2).fill(["0%", "General"]) });
  });

  test("refuses a write to a protected sheet", async () => {
    const outcome = await run((sheet) => {
      sheet.protection.protect();
      sheet.getRange("A1").values = [[1]];
    });
    expect(outcome).toBe("AccessDenied");
  });

  test("finds tables, names, properties and regions again in a later batch", async () => {
    const found = await run(async (sheet, context) => {
      sheet.name = "Our fleet";
      sheet.getRange("B2:C3").values = [
        ["Ship", "Fuel"],
        ["Aurora", 9000],
      ];
      sheet.getRange("C3").numberFormat = [["#,##0"]];
      sheet.tables.add("B2:C3", true).name = "Fleet";
      sheet.customProperties.add("owner", "planner");
      context.workbook.names.add("Fuel", sheet.getRange("C3"));
      const collections = [sheet.tables, context.workbook.names].map((each) => each.load("items/name"));
      await context.sync();
      return [
        ...collections.map(({ items }) => items[0].getRange().load("address")),
        sheet.getRange("C3").getSurroundingRegion().load("text"),
        sheet.getRange("C:C").getUsedRange(true).load("address"),
        sheet.customProperties.getItem("owner").load("value"),
      ];
    });
    expect(found).toEqual([
      { address: "'Our fleet'!B2:C3" },
      { address: "'Our fleet'!C3" },
      {
        text: [
          ["Ship", "Fuel"],
          ["Aurora", "9,000"],
        ],
      },
      { address: "'Our fleet'!C2:C3" },
      { value: "planner" },
    ]);
  });

  test("reports an edit to a listener", async () => {
    const address = await run(async (sheet, context) => {
      const edit = new Promise((resolve) => sheet.onChanged.add(async (event) => resolve(event.address)));
      await context.sync();
      sheet.getRange("B2:C2").values = [[1, 2]];
      await context.sync();
      return edit;
    });
    expect(address).toBe("B2:C2");
  });

  test("refuses a batch while a cell is being edited, unless it may wait", async () => {
    await playground.select("Sheet1", "A1");
    await playground.startEditing();
    const delayed = run(() => "done", { delayForCellEdit: true });
    expect(await run(() => "done")).toBe("InvalidOperationInCellEditMode");
    await playground.stopEditing();
    expect(await delayed).toBe("done");
  });

  test("keeps settings and storage when the pane reloads", async () => {
    await playground.pane.evaluate(async () => {
      Office.context.document.settings.set("rate", 0.08);
      await new Promise((resolve) => Office.context.document.settings.saveAsync(resolve));
      await OfficeRuntime.storage.setItem("theme", "dark");
    });
    await playground.reloadPane();
    const kept = await playground.pane.evaluate(async () => [
      Office.context.document.settings.get("rate"),
      await OfficeRuntime.storage.getItem("theme"),
    ]);
    expect(kept).toEqual([0.08, "dark"]);
  });
});

describe("a drawn layout", () => {
  test("has each type of chart, fed by the cells of another sheet", async () => {
    const { outputFiles } = await build({
      entryPoints: ["addin/office/draw/write-sheets.ts"],
      bundle: true,
      write: false,
      globalName: "writer",
    });
    const blank = { rows: [], styles: [], columnWidths: [] };
    const charts = ["column", "line", "bar", "scatter"].map((type, index) => ({
      title: type,
      type,
      area: { row: 10 * index, column: 0, rows: 9, columns: 6 },
      data: { sheet: "Figures", headingRow: 0, rows: 2, categoryColumn: 0 },
      series: [{ column: 1, color: "#0F6CBD" }],
      numberFormat: "0",
      categoryTitle: "Year",
    }));
    const rows = [
      ["Year", "Gain"],
      [2027, 5],
      [2028, 8],
    ];
    const layouts = [
      { ...blank, name: "Charts", charts },
      { ...blank, name: "Figures", rows },
    ];
    await playground.pane.evaluate(
      `(() => { ${outputFiles[0].text}; return writer.insertSheets(${JSON.stringify(layouts)}); })()`,
    );

    const series = [{ name: "Gain", values: "Figures!B2:B3", categories: "Figures!A2:A3" }];
    expect((await playground.looks("Charts")).charts).toMatchObject([
      { type: "ColumnClustered", address: "A1:F9", series, "axes.categoryAxis.tickLabelPosition": "Low" },
      { type: "Line", series, "axes.categoryAxis.title.text": "Year" },
      { type: "BarClustered", series: [{ ...series[0], overlap: 100 }], "axes.categoryAxis.reversePlotOrder": true },
      { type: "XYScatterLines", series },
    ]);
    await playground.setCells("Figures", "B3", [[77]]);
    await eventually(() => playground.page.locator("#charts svg").first().getAttribute("aria-label")).toContain(
      "highest 77",
    );
  });

  test("is refused a hint that is too long for Excel", async () => {
    const outcome = await run((sheet) => {
      sheet.getRange("A1").dataValidation.prompt = { showPrompt: true, title: "Ship", message: "x".repeat(256) };
    });
    expect(outcome).toBe("InvalidArgument");
  });
});
