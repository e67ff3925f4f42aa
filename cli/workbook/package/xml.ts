import { Parser } from "saxen";
import { encodingOf } from "../../files/text/decode";
import { brokenWorkbook } from "../../files/unreadable";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tags come without their namespace prefix, which makes strict and transitional files look alike. */
export interface XmlVisitor {
  /** `attributes` are raw, and parsed only if asked for. */
  readonly open: (tag: string, attributes: () => Attributes) => void;
  readonly text: (text: string) => void;
  readonly close: (tag: string) => void;
}

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Attributes;
  text: string;
}

const CHUNK_BYTES = 2 ** 20;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** saxen's own decoder garbles characters past U+FFFF. */
function unescaped(raw: string): string {
  if (!/[&\r]/.test(raw)) return raw;
  return raw
    .replace(/\r\n?/g, "\n")
    .replace(/&(?:(amp|apos|gt|lt|quot)|#(\d+|x[\da-fA-F]+));/g, (_, name?: string, code?: string) => {
      if (name) return ENTITIES[name];
      if (Number(`0${code}`) > 0x10ffff) throw brokenWorkbook();
      return String.fromCodePoint(Number(`0${code}`));
    });
}

/** A part, whole or in pieces. */
export type Xml = Uint8Array | Iterable<Uint8Array>;

export function visitXml(xml: Xml, { open, text, close }: XmlVisitor): void {
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => open(localName(name), attributes));
  parser.on("closeTag", (name) => close(localName(name)));
  parser.on("text", (raw) => text(unescaped(raw)));
  parser.on("cdata", text);
  parser.on("error", () => {
    throw brokenWorkbook();
  });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const bytes of xml instanceof Uint8Array ? [xml] : xml) {
    decoder ??= new TextDecoder(encodingOf(bytes));
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
    }
  }
  parser.end();
}

/** Every element of a small part, in order. */
export function elementsOf(bytes: Uint8Array): XmlElement[] {
  const elements: XmlElement[] = [];
  let current: XmlElement | undefined;
  visitXml(bytes, {
    open: (tag, attributes) => {
      const plain = Object.entries(attributes()).map(([name, raw = ""]): [string, string] => [
        localName(name),
        unescaped(raw),
      ]);
      elements.push((current = { tag, attributes: Object.fromEntries(plain), text: "" }));
    },
    text: (text) => current && (current.text += text),
    close: () => (current = undefined),
  });
  return elements;
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";
