import { MARK_KEY, parseMark, REPORT_MARK, type ReportMark } from "../../../shared/sheets/report-mark";
import { relationshipsOf } from "../read/archive";
import { attributesOf, childrenOf } from "./markup";
import type { Parts } from "./parts";

export function markOf(parts: Parts, sheet: string): ReportMark | undefined {
  const links = relationshipsOf(parts, sheet).filter(({ type }) => type === "customProperty");
  if (links.length === 0) return undefined;
  const property = childrenOf(parts.text(sheet), "customProperties")
    .map(attributesOf)
    .find(({ name }) => name === MARK_KEY);
  const part = property && links.find(({ id }) => id === property.id)?.part;
  if (!part) return undefined;
  const text = Buffer.from(parts.read(part)).toString("utf16le");
  return parseMark(text.replace(/^\ufeff|\0+$/g, ""));
}

/** Whether A2 starts with the words that every report sheet has there. `strings` are the workbook's shared ones. */
export function readsAsReport(parts: Parts, sheet: string, strings: () => readonly string[]): boolean {
  const [, attributes = "", content = ""] =
    /<c(\s[^>]*?\br="A2"[^>/]*| r="A2"[^>/]*)>(.*?)<\/c>/s.exec(parts.text(sheet)) ?? [];
  const stored = content.replace(/<[^>]*>/g, "").trim();
  return (attributes.includes('t="s"') ? (strings()[Number(stored)] ?? "") : stored).startsWith(REPORT_MARK);
}
