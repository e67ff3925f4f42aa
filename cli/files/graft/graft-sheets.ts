// A planner's workbook never passes through Excelize, which drops what it does not know and is slow to open a large
// file. Excelize draws the new sheets in a workbook of their own, and they are copied across.
import type { SheetLayout } from "../../../shared/report/layout";
import { drawLayouts } from "../draw/draw-layout";
import { loadExcelize } from "../draw/excelize";
import { relationshipsOf } from "../xlsx/archive";
import { mainPart } from "../xlsx/workbook";
import { copySheet } from "./copy-sheet";
import { withAttribute } from "./markup";
import { mergeStyles, type StyleNumbers } from "./merge-styles";
import { Parts } from "./parts";
import { type AddedSheet, relistSheets, sheetsOf } from "./sheet-list";

const partOf = (parts: Parts, wanted: string): string | undefined =>
  relationshipsOf(parts, mainPart(parts)).find(({ type, part }) => type === wanted && parts.has(part))?.part;

/** Adds the layouts to a workbook, and takes out the sheets named in `dropped`. */
export async function graftSheets(
  target: Parts,
  layouts: readonly SheetLayout[],
  dropped: readonly string[],
): Promise<AddedSheet[]> {
  const { bytes, styled } = drawLayouts(await loadExcelize(), layouts);
  const parts = new Parts(bytes);
  const drawn = { parts, styled, styles: addStyles(target, parts.text(partOf(parts, "styles")!)) };

  const before = sheetsOf(target);
  for (const { name, link, part } of before) {
    if (dropped.includes(name)) target.unlink(mainPart(target), link);
    else if (target.has(part)) deselect(target, part);
  }
  if (dropped.length > 0) askForRecalculation(target);
  const sources = sheetsOf(parts);
  const added = layouts.map((layout, index) => ({
    layout,
    part: copySheet(drawn, sources[index].part, layout, target),
  }));
  relistSheets(target, before, dropped, added);
  return added;
}

function addStyles(target: Parts, ours: string): StyleNumbers {
  let part = partOf(target, "styles");
  if (!part)
    target.link(mainPart(target), "styles", (part = target.add("/xl/styles#.xml", "spreadsheetml.styles+xml", ours)));
  const { xml, ...numbers } = mergeStyles(target.text(part), ours);
  target.write(part, xml);
  return numbers;
}

/** Two selected sheets are a group, and what is typed on one lands on both. */
function deselect(target: Parts, part: string): void {
  const bytes = target.read(part);
  const start = Buffer.from(bytes.subarray(0, 2 ** 16)).toString("latin1");
  const found = /(?<=<(?:\w+:)?sheetView\b[^>]*)\stabSelected=["'](?:1|true)["']/.exec(start);
  if (found)
    target.write(part, Buffer.concat([bytes.subarray(0, found.index), bytes.subarray(found.index + found[0].length)]));
}

/** The planner's formulas may point at cells that have changed. Excel recalculates a file from an older engine. */
function askForRecalculation(target: Parts): void {
  const main = mainPart(target);
  const chain = relationshipsOf(target, main).find(({ type }) => type === "calcChain");
  if (chain) target.unlink(main, chain.id);
  target.write(
    main,
    target.text(main).replace(/<calcPr\b[^>]*>/, (element) => withAttribute(element, "calcId", 0)),
  );
}
