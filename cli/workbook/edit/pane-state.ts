// Excel keeps an add-in's settings in a part that makes it look for the add-in, which a visitor may not install.
// The playground keeps them in a custom XML part.
import type { PaneState } from "./contents";
import type { Parts } from "../package/parts";
import { addCustomPart, customPart } from "../package/custom-xml";
import { elementsOf } from "../package/xml";
import { escaped } from "../write/markup";

const PLAYGROUND = { namespace: "urn:bubbleplan:playground:1", id: "6B1F0C52-93A4-4E7D-8C15-2D7A40B9E361" };

export function paneStateIn(parts: Parts): PaneState {
  const part = customPart(parts, PLAYGROUND);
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
  const xml = `<pane xmlns="${PLAYGROUND.namespace}">${[...all("setting", settings), ...all("sheet", sheetIds)].join("")}</pane>`;
  parts.write(customPart(parts, PLAYGROUND) ?? addCustomPart(parts, PLAYGROUND), xml);
}
