import { visitXml, type Xml, type XmlVisitor } from "./xml";

/** Excel writes a character that XML cannot hold as _x000D_. */
export const withoutEscapes = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Joins the runs of a shared or inline string, but not the phonetic guides above them. `take` starts the next. */
export function stringCollector(): XmlVisitor & { readonly take: () => string } {
  let [joined, inText, inPhonetic] = ["", false, false];
  const mark = (tag: string, isOpen: boolean): void => {
    if (tag === "t") inText = isOpen;
    else if (tag === "rPh") inPhonetic = isOpen;
  };
  return {
    open: (tag) => mark(tag, true),
    close: (tag) => mark(tag, false),
    text: (text) => {
      if (inText && !inPhonetic) joined += text;
    },
    take: () => {
      const text = withoutEscapes(joined);
      joined = "";
      return text;
    },
  };
}

export function sharedStrings(xml: Xml): string[] {
  const strings: string[] = [];
  const collector = stringCollector();
  visitXml(xml, {
    ...collector,
    close: (tag) => (tag === "si" ? strings.push(collector.take()) : collector.close(tag)),
  });
  return strings;
}
