import type { ViewOptions } from "excelize-wasm";
import type { Prompt, SheetLayout } from "../../../shared/report/layout";
import { areaAddress, cellAddress, columnLetters } from "../../../shared/sheets/grid";
import { escaped } from "../graft/markup";
import type { StyledArea } from "../graft/sheet-data";
import { drawChart } from "./draw-chart";
import { cornersOf, drawHighlights, numberedStyles } from "./draw-styles";
import { bytesOf, checked, type Excelize, type Workbook } from "./excelize";

const A4 = 9;

/** A workbook of the layouts without their cells, and the styles that it holds for those. */
export function drawLayouts(
  excelize: Excelize,
  layouts: readonly SheetLayout[],
): { bytes: Buffer; styled: Map<SheetLayout, StyledArea[]> } {
  const workbook = checked(excelize.NewFile());
  for (const [index, layout] of layouts.entries()) {
    const { name } = layout;
    checked(index === 0 ? workbook.SetSheetName("Sheet1", name) : workbook.NewSheet(name));
    drawColumns(workbook, layout);
    drawHighlights(workbook, layout);
    drawView(workbook, layout);
    drawPage(workbook, layout);
    for (const prompt of layout.prompts ?? []) drawPrompt(workbook, name, prompt);
    for (const chart of layout.charts ?? []) drawChart(excelize, workbook, layout, chart);
    for (const area of layout.merges ?? []) checked(workbook.MergeCell(name, ...cornersOf(area)));
  }
  const styled = new Map(layouts.map((layout) => [layout, numberedStyles(workbook, layout)]));
  return { bytes: bytesOf(workbook), styled };
}

function drawColumns(workbook: Workbook, { name, columnWidths }: SheetLayout): void {
  columnWidths.forEach((width, column) => {
    checked(workbook.SetColWidth(name, columnLetters(column), columnLetters(column), width));
  });
}

function drawView(workbook: Workbook, { name, freeze, hideGridlines }: SheetLayout): void {
  // The package types every option as required, though none is.
  if (hideGridlines) checked(workbook.SetSheetView(name, 0, { ShowGridLines: false } as ViewOptions));
  if (!freeze?.rows && !freeze?.columns) return;
  const { rows: YSplit, columns: XSplit } = freeze;
  const ActivePane = XSplit ? (YSplit ? "bottomRight" : "topRight") : "bottomLeft";
  const TopLeftCell = cellAddress(YSplit, XSplit);
  checked(workbook.SetPanes(name, { Freeze: true, XSplit, YSplit, TopLeftCell, ActivePane }));
}

function drawPage(workbook: Workbook, { name, print }: SheetLayout): void {
  if (!print) return;
  const Orientation = print.landscape ? "landscape" : "portrait";
  checked(workbook.SetSheetProps(name, { FitToPage: true }));
  checked(workbook.SetPageLayout(name, { Size: A4, Orientation, FitToWidth: 1, FitToHeight: 0 }));
  checked(workbook.SetPageMargins(name, { Left: 0.6, Right: 0.6, Top: 0.6, Bottom: 0.75, Header: 0.3, Footer: 0.35 }));
  checked(workbook.SetHeaderFooter(name, { OddFooter: "&L&A&RPage &P of &N" }));
}

function drawPrompt(workbook: Workbook, sheet: string, { area, title, hint, choices }: Prompt): void {
  checked(
    workbook.AddDataValidation(sheet, {
      Sqref: areaAddress(area),
      AllowBlank: true,
      ShowInputMessage: true,
      PromptTitle: title,
      Prompt: hint,
      // Excelize takes this formula as XML.
      ...(choices && { Type: "list", Formula1: escaped(`"${choices.join(",").replaceAll('"', '""')}"`) }),
    }),
  );
}
