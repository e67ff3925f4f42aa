import type { Fuel } from "../../rules/fuels";
import { type Idea, ideaMisspelt, ideasIn, isFiller } from "./lexicon";
import { withoutFootnote } from "./number-text";
import { remembering } from "./remembering";
import { fuelsIn } from "./trade-names";
import { type Unit, unitIn, wordsOf } from "./units";

export const CONSUMERS = ["main", "auxiliary", "boiler"] as const;
export const MODES = ["laden", "ballast", "sea", "port", "idle"] as const;
export type Mode = (typeof MODES)[number];

/** A heading taken apart: "Annual fuel_cost 2027 (USD m)" has three ideas, a year, a currency and a scale. */
export interface Heading {
  readonly text: string;
  readonly ideas: ReadonlySet<Idea>;
  /** Those of its ideas that stand only in brackets, where they may be a mere remark. */
  readonly bracketed: ReadonlySet<Idea>;
  /** Its words that are no idea, unit or filler: outside brackets, and within them. */
  readonly unknown: readonly string[];
  readonly asides: readonly string[];
  readonly unit: Unit;
  /** The one fuel and the one year that it names. */
  readonly fuel?: Fuel;
  readonly year?: number;
  /** What burns a fuel, and when, if it says so. */
  readonly consumer?: (typeof CONSUMERS)[number];
  readonly mode?: Mode;
  /** The quarter or the month that it names. */
  readonly season?: string;
}

const BRACKETS = /[([{]([^)\]}]*)[)\]}]?/g;
/** "VLSFO 0.5% S" names a fuel, and is in no per cent. */
const SULPHUR = /((?:fo|m[gd]o) ?\(?)(?:max )?\d[.,]\d+ ?%(?: ?(?:s|sul(?:ph|f)ur)\b)?/i;
/** Traders name a grade by its sulphur alone, as in "Singapore 0.5%S". */
const BY_SULPHUR = /\b(0[.,][15]|3[.,]5)0? ?% ?(?:s|sul(?:ph|f)ur)\b/i;
const GRADES: Readonly<Record<string, Fuel>> = { "0.1": "MGO", "0.5": "VLSFO", "3.5": "HFO" };
/** What a figure leaves out is not what it is, and one that takes in something more is a total. */
const LEFT_OUT = /\b(excl\b\.?|excluding|without|net of|before)[^,()]*/gi;
const TAKEN_IN = /\b(incl?\b\.?|including)[^,()]*|\b(\w+ ){1,2}included\b(?= ?\))/gi;
const LONGEST = 200;

/** Words in another script go, unless they hold a scale or a period, which must not be lost. */
const ownScale = (word: string): string =>
  /[千万萬億亿천만억日天月]|тыс|млн|сут|χιλ|εκατ|ημέρ/iu.test(word) ? word : " ";

function partsOf(words: readonly string[]): { ideas: Idea[]; fuels: Fuel[]; unknown: string[] } {
  const { fuels, rest } = fuelsIn(words.join(" "));
  const { ideas, rest: others } = ideasIn(rest.split(" ").filter(Boolean));
  return { ideas, fuels, unknown: unitIn(others).rest.filter((word) => !isFiller(word)) };
}

function takenApart(text: string): Heading {
  // R numbers its columns "Name...2". Of a heading in two scripts, the Latin one is read.
  const latin = /[a-z]{3}/i.test(text) ? text.replace(/(?:(?!\p{sc=Latin})\p{L}){2,}/gu, ownScale) : text;
  const plain = withoutFootnote(latin.replace(/\.{3}\d+$/, ""))
    .replace(SULPHUR, "$1")
    .replace(BY_SULPHUR, (_, most: string) => GRADES[most.replace(",", ".")])
    .replace(LEFT_OUT, (clause) => (/off.?hire/i.test(clause) && /budget/i.test(text) ? "omits off hire" : ""))
    .replace(TAKEN_IN, (clause) => (/fuel/i.test(text) && /device/i.test(clause) ? clause : "total"));
  const words = [
    wordsOf(plain.replace(BRACKETS, " ")),
    [...plain.matchAll(BRACKETS)].flatMap(([, aside]) => wordsOf(aside)),
  ];
  const [outside, inside] = words.map(partsOf);
  const own = [...outside.ideas, ...outside.unknown.flatMap((word) => ideaMisspelt(word) ?? [])];
  const ideas = new Set([...own, ...inside.ideas]);
  const fuels = [...new Set([...outside.fuels, ...inside.fuels])];
  const years = [
    ...new Set(
      words
        .flat()
        .join(" ")
        .match(/20\d\d(?!\d)/g),
    ),
  ];
  const consumers = CONSUMERS.filter((each) => ideas.has(each));
  return {
    text,
    ideas,
    bracketed: new Set(inside.ideas.filter((idea) => !own.includes(idea))),
    unknown: outside.unknown,
    asides: inside.unknown,
    unit: unitIn(words.flat()).unit,
    fuel: fuels.length === 1 && !ideas.has("equivalent") ? fuels[0] : undefined,
    year: years.length === 1 ? Number(years[0]) : undefined,
    consumer: consumers.length === 1 ? consumers[0] : undefined,
    season: ideas.has("season") ? words.flat().find((word) => ideasIn([word]).ideas[0] === "season") : undefined,
    mode: MODES.find((each) => ideas.has(each)),
  };
}

export const parseHeading = remembering((text): Heading => ({ ...takenApart(text.slice(0, LONGEST)), text }));

export const hasAny = ({ ideas }: Heading, ...some: readonly Idea[]): boolean => some.some((idea) => ideas.has(idea));

/** Whether a text is made of the trade's own words alone, as a heading often is and a name seldom. */
export function isWording(text: string): boolean {
  const { ideas, fuel, unknown } = parseHeading(text);
  return unknown.length === 0 && (ideas.size > 0 || fuel !== undefined);
}

/** Whether a cell holds a unit and nothing else, as in a row of units. */
export function isUnitText(text: string): boolean {
  // By itself, 1,000 or 1,000,000 is a figure like any other.
  if (/^1[\d,. ]*$/.test(text)) return false;
  if (text.length > 30 || !/[\p{L}%\p{Sc}]|000/u.test(text) || /^[^\p{L}]*[1-9]/u.test(text.replace(/1[,.]?000/, "")))
    return false;
  const isPlain =
    /^(co2e?|years?|yrs?|yyyy|per|of|in|fuel|ships?|vessel|slots?|number|count|text|name|units?|date|dwt|gt|s|secs?|seconds|mins?|minutes|h|knots?|kn|kw|teu)$/;
  return unitIn(wordsOf(text)).rest.every((word) => isPlain.test(word));
}
