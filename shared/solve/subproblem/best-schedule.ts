import type { Fittings } from "../ship/fittings";
import { MOST_STATES } from "../ship/lattice";
import { eagerFittings } from "../ship/rating-duty";
import { allows } from "../ship/ship-options";
import { Mover, SECONDS_A_MOVE } from "./moves";
import { sailingWorth } from "./terms";
import { backwardPass, backwardPassSeconds } from "./value-function";
import type { Subproblem } from "./workspace";

// The forward pass of a ship's dynamic programme: a depth-first search, which the value function guides and prunes.

export interface BestSchedule {
  readonly fittings: Fittings;
  /** Its value on the terms given, and the most that any schedule's can be. They differ only for a vast dynamic programme. */
  readonly worth: number;
  readonly upperBound: number;
  /** The work that it took. */
  readonly seconds: number;
}

/** The rest of a schedule, from some year on. */
interface Path {
  readonly worth: number;
  readonly fitted: number;
  readonly rest?: Path;
}

const ARRIVED: Path = { worth: 0, fitted: 0 };
const DEAD_END: Path = { worth: -Infinity, fitted: 0 };
/** After trying so many moves, a walk settles for a good schedule and the value function's upper bound. */
const MOST_MOVES = 1e6;

class Walk extends Mover {
  /** By year and state: the best path on. It is needed only once an upper bound has been missed. */
  #known: Map<number, Path> | undefined;

  get isExact(): boolean {
    return this.subproblem.ship.lattice.isExact && this.moveCount < MOST_MOVES;
  }

  #follow(t: number, move: number, top: number): Path {
    const { moves } = this.subproblem.workspace;
    this.make(t, move);
    const rest = this.best(t + 1, moves.state[move], moves.onBoard[move], top);
    return { worth: moves.worth[move] + rest.worth, fitted: moves.fitted[move], rest };
  }

  /** A gain no larger than this is rounding noise, and no reason to fit a device. */
  #noise(t: number, state: number): number {
    return (
      1e-12 *
      (Math.abs(this.subproblem.workspace.values[t][state]) +
        this.subproblem.terms.cash[t] * Math.abs(this.subproblem.ship.bill[t]))
    );
  }

  /** The move that the value function favours, or -1. Of equals it takes the smaller. */
  #likeliest(t: number, first: number, end: number, noise: number): number {
    const { values, moves } = this.subproblem.workspace;
    const next = values[t + 1];
    let likeliest = -1;
    for (let m = first, hope = -Infinity; m < end; m++) {
      const worth = moves.worth[m] + next[moves.state[m]];
      if (!(worth > hope + noise)) continue;
      likeliest = m;
      hope = worth;
    }
    return likeliest;
  }

  /** Follows the value function without looking back, and returns the worth. As a rule no schedule's is higher. */
  straight(fittings: number[]): number {
    const { ship, terms } = this.subproblem;
    const { values, moves, digits } = this.subproblem.workspace;
    const { years, isExact } = ship.lattice;
    let worth = 0;
    for (let t = ship.start, state = 0, deviceSet = ship.opening, since = t; t < ship.end; t++) {
      const noise = this.#noise(t, state);
      const idle = isExact && years[t].keeps ? sailingWorth(ship, terms, t, deviceSet, deviceSet) : -Infinity;
      if (idle + values[t + 1][state] >= values[t][state] - noise) {
        worth += idle;
        continue;
      }
      for (let axis = 0; since < t && axis < ship.life.length; axis++) digits[t][axis] = digits[since][axis];
      const move = this.#likeliest(t, 0, this.list(t, deviceSet, 0), noise);
      if (move < 0) return -Infinity;
      this.make(t, move);
      if (moves.fitted[move]) fittings[t] = moves.fitted[move];
      worth += moves.worth[move];
      state = moves.state[move];
      deviceSet = moves.onBoard[move];
      since = t + 1;
    }
    return worth;
  }

  /** The best path from a state. Of equals it takes the later and the smaller. */
  best(t: number, state: number, last: number, first: number): Path {
    if (t >= this.subproblem.ship.end) return ARRIVED;
    const known = this.#known?.get(t * MOST_STATES + state);
    if (known) return known;
    const { values, moves } = this.subproblem.workspace;
    const end = this.list(t, last, first);
    const next = values[t + 1];
    const noise = this.#noise(t, state);
    const likeliest = this.#likeliest(t, first, end, noise);
    const hope = likeliest < 0 ? -Infinity : moves.worth[likeliest] + next[moves.state[likeliest]];
    let best = likeliest < 0 ? DEAD_END : this.#follow(t, likeliest, end);
    for (let m = first; m < end && best.worth < hope - 2 * noise; m++) {
      if (!this.isExact && (best.worth > -Infinity || this.moveCount > 2 * MOST_MOVES)) break;
      if (m === likeliest || !(moves.worth[m] + next[moves.state[m]] > best.worth + noise)) continue;
      if (this.isExact) this.#known ??= new Map();
      const path = this.#follow(t, m, end);
      if (path.worth > best.worth + noise) best = path;
    }
    if (this.isExact) {
      values[t][state] = best.worth;
      this.#known?.set(t * MOST_STATES + state, best);
    }
    return best;
  }
}

