import { randomUUID } from "node:crypto";
import type { OpenedFile, OpenedSheet } from "../page/files/transfer";
import { Parts } from "../../cli/workbook/package/parts";
import { hasAdditions, markOf } from "../../cli/workbook/graft/report-mark";
import { sheetsOf } from "../../cli/workbook/graft/sheet-list";
import { contentOf, isZip } from "../../cli/files/read-content";
import { Unreadable } from "../../cli/files/unreadable";
import { openForReport } from "../../cli/workbook/write-report";
import { tablesOn } from "../../cli/workbook/read/regions";
import { mainPart, workbookGrids } from "../../cli/workbook/read/workbook";
import { elementsOf, isTrue } from "../../cli/workbook/package/xml";
import { type Grid, widthOf } from "../../shared/sheets/grid";
import { markText } from "../../shared/sheets/report-mark";
import { quoted, whole } from "../../shared/words";
import { cellStyles } from "./cell-styles";
import { csvSheet } from "./csv-sheet";
import { shownFormula } from "../../cli/workbook/edit/formula-text";
import { paneStateIn } from "../../cli/workbook/edit/pane-state";
import { sheetContents } from "./sheet-contents";

/** The grid holds every cell in the browser's memory, and the pane reads them all after each edit. */
const MOST_CELLS = 1_000_000;

/** Throws `Unreadable` for a file that the command would refuse, or that is too large for a browser. */
export async function openFile(name: string, bytes: Buffer): Promise<OpenedFile> {
  if (isZip(bytes)) return openWorkbook(name, bytes);
  const content = await contentOf(name, bytes);
  if ("json" in content) throw new Unreadable("it is JSON. Give a workbook or a CSV file.");
  refuseTooLarge(content.grids);
  return { sheets: content.grids.map(csvSheet) };
}

function refuseTooLarge(grids: readonly Grid[]): void {
  const sizes = grids.map((grid) => grid.cells.length * widthOf(grid));
  if (sizes.reduce((sum, size) => sum + size, 0) <= MOST_CELLS) return;
  const largest = grids[sizes.indexOf(Math.max(...sizes))].sheet;
  throw new Unreadable(
    `it spans over ${whole(MOST_CELLS)} cells, the most on ${quoted(largest)}, which is more than the playground shows. Copy the plan's tables to a new workbook, or use the bubbleplan command.`,
  );
}

function openWorkbook(name: string, bytes: Buffer): OpenedFile {
  const grids = workbookGrids(bytes);
  if (grids.length === 0) throw new Unreadable("it has no worksheet. Give the workbook that holds your ships.");
  refuseTooLarge(grids);
  const parts = new Parts(bytes);
  const entries = sheetsOf(parts);
  const { settings, sheetIds } = paneStateIn(parts);
  const ids = new Map(Object.entries(sheetIds));
  const sheets = grids.map((grid): OpenedSheet => {
    const { part, xml } = entries.find((entry) => entry.name === grid.sheet)!;
    const mark = markOf(parts, part);
    return {
      id: ids.get(grid.sheet) ?? randomUUID(),
      name: grid.sheet,
      isHidden: /\sstate=.(hidden|veryHidden)/.test(xml),
      hiddenRows: [...(grid.hiddenRows ?? [])],
      hiddenColumns: [...(grid.hiddenColumns ?? [])],
      merges: grid.merges,
      tables: tablesOn(parts, part),
      // With no fingerprint the pane keeps the sheet, where drawing over it would lose what was added.
      mark: mark && markText(hasAdditions(parts, part) ? { ...mark, fingerprint: undefined } : mark),
      ...sheetContents(parts.read(part), grid),
    };
  });
  const names = elementsOf(parts.read(mainPart(parts))).flatMap(({ tag, attributes, text }) => {
    const { name = "", hidden, localSheetId } = attributes;
    if (tag !== "definedName" || name.startsWith("_xl") || isTrue(hidden)) return [];
    return [{ name, formula: shownFormula(text), sheet: entries[Number(localSheetId)]?.name }];
  });
  const dates1904 = grids[0].dates1904 ?? false;
  return {
    sheets,
    workbook: { styles: cellStyles(parts), names, dates1904, settings, cannotSave: whyNotSaved(name, bytes) },
  };
}

function whyNotSaved(name: string, bytes: Buffer): string | undefined {
  try {
    openForReport(name, bytes);
  } catch (error) {
    if (error instanceof Unreadable) return error.message;
    throw error;
  }
}
