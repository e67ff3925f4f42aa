import { InvalidArgumentError } from "commander";
import { type Range, RANGES } from "../../shared/contract/ranges";
import { figure, percent } from "../../shared/words";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `Number` alone would take "" as 0 and "0x10" as 16. */
export const decimal = (text: string): number => (DECIMAL.test(text.trim()) ? Number(text) : NaN);
export const isWithin = (value: number, { min, max }: Range): boolean => value >= min && value <= max;

/** A parser for "4.5%" or "0.045". From `ambiguousFrom` on, a bare number may as well be per cent. */
export function percentageIn(range: Range, ambiguousFrom = 1): (text: string) => number {
  return (text) => {
    const hasSign = text.endsWith("%");
    const number = decimal(hasSign ? text.slice(0, -1) : text);
    // Rounding makes 4.1% the very same number as 0.041.
    const hundredth = Number((number / 100).toPrecision(15));
    if (!hasSign && Math.abs(number) >= ambiguousFrom) {
      throw new InvalidArgumentError(`A bare ${text} is ambiguous. Write ${text}% or ${hundredth}.`);
    }
    const fraction = hasSign ? hundredth : number;
    if (isWithin(fraction, range)) return fraction;
    throw new InvalidArgumentError(
      `Give a percentage from ${percent(range.min)} to ${percent(range.max)}, such as 4.5% or 0.045.`,
    );
  };
}

export function numberIn(range: Range): (text: string) => number {
  return (text) => {
    const number = decimal(text);
    if (isWithin(number, range) && (!range.whole || Number.isInteger(number))) return number;
    const kind = range.whole ? "a whole number" : "a number";
    throw new InvalidArgumentError(`Give ${kind} from ${range.min} to ${range.max}, with no separators.`);
  };
}

export function parseCost(text: string): number {
  if (isWithin(decimal(text), RANGES.cost)) return decimal(text);
  throw new InvalidArgumentError(
    `Give an amount from 0 to ${figure(RANGES.cost.max)} with no separators or currency, such as 250000.`,
  );
}
