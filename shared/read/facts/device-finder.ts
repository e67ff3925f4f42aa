import { textOf } from "../../sheets/grid";
import { isMark, roughly, shareOf } from "../cells/contents";
import { hasAny, type Heading, isUnitText, isWording, parseHeading } from "../cells/heading";
import { withoutFootnote } from "../cells/number-text";
import { AIR_LUBRICATION, isDeviceName, technologyKey } from "../cells/trade-names";
import type { Unit } from "../cells/units";
import { fieldNamed } from "../fields/guess";
import type { Column, Described } from "./columns";

/** The name of the known device that a text means. */
export type DeviceFinder = (text: string) => string | undefined;

const wordsIn = (name: string): string[] =>
  (technologyKey(withoutFootnote(name)).match(/[\p{L}\p{N}]+/gu) ?? []).map((word) =>
    word.replace(/(\p{L}{2})s$/u, "$1"),
  );

/** "Propeller boss cap fins (PBCF)" goes by either part, and by its initials. */
function aliasesOf(name: string): string[] {
  const [, plain, aside = ""] = /^(.*?)(?: ?\((.*)\))?$/.exec(name)!;
  const words = wordsIn(plain);
  return [
    words.join(""),
    /^[A-Z]{2,}$/.test(aside) ? wordsIn(aside).join("") : "",
    words.length > 2 ? words.map(([first]) => first).join("") : "",
  ];
}

/** `codes` are other names for some of them, such as an offer's number. */
export function deviceFinder(names: readonly string[], codes: ReadonlyMap<string, string>): DeviceFinder {
  const own = new Map(names.toReversed().map((name) => [wordsIn(name).join(""), name]));
  const [aliases, byWord] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  const add = (index: typeof aliases, key: string, name: string): unknown =>
    index.get(key)?.add(name) ?? index.set(key, new Set([name]));
  for (const name of own.values()) {
    for (const alias of aliasesOf(name)) if (alias) add(aliases, alias, name);
    for (const word of wordsIn(name)) add(byWord, word, name);
  }
  const only = ([first, second]: Iterable<string> = []): string | undefined => (second ? undefined : first);
  return (text) => {
    const words = wordsIn(text);
    const same = own.get(words.join("")) ?? only(aliases.get(words.join(""))) ?? codes.get(text);
    if (same ?? !isDeviceName(text)) return same;
    // "Rotor" is the "Rotor sails", if no other has that word.
    const holders = byWord.get(words[0]) ?? new Set<string>();
    const holder =
      holders.size > 100
        ? undefined
        : only([...holders].filter((name) => words.every((word) => byWord.get(word)?.has(name))));
    return holder ?? (technologyKey(text) === technologyKey(AIR_LUBRICATION) ? AIR_LUBRICATION : undefined);
  };
}

const MOST_WORDS = 12;

