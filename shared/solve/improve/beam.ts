import { LIMITS } from "../../contract/limits";
import { Effort } from "../../highs/effort";
import { seededRandom } from "../../random";
import type { Selection } from "../fleet/draft";
import { isAtTheYard, type Limit } from "../fleet/fleet-limits";
import { CASH, flowAt, flowCount, FLOWS_A_YEAR, SPEND, YARD_VISIT } from "../fleet/flows";
import { visitPackings } from "../relax/knapsack";
import { type Problem, stakeOf } from "../fleet/problem";
import { scheduleOf, termsAt } from "../fleet/schedule";
import type { ShipOptions } from "../ship/ship-options";
import type { Terms } from "../subproblem/terms";
import { type Branch, ShipTree, type Turn } from "./ship-tree";

// Plans the fleet year by year. Each year's budget and slots are packed with whole devices, and the years after it are
// judged by each ship's value function at the relaxation's duals. Only the most hopeful beginnings go on to the next year.

/** A fleet's plan up to some year. */
interface Beginning {
  readonly before?: Beginning;
  /** By ship: its turn in that year, if it sails, and where it then stands. */
  readonly turns: readonly (Turn | undefined)[];
  readonly branches: readonly Branch[];
  readonly worth: number;
  /** What is left of each cap and floor. */
  readonly left: readonly number[];
}

/** A beginning in which every ship takes its cheapest turn in one more year, and what else they could do. */
interface Opening {
  readonly from: Beginning;
  readonly turns: readonly (Turn | undefined)[];
  readonly lists: readonly (readonly Turn[])[];
  readonly flows: readonly number[];
  readonly hope: number;
  /** The same for the same states of all ships. */
  readonly id: number;
}

interface Fine {
  readonly once: number;
  readonly aUnit: number;
}

interface Candidate {
  readonly opening: Opening;
  readonly jobs: readonly Turn[];
  /** For the caps and floors that end in the year: the dual of what it leaves unused, or the fine for a breach. */
  readonly waste: number;
  readonly hope: number;
}

/** The most hopeful candidates of a year, one for each state of the fleet. */
class Hopefuls {
  /** No candidate with less hope will be kept. */
  least = -Infinity;
  #byId = new Map<number, Candidate>();

  constructor(private readonly width: number) {}

