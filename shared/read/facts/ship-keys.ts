import { textAt, textOf } from "../../sheets/grid";
import { shareOf } from "../cells/contents";
import { hasAny, isWording, parseHeading } from "../cells/heading";
import { fuelNamed, payerNamed, shipTypeNamed, yesOrNo } from "../cells/trade-names";
import { LABEL_KEYS } from "../fields/by-table";
import { isIgnore, type Mapping } from "../fields/mapping";
import type { Row } from "../layout/list";
import { choiceFor, type Column, type Described, firstGuess, idsOf } from "./columns";
import { speaksOfSaving } from "./device-finder";
import type { Roster } from "./roster";
import { type Grouping, type ShipFinder, shipFinder } from "./ship-finder";

export const textsOf = ({ sample }: Column): string[] => [...new Set(sample.map(textOf))];

const isClassColumn = ({ heading }: Column): boolean =>
  hasAny(heading, "class", "type", "segment", "group") &&
  !hasAny(heading, "fuel", "charter", "engine", "employment", "survey") &&
  !/\b(ice|society)\b/i.test(heading.text);
const isOfDevices = ({ columns }: Described): boolean =>
  columns.some(({ heading }) => speaksOfSaving(heading) || hasAny(heading, "device"));

const MOST_GROUPINGS = 12;

function groupingOf<Each extends Row>(
  rows: readonly Each[],
  textIn: (row: Each) => string,
  shipsOf: (row: Each) => Iterable<number>,
): ReadonlyMap<number, string> {
  return new Map(rows.flatMap((row) => (textIn(row) ? [...shipsOf(row)].map((v) => [v, textIn(row)] as const) : [])));
}

/** The columns of a list of ships that sort them into groups. */
function groupingsIn(
  columns: readonly Column[],
  rows: readonly Row[],
  shipsOf: (row: Row) => Iterable<number>,
): Grouping[] {
  const sorts = (column: Column): boolean =>
    (column.isText || isClassColumn(column)) &&
    !hasAny(column.heading, "remark") &&
    (isClassColumn(column) || shareOf(textsOf(column), (text) => fuelNamed(text) ?? yesOrNo(text) !== undefined) < 0.5);
  return columns
    .filter(sorts)
    .slice(0, MOST_GROUPINGS)
    .map((column) => ({
      heading: column.id,
      isClass:
        isClassColumn(column) ||
        shareOf(textsOf(column), shipTypeNamed) > 0.5 ||
        ((hasAny(column.heading, "id", "hull") || column.heading.ideas.size === 0) &&
          !textsOf(column).some(payerNamed)),
      values: () => groupingOf(rows, ({ cells }) => textOf(cells[column.index]), shipsOf),
    }));
}

/** The columns whose cells name ships, classes or types, the most specific first. */
export function shipColumnsOf(list: Described, finder: ShipFinder, mapping: Mapping): Column[] {
  const hasDevices = isOfDevices(list);
  const scored = list.columns.flatMap((column) => {
    const { heading, sample, isText, id } = column;
    if (
      sample.length === 0 ||
      !(isText || hasAny(heading, "imo", "ship", "class")) ||
      hasAny(heading, "remark", "source") ||
      (hasAny(heading, "supplier") && !hasAny(heading, "class", "segment")) ||
      (hasAny(heading, "yard", "port", "aside") && !hasAny(heading, "ship", "class", "type", "segment", "applies"))
    )
      return [];
    if (isIgnore(choiceFor(mapping, hasDevices ? "technologies" : "fleet", idsOf(column)))) return [];
    const isName = (text: string): boolean =>
      !isWording(text) ||
      finder.isName(text) ||
      hasAny(parseHeading(text), "ship", "fleet") ||
      hasAny(heading, "ship", "class", "type");
    const sizes = textsOf(column).map((text) =>
      isName(text)
        ? finder.find(text, hasDevices && isWording(id) && !/route/i.test(id) ? undefined : id).ships.size
        : 0,
    );
    const found = sizes.filter(Boolean);
    const guess = firstGuess(column, hasDevices ? "technologies" : "changes", mapping);
    // "All" may stand under many a heading.
    const isOtherField = guess?.isSure && !guess.isFallback && !LABEL_KEYS.has(guess.key);
    if (hasDevices && isOtherField && found.every((size) => size === finder.all.size)) return [];
    const isHeaded = hasDevices
      ? guess?.key === "appliesTo" && (!guess.isFallback || hasAny(heading, "ship"))
      : guess?.key === "name" && (found.length > 0 || list.columns.some((other) => hasAny(other.heading, "from")));
    const size = found.reduce((sum, each) => sum + each, 0) / found.length || Infinity;
    const isSure = (isHeaded && guess?.isSure) || found.length === sizes.length;
    return isSure || found.length >= sizes.length / 2 ? [{ column, size, isSure }] : [];
  });
  // Ships are named after ports and people, so a column that only partly names them may do so by chance.
  const isMeant = ({ column, isSure }: (typeof scored)[number]): boolean =>
    isSure || hasAny(column.heading, "ship", "name", "imo") || !scored.some((other) => other.isSure);
  return scored
    .filter(isMeant)
    .sort((a, b) => a.size - b.size)
    .map(({ column }) => column);
}

/** It knows the fleet's own groups, and those that lists joined to it give: a class's type, or a ship's class. */
export function finderFor({ ships, registers }: Roster, others: readonly Described[], mapping: Mapping): ShipFinder {
  const own = registers.flatMap(({ list, rows: { entries }, shipsOf, name }): Grouping[] => {
    const title = registers.length > 1 ? list.topics[0].text : "";
    const inRow = (row: Row): readonly number[] => shipsOf.get(row) ?? [];
    const sections = (): ReadonlyMap<number, string> =>
      groupingOf(entries, ({ section }) => (section ? textAt(section).replace(/:$/, "") : title), inRow);
    return [
      ...groupingsIn(
        list.columns.filter((column) => column !== name),
        entries,
        inRow,
      ),
      { heading: "", isClass: true, values: sections },
    ];
  });
  const first = shipFinder(ships, own);
  const more = others.flatMap((list) => {
    const columns = list.columns.filter(isClassColumn);
    const key =
      columns.length > 0 && !isOfDevices(list) && !list.columns.some(({ heading }) => hasAny(heading, "item", "price"))
        ? shipColumnsOf(list, first, mapping).at(0)
        : undefined;
    const inRow = ({ cells }: Row): Iterable<number> =>
      textOf(cells[key!.index]) ? first.find(textOf(cells[key!.index]), key!.id).ships.keys() : [];
    return key
      ? groupingsIn(
          columns.filter((column) => column !== key),
          list.rows,
          inRow,
        )
      : [];
  });
  return more.length > 0 ? shipFinder(ships, [...own, ...more]) : first;
}
