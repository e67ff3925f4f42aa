import type { PlanRequest, Ship } from "../../contract/request";
import type { Fittings } from "../ship/fittings";
import type { Problem } from "../fleet/problem";
import { scheduleOf } from "../fleet/schedule";
import { type ShipOptions, shipOptions } from "../ship/ship-options";
import { bestOf, type GainOf } from "./tries";

/** A schedule that would pay an owner who kept more of the savings. */
export interface CharterGain {
  readonly wanted: Fittings;
  /** The present value of its further savings that the owner does not keep. */
  readonly charterersGain: number;
  /** The owner share, in each year on charter, from which it pays the owner. */
  readonly ownerShare: number;
}

const onCharter = ({ ownerShare = 1 }: { ownerShare?: number }): boolean => ownerShare < 1;

function atShare(ship: Ship, ownerShare: number): Ship {
  const shared = <Terms extends { ownerShare?: number }>(terms: Terms): Terms =>
    onCharter(terms) ? { ...terms, ownerShare } : terms;
  return { ...shared(ship), changes: ship.changes?.map(shared) };
}

/** The try that gains over `fittings` at the lowest owner share. Nothing if none does at 100%. */
export function charterGain(
  request: PlanRequest,
  unlimited: Problem,
  ship: Ship,
  options: ShipOptions,
  fittings: Fittings,
  triesBy: (gainOf: GainOf) => Fittings[],
): CharterGain | undefined {
  if (!onCharter(ship) && !ship.changes?.some(onCharter)) return undefined;
  const [asItIs, withNone, withAll] = [ship, atShare(ship, 0), atShare(ship, 1)].map((each): GainOf => {
    // The charterer's part of the price stays as it was offered.
    const priced = { ...shipOptions(request, each, options), fitCost: options.fitCost, deferred: options.deferred };
    const { gain } = scheduleOf(unlimited, priced, fittings);
    return (tried) => scheduleOf(unlimited, priced, tried).gain - gain;
  });
  // A try's gain is a straight line in the share. Where the best one breaks even, another may still gain.
  for (let found: CharterGain | undefined; ;) {
    const share = found?.ownerShare ?? 1;
    const gainOf: GainOf = (tried) => share * withAll(tried) + (1 - share) * withNone(tried);
    const wanted = bestOf(gainOf, [fittings, ...triesBy(gainOf)], unlimited.moneyTolerance);
    const [none, all] = [withNone(wanted), withAll(wanted)];
    if (wanted === fittings || none > unlimited.moneyTolerance) return found;
    found = { wanted, charterersGain: all - asItIs(wanted), ownerShare: Math.max(0, none / (none - all)) };
  }
}
