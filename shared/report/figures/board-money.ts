import type { PlanRequest } from "../../contract/request";
import { sumsOf } from "../../contract/sums";
import { amount } from "../../words";

// Money as a board reads it: 110.7 m, 2.35 m or 850,000.

const UNITS = [
  { size: 1e9, name: "bn", commas: ",,," },
  { size: 1e6, name: "m", commas: ",," },
] as const;

/** The unit that suits some sums, unless one of them would all but vanish in it. */
function unitFor(sizes: readonly number[]): ((typeof UNITS)[number] & { decimals: number }) | undefined {
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const unit = UNITS.find(({ size }) => most >= size && least >= size / 20);
  return unit && { ...unit, decimals: least < 10 * unit.size ? 2 : 1 };
}

export function boardFigure(request: PlanRequest, value: number): string {
  const unit = unitFor([Math.abs(value)]);
  return unit ? `${amount(value / unit.size, unit.decimals)} ${unit.name}` : sumsOf(request).text(value);
}

/** For a sentence: with the currency, if the request names one. */
export const boardSum = (request: PlanRequest, value: number): string =>
  (request.currency ? `${request.currency} ` : "") + boardFigure(request, value);

/** One number format for sums that stand together. The cells keep every digit. */
export function boardFormat(request: PlanRequest, values: readonly number[]): string {
  const unit = unitFor(values.map(Math.abs).filter((size) => size >= sumsOf(request).least));
  return unit ? `#,##${(0).toFixed(unit.decimals)}${unit.commas}" ${unit.name}"` : sumsOf(request).format();
}
