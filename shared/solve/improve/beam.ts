import { LIMITS } from "../../contract/limits";
import type { Effort } from "../../highs/effort";
import { seededRandom } from "../../random";
import type { Selection } from "../fleet/solution";
import { isAtTheYard, type Limit } from "../fleet/fleet-limits";
import { CASH, flowAt, flowCount, FLOWS_A_YEAR, SPEND, YARD_VISIT } from "../fleet/flows";
import { type Problem, stakeOf } from "../fleet/problem";
import { scheduleOf, termsAt } from "../fleet/schedule";
import { BEAM, KNAPSACK, SECONDS } from "../params";
import { byRichness, visitPackings } from "../relax/knapsack";
import type { Terms } from "../subproblem/terms";
import { backwardPassSeconds } from "../subproblem/value-function";
import { BestCandidates } from "./best-candidates";
import { type Extra, type Package, type ShipState, type Transition, Transitions, type YearAtHand } from "./transitions";

// A beam search that plans the fleet year by year. Each year's budget and slots are packed with whole devices, and the
// years after it are judged by each ship's value function at the relaxation's duals. Candidates differ in their large
// devices, and only those that are kept choose their small ones. Otherwise near-equal variants would crowd the beam.

/** A fleet's plan up to some year. */
interface PartialPlan {
  readonly before?: PartialPlan;
  /** By ship: its transition in that year, if it sails, and where it then stands. */
  readonly transitions: readonly (Transition | undefined)[];
  readonly states: readonly ShipState[];
  readonly worth: number;
  readonly estimate: number;
  /** What is left of each cap and floor. */
  readonly left: readonly number[];
}

/** A partial plan in which every ship takes its cheapest transition in one more year, and what else they could do. */
interface Expansion {
  readonly from: PartialPlan;
  readonly cheapest: readonly (Package | undefined)[];
  readonly lists: readonly (readonly Package[])[];
  readonly fillers: readonly Extra[];
  readonly flows: readonly number[];
  readonly estimate: number;
  /** The same for the same states of all ships. */
  readonly id: number;
}

interface Candidate {
  readonly expansion: Expansion;
  readonly packages: readonly Package[];
  readonly estimate: number;
}

/** A cap or a floor, with what each flow takes of it, and the fine for breaking it. */
interface Watched {
  readonly limit: Limit;
  readonly dual: number;
  readonly weights: Float64Array;
  readonly fine: { readonly once: number; readonly aUnit: number };
}

class Beam {
  readonly #ships: readonly Transitions[];
  readonly #defers: boolean;
  readonly #later: Terms;
  readonly #now: Terms;
  readonly #watched: readonly Watched[];
  /** The most promising first. */
  plans: PartialPlan[];

  constructor(
    problem: Problem,
    duals: Float64Array,
    private readonly effort: Effort,
  ) {
    const { groups, limits, horizon, workspace } = problem;
    const awayFromTheYard = duals.map((dual, r) => (isAtTheYard(limits[r]) ? 0 : dual));
    const terms = { later: termsAt(problem, duals), now: termsAt(problem, awayFromTheYard) };
    [this.#later, this.#now] = [terms.later, terms.now];
    effort.charge(SECONDS.beam.aYear * horizon);
    const random = seededRandom(1);
    this.#defers = groups.some(({ options }) => options.deferred);
    this.#ships = groups
      .flatMap(({ options, ships }) => ships.map(() => options))
      .map((options, v) => new Transitions(options, v, terms, workspace, random, effort));
    const stake = stakeOf(problem);
    this.#watched = limits.flatMap((limit, r) => {
      const weights = new Float64Array(flowCount(horizon));
      limit.use.flows.forEach((flow, i) => (weights[flow] += limit.use.weights[i]));
      const aUnit = BEAM.fine * (LIMITS[limit.kind].unit === "money" ? 1 : stake / (limit.value || 1));
      return isAtTheYard(limit) ? [] : [{ limit, dual: duals[r], weights, fine: { once: stake, aUnit } }];
    });
    const left = this.#watched.map(({ limit }) => limit.capacity);
    this.plans = [{ transitions: [], states: this.#ships.map(({ root }) => root), worth: 0, estimate: 0, left }];
  }

  #expand(from: PartialPlan, year: YearAtHand): Expansion | undefined {
    const cheapest: (Package | undefined)[] = [];
    const [lists, fillers, flows] = [[] as (readonly Package[])[], [] as Extra[], [0, 0, 0, 0]];
    let [estimate, id] = [from.worth, 0];
    for (let v = 0; v < this.#ships.length; v++) {
      const { start, end } = this.#ships[v].options;
      const choices = year.t >= start && year.t < end ? this.#ships[v].from(from.states[v], year) : undefined;
      if (choices === null) return undefined;
      cheapest.push(choices?.cheapest);
      if (!choices) continue;
      const { plain } = choices.cheapest;
      for (let flow = 0; flow < FLOWS_A_YEAR; flow++) flows[flow] += plain.flows[flow];
      estimate += plain.estimate;
      id += plain.next.id;
      if (choices.others.length > 0) lists.push(choices.others);
      for (const filler of choices.fillers) fillers.push(filler);
    }
    return { from, cheapest, lists, fillers: fillers.sort(byRichness), flows, estimate, id };
  }

