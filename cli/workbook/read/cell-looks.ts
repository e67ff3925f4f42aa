import { type Attributes, elementsOf, isTrue } from "../package/xml";

/** What a cell style shows that changes the meaning of its value. */
export interface CellLook {
  readonly format?: string;
  readonly isStruck?: boolean;
}

/** Of the formats that a file gives by number alone, those that show a unit. */
const BUILT_IN_FORMATS = [
  ["9", "0%"],
  ["10", "0.00%"],
] as const;

/** A font's switch, such as `<strike/>`, is on unless it says otherwise. */
export const isOn = ({ val = "1" }: Attributes): boolean => isTrue(val);

/** By the number of each cell style. */
export function cellLooks(styles: Uint8Array): CellLook[] {
  const formats = new Map<string | undefined, string | undefined>(BUILT_IN_FORMATS);
  const struckFonts: boolean[] = [];
  const looks: CellLook[] = [];
  let inCellStyles = false;
  for (const { tag, attributes } of elementsOf(styles)) {
    // The formats and fonts of conditional styles follow those of cells, and come too late to be taken for them.
    if (tag === "numFmt") formats.set(attributes.numFmtId, attributes.formatCode);
    else if (tag === "font") struckFonts.push(false);
    else if (tag === "strike") struckFonts[struckFonts.length - 1] = isOn(attributes);
    else if (tag === "cellXfs") inCellStyles = true;
    else if (tag === "xf" && inCellStyles)
      looks.push({ format: formats.get(attributes.numFmtId), isStruck: struckFonts[Number(attributes.fontId ?? 0)] });
  }
  return looks;
}
