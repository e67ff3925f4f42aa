import type { PlanRequest, Retrofit } from "../../contract/request";
import { quantileOf, type Triangle, triangleOf } from "../../contract/saving-range";
import type { TrialStudy } from "./body";

/** One way that the doubt may turn out: what the device then saves on each ship. */
export type SavingOf = (device: Retrofit) => number;

/** The integral of a triangle's quantile from 0 to `share`. */
function areaBelow(triangle: Triangle, share: number): number {
  const { low, peak, high } = triangle;
  const atPeak = high > low ? (peak - low) / (high - low) : 1;
  const rising = (to: number): number => to * (low + (2 / 3) * (quantileOf(triangle, to) - low));
  const falling = (from: number): number => (1 - from) * (high - (2 / 3) * (high - quantileOf(triangle, from)));
  return share <= atPeak ? rising(share) : rising(atPeak) + falling(atPeak) - falling(share);
}

/** The mean of the lowest (0), the middle (1) or the highest (2) third of a device's own triangle. */
function meanOfThird(device: Retrofit, third: number): number {
  const triangle = triangleOf(device);
  if (!triangle || triangle.low === triangle.high) return device.saving;
  return 3 * (areaBelow(triangle, (third + 1) / 3) - areaBelow(triangle, third / 3));
}

/** In the study's order, with weights that add up to 1. */
export function outcomesOf({ outcomes }: TrialStudy): { readonly savingOf: SavingOf; readonly weight: number }[] {
  if (!outcomes) return [0, 1, 2].map((third) => ({ savingOf: (device) => meanOfThird(device, third), weight: 1 / 3 }));
  const total = outcomes.reduce((sum, { weight }) => sum + weight, 0);
  return outcomes.map(({ scale, weight }) => ({ savingOf: ({ saving }) => saving * scale, weight: weight / total }));
}

/** The very bottom of each ship's range, or the poorest outcome where that is lower. */
export function bottomOf(study: TrialStudy): SavingOf {
  const outcomes = outcomesOf(study);
  return (device) => Math.min(triangleOf(device)?.low ?? Infinity, ...outcomes.map(({ savingOf }) => savingOf(device)));
}

export const devicesOf = ({ request, technology }: Pick<TrialStudy, "request" | "technology">): Retrofit[] =>
  request.ships.flatMap(({ retrofits }) => retrofits.filter((device) => device.technology === technology));

/** The request with no doubt left about the device. */
export function requestWith({ request, technology }: TrialStudy, savingOf: SavingOf): PlanRequest {
  const settled = (device: Retrofit): Retrofit =>
    device.technology === technology
      ? { ...device, saving: savingOf(device), savingLow: undefined, savingHigh: undefined }
      : device;
  return { ...request, ships: request.ships.map((ship) => ({ ...ship, retrofits: ship.retrofits.map(settled) })) };
}
