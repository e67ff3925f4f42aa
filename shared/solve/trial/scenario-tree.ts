import type { PlanRequest } from "../../contract/request";
import { isAtTheYard, type Limit } from "../fleet/fleet-limits";
import { flowAt, FLOWS_A_YEAR, type FlowSum, scaled, SPEND, sumOf, YARD_VISIT } from "../fleet/flows";
import type { Problem } from "../fleet/problem";
import type { Fittings } from "../ship/fittings";

/** One way that the doubt may turn out. The requests differ only in one technology's savings. */
export interface Outcome {
  readonly request: PlanRequest;
  /** All outcomes' add up to 1. */
  readonly weight: number;
}

/**
 * A two-stage plan, written as one whose "years" are the nodes of a tree: the first outcome's years, then the second's,
 * and so on, and last a node that counts the pilots. Before `knownFrom` only the first outcome's nodes take fittings,
 * and those hold in every outcome. That is the non-anticipativity constraint.
 */
export class ScenarioTree {
  /** The nodes of one outcome, its closing debt's included. */
  readonly stride: number;
  readonly pilotNode: number;
  readonly nodeCount: number;

  constructor(
    /** Each outcome by itself, with the same groups of ships. */
    readonly outcomes: readonly Problem[],
    readonly weights: readonly number[],
    readonly knownFrom: number,
  ) {
    this.stride = outcomes[0].horizon + 1;
    this.pilotNode = outcomes.length * this.stride;
    this.nodeCount = this.pilotNode + 1;
  }

  /** The node at which outcome s decides year t. */
  decisionAt(s: number, t: number): number {
    return t < this.knownFrom ? t : s * this.stride + t;
  }

  /** By node: each outcome's entry for the year that it decides there, or else `otherwise`. */
  byNode<Entry>(byOutcome: readonly (readonly Entry[])[], otherwise: Entry): Entry[] {
    const entries = new Array<Entry>(this.nodeCount).fill(otherwise);
    byOutcome.forEach((own, s) => own.forEach((entry, t) => (entries[this.decisionAt(s, t)] = entry)));
    return entries;
  }

  /** A ship's fittings in one outcome, from those by node. */
  fittingsIn(s: number, byNode: Fittings): Fittings {
    return Array.from({ length: this.outcomes[s].yearCount }, (_, t) => byNode[this.decisionAt(s, t)]);
  }

  /** Spend and yard visits stand where they are decided. Cash and CO2 are each outcome's own from the first year. */
  #inOutcome(s: number, { flows, weights }: FlowSum): FlowSum {
    const moved = flows.map((at) => {
      const [t, flow] = [Math.floor(at / FLOWS_A_YEAR), at % FLOWS_A_YEAR];
      return flowAt(flow === SPEND || flow === YARD_VISIT ? this.decisionAt(s, t) : s * this.stride + t, flow);
    });
    return { flows: moved, weights };
  }

  /** The weighted mean of the outcomes' gains. */
  get gain(): FlowSum {
    return sumOf(this.outcomes.map(({ gain }, s) => scaled(this.#inOutcome(s, gain), this.weights[s])));
  }

  #isShared(limit: Limit): boolean {
    return isAtTheYard(limit) && limit.t < this.knownFrom;
  }

  /** Every limit in every outcome. A budget or a slot count of the first stage is the same in all, and stands once. */
  get limits(): Limit[] {
    return this.outcomes.flatMap(({ limits }, s) =>
      limits
        .filter((limit) => s === 0 || !this.#isShared(limit))
        .map((limit) => ({ ...limit, t: s * this.stride + limit.t, use: this.#inOutcome(s, limit.use) })),
    );
  }

  /** Duals for `limits`, from those of one outcome's own. */
  spread(duals: Float64Array): number[] {
    return this.outcomes.flatMap(({ limits }, s) =>
      limits.flatMap((limit, r) => (!this.#isShared(limit) ? [this.weights[s] * duals[r]] : s === 0 ? [duals[r]] : [])),
    );
  }

  /** The other way: outcome s's own duals, from those for `limits`. */
  dualsIn(s: number, duals: Float64Array): Float64Array {
    const { limits } = this.outcomes[0];
    let next = s === 0 ? 0 : limits.length + (s - 1) * limits.filter((limit) => !this.#isShared(limit)).length;
    return Float64Array.from(limits, (limit, r) => {
      const at = s > 0 && this.#isShared(limit) ? r : next++;
      return this.#isShared(limit) ? duals[at] : duals[at] / this.weights[s];
    });
  }

  /** At least one pilot, as a floor on the yard visits of the last node. */
  get pilotLimit(): Limit {
    const use = { flows: [flowAt(this.pilotNode, YARD_VISIT)], weights: [-1] };
    return { kind: "yardSlots", figure: "yardVisits", isFloor: true, t: this.pilotNode, value: 1, use, capacity: -1 };
  }
}
