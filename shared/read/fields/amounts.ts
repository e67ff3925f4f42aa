import { type Cell, isBlank, textOf, UNCALCULATED } from "../../sheets/grid";
import { figure, percent, quoted } from "../../words";
import {
  agreedMark,
  type DecimalMark,
  isErrorText,
  parseNumberText,
  saysNoLimit,
  saysNotAvailable,
  type WrittenNumber,
} from "../cells/number-text";
import { type Shown, shownBy } from "../cells/number-format";
import { isPerDay, type Unit } from "../cells/units";
import { type Field, fitsUnit } from "./field";

/** A blank is 0. `none` is a limit that is lifted, and `unknown` a cell that says N/A. */
export type Amount = number | "none" | "unknown" | { readonly fault: string };

export interface Amounts {
  readonly amounts: Amount[];
  /** The unit that they were read in, in words. */
  readonly unit?: string;
  readonly currencies: Set<string>;
}

/** What is known of the decimal mark from outside the column. */
export type MarkHint = () => DecimalMark;

const FACTORS: Partial<Record<string, number>> = { kilograms: 1e-3, kilometres: 1 / 1.852 };
const SCALE_WORDS: Partial<Record<number, string>> = { 1e3: "thousands", 1e6: "millions", 1e9: "billions" };
const MEASURE_WORDS: Partial<Record<string, string>> = {
  tonnes: "tonnes",
  miles: "nautical miles",
  money: "money",
  price: "money per tonne",
};

/** Multiplying by a scale leaves noise in the last digit, and "8.2 kt" must be the very same number as 8200. */
export const tidy = (value: number): number => Number(value.toPrecision(15)) + 0;

const factorOf = ({ scale = 1, measure = "tonnes" }: Unit): number => scale * (FACTORS[measure] ?? 1);

export const errorAdvice = (label: string, text: string): string =>
  text === UNCALCULATED
    ? `${label} is a formula that was saved without its result. Open the file in Excel, and save it again.`
    : `${label} is the error ${text}. Mend its formula, or type the value.`;

/** "Fuel price" is "fuel price" inside a sentence, but "EU share" stays as it is. */
export const inSentence = (label: string): string => label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

function unitInWords({ holds }: Field, { scale = 1, measure, currency }: Unit): string | undefined {
  const base = measure && FACTORS[measure] ? measure : MEASURE_WORDS[holds]?.replace("money", currency ?? "money");
  return base && SCALE_WORDS[scale] ? `${SCALE_WORDS[scale]} of ${base}` : base;
}

/** Reads a column of numbers as one: its decimal mark, and whether 5 means 5%, are never decided cell by cell. */
export function readAmounts(
  field: Field,
  headed: Unit,
  cells: readonly (Cell | undefined)[],
  hint: MarkHint,
  formats: readonly (string | undefined)[] = [],
): Amounts {
  const label = inSentence(field.label);
  const isMoney = field.holds === "money" || field.holds === "price";
  const shown = formats.map((format, i): Shown | undefined =>
    format && typeof cells[i] === "number" && cells[i] !== 0 && field.holds !== "share"
      ? { ...shownBy(format), ...(!isMoney && { currency: undefined }) }
      : undefined,
  );
  const written = cells.map((cell) =>
    typeof cell === "string" && !isBlank(cell) ? parseNumberText(textOf(cell)) : undefined,
  );
  const ownMark = agreedMark(written);
  const [low, high] = field.usual ?? [-Infinity, Infinity];
  const largest = cells.reduce<number>(
    (most, cell, i) => Math.max(most, typeof cell === "number" ? cell : (written[i]?.value["."] ?? 0)),
    0,
  );
  // No fleet's cap is a few tonnes, so such a cap in "Mt" is in megatonnes.
  const unit = headed.mt && field.isLimit && !headed.scale && largest < low ? { ...headed, scale: 1e6 } : headed;

  const misfits = (own: Unit): boolean =>
    !fitsUnit(field, own) ||
    (isPerDay(own) && !isPerDay(unit) && !field.ownUnit) ||
    Boolean(own.scale && unit.scale && own.scale !== unit.scale);

  const fromNumber = (value: number, own: Shown | undefined, format = ""): Amount => {
    if (own && misfits(own))
      return {
        fault: `${label} has the number format ${format}, whose unit does not fit the column. Mend one of them.`,
      };
    const scale = own?.scale ?? unit.scale;
    const factor = factorOf({ scale: scale && scale / (own?.divisor ?? 1), measure: own?.measure ?? unit.measure });
    return factor === 1 ? value : tidy(value * factor);
  };

  const fromText = (text: string, number: WrittenNumber): Amount => {
    const own = number.unit;
    if (misfits(own)) {
      return {
        fault: `${label} is ${quoted(text)}, whose unit does not fit the column. Enter the number alone, in the heading's unit.`,
      };
    }
    const factor = factorOf(
      own.scale || own.measure ? { ...own, scale: own.scale ?? (own.measure ? 1 : unit.scale) } : unit,
    );
    const [dot, comma] = [number.value["."] * factor, number.value[","] * factor];
    if (dot === comma) return tidy(dot);
    const [likely, other] = (ownMark && ownMark !== "mixed" ? ownMark : hint()) === "." ? [dot, comma] : [comma, dot];
    const isUsual = (value: number): boolean => Math.abs(value) >= low && Math.abs(value) <= high;
    const doubted = ownMark === "mixed" || (!ownMark && field.holds !== "share" && !isUsual(likely) && isUsual(other));
    const [small, large] = Object.values(number.value).sort((a, b) => a - b);
    return doubted
      ? {
          fault: `${label} is ${quoted(text)}, which could mean ${small} or ${large}. Enter it with no thousands mark, or as a number.`,
        }
      : tidy(likely);
  };

  const raw = cells.map((cell, i): Amount => {
    if (isBlank(cell)) return 0;
    if (typeof cell === "number") return fromNumber(cell, shown[i], formats[i]);
    const text = textOf(cell);
    if (written[i]) return fromText(text, written[i]);
    if (isErrorText(text)) return { fault: errorAdvice(label, text) };
    if (field.blankWords?.test(text)) return 0;
    if (field.isLimit ? saysNoLimit(text) : /^none$/i.test(text)) return field.isLimit ? "none" : 0;
    if (saysNotAvailable(text) && !field.isLimit) return "unknown";
    return {
      fault: `${label} is the text ${quoted(text)}. Enter a number${field.isLimit ? ', or "none" for no limit' : ""}.`,
    };
  });

  const signed = written.map((number) => number?.unit.measure === "percent");
  const units = [unit, ...shown, ...written.map((number) => number?.unit)];
  const currencies = new Set(units.flatMap((each) => each?.currency ?? []));
  const { scale = unit.scale, divisor = 1 } = shown.find(Boolean) ?? {};
  const used = { ...unit, scale: scale && scale / divisor, currency: [...currencies].at(0) };
  const settled =
    field.holds === "share" ? settleShares(field, unit, raw, signed) : { amounts: raw, unit: unitInWords(field, used) };
  return { amounts: settled.amounts.map((amount) => inRange(field, amount)), unit: settled.unit, currencies };
}

