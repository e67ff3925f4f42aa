import { Parts } from "../package/parts";
import { zipped } from "../package/zip";
import { attributeText, DECLARATION, listXml, OFFICE_RELATIONSHIPS, SPREADSHEET } from "./markup";
import { addSheets, printTitles, type SavedSheet } from "./sheet";
import { Styles } from "./styles";

export const xlsxOf = (sheets: readonly SavedSheet[]): Buffer => zipped(newWorkbook(sheets));

/** It opens on its first sheet. */
export function newWorkbook(sheets: readonly SavedSheet[]): Parts {
  const [target, styles] = [new Parts(), new Styles()];
  const main = target.add("/xl/workbook.xml", "spreadsheetml.sheet.main+xml", "");
  target.link("/", "officeDocument", main);
  const entries = addSheets(target, sheets, styles).map(
    (part, index) =>
      `<sheet name="${attributeText(sheets[index].name)}" sheetId="${index + 1}" r:id="${target.link(main, "worksheet", part)}"/>`,
  );
  target.link(main, "styles", target.add("/xl/styles.xml", "spreadsheetml.styles+xml", styles.xml()));
  const xml = [
    `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${OFFICE_RELATIONSHIPS}">`,
    '<bookViews><workbookView windowWidth="24000" windowHeight="14000"/></bookViews>',
    listXml("sheets", entries),
    listXml("definedNames", sheets.flatMap(printTitles)),
    // Excel recalculates a file from an older engine.
    '<calcPr calcId="0"/></workbook>',
  ];
  target.write(main, xml.join(""));
  return target;
}
