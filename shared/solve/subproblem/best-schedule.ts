import { LABELLING } from "../params";
import type { Fittings } from "../ship/fittings";
import { eagerFittings } from "../ship/rating-duty";
import { bestBySets, suitsSets } from "./best-by-sets";
import { bestByLabels, suitsLabelling } from "./best-by-labels";
import { allows } from "../ship/ship-options";
import { SECONDS_A_MOVE } from "./moves";
import { backwardPass, backwardPassSeconds } from "./value-function";
import { type PathVisitor, Walk } from "./walk";
import type { BestSchedule, Subproblem } from "./subproblem";

/** The ship's best schedule, or none if its own rules and the room allow none. */
export function bestSchedule(subproblem: Subproblem): BestSchedule | undefined {
  const { ship, mostSeconds = LABELLING.usualSeconds } = subproblem;
  if (suitsSets(ship)) return bestBySets(subproblem);
  if (!suitsLabelling(ship)) return bestByTable(subproblem);
  const tabulating = backwardPassSeconds(ship);
  const canTabulate = ship.lattice.isExact && tabulating < mostSeconds;
  const { best, seconds } = bestByLabels(subproblem, canTabulate ? tabulating : mostSeconds);
  if (best && (best.worth === best.upperBound || !canTabulate)) return best;
  const tabulated = bestByTable(subproblem);
  if (!tabulated) return undefined;
  const { fittings, worth } = best && best.worth > tabulated.worth ? best : tabulated;
  const upperBound = Math.max(worth, Math.min(tabulated.upperBound, best?.upperBound ?? Infinity));
  return { fittings, worth, upperBound, seconds: seconds + tabulated.seconds, point: best?.point };
}

/** By the value function of every state. It leaves that in the workspace. */
export function bestByTable(subproblem: Subproblem): BestSchedule | undefined {
  const { ship } = subproblem;
  const promised = backwardPass(subproblem);
  if (promised === -Infinity) return undefined;
  const walk = new Walk(subproblem);
  const fittings = new Array<number>(ship.open.length).fill(0);
  const chosen = (worth: number, upperBound: number): BestSchedule => ({
    fittings,
    worth,
    upperBound,
    seconds: backwardPassSeconds(ship) + SECONDS_A_MOVE * walk.moveCount,
  });
  const worth = walk.straight(fittings);
  if (worth >= promised - 1e-11 * Math.abs(promised)) return chosen(worth, worth);

  const best = walk.best(ship.start, 0, ship.opening, 0);
  const upperBound = walk.isExact ? best.worth : promised;
  if (best.worth === -Infinity) {
    const eager = eagerFittings(ship, ship.saved);
    return upperBound > -Infinity && allows(ship, eager)
      ? { ...chosen(-Infinity, upperBound), fittings: eager }
      : undefined;
  }
  fittings.fill(0);
  for (let t = ship.start, path = best; path.rest; t++, path = path.rest) if (path.fitted) fittings[t] = path.fitted;
  return chosen(best.worth, upperBound);
}

export interface Within {
  readonly cutoff: number;
  readonly mostSeconds: number;
}

/**
 * Visits every schedule that falls short of the ship's upper bound by less than `within.cutoff`, which the visitor may
 * lower as it goes. It gives up, and is not `complete`, after `mostSeconds` of work: renewals can make a
 * vast number of schedules equal.
 */
export function visitNearBest(
  subproblem: Subproblem,
  within: Within,
  visit: (fittings: Fittings, reducedCost: number) => void,
): { seconds: number; complete: boolean } {
  const { upperBound, seconds } = bestByTable(subproblem)!;
  const { ship } = subproblem;
  const walk = new Walk(subproblem);
  const fittings = new Array<number>(ship.open.length).fill(0);
  const giveUpAt = within.mostSeconds / SECONDS_A_MOVE;
  const visitor: PathVisitor = {
    until: ship.end,
    wants: (most) => upperBound - most < within.cutoff && walk.moveCount < giveUpAt,
    record: (t, fitted) => void (fittings[t] = fitted),
    arrive: (worth) => visit([...fittings], upperBound - worth),
  };
  walk.visitPaths(visitor, ship.start, 0, ship.opening, 0);
  return { seconds: seconds + SECONDS_A_MOVE * walk.moveCount, complete: walk.moveCount < giveUpAt };
}