function inRange({ label, range, holds, wanted: own }: Field, amount: Amount): Amount {
  if (typeof amount !== "number" || !range || amount === 0) return amount;
  if (amount >= range.min && amount <= range.max && (!range.whole || Number.isInteger(amount))) return amount;
  const show = holds === "share" ? percent : figure;
  const noun = holds === "share" ? "a share" : range.whole ? "a whole number" : "a number";
  const wanted =
    amount < range.min && range.min === 0 && holds !== "share"
      ? `${noun} of 0 or more`
      : `${noun} between ${show(range.min)} and ${show(range.max)}`;
  return { fault: `${inSentence(label)} is ${show(amount)}. Enter ${own ?? wanted}.` };
}

const hundredth = (value: number): number => Number((value / 100).toPrecision(15));

/**
 * Decides for a whole column whether a bare 5 means 5%. `signed` marks the cells that carry their own % sign.
 * A per cent format is invisible here, so "(%)" in a heading may stand over 5 or over 0.05.
 */
function settleShares(
  field: Field,
  { measure }: Unit,
  raw: readonly Amount[],
  signed: readonly boolean[],
): { amounts: Amount[]; unit: string } {
  const usualMost = field.usual?.[1] ?? 1;
  const bare = raw.flatMap((amount, i) =>
    typeof amount === "number" && amount !== 0 && !signed[i] ? [Math.abs(amount)] : [],
  );
  const overOne = bare.filter((value) => value > 1).length;
  const likeFractions = bare.filter((value) => value < 1 && value <= usualMost).length;
  const stated = measure === "points" || measure === "fraction";
  const inPoints = stated ? measure === "points" : overOne > likeFractions;

  // Nobody means a gap of 50% by 0.5.
  const isSmall = usualMost <= 0.1 && bare.every((value) => value >= 0.1);
  const doubt = (value: number): boolean => {
    if (stated) return false;
    // In a column of 5s, 0.05 is a slip. A share under "%" may truly be half a point.
    if (inPoints) return value < 1 && value <= usualMost && !(usualMost === 1 && measure === "percent");
    // A saving of 0.8 under "%", or of 1 anywhere, is more likely in points, but the column cannot tell.
    return value > usualMost && value <= 1 && likeFractions === 0 && (measure === "percent" || value === 1 || isSmall);
  };
  const amounts = raw.map((amount, i): Amount => {
    if (typeof amount !== "number" || amount === 0) return amount;
    if (signed[i]) return hundredth(amount);
    if (!doubt(Math.abs(amount))) return inPoints ? hundredth(amount) : amount;
    const either = `${percent(hundredth(amount))} or ${percent(amount)}`;
    return {
      fault: `${field.label.toLowerCase()} is ${figure(amount)}, which could mean ${either}. ${raw.length > 1 ? "Write the whole column one way, or add" : `Type ${percent(hundredth(amount))}, or add`} "(fraction)" or "(% points)" to its heading.`,
    };
  });
  return { amounts, unit: inPoints ? "per cent (5 is 5%)" : bare.length > 0 ? "fractions (0.05 is 5%)" : "per cent" };
}
