import { strToU8, zipSync } from "fflate";
import { attributeText, DECLARATION, listXml, OFFICE_RELATIONSHIPS, SPREADSHEET } from "./markup";
import { addSheets, type Package, printTitles, type SavedSheet } from "./sheet";
import { Styles } from "./styles";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
/** A fixed date, so that the same workbook is the same bytes. */
export const ZIP_DATE = new Date(2000, 0, 1);

/** The xlsx file of a new workbook, which opens on its first sheet. */
export function xlsxOf(sheets: readonly SavedSheet[]): Uint8Array {
  const [target, styles] = [new NewPackage(), new Styles()];
  const main = target.add("/xl/workbook.xml", "spreadsheetml.sheet.main+xml", "");
  target.link("/", "officeDocument", main);
  const entries = addSheets(target, sheets, styles).map(
    (part, index) =>
      `<sheet name="${attributeText(sheets[index].name)}" sheetId="${index + 1}" r:id="${target.link(main, "worksheet", part)}"/>`,
  );
  target.link(main, "styles", target.add("/xl/styles.xml", "spreadsheetml.styles+xml", styles.xml()));
  const xml = [
    `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${OFFICE_RELATIONSHIPS}">`,
    '<bookViews><workbookView windowWidth="24000" windowHeight="14000"/></bookViews>',
    listXml("sheets", entries),
    listXml("definedNames", sheets.flatMap(printTitles)),
    // Excel recalculates a file from an older engine.
    '<calcPr calcId="0"/></workbook>',
  ];
  target.write(main, xml.join(""));
  return target.zipped();
}

class NewPackage implements Package {
  readonly #contents = new Map<string, string | Uint8Array>();
  readonly #links = new Map<string, string[]>();
  readonly #types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
  ];

  add(pattern: string, contentType: string, content: string | Uint8Array): string {
    let number = 1;
    while (this.#contents.has(pattern.replace("#", String(number)))) number++;
    const part = pattern.replace("#", String(number));
    this.write(part, content);
    const type = `application/vnd.openxmlformats-officedocument.${contentType}`;
    this.#types.push(`<Override PartName="${part}" ContentType="${type}"/>`);
    return part;
  }

  write(part: string, content: string | Uint8Array): void {
    this.#contents.set(part, content);
  }

  link(from: string, type: string, to: string): string {
    const list = from.replace(/[^/]*$/, "_rels/$&.rels");
    const links = this.#links.get(list) ?? [];
    const id = `rId${links.length + 1}`;
    const link = `<Relationship Id="${id}" Type="${OFFICE_RELATIONSHIPS}/${type}" Target="${relative(from, to)}"/>`;
    this.#links.set(list, [...links, link]);
    return id;
  }

  zipped(): Uint8Array {
    const parts: (readonly [string, string | Uint8Array])[] = [
      ["/[Content_Types].xml", `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">${this.#types.join("")}</Types>`],
      ...[...this.#links].map(
        ([list, links]) =>
          [
            list,
            `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${links.join("")}</Relationships>`,
          ] as const,
      ),
      ...this.#contents,
    ];
    const files = parts.map(
      ([part, content]) => [part.slice(1), typeof content === "string" ? strToU8(content) : content] as const,
    );
    return zipSync(Object.fromEntries(files), { mtime: ZIP_DATE });
  }
}

/** Excel writes its targets so, and some readers take no other form. */
function relative(from: string, to: string): string {
  const [folders, path] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < folders.length && folders[shared] === path[shared]) shared++;
  return "../".repeat(folders.length - shared) + path.slice(shared).join("/");
}
