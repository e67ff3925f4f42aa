export type Period = "hour" | "day" | "week" | "month" | "quarter" | "voyage";

/** What a heading, a row of units or a cell says about its numbers. */
export interface Unit {
  /** A thousand for "k", and so on. Absent where none is stated. */
  readonly scale?: number;
  readonly measure?: "tonnes" | "kilograms" | "miles" | "kilometres" | "percent" | "points" | "fraction";
  readonly currency?: string;
  /** What it is counted in or by, where that is not the year. */
  readonly period?: Period;
  /** For energy: the megajoules in one unit. */
  readonly megajoules?: number;
  /** A word such as "m3" or "barrel", which no column can be converted from. */
  readonly unusable?: string;
  /** "Mt" is megatonnes to a climate analyst and metric tonnes to a shipping clerk. */
  readonly mt?: boolean;
  readonly perTonne?: boolean;
}

const SIGNS: Readonly<Record<string, string>> = {
  $: "USD",
  us$: "USD",
  "€": "EUR",
  "£": "GBP",
  "¥": "JPY",
  "₩": "KRW",
  "₹": "INR",
  rmb: "CNY",
  yuan: "CNY",
  rs: "INR",
  baht: "THB",
  yen: "JPY",
  sterling: "GBP",
  kr: "kr",
  euro: "EUR",
  euros: "EUR",
  dollar: "USD",
  dollars: "USD",
};

// prettier-ignore
const DOLLARS: Readonly<Record<string, string>> = {
  c: "cad", ca: "cad", cdn: "cad", canadian: "cad", a: "aud", au: "aud", australian: "aud", s: "sgd", sg: "sgd",
  singapore: "sgd", hk: "hkd", "hong kong": "hkd", nz: "nzd", "new zealand": "nzd", nt: "twd", r: "brl",
};
const OTHER_DOLLARS = /(^|[\s(])(?:([a-z]{1,3})\$|(\w+|hong kong|new zealand) dollars?)/g;

/** Whether a currency other than the US dollar is also written with a bare $. */
export const isOtherDollar = (currency = ""): boolean => Object.values(DOLLARS).includes(currency.toLowerCase());

/** Roughly how many of each make a dollar. It tells a figure's size and a rate's direction, and converts nothing. */
// prettier-ignore
export const TO_THE_DOLLAR: Readonly<Partial<Record<string, number>>> = {
  USD: 1, EUR: 0.9, GBP: 0.78, CHF: 0.85, SGD: 1.3, CAD: 1.4, AUD: 1.5, NZD: 1.7, AED: 3.7, PLN: 4, MYR: 4.5, BRL: 5.5,
  DKK: 6.7, CNY: 7, HKD: 7.8, NOK: 10, SEK: 10, kr: 10, ZAR: 18, TWD: 32, INR: 85, JPY: 150, KRW: 1400, IDR: 16_000,
  THB: 35, MXN: 19, PHP: 57, CLP: 950, VND: 25_000, SAR: 3.75, QAR: 3.6, ILS: 3.6, ISK: 135,
};

const UNIT_WORDS: readonly (readonly [RegExp, Unit])[] = [
  [/^x1$/, { scale: 1 }],
  [/^(k|000s?|1000s?|thousands?|tsd|ths)$/, { scale: 1e3 }],
  [/^(m|mn|mm|mio|mil|mill|mln|millions?)$/, { scale: 1e6 }],
  [/^(lakhs?|lacs?)$/, { scale: 1e5 }],
  [/^(crores?|cr)$/, { scale: 1e7 }],
  [/^(bn|billions?|mrd)$/, { scale: 1e9 }],
  [/^(t|te|tons?|tonnes?|tpa|tpy|tco2e?)$/, { measure: "tonnes" }],
  [/^(mts?|mtco2e?)$/, { measure: "tonnes", mt: true }],
  [/^(kt|ktpa|kmt|ktco2e?|k(ilo)?ton(ne)?s?)$/, { measure: "tonnes", scale: 1e3 }],
  [/^megaton(ne)?s?$/, { measure: "tonnes", scale: 1e6 }],
  [/^(kgs?|kilos?|kilograms?)$/, { measure: "kilograms" }],
  [/^(nm|nmi|miles?)$/, { measure: "miles" }],
  [/^(km|kilomet(re|er)s?)$/, { measure: "kilometres" }],
  [/^(%|pct|percent|percentage)$/, { measure: "percent" }],
  [/^(points?|pts)$/, { measure: "points" }],
  [/^(fraction|ratio|decimal)$/, { measure: "fraction" }],
  [/^pertonne$/, { perTonne: true }],
  [/^(days?|d|daily|perd|pd|pdpr)$/, { period: "day" }],
  [/^m?tpd$/, { period: "day", measure: "tonnes" }],
  [/^(hours?|hrs|hourly|perhr?|lph)$/, { period: "hour" }],
  [/^(weeks?|wks?|weekly|perwk)$/, { period: "week" }],
  [/^(months?|mths?|mos?|monthly|per(m|mo|mth))$/, { period: "month" }],
  [/^(quarters?|quarterly)$/, { period: "quarter" }],
  [/^(voyages?|trips?|crossings?)$/, { period: "voyage" }],
  [/^mj$/, { megajoules: 1 }],
  [/^kwh$/, { megajoules: 3.6 }],
  [/^gj$/, { megajoules: 1000 }],
  [/^mmbtu$/, { megajoules: 1055.056 }],
  [/^mwh$/, { megajoules: 3600 }],
  [/^tj$/, { megajoules: 1e6 }],
  [/^gwh$/, { megajoules: 3.6e6 }],
  [/^(peryear|metric|nautical)$/, {}],
];
const UNUSABLE = /^(m3|cbm|l|lit(re|er)s?|bbls?|barrels?|gal|gallons?|lbs?|g|cents?|per(nm|mile|km|dwt|gt|teu|kw))$/;

function currencyOf(word: string): string | undefined {
  const code = word.toUpperCase();
  return Object.hasOwn(SIGNS, word) ? SIGNS[word] : Object.hasOwn(TO_THE_DOLLAR, code) ? code : undefined;
}

/** The unit that one word stands for, if it does. */
function unitOfWord(word: string): Unit | undefined {
  const known = UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1];
  if (known) return known;
  if (UNUSABLE.test(word)) return { unusable: word.replace(/^per/, "per ") };
  if (currencyOf(word)) return { currency: currencyOf(word) };
  // kUSD, TEUR, MNOK, USDm
  const [, before = "", code = "", after = ""] = /^(k|t|m|mm)?([a-z]{3})(k|m|mn|mm|bn|000s?)?$/.exec(word) ?? [];
  if (!currencyOf(code) || (before && after)) return undefined;
  return { currency: currencyOf(code), ...unitOfWord(before === "t" ? "k" : before || after) };
}

