import { groupedBy } from "../../grouped";
import { type Cell, textOf } from "../../sheets/grid";
import { isFigure, median, roughly } from "../cells/contents";
import { hasAny, type Heading, parseHeading } from "../cells/heading";
import { isErrorText, saysNoLimit, saysNotAvailable } from "../cells/number-text";
import { TO_THE_DOLLAR, type Unit } from "../cells/units";
import { calendarYear, datesIn } from "../cells/year-text";
import { fieldsFor, type TableKind } from "./by-table";
import { type Field, fitsUnit, isMoney } from "./field";
import { currenciesIn } from "./setting-fields";

/** What there is to go on. */
export interface Evidence {
  readonly heading: Heading;
  /** The titles over it and its sheet's name, nearest first. They may complete a wording. */
  readonly titles?: readonly Heading[];
  /** Some of its filled cells. */
  readonly sample?: readonly Cell[];
  /** What their number format shows. */
  readonly shown?: Unit;
}

export interface Guess {
  readonly key: string;
  readonly field: Field;
  readonly score: number;
  /** Every word of the heading speaks for it. */
  readonly isSure: boolean;
  /** It names the field only where nothing names it better. */
  readonly isFallback: boolean;
  /** How many of the heading's ideas have nothing to do with the field. */
  readonly foreign: number;
}

/** The points that evidence earns or costs. */
const POINTS = {
  names: 4,
  fallbacks: 3,
  hints: 2.5,
  texts: 2.5,
  /** Of two wordings, the one with more ideas says more. */
  eachIdea: 0.1,
  fromTitle: -0.75,
  foreignIdea: -1.25,
  unknownWord: -0.35,
  unitFits: 0.5,
  unitMisfits: -2,
  usualSize: 0.5,
  oddSize: -1,
  wrongContents: -2.5,
} as const;
const MOST_UNKNOWN_WORDS = 3;
/** From this score on, a guess is worth proposing. */
export const LIKELY = 2.5;

/** Ideas that any heading may have. */
const ANYWHERE = ["ship", "device", "base", "own", "measured", "claimed", "promised"];

const TIERS = ["names", "fallbacks", "hints"] as const;
type Wording = { readonly tier: (typeof TIERS)[number]; readonly needs: readonly (readonly string[])[] };
const compiled = new WeakMap<Field, { wordings: Wording[]; allowed: Set<string> }>();

function wordsFor(field: Field): NonNullable<ReturnType<typeof compiled.get>> {
  if (!compiled.has(field)) {
    const wordings = TIERS.flatMap((tier) =>
      (field[tier]?.split(", ") ?? []).map((text) => ({ tier, needs: text.split(" ").map((each) => each.split("|")) })),
    );
    const named = wordings.flatMap(({ tier, needs }) => (tier === "hints" ? [] : needs.flat()));
    compiled.set(field, { wordings, allowed: new Set([...ANYWHERE, ...named, ...(field.with?.split(" ") ?? [])]) });
  }
  return compiled.get(field)!;
}

