import { LABELLING, SECONDS } from "../params";
import type { ShipOptions } from "../ship/ship-options";
import { Labelling, type Sweep } from "./labelling";
import { backwardPassSeconds } from "./value-function";
import type { BestSchedule, Subproblem } from "./subproblem";

const boundSeconds = ({ start, end, lattice }: ShipOptions): number =>
  SECONDS.labelling.aYear * (end - start) + SECONDS.labelling.anArc * lattice.graph.head.length;

/** Whether a ship has so many states that labelling beats the table. */
export const suitsLabelling = (ship: ShipOptions): boolean =>
  backwardPassSeconds(ship) > LABELLING.leastRatio * boundSeconds(ship);

/**
 * Sweeps with ever more labels, until a schedule is proven best or the next sweep would pass `mostSeconds` of work.
 * Between sweeps, a Frank-Wolfe step towards the relaxed schedule tightens the separable bound.
 */
export function bestByLabels(subproblem: Subproblem, mostSeconds: number): { best?: BestSchedule; seconds: number } {
  const { ship, workspace, guess } = subproblem;
  if (ship.due.some((due, t) => due & ~ship.open[t])) return { seconds: 0 };
  const labelling = workspace.scratch(Labelling);
  const { separable } = labelling;
  const isWarm = guess?.point !== undefined;
  let [fills, seconds, upperBound] = [0, 0, Infinity];
  let found: Sweep["found"];

  const fill = (): boolean => {
    separable.fill();
    fills++;
    seconds += boundSeconds(ship);
    upperBound = Math.min(upperBound, separable.upperBound);
    return Number.isFinite(separable.upperBound);
  };
  const step = (): void => separable.refer(separable.relaxed, isWarm ? LABELLING.warmStep : 1 / fills);
  const proves = (width: number): boolean => {
    const noise = 1e-11 * Math.abs(separable.upperBound);
    const sweep = labelling.sweep(subproblem, width, found?.worth ?? -Infinity, noise);
    seconds += SECONDS.labelling.aStep * sweep.steps;
    found = sweep.found ?? found;
    const worth = found?.worth ?? -Infinity;
    upperBound = Math.min(upperBound, sweep.passedOver);
    if (upperBound <= worth + 2 * noise) upperBound = worth;
    return upperBound === worth;
  };

  separable.begin(subproblem);
  while (!isWarm && fills < LABELLING.coldRounds && fill()) step();
  for (let width = LABELLING.firstWidth; fill(); width *= LABELLING.growth) {
    const before = seconds;
    if ((!found && proves(1)) || proves(width)) break;
    step();
    if (seconds + LABELLING.growth * (seconds - before) > mostSeconds || width > LABELLING.mostWidth) break;
  }
  const best = found && { fittings: found.fittings, worth: found.worth, upperBound, seconds, point: separable.point };
  return { best, seconds };
}
