// Excel keeps an add-in's settings in a part that makes it look for the add-in, which a visitor may not install.
// The playground keeps them in a custom XML part, which Excel carries along without a word.
import type { PaneState } from "./contents";
import type { Parts } from "../graft/parts";
import { relationshipsOf } from "../read/archive";
import { mainPart } from "../read/workbook";
import { elementsOf } from "../read/xml";
import { escaped } from "../write/markup";

/** Raise its version when a saved state would be misread. */
const NAMESPACE = "urn:bubbleplan:playground:1";
const PROPERTIES =
  '<ds:datastoreItem ds:itemID="{6B1F0C52-93A4-4E7D-8C15-2D7A40B9E361}" xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>';

const ownPart = (parts: Parts): string | undefined =>
  relationshipsOf(parts, mainPart(parts)).find(
    ({ type, part }) => type === "customXml" && parts.has(part) && parts.text(part).includes(`"${NAMESPACE}"`),
  )?.part;

export function paneStateIn(parts: Parts): PaneState {
  const part = ownPart(parts);
  const elements = part ? elementsOf(parts.read(part)) : [];
  const all = (wanted: string): Record<string, string> =>
    Object.fromEntries(
      elements.flatMap(({ tag, attributes, text }) => (tag === wanted ? [[attributes.name ?? "", text]] : [])),
    );
  return { settings: all("setting"), sheetIds: all("sheet") };
}

export function keepPaneState(parts: Parts, { settings, sheetIds }: PaneState): void {
  const all = (tag: string, values: PaneState["settings"]): string[] =>
    Object.entries(values).map(([name, text]) => `<${tag} name="${escaped(name)}">${escaped(text)}</${tag}>`);
  const xml = `<pane xmlns="${NAMESPACE}">${[...all("setting", settings), ...all("sheet", sheetIds)].join("")}</pane>`;
  const old = ownPart(parts);
  if (old) return parts.write(old, xml);
  const part = parts.add("/customXml/item#.xml", "", xml);
  parts.setType(part, "application/xml");
  parts.link(mainPart(parts), "customXml", part);
  parts.link(part, "customXmlProps", parts.add("/customXml/itemProps#.xml", "customXmlProperties+xml", PROPERTIES));
}
