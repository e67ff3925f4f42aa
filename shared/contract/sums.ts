import { amount } from "../words";
import { roundSumOf, moneyToleranceOf } from "./money";
import type { PlanRequest } from "./request";

/** How a request's sums of money are shown, whether it counts in millions of dollars or in won. */
export interface Sums {
  /** Enough to give a device's cost in three or four digits: none in dollars, and about three in millions. */
  readonly decimals: number;
  /** A smaller difference is no difference. In dollars it is under one. */
  readonly least: number;
  readonly text: (value: number) => string;
  /** For a sentence: with the currency, if the request names one. */
  readonly inWords: (value: number) => string;
  /** A number format for whole figures, such as "+#,##0;-#,##0", with the decimals added. */
  readonly format: (ofWhole?: string) => string;
}

const known = new WeakMap<PlanRequest, Sums>();

export function sumsOf(request: PlanRequest): Sums {
  if (known.has(request)) return known.get(request)!;
  const decimals = Math.max(0, Math.round(-Math.log10(roundSumOf(request))) - 2);
  const least = 100 * moneyToleranceOf(request);
  const sums: Sums = {
    decimals,
    least,
    text: (value) => amount(Math.abs(value) < least ? 0 : value, decimals),
    inWords: (value) => (request.currency ? `${request.currency} ` : "") + sums.text(value),
    format: (ofWhole = "#,##0") => ofWhole.replaceAll("#,##0", `#,##${(0).toFixed(decimals)}`),
  };
  known.set(request, sums);
  return sums;
}
