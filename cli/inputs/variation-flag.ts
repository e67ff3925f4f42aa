import { InvalidArgumentError } from "commander";
import { parameter, PARAMETER_NAMES, type ParameterName, parameterNamed } from "../../shared/contract/parameters";
import { MAXIMA, RANGES } from "../../shared/contract/ranges";
import { listed, quoted, whole } from "../../shared/words";
import { decimal, percentageIn } from "./flag-values";

/** One `--vary` or `--scale`. Without values, some are suggested. */
export interface VariationFlag {
  readonly parameter: ParameterName;
  readonly values?: number[];
  readonly scale?: boolean;
}

export const PARAMETERS_IN_WORDS = listed(
  PARAMETER_NAMES.map((name) => name.replace(/[A-Z]/g, "-$&").toLowerCase()),
  PARAMETER_NAMES.length,
  "or",
);

/** Parses "fuel-price", "fuel-price=500,600" or "saving=3%:7%:1%". */
export function parseVariation(text: string, scale: boolean): VariationFlag {
  const [, named, written] = /^([^=]*)(?:=(.*))?$/s.exec(text) as (string | undefined)[];
  const name = parameterNamed(named ?? "");
  if (!name) throw new InvalidArgumentError(`${quoted(named ?? "")} cannot be varied. Choose ${PARAMETERS_IN_WORDS}.`);
  if (written === undefined && !scale) return { parameter: name };
  if (!written) throw new InvalidArgumentError(`Give values, such as ${named}=${scale ? "80%,120%" : "FROM:TO:STEP"}.`);
  const { range } = parameter(name);
  const share = percentageIn({ min: range.min, max: RANGES.share.max });
  const parse = scale ? parseFactor : range.fraction ? share : parseAmount;
  const values = written.split(",").flatMap((part) => {
    const numbers = part.split(":").map((each) => parse(each.trim()));
    return numbers.length === 1 ? numbers : rangeOf(numbers);
  });
  return { parameter: name, values, ...(scale && { scale }) };
}

export function parseFactor(text: string): number {
  const factor = text.endsWith("%") ? decimal(text.slice(0, -1)) / 100 : decimal(text);
  if (factor >= 0) return Number(factor.toPrecision(15));
  throw new InvalidArgumentError(`${quoted(text)} is not a factor. Write, say, 120% or 1.2.`);
}

function parseAmount(text: string): number {
  if (text.endsWith("%")) throw new InvalidArgumentError("For a percentage of your own figures, use --scale.");
  // Read as a list, 250,000 would be 250 and 0.
  if (/^0\d\d/.test(text)) throw new InvalidArgumentError("Commas part the values. Write 250000, not 250,000.");
  if (Number.isFinite(decimal(text))) return decimal(text);
  throw new InvalidArgumentError(`${quoted(text)} is not a number. Write a list, 500,600, or a range, 500:900:50.`);
}

function rangeOf(numbers: readonly number[]): number[] {
  const [from, to, step] = numbers;
  if (numbers.length !== 3 || step <= 0 || to < from) {
    throw new InvalidArgumentError("Write a range as FROM:TO:STEP, from low to high, such as 500:900:50.");
  }
  // The margin keeps TO in the range where the division falls just short.
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > MAXIMA.sweepPoints) {
    throw new InvalidArgumentError(`A sweep has at most ${whole(MAXIMA.sweepPoints)} points. Take a longer step.`);
  }
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toFixed(9)));
}
