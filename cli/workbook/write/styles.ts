import type { Highlight, SheetLayout, Style } from "../../../shared/report/layout/layout";
import type { Area } from "../../../shared/sheets/grid";
import { attributeText, DECLARATION, SPREADSHEET } from "./markup";

const LAST_BUILT_IN_FORMAT = 163;

const colourXml = (tag: string, colour: string): string => `<${tag} rgb="FF${colour.slice(1).toUpperCase()}"/>`;

const fontXml = ({ bold, italic, size = 11, color = "#000000" }: Style): string =>
  `<font>${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}<sz val="${size}"/>${colourXml("color", color)}<name val="Calibri"/><family val="2"/></font>`;

const borderXml = (bottom: string): string => `<border><left/><right/><top/>${bottom}<diagonal/></border>`;

/** The lists of a style sheet in the schema's order, each with the entries that Excel expects first. */
const FIRST_ENTRIES = {
  numFmts: [],
  fonts: [fontXml({})],
  fills: ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
  borders: [borderXml("<bottom/>")],
  cellStyleXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
  cellXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
  cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
  dxfs: [],
} satisfies Record<string, string[]>;

export type StyleList = keyof typeof FIRST_ENTRIES;
export const STYLE_LISTS = Object.keys(FIRST_ENTRIES) as StyleList[];

/** What a planner's workbook holds already. */
export interface ExistingStyles {
  readonly entriesOf: (list: StyleList) => readonly string[];
  readonly formatNumbers: ReadonlyMap<string, number>;
  readonly lastFormatNumber: number;
}

/** Numbers styles as sheets ask for them. Those of the workbook keep their numbers, and none is added twice. */
export class Styles {
  readonly lists = {} as Record<StyleList, string[]>;
  readonly #formatNumbers: Map<string, number>;
  #lastFormatNumber: number;

  constructor(existing?: ExistingStyles) {
    for (const list of STYLE_LISTS) {
      const entries = existing?.entriesOf(list) ?? [];
      this.lists[list] = [...entries, ...FIRST_ENTRIES[list].slice(entries.length)];
    }
    this.#formatNumbers = new Map([...(existing?.formatNumbers ?? []), ["General", 0]]);
    this.#lastFormatNumber = Math.max(existing?.lastFormatNumber ?? 0, LAST_BUILT_IN_FORMAT);
  }

  ofCell(style: Style): number {
    const { fill, lineBelow, numberFormat, align, verticalAlign, wrap } = style;
    const filled = fill && `<fill><patternFill patternType="solid">${colourXml("fgColor", fill)}</patternFill></fill>`;
    const lined = lineBelow && borderXml(`<bottom style="thin">${colourXml("color", lineBelow)}</bottom>`);
    const numbers = [
      `numFmtId="${numberFormat ? this.#formatNumber(numberFormat) : 0}"`,
      `fontId="${this.#numberIn("fonts", fontXml(style))}"`,
      `fillId="${filled ? this.#numberIn("fills", filled) : 0}"`,
      `borderId="${lined ? this.#numberIn("borders", lined) : 0}"`,
    ];
    const applied = ["NumberFormat", "Font", "Fill", "Border", "Alignment"].map((part) => `apply${part}="1"`);
    const alignment = [
      align ? ` horizontal="${align}"` : "",
      verticalAlign ? ` vertical="${verticalAlign}"` : "",
      wrap ? ' wrapText="1"' : "",
    ];
    const attributes = [...numbers, 'xfId="0"', ...applied].join(" ");
    return this.#numberIn("cellXfs", `<xf ${attributes}><alignment${alignment.join("")}/></xf>`);
  }

  /** A conditional format's solid fill is its background colour, where a cell's is its foreground. */
  ofHighlight({ fill, color }: Highlight): number {
    const font = color ? `<font>${colourXml("color", color)}</font>` : "";
    const pattern = `<patternFill patternType="solid">${colourXml("bgColor", fill)}</patternFill>`;
    return this.#numberIn("dxfs", `<dxf>${font}<fill>${pattern}</fill></dxf>`);
  }

  xml(): string {
    const lists = Object.entries(this.lists)
      .filter(([, entries]) => entries.length > 0)
      .map(([list, entries]) => `<${list} count="${entries.length}">${entries.join("")}</${list}>`);
    return `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">${lists.join("")}</styleSheet>`;
  }

  #numberIn(list: StyleList, entry: string): number {
    const found = this.lists[list].indexOf(entry);
    return found >= 0 ? found : this.lists[list].push(entry) - 1;
  }

  #formatNumber(code: string): number {
    if (!this.#formatNumbers.has(code)) {
      this.#formatNumbers.set(code, ++this.#lastFormatNumber);
      this.lists.numFmts.push(`<numFmt numFmtId="${this.#lastFormatNumber}" formatCode="${attributeText(code)}"/>`);
    }
    return this.#formatNumbers.get(code)!;
  }
}

const covers = (area: Area, row: number, column: number): boolean =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;

/** A cell in a file has one style, so all that cover it are merged. */
export function styleAt(styles: SheetLayout["styles"], row: number, column: number): Style | undefined {
  const layers = styles.filter(({ area }) => covers(area, row, column));
  return layers.length > 0 ? layers.reduce<Style>((merged, { style }) => ({ ...merged, ...style }), {}) : undefined;
}
