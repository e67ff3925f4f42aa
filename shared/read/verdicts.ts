import { groupedBy } from "../grouped";
import { type Cell, isBlank, placeOf, type Spot, textAt, textOf } from "../sheets/grid";
import { quoted } from "../words";
import type { Entry } from "./account";
import { isFigure } from "./cells/contents";
import { hasAny, parseHeading } from "./cells/heading";
import { saysNotAvailable } from "./cells/number-text";
import { fuelNamed, isDeviceName, ruleNamed, saysGone, yesOrNo } from "./cells/trade-names";
import type { Unit } from "./cells/units";
import { calendarYear } from "./cells/year-text";
import type { Finders } from "./facts/keys";
import type { Series, Table } from "./facts/series";
import { RANK } from "./facts/ship-finder";
import type { Field } from "./fields/field";
import { fieldNamed, LIKELY } from "./fields/guess";
import { choiceIn, isIgnore, labelOf, type Mapping } from "./fields/mapping";
import type { Findings, PassedOver } from "./findings";
import type { Read } from "./meaning/figures";
import { optionsFor } from "./meaning/meanings";
import type { Scored } from "./meaning/scores";
import { type Remark, remarkAt, type State } from "./remark";
import { REASONS, WARNINGS } from "./wording/warnings";

// Every column, setting and block gets its verdict here, and nowhere else.

/** What the passes made of the workbook. */
export interface Outcome {
  readonly tables: readonly Table[];
  readonly series: readonly Series[];
  readonly scores: readonly Scored[];
  readonly read: readonly Read[];
  readonly finders: Finders;
}

type Verdict = Pick<Entry, "state" | "reason" | "field" | "unit" | "answers">;

const STATES: Readonly<Record<PassedOver["cause"], State>> = {
  total: "harmless",
  idle: "harmless",
  history: "harmless",
  format: "ignored",
  notChosen: "ignored",
  outranked: "unexplained",
  rival: "unexplained",
  partLoan: "unexplained",
};

const SCALE_WORDS: Partial<Record<number, string>> = { 1e3: "thousands of ", 1e6: "millions of ", 1e9: "billions of " };
const MEASURES: Partial<Record<string, string>> = {
  tonnes: "tonnes",
  miles: "nautical miles",
  money: "money",
  price: "money per tonne",
};
const SHARES: Partial<Record<string, string>> = { points: "per cent (5 is 5%)", fraction: "fractions (0.05 is 5%)" };

function unitInWords(
  { holds, isBurn }: Field,
  { scale = 1, measure = "tonnes", currency = "money", period }: Unit,
): string | undefined {
  const base = measure.startsWith("kilo") ? measure : MEASURES[holds]?.replace("money", currency);
  return SHARES[measure] ?? (base && `${SCALE_WORDS[scale] ?? ""}${base}${isBurn && period ? " a day" : ""}`);
}

const DATES_THE_FILE =
  /^(date|(last )?(updated|revised|saved)|as (of|at)|version|rev(ision)?|prepared|form|page|issued)\b/i;

/** Whether a cell holds what a plan is made of: a figure, a date, yes or no, or a ship, a fuel or a device. */
function isTelling(cell: Cell, { ships, device }: Finders): boolean {
  if (typeof cell !== "string") return typeof cell === "boolean" || isFigure(cell);
  const text = textOf(cell);
  const isName = (part: string): boolean =>
    (part.split(" ").length < 5 && Boolean(device(part) ?? (isDeviceName(part) || fuelNamed(part)) ?? undefined)) ||
    (part.length < 40 && ships.find(part).ships.values().next().value === RANK.ship);
  return (
    isFigure(text) ||
    (yesOrNo(text) ?? ruleNamed(text)) !== undefined ||
    /^(on|off|laid up|for sale)$/i.test(text) ||
    (text.length < 30 && saysGone(text)) ||
    (text !== "" && text.length < 200 && text.split(/ ?[,;] ?/).every(isName))
  );
}

/** A heading that speaks of a flag, a speed or a crew, and of no field. */
function isBesideThePoint({ heading, guesses, series }: Scored): boolean {
  const isUnused =
    hasAny(heading, "aside", "remark", "capacity", "cii", ...(series.kind === "fleet" ? (["class"] as const) : [])) ||
    (hasAny(heading, "id") && hasAny(heading, "quote", "order", "device", "item") && !heading.unit.currency) ||
    (series.sample.length > 1 && series.sample.every((cell, i) => Number(cell) === i + 1));
  return (
    (isUnused && guesses.every(({ score, foreign }) => score < LIKELY || foreign > 0)) ||
    (series.kind === "settings" && DATES_THE_FILE.test(series.id))
  );
}

