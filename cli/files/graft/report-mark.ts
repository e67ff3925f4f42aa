import { REPORT_MARK } from "../../../shared/read/layout/find-tables";
import { relationshipsOf } from "../xlsx/archive";
import { attributesOf, childrenOf, insertedBefore } from "./markup";
import { OFFICE_RELATIONSHIPS, type Parts } from "./parts";

const KEY = "Bubbleplan";
export const MARK_VERSION = 1;

/** The worksheet custom property that the task pane keeps too. */
export interface ReportMark {
  readonly version?: number;
  readonly kind?: string;
  /** The name of the layout that was drawn. */
  readonly layout?: string;
  /** The name that we gave the sheet. A sheet with another was copied or renamed, and is the planner's to keep. */
  readonly sheetName?: string;
}

export function markSheet(parts: Parts, sheet: string, mark: ReportMark): void {
  const value = Buffer.from(JSON.stringify({ version: MARK_VERSION, ...mark }), "utf16le");
  const id = parts.link(
    sheet,
    "customProperty",
    parts.add("/xl/customProperty#.bin", "spreadsheetml.customProperty", value),
  );
  const property = `<customProperties><customPr xmlns:r="${OFFICE_RELATIONSHIPS}" name="${KEY}" r:id="${id}"/></customProperties>`;
  parts.write(sheet, insertedBefore(parts.text(sheet), property, ["drawing", "extLst"]));
}

export function markOf(parts: Parts, sheet: string): ReportMark | undefined {
  const links = relationshipsOf(parts, sheet).filter(({ type }) => type === "customProperty");
  if (links.length === 0) return undefined;
  const property = childrenOf(parts.text(sheet), "customProperties")
    .map(attributesOf)
    .find(({ name }) => name === KEY);
  const part = property && links.find(({ id }) => id === property.id)?.part;
  if (!part) return undefined;
  try {
    return {
      ...(JSON.parse(
        Buffer.from(parts.read(part))
          .toString("utf16le")
          .replace(/^\ufeff|\0+$/g, ""),
      ) as ReportMark),
    };
  } catch {
    return undefined;
  }
}

/** Whether A2 starts with the words that every report sheet has there. `strings` are the workbook's shared ones. */
export function readsAsReport(parts: Parts, sheet: string, strings: () => readonly string[]): boolean {
  const [, attributes = "", content = ""] =
    /<c(\s[^>]*?\br="A2"[^>/]*| r="A2"[^>/]*)>(.*?)<\/c>/s.exec(parts.text(sheet)) ?? [];
  const stored = content.replace(/<[^>]*>/g, "").trim();
  return (attributes.includes('t="s"') ? (strings()[Number(stored)] ?? "") : stored).startsWith(REPORT_MARK);
}
