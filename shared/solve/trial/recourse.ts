import type { Highs } from "highs";
import type { Effort } from "../../highs/effort";
import { type Selection, selectionWith } from "../fleet/solution";
import { isAtTheYard } from "../fleet/fleet-limits";
import { type Problem, stakeOf } from "../fleet/problem";
import { scheduleOf, subproblemOf, termsAt, worthAt } from "../fleet/schedule";
import { beamSearch, leastBeamWork } from "../improve/beam";
import { PartSearch } from "../part-search";
import type { Relaxation } from "../relax/column-generation";
import { search } from "../search";
import type { Fittings } from "../ship/fittings";
import { latticeOf } from "../ship/lattice";
import type { ScenarioTree } from "./scenario-tree";
import type { PilotChances } from "./tree-problem";

// The search for good two-stage plans. Once the first stage is fixed, each outcome is an ordinary fleet with a past,
// so the ordinary search finds its recourse. It chooses the first stage too, but for the device on trial.

/** Ordinary problems that stand in for all the outcomes at once. */
export interface StandIns {
  /** With the mean saving. */
  readonly mean: Problem;
  /** With the lowest saving, whose plan is likeliest to keep a cap or a floor in every outcome. */
  readonly poorest: Problem;
}

/** Of a turn's work. The rest is for the proof. */
const SHARES = { firstStage: 0.12, recourse: 0.2 };
/** In stakes: a reward for a pilot that no ship can refuse. */
const OUTWEIGHS_ANY_LOSS = 1000;
const ALL_DEVICES = -1;

/** By position in the request. */
export type Plan = readonly Fittings[];

/** The same problem, in which each ship fits the `devices` of its group as in `plan` before year `until`. */
function withFixed(problem: Problem, plan: Plan, until: number, devicesOf: (group: number) => number): Problem {
  const groups = problem.groups.flatMap(({ options, ships }, g) =>
    ships.map((v) => {
      const devices = devicesOf(g);
      const fix = (free: readonly number[]): number[] =>
        free.map((own, t) => (t < until ? (own & ~devices) | (plan[v][t] & devices) : own));
      const fixed = { ...options, open: fix(options.open), due: fix(options.due) };
      return { ships: [v], options: { ...fixed, lattice: latticeOf(fixed) } };
    }),
  );
  return { ...problem, groups };
}

function planOf({ groups }: Problem, selection: Selection): Plan {
  const plan: Fittings[] = [];
  groups.forEach(({ ships }, g) => ships.forEach((v, sister) => (plan[v] = selection[g][sister].fittings)));
  return plan;
}

export const hasPilotIn = (groups: Problem["groups"], pilots: readonly PilotChances[], plan: Plan): boolean =>
  groups.some(({ ships }, g) => ships.some((v) => pilots[g].years.some((t) => plan[v][t] & (1 << pilots[g].device))));

export class TwoStageSearch extends PartSearch {
  #attempts = 0;

  constructor(
    highs: Highs,
    problem: Problem,
    relaxation: Relaxation,
    effort: Effort,
    readonly tree: ScenarioTree,
    private readonly standIns: StandIns,
    /** By group. Absent for a plan that needs no pilot. */
    private readonly pilots: readonly PilotChances[] | undefined,
  ) {
    super(highs, problem, relaxation, effort, []);
  }

  /** Each outcome's plan, at the best so far or else as rounded. */
  get plans(): Plan[] {
    const byNode = planOf(this.problem, (this.best ?? this.rounded).selection);
    return this.tree.outcomes.map((_, s) => byNode.map((fittings) => this.tree.fittingsIn(s, fittings)));
  }

  /**
   * An upper bound on plans that need no pilot. Such a plan falls short of the pilot's limit by 1 at most, so it passes
   * the Lagrangian bound by no more than that limit's dual.
   */
  get boundWithoutPilot(): number {
    return this.pricing.upperBound + (this.pilots ? this.pricing.duals.at(-1)! : 0);
  }

  /** Offers a plan for each outcome, which must agree in the first stage. */
  offerPlans(plans: readonly Plan[]): void {
    const byNode = plans[0].map((_, v) =>
      this.tree.byNode(
        plans.map((plan) => plan[v]),
        0,
      ),
    );
    this.offer(selectionWith(this.problem, byNode));
  }