function hintOn({ series, heading, guesses }: Scored): string | undefined {
  if (series.splitBy) return REASONS.oneOfSeveral(series.splitBy);
  const [best] = guesses.filter(({ score, foreign }) => score >= LIKELY && foreign === 0);
  const elsewhere = (["prices", "settings"] as const).find(
    (kind) =>
      kind !== series.kind &&
      !/^(cii( rating)?|rate|currency|year)$/i.test(series.id) &&
      fieldNamed(kind, series.id)?.isFallback === false,
  );
  if (elsewhere && series.kind !== "settings" && !guesses.at(0)?.isSure)
    return REASONS.belongs(fieldNamed(elsewhere, series.id)!.field.label, elsewhere);
  return best && labelOf(best.field, heading) !== series.id && heading.unknown.length > 0
    ? REASONS.meant(series.id, labelOf(best.field, heading))
    : undefined;
}

function verdictOn(
  series: Series,
  scored: Scored | undefined,
  read: Read | undefined,
  finders: Finders,
  { passedOver, questions }: Findings,
): Verdict {
  const question = questions.get(`${series.table.kind}:${series.id}`);
  const passed = passedOver.get(series) ?? passedOver.get(series.table);
  if (question?.stops && question.answer === undefined)
    return {
      state: "doubt",
      reason: question.text,
      answers: question.options.map(({ value }) => value).filter((value) => !isIgnore(value)),
    };
  if (read && (!passed || passed.cause === "format")) {
    const { claim, figures } = read;
    return {
      state: "read",
      field: labelOf(claim.field, claim.heading),
      unit: unitInWords(claim.field, figures.find(({ value }) => value)?.unit ?? claim.heading.unit),
    };
  }
  if (isIgnore(scored?.choice ?? question?.answer)) return { state: "ignored" };
  if (passed) return { state: STATES[passed.cause], reason: REASONS[passed.cause](passed.by ?? [], series.id) };
  const cells = series.sample.filter((cell) => !saysNotAvailable(textOf(cell)));
  if (cells.length === 0 || !scored) return { state: "harmless", reason: REASONS.empty };
  if (isBesideThePoint(scored)) return { state: "harmless", reason: REASONS.noPlanUsesIt };
  const reason = hintOn(scored);
  const isInput =
    series.isCalendar ||
    cells.some((cell) => isTelling(cell, finders)) ||
    (series.kind === "settings" && isTelling(series.id, finders) && series.table.rows.length > 1);
  return isInput || (reason && cells.some(isFigure))
    ? { state: "unexplained", reason }
    : { state: "harmless", reason: REASONS.text };
}

/** A block is named for its first words, so that a choice outlives a new row above it. */
export function idOfBlock({ block }: Pick<Table, "block">): string {
  const top = [...block.headings, ...block.body].at(0);
  const words = top
    ? top.columns.map((column) => block.grid.cells[top.row][column]).filter((cell) => !isBlank(cell) && !isFigure(cell))
    : [];
  return `${block.grid.sheet}: ${words.slice(0, 2).map(textOf).join(", ").slice(0, 40) || "figures"}`;
}

export const isIgnored = (table: Pick<Table, "block">, mapping: Mapping): boolean =>
  [
    table.block.grid.sheet,
    idOfBlock(table),
    ...table.block.titles.map((spot) => `${table.block.grid.sheet}: ${textAt(spot).slice(0, 40)}`),
  ].some((id) => isIgnore(choiceIn(mapping, "blocks", id)));

