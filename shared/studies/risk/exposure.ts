import { varied } from "../../contract/parameters";
import { DEFAULT_PROPULSION_SHARE, MAXIMA } from "../../contract/ranges";
import type { Install } from "../../contract/result";
import { fittingsOf, onBoardByYear, yearsOf } from "../../solve/ship/fittings";
import { type ShipOptions, shipOptions } from "../../solve/ship/ship-options";
import type { RiskStudy } from "./schema";

// `bills` hold what a plan saves in each year on fuel, on carbon, and on all else, in turn.

/** A fitted ship, and what a share of its fuel saved is worth. */
export interface Exposure {
  /** With no price on fuel or carbon. */
  readonly ship: ShipOptions;
  readonly propulsionShare: number;
  /** By year. */
  readonly deviceSets: readonly number[];
  readonly fuel: Float64Array;
  readonly carbon: Float64Array;
  /** In the order of fitting. `reach` is how far the saving can stray, and the loads are 1 where it saves on them. */
  readonly devices: readonly {
    readonly deviceSet: number;
    readonly technology: number;
    readonly saving: number;
    readonly reach: number;
    readonly propulsion: number;
    readonly auxiliary: number;
  }[];
}

export function exposuresOf(
  { request, savingSpread }: RiskStudy,
  installs: readonly Install[],
  technologies: readonly string[],
): Exposure[] {
  const noFuel = varied(request, { parameter: "fuelPrice" }, 0);
  const neither = varied(varied(noFuel, { parameter: "carbonPrice" }, 0), { parameter: "globalCarbonPrice" }, 0);
  return fittingsOf(request, installs).flatMap((fittings, v) => {
    if (!fittings.some(Boolean)) return [];
    const { retrofits, propulsionShare = DEFAULT_PROPULSION_SHARE } = request.ships[v];
    const [all, charges, ship] = [request, noFuel, neither].map((priced) => shipOptions(priced, request.ships[v]));
    const devices = retrofits
      .map(({ technology, saving, savesOn }, k) => ({
        first: yearsOf(fittings, k).at(0) ?? Infinity,
        deviceSet: 1 << k,
        technology: technologies.indexOf(technology),
        saving,
        reach: Math.min(savingSpread * saving, 1 - saving),
        propulsion: Number(savesOn !== "auxiliary"),
        auxiliary: Number(savesOn !== "propulsion"),
      }))
      .filter(({ first }) => first < Infinity)
      .sort((a, b) => a.first - b.first);
    const between = (more: ShipOptions, less: ShipOptions): Float64Array =>
      Float64Array.from(more.bill, (bill, t) => bill - less.bill[t]);
    const [fuel, carbon] = [between(all, charges), between(charges, ship)];
    return [{ ship, propulsionShare, deviceSets: onBoardByYear(ship, fittings), fuel, carbon, devices }];
  });
}

/** The annual costs, which are the same in every future. */
export function knownBills(exposures: readonly Exposure[], horizon: number): Float64Array {
  const bills = new Float64Array(3 * horizon);
  for (const { ship, deviceSets } of exposures) {
    const { start, end, lag, annualCost } = ship;
    for (let t = start; t < end; t++)
      bills[3 * t + 2] -= lag * annualCost[deviceSets[t - 1] ?? 0] + (1 - lag) * annualCost[deviceSets[t]];
  }
  return bills;
}

const savings = new Float64Array(MAXIMA.retrofitsPerShip);

function savedBy({ devices, propulsionShare }: Exposure, deviceSet: number): number {
  let propulsion = propulsionShare;
  let auxiliary = 1 - propulsionShare;
  for (let d = 0; d < devices.length; d++) {
    if (!(deviceSet & devices[d].deviceSet)) continue;
    propulsion *= 1 - devices[d].propulsion * savings[d];
    auxiliary *= 1 - devices[d].auxiliary * savings[d];
  }
  return deviceSet ? 1 - propulsion - auxiliary : 0;
}

/** Adds one future's savings on one ship to `bills`. */
export function addSavings(exposure: Exposure, luck: Float64Array, random: () => number, bills: Float64Array): void {
  const { ship, deviceSets, fuel, carbon, devices } = exposure;
  const { start, end, lag, bill, wind, duty } = ship;
  for (let d = 0; d < devices.length; d++) {
    // Half of the luck is the technology's, on every ship alike, and half is this ship's own.
    savings[d] = devices[d].saving + devices[d].reach * (luck[devices[d].technology] + random() - 1);
  }
  for (let t = start, last = deviceSets[start - 1] ?? 0, before = savedBy(exposure, last); t < end; t++) {
    const deviceSet = deviceSets[t];
    if (!deviceSet && !last) continue;
    const after = deviceSet === last ? before : savedBy(exposure, deviceSet);
    const saved = after + lag * (before - after);
    let rest = saved * bill[t];
    if (wind) {
      const worth = wind.worth[t];
      rest +=
        lag * (1 - before) * worth[wind.rewardOf[last]] + (1 - lag) * (1 - after) * worth[wind.rewardOf[deviceSet]];
    }
    if (duty?.price) rest += duty.price * ship.co2[t] * Math.min(duty.share[t], saved);
    bills[3 * t] += saved * fuel[t];
    bills[3 * t + 1] += saved * carbon[t];
    bills[3 * t + 2] += rest;
    last = deviceSet;
    before = after;
  }
}
