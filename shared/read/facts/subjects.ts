import { type Cell, isBlank, textAt, textOf } from "../../sheets/grid";
import { shareOf } from "../cells/contents";
import { hasAny, isUnitText, isWording, parseHeading } from "../cells/heading";
import { withoutFootnote } from "../cells/number-text";
import { shipTypeNamed } from "../cells/trade-names";
import { unitIn, wordsOf } from "../cells/units";
import { fullYear, onwardsOf, spanOf, yearOf } from "../cells/year-text";
import type { Findings } from "../findings";
import { spotIn } from "../layout/list";
import { QUESTIONS } from "../wording/questions";
import { type Column, columnNamed } from "./columns";
import { isRowOfSavings, speaksOfSaving, splitsOf } from "./device-finder";
import type { Finders, Keyed } from "./keys";
import { isLeftOut } from "./roster";
import { type Entry, sortRows } from "./rows";
import type { About, Stranger, Table } from "./series";
import { RANK, type Ships } from "./ship-finder";

/** A row, with what it is about. */
export interface Subject {
  readonly row: Entry;
  readonly about: About;
  /** The label of its section, if that says what its figures are. */
  readonly section?: string;
}

export interface Subjects extends Pick<Table, "notes" | "skipped" | "strangers"> {
  readonly subjects: readonly Subject[];
  readonly supplier?: Column;
  readonly units: readonly Column[];
}

const DITTO = /^(["”〃]|-"-|''|do\.|ditto)$/i;
const NUMBERING = /^\w{1,2}[.)] |:$/g;

/** The ships that a title is about: all of it, or its first or last words. */
const shipsInTitle = (text: string, { ships }: Finders): Ships | undefined =>
  splitsOf([text.replace(NUMBERING, "")])
    .map(({ name }) => ships.find(name))
    .find((found) => found.ships.size > 0 && found.unknown.length === 0 && found.ships !== ships.all)?.ships;

const holdsUnits = ({ heading, sample }: Column): boolean =>
  hasAny(heading, "unit", "currency")
    ? shareOf(sample, (cell) => Object.keys(parseHeading(textOf(cell)).unit).length) > 0.5
    : sample.every((cell) => /^[A-Z]{3}$/.test(textOf(cell)) && isUnitText(textOf(cell)));

/** Reads labels row by row. One that is written once holds for the rows under it, if it is the outer of two. */
function labelReader(
  { ships, device, year, register, columns }: Keyed,
  supplier?: Column,
): (row: Entry, column: Column) => string {
  const keys = [device, ...ships, supplier, year]
    .filter((each) => each !== undefined)
    .sort((a, b) => a.index - b.index);
  const carries = (column: Column): boolean =>
    (keys.length > 1 || columns.filter(({ isText }) => isText).length > 1) &&
    (register?.isLong ?? true) &&
    (column === device ||
      (column === keys[0] &&
        !hasAny(column.heading, "applies") &&
        (keys.length > ships.length ||
          (!device && columns.some((each) => hasAny(each.heading, "grade", "fuel") && each.isText)))));
  const above = new Map<Column, string>();
  return ({ cells }, column) => {
    const text = withoutFootnote(textOf(cells[column.index]));
    if (!(DITTO.test(text) || (text === "" && carries(column)))) above.set(column, text);
    return above.get(column) ?? "";
  };
}

/** "2027-2028" is one financial year, unless its column has longer spans or skips to a later year. */
function yearsSpanned(cell: Cell, { sample }: Column): number[] | undefined {
  const span = spanOf(cell);
  const starts = sample.map((each) => spanOf(each)?.[0] ?? yearOf(each) ?? 0);
  return span &&
    (yearOf(cell) === undefined ||
      (!starts.includes(span[0] + 1) &&
        (starts.includes(span[0] + 2) || sample.some((each) => (spanOf(each)?.length ?? 0) > 2))))
    ? span
    : undefined;
}

