import type { PlanRequest } from "../../contract/request";
import { fleetProblem, type Problem, shipCountOf } from "../fleet/problem";
import { subproblemOf, termsAt } from "../fleet/schedule";
import { bestSchedule } from "../subproblem/best-schedule";
import type { BestSchedule } from "../subproblem/subproblem";
import type { Terms } from "../subproblem/terms";

/** In a larger fleet, a good schedule for each ship will do. */
const MOST_SHIPS_EXACT = 300;

/** What a problem's ships would do with no limit at all. Each group is worked out when first asked for. */
export class Unlimited {
  readonly #bests = new Map<number, BestSchedule | undefined>();
  readonly #terms: Terms;
  readonly #mostSeconds: number | undefined;

  constructor(readonly problem: Problem) {
    this.#terms = termsAt({ ...problem, limits: [] });
    this.#mostSeconds = shipCountOf(problem) > MOST_SHIPS_EXACT ? 0 : undefined;
  }

  bestOf(group: number): BestSchedule | undefined {
    if (!this.#bests.has(group))
      this.#bests.set(
        group,
        bestSchedule(subproblemOf(this.problem, group, this.#terms, { mostSeconds: this.#mostSeconds })),
      );
    return this.#bests.get(group);
  }

  /** A gain that is reached, and one that cannot be passed. As a rule they are the same. */
  total(of: "worth" | "upperBound"): number {
    return this.problem.groups.reduce((sum, { ships }, g) => sum + ships.length * (this.bestOf(g)?.[of] ?? 0), 0);
  }
}

const known = new WeakMap<PlanRequest, Unlimited>();

/** The Why and Limits sheets of one report share it. */
export function unlimitedOf(request: PlanRequest): Unlimited {
  if (!known.has(request)) known.set(request, new Unlimited(fleetProblem(request)));
  return known.get(request)!;
}
