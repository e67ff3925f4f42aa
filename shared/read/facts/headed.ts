import { textOf } from "../../sheets/grid";
import { roughly, shareOf } from "../cells/contents";
import { hasAny, isUnitText, isWording, parseHeading } from "../cells/heading";
import { isDeviceName, ruleNamed, shipTypeNamed, yesOrNo } from "../cells/trade-names";
import { calendarYear } from "../cells/year-text";
import type { Column } from "./columns";
import { speaksOfSaving, splitsOf } from "./device-finder";
import type { Finders, Keyed } from "./keys";
import type { About } from "./series";

/** A column's heading, parted into its labels and what it says of them. */
export interface Headed {
  readonly column: Column;
  readonly said: readonly string[];
  readonly labels?: Pick<About, "ships" | "device" | "year" | "supplier">;
  /** The same for columns that have the same labels. */
  readonly key: string;
}

/** No saving is so many per cent. */
const LEAST_QUOTE = 100;
const PART_OF_A_YEAR = /^([qh][1-4]|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|actual|forecast|plan)$/i;

/** What a column that is headed by a label alone says of it, where only its cells can tell. */
function impliedBy({ sample, heading: { unit, ideas } }: Column, { ships, columns, topics }: Keyed): string[] {
  const texts = sample.map(textOf).filter((text) => !/^[-–]$/.test(text));
  // Beside a device's saving, a sum for each ship is its quote.
  const isQuote =
    columns.some(({ heading }) => speaksOfSaving(heading)) && !topics.some((topic) => hasAny(topic, "annual", "opex"));
  if (
    isQuote &&
    (unit.currency ?? (ships.length === 0 && sample.some((cell) => (roughly(cell)?.value ?? 0) > LEAST_QUOTE)))
  )
    return [ideas.has("annual") ? "Annual cost" : "Upfront cost"];
  if (ships.length === 0)
    return texts.length > 0 && texts.every((text) => yesOrNo(text) !== undefined || ruleNamed(text)) ? ["Suits"] : [];
  return shareOf(texts, (text) => ruleNamed(text) ?? /^(19|20)\d\d$/.test(text)) > 0.5 ? ["Install year"] : [];
}

/** A heading may hold the label that the rows lack: a year or a device over ships, or ships over devices or years. */
function headedBy(column: Column, list: Keyed, finders: Finders): Headed {
  const { ships, device, year, titled } = list;
  const { parts, heading } = column;
  const dated = (year ?? device) ? undefined : parts.map(calendarYear).find(Boolean);
  const group = parts.filter((part) => !(calendarYear(part) ?? PART_OF_A_YEAR.test(part)));
  if (dated && (group.length === 0 || hasAny(heading, "dock", "survey")))
    return { column, said: group, labels: { year: dated }, key: String(dated) };
  const namesShips = (text: string): boolean => ships.length === 0 && finders.ships.isName(text);
  const isName = (text: string): boolean => !isWording(text) || !!shipTypeNamed(text) || namesShips(text);
  const mayHoldLabel =
    isName(heading.text) || heading.asides.length > 0 || isDeviceName(heading.text) || parts.some(namesShips);
  for (const { name, said: own } of mayHoldLabel ? splitsOf(parts) : []) {
    const said = own.every(isUnitText) ? [...impliedBy(column, list), ...own] : own;
    if (ships.length > 0 && !device && !titled) {
      const found = finders.device(name);
      if (found) return { column, said, labels: { device: found }, key: found };
    } else if (
      ships.length === 0 &&
      name &&
      isName(name) &&
      (device ?? !(parseHeading(name).fuel ?? heading.unit.perTonne))
    ) {
      const found = finders.ships.find(name).ships;
      const isAbsentType =
        device &&
        shipTypeNamed(name) &&
        own.length === 0 &&
        !hasAny(heading, "share", "price", "cost", "capex", "saving") &&
        name.split(" ").length <= 2 &&
        shipTypeNamed(name.split(" ")[0]);
      if (
        found.size > 0
          ? found !== finders.ships.all && (parts.includes(name) || parseHeading(own.join(" ")).unknown.length === 0)
          : isAbsentType
      )
        return { column, said, labels: { ships: found }, key: name };
    }
  }
  return { column, said: parts, key: "" };
}

/** Groups of columns that each give a device's saving, under names that are no ships, are suppliers' offers. */
function withSuppliers(all: readonly Headed[]): Headed[] {
  const offersIn = ({ said }: Headed): { name: string; said: string[] }[] =>
    splitsOf(said).filter(
      (split) =>
        !isWording(split.name) &&
        !isUnitText(split.name) &&
        isWording(split.said.join(" ")) &&
        !/\b(saving|price|cost)s?\b/i.test(split.name),
    );
  const saving = new Set(
    all
      .flatMap((each) =>
        offersIn(each)
          .filter(({ said }) => speaksOfSaving(parseHeading(said.join(" "))))
          .slice(0, 1),
      )
      .map(({ name }) => name),
  );
  const offers = all.map((each) => offersIn(each).find(({ name }) => saving.has(name)));
  if (saving.size < 2 || offers.filter(Boolean).length < 2 * saving.size) return [...all];
  return all.map((each, i) =>
    offers[i]
      ? {
          ...each,
          said: offers[i].said,
          labels: { ...each.labels, supplier: offers[i].name },
          key: `${each.key}|${offers[i].name}`,
        }
      : each,
  );
}

export function headedOf(columns: readonly Column[], list: Keyed, finders: Finders): Headed[] {
  const all = columns.map((column) => headedBy(column, list, finders));
  return (list.device ?? list.titled) ? withSuppliers(all) : all;
}