/** What each row of a list is about. `isOneOfSeveral` says that lists with the same headings differ by their titles. */
export function subjectsOf(list: Keyed, finders: Finders, isOneOfSeveral: boolean, findings: Findings): Subjects {
  const { register, ships, device, year, columns, titled } = list;
  const label = device ?? ships.at(0) ?? year!;
  const isEntry = ({ cells }: Entry): boolean => {
    const text = textOf(cells[label.index]);
    return label === year
      ? yearOf(text) !== undefined
      : label !== device && text !== "" && finders.ships.find(text).ships.values().next().value === RANK.ship;
  };
  const { entries, notes, skipped } = register?.rows ?? sortRows(list, label, undefined, isEntry);
  const others = columns.filter((column) => column.isText && ![...ships, device, year].includes(column));
  const supplier = (device ?? titled) ? columnNamed(others, "technologies", "supplier", findings.answers) : undefined;
  const units = others.filter(holdsUnits);
  const ofTitle =
    device && ships.length === 0 && isOneOfSeveral
      ? list.topics.map(({ text }) => shipsInTitle(text, finders)).find(Boolean)
      : undefined;
  const textIn = labelReader(list, supplier);
  const strangers: Stranger[] = [];

  function shipsIn(row: Entry, subject?: string): Ships | undefined {
    if (register) return new Map(register.shipsOf.get(row)!.map((v) => [v, RANK.inFleet]));
    const texts = ships.map((column) => textIn(row, column));
    const known = device
      ? -1
      : texts.findIndex((text, i) => text && finders.ships.find(text, ships[i].id).ships.size > 0);
    const used = known < 0 ? texts.findIndex(Boolean) : known;
    if (used < 0) return ships.length > 0 && !device ? new Map() : undefined;
    const [found, spot] = [finders.ships.find(texts[used], ships[used].id), spotIn(list, row.line, ships[used].index)];
    const meant = found.unknown.flatMap((text) => {
      const near = shipTypeNamed(text) ? undefined : finders.ships.near(text);
      const isOpen =
        near &&
        !columns.every(
          ({ heading }, i) => i === label.index || hasAny(heading, "aside", "dwt", "gt", "remark", "name"),
        ) &&
        (device ?? !list.rows.some(({ cells }) => textOf(cells[ships[used].index]) === near));
      const isMeant =
        isOpen && findings.ask(QUESTIONS.sameShip(text, near), { at: [spot], proposed: near, stops: true }) === near;
      if (!isMeant && (device ?? !isWording(text))) strangers.push({ spot, text, subject });
      return isMeant ? [...finders.ships.find(near).ships] : [];
    });
    return meant.length > 0 ? new Map([...found.ships, ...meant]) : found.ships;
  }

  // A plan may count its years from 1, but none starts at year 27.
  const isCounted = year?.sample.some((cell) => Number(cell) < 20);
  const subjects = entries.flatMap((row): Subject[] => {
    if ((!register || register.isLong) && isLeftOut(list, row, label, findings)) return [];
    if (!register && !device && ships.length > 0 && isRowOfSavings(textOf(row.cells[label.index])))
      return [
        { row, about: { ships: finders.ships.all, spot: spotIn(list, row.line, label.index) }, section: "Saving" },
      ];
    const section = row.section && !register ? textAt(row.section).replace(NUMBERING, "") : undefined;
    const saysWhat =
      section !== undefined &&
      hasAny(parseHeading(section), "saving", "price", "cost", "capex") &&
      !finders.device(section);
    const sectionShips =
      section && device && ships.length === 0 && !saysWhat ? shipsInTitle(section, finders) : undefined;
    const written = device
      ? textIn(row, device)
      : ((section && ships.length > 0 ? finders.device(section) : undefined) ?? titled);
    // "Air lubrication (Aerokeel)" is how a plan names one supplier's.
    const [, plain, maker] = (written && !finders.device(written) && /^(.+) \((.+)\)$/.exec(written)) || [];
    const dated =
      year && !isBlank(row.cells[year.index])
        ? (onwardsOf(row.cells[year.index]) ?? yearOf(row.cells[year.index], list.block.grid.dates1904))
        : undefined;
    const about: About = {
      ships: shipsIn(row, written) ?? sectionShips ?? ofTitle,
      device: written && (finders.device(plain ?? written) ?? written),
      supplier: supplier
        ? textIn(row, supplier)
        : (maker ??
          (device && !saysWhat && !sectionShips
            ? (section ??
              (isOneOfSeveral &&
              !ofTitle &&
              columns.some((column) => column !== device && speaksOfSaving(column.heading))
                ? list.topics[0].text
                : undefined))
            : undefined)),
      year: dated && dated >= 20 && dated < 70 && !isCounted ? fullYear(dated) : dated,
      isOnwards: year && onwardsOf(row.cells[year.index]) !== undefined,
      subject: written ?? (ships.length > 0 ? textOf(row.cells[ships[0].index]) : dated?.toString()),
      spot: spotIn(list, row.line, label.index),
      unit: units.length > 0 ? unitIn(units.flatMap(({ index }) => wordsOf(textOf(row.cells[index])))).unit : undefined,
    };
    const span = year && yearsSpanned(row.cells[year.index], year);
    if (span)
      findings.ask(QUESTIONS.span(textOf(row.cells[year.index])), { at: [about.spot], proposed: "each", stops: true });
    const abouts = span?.map((each) => ({ ...about, year: each, subject: String(each) })) ?? [about];
    return abouts.map((each) => ({ row, about: each, section: saysWhat ? section : undefined }));
  });
  return { subjects, strangers, notes, skipped, supplier, units };
}
