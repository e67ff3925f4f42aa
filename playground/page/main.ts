import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingEnglish from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationEnglish from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { createUniver, type ILanguagePack, LocaleType, mergeLocales } from "@univerjs/presets";
import { layOutOnce, measureOnlyTallCells, plainDropDowns, roundShownResults } from "./cell-display";
import { cellMessages } from "./cell-messages";
import { createDriver, type Driver } from "./driver";
import { validationsAt } from "./excel/data-validation";
import { openDocument } from "./excel/document";
import { createExcelHost } from "./excel/host";
import { activeCell } from "./excel/workbook";
import { NEW_SHEET } from "./excel/worksheet";
import { connectFileBar } from "./files/file-bar";
import { floatCharts } from "./floating-charts";
import type { Blank } from "./function-arguments";
import { loadSheetFont } from "./sheet-font";
import { type FunctionsMetadata, registerWorksheetFunctions } from "./worksheet-functions";

declare global {
  interface Window {
    /** Called by the pane's frame, before office.js loads. */
    connectToExcel(): object;
    playground: Driver;
  }
}

const BLANKS: Record<string, Blank> = { null: null, zero: 0, empty: "" };

const query = new URLSearchParams(location.search);
/** Univer draws its menus anew after every change, and most tests never look at them. */
const NO_MENUS = { header: false, toolbar: false, formulaBar: false, contextMenu: false, footer: false } as const;

await loadSheetFont();
measureOnlyTallCells();
layOutOnce();

const { univerAPI: univer } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: mergeLocales([english, formattingEnglish, validationEnglish] as ILanguagePack[]) },
  presets: [
    UniverSheetsCorePreset({
      container: "grid",
      ribbonType: "simple",
      ...(query.has("no-menus") && NO_MENUS),
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    }),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
  ],
});
const excel = openDocument(
  univer,
  univer.createWorkbook({
    name: "Book1",
    locale: LocaleType.EN_US,
    sheets: { first: { id: "first", name: "Sheet1", ...NEW_SHEET } },
  }),
);
roundShownResults(excel);
plainDropDowns(excel);
const host = createExcelHost(excel, redrawOverlays);
const messages = cellMessages();
const platform = { blank: BLANKS[query.get("blanks") ?? "null"] ?? null };

univer.addEvent(univer.Event.BeforeSheetEditStart, (event) => {
  if (excel.protectedSheetIds.has(event.worksheet.getSheetId())) event.cancel = true;
});

/** Excel shows a function's message, or a cell's hint, in a tip beside the selected cell. */
function showTip(bar: HTMLOutputElement): void {
  const cell = activeCell(excel);
  const message = messages.at(cell);
  const prompt = validationsAt(excel, cell)[0]?.prompt;
  bar.value = message ?? (prompt?.showPrompt ? `${prompt.title}: ${prompt.message}` : "");
  bar.classList.toggle("hint", message === null);
}

let frame = 0;
function redrawOverlays(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    showTip(document.querySelector("output")!);
    floatCharts(excel, document.querySelector("#charts")!);
  });
}
univer.addEvent(univer.Event.CommandExecuted, redrawOverlays);
addEventListener("resize", redrawOverlays);

const metadata = await fetch("/api/addin/functions.json");
registerWorksheetFunctions(excel, {
  metadata: (await metadata.json()) as FunctionsMetadata,
  runtime: host.customFunctions,
  platform,
  onResult: messages.record,
});

window.connectToExcel = () => {
  // office.js prefers its own copy of the document's settings, which would outlive this workbook in the tab.
  sessionStorage.clear();
  return host.connect();
};
window.playground = createDriver(excel, host, messages, platform);
const pane = document.querySelector("iframe")!;
const showInPane = (page: string): Promise<unknown> =>
  new Promise((resolve) => {
    pane.addEventListener("load", resolve, { once: true });
    pane.src = page;
  });
connectFileBar(excel, async (change) => {
  await showInPane("about:blank");
  await change().finally(() => showInPane("pane.html"));
});
pane.src = "pane.html";
