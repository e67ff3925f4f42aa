import type { Effort } from "../../highs/effort";
import type { Selection } from "../fleet/solution";
import { type Fittings, keyOf } from "../ship/fittings";
import type { Problem } from "../fleet/problem";
import { type Schedule, scheduleOf, termsAt, subproblemOf } from "../fleet/schedule";
import type { Subproblem } from "../subproblem/subproblem";
import { PROOF, SECONDS } from "../params";
import type { Pricing } from "../relax/pricing";

/**
 * The schedules worth considering. A schedule's *reduced cost* is how far it falls short of its ship's best choice at the
 * relaxation's duals, and a plan that uses it ends at least that far below the upper bound.
 */
export interface Shortlist {
  /** By group. */
  readonly schedules: readonly (readonly Schedule[])[];
  /** Every schedule that is left out has at least this reduced cost. */
  readonly cutoff: number;
}

export interface ShortlistSize {
  readonly most: number;
  readonly mostReducedCost: number;
  /** Give up if more than `most` schedules have a reduced cost below this. */
  readonly leastCutoff: number;
}

interface Candidate {
  readonly group: number;
  readonly fittings: Fittings;
  readonly reducedCost: number;
}

/** Keeps the candidates of least reduced cost without ever holding many more than it needs. */
class LeastReducedCost {
  cutoff: number;
  /** The work that listing one ship may take. */
  readonly mostSeconds: number;
  #kept: Candidate[] = [];

  constructor(private readonly size: ShortlistSize) {
    this.cutoff = size.mostReducedCost;
    this.mostSeconds = PROOF.listingWork * SECONDS.aSchedule * size.most;
  }

  get gaveUp(): boolean {
    return this.cutoff < this.size.leastCutoff;
  }

  offer(candidate: Candidate): void {
    if (candidate.reducedCost < this.cutoff) this.#kept.push(candidate);
    if (this.#kept.length > 1.5 * this.size.most) this.trimmed();
  }

  trimmed(): Candidate[] {
    this.#kept.sort((a, b) => a.reducedCost - b.reducedCost);
    if (this.#kept.length > this.size.most) this.cutoff = this.#kept.splice(this.size.most)[0].reducedCost;
    if (this.gaveUp) this.cutoff = -Infinity;
    return this.#kept;
  }
}

/** Whether the schedules that must be listed are plainly too many. It counts them, and gives up as soon as that shows. */
function areTooMany(
  { oracle }: Problem,
  subproblems: readonly Subproblem[],
  size: ShortlistSize,
  effort: Effort,
): boolean {
  let count = 0;
  return (
    size.leastCutoff > 0 &&
    subproblems.some((subproblem, g) => {
      const most = size.most * Math.min(1, (PROOF.unevenness * (g + 1)) / subproblems.length);
      const within = { cutoff: size.leastCutoff, mostSeconds: PROOF.listingWork * SECONDS.aSchedule * most };
      const { seconds, complete } = oracle.visitNearBest(subproblem, within, () => {
        if (++count > most) within.cutoff = -Infinity;
      });
      effort.charge(seconds);
      return count > most || !complete || effort.mustStop();
    })
  );
}

/** Lists the schedules of least reduced cost. Each ship's best choice and those of `current` are always on the list. */
export function shortlist(
  problem: Problem,
  { duals, multipliers, choices }: Pricing,
  current: Selection,
  size: ShortlistSize,
  effort: Effort,
): Shortlist | undefined {
  const terms = termsAt(problem, duals);
  const subproblems = problem.groups.map((_, g) => subproblemOf(problem, g, terms, { multipliers }));
  if (areTooMany(problem, subproblems, size, effort)) return undefined;
  const least = new LeastReducedCost(size);
  for (const group of problem.groups.keys()) {
    if (least.gaveUp || effort.mustStop()) return undefined;
    const visited = problem.oracle.visitNearBest(subproblems[group], least, (fittings, reducedCost) =>
      least.offer({ group, fittings, reducedCost }),
    );
    effort.charge(visited.seconds);
    if (!visited.complete) return undefined;
  }
  const candidates = [...least.trimmed(), ...choices.map(({ fittings }, group) => ({ group, fittings }))];
  if (least.gaveUp) return undefined;
  const listed = current.map((schedules) => new Map(schedules.map((schedule) => [keyOf(schedule.fittings), schedule])));
  for (const { group, fittings } of candidates) {
    listed[group].set(keyOf(fittings), scheduleOf(problem, problem.groups[group].options, fittings));
  }
  effort.charge(SECONDS.aSchedule * candidates.length);
  return { schedules: listed.map((byKey) => [...byKey.values()]), cutoff: least.cutoff };
}