/** The ways to part a heading into a name and what is said of it, longest name first. Its unit stays with what is said. */
export function splitsOf(parts: readonly string[]): { name: string; said: string[] }[] {
  return parts.flatMap((part, level) => {
    const [, plain, aside = ""] = /^(.*?),? ?([([][^([]*[)\]]|\b[A-Z]{3}|[%\p{Sc}])?$/u.exec(part)!;
    const isUnit = /^[A-Z]/.test(aside)
      ? parseHeading(aside).unit.currency
      : isUnitText(aside) || (isWording(aside) && !/\d.?year/.test(aside));
    const unit = isUnit ? aside : "";
    const words = (unit ? plain : part).split(/[\s_:?]+|,\s/).filter(Boolean);
    const join = (some: readonly string[]): string => some.join(" ").replace(/^[-–—|/] | [-–—|/]$/g, "");
    const counts = words.length > MOST_WORDS ? [] : words.map((_, i) => words.length - i);
    const cuts = counts.flatMap((count) => [
      [words.slice(0, count), words.slice(count)],
      ...(count < words.length ? [[words.slice(-count), words.slice(0, -count)]] : []),
    ]);
    return cuts.map(([name, said]) => ({
      name: join(name),
      said: parts
        .toSpliced(level, 1, `${join(said)} ${unit}`.trim())
        .filter((each) => /[\p{L}\p{N}%\p{Sc}]/u.test(each)),
    }));
  });
}

export const speaksOfSaving = (heading: Heading): boolean =>
  hasAny(heading, "saving", "claimed", "promised", "effect") &&
  !(hasAny(heading, "device", "item", "equipment") && /\bsaving (dev|meas|tech|equip|proj|opt)/i.test(heading.text));
export const speaksOfCost = (heading: Heading): boolean =>
  hasAny(heading, "price", "cost", "capex", "quote", "turnkey") || !!heading.unit.currency;

type ByShip = Described & { readonly register?: object };

const MOST_SAVING = 0.3;
export const LEAST_PRICE = 10_000;

/** Whether most of a column's figures pass a test. A dash is none. */
function mostly({ sample }: Column, test: (value: number, unit: Unit) => boolean): boolean {
  const figures = sample.filter(isMark).map(roughly);
  return shareOf(figures, (figure) => figure && test(figure.value, figure.unit)) > 0.6;
}

/** By their size alone, figures may be a device's savings, or its prices. */
export const holdsSavings = (column: Column): boolean =>
  mostly(column, (value, { measure }) => value > 0 && value / (measure === "percent" ? 100 : 1) <= MOST_SAVING);
const holdsPrices = (column: Column): boolean => mostly(column, (value, { scale = 1 }) => value * scale >= LEAST_PRICE);

/** "Fuel saved (any ship)", under the ships' prices. */
export const isRowOfSavings = (label: string): boolean =>
  hasAny(parseHeading(label), "saving") && parseHeading(label).unknown.length === 0;

/** Whether a list has rows of savings beside rows of costs. Its columns are then devices. */
const saysWhatByRow = ({ columns, register }: ByShip): boolean =>
  (!register && isRowOfSavings(textOf(columns[0].sample.at(-1)))) ||
  columns.some(({ sample, isText }) => {
    const said = isText ? [...new Set(sample.map(textOf))].filter(isWording).map(parseHeading) : [];
    return said.length < sample.length && said.some(speaksOfSaving) && said.some(speaksOfCost);
  });

/** The devices that head the columns of lists of ships. */
export function devicesInHeadings(lists: readonly ByShip[]): string[] {
  const byRow = new Set(lists.filter(saysWhatByRow));
  const columns = [...byRow].flatMap((list) => list.columns);
  const plain = columns.filter(({ isText, heading }) => !isText && heading.unknown.length > 0).map(({ id }) => id);
  return [...new Set([...plain, ...namesWithSavings(lists.filter((list) => !byRow.has(list)))])];
}

/** A name in a heading is a device's if it is given a saving, and a cost or a device's words too. */
function namesWithSavings(lists: readonly ByShip[]): string[] {
  const names = new Map<string, { name: string; saves: boolean; costs: boolean; columns: Column[] }>();
  const mayBeSaving = (heading: Heading): boolean => speaksOfSaving(heading) || heading.unit.measure === "percent";
  if (
    !lists.some(
      ({ columns, topics }) =>
        topics.some(mayBeSaving) || columns.some((column) => mayBeSaving(column.heading) || holdsSavings(column)),
    )
  )
    return [];
  for (const { columns, topics, register } of lists) {
    const title = topics.find((topic) => hasAny(topic, "saving") || speaksOfCost(topic));
    for (const column of columns.filter(
      ({ heading }) => heading.unknown.length + heading.asides.length > 0 || isDeviceName(heading.text),
    ))
      for (const { name, said } of splitsOf(column.parts)) {
        const [own, lastWord] = [parseHeading(`${said.join(" ")} ${column.unit}`), name.split(" ").at(-1)!];
        if (
          (isWording(name) && !isDeviceName(name)) ||
          own.unknown.length > 0 ||
          !/\p{L}/u.test(name) ||
          (isWording(lastWord) && hasAny(parseHeading(lastWord), "saving", "price", "cost"))
        )
          continue;
        const isBare = own.ideas.size === 0;
        const entry = names.get(technologyKey(name)) ?? { name, saves: false, costs: false, columns: [] };
        entry.saves ||= isBare
          ? own.unit.measure === "percent" ||
            (!own.unit.currency &&
              ((!!title && hasAny(title, "saving")) || (!register && !title?.unit.currency && holdsSavings(column))))
          : fieldNamed("technologies", own.text)?.key === "saving";
        entry.costs ||= speaksOfCost(own) || (isBare && (title ? speaksOfCost(title) : holdsPrices(column)));
        names.set(technologyKey(name), entry).get(technologyKey(name))!.columns.push(column);
      }
  }
  const found = [...names.values()].filter(
    ({ saves, costs, columns, name }) => saves && ((costs && columns.length > 1) || isDeviceName(name)),
  );
  const taken = new Set<Column>();
  const best = found
    .toSorted((a, b) => b.columns.length - a.columns.length || b.name.length - a.name.length)
    .filter(
      ({ columns }) => !columns.some((column) => taken.has(column)) && columns.every((column) => taken.add(column)),
    );
  return found.filter((each) => best.includes(each)).map(({ name }) => name);
}
