import { type Cell, isBlank, textOf } from "../../sheets/grid";
import { isUnitText, parseHeading } from "../cells/heading";
import { fieldHeaded, FIELDS } from "../fields/by-table";

// Headings that take more than one row.

const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => !isBlank(cell));
const hasLetters = (cell: Cell): boolean => typeof cell === "string" && /\p{L}/u.test(cell);

export const statesUnit = (text: string): boolean => /[\p{L}%$€£]|000/u.test(text) && isUnitText(text);

/** A price is left out, since "Low" by itself would pass for the fuel's under any heading. */
const standsAlone = (text: string): boolean =>
  (["fleet", "prices", "technologies"] as const).some((kind) => {
    const key = fieldHeaded(kind, parseHeading(text))?.key;
    return key !== undefined && FIELDS[kind][key].holds !== "price";
  });

function underGroup(group: string, part: string): string {
  const joined = `${group} ${part}`;
  const isPrice = fieldHeaded("prices", parseHeading(joined)) !== undefined;
  return !isPrice && !standsAlone(joined) && standsAlone(part) ? part : joined;
}

/**
 * One row of headings from two, where a heading such as "Fuel price" spans parts such as "Low" and "High". A merged
 * cell is blank but for its first. Gives nothing if no heading spans any.
 */
export function joinedHeadings(upper: readonly Cell[], lower: readonly Cell[] = []): string[] | undefined {
  const isText = (cell: Cell): boolean => hasLetters(cell) || statesUnit(textOf(cell));
  if (filled(upper).length < 2 || !filled(lower).every(isText)) return undefined;
  const continues = (column: number): boolean => isBlank(upper[column]) && !isBlank(lower[column]);
  let [group, spans] = ["", false];
  const headings = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [own, part] = [textOf(upper[column]), textOf(lower[column])];
    if (!continues(column)) group = part && continues(column + 1) ? own : "";
    spans ||= group !== "";
    if (group) return underGroup(group, part);
    return own && statesUnit(part) ? `${own} (${part})` : own;
  });
  return spans ? headings : undefined;
}

/** Whether the cells over a row of headings are their units. One alone may be a title that covers every column. */
export function isRowOfUnits([first, ...others]: readonly Cell[]): boolean {
  const units = filled(others).map(textOf);
  return /^(units?:?)?$/i.test(textOf(first)) && units.length > 1 && units.every(statesUnit);
}

const headsPrice = (text: string): boolean =>
  FIELDS.prices[fieldHeaded("prices", parseHeading(text))?.key ?? ""]?.holds === "price";

/** Headings such as "Low" take the price that stands above them or to their left. Gives nothing if none does. */
export function underPrices(upper: readonly Cell[], headings: readonly Cell[]): string[] | undefined {
  let group = "";
  const texts = headings.map(textOf);
  const joined = texts.map((text, column) => {
    if (column > 0 && !isBlank(upper[column])) group = textOf(upper[column]);
    return /^(low|base|mid|central|high)( case)?$/i.test(text) && group && headsPrice(group)
      ? `${group} ${text}`
      : text;
  });
  return joined.some((text, column) => text !== texts[column]) ? joined : undefined;
}
