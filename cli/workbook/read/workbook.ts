// The command must see the cells that Excel hands the pane. A ready-made reader such as read-excel-file
// turns error cells into blanks, guesses dates from formats, and knows no tables or names.
import type { Grid } from "../../../shared/sheets/grid";
import { brokenWorkbook, Overlong, SIZE_LIMITS, tooManyCells, Unreadable } from "../../files/unreadable";
import { type Archive, openArchive, relationshipsOf } from "../package/archive";
import { cellLooks } from "./cell-looks";
import type { WorkbookFacts } from "./cell-value";
import { namesOn, tablesOn } from "./regions";
import { sheetCells } from "./sheet-cells";
import { sharedStrings, withoutEscapes } from "./strings";
import { type Attributes, elementsOf, isTrue } from "../package/xml";

/** A part that gives away each zipped format that is not read, and what to do about it. */
const OTHER_FORMATS = [
  ["xl/workbook.bin", "it is a binary workbook (.xlsb). Open it in Excel and save it as .xlsx."],
  ["content.xml", "it is an OpenDocument file (.ods). Save it as .xlsx."],
  ["Index/Document.iwa", "it is a Numbers file. In Numbers, choose File > Export To > Excel."],
] as const;

const notAWorkbook = (): Unreadable =>
  new Unreadable("it is a zip file but no workbook. Unpack it, or save its tables from Excel as .xlsx.");

interface GridOptions extends Pick<WorkbookFacts, "hidesResults"> {
  readonly isWanted?: (sheet: string) => boolean;
  /** With this, a sheet of too many rows is left out. Without it, the workbook is refused. */
  readonly onOverlong?: (refusal: Overlong) => void;
}

/** A grid for each worksheet of an .xlsx or .xlsm file, hidden or not. */
export function workbookGrids(
  zip: Buffer,
  { isWanted = () => true, onOverlong, hidesResults }: GridOptions = {},
): Grid[] {
  const archive = openArchive(zip);
  const main = mainPart(archive);
  const workbook = elementsOf(archive.read(main));
  if (workbook.at(0)?.tag !== "workbook") throw notAWorkbook();
  const related = relationshipsOf(archive, main);
  const attributesOf = (wanted: string): Attributes => workbook.find(({ tag }) => tag === wanted)?.attributes ?? {};
  const stringsPart = related.find(({ type }) => type === "sharedStrings")?.part;
  const stylesPart = related.find(({ type }) => type === "styles")?.part;
  const facts: WorkbookFacts = {
    strings: stringsPart && archive.has(stringsPart) ? sharedStrings(archive.chunks(stringsPart)) : [],
    looks: stylesPart && archive.has(stylesPart) ? cellLooks(archive.read(stylesPart)) : [],
    dates1904: isTrue(attributesOf("workbookPr").date1904),
    awaitsCalculation: isTrue(attributesOf("calcPr").fullCalcOnLoad),
    hidesResults,
  };

  let cellCount = 0;
  return workbook.flatMap(({ tag, attributes: { name = "", id, state = "visible" } }): Grid[] => {
    // An old macro module is listed as a sheet with no part.
    if (tag !== "sheet" || id === "") return [];
    const target = related.find((each) => each.id === id);
    if (!target) throw brokenWorkbook();
    if (target.type !== "worksheet") return [];
    const sheet = withoutEscapes(name);
    if (!isWanted(sheet)) return [];
    const reserve = (more: number): void => {
      if ((cellCount += more) > SIZE_LIMITS.cells) throw tooManyCells(`the sheet ${sheet}`);
    };
    try {
      const content = sheetCells(sheet, archive.chunks(target.part), facts, reserve);
      const regions = [...tablesOn(archive, target.part), ...namesOn(workbook, sheet)];
      return [
        {
          sheet,
          origin: { row: 0, column: 0 },
          ...content,
          regions,
          isHidden: state !== "visible",
          dates1904: facts.dates1904,
        },
      ];
    } catch (error) {
      if (!(error instanceof Overlong && onOverlong)) throw error;
      onOverlong(error);
      return [];
    }
  });
}

export function mainPart(archive: Archive): string {
  const other = OTHER_FORMATS.find(([part]) => archive.has(part));
  if (other) throw new Unreadable(other[1]);
  const main = relationshipsOf(archive, "").find(({ type }) => type === "officeDocument");
  if (!main) throw notAWorkbook();
  return main.part;
}