  /** Where budgets and slots are all, the tree's duals guide a beam search at once. Otherwise the whole search runs. */
  #solve(problem: Problem, duals: Float64Array, starts: readonly Plan[], work: number): Plan | undefined {
    const suitsBeam = problem.limits.every(isAtTheYard) && leastBeamWork(problem) <= work;
    const found = suitsBeam && beamSearch(problem, duals, work, this.effort);
    if (found) return planOf(problem, found);
    const own = this.effort.renewed(work);
    const { plan } = search(this.highs, problem, { gap: 0, effort: own, starts });
    this.effort.charge(own.allowance - own.workLeft);
    return plan?.fittings;
  }

  /** The plan with one pilot more: at each attempt the one that loses next least, at the relaxation's duals. */
  #withPilot(plan: Plan, pilots: readonly PilotChances[]): Plan {
    const { problem, effort, tree } = this;
    const { duals, choices } = this.relaxation.pricing;
    const reward = choices.reduce(
      (sum, { upperBound }) => sum + Math.abs(upperBound),
      stakeOf(problem) * OUTWEIGHS_ANY_LOSS,
    );
    const terms = termsAt(problem, duals.with(-1, reward));
    const candidates = pilots.flatMap(({ device, years }, g) => {
      const forced = years.length > 0 ? problem.oracle.best(subproblemOf(problem, g, terms)) : undefined;
      effort.charge(forced?.seconds ?? 0);
      const year = years.find((t) => forced && forced.fittings[t] & (1 << device));
      if (year === undefined) return [];
      const loss =
        choices[g].upperBound - worthAt(scheduleOf(problem, problem.groups[g].options, forced!.fittings), duals);
      return [{ v: problem.groups[g].ships[0], year, device, loss }];
    });
    if (candidates.length === 0) return plan;
    const { v, year, device } = candidates.sort((a, b) => a.loss - b.loss)[this.#attempts % candidates.length];
    const others = plan[v].map((fitted, t) => (t < tree.knownFrom ? fitted & ~(1 << device) : fitted));
    return plan.with(v, others.with(year, others[year] | (1 << device)));
  }

  /** A first stage from a stand-in. The tree's own plan decides the device on trial, since only that values waiting. */
  #firstStageFrom(standIn: Problem, work: number): Plan | undefined {
    const { pilots, plans, tree } = this;
    const byOutcome = tree.weights.map((_, s) => tree.dualsIn(s, this.relaxation.pricing.duals));
    const duals = byOutcome[0].map((_, r) => byOutcome.reduce((sum, own, s) => sum + tree.weights[s] * own[r], 0));
    if (!pilots) return this.#solve(standIn, duals, plans, work);
    const plan = hasPilotIn(this.problem.groups, pilots, plans[0]) ? plans[0] : this.#withPilot(plans[0], pilots);
    const onTrial = (g: number): number => (pilots[g].device < 0 ? 0 : 1 << pilots[g].device);
    return this.#solve(withFixed(standIn, plan, tree.knownFrom, onTrial), duals, plans, work);
  }

  #addRecourse(firstStage: Plan, work: number): void {
    const { outcomes, knownFrom } = this.tree;
    const [starts, plans] = [this.plans, [] as Plan[]];
    for (const [s, outcome] of outcomes.entries()) {
      const fixed = (): Problem => withFixed(outcome, firstStage, knownFrom, () => ALL_DEVICES);
      const plan =
        knownFrom < outcome.yearCount
          ? this.#solve(
              fixed(),
              this.tree.dualsIn(s, this.relaxation.pricing.duals),
              [firstStage, starts[s]],
              work / outcomes.length,
            )
          : firstStage;
      if (!plan) return;
      plans.push(plan);
    }
    this.offerPlans(plans);
  }

  protected override improve(work: number): void {
    const { mean, poorest } = this.standIns;
    const branches = this.tree.knownFrom < mean.yearCount;
    const ofFirstStage = (SHARES.firstStage + (branches ? 0 : SHARES.recourse)) * work;
    for (const standIn of [mean, poorest]) {
      const firstStage = this.#firstStageFrom(standIn, ofFirstStage);
      if (firstStage) this.#addRecourse(firstStage, SHARES.recourse * work);
      if (this.best || this.effort.mustStop()) break;
    }
    this.#attempts++;
  }

  protected override polish(work: number): void {
    if (this.best) this.#addRecourse(this.plans[0], work);
  }
}
