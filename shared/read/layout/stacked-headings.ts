import { type Area, type Cell, type Grid, isBlank, mergesIn, textOf } from "../../sheets/grid";
import { isUnitText, parseHeading } from "../cells/heading";
import { isDeviceName } from "../cells/trade-names";
import { unitIn, wordsOf } from "../cells/units";
import { yearOf } from "../cells/year-text";
import { fieldOf } from "../fields/by-table";
import type { Field } from "../fields/field";

// Headings that take more than one row. A merged cell is blank but for its first.

const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => !isBlank(cell));
const hasLetters = (cell: Cell): boolean => typeof cell === "string" && /\p{L}/u.test(cell);

export const statesUnit = (text: string): boolean => /[\p{L}%$€£]|000/u.test(text) && isUnitText(text);
const isText = (cell: Cell): boolean => hasLetters(cell) || statesUnit(textOf(cell));

function fieldNamed(text: string): Field | undefined {
  const heading = parseHeading(text);
  return fieldOf("fleet", heading) ?? fieldOf("prices", heading) ?? fieldOf("technologies", heading);
}

/** "Price" or "Low" by itself passes for the fuel's, whatever it stands under. */
export function isBarePrice(text: string): boolean {
  const { fuel, phraseWithoutFuel } = parseHeading(text);
  return !fuel && /^prices?$/.test(phraseWithoutFuel);
}

/** One heading from a group's and its part's. A group that adds nothing, such as "Costs" over "Capex", gives its unit. */
function underGroup(group: string, part: string): string {
  const [joined, own] = [`${group} ${part}`, fieldNamed(part)];
  const needsGroup = isBarePrice(part) && !/price/i.test(part) && !/^(scenario|case|forecast|outlook)s?\b/i.test(group);
  if (!own || needsGroup || isDeviceName(group) || fieldNamed(joined)) return joined;
  const words = wordsOf(group);
  const { rest } = unitIn(words);
  const units = words.filter((word) => !rest.includes(word));
  return units.length > 0 && !["text", "year", "count"].includes(own.holds) ? `${part} (${units.join(" ")})` : part;
}

/** Joins a row of headings with the parts under it. Gives nothing unless a heading spans some. */
export function withPartsBelow(upper: readonly Cell[], lower: readonly Cell[] = []): string[] | undefined {
  const startsBlank = isBlank(lower[upper.findIndex((cell) => !isBlank(cell))]);
  const isPart = (cell: Cell): boolean => isText(cell) || (startsBlank && /^20\d\d$/.test(textOf(cell)));
  if (filled(upper).length < 2 || !filled(lower).every(isPart)) return undefined;
  const continues = (column: number): boolean => isBlank(upper[column]) && !isBlank(lower[column]);
  let [group, spans] = ["", false];
  const headings = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [own, part] = [textOf(upper[column]), textOf(lower[column])];
    if (!continues(column)) group = own;
    spans ||= continues(column) && group !== "";
    if (!group || !part) return own || part;
    return statesUnit(part) ? `${group} (${part})` : underGroup(group, part);
  });
  return spans ? headings : undefined;
}

/** By column, the group in a row that stands over it. Where merges are not known, one reaches to the next. */
function groupsIn(grid: Grid, row: number, width: number): { text: string; isSure: boolean }[] {
  const cells = grid.cells[row];
  const merges = mergesIn(grid).filter((area) => area.row <= row && row < area.row + area.rows);
  let from = -1;
  return Array.from({ length: width }, (_, column) => {
    if (!isBlank(cells[column])) from = column;
    const merge: Area | undefined = merges.find((area) => area.column === from);
    const isInside = merge !== undefined && column < merge.column + merge.columns;
    return { text: merge && !isInside ? "" : textOf(cells[from]), isSure: isInside || column === from };
  });
}

/** Joins the `headings` of a row with the groups over it, where those say more. Gives nothing if none does. */
export function withGroupsAbove(grid: Grid, row: number, headings: readonly string[]): string[] | undefined {
  const upper = grid.cells[row - 1] ?? [];
  const first = headings.findIndex(Boolean);
  const isGroup = (cell: Cell): boolean => hasLetters(cell) || (yearOf(cell) ?? 0) > 1900;
  // One cell over the first column is a title.
  if (filled(upper.slice(first + 1)).length === 0 || !filled(upper).every(isGroup)) return undefined;
  const groups = groupsIn(grid, row - 1, headings.length);
  const joined = headings.map((part, column) => {
    const { text: group, isSure } = groups[column];
    if (column <= first || !group) return part;
    if (!part) return isBlank(upper[column]) || statesUnit(group) ? part : group;
    const [own, both] = [fieldNamed(part), fieldNamed(`${group} ${part}`)];
    if (own?.holds === "text" || (statesUnit(group) && (own ?? !both))) return part;
    return both || (own && (isSure || isDeviceName(group))) ? underGroup(group, part) : part;
  });
  if (joined.every((text, column) => text === headings[column])) return undefined;
  // The row is now part of the headings, so a unit in it must not be lost.
  const unitOver = (column: number): string =>
    groups[column].isSure && statesUnit(groups[column].text) ? groups[column].text : "";
  return joined.map((text, column) =>
    column > first && text && text === headings[column] && unitOver(column) ? `${text} (${unitOver(column)})` : text,
  );
}

/** Whether the cells over a row of headings are their units. One alone may be a title that covers every column. */
export function isRowOfUnits([first, ...others]: readonly Cell[]): boolean {
  const units = filled(others).map(textOf);
  return /^(units?:?)?$/i.test(textOf(first)) && units.length > 1 && units.every(statesUnit);
}

/** Under a title or on a sheet that names carbon, a bare "Price" or "Low" is not the fuel's. */
export function underCarbon(grid: Grid, row: number, headings: readonly string[]): string[] | undefined {
  if (!headings.some(isBarePrice)) return undefined;
  const above = [...(grid.title?.cells ?? []), ...grid.cells.slice(Math.max(0, row - 3), row)].map(filled);
  const names = [...above.flatMap((cells) => (cells.length === 1 ? cells : [])).reverse(), grid.sheet];
  const [fuel, carbon] = [/\b(fuel|bunkers?|\w*fo|mgo|lng)\b/, /\b(euas?|ets|carbon|co2|allowances?)\b/];
  const name = names
    .map((each) => wordsOf(textOf(each)).join(" "))
    .find((each) => fuel.test(each) || carbon.test(each));
  const hasOwn = headings.some((text) => carbon.test(text.toLowerCase()) && !isBarePrice(text));
  if (!name || fuel.test(name) || hasOwn) return undefined;
  return headings.map((text) => (isBarePrice(text) ? `Carbon ${/price/i.test(text) ? "" : "price "}${text}` : text));
}
