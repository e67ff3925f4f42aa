import { InvalidArgumentError } from "commander";
import { type Range, RANGES } from "../shared/contract/ranges";
import { textOf } from "../shared/sheets/grid";
import { figure, percent } from "../shared/words";
import type { ColumnChoice } from "./inputs/column-flag";

export const DEFAULT_PORT = 7071;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HIGHEST_PORT = 65_535;

/** `Number` alone would take "" as 0 and "0x10" as 16. */
export const decimal = (text: string): number => (DECIMAL.test(text.trim()) ? Number(text) : NaN);
const isWithin = (value: number, { min, max }: Range): boolean => value >= min && value <= max;

/** A parser for "4.5%" or "0.045". */
export function percentageIn(range: Range): (text: string) => number {
  return (text) => {
    const hasSign = text.endsWith("%");
    const number = decimal(hasSign ? text.slice(0, -1) : text);
    // Rounding makes 4.1% the very same number as 0.041.
    const hundredth = Number((number / 100).toPrecision(15));
    if (!hasSign && Math.abs(number) >= 1) {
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

export function parseRating(text: string): string {
  if (/^([a-d]|off)$/i.test(text)) return text.length === 1 ? text.toUpperCase() : "off";
  throw new InvalidArgumentError("Give A, B, C, D or off.");
}

export function parseCost(text: string): number {
  if (isWithin(decimal(text), RANGES.cost)) return decimal(text);
  throw new InvalidArgumentError(
    `Give an amount from 0 to ${figure(RANGES.cost.max)} with no separators or currency, such as 250000.`,
  );
}

export function parseSeconds(text: string): number {
  const { min, max } = RANGES.timeLimitSeconds;
  if (isWithin(decimal(text), { min, max })) return decimal(text);
  throw new InvalidArgumentError(`Give a number of seconds from ${min} to ${max}, such as 30.`);
}

/** Splits at the last "=", since a heading may hold one and a target does not. */
export function addColumnChoice(text: string, earlier: readonly ColumnChoice[] = []): ColumnChoice[] {
  const [heading, target] = /^(.*)=(.*)$/s.exec(text)?.slice(1).map(textOf) ?? [];
  if (heading && target) return [...earlier, { heading, target }];
  throw new InvalidArgumentError('Write HEADING=TARGET, such as "Burn=Fuel (kt)" or "Notes=ignore".');
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a port from 1 to ${HIGHEST_PORT}, or 0 for any free one.`);
}

export function parseServer(text: string): string {
  if (/^https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text)) return text.replace(/\/api(\/[a-z]+)?\/*$/, "");
  throw new InvalidArgumentError(`Give the server's address, such as http://127.0.0.1:${DEFAULT_PORT}.`);
}
