import type { ExcelDocument } from "../excel/document";

/** These move cells or change a name, and the file's charts, rules and notes would be left pointing at the old place. */
const RESHAPES =
  /^sheet\.command\.((insert|remove|move)-(row|col|multi|range)|delete-range-move|append-row|set-worksheet-name|(add|remove)-worksheet-merge)/;

/** A file's own sheets are saved cell by cell, so a change to their shape is refused before it is made. */
export function guardFileSheets(excel: ExcelDocument, onRefused: (reason: string) => void): void {
  const { univer } = excel;
  univer.addEvent(univer.Event.BeforeCommandExecute, (event) => {
    if (!RESHAPES.test(event.id)) return;
    const { subUnitId = excel.grid.getActiveSheet().getSheetId() } = (event.params ?? {}) as { subUnitId?: string };
    if (!excel.sheetIdsFromFile.has(subUnitId)) return;
    event.cancel = true;
    onRefused(
      "On your workbook’s own sheets you can type in any cell. To move or merge cells, or rename a sheet, do it in Excel and open the file again.",
    );
  });
}