/** The ship's best schedule, or none if its own rules and the room allow none. */
export function bestSchedule(subproblem: Subproblem): BestSchedule | undefined {
  const { ship } = subproblem;
  const hope = backwardPass(subproblem);
  if (hope === -Infinity) return undefined;
  const walk = new Walk(subproblem);
  const fittings = new Array<number>(ship.open.length).fill(0);
  const chosen = (worth: number, upperBound: number): BestSchedule => ({
    fittings,
    worth,
    upperBound,
    seconds: backwardPassSeconds(ship) + SECONDS_A_MOVE * walk.moveCount,
  });
  const worth = walk.straight(fittings);
  if (worth >= hope - 1e-11 * Math.abs(hope)) return chosen(worth, worth);

  const best = walk.best(ship.start, 0, ship.opening, 0);
  const upperBound = walk.isExact ? best.worth : hope;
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

/**
 * Visits every schedule that falls short of the ship's upper bound by less than `within.cutoff`, which the visitor may
 * lower as it goes. It gives up, and is not `complete`, after `mostSeconds` of work: renewals can make a
 * vast number of schedules equal.
 */
export function visitNearBest(
  subproblem: Subproblem,
  within: { readonly cutoff: number; readonly mostSeconds: number },
  visit: (fittings: Fittings, reducedCost: number) => void,
): { seconds: number; complete: boolean } {
  const { upperBound, seconds } = bestSchedule(subproblem)!;
  const { ship } = subproblem;
  const { values, moves } = subproblem.workspace;
  const walk = new Walk(subproblem);
  const fittings = new Array<number>(ship.open.length).fill(0);
  const giveUpAt = within.mostSeconds / SECONDS_A_MOVE;

  function extend(t: number, last: number, worth: number, first: number): void {
    if (t >= ship.end) {
      walk.moveCount += 30;
      return visit([...fittings], upperBound - worth);
    }
    const end = walk.list(t, last, first);
    for (let m = first; m < end && walk.moveCount < giveUpAt; m++) {
      if (!(upperBound - (worth + moves.worth[m] + values[t + 1][moves.state[m]]) < within.cutoff)) continue;
      if (t < fittings.length) fittings[t] = moves.fitted[m];
      walk.make(t, m);
      extend(t + 1, moves.onBoard[m], worth + moves.worth[m], end);
    }
  }
  extend(ship.start, ship.opening, 0, 0);
  return { seconds: seconds + SECONDS_A_MOVE * walk.moveCount, complete: walk.moveCount < giveUpAt };
}