  /** What is left of a cap or a floor after year t, if some ships take these transitions in place of their cheapest. */
  #leftOf(w: number, t: number, { from, cheapest, flows }: Expansion, taken: readonly Transition[]): number {
    const { weights, limit } = this.#watched[w];
    let left = from.left[w];
    for (let flow = 0; flow < FLOWS_A_YEAR; flow++) {
      let amount = flows[flow];
      for (const each of taken) amount += each.flows[flow] - cheapest[each.ship]!.plain.flows[flow];
      left -= weights[flowAt(t, flow)] * amount;
    }
    if (limit.figure !== "balance" || !this.#defers) return left;
    const book = (transition: Transition | undefined, sign: number): void =>
      transition?.payments.forEach((paid, later) => (left += sign * weights[flowAt(t + later, CASH)] * paid));
    for (const each of cheapest) book(each?.plain, 1);
    for (const each of taken) {
      book(each, 1);
      book(cheapest[each.ship]!.plain, -1);
    }
    return left;
  }

  /** For the caps and floors of year t: the dual of what is left unused, or the fine for a breach. */
  #penalty(t: number, expansion: Expansion, taken: readonly Transition[]): number {
    return this.#watched.reduce((sum, { limit, dual, fine }, w) => {
      if (limit.t !== t) return sum;
      const left = this.#leftOf(w, t, expansion, taken);
      return sum + (left < 0 ? fine.once - fine.aUnit * left : dual * left);
    }, 0);
  }

  #pack(expansion: Expansion, { t, rate }: YearAtHand, mostSteps: number, best: BestCandidates<Candidate>): void {
    const { room } = this.#later;
    const { lists, fillers, flows, cheapest } = expansion;
    const [money, slots] = [room.money[t] - flows[SPEND], room.slots[t] - flows[YARD_VISIT]];
    if (money < 0 || slots < 0) return;
    const bar = { profit: best.least - expansion.estimate };
    const knapsack = { lists, fillers, money: Math.min(money, Number.MAX_VALUE), slots, rate };
    const { seconds } = visitPackings(knapsack, bar, mostSteps, (packages, profit) => {
      this.effort.charge(SECONDS.beam.aVisit);
      let { id } = expansion;
      for (const { plain } of packages) id += plain.next.id - cheapest[plain.ship]!.plain.next.id;
      const penalty =
        this.#watched.length &&
        this.#penalty(
          t,
          expansion,
          packages.map(({ plain }) => plain),
        );
      const estimate = expansion.estimate + profit - penalty;
      if (!best.wants(id, estimate)) return;
      best.add(id, { expansion, packages: [...packages], estimate });
      bar.profit = best.least - expansion.estimate;
    });
    this.effort.charge(seconds + SECONDS.beam.aShip * this.#ships.length);
  }

  /** By ship: its package's transition, with the small devices that make most of the money left. */
  #filled({ expansion, packages }: Candidate, t: number): (Transition | undefined)[] {
    const chosen = [...expansion.cheapest];
    for (const each of packages) chosen[each.plain.ship] = each;
    const transitions = chosen.map((each) => each?.plain);
    const lists = chosen.flatMap((each) => (each?.extras.length ? [each.extras] : []));
    if (lists.length === 0) return transitions;
    const money = transitions.reduce((left, each) => left - (each?.flows[SPEND] ?? 0), this.#later.room.money[t]);
    let left = money;
    const critical = expansion.fillers.find(({ cost }) => (left -= cost) < 0);
    const rate = critical?.cost ? critical.profit / critical.cost : 0;
    const bar = { profit: 0 };
    let extras: readonly Extra[] = [];
    const knapsack = { lists, money: Math.min(money, Number.MAX_VALUE), slots: 0, rate };
    const { seconds } = visitPackings(knapsack, bar, BEAM.fillingSteps * lists.length, (taken, profit) => {
      [extras, bar.profit] = [[...taken], profit];
    });
    this.effort.charge(seconds);
    for (const { transition } of extras) transitions[transition.ship] = transition;
    return transitions;
  }

  #extended(candidate: Candidate, t: number): PartialPlan {
    const { expansion } = candidate;
    const { from } = expansion;
    const transitions = this.#filled(candidate, t);
    const taken = transitions.filter((each, v) => each !== expansion.cheapest[v]?.plain) as Transition[];
    const before = from.worth - this.#penalty(t, expansion, taken);
    return {
      before: from,
      transitions,
      states: transitions.map((each, v) => each?.next ?? from.states[v]),
      worth: transitions.reduce((sum, each) => sum + (each?.worth ?? 0), before),
      estimate: transitions.reduce((sum, each) => sum + (each?.estimate ?? 0), before),
      left: from.left.map((_, w) => this.#leftOf(w, t, expansion, taken)),
    };
  }

  /** Takes the plans through year t, for about so much work. */
  advance(t: number, work: number): void {
    const { effort } = this;
    const { spend, room } = this.#later;
    // Small devices may decide whether a cap or a floor holds, so where one binds they are chosen with the rest.
    const smallCost = this.#watched.some(({ dual }) => dual > 0) ? 0 : KNAPSACK.smallShare * room.money[t];
    const year = { t, rate: spend[t] - this.#now.spend[t], smallCost };
    const width = Math.ceil((BEAM.shareOfWidth * work) / (SECONDS.beam.aPlanAndShip * this.#ships.length));
    const best = new BestCandidates<Candidate>(width);
    const until = effort.workLeft - work;
    for (const from of this.plans) {
      const workLeft = effort.workLeft - until;
      if (workLeft <= 0 && best.least > -Infinity) break;
      const expansion = this.#expand(from, year);
      const mostSteps = Math.max(BEAM.shareOfOne * workLeft, work / width) / SECONDS.knapsack.aStep;
      if (expansion) this.#pack(expansion, year, mostSteps, best);
    }
    for (const ship of this.#ships) ship.endYear();
    this.plans = best
      .best()
      .map((candidate) => this.#extended(candidate, t))
      .sort((a, b) => b.estimate - a.estimate);
  }
}

/** The work of a beam search before it has begun to choose. Infinite where it should not be tried. */
export function leastBeamWork({ groups }: Problem): number {
  const ships = groups.flatMap(({ options, ships: sisters }) => sisters.map(() => options));
  const states = ships.reduce((sum, { lattice }) => sum + lattice.states, 0);
  if (ships.length > BEAM.mostShips || states > BEAM.mostStates) return Infinity;
  return ships.reduce((sum, ship) => sum + backwardPassSeconds(ship), 0);
}

/** A plan within the budgets and slots, if one is found. It breaks a cap or a floor only where it saw no other way. */
export function beamSearch(problem: Problem, duals: Float64Array, work: number, effort: Effort): Selection | undefined {
  const { groups, yearCount } = problem;
  const beam = new Beam(problem, duals, effort);
  const until = effort.workLeft - work;
  for (let t = 0; t < yearCount; t++) {
    const share = Math.min(1, BEAM.headStart / (yearCount - t)) * (effort.workLeft - until);
    beam.advance(t, Math.min(Math.max(share, (BEAM.leastShare * work) / yearCount), BEAM.mostWorkAYear));
    if (beam.plans.length === 0 || effort.mustStop()) return undefined;
  }
  const years: PartialPlan[] = [];
  for (let at = beam.plans[0]; at.before; at = at.before) years.unshift(at);
  const fittingsOf = (v: number): number[] => years.map(({ transitions }) => transitions[v]?.fitted ?? 0);
  let v = 0;
  return groups.map(({ options, ships }) => ships.map(() => scheduleOf(problem, options, fittingsOf(v++))));
}
