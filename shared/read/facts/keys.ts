import { textOf } from "../../sheets/grid";
import { roughly, shareOf } from "../cells/contents";
import { hasAny, isUnitText, isWording, parseHeading } from "../cells/heading";
import { isDeviceName, ruleNamed } from "../cells/trade-names";
import { calendarYear, onwardsOf, spanOf, yearOf } from "../cells/year-text";
import { type Guess, LIKELY } from "../fields/guess";
import type { Mapping } from "../fields/mapping";
import { CHANGED_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import { isQuantity, namesRows, namesSetting } from "../layout/lines";
import { QUESTIONS } from "../wording/questions";
import { choiceFor, claimTo, type Column, columnNamed, type Described, firstGuess, idsOf } from "./columns";
import {
  type DeviceFinder,
  deviceFinder,
  devicesInHeadings,
  holdsSavings,
  speaksOfCost,
  speaksOfSaving,
} from "./device-finder";
import type { Register, Roster } from "./roster";
import type { ShipFinder } from "./ship-finder";
import { finderFor, shipColumnsOf, textsOf } from "./ship-keys";

/** A list, with the columns that say what each of its rows is about. */
export interface Keyed extends Described {
  readonly register?: Register;
  /** The most specific first. */
  readonly ships: readonly Column[];
  readonly device?: Column;
  readonly year?: Column;
  /** The device that its title names, where no column does. */
  readonly titled?: string;
}

export interface Finders {
  readonly ships: ShipFinder;
  readonly device: DeviceFinder;
}

const loneLabelsIn = ({ rows }: Described): string[] =>
  rows.slice(0, 500).flatMap(({ cells }) => (cells.filter(Boolean).length === 1 ? [textOf(cells.find(Boolean))] : []));

/** A share may be a saving by its size alone, but tonnes are more likely burnt than saved. */
const maySave = (guess?: Guess): boolean =>
  guess !== undefined && guess.key.startsWith("saving") && (guess.key !== "savingTonnes" || guess.score >= LIKELY);

/** Whether a list gives savings: under a heading or a title, or beside a label. */
function givesSavings(list: Described, mapping: Mapping): boolean {
  const isTitled = list.topics.some((topic) => hasAny(topic, "saving"));
  const namesDevices = list.columns.some((column) => column.isText && shareOf(textsOf(column), isDeviceName) >= 0.5);
  const says = (text: string): boolean => speaksOfSaving(parseHeading(text));
  const gives = (column: Column): boolean =>
    column.isText && !speaksOfSaving(column.heading)
      ? textsOf(column).some((text) => (isWording(text) && says(text)) || /\d.*[/(@|].*\d ?%\)?$/.test(text))
      : speaksOfSaving(column.heading) ||
        maySave(firstGuess(column, "technologies", mapping)) ||
        (isTitled && column.sample.some(roughly)) ||
        (namesDevices && holdsSavings(column));
  return list.columns.some(gives) || loneLabelsIn(list).some(says);
}

/** Whether a list is of what is on board or on order. */
export const isOrderBook = ({ columns, topics, ships }: Keyed): boolean =>
  ships.length > 0 &&
  (topics.some((topic) => /\border ?book|\bon (board|order)\b|\borders (placed|signed)/i.test(topic.text)) ||
    (columns.some(({ heading }) => hasAny(heading, "paid", "promised", "measured")) &&
      columns.some(
        ({ heading, sample }) =>
          (hasAny(heading, "status") && sample.some((cell) => ruleNamed(textOf(cell)))) ||
          (hasAny(heading, "year", "fitted", "install") && sample.some(calendarYear)),
      )));

/**
 * The column that names devices. Beside savings, its heading or its names show that, or else it is the first column of
 * words. Elsewhere, its names must be `known`.
 */
function deviceColumnOf(list: Keyed, findings: Findings, known?: DeviceFinder): Column | undefined {
  const { answers } = findings;
  const hasYears = list.columns.some(({ heading }) => hasAny(heading, "year", "date"));
  const scored = list.columns.flatMap((column) => {
    const [texts, choice, guess] = [
      textsOf(column),
      choiceFor(answers, "technologies", idsOf(column)),
      firstGuess(column, "technologies", answers),
    ];
    const isHeaded = guess?.key === "technology" && guess.isSure;
    if (list.ships.includes(column) || (choice ? !isHeaded : !column.isText && !(isHeaded && list.rows.length === 0)))
      return [];
    const [named, isPlain] = [shareOf(texts, known ?? isDeviceName), isHeaded && !guess.isFallback];
    const holdsRules = hasAny(column.heading, "fitted", "never", "must") && (!hasYears || list.register);
    if (
      !choice &&
      (holdsRules ||
        (!isPlain && named === 0 && texts.some(namesSetting)) ||
        shareOf(texts, (text) => (isQuantity(text) && !isDeviceName(text)) || namesSetting(text) || ruleNamed(text)) >
          0.5)
    )
      return [];
    const qualifies = list.register
      ? isPlain || (named > 0.5 && list.register.isLong)
      : known
        ? named >= 0.5 || (isPlain && (list.ships.length > 0 || claimTo("technologies", list) > 0))
        : isHeaded ||
          named >= 0.5 ||
          (!guess?.isSure && !hasAny(column.heading, "aside") && (list.ships.length === 0 || column.index < 2));
    const score =
      (choice ? 9 : isPlain ? 3 : Number(isHeaded)) +
      2 * named -
      Number(hasAny(column.heading, "remark", "group", "segment", "supplier"));
    return qualifies ? [{ column, isSure: isHeaded || named >= 0.5, score }] : [];
  });
  const best = scored.sort((a, b) => b.score - a.score).at(0);
  if (!best || best.isSure) return best?.column;
  const { id, spot, sample } = best.column;
  const hasCosts = list.columns.some(
    ({ heading, sample: [first] }) => speaksOfCost(heading) || (roughly(first)?.value ?? 0) > 1e4,
  );
  return hasCosts &&
    findings.ask(QUESTIONS.column("technologies", id, ["Technology"]), {
      at: [spot],
      samples: sample,
      proposed: "Technology",
      stops: true,
    })
    ? best.column
    : undefined;
}

function yearColumnOf(list: Keyed, mapping: Mapping): Column | undefined {
  const columns = list.columns.filter((column) => !list.ships.includes(column));
  if (list.device ?? list.block.headings.length === 0) return undefined;
  if (list.ships.length === 0) {
    const holdsYears = ({ sample }: Column): boolean =>
      shareOf(
        sample,
        (cell) => calendarYear(cell) ?? spanOf(cell) ?? onwardsOf(cell) ?? /^(year|y) ?\d/i.test(textOf(cell)),
      ) > 0.6 ||
      (list.isTurned && sample.length > 1 && sample.every((cell, i) => yearOf(cell) === i + 1));
    return (
      columnNamed(columns, "prices", "year", mapping) ??
      (list.rows.length > 1 ? columns.slice(0, 3).find(holdsYears) : undefined)
    );
  }
  const changes = (column: Column): boolean => {
    const guess = firstGuess(column, "fleet", mapping);
    return guess !== undefined && guess.key in CHANGED_FIELDS && (guess.isSure || guess.score >= LIKELY);
  };
  return (list.register?.isLong ?? true) && columns.some(changes)
    ? columnNamed(columns, "changes", "year", mapping)
    : undefined;
}

/** "3. Air lubrication: quotes" is about air lubrication. */
function deviceInTitle({ topics }: Described, isOneOfSeveral: boolean): string | undefined {
  const names = topics.map(({ text }) =>
    text
      .replace(/^\w{1,2}[.)] /, "")
      .split(/ [-–—] |[:,(]| by | from /)
      .map((part) => part.replace(/\b(quot\w+|offers?|prices?|for)\b/gi, "").trim()),
  );
  return (
    names.flat().find(isDeviceName) ?? (isOneOfSeveral ? names[0].find((name) => name && !isUnitText(name)) : undefined)
  );
}

/** Every device that some list offers: down a column, along its headings, in its title or over a section. */
function devicesIn(lists: readonly Keyed[]): DeviceFinder {
  const byShip = lists.filter(({ ships, device }) => ships.length > 0 && !device);
  const inRows = lists.flatMap((list) => {
    const { device, rows } = list;
    return device && !isOrderBook(list)
      ? rows.flatMap(({ cells }) => (cells.filter(Boolean).length > 1 && textOf(cells[device.index])) || [])
      : [];
  });
  const codes = new Map(
    lists.flatMap(({ device, columns, rows }) => {
      const code = device && columns.find(({ heading, isText }) => isText && hasAny(heading, "id"));
      return code ? rows.map(({ cells }) => [textOf(cells[code.index]), textOf(cells[device.index])] as const) : [];
    }),
  );
  const sections = byShip
    .filter(({ register, columns }) => !register && columns.some(({ heading }) => speaksOfSaving(heading)))
    .flatMap(loneLabelsIn);
  const isInRows = deviceFinder(inRows, codes);
  const more = [
    ...devicesInHeadings(byShip),
    ...byShip.flatMap(({ titled }) => titled ?? []),
    ...sections.filter((text) => isDeviceName(text) && !text.endsWith(".")),
  ];
  return deviceFinder([...inRows, ...more.filter((name) => !isInRows(name))], codes);
}

/** Finds what each list's rows are about, and with that the names of the classes and the devices. */
export function keysOf(
  lists: readonly Described[],
  roster: Roster,
  findings: Findings,
): { lists: Keyed[]; finders: Finders } {
  const { answers } = findings;
  const registers = new Map(roster.registers.map((register) => [register.list, register]));
  const ships = finderFor(
    roster,
    lists.filter((list) => !registers.has(list)),
    answers,
  );
  const isTable = ({ block }: Described): boolean => block.headings.length > 0;
  const withSavings = lists.map((list): Keyed => {
    const register = registers.get(list);
    const own = {
      ...list,
      register,
      ships: register
        ? [register.name, register.imo].filter((each) => each !== undefined)
        : isTable(list)
          ? shipColumnsOf(list, ships, answers)
          : [],
    };
    const isByYear = own.ships.length === 0 && yearColumnOf(own, answers)?.index === 0;
    return isTable(list) && !isByYear && givesSavings(list, answers)
      ? { ...own, device: deviceColumnOf(own, findings) }
      : own;
  });
  const unnamed = new Set(
    withSavings.filter(
      (list) =>
        list.ships.length > 0 &&
        !list.device &&
        !list.register &&
        list.columns.some(({ heading }) => speaksOfSaving(heading) && isWording(heading.text)) &&
        !loneLabelsIn(list).some(isDeviceName) &&
        devicesInHeadings([list]).length === 0,
    ),
  );
  const titled = withSavings.map((list) =>
    unnamed.has(list) ? { ...list, titled: deviceInTitle(list, unnamed.size > 1) } : list,
  );
  const device = devicesIn(titled);
  const keyed = titled.map((list): Keyed => {
    const own =
      (list.device ?? list.register ?? list.titled ?? !isTable(list))
        ? list
        : { ...list, device: deviceColumnOf(list, findings, device) };
    const year = yearColumnOf(own, answers);
    // Words over the years, such as "Capex allowance", are a title.
    const dock = own.ships.find(({ heading }) => hasAny(heading, "dock"));
    if (dock) return { ...own, year, topics: [dock.heading, ...own.topics] };
    const isTitled = year && !namesRows(year.heading.text) && !own.isTurned && year.parts.length > 0;
    return {
      ...own,
      year,
      ...(isTitled && {
        topics: [year.heading, ...own.topics],
        context: [year.spot, ...own.context],
        titles: [year.spot, ...own.titles],
      }),
    };
  });
  return { lists: keyed, finders: { ships, device } };
}
