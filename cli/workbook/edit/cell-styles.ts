import { partOf } from "../graft/graft-sheets";
import { attributesOf, childrenOf, withAttribute, withChildren } from "../package/elements";
import type { Parts } from "../package/parts";
import { escaped } from "../write/markup";

const LAST_BUILT_IN = 163;

/** The number of a style that is like `base` but for its number format. It is added if the workbook lacks it. */
export function styleWithFormat(parts: Parts, base: number, format: string): number {
  const part = partOf(parts, "styles");
  if (!part) return base;
  let xml = parts.text(part);
  const [formats, styles] = [childrenOf(xml, "numFmts"), childrenOf(xml, "cellXfs")];
  let id = format === "General" ? "0" : formats.map(attributesOf).find((each) => each.formatCode === format)?.numFmtId;
  if (id === undefined) {
    const used = [...xml.matchAll(/numFmtId=["'](\d+)/g)].map(([, each]) => Number(each));
    id = String(used.reduce((a, b) => Math.max(a, b), LAST_BUILT_IN) + 1);
    const added = `<numFmt numFmtId="${id}" formatCode="${escaped(format)}"/>`;
    xml = withChildren(xml, "numFmts", [...formats, added], ["fonts"]);
  }
  const style = withAttribute(withAttribute(styles[base] ?? "<xf/>", "numFmtId", id), "applyNumberFormat", 1);
  if (styles.includes(style)) return styles.indexOf(style);
  parts.write(part, withChildren(xml, "cellXfs", [...styles, style]));
  return styles.length;
}
