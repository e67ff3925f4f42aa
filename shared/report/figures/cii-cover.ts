import { shipIn } from "../../contract/changes";
import { DEFAULT_PROPULSION_SHARE } from "../../contract/ranges";
import type { PlanRequest, Ship } from "../../contract/request";
import type { CiiResult } from "../../contract/result";
import { LAST_SET_REDUCTION, LAST_SET_YEAR } from "../../rules/cii";
import { energyOf } from "../../rules/eu";
import { co2Of } from "../../rules/fuels";
import { percent } from "../../words";

/** Grams a MJ of FAME from waste oil. MEPC.1/Circ.905 lets the CII count a certified biofuel at its own figure. */
const BIOFUEL_INTENSITY = 14.9;
/** Much below its usual speed, a ship saves less than the cube law says. */
const MOST_SLOWDOWN = 0.3;
const BISECTIONS = 40;

/** Whether a ship may fall short of the lowest rating, at a price. */
export const pricesCii = ({ rules }: PlanRequest): boolean =>
  rules?.minCii !== undefined && rules.ciiPrice !== undefined;

export function ciiAfter2030({ rules }: PlanRequest): string {
  const step = rules?.ciiYearlyStep;
  return `The CII required in ${LAST_SET_YEAR} is ${percent(LAST_SET_REDUCTION)} below the 2019 reference line, and is taken to ${step ? `fall by another ${percent(step)} of that line a year` : "stay there"}.`;
}

export const COVER_ASSUMPTIONS = [
  `The blend is the share of the ship's energy that would come from certified biofuel of ${BIOFUEL_INTENSITY} g CO2e/MJ.`,
  `The slowdown keeps the days at sea, so the ship sails less far. Its propulsion fuel, ${percent(DEFAULT_PROPULSION_SHARE)} of all unless you give a share, falls with the cube of speed.`,
  "Either would do alone. Both are rough, and the plan counts only the CII price for them.",
].join(" ");

/** The share of its speed that a ship must give up to cut its CII by a share. Nothing if no slowdown within reason does. */
function slowdownFor(cut: number, propulsion: number): number | undefined {
  const cutAt = (speed: number): number => 1 - propulsion * speed * speed - (1 - propulsion) / speed;
  // Below this speed the auxiliary load, spread over fewer miles, raises the CII again.
  const bestSpeed = Math.cbrt((1 - propulsion) / (2 * propulsion));
  let [enough, tooFast] = [Math.min(1, Math.max(1 - MOST_SLOWDOWN, bestSpeed)), 1];
  if (cutAt(enough) < cut) return undefined;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (enough + tooFast) / 2;
    if (cutAt(middle) >= cut) enough = middle;
    else tooFast = middle;
  }
  return 1 - enough;
}

/** Each a share or, where it cannot cover the shortfall, text such as ">30%". */
export interface Cover {
  readonly blend: number | string;
  readonly slowdown: number | string;
}

/** What would cover the tonnes by which a ship is still short with the plan. */
export function coverOf(asGiven: Ship, { year, short, attained, attainedWithout }: CiiResult): Cover {
  if (!short) return { blend: 0, slowdown: 0 };
  const ship = shipIn(asGiven, year);
  const cut = short / ((co2Of(ship) * attained) / attainedWithout);
  const fossilIntensity = (1e6 * co2Of(ship)) / energyOf(ship).mj;
  const blend = cut / (1 - BIOFUEL_INTENSITY / fossilIntensity);
  return {
    blend: blend <= 1 ? blend : ">100%",
    slowdown: slowdownFor(cut, ship.propulsionShare ?? DEFAULT_PROPULSION_SHARE) ?? `>${percent(MOST_SLOWDOWN)}`,
  };
}
