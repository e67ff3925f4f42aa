// A planner's workbook is never parsed and written again, which would drop what we do not know. It only gains parts.
import { addSheets, type SavedSheet } from "../write/sheet";
import { STYLE_LISTS, Styles } from "../write/styles";
import { relationshipsOf } from "../package/archive";
import { mainPart } from "../read/workbook";
import { attributesOf, childrenOf, withAttribute, withChildren } from "../package/elements";
import type { Parts } from "../package/parts";
import { relistSheets, sheetsOf } from "./sheet-list";

const STYLE_SECTIONS = [...STYLE_LISTS, "tableStyles", "colors", "extLst"];
const FONT_PARTS = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(
  " ",
);

export const partOf = (parts: Parts, wanted: string): string | undefined =>
  relationshipsOf(parts, mainPart(parts)).find(({ type, part }) => type === wanted && parts.has(part))?.part;

/** Adds sheets to a workbook, and takes out those named in `dropped`. `successors` are as for `relistSheets`. */
export function graftSheets(
  target: Parts,
  sheets: readonly SavedSheet[],
  dropped: readonly string[],
  successors?: ReadonlyMap<string, string | undefined>,
): void {
  const before = sheetsOf(target);
  for (const { name, link, part } of before) {
    if (dropped.includes(name)) target.unlink(mainPart(target), link);
    else if (target.has(part)) deselect(target, part);
  }
  if (dropped.length > 0) askForRecalculation(target);
  const parts = addingStyles(target, (styles) => addSheets(target, sheets, styles));
  const added = parts.map((part, index) => ({ layout: sheets[index], part }));
  relistSheets(target, before, dropped, added, successors);
}

/** Lends `work` the workbook's styles, and saves those that it adds. */
export function addingStyles<T>(target: Parts, work: (styles: Styles) => T): T {
  const part = partOf(target, "styles") ?? addStyleSheet(target);
  const theirs = target.text(part).replace(/<font>.*?<\/font>/gs, inSchemaOrder);
  const styles = stylesIn(theirs);
  const done = work(styles);
  target.write(part, withStyles(theirs, styles));
  return done;
}

function addStyleSheet(target: Parts): string {
  const part = target.add("/xl/styles#.xml", "spreadsheetml.styles+xml", new Styles().xml());
  target.link(mainPart(target), "styles", part);
  return part;
}

/** Our earlier workbooks, like those of some libraries, list a font's properties in an order that does not validate. */
function inSchemaOrder(font: string): string {
  const rank = (part: string): number => FONT_PARTS.indexOf(/\w+/.exec(part)![0]);
  return `<font>${childrenOf(font, "font")
    .sort((a, b) => rank(a) - rank(b))
    .join("")}</font>`;
}

function stylesIn(xml: string): Styles {
  const formats = childrenOf(xml, "numFmts").map(attributesOf);
  return new Styles({
    entriesOf: (list) => childrenOf(xml, list),
    formatNumbers: new Map(formats.map(({ formatCode = "", numFmtId }) => [formatCode, Number(numFmtId)])),
    // Conditional formats number their own formats from the same series.
    lastFormatNumber: [...xml.matchAll(/numFmtId=["'](\d+)/g)].reduce((last, [, id]) => Math.max(last, Number(id)), 0),
  });
}

const withStyles = (xml: string, { lists }: Styles): string =>
  STYLE_LISTS.reduce(
    (sheet, list, index) => withChildren(sheet, list, lists[list], STYLE_SECTIONS.slice(index + 1)),
    xml,
  );

/** Two selected sheets are a group, and what is typed on one lands on both. */
function deselect(target: Parts, part: string): void {
  const bytes = target.read(part);
  const start = Buffer.from(bytes.subarray(0, 2 ** 16)).toString("latin1");
  const found = /(?<=<(?:\w+:)?sheetView\b[^>]*)\stabSelected=["'](?:1|true)["']/.exec(start);
  if (found)
    target.write(part, Buffer.concat([bytes.subarray(0, found.index), bytes.subarray(found.index + found[0].length)]));
}

/** The planner's formulas may point at cells that have changed. Excel recalculates a file from an older engine. */
export function askForRecalculation(target: Parts): void {
  const main = mainPart(target);
  const chain = relationshipsOf(target, main).find(({ type }) => type === "calcChain");
  if (chain) target.unlink(main, chain.id);
  target.write(
    main,
    target.text(main).replace(/<calcPr\b[^>]*>/, (element) => withAttribute(element, "calcId", 0)),
  );
}
