import { MOST_STATES } from "../../contract/workload";
import { TABLE } from "../params";
import { Mover } from "./moves";
import { sailingWorth } from "./sailing";

// The forward pass of a ship's dynamic programme: a depth-first search, which the value function guides and prunes.

/** The rest of a schedule, from some year on. */
export interface Path {
  readonly worth: number;
  readonly fitted: number;
  readonly rest?: Path;
}

/** For listing many paths. */
export interface PathVisitor {
  /** The year at which a path ends. */
  readonly until: number;
  /** Whether to go on with a path that can be worth so much at most. */
  readonly wants: (most: number) => boolean;
  readonly record: (t: number, fitted: number) => void;
  readonly arrive: (worth: number, state: number, last: number) => void;
}

const ARRIVED: Path = { worth: 0, fitted: 0 };
const DEAD_END: Path = { worth: -Infinity, fitted: 0 };

export class Walk extends Mover {
  /** By year and state: the best path on. It is needed only once an upper bound has been missed. */
  #known: Map<number, Path> | undefined;

  get isExact(): boolean {
    return this.subproblem.ship.lattice.isExact && this.moveCount < TABLE.mostMoves;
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
    for (let m = first, promised = -Infinity; m < end; m++) {
      const worth = moves.worth[m] + next[moves.state[m]];
      if (!(worth > promised + noise)) continue;
      likeliest = m;
      promised = worth;
    }
    return likeliest;
  }

  /** Follows the value function without looking back, and returns the worth. As a rule no schedule's is higher. */
  straight(fittings: number[]): number {
    const { ship } = this.subproblem;
    const { values, moves, digits } = this.subproblem.workspace;
    const { years, isExact } = ship.lattice;
    let worth = 0;
    for (let t = ship.start, state = 0, deviceSet = ship.opening, since = t; t < ship.end; t++) {
      const noise = this.#noise(t, state);
      const idle = isExact && years[t].keeps ? sailingWorth(this.subproblem, t, deviceSet, deviceSet) : -Infinity;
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
    const promised = likeliest < 0 ? -Infinity : moves.worth[likeliest] + next[moves.state[likeliest]];
    let best = likeliest < 0 ? DEAD_END : this.#follow(t, likeliest, end);
    for (let m = first; m < end && best.worth < promised - 2 * noise; m++) {
      if (!this.isExact && (best.worth > -Infinity || this.moveCount > 2 * TABLE.mostMoves)) break;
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

  /** Visits each path from year t that the visitor wants, having been worth `worth` so far. */
  visitPaths(visitor: PathVisitor, t: number, state: number, last: number, worth: number, first = 0): void {
    if (t >= visitor.until) {
      this.moveCount += TABLE.movesAnArrival;
      return visitor.arrive(worth, state, last);
    }
    const { values, moves } = this.subproblem.workspace;
    const end = this.list(t, last, first);
    for (let m = first; m < end; m++) {
      if (!visitor.wants(worth + moves.worth[m] + values[t + 1][moves.state[m]])) continue;
      if (t < this.subproblem.ship.open.length) visitor.record(t, moves.fitted[m]);
      this.make(t, m);
      this.visitPaths(visitor, t + 1, moves.state[m], moves.onBoard[m], worth + moves.worth[m], end);
    }
  }
}
