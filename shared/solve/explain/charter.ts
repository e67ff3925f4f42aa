import type { PlanRequest, Ship } from "../../contract/request";
import type { Fittings } from "../problem/fittings";
import { emptyProblem } from "../problem/problem";
import { scheduleOf } from "../problem/schedule";
import { type ShipOptions, shipOptions } from "../problem/ship-options";

/** What a device that does not pay the owner would do for the charterer. */
export interface CharterGain {
  /** The present value of the savings that the owner does not keep. */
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

/** Nothing unless one of the `tries` would gain over `fittings` if the owner kept all savings. */
export function charterGain(
  request: PlanRequest,
  ship: Ship,
  options: ShipOptions,
  fittings: Fittings,
  tries: readonly Fittings[],
): CharterGain | undefined {
  if (!onCharter(ship) && !ship.changes?.some(onCharter)) return undefined;
  const alone = emptyProblem(request);
  const [asItIs, withNone, withAll] = [ship, atShare(ship, 0), atShare(ship, 1)].map((each) => {
    const priced = shipOptions(request, each, options);
    const { gain } = scheduleOf(alone, priced, fittings);
    return tries.map((tried) => scheduleOf(alone, priced, tried).gain - gain);
  });
  return [...tries.keys()]
    .filter((i) => withAll[i] > 0.005 && withAll[i] > asItIs[i])
    .map((i) => ({ charterersGain: withAll[i] - asItIs[i], ownerShare: withNone[i] / (withNone[i] - withAll[i]) }))
    .sort((a, b) => a.ownerShare - b.ownerShare)
    .at(0);
}
