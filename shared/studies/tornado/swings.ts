import { isIdle, parameter, PARAMETER_NAMES, valuesOf, type Variation } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import { isMeasured } from "../../contract/saving-range";
import { tonnesOf } from "../../rules/fuels";

/** An input that a tornado moves, and its factors down and up. */
export interface Swing extends Pick<Variation, "parameter" | "technology"> {
  readonly factors: readonly [number, number];
}

/** Retrofits move a fleet's CO2 by a few per cent, so a cap swung like the rest would only ever be slack or impossible. */
const SWING_OF_CAP = 0.1;
/** A device is large if it offers this share of the tonnes that the largest one does. */
const LARGE = 0.5;
const MOST_DEVICES = 5;

/** A fleet's only device has the bar for all savings. */
function largeDevices({ ships }: PlanRequest): string[] {
  const tonnes = new Map<string, number>();
  for (const ship of ships) {
    for (const { technology, saving } of ship.retrofits.filter((device) => !isMeasured(device)))
      tonnes.set(technology, (tonnes.get(technology) ?? 0) + saving * tonnesOf(ship));
  }
  const ranked = tonnes.size > 1 ? [...tonnes].sort(([, a], [, b]) => b - a).slice(0, MOST_DEVICES) : [];
  return ranked.filter(([, own]) => own >= LARGE * ranked[0][1]).map(([technology]) => technology);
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
