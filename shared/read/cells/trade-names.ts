import type { ShipType } from "../../rules/cii";
import type { LngEngine } from "../../rules/eu";
import type { Fuel } from "../../rules/fuels";
import { remembering } from "./remembering";
import { wordsOf } from "./units";

const FUELS: readonly (readonly [Fuel, RegExp])[] = [
  ["VLSFO", /\b([vu]?lsfo|(very |ultra )?low sul(ph|f)ur (fuel oil|fo|hfo))( fuel oil)?( 0 ?[15]0?)?\b/],
  [
    "HFO",
    /\b((hfo|hsfo|ifo|rm[ek]|rmg) ?(180|380|500|700)?|hs ?(180|380|500)|(heavy|residual|interm\w+|high sul(ph|f)ur)( fuel)? (oil|fuel)( (180|380) ?(cst)?)?|(180|380) ?cst)\b/,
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
export const fuelNamed = remembering((text): Fuel | undefined => {
  const { fuels, rest } = fuelsIn(wordsOf(text).join(" "));
  const isOther = /\b(bio\w*|b\d\d+|e|green|blue|renewable|synthetic|blend|no|non|not|ready|carriers?|tankers?)\b/;
  return fuels.length === 1 && !isOther.test(rest) && text.length < 60 ? fuels[0] : undefined;
});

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
export const shipTypeNamed = remembering((text): { type: ShipType; whole: boolean } | undefined => {
  const phrase = wordsOf(text).join(" ");
  const bare = phrase.replace(/s$/, (s) => (/(ga|s)s$/.test(phrase) ? s : "")).replace(/ (ship|vessel|carrier)$/, "");
  const whole = TYPES.find(([, pattern]) => pattern.test(bare));
  const [type] = whole ?? TYPES.find(([, , kinds]) => kinds.test(phrase)) ?? [];
  return type && { type, whole: whole !== undefined };
});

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

export const technologyKey = remembering((name) => {
  return /^(air lub\w*( system)?|als|bubbles?)$/.test(nameKey(name)) ? nameKey(AIR_LUBRICATION) : nameKey(name);
});

/** Kinds of device, by the words that their names commonly hold. A hull seldom takes two of a kind. */
const DEVICE_KINDS = [
  /\b(air lub\w*|als|air cavity)\b/,
  /\b(rotors?|sails?|wing ?sails?|wings?|kites?|wind assist\w*)\b/,
  /\b(ducts?|pre ?swirl|stators?|nozzles?)\b/,
  /\b(pbcf|boss cap|hub cap|fins?)\b/,
  /\bbulb\b/,
  /\b(bulbous|bow)\b/,
  /\b(coatings?|paint|anti ?fouling|silicone?)\b/,
  /\b(propellers?|blades)\b/,
  /\b(shaft generators?|pto)\b/,
  /\b(heat recovery|waste heat|whrs?|orc|economi[sz]er)\b/,
  /\b(vfds?|vsds?|inverters?|(frequency|speed) (drives?|converters?))\b/,
  /\b(led|lighting)\b/,
  /\b(rudder|batter(y|ies)|solar|de ?rating|auto ?pilot|wind ?shield|optimi[sz]\w+|ultrasonic|interceptor)\b/,
];

export function deviceKindOf(text: string): number | undefined {
  const kind = text.length > 80 ? -1 : DEVICE_KINDS.findIndex((pattern) => pattern.test(nameKey(text)));
  return kind < 0 ? undefined : kind;
}

export const isDeviceName = (text: string): boolean => deviceKindOf(text) !== undefined;

/** The first key whose pattern a text has. */
export const keyIn = <Key extends string>(patterns: Readonly<Record<Key, RegExp>>, text: string): Key | undefined =>
  (Object.keys(patterns) as Key[]).find((key) => patterns[key].test(text));

const RULES = {
  never:
    /^(never|exclu(de|ded)|ruled out|rejected|cancell?ed|withdrawn|unsuitable|not (suitable|possible|feasible|allowed)|do not fit)$/,
  "already fitted":
    /^((already )?(fitted|installed|on ?board)|existing|in (service|operation|use)|completed?|done|commissioned|operational)\b/,
  ordered: /^((firm |purchase )?order(ed| placed)?|on order|(contract )?signed|contracted|po (placed|issued|signed))\b/,
  must: /^(must( fit)?|required|mandatory|committed)$/,
};
/** What a planner has settled for a ship and a device. */
export type Rule = keyof typeof RULES;

export const ruleNamed = (text: string): Rule | undefined => keyIn(RULES, nameKey(text));

/** What a planner writes where the plan is free to choose. */
export const saysOpen = (text: string): boolean =>
  /^(option(al)?|open|possible|candidate|quoted?|proposed|not (yet )?ordered|under \w+|[-–]|)$/i.test(text);

export const yesOrNo = (text: string): boolean | undefined =>
  /^(yes|y|true|x|[✓✔●•])$|^yes ?[,(–-]/i.test(text)
    ? true
    : /^(no|n|false|[✗✘])$|^no ?[,(–-]/i.test(text)
      ? false
      : undefined;

const PAYERS = {
  owner:
    /\b(spot|pool|voyage|vc|coa|own(ers?|ed)?|open|liner|tramp\w*|self|operated|(tc|charter(ed)?) in|idle|unfixed)\b/,
  charterer:
    /\b(tcp?|t c|time ?charter\w*|bare ?boat|bbc?|period|demise|charter(ers?|ed)|on (charter|hire)|tc ?out|(finance|operating) lease)\b/,
};

/** Who pays for the fuel of a ship that is employed so. In "T/C to 2029, then spot" the first word holds. */
export function payerNamed(text: string): keyof typeof PAYERS | undefined {
  const words = wordsOf(text).join(" ");
  const [owner, charterer] = [PAYERS.owner, PAYERS.charterer].map((pattern) => pattern.exec(words)?.index ?? Infinity);
  return charterer < owner ? "charterer" : owner < Infinity ? "owner" : undefined;
}

/** "Sold", "(scrapped)" or "To be recycled in 2029". */
export const saysGone = (text: string): boolean =>
  /(^|\()(to be |for (?=scrap|recycl|demol))?(sold|scrap(ped|ping)?|recycl(ed|ing)|demoli(shed|tion)|disposed)\b(?!.*(\bback\b|\?))/i.test(
    text,
  );
