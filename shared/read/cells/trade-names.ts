import type { ShipType } from "../../rules/cii";
import type { LngEngine } from "../../rules/eu";
import type { Fuel } from "../../rules/fuels";
import { wordsOf } from "./units";

const FUELS: readonly (readonly [Fuel, RegExp])[] = [
  ["VLSFO", /\b([vu]?lsfo|(very |ultra )?low sul(ph|f)ur (fuel oil|fo|hfo))( fuel oil)?( 0 ?[15]0?)?\b/],
  [
    "HFO",
    /\b((hfo|hsfo|ifo|rm[ek]|rmg) ?(180|380|500|700)?|(heavy|residual|interm\w+|high sul(ph|f)ur)( fuel)? (oil|fuel)( (180|380) ?(cst)?)?|(180|380) ?cst)\b/,
  ],
  ["LFO", /\b(lfo|light fuel( oil)?)\b/],
  ["MGO", /\b((ls|uls)? ?m[gd]o|dm[abxz]|do(?= cons|$)|(marine )?(gas ?oil|diesel( oil)?)|distillates?)\b/],
  ["LNG", /\b(lng|(liqu[ie]fied )?natural gas)\b/],
  ["LPG", /\b(lpg|propane|liqu[ie]fied petroleum gas)\b/],
  ["Methanol", /\b(methanol|meoh|ch3oh)\b/],
];

/** The fuels that a phrase of lower-case words names, and what is left of it. */
export function fuelsIn(phrase: string): { fuels: Fuel[]; rest: string } {
  const fuels: Fuel[] = [];
  let rest = phrase;
  for (const [fuel, pattern] of FUELS) {
    const without = rest.replace(new RegExp(pattern, "g"), "");
    if (without !== rest) fuels.push(fuel);
    rest = without;
  }
  return { fuels, rest: rest.replace(/\s+/g, " ").trim() };
}

/** Nothing for a blend of two fuels, or a bio or e-fuel, whose CO2 factor is not the fossil fuel's. */
export function fuelNamed(text: string): Fuel | undefined {
  const { fuels, rest } = fuelsIn(wordsOf(text).join(" "));
  const harmless = /^(\d+|%|s|cst|max|sul(ph|f)ur|fuel|oil|marine|fossil|grey|gray|scrubber|with|grade|imo|)$/;
  return fuels.length === 1 && rest.split(" ").every((word) => harmless.test(word)) ? fuels[0] : undefined;
}

/** For each type, the names of the whole type and then those of its kinds. The first match wins. */
const TYPES: readonly (readonly [ShipType, whole: RegExp, kinds: RegExp])[] = [
  ["High-speed ro-ro passenger", /^(high ?speed (ro ?ro passenger|ro ?pax|craft)|hsc)$/, /high ?speed|fast ferr/],
  ["Ro-ro passenger", /^(ro ?ro passenger|ro ?pax)$/, /ro ?pax|ro ?ro passenger|passenger ro ?ro|car ferr|ro ?ro ferr/],
  ["Vehicle carrier", /^((vehicle|car)|pct?c)$/, /\b(vehicle|car|pct?c)s?\b/],
  ["Ro-ro cargo", /^ro ?ro( cargo)?$/, /\bro ?ro\b|\bcon ?ro\b/],
  ["LNG carrier", /^(lng( tanker)?|lngc)$/, /\blng (carrier|tanker)|\bq ?(max|flex)\b/],
  [
    "Gas carrier",
    /^gas( tanker)?$/,
    /\b(lpg|gas|ethylene|ethane|ammonia) (carrier|tanker)|^lpg$|\b(vlgc|vlec|lgc|mgc)\b/,
  ],
  ["Combination carrier", /^combination$/, /combination|\bobo\b/],
  ["Container ship", /^(container|containership|box|boxship)$/, /container|feeder|\bteu\b|\bulcv\b/],
  ["Tanker", /^tanker$/, /tanker|\b(vlcc|ulcc|suezmax|aframax|lr[12]|mr[12]?)\b/],
  [
    "Bulk carrier",
    /^(bulk|bulker|dry bulk)$/,
    /\bbulk|\bore carrier|\b(capesize|cape|newcastlemax|valemax|vloc|kamsarmax|supramax|ultramax|handymax)\b/,
  ],
  ["Refrigerated cargo", /^(refrigerated( cargo)?|reefer)$/, /refrigerated|reefer/],
  ["General cargo", /^general cargo$/, /general cargo|multi ?purpose|\bmp[pv]\b|heavy ?lift/],
  ["Cruise ship", /^cruise( passenger| liner)?$/, /cruise/],
];

