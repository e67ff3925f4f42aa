import { isIdle, parameter, PARAMETER_NAMES, valuesOf, type Variation } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import { isMeasured } from "../../contract/saving-range";
import { groupedBy } from "../../grouped";
import { shareSaved } from "../../solve/ship/economics";

/** An input that a tornado moves, and its factors down and up. */
export interface Swing extends Pick<Variation, "parameter" | "technology"> {
  readonly factors: readonly [number, number];
}

/** Retrofits move a fleet's CO2 by a few per cent, so a cap swung like the rest would only ever be slack or impossible. */
const SWING_OF_CAP = 0.1;
const MOST_DEVICES = 6;

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Those that cost or save at least as much as the average one. A fleet's only device has the bar for all savings. */
function largeDevices({ ships }: PlanRequest): string[] {
  const offers = ships.flatMap((ship) => {
    const savings = ship.retrofits.map(({ saving }) => saving);
    return ship.retrofits.flatMap((device, k) =>
      isMeasured(device) ? [] : [{ device, share: shareSaved(ship, savings, 1 << k) }],
    );
  });
  const devices = groupedBy(offers, ({ device }) => device.technology).map((own) => ({
    technology: own[0].device.technology,
    cost: mean(own.map(({ device }) => device.upfrontCost)),
    share: mean(own.map(({ share }) => share)),
  }));
  const [usualCost, usualShare] = [mean(devices.map(({ cost }) => cost)), mean(devices.map(({ share }) => share))];
  return devices
    .filter(({ cost, share }) => devices.length > 1 && (cost > usualCost || share >= usualShare))
    .sort((a, b) => b.share - a.share)
    .slice(0, MOST_DEVICES)
    .map(({ technology }) => technology);
}

/** Within the input's range. Nothing if the request does not use it. */
function swingOf(request: PlanRequest, swing: number, input: Omit<Swing, "factors">): Swing[] {
  const { parameter: name } = input;
  const values = isIdle(request, name) ? [] : valuesOf(request, input).filter(Boolean);
  const { min, max, whole } = parameter(name).range;
  // Slots move by a whole number, and by one at least, or the factor shown would be rounded away.
  const usual = values.toSorted((a, b) => a - b)[values.length >> 1];
  const share = whole
    ? Math.max(1, Math.round(swing * usual)) / usual
    : name === "co2Cap"
      ? swing * SWING_OF_CAP
      : swing;
  const highest = values.reduce((most, value) => Math.min(most, (value > 0 ? max : min) / value), 1 + share);
  return values.length > 0 ? [{ ...input, factors: [1 - share, highest] }] : [];
}

export const swingsOf = (request: PlanRequest, swing: number): Swing[] =>
  [
    ...PARAMETER_NAMES.map((name) => ({ parameter: name })),
    ...largeDevices(request).map((technology) => ({ parameter: "saving" as const, technology })),
  ].flatMap((input) => swingOf(request, swing, input));
