import type { PlanRequest } from "../../contract/request";
import { fleetProblem, type Problem } from "../fleet/problem";
import { subproblemOf, termsAt } from "../fleet/schedule";
import { type BestSchedule, bestSchedule } from "../subproblem/best-schedule";

/** What a problem's ships would do with no limit at all. Each group is worked out when first asked for. */
export class Unlimited {
  readonly #bests = new Map<number, BestSchedule | undefined>();
  readonly #terms;

  constructor(readonly problem: Problem) {
    this.#terms = termsAt({ ...problem, limits: [] });
  }

  bestOf(group: number): BestSchedule | undefined {
    if (!this.#bests.has(group)) this.#bests.set(group, bestSchedule(subproblemOf(this.problem, group, this.#terms)));
    return this.#bests.get(group);
  }

  get gain(): number {
    return this.problem.groups.reduce((sum, { ships }, g) => sum + ships.length * (this.bestOf(g)?.worth ?? 0), 0);
  }
}

const known = new WeakMap<PlanRequest, Unlimited>();

/** The Why and Limits sheets of one report share it. */
export function unlimitedOf(request: PlanRequest): Unlimited {
  if (!known.has(request)) known.set(request, new Unlimited(fleetProblem(request)));
  return known.get(request)!;
}
