// A custom XML part is ours to fill. Excel carries it along without a word.
import type { Parts } from "./parts";
import { relationshipsOf } from "./archive";
import { mainPart } from "../read/workbook";

export interface CustomXml {
  /** Ends in a version, to be raised when a saved part would be misread. */
  readonly namespace: string;
  /** Excel wants a GUID for each such part. */
  readonly id: string;
}

export const customPart = (parts: Parts, { namespace }: CustomXml): string | undefined =>
  relationshipsOf(parts, mainPart(parts)).find(
    ({ type, part }) => type === "customXml" && parts.has(part) && parts.text(part).includes(`"${namespace}"`),
  )?.part;

/** The new part is empty. */
export function addCustomPart(parts: Parts, { id }: CustomXml): string {
  const properties = `<ds:datastoreItem ds:itemID="{${id}}" xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>`;
  const part = parts.add("/customXml/item#.xml", "", "");
  parts.setType(part, "application/xml");
  parts.link(mainPart(parts), "customXml", part);
  parts.link(part, "customXmlProps", parts.add("/customXml/itemProps#.xml", "customXmlProperties+xml", properties));
  return part;
}
