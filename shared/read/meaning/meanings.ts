import { groupedBy } from "../../grouped";
import { textOf } from "../../sheets/grid";
import { FUEL_NAMES } from "../../rules/fuels";
import { isMark, median, roughly, shareOf } from "../cells/contents";
import { hasAny, type Heading, parseHeading } from "../cells/heading";
import { payerNamed, yesOrNo } from "../cells/trade-names";
import { calendarYear } from "../cells/year-text";
import { choiceFor, claimTo } from "../facts/columns";
import { speaksOfCost } from "../facts/device-finder";
import { isOrderBook } from "../facts/keys";
import { HEADS_NAMES } from "../facts/pairs";
import type { Series } from "../facts/series";
import { LABEL_KEYS } from "../fields/by-table";
import { fitsUnit } from "../fields/field";
import { fieldNamed, type Guess, guessesOf, LIKELY } from "../fields/guess";
import { asChosen, isIgnore, labelOf, onTopOf } from "../fields/mapping";
import { AIR_LUBRICATION_FIELDS } from "../fields/retrofit-fields";
import { LOAN, SETTINGS } from "../fields/setting-fields";
import { DAY_FIELDS, SHIP_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import { QUESTIONS } from "../wording/questions";
import { type Claim, overlaps, RANKS } from "./claim";

/** A series, with the fields that it could be, best first. */
export interface Scored {
  readonly series: Series;
  readonly heading: Heading;
  readonly guesses: readonly Guess[];
  readonly choice?: string;
}

/** A proposal must lead the next guess by this much. */
const LEAD = 0.4;
const MOST_OPTIONS = 4;
const LEAST_QUOTE = 10_000;

const saysDocking = (heading: Heading): boolean => hasAny(heading, "dock", "survey");

/** Marks by ship and year are dockings: surely so if they or their titles say it. */
function calendarGuess({ sample: cells, table, headings, isCalendar }: Series): Guess[] {
  const sample = cells.filter(isMark);
  const isDocking =
    [...headings, ...table.topics].some(saysDocking) || sample.some((cell) => saysDocking(parseHeading(textOf(cell))));
  const areMarks = sample.every(
    (cell) =>
      (typeof cell === "string" && !roughly(cell) && (isDocking || cell.length < 4)) ||
      cell === true ||
      cell === 1 ||
      (isDocking && (Number(cell) <= 60 || calendarYear(cell))),
  );
  const guess = {
    key: "nextDock",
    field: SHIP_FIELDS.nextDock,
    score: isDocking ? 9 : LIKELY,
    isSure: isDocking,
    isFallback: false,
    foreign: 0,
  };
  return isCalendar && areMarks && sample.length > 0 ? [guess] : [];
}

const countsRows = ({ sample, headings }: Series): boolean =>
  headings[0].ideas.size < 2 &&
  sample.length > 1 &&
  sample.every((cell, i) => Number(cell) === i + 1) &&
  [...headings[0].ideas].every((idea) => idea === "id" || idea === "item");

function scored(series: Series, titles: readonly Heading[], { answers }: Findings): Scored {
  const choice = choiceFor(answers, series.table.kind, series.ids) ?? choiceFor(answers, series.kind, series.ids);
  // All of a sentence is like a title: it says many things, and one of them may be what the figure is.
  const evidence = (heading: Heading): Parameters<typeof guessesOf>[1] =>
    series.isInNote && !(hasAny(heading, "interest") && !hasAny(heading, "loan", "bank"))
      ? { ...series, heading: { ...parseHeading(""), unit: heading.unit }, titles: [heading] }
      : { ...series, heading, titles };
  const readings = series.headings.map((heading) => ({
    heading,
    guesses: countsRows(series)
      ? []
      : [...calendarGuess(series), ...guessesOf(series.kind, evidence(heading))]
          .filter(({ key }) => !LABEL_KEYS.has(key))
          .sort((a, b) => Number(b.score === 9) - Number(a.score === 9)),
  }));
  const scoreOf = ({ guesses: [best] }: (typeof readings)[number]): number =>
    best ? best.score + Number(best.isSure) : 0;
  const named = readings.filter(({ guesses }) => guesses.at(0)?.isSure && !guesses[0].isFallback);
  // A group in tonnes does not reach over a share.
  const best =
    named.find(
      ({ guesses, heading }) => fitsUnit(guesses[0].field, heading.unit) || guesses[0].field.holds !== "share",
    ) ??
    named.at(0) ??
    readings.toSorted((a, b) => scoreOf(b) - scoreOf(a))[0];
  return { series, choice, ...best };
}

/** A title completes a setting's name only where that makes a whole loan, as "Term" under "Bank loan" does. */
function scoredAll(all: readonly Series[], findings: Findings): Scored[] {
  return groupedBy(all, ({ table }) => table).flatMap((own) => {
    const titled = own.map((series) => scored(series, series.table.topics, findings));
    const isLoan = LOAN.every((key) => titled.some(({ guesses }) => guesses.at(0)?.key === key));
    return own[0].table.kind !== "settings" || isLoan
      ? titled
      : own.map((series) =>
          scored(series, series.headings[0].ideas.size > 0 ? [] : series.table.topics.slice(0, 1), findings),
        );
  });
}

function claimOf({ series, heading }: Scored, { key, field, isFallback }: Guess): Claim {
  const rank = !fitsUnit(field, heading.unit)
    ? RANKS.misfit
    : field.isBurn && heading.unit.period
      ? RANKS.byTheDay
      : isFallback
        ? RANKS.fallback
        : RANKS.named;
  return { series, key, field, heading, rank };
}

export function claimChosen(
  { series, heading }: Pick<Scored, "series" | "heading">,
  choice: string | undefined,
): Claim[] {
  const guess = choice === undefined || isIgnore(choice) ? undefined : fieldNamed(series.kind, choice);
  return guess && !LABEL_KEYS.has(guess.key)
    ? [{ series, key: guess.key, field: guess.field, heading: asChosen(heading, choice!), rank: RANKS.chosen }]
    : [];
}

export const optionsFor = ({ guesses, heading }: Scored): string[] =>
  [...new Set(guesses.filter(({ score }) => score >= 1).map(({ field }) => labelOf(field, heading)))].slice(
    0,
    MOST_OPTIONS,
  );

/** What is known of the workbook from the claims so far. */
function ledger(hasOwnSaving: boolean): {
  add(claim: Claim): void;
  claims: Claim[];
  has: (...keys: string[]) => boolean;
  isTaken(claim: Claim): boolean;
  mayBe(each: Scored, guess: Guess): boolean;
} {
  const [claims, byKey, byTable] = [[] as Claim[], new Map<string, Claim[]>(), new Map<object, Claim[]>()];
  const has = (...keys: string[]): boolean => keys.some((key) => byKey.has(key));
  const beside = ({ table }: Series): Claim[] => byTable.get(table) ?? [];
  const isByTheDay = (): boolean =>
    !!byKey
      .get("fuelTonnes")
      ?.some(
        ({ heading, series }) =>
          heading.unit.period ?? median(series.sample.map((cell) => roughly(cell)?.value ?? 0)) < 400,
      );
  return {
    claims,
    has,
    add(claim) {
      claims.push(claim);
      if (!byKey.get(claim.key)?.push(claim)) byKey.set(claim.key, [claim]);
      if (!byTable.get(claim.series.table)?.push(claim)) byTable.set(claim.series.table, [claim]);
    },
    isTaken: (claim) =>
      (claim.series.kind === "technologies" ? beside(claim.series) : (byKey.get(claim.key) ?? [])).some(
        (other) =>
          other.key === claim.key &&
          other.series.sample.length > 0 &&
          (claim.series.kind === "settings" || overlaps(claim, other)),
      ) && claim.key !== "exchangeRate",
    mayBe({ series }, { key, isSure, isFallback, foreign }) {
      // Under "Terms" or "Price basis", "Installed" says what the price covers.
      if (key === "rule") return foreign === 0;
      // Beside a list of what is fitted already, what was measured is that device's.
      if (key === "measuredSaving" && series.kind === "fleet")
        return !series.table.columns.some(({ heading }) => hasAny(heading, "fitted"));
      if (key === "loanYears" && !isSure) return has("loanShare");
      // Beside a quote, a bare year or date is more likely the quote's own.
      if (key === "installYear" && (isFallback || !isSure))
        return (
          isOrderBook(series.table) ||
          (series.table.ships.length > 0 &&
            beside(series).some((other) => other.key === "rule" || other.key === "isFitted")) ||
          !!series.facts().at(0)?.about.isInMatrix
        );
      // A bare "Until" ends a charter where there are charters. Any other document may expire too.
      if (
        key === "lastYear" &&
        !isSure &&
        !hasAny(series.headings[0], "fleet", "operation", "year", "exit", "sale", "service", "life")
      )
        return (
          !has("employment") &&
          !/expir|valid/i.test(series.id) &&
          series.headings[0].ideas.size === 1 &&
          series.headings[0].unknown.length === 0
        );
      if (key === "savingTonnes") return !hasAny(series.headings[0], "carbon") && (!isFallback || has("fuelTonnes"));
      if (key === "suits") return series.sample.length > 0;
      if (
        key === "chartererPays" &&
        series.kind === "fleet" &&
        series.sample.every((cell) => (roughly(cell)?.value ?? 0) <= 100)
      )
        return true;
      const isOfAir = series.kind === "fleet" && key in AIR_LUBRICATION_FIELDS && !key.startsWith("saving");
      if (isOfAir)
        return (
          beside(series).some((other) => other.key.startsWith("saving") && other.series.kind === "fleet") ||
          (!!series.table.register && !series.headings[0].unit.period && (isSure || hasOwnSaving))
        );
      if (key in DAY_FIELDS || key === "seaShare") return isByTheDay();
      return key === "charterEnds"
        ? isSure || has("employment") || hasAny(series.headings[0], "charter")
        : key !== "dayRate" || has("offHireDays");
    },
  };
}

/** Among settings, or beside the plan's tables, a bare "Rate" or "CII" is a setting. Elsewhere it could be anything. */
function isAtHome({ table }: Series, sheetsWithTables: ReadonlySet<object>): boolean {
  const isLoans = table.topics.some((topic) => /loan|debt|mortgage|lease|bond|bank/i.test(topic.text));
  return (
    claimTo("settings", table) > 0 ||
    (!isLoans &&
      (sheetsWithTables.has(table.block.grid) ||
        HEADS_NAMES.test(textOf(table.rows[0]?.cells[0])) ||
        /input|basis/i.test(table.block.grid.sheet)))
  );
}

/** The choices for figures that are very likely a cost or a fuel, though no field's words fit them. */
function strayOptions({ series, heading, guesses }: Scored, known: ReturnType<typeof ledger>): string[] {
  if (series.kind === "technologies" && heading.text === "" && series.sample.some((cell) => yesOrNo(textOf(cell))))
    return ["Is fitted", "Suits"];
  const sizes = series.sample
    .flatMap((cell) => roughly(cell)?.value ?? [])
    .map((size) => size * (heading.unit.scale ?? 1));
  const isPlain = [...heading.ideas].every((idea) =>
    [
      "cost",
      "price",
      "total",
      "extra",
      "device",
      "bio",
      "fuel",
      "burn",
      "annual",
      "capex",
      "quote",
      "yard",
      "dock",
    ].includes(idea),
  );
  if (sizes.length === 0 || !isPlain || shareOf(series.sample, calendarYear) > 0.8 || heading.unit.period) return [];
  const { upfrontCost, annualCost } = AIR_LUBRICATION_FIELDS;
  const isMoney =
    series.kind === "technologies"
      ? speaksOfCost(heading) || Math.max(...sizes) >= LEAST_QUOTE
      : series.kind === "fleet" &&
        (hasAny(heading, "cost", "capex") ||
          (!known.has("annualCost") && Math.min(...sizes) >= LEAST_QUOTE && !hasAny(heading, "price"))) &&
        !hasAny(heading, "fuel", "dock") &&
        known.mayBe({ series, heading, guesses }, { key: "upfrontCost" } as Guess) &&
        !known.has("upfrontCost");
  if (isMoney && !heading.unit.measure)
    return [upfrontCost, annualCost].map(({ label }, i) =>
      known.has(i ? "annualCost" : "upfrontCost") ? onTopOf(label) : label,
    );
  const isByFuel = known.claims.some(
    (claim) => claim.key === "fuelTonnes" && claim.heading.fuel && claim.series.table === series.table,
  );
  return isByFuel && heading.unit.measure === "tonnes" && !speaksOfCost(heading)
    ? FUEL_NAMES.slice(0, MOST_OPTIONS).map((fuel) => onTopOf(`${fuel} burnt`))
    : [];
}

/** A field that the plan cannot do without, if a series could be that by its unit and size alone. */
function neededGuess({ guesses, series }: Scored, { has, claims }: ReturnType<typeof ledger>): Guess | undefined {
  const lacksDocks = series.kind === "fleet" && !has("nextDock", "lastDock");
  const lacks: Record<string, boolean> = {
    fuelTonnes: series.kind === "fleet" && !has("fuelTonnes"),
    fuelPrice: series.kind === "prices" && !has("fuelPrice"),
    saving:
      series.kind === "technologies" && !has("saving", "savingTonnes", "savingLow", "savingHigh", "measuredSaving"),
    upfrontCost:
      series.kind === "technologies" &&
      !has("upfrontCost", "annualCost") &&
      median(series.sample.map((cell) => roughly(cell)?.value ?? 0)) > 50,
    carbonShare:
      series.kind === "fleet" &&
      has("carbonPrice") &&
      !has("carbonShare") &&
      hasAny(series.headings[0], "carbon", "allowance"),
    budget:
      series.kind === "prices" &&
      !has("budget") &&
      series.table.topics.some((topic) => hasAny(topic, "budget", "capex", "spend")),
    nextDock:
      lacksDocks &&
      (hasAny(series.headings[0], "next") || (!series.table.register && series.table.topics.some(saysDocking))),
    charterEnds:
      !has("charterEnds") &&
      series.sample.length < series.table.rows.length &&
      claims.some(
        (claim) =>
          claim.series.table === series.table &&
          claim.key === "employment" &&
          claim.series.sample.some((cell) => payerNamed(textOf(cell)) === "charterer"),
      ),
    lastDock: lacksDocks && hasAny(series.headings[0], "last") && has("dockInterval"),
    seaDays: series.kind === "fleet" && !has(...Object.keys(DAY_FIELDS), "seaShare"),
  };
  // Whoever pays it, and for whatever, a device's only cost is its price.
  const [heading] = series.headings;
  const isPrice =
    hasAny(heading, "cost", "price", "capex") && !hasAny(heading, "grant", "charterer", "saving", "aside");
  return guesses.find(({ key, foreign }) => lacks[key] && (foreign === 0 || (key === "upfrontCost" && isPrice)));
}

/**
 * Says what each series is. A sure match is read, and so is the planner's choice. Any other that could move the plan is
 * a question, with a proposal where one guess is likely and leads the rest. `hasOwnSaving` says that the caller gives one.
 */
export function meaningsOf(
  all: readonly Series[],
  hasOwnSaving: boolean,
  findings: Findings,
): { claims: Claim[]; scores: Scored[] } {
  const scores = scoredAll(all, findings);
  const known = ledger(hasOwnSaving);
  const sheetsWithTables = new Set(all.filter(({ kind }) => kind !== "settings").map(({ table }) => table.block.grid));
  const ask = (each: Scored, options: readonly string[], proposed?: string): string | undefined => {
    const { table, id, spot, sample } = each.series;
    const wording = QUESTIONS.column(
      table.kind,
      id,
      options,
      options[0] === DAY_FIELDS.seaDays.label
        ? known.claims.find(({ key }) => key === "fuelTonnes")?.series.id
        : undefined,
    );
    return findings.ask(wording, { at: [spot], samples: sample, proposed, stops: true, answer: each.choice });
  };
  const isSure = ({ series }: Scored, { key, isSure: byWords, isFallback }: Guess): boolean =>
    byWords &&
    (series.kind !== "settings" ||
      (key in SETTINGS &&
        !series.isInNote &&
        (!isFallback || LOAN.includes(key) || isAtHome(series, sheetsWithTables))));

  const chosen = scores.filter(({ choice }) => choice !== undefined);
  for (const each of chosen) {
    // To agree with a guess leaves the heading all that it says.
    const agreed = each.guesses.find(
      ({ field }) => labelOf(field, each.heading) === each.choice && fitsUnit(field, each.heading.unit),
    );
    const claims = agreed ? [{ ...claimOf(each, agreed), rank: RANKS.chosen }] : claimChosen(each, each.choice);
    claims.forEach((claim) => known.add(claim));
    if (!isIgnore(each.choice) || (each.guesses.at(0)?.score ?? 0) >= LIKELY)
      ask(each, [...new Set([...(isIgnore(each.choice) ? [] : [each.choice!]), ...optionsFor(each)])]);
  }
  let open = scores.filter(({ choice }) => choice === undefined);
  /** Settles those that `decide` has claims for. The rest stay open. */
  const settle = (decide: (each: Scored, guesses: Guess[]) => Claim[] | undefined): void => {
    open = open.filter((each) => {
      const claims = decide(
        each,
        each.guesses.filter((guess) => known.mayBe(each, guess)),
      );
      claims?.forEach((claim) => known.add(claim));
      return claims === undefined;
    });
  };
  const sure = (each: Scored, [best]: Guess[]): Claim[] | undefined => {
    const claim = best === each.guesses.at(0) && best && isSure(each, best) ? claimOf(each, best) : undefined;
    return claim &&
      !(
        best.isFallback &&
        !each.series.splitBy &&
        known.isTaken(claim) &&
        each.guesses.length > 1 &&
        hasAny(each.heading, "own")
      )
      ? [claim]
      : undefined;
  };
  const likely = (each: Scored, guesses: Guess[]): Claim[] | undefined => {
    const { series, heading } = each;
    const [best, next] = guesses.filter((guess) => !known.isTaken(claimOf(each, guess))) as (Guess | undefined)[];
    const first = guesses.at(0);
    if (series.sample.length === 0 || !first || first.score < LIKELY) return undefined;
    // It may be a part or a rival of what is read already.
    const estimate = hasAny(heading, "own")
      ? guesses.find(({ key, score }) => key === "saving" && score >= LIKELY)
      : undefined;
    const adds = series.splitBy ?? (!first.isFallback && (first.field.parts ?? first.field.isBurn));
    const rival =
      estimate ??
      (adds && series.kind !== "settings" && first.foreign <= Number(hasAny(heading, "bio", "type", "class"))
        ? first
        : undefined);
    if (rival && known.isTaken(claimOf(each, rival))) return [claimOf(each, rival)];
    if (
      !best ||
      best.score < LIKELY ||
      (series.kind === "settings" &&
        best.isFallback &&
        (best.isSure || !hasAny(heading, "interest")) &&
        !series.isInNote &&
        !isAtHome(series, sheetsWithTables))
    )
      return undefined;
    const { field, key } = best;
    if (
      field.isQuiet ||
      LOAN.includes(key) ||
      // A fuel's price often names its port.
      (key === "fuelPrice" && series.kind === "prices" && heading.fuel && best.foreign === 0) ||
      key === "employment" ||
      key === "rule" ||
      key === "standing" ||
      series.sample.every((cell) => roughly(cell)?.value === field.neutral && key === "dockInterval")
    )
      return [claimOf(each, best)];
    const isForEachYear =
      key !== "budget" ||
      series.kind !== "settings" ||
      [heading, parseHeading(textOf(series.sample[0])), ...series.table.topics.slice(0, 1)].some((text) =>
        hasAny(text, "annual"),
      );
    const isClear = isForEachYear && best.score - (next?.score ?? 0) >= LEAD && !hasAny(heading, "bio");
    const label = labelOf(field, heading);
    const answer = ask(each, [...new Set([label, ...optionsFor({ ...each, guesses })])], isClear ? label : undefined);
    return answer === label ? [claimOf(each, best)] : claimChosen(each, answer);
  };
  // What some fields mean depends on others, so each step is taken twice.
  open = open.toSorted((a, b) => (b.guesses.at(0)?.score ?? 0) - (a.guesses.at(0)?.score ?? 0));
  for (const step of [sure, sure, likely, sure, likely]) settle(step);
  const needed = groupedBy(
    open.filter(
      (each) =>
        each.series.sample.length > 0 &&
        neededGuess({ ...each, guesses: each.guesses.filter((guess) => known.mayBe(each, guess)) }, known),
    ),
    (each) => neededGuess(each, known)!.key,
  );
  const alone = new Map(
    needed
      // Of a docking's first day and its last, the first will do.
      .map((some) => (neededGuess(some[0], known)!.key === "nextDock" ? some.slice(0, 1) : some))
      .flatMap((some) =>
        some
          .slice(0, MOST_OPTIONS)
          .map((each) => [each, { label: neededGuess(each, known)!.field.label, isOnly: some.length === 1 }] as const),
      ),
  );
  settle((each) => {
    const { label, isOnly } = alone.get(each) ?? {};
    const options = [...new Set([...(label ? [label] : []), ...strayOptions(each, known)])];
    // Few ships have most of the devices on offer already.
    const suits =
      options.includes("Suits") &&
      each.series.sample.length > 5 &&
      shareOf(each.series.sample, (cell) => yesOrNo(textOf(cell))) > 0.5
        ? "Suits"
        : undefined;
    return options.length > 0 ? claimChosen(each, ask(each, options, isOnly ? label : suits)) : undefined;
  });
  for (const { series, guesses } of open)
    if (guesses.at(0)?.key === "dayRate" || guesses.at(0)?.key === "source")
      findings.passedOver.set(series, { cause: "idle" });
  const order = new Map(all.map((series, i) => [series, i]));
  return { claims: known.claims.toSorted((a, b) => order.get(a.series)! - order.get(b.series)!), scores };
}