/** An entry for each column of a table that is read. A sheet of which nothing is read is one entry, and so is a block. */
export function accountOf(
  { tables, series, scores, read, finders }: Outcome,
  findings: Findings,
): { entries: Map<Table, Entry[]>; blocks: Entry[] } {
  const [scoreOf, readOf] = [
    new Map(scores.map((each) => [each.series, each])),
    new Map(read.map((each) => [each.claim.series, each])),
  ];
  const byTable = new Map(
    groupedBy(
      series.filter(
        (each) => !each.isInNote || readOf.has(each) || findings.questions.has(`${each.table.kind}:${each.id}`),
      ),
      ({ table }) => table,
    ).map((own) => [own[0].table, own]),
  );
  const all = tables.map((table) => {
    const entries = (byTable.get(table) ?? []).map((each): Entry => {
      const scored = scoreOf.get(each);
      return {
        scope: table.kind,
        id: each.id,
        place: placeOf(each.spot),
        answers: scored ? optionsFor(scored) : [],
        ...verdictOn(each, scored, readOf.get(each), finders, findings),
      };
    });
    const isRead =
      table.register !== undefined ||
      entries.some(
        ({ state }, i) =>
          state === "doubt" ||
          (state === "read" && !readOf.get(byTable.get(table)![i])!.claim.field.isQuiet) ||
          (state === "read" && table.kind === "fleet") ||
          scoreOf.get(byTable.get(table)![i])?.choice,
      );
    return { table, entries, isRead };
  });
  const sheetsRead = new Set(all.flatMap(({ table, isRead }) => (isRead ? table.block.grid.sheet : [])));
  const [entries, blocks] = [new Map<Table, Entry[]>(), new Map<string, Entry>()];
  for (const { table, entries: own, isRead } of all) {
    const { grid } = table.block;
    const labels = [...table.labels].map(([{ id, spot }, field]): Entry => ({
      scope: table.kind,
      id,
      place: placeOf(spot),
      state: "read",
      field,
      answers: [],
    }));
    const order = new Map(
      [...labels, ...own].map((entry) => [entry, table.columns.findIndex(({ id }) => id === entry.id)]),
    );
    if (isRead)
      entries.set(
        table,
        [...labels, ...own].sort((a, b) => (table.columns.length > 200 ? 0 : order.get(a)! - order.get(b)!)),
      );
    const namesShip =
      table.rows.length === 0 &&
      table.notes.some((spot) => finders.ships.find(textAt(spot)).ships.values().next().value === RANK.ship);
    const id = sheetsRead.has(grid.sheet) ? idOfBlock(table) : grid.sheet;
    if (isRead || blocks.get(id)?.state === "unexplained" || (table.rows.length === 0 && !namesShip)) continue;
    const worst = isIgnored(table, findings.answers)
      ? { state: "ignored" as const }
      : (own.find(({ state }) => state === "unexplained") ?? {
          state: namesShip ? ("unexplained" as const) : ("harmless" as const),
          reason: own.at(0)?.reason,
        });
    blocks.set(id, {
      scope: "blocks",
      id,
      place: placeOf({ grid, ...table.area }),
      state: worst.state,
      reason: "reason" in worst ? worst.reason : undefined,
    });
  }
  return { entries, blocks: [...blocks.values()] };
}

/** The one warning for all that is unexplained. It has the `entries`, so that one click can ignore them. */
export function unexplainedWarning(account: readonly Entry[]): Remark[] {
  const entries = account.filter(({ state }) => state === "unexplained");
  if (entries.length === 0) return [];
  const names = entries.map(({ scope, id, place }, index) =>
    scope === "blocks" && id === place.sheet
      ? `the sheet ${quoted(id)}`
      : index === 0
        ? quoted(id)
        : `${quoted(id)} (${place.label})`,
  );
  const reasons = [...new Set(entries.flatMap(({ reason }) => reason ?? []))].slice(0, 10);
  return [{ ...remarkAt(entries[0].place, WARNINGS.unread(names, reasons)), entries }];
}

/** The notes that hold a sum or a per cent, and the titles that hold a sum, which no field took. */
export function uncountedNotes(table: Table, counted: ReadonlySet<string>): Spot[] {
  const holdsSum = (text: string): boolean =>
    parseHeading(text).unit.currency !== undefined &&
    /\d{3}|\d ?([km]|mn|million|thousand)\b/i.test(
      text.replace(/\b20\d\d\b|(['’ ]|\b1[,. ]?)000s?\b(?![,. ]?\d)/g, ""),
    );
  const holdsFigure = (text: string): boolean =>
    /\d ?(%|years|months|days)/.test(text) ||
    holdsSum(text) ||
    (text.match(/\d[\d,]{3,}/g) ?? []).some((run) => !calendarYear(run) && run.length > 5);
  // Notes beside a source tell where the figures came from, and add none.
  if (
    table.notes.some((spot) => /^sources?\b/i.test(textAt(spot))) &&
    table.columns.some(({ heading }) => hasAny(heading, "source"))
  )
    return [];
  const titles = table.block.titles.filter((spot) => holdsSum(textAt(spot)));
  return [...titles, ...table.notes].filter(
    (spot) => holdsFigure(textAt(spot)) && !/^sources?\b/i.test(textAt(spot)) && !counted.has(placeOf(spot).label),
  );
}
