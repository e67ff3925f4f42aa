import type { Fuel } from "../../rules/fuels";
import { fuelsIn } from "./trade-names";
import { type Unit, unitIn, wordsOf } from "./units";

export const SCENARIO_NAMES = ["Low", "High"] as const;
export type ScenarioName = (typeof SCENARIO_NAMES)[number];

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
}

const BRACKETS = /[([{]([^)\]}]*)[)\]}]?/g;
/** "VLSFO 0.5% S" names a fuel, and is in no per cent. */
const SULPHUR = /((?:fo|m[gd]o) ?\(?)(?:max )?\d[.,]\d+ ?%(?: ?(?:s|sul(?:ph|f)ur)\b)?/i;
const FILLER =
  /^(the|of|in|per|a|est|estimated|expected|forecast|assumed|avg|average|actual|planned|approx|nominal|real|optional|required|(fy|cy)?(19|20|21)\d\d[aef]?)$/;

const CASES = /\b(low|high|base|mid|medium|central|reference)( (case|scenario))?\b/g;

const withoutFiller = (words: readonly string[]): string[] => words.filter((word) => !FILLER.test(word));

/** `unitText` is the cell below it, where a table has a row of units. */
export function parseHeading(text: string, unitText = ""): Heading {
  const plain = text.replace(SULPHUR, "$1");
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
  return {
    text,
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
