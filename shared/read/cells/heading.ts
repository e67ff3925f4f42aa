import type { Fuel } from "../../rules/fuels";
import { fuelsIn } from "./trade-names";
import { type Unit, unitIn, wordsOf } from "./units";

export const SCENARIO_NAMES = ["Low", "High"] as const;
export type ScenarioName = (typeof SCENARIO_NAMES)[number];

const CONSUMERS = {
  main: /\b(me|main engines?|propulsion)\b/,
  auxiliary: /\b(ae|aux(iliary|iliaries)?( engines?)?|generators?|gensets?|dg)\b/,
  boiler: /\bboilers?\b/,
};
const MODES = {
  laden: /\b(laden|loaded)\b/,
  ballast: /\bballast\b/,
  sea: /\b((at )?sea|sailing|steaming|under ?way)\b/,
  port: /\b(at )?(port|berth|harbou?r)\b/,
  idle: /\b(at )?(idle|anchor(age)?|waiting)\b/,
};
export type Mode = keyof typeof MODES;

const USES = new RegExp(
  [...Object.values(CONSUMERS), ...Object.values(MODES)].map(({ source }) => source).join("|"),
  "g",
);

/** A phrase without its consumer and its mode. */
export const withoutUse = (phrase: string): string => phrase.replace(USES, "").replace(/\s+/g, " ").trim();

const keyIn = <Key extends string>(patterns: Record<Key, RegExp>, words: string): Key | undefined =>
  (Object.keys(patterns) as Key[]).find((key) => patterns[key].test(words));

/** A heading taken apart: "Annual fuel_cost 2027 (USD m)" has the phrase "annual fuel cost" and a scale of a million. */
export interface Heading {
  readonly text: string;
  /** What the column is, without units, years and filler. */
  readonly phrase: string;
  /** Its words outside brackets, units and all. "Day rate" has the phrase "rate". */
  readonly wording: string;
  readonly unit: Unit;
  /** The one fuel that it names, anywhere, and the phrase without that or a scenario. */
  readonly fuel?: Fuel;
  readonly phraseWithoutFuel: string;
  /** "Low" or "High", anywhere in it. The base case has none. */
  readonly scenario?: ScenarioName;
  /** Words in brackets that are no unit. */
  readonly asides: readonly string[];
  /** The one year that it names. */
  readonly year?: number;
  /** What burns a fuel, and when, if it says so. */
  readonly consumer?: keyof typeof CONSUMERS;
  readonly mode?: Mode;
  /** The cells under it show that it heads money, though its words do not. */
  readonly isOfMoney?: boolean;
}

const BRACKETS = /[([{]([^)\]}]*)[)\]}]?/g;
/** "VLSFO 0.5% S" names a fuel, and is in no per cent. */
const SULPHUR = /((?:fo|m[gd]o) ?\(?)(?:max )?\d[.,]\d+ ?%(?: ?(?:s|sul(?:ph|f)ur)\b)?/i;
const FILLER =
  /^(the|of|in|per|a|est|estimated|expected|forecast|assumed|avg|average|actual|planned|approx|typical|likely|rotterdam|singapore|houston|fujairah|gibraltar|nominal|real|optional|required|(fy|cy)?(19|20|21)\d\d[aef]?)$/;

const CASES = /\b(low|high|base|mid|medium|central|reference)( (case|scenario))?\b/g;

const withoutFiller = (words: readonly string[]): string[] => words.filter((word) => !FILLER.test(word));

/** Words in another script go, unless they hold a scale or a period, which must not be lost. */
const ownScale = (word: string): string =>
  /[千万萬億亿천만억日天月]|тыс|млн|сут|χιλ|εκατ|ημέρ/iu.test(word) ? word : " ";

/** `unitText` is the cell below it, where a table has a row of units. */
export function parseHeading(text: string, unitText = ""): Heading {
  // R numbers its columns "Name...2". Of a heading in two scripts, the Latin one is read.
  const latin = /[a-z]{3}/i.test(text) ? text.replace(/(?:(?!\p{sc=Latin})\p{L}){2,}/gu, ownScale) : text;
  const plain = latin.replace(/\.{3}\d+$/, "").replace(SULPHUR, "$1");
  const outside = wordsOf(plain.replace(BRACKETS, " "));
  const inside = [...[...plain.matchAll(BRACKETS)].map(([, aside]) => aside), unitText].flatMap(wordsOf);
  const { unit } = unitIn([...outside, ...inside]);
  const words = withoutFiller(unitIn(outside).rest);
  // "Cost (USD/yr)" says what "Annual cost" does.
  const yearly = [...outside, ...inside].includes("peryear") && !words.includes("annual") ? ["annual"] : [];
  const phrase = [...yearly, ...words].join(" ").replace(/\b(yearly|annually)\b/, "annual");
  const [named, aside] = [fuelsIn(phrase), fuelsIn(withoutFiller(unitIn(inside).rest).join(" "))];
  const fuels = [...new Set([...named.fuels, ...aside.fuels])];
  const cases = `${named.rest} ${aside.rest}`.match(CASES) ?? [];
  const withoutCase = (rest: string): string => rest.replace(CASES, "").replace(/\s+/g, " ").trim();
  const years = [...new Set([...outside, ...inside].join(" ").match(/\d+/g))].filter((run) => /^20\d\d$/.test(run));
  return {
    text,
    year: years.length === 1 ? Number(years[0]) : undefined,
    consumer: keyIn(CONSUMERS, `${phrase} ${aside.rest}`),
    mode: keyIn(MODES, `${phrase} ${aside.rest}`),
    scenario: SCENARIO_NAMES.find((name) => cases.some((word) => word.startsWith(name.toLowerCase()))),
    phrase: phrase || outside.join(" "),
    wording: withoutFiller(outside.filter((word) => !unitIn([word]).unit.currency)).join(" "),
    unit,
    fuel: fuels.length === 1 ? fuels[0] : undefined,
    // A column headed only "Low" is that scenario's fuel price.
    phraseWithoutFuel: withoutCase(named.rest) || (cases.length > 0 ? "price" : ""),
    asides: withoutCase(aside.rest)
      .split(" ")
      .filter(
        (word) => word && !/^(co2e?|years?|yrs?|annual|yyyy|ships?|no|number|count|text|name|dwt|gt|\d)$/.test(word),
      ),
  };
}

/** Whether a cell holds a unit and nothing else, as in a row of units. */
export function isUnitText(text: string): boolean {
  const { rest } = unitIn(wordsOf(text));
  return (
    !/^[^\p{L}]*[1-9]/u.test(text.replace(/1[,.]?000/, "")) &&
    rest.every((word) =>
      /^(co2e?|years?|yrs?|yyyy|per|a|of|in|fuel|ships?|slots?|no|number|count|text|name|units?|date|dwt|gt)$/.test(
        word,
      ),
    )
  );
}