/** `whole` is true for a name of the whole type, such as "Bulkers", and false for one of its kinds, such as "Capesize". */
export function shipTypeNamed(text: string): { type: ShipType; whole: boolean } | undefined {
  const phrase = wordsOf(text).join(" ");
  const bare = phrase.replace(/s$/, (s) => (/(ga|s)s$/.test(phrase) ? s : "")).replace(/ (ship|vessel|carrier)$/, "");
  const whole = TYPES.find(([, pattern]) => pattern.test(bare));
  const [type] = whole ?? TYPES.find(([, , kinds]) => kinds.test(phrase)) ?? [];
  return type && { type, whole: whole !== undefined };
}

const ENGINES: readonly (readonly [LngEngine, RegExp])[] = [
  ["Lean-burn spark", /lean ?burn|spark|\blbsi\b/],
  ["Diesel, slow speed", /diesel.*(slow|ss|2|two)|\bme ?gi\b|\bhpdf\b|high pressure/],
  ["Otto, slow speed", /otto.*(slow|ss)|\bx ?df\b|\bme ?ga\b|lpdf.*(2|two)/],
  ["Otto, medium speed", /otto.*(medium|ms)|\b[dt]fde\b|lpdf.*(4|four)/],
];

export const lngEngineNamed = (text: string): LngEngine | undefined =>
  ENGINES.find(([, pattern]) => pattern.test(nameKey(text)))?.[0];

export const AIR_LUBRICATION = "Air lubrication";

/** One spelling for each name, so that rows which differ in case or spacing mean the same thing. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, " ");

export function technologyKey(name: string): string {
  return /^(air lub\w*( system)?|als|bubbles?)$/.test(nameKey(name)) ? nameKey(AIR_LUBRICATION) : nameKey(name);
}

const DEVICE_WORDS =
  /^(air lub\w*|als|(flettner )?rotors?|(\w+ )?sails?|wings?|kites?|(\w+ )?ducts?|pbcf|(\w+ )?(fins|bulb)|(\w+ )?coating|(new )?propeller|shaft generator|waste heat( recovery)?|whrs?|vfds?|led( lighting)?)( system)?$/;

/** Whether a text is commonly the name of a fuel-saving device. */
export const isDeviceName = (text: string): boolean => DEVICE_WORDS.test(nameKey(text));

const RULES = {
  never:
    /^(never|exclu(de|ded)|ruled out|rejected|cancell?ed|unsuitable|not (suitable|possible|feasible|allowed)|do not fit)$/,
  "already fitted": /^((already )?(fitted|installed|on ?board)|existing)$/,
  must: /^(must( fit)?|required|mandatory|committed|ordered)$/,
};
/** What a planner has settled for a ship and a device. */
export type Rule = keyof typeof RULES;

export const ruleNamed = (text: string): Rule | undefined =>
  (Object.keys(RULES) as Rule[]).find((rule) => RULES[rule].test(nameKey(text)));

export const yesOrNo = (text: string): boolean | undefined =>
  /^(yes|y|true|x|[✓✔])$/i.test(text) ? true : /^(no|n|false|[✗✘])$/i.test(text) ? false : undefined;
