import type { Run } from "../../../shared/sheets/grid";
import { isOn } from "./cell-looks";
import { visitXml, type Xml, type XmlVisitor } from "../package/xml";

/** Plain text, or its runs where any has a font of its own. A run with no `isStruck` has the font of its cell. */
export type StoredText = string | readonly Run[];

export const wholeText = (stored: StoredText): string =>
  typeof stored === "string" ? stored : stored.map(({ text }) => text).join("");

/** Excel writes a character that XML cannot hold as _x000D_. */
export const withoutEscapes = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of a shared or inline string, but not the phonetic guides above them. `take` starts the next. */
export function stringCollector(): XmlVisitor & { readonly take: () => StoredText } {
  let runs: Run[] = [];
  let font: Omit<Run, "text"> = {};
  let [text, inText, inPhonetic] = ["", false, false];
  return {
    open: (tag, attributes) => {
      if (tag === "t") inText = !inPhonetic;
      else if (tag === "rPh") inPhonetic = true;
      else if (tag === "rPr") font = { isStruck: false };
      else if (tag === "strike") font = { ...font, isStruck: isOn(attributes()) };
      else if (tag === "vertAlign") font = { ...font, isRaised: attributes().val === "superscript" };
    },
    text: (more) => {
      if (inText) text += more;
    },
    close: (tag) => {
      if (tag === "rPh") inPhonetic = false;
      if (tag !== "t") return;
      if (text) runs.push({ text: withoutEscapes(text), ...font });
      [text, font, inText] = ["", {}, false];
    },
    take: () => {
      const taken = runs;
      runs = [];
      return taken.some(({ isStruck }) => isStruck !== undefined) ? taken : wholeText(taken);
    },
  };
}

export function sharedStrings(xml: Xml): StoredText[] {
  const strings: StoredText[] = [];
  const collector = stringCollector();
  visitXml(xml, {
    ...collector,
    close: (tag) => (tag === "si" ? strings.push(collector.take()) : collector.close(tag)),
  });
  return strings;
}
