import type { Retrofit } from "./request";

// A device's saving is in doubt along a triangle: from `savingLow` to `savingHigh`, and likeliest at `saving`.

export interface Triangle {
  readonly low: number;
  readonly peak: number;
  readonly high: number;
}

export const isMeasured = ({ promisedSaving }: Retrofit): boolean => promisedSaving !== undefined;

/** Absent where no range is given. What has been measured is no longer in doubt, so its triangle is a point. */
export function triangleOf(device: Retrofit): Triangle | undefined {
  const { saving: peak, savingLow, savingHigh } = device;
  if (isMeasured(device)) return { low: peak, peak, high: peak };
  if (savingLow === undefined && savingHigh === undefined) return undefined;
  return { low: savingLow ?? peak, peak, high: savingHigh ?? peak };
}

export const meanOf = ({ low, peak, high }: Triangle): number => (low + peak + high) / 3;

/** The saving that this share of all outcomes falls below. */
export function quantileOf({ low, peak, high }: Triangle, share: number): number {
  const width = high - low;
  return share * width < peak - low
    ? low + Math.sqrt(share * width * (peak - low))
    : high - Math.sqrt((1 - share) * width * (high - peak));
}
