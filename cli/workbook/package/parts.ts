import { posix } from "node:path";
import { inflateRawSync } from "node:zlib";
import { type Packed, packed } from "./deflate";
import { DECLARATION, OFFICE_RELATIONSHIPS } from "../write/markup";
import { encodingOf } from "../../files/text/decode";
import { brokenWorkbook } from "../../files/unreadable";
import { type Archive, keyOf, openArchive, relationshipsOf } from "./archive";
import { attributesOf, childrenOf, withChildren, withoutRootPrefix } from "./elements";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const NO_RELATIONSHIPS = `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships"/>`;
const NO_TYPES = `${DECLARATION}<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/></Types>`;
const PART_NAME = /\sPartName=(["'])(.*?)\1/;
const TYPES = "[Content_Types].xml";

const listOf = (part: string): string => posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);

/** A workbook's zip file, new or open for change. A part that is not written keeps its bytes. */
export class Parts implements Archive {
  readonly #parts = new Map<string, { name: string; read: () => Uint8Array; packed?: () => Packed | undefined }>();

  constructor(zip?: Buffer) {
    if (!zip) {
      this.write(TYPES, NO_TYPES);
      return;
    }
    const archive = openArchive(zip);
    for (const name of archive.names()) {
      if (!name.endsWith("/"))
        this.#parts.set(keyOf(name), { name, read: () => archive.read(name), packed: () => archive.packed(name) });
    }
  }

  readonly names = (): string[] => [...this.#parts.values()].map(({ name }) => name);
  readonly has = (part: string): boolean => this.#parts.has(keyOf(part));
  readonly read = (part: string): Uint8Array => {
    const found = this.#parts.get(keyOf(part));
    if (!found) throw brokenWorkbook();
    return found.read();
  };

  text(part: string): string {
    const bytes = this.read(part);
    const xml = new TextDecoder(encodingOf(bytes)).decode(bytes);
    return withoutRootPrefix(xml.replace(/^(<\?xml[^>]*encoding=.)[\w-]+/, "$1UTF-8"));
  }

  packed(part: string): Packed {
    return this.#parts.get(keyOf(part))?.packed?.() ?? packed([this.read(part)]);
  }

  write(part: string, content: string | Uint8Array | Packed): void {
    const name = this.#parts.get(keyOf(part))?.name ?? part.replace(/^\//, "");
    const stored = typeof content === "string" ? Buffer.from(content) : content;
    this.#parts.set(
      keyOf(part),
      "deflated" in stored
        ? { name, read: () => inflateRawSync(stored.deflated), packed: () => stored }
        : { name, read: () => stored },
    );
  }

  /** Adds a part under the first free number, which takes the place of "#" in `pattern`, and returns its name. */
  add(pattern: string, contentType: string, content: string | Uint8Array): string {
    let number = 1;
    while (this.has(pattern.replace("#", String(number)))) number++;
    const part = pattern.replace("#", String(number));
    this.write(part, content);
    this.setType(part, `application/vnd.openxmlformats-officedocument.${contentType}`);
    return part;
  }

  setType(part: string, contentType?: string): void {
    const xml = this.text(TYPES);
    const others = childrenOf(xml, "Types").filter((each) => keyOf(PART_NAME.exec(each)?.[2] ?? "") !== keyOf(part));
    const own = contentType ? [`<Override PartName="${part}" ContentType="${contentType}"/>`] : [];
    this.write(TYPES, withChildren(xml, "Types", [...others, ...own]));
  }

  /** Points one part at another, and returns the relationship's id. */
  link(from: string, type: string, to: string): string {
    const xml = this.has(listOf(from)) ? this.text(listOf(from)) : NO_RELATIONSHIPS;
    const taken = new Set(relationshipsOf(this, from).map(({ id }) => id));
    let number = 1;
    while (taken.has(`rId${number}`)) number++;
    const target = posix.relative(posix.dirname(from), to);
    const link = `<Relationship Id="rId${number}" Type="${OFFICE_RELATIONSHIPS}/${type}" Target="${target}"/>`;
    this.write(listOf(from), withChildren(xml, "Relationships", [...childrenOf(xml, "Relationships"), link]));
    return `rId${number}`;
  }

  /** Ends a relationship, and drops the parts that nothing else leads to. */
  unlink(from: string, id: string | undefined): void {
    const before = this.#reachable();
    const xml = this.text(listOf(from));
    const kept = childrenOf(xml, "Relationships").filter((each) => attributesOf(each).Id !== id);
    this.write(listOf(from), withChildren(xml, "Relationships", kept));
    const after = this.#reachable();
    for (const part of [...before].filter((each) => !after.has(each))) {
      for (const name of [part, listOf(part)]) this.#parts.delete(keyOf(name));
      this.setType(part);
    }
  }

  #reachable(): Set<string> {
    const found = new Set([""]);
    for (const from of found) for (const { part } of relationshipsOf(this, from)) found.add(keyOf(part));
    return found;
  }
}