  wants(id: number, hope: number): boolean {
    return hope > this.least && hope > (this.#byId.get(id)?.hope ?? -Infinity);
  }

  add(id: number, candidate: Candidate): void {
    if (this.#byId.set(id, candidate).size > 1.5 * this.width) this.best();
  }

  best(): Candidate[] {
    const kept = [...this.#byId].sort(([, a], [, b]) => b.hope - a.hope).slice(0, this.width);
    if (kept.length === this.width) this.least = kept[this.width - 1][1].hope;
    this.#byId = new Map(kept);
    return kept.map(([, candidate]) => candidate);
  }
}

const SECONDS = { aYear: 3e-5, aVisit: 5e-7, aShip: 3e-7, aStep: 3e-8, aBeginningAndShip: 2.5e-6 };
/** The share of a year's work for the packings. The rest sets the width. */
const PACKING_SHARE = 0.7;

class Beam {
  readonly #trees: readonly ShipTree[];
  readonly #ships: readonly ShipOptions[];
  readonly #defers: boolean;
  readonly #later: Terms;
  readonly #now: Terms;
  /** The caps and floors, with what each flow takes of them. */
  readonly #watched: readonly {
    limit: Limit;
    dual: number;
    fine: Fine;
    weights: Float64Array;
  }[];
  beginnings: Beginning[];

  constructor(
    problem: Problem,
    duals: Float64Array,
    private readonly effort: Effort,
  ) {
    const { groups, limits, horizon } = problem;
    const [later, now] = [duals, duals.map((dual, r) => (isAtTheYard(limits[r]) ? 0 : dual))].map((each) =>
      termsAt(problem, each),
    );
    [this.#later, this.#now] = [later, now];
    effort.charge(SECONDS.aYear * horizon);
    const random = seededRandom(1);
    this.#ships = groups.flatMap(({ options, ships }) => ships.map(() => options));
    this.#defers = groups.some(({ options }) => options.deferred);
    this.#trees = this.#ships.map(
      (options, v) => new ShipTree(options, v, { later, now }, problem.workspace, random, effort),
    );
    // A breach costs the whole stake, and as much again for each thousandth of a cap.
    const stake = stakeOf(problem);
    const fineFor = ({ kind, value }: Limit): Fine => ({
      once: stake,
      aUnit: 1000 * (LIMITS[kind].unit === "money" ? 1 : stake / (value || 1)),
    });
    this.#watched = limits.flatMap((limit, r) => {
      const weights = new Float64Array(flowCount(horizon));
      limit.use.flows.forEach((flow, i) => (weights[flow] += limit.use.weights[i]));
      return isAtTheYard(limit) ? [] : [{ limit, dual: duals[r], fine: fineFor(limit), weights }];
    });
    const left = this.#watched.map(({ limit }) => limit.capacity);
    this.beginnings = [{ turns: [], branches: this.#trees.map(({ root }) => root), worth: 0, left }];
  }

  #open(from: Beginning, t: number): Opening | undefined {
    const [turns, lists, flows] = [[] as (Turn | undefined)[], [] as (readonly Turn[])[], [0, 0, 0, 0]];
    let [hope, id] = [from.worth, 0];
    for (let v = 0; v < this.#ships.length; v++) {
      const { start, end } = this.#ships[v];
      const choice = t >= start && t < end ? this.#trees[v].turnsFrom(from.branches[v], t) : undefined;
      turns.push(choice?.cheapest);
      if (!choice) continue;
      if (!choice.cheapest) return undefined;
      for (let flow = 0; flow < FLOWS_A_YEAR; flow++) flows[flow] += choice.cheapest.flows[flow];
      hope += choice.cheapest.hope;
      id += choice.cheapest.next.id;
      if (choice.others.length > 0) lists.push(choice.others);
    }
    return { from, turns, lists, flows, hope, id };
  }

  #leftOf(w: number, t: number, { from, turns, flows }: Opening, jobs: readonly Turn[]): number {
    const { weights } = this.#watched[w];
    let left = from.left[w];
    for (let flow = 0; flow < FLOWS_A_YEAR; flow++) {
      let amount = flows[flow];
      for (const job of jobs) amount += job.flows[flow] - turns[job.ship]!.flows[flow];
      left -= weights[flowAt(t, flow)] * amount;
    }
    if (this.#watched[w].limit.figure !== "balance" || !this.#defers) return left;
    const book = (turn: Turn | undefined, sign: number): void =>
      turn?.payments.forEach((paid, later) => (left += sign * weights[flowAt(t + later, CASH)] * paid));
    for (const turn of [...turns, ...jobs]) book(turn, 1);
    for (const job of jobs) book(turns[job.ship], -1);
    return left;
  }

  #pack(opening: Opening, t: number, mostSteps: number, hopefuls: Hopefuls): void {
    const { room, spend } = this.#later;
    const [money, slots] = [room.money[t] - opening.flows[SPEND], room.slots[t] - opening.flows[YARD_VISIT]];
    if (money < 0 || slots < 0) return;
    const ending = [...this.#watched.keys()].filter((w) => this.#watched[w].limit.t === t);
    const rate = spend[t] - this.#now.spend[t];
    const bar = { profit: hopefuls.least - opening.hope };
    const knapsack = { lists: opening.lists, money: Math.min(money, Number.MAX_VALUE), slots, rate };
    const { seconds } = visitPackings(knapsack, bar, mostSteps, (jobs, profit) => {
      this.effort.charge(SECONDS.aVisit);
      let [id, waste] = [opening.id, 0];
      for (const w of ending) {
        const left = this.#leftOf(w, t, opening, jobs);
        const { dual, fine } = this.#watched[w];
        waste += left < 0 ? fine.once - fine.aUnit * left : dual * left;
      }
      for (const job of jobs) id += job.next.id - opening.turns[job.ship]!.next.id;
      const hope = opening.hope + profit - waste;
      if (!hopefuls.wants(id, hope)) return;
      hopefuls.add(id, { opening, jobs: [...jobs], waste, hope });
      bar.profit = hopefuls.least - opening.hope;
    });
    this.effort.charge(seconds + SECONDS.aShip * this.#ships.length);
  }

  /** Takes the beginnings through year t, for about so much work. */
  advance(t: number, work: number): void {
    const { effort } = this;
    const width = Math.ceil(((1 - PACKING_SHARE) * work) / (SECONDS.aBeginningAndShip * this.#ships.length));
    const hopefuls = new Hopefuls(width);
    const until = effort.workLeft - work;
    for (const from of this.beginnings) {
      const workLeft = effort.workLeft - until;
      if (workLeft <= 0 && hopefuls.least > -Infinity) break;
      const opening = this.#open(from, t);
      if (opening) this.#pack(opening, t, Math.max(workLeft / 3, work / width) / SECONDS.aStep, hopefuls);
    }
    for (const tree of this.#trees) tree.endYear();
    this.beginnings = hopefuls.best().map(({ opening, jobs, waste }) => {
      const { from } = opening;
      const turns = [...opening.turns];
      for (const job of jobs) turns[job.ship] = job;
      return {
        before: from,
        turns,
        branches: turns.map((turn, v) => turn?.next ?? from.branches[v]),
        worth: turns.reduce((sum, turn) => sum + (turn?.worth ?? 0), from.worth - waste),
        left: from.left.map((_, w) => this.#leftOf(w, t, opening, jobs)),
      };
    });
  }
}

/** More work a year than this brings little, and holds much memory. */
const MOST_WORK_A_YEAR = 0.25;

/** A plan within the budgets and slots, if one is found. It breaks a cap or a floor only where it saw no other way. */
export function beamSearch(problem: Problem, duals: Float64Array, work: number, effort: Effort): Selection | undefined {
  const { groups, yearCount } = problem;
  const until = effort.workLeft - work;
  const beam = new Beam(problem, duals, effort);
  for (let t = 0; t < yearCount; t++) {
    // The first years matter most, and the last have little left to choose.
    const share = Math.min(1, 1.6 / (yearCount - t));
    beam.advance(t, Math.min(Math.max(share * (effort.workLeft - until), work / yearCount / 10), MOST_WORK_A_YEAR));
    if (beam.beginnings.length === 0 || effort.mustStop()) return undefined;
  }
  const years: Beginning[] = [];
  for (let at = beam.beginnings[0]; at.before; at = at.before) years.unshift(at);
  let v = -1;
  return groups.map(({ options, ships }) =>
    ships.map(() => {
      v++;
      return scheduleOf(
        problem,
        options,
        years.map(({ turns }) => turns[v]?.fitted ?? 0),
      );
    }),
  );
}
