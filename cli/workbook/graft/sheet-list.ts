import type { SheetLayout } from "../../../shared/report/layout/layout";
import { attributeText, OFFICE_RELATIONSHIPS } from "../write/markup";
import { printTitles } from "../write/sheet";
import { brokenWorkbook } from "../../files/unreadable";
import { relationshipsOf } from "../package/archive";
import { withoutEscapes } from "../read/strings";
import { mainPart } from "../read/workbook";
import { attributesOf, childrenOf, withAttribute, withChildren } from "../package/elements";
import type { Parts } from "../package/parts";

export interface SheetEntry {
  readonly name: string;
  readonly part: string;
  readonly link?: string;
  readonly sheetId: number;
  /** Its element in the workbook's list. */
  readonly xml: string;
}

interface AddedSheet {
  readonly layout: SheetLayout;
  readonly part: string;
}

const AFTER_NAMES =
  "calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst";

export function sheetsOf(parts: Parts): SheetEntry[] {
  const main = mainPart(parts);
  const related = relationshipsOf(parts, main);
  return childrenOf(parts.text(main), "sheets").map((xml) => {
    const { name, id: link, sheetId } = attributesOf(xml);
    if (name === undefined) throw brokenWorkbook();
    const part = related.find(({ id }) => id === link)?.part ?? "";
    return { name: withoutEscapes(name), part, link, sheetId: Number(sheetId) || 0, xml };
  });
}

/**
 * Lists the added sheets and opens on the first. Each takes the place of the dropped sheet of its name, or stands before
 * the sheet that names it in `successors`, or else goes last.
 */
export function relistSheets(
  parts: Parts,
  before: readonly SheetEntry[],
  dropped: readonly string[],
  added: readonly AddedSheet[],
  successors?: ReadonlyMap<string, string | undefined>,
): void {
  const main = mainPart(parts);
  const addedNames = added.map(({ layout }) => layout.name);
  const kept = before.map(({ name }) => name).filter((name) => !dropped.includes(name) || addedNames.includes(name));
  const order = [...new Set([...kept.flatMap((name) => [successors?.get(name) ?? name, name]), ...addedNames])];
  let lastId = Math.max(0, ...before.map(({ sheetId }) => sheetId));
  const sheets = order.map((name) => {
    const [old, fresh] = [before.find((each) => each.name === name), added.find(({ layout }) => layout.name === name)];
    if (!fresh) return old!.xml;
    const link = parts.link(main, "worksheet", fresh.part);
    return `<sheet xmlns:r="${OFFICE_RELATIONSHIPS}" name="${attributeText(name)}" sheetId="${old?.sheetId ?? ++lastId}" r:id="${link}"/>`;
  });

  let xml = withChildren(parts.text(main), "sheets", sheets);
  // A name that belongs to one sheet knows it by its position.
  const names = childrenOf(xml, "definedNames").flatMap((element) => {
    const { localSheetId, name = "" } = attributesOf(element);
    if (localSheetId === undefined) return [element];
    const owner = before[Number(localSheetId)]?.name;
    const isStale = !order.includes(owner) || (dropped.includes(owner) && name.startsWith("_xlnm."));
    return isStale ? [] : [withAttribute(element, "localSheetId", order.indexOf(owner))];
  });
  const titles = added.flatMap(({ layout }) => printTitles(layout, order.indexOf(layout.name)));
  xml = withChildren(xml, "definedNames", [...names, ...titles], AFTER_NAMES.split(" "));

  const [view = "<workbookView/>", ...views] = childrenOf(xml, "bookViews");
  const opened = withAttribute(
    withAttribute(view, "firstSheet", 0),
    "activeTab",
    Math.max(0, order.indexOf(addedNames[0])),
  );
  parts.write(main, withChildren(xml, "bookViews", [opened, ...views], ["sheets"]));
}