/** A heading's ideas, and what its unit says, in the words of a wording. */
function signsOf(
  { ideas, fuel, text }: Heading,
  { measure, currency, scale, perTonne, megajoules, period }: Unit,
): Set<string> {
  const currencies = currency ? currenciesIn(text) : [];
  const signs = {
    fuelName: fuel,
    tonnes: measure === "tonnes" || measure === "kilograms" || (megajoules && !currency),
    miles: measure === "miles",
    percent: measure === "percent" || measure === "fraction" || measure === "points",
    money: currency ?? (scale && !measure),
    pertonne: perTonne ?? (megajoules && currency),
    euro: currency && currenciesIn(text.replace(/\(.*/, "")).join() === "EUR",
    currencies: currencies.length === 2,
    [period ?? ""]: period,
  };
  return new Set([...ideas, ...Object.keys(signs).filter((sign) => signs[sign as keyof typeof signs])]);
}

const isYear = (cell: Cell): boolean =>
  calendarYear(cell) !== undefined || (typeof cell === "string" && datesIn(cell).length > 0);

/** What a sample holds, worked out once for all fields. */
interface Look {
  readonly cells: readonly Cell[];
  /** Each different text, with how often it stands there. */
  readonly texts: readonly (readonly [text: string, count: number])[];
  readonly numberCount: number;
  readonly yearCount: number;
  /** The middle size of its numbers, and the unit that the first states. */
  readonly size?: number;
  readonly stated: Unit;
}

const looks = new WeakMap<readonly Cell[], Look>();

function lookAt(sample: readonly Cell[]): Look {
  if (looks.has(sample)) return looks.get(sample)!;
  const cells = sample.filter(
    (cell) => typeof cell !== "string" || !(saysNotAvailable(textOf(cell)) || isErrorText(cell)),
  );
  const numbers = cells.flatMap((cell) => roughly(cell) ?? []);
  const read = numbers.filter(({ value }) => value !== 0);
  const look = {
    cells,
    texts: groupedBy(cells.map(textOf), String).map((same) => [same[0], same.length] as const),
    numberCount: numbers.length,
    yearCount: cells.filter(isYear).length,
    size: median(read.map(({ value, unit }) => Math.abs(value) * (unit.scale ?? 1))),
    stated: read.at(0)?.unit ?? {},
  };
  return looks.set(sample, look).get(sample)!;
}

/** The share of the cells that the field could read. */
function shareRead(
  { holds, parse, blankWords, isLimit }: Field,
  { cells, texts, numberCount, yearCount }: Look,
): number {
  const count = (test: (text: string) => unknown): number =>
    texts.reduce((sum, [text, times]) => sum + (test(text) ? times : 0), 0);
  if (parse) return count((text) => parse(text) !== undefined) / cells.length;
  if (holds === "text") return count((text) => !isFigure(text)) / cells.length;
  const own = holds === "year" ? yearCount || count((text) => /^\d\d?$/.test(text)) : numberCount;
  // Words for a blank count only beside a figure, unless they are this field's alone.
  const mayBeMute = holds !== "year" || !(blankWords instanceof RegExp);
  return (
    (own || (mayBeMute ? count((text) => blankWords?.test(text) || (isLimit && saysNoLimit(text))) : 0)) / cells.length
  );
}

/** Whether figures are of a size that the field usually has. With no scale or currency stated, they may be in any. */
function isUsual(field: Field, unit: Unit, { size: middle, yearCount, cells }: Look): boolean | undefined {
  const areDates = yearCount > 0.8 * cells.length;
  if (field.holds === "year") return areDates || undefined;
  if (!field.usual || middle === undefined || unit.megajoules) return undefined;
  const [low, high] = field.usual;
  const size = middle * (unit.scale ?? 1) * ((unit.period && field.periods?.[unit.period]) ?? 1);
  if (field.holds === "share") return (size >= low && size <= high) || (size / 100 >= low && size / 100 <= high);
  if (field.isBurn && size < low) return unit.period === "day" || undefined;
  const inDollars = isMoney(field) ? size / (TO_THE_DOLLAR[unit.currency ?? ""] ?? 1) : size;
  if (inDollars >= low && inDollars <= high) return !areDates || undefined;
  // Small sums may be thousands or millions, but small fractions are shares.
  return field.holds === "money" && !unit.scale && inDollars < low && (size > 0.15 || unit.currency)
    ? undefined
    : false;
}

/** How well a field's words suit a heading: by the best of its wordings, which a title may complete. */
function byWords(
  field: Field,
  heading: Heading,
  signs: ReadonlySet<string>,
  titles: readonly Heading[],
): Omit<Guess, "key" | "field"> | undefined {
  const { wordings, allowed } = wordsFor(field);
  const own = [...heading.ideas, ...(heading.fuel ? ["fuelName"] : [])].filter(
    (idea) => !heading.bracketed.has(idea as never),
  );
  const matches = wordings.flatMap(({ tier, needs }) => {
    if (heading.unknown.length > 0 && !needs.every((any) => any.some((sign) => signs.has(sign)))) return [];
    const lacking = needs.filter((any) => !any.some((sign) => signs.has(sign)));
    const isGivenBy = ({ ideas, fuel }: Heading): boolean =>
      lacking.every((any) => any.some((sign) => ideas.has(sign as never) || (sign === "fuelName" && fuel)));
    // A title speaks only for a heading that says too little, and nothing against it.
    const foreign = own.filter((idea) => !allowed.has(idea) && !needs.some((any) => any.includes(idea))).length;
    const title =
      lacking.length > 0 && tier === "names" && foreign + heading.unknown.length === 0
        ? titles.findIndex(isGivenBy)
        : -1;
    if (lacking.length > 0 && title < 0) return [];
    const score =
      POINTS[tier] +
      POINTS.eachIdea * (needs.length - lacking.length - Math.max(0, title)) +
      (title < 0 ? 0 : POINTS.fromTitle) +
      POINTS.foreignIdea * foreign +
      POINTS.unknownWord * Math.min(MOST_UNKNOWN_WORDS, heading.unknown.length);
    const isPlainTitle =
      title < 0 || (titles[title].unknown.length === 0 && [...titles[title].ideas].every((idea) => allowed.has(idea)));
    const isSure = tier !== "hints" && foreign + heading.unknown.length === 0 && isPlainTitle;
    return [{ score, isSure, isFallback: tier === "fallbacks" || title >= 0, foreign }];
  });
  const [best] = matches.sort((a, b) => b.score - a.score);
  return matches.length > 0 ? { ...best, isSure: matches.some(({ isSure }) => isSure) } : undefined;
}

/** The fields that some cells could be, best first: by their heading's words, their unit and their size. */
export function guessesOf(kind: TableKind, { heading, titles = [], sample = [], shown }: Evidence): Guess[] {
  const look = lookAt(sample);
  const unit = { ...look.stated, scale: undefined, ...definedIn(shown), ...definedIn(heading.unit) };
  const [signs, label] = [signsOf(heading, unit), labelIn(heading.text)];
  const isOfAnEnd = hasAny(heading, "year") && hasAny(heading, "first", "last", "end") && !unit.currency;
  const guesses = Object.entries(fieldsFor(kind)).flatMap(([key, field]): Guess[] => {
    const words = byWords(field, heading, signs, titles);
    const isOfTexts = look.numberCount < look.cells.length;
    const hasFigures = look.size !== undefined || (field.holds === "year" && look.yearCount > 0);
    if (!words && (field.holds === "text" ? !field.isKnownByTexts || !isOfTexts : !hasFigures)) return [];
    if (field.isBurn && hasAny(heading, "saving")) return [];
    // 36 under "months" is no year.
    if (field.holds === "year" && unit.period && look.numberCount > 0 && look.yearCount === 0) return [];
    // Many a sum could pass for a date.
    if (field.holds === "year" && hasAny(heading, "cost", "price", "budget", "capex") && !isOfAnEnd) return [];
    const read = look.cells.length > 0 ? shareRead(field, look) : undefined;
    const fits =
      fitsUnit(field, words?.isSure ? heading.unit : unit) &&
      !(field.isEuro && field.holds === "price" && (unit.currency ?? "EUR") !== "EUR");
    const usual = isUsual(field, unit, look);
    if (
      (read === 0 &&
        label !== field.label.toLowerCase() &&
        key !== "imo" &&
        (key !== "name" || words?.isFallback || heading.ideas.has("id"))) ||
      (!fits && (!words?.isSure || words.isFallback || field.isEuro))
    )
      return [];
    const score =
      Math.max(words?.score ?? 0, field.isKnownByTexts && read! > 0.7 ? POINTS.texts + POINTS.usualSize : 0) +
      (!fits ? POINTS.unitMisfits : field.holds !== "text" && (unit.measure ?? unit.currency) ? POINTS.unitFits : 0) +
      (usual === undefined ? 0 : usual ? POINTS.usualSize : POINTS.oddSize) +
      (read === 0 && field.holds !== "text" ? POINTS.wrongContents : field.parse && read! > 0.5 ? POINTS.usualSize : 0);
    return score > 0 || words?.isSure || (key === "upfrontCost" && score === 0)
      ? [
          {
            key,
            field,
            isFallback: false,
            foreign: [...heading.ideas].filter((idea) => !wordsFor(field).allowed.has(idea)).length,
            ...words,
            isSure:
              !!words?.isSure &&
              !(words.isFallback && usual === false && !(key === "fuelPrice" && heading.ideas.has("price"))),
            score,
          },
        ]
      : [];
  });
  const standing = ({ score, isSure, isFallback }: Guess): number => score + (isSure && !isFallback ? 1 : 0);
  return guesses.sort((a, b) => standing(b) - standing(a));
}

export const definedIn = <Values extends object>(values: Values | undefined): Partial<Values> =>
  Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as Partial<Values>;

const labelIn = (text: string): string => text.replace(/ ?\(.*/, "").toLowerCase();

const named = new WeakMap<Heading, Partial<Record<TableKind, Guess | undefined>>>();

/** The field that a text names by its words alone. */
export function fieldNamed(kind: TableKind, text: string): Guess | undefined {
  const heading = parseHeading(text);
  const known = named.get(heading) ?? named.set(heading, {}).get(heading)!;
  if (kind in known) return known[kind];
  const guesses = guessesOf(kind, { heading });
  return (known[kind] =
    guesses.find(({ field }) => field.label.toLowerCase() === labelIn(text)) ?? guesses.find(({ isSure }) => isSure));
}
