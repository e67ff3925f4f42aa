import type { Fittings } from "../ship/fittings";
import { eagerFittings } from "../ship/rating-duty";
import { allows } from "../ship/ship-options";
import type { Within } from "../subproblem/best-schedule";
import { SECONDS_A_MOVE } from "../subproblem/moves";
import { backwardPass, backwardPassSeconds } from "../subproblem/value-function";
import { type Path, type PathVisitor, Walk } from "../subproblem/walk";
import type { BestSchedule, Subproblem } from "../subproblem/subproblem";
import type { ScenarioTree } from "./scenario-tree";

// One ship's dynamic programme on a scenario tree. Its schedule is a path through the first stage, and from where
// that ends, a path in each outcome.

interface Fork extends Path {
  readonly branches?: readonly Path[];
  readonly rest?: Fork;
}

/** With little time allowed, it follows the value function and never backtracks. Its bound is then the value function's. */
class StageWalk extends Walk {
  readonly #isHasty = (this.subproblem.mostSeconds ?? Infinity) < backwardPassSeconds(this.subproblem.ship);

  override get isExact(): boolean {
    return !this.#isHasty && super.isExact;
  }
}

class FirstStageWalk extends StageWalk {
  readonly from: number;
  readonly branches: readonly Walk[];

  constructor(subproblem: Subproblem) {
    super(subproblem);
    this.from = subproblem.secondStage!.from;
    this.branches = subproblem.secondStage!.outcomes.map(
      (outcome) => new StageWalk({ ...outcome, mostSeconds: subproblem.mostSeconds }),
    );
  }

  override get isExact(): boolean {
    return super.isExact && this.branches.every(({ isExact }) => isExact);
  }

  get seconds(): number {
    return SECONDS_A_MOVE * this.branches.reduce((count, { moveCount }) => count + moveCount, this.moveCount);
  }

  /** Outcome s's walk, standing where this one has ended. */
  branch(s: number): Walk {
    const { workspace, secondStage } = this.subproblem;
    secondStage!.outcomes[s].workspace.digits[this.from].set(workspace.digits[this.from]);
    return this.branches[s];
  }

  override best(t: number, state: number, last: number, first: number): Fork {
    if (t < this.from) return super.best(t, state, last, first);
    const branches = this.branches.map((_, s) => this.branch(s).best(t, state, last, 0));
    return { worth: branches.reduce((sum, { worth }) => sum + worth, 0), fitted: 0, branches };
  }
}

export function bestTreeSchedule(tree: ScenarioTree, subproblem: Subproblem): BestSchedule | undefined {
  const { ship } = subproblem;
  const hope = backwardPass(subproblem);
  if (hope === -Infinity) return undefined;
  const walk = new FirstStageWalk(subproblem);
  const best = walk.best(ship.start, 0, ship.opening, 0);
  const upperBound = walk.isExact ? best.worth : hope;
  const seconds = walk.branches.length * backwardPassSeconds(ship) + walk.seconds;
  if (best.worth === -Infinity) {
    const eager = eagerFittings(ship, ship.saved);
    if (upperBound === -Infinity || !allows(ship, eager)) return undefined;
    return {
      fittings: tree.byNode(
        tree.outcomes.map(() => eager),
        0,
      ),
      worth: -Infinity,
      upperBound,
      seconds,
    };
  }
  const fittings = new Array<number>(tree.nodeCount).fill(0);
  const write = (s: number, t: number, path: Fork): void => {
    for (; path.rest; t++, path = path.rest) if (path.fitted) fittings[tree.decisionAt(s, t)] = path.fitted;
    path.branches?.forEach((branch, outcome) => write(outcome, t, branch));
  };
  write(0, ship.start, best);
  return { fittings, worth: best.worth, upperBound, seconds };
}

export function visitNearBestTrees(
  tree: ScenarioTree,
  subproblem: Subproblem,
  within: Within,
  visit: (fittings: Fittings, reducedCost: number) => void,
): { seconds: number; complete: boolean } {
  const { upperBound, seconds } = bestTreeSchedule(tree, subproblem)!;
  const { ship, secondStage } = subproblem;
  const { from, outcomes } = secondStage!;
  const walk = new FirstStageWalk(subproblem);
  const fittings = new Array<number>(tree.nodeCount).fill(0);
  const isTime = (): boolean => walk.seconds < within.mostSeconds;
  const wants = (most: number): boolean => upperBound - most < within.cutoff && isTime();
  const recordIn = (s: number) => (t: number, fitted: number) => void (fittings[tree.decisionAt(s, t)] = fitted);

  /** `worth` counts the first stage and the outcomes before s. Those after s are hoped to reach their value function. */
  function branchOut(s: number, worth: number, state: number, last: number): void {
    if (s === outcomes.length) return visit([...fittings], upperBound - worth);
    const later = outcomes.slice(s + 1).reduce((sum, { workspace }) => sum + workspace.values[from][state], 0);
    const visitor: PathVisitor = {
      until: ship.end,
      wants: (most) => wants(most + later),
      record: recordIn(s),
      arrive: (more) => branchOut(s + 1, more, state, last),
    };
    walk.branch(s).visitPaths(visitor, from, state, last, worth);
  }
  const arrive: PathVisitor["arrive"] = (worth, state, last) => branchOut(0, worth, state, last);
  walk.visitPaths({ until: from, wants, record: recordIn(0), arrive }, ship.start, 0, ship.opening, 0);
  return { seconds: seconds + walk.seconds, complete: isTime() };
}
