import { type Spot, textAt } from "../../sheets/grid";
import { roughly } from "../cells/contents";
import { hasAny, isUnitText, parseHeading } from "../cells/heading";
import { isOtherDollar, TO_THE_DOLLAR, type Unit, unitIn, wordsOf } from "../cells/units";
import { type Field, fitsUnit, isMoney } from "../fields/field";
import { definedIn } from "../fields/guess";
import type { Findings } from "../findings";
import { FAULTS } from "../wording/faults";
import { QUESTIONS, SCALES } from "../wording/questions";
import { DEFAULTS } from "../wording/warnings";
import type { Claim } from "./claim";

// Units that stand outside a column's heading, in its table's titles and notes.

const SCALE_IN_WORDS = /\b(thousands|millions)\b|\bin (thousand|million)\b|(^|[^\d,.])['’]?000s?\b/i;
const BY_THE_DAY =
  /(\b(m?t|tonnes?|tons?) ?(\/|per|a) ?d(ay)?|\bm?tpd|daily (fuel|consumption)|consumptions? per day)\b/i;
const SAYS_WHICH = /capex|opex|up ?front|annual|invest|value|revenue|earning|hire|budget/i;

/** "In kNOK" and "USD m" state a unit. An amount such as "a budget of $10m" or "10 MUSD" does not. */
const wordsOfNote = (text: string): string[] =>
  wordsOf(
    text
      .replace(/\b(?:in (\S+)|([A-Z]{3})) ?1[,. ]?000\b(?![,. ]?\d)/, "$1$2 k")
      .replace(/(?:\p{Sc}|(^|[^\p{L}\d'’]))(?!000)\d[\d,.]* ?\S*/gu, "$1 "),
  );

function scaleIn(text: string): number | undefined {
  const words = wordsOfNote(text);
  const ofMoney = words
    .map((_, index) => unitIn(words.slice(index, index + 2)).unit)
    .find(({ scale, currency }) => scale && currency);
  return ofMoney?.scale ?? (SCALE_IN_WORDS.test(text) ? (/million/i.test(text) ? 1e6 : 1e3) : undefined);
}

/** A title's scale is believed if it leaves no device, and no budget, dearer than this many dollars. */
const dearest = ({ isLimit }: Field): number => (isLimit ? 5e8 : 2e7);

function scaleAround(
  claim: Claim,
  around: readonly Spot[],
  currency: string | undefined,
  findings: Findings,
): number | undefined {
  const { series, field } = claim;
  const largest =
    Math.max(0, ...series.sample.map((cell) => roughly(cell)?.value ?? 0)) / (TO_THE_DOLLAR[currency ?? ""] ?? 1);
  const spot = around.find((each) => scaleIn(textAt(each)));
  if (!spot || largest === 0 || series.sample.some((cell) => roughly(cell)?.unit.scale) || series.shown?.scale)
    return undefined;
  const [text, { titles, notes }] = [textAt(spot), series.table];
  const scale = scaleIn(text)!;
  const isOfMoney =
    /\b(costs?|money|budgets?|amounts?|prices?)\b/i.test(text) || parseHeading(text).unit.currency !== undefined;
  if (field.holds !== "money" && (isOfMoney || largest * scale > field.usual![1])) return undefined;
  const isBelieved = largest * scale <= (field.holds === "money" ? dearest(field) : Infinity);
  // A title may speak of other money than this, and then only a figure that is too small without it is scaled.
  const isOfOthers = SAYS_WHICH.test(text) || claim.heading.unit.currency !== undefined;
  if (isBelieved && !notes.includes(spot) && (!isOfOthers || largest < 20 * field.usual![0] || field.isLimit))
    return findings.assume("scale", spot, DEFAULTS.scale(text)) ?? scale;
  if (isOfOthers || (!titles.includes(spot) && !notes.includes(spot))) return undefined;
  const proposed =
    isBelieved && largest < field.usual![0] ? Object.keys(SCALES).find((each) => SCALES[each] === scale) : undefined;
  return SCALES[
    findings.ask(QUESTIONS.scale(series.id, text), { at: [spot], samples: series.sample, proposed, stops: true }) ?? ""
  ];
}

/** A claim's unit: its heading's, completed by what stands around its table. */
export function unitOf(claim: Claim, findings: Findings): Unit {
  const { series, field, heading, key } = claim;
  const own: Unit = definedIn(heading.unit);
  if (field.holds === "text" || field.holds === "year" || field.holds === "count" || series.isInNote || field.isEuro)
    return own;
  const { context, notes } = series.table;
  const texts = context.map(textAt);
  // A corner such as "USD/MWh" or "kt" is all unit.
  const [corner] = texts.filter((text) => isUnitText(text) && fitsUnit(field, parseHeading(text).unit));
  let unit: Unit = Object.keys(own).length === 0 && corner ? definedIn(parseHeading(corner).unit) : own;

  // A title over fuel prices does not speak for carbon, which is mostly quoted in euros.
  const named = texts
    .filter((text) => key !== "carbonPrice" || !/fuel|bunker/i.test(text))
    .map((text) => new Set(wordsOfNote(text).flatMap((word) => unitIn([word]).unit.currency ?? [])));
  const [currency] = named.find(({ size }) => size === 1) ?? [];
  if (isMoney(field) && !unit.currency && (!series.shown?.currency || isOtherDollar(currency)))
    unit = { ...unit, currency };
  const isScaled = field.holds === "money" || (field.isBurn && !unit.measure);
  if (isScaled && !unit.scale && !unit.period && key !== "dayRate")
    unit = { ...unit, scale: scaleAround(claim, [...context, ...notes], unit.currency, findings) };
  if (field.isBurn && !hasAny(heading, "annual") && series.table.titles.some((spot) => BY_THE_DAY.test(textAt(spot))))
    unit = { ...unit, period: "day" };

  const isOfFuel =
    (field.isBurn || key === "fuelPrice") &&
    !unit.measure &&
    !unit.perTonne &&
    !unit.megajoules &&
    !unit.scale &&
    !series.facts().at(0)?.about.unit;
  const other = isOfFuel
    ? series.table.titles.find((spot) =>
        wordsOfNote(textAt(spot)).some((word) =>
          /^(bbl|barrel|gal(lon)?|lit(re|er)|m3|cbm|[gm]j|[km]wh|mmbtu)s?$/.test(word),
        ),
      )
    : undefined;
  const { megajoules, perTonne } = other ? parseHeading(textAt(other)).unit : ({} as Unit);
  if (other && (!megajoules || perTonne))
    findings.fault(other, FAULTS.titleUnit(textAt(other), heading.text, field.holds === "price"));
  return definedIn({ ...unit, megajoules: unit.megajoules ?? megajoules });
}