/** Lower-case words, with the many ways to write "a year", "a tonne" and "metric tonnes" each made one word. */
export function wordsOf(text: string): string[] {
  const plain = text
    .replace(/\b10 ?(\^ ?3|³)|\b1e3\b/gi, " thousand ")
    .replace(/\b10 ?(\^ ?6|⁶)|\b1e6\b|\b1([,. ]?000){2}\b/gi, " million ")
    .replace(/mm ?btu/gi, "mmbtu")
    .replace(/\bth(?=us[d$])/gi, "k ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z]{2})([A-Z])(?=[a-z]|[A-Z0-9]{2})/g, "$1 $2")
    .toLowerCase()
    .replace(/_/g, " ")
    .replace(/\bo ?(&|and|\+) ?m\b/g, "maintenance")
    .replace(/\b(d\/[dgo]|[ma]\/e|t\/cp?|b\/b|m\/[vs]|s\/[sn]|f\/o|c\/p|n\/a|g\/l)\b/g, (short) =>
      short.replace("/", ""),
    )
    .replace(/\bp\. ?m\b\.?/g, "/month")
    .replace(/\b[a-z](\.[a-z])+\b\.?/g, (short) => short.replaceAll(".", ""))
    .replace(/\b24 ?(h|hrs?|hours?)\b/g, "day")
    .replace(/\/ ?(tag|jour|dia|dag|giorno)\b/g, "/day")
    .replace(/\/ ?(jahr|an|ano|anno|ar|jaar)\b/g, "/yr")
    .replace(/\bt ?€/g, "k€")
    .replace(OTHER_DOLLARS, (all, before: string, sign?: string, name?: string) =>
      Object.hasOwn(DOLLARS, sign ?? name!) ? `${before}${DOLLARS[sign ?? name!]} ` : all,
    )
    .replace(/\bmetric[ .]*(t|tons?|tonnes?)\b/g, "t")
    .replace(/\bm[ ./]*(t|tons?|tonnes?)\b/g, "mt")
    .replace(/\bn[ .]*miles?\b/g, "nm")
    .replace(/\bper cent\b/g, "%")
    .replace(/\bx ?1[,. ]?000\b|\b1[,.]000s?\b/g, "000")
    .replace(/(\/ ?|\b(per|a|each|every|any|any one) )(years?|yr|y|a|annum|season)\b|\bp\.? ?a\b\.?/g, " peryear ")
    .replace(/(\/ ?|\b(per|a) )(m?t|tons?|tonnes?|tco2e?)\b|\bpmt\b/g, " pertonne ")
    .replace(/(\/ ?|\bper |\bp\. ?)(d|h|hr|wk|m|mo|mth|nm|mile|km|dwt|gt|teu|kw)\b/g, " per$2 ")
    .replace(/(\/ ?|\bper )kg\b/g, " g ")
    .replace(/['’]s?(?![0-9])/g, "");
  return plain.match(/us\$|[$€£¥₩₹%]|[\p{L}\p{N}]+/gu) ?? [];
}

/** The unit that some words spell together, and the words that are no part of it. */
export function unitIn(words: readonly string[]): { unit: Unit; rest: string[] } {
  let unit: Unit = {};
  const rest: string[] = [];
  for (const word of words) {
    const next = unitOfWord(word);
    if (!next) rest.push(word);
    else {
      const measure = next.measure === "percent" && unit.measure ? unit.measure : (next.measure ?? unit.measure);
      const currency = word === "$" && unit.currency ? unit.currency : (next.currency ?? unit.currency);
      unit = { ...unit, ...next, measure, currency };
    }
  }
  return { unit, rest };
}
