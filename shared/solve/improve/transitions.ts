import type { Effort } from "../../highs/effort";
import { SECONDS } from "../params";
import type { Job } from "../relax/knapsack";
import { savedWith } from "../ship/economics";
import { paymentsFor } from "../ship/fitting-costs";
import { cashWith, type ShipOptions } from "../ship/ship-options";
import { Mover } from "../subproblem/moves";
import type { Terms } from "../subproblem/terms";
import { backwardPass, backwardPassSeconds } from "../subproblem/value-function";
import type { Workspace } from "../subproblem/workspace";

/** What a ship does in one year. */
export interface Transition {
  readonly ship: number;
  readonly fitted: number;
  /** What the year is worth, and that together with the value function after it. */
  readonly worth: number;
  readonly estimate: number;
  /** Its own flows in the year, in their order. */
  readonly flows: readonly number[];
  /** What it defers to the end of this year, and of each after it. */
  readonly payments: readonly number[];
  readonly next: ShipState;
}

/** A transition as a job, counted from a plainer one. */
export interface Extra extends Job {
  readonly transition: Transition;
}

/** The transitions that fit the same large devices. As a job it counts from the cheapest package, with the extras that pay. */
export interface Package extends Job {
  /** The cheapest of them, and those that add small devices to it. */
  readonly plain: Transition;
  readonly extras: readonly Extra[];
}

export interface Choices {
  readonly cheapest: Package;
  readonly others: readonly Package[];
  /** The cheapest package's extras of one device each. */
  readonly fillers: readonly Extra[];
}

export interface ShipState {
  /** The same for the same state. */
  readonly id: number;
  readonly deviceSet: number;
  readonly digits: Int32Array;
  /** Filled when first needed. Null is a dead end. */
  choices?: Choices | null;
}

/** A year of the plan, the dual of its budget, and the cost below which a device fitted afloat is small. */
export interface YearAtHand {
  readonly t: number;
  readonly rate: number;
  readonly smallCost: number;
}

const NO_PAYMENTS: readonly number[] = [];

/** One ship's transitions, year after year, with the value function that follows each. They are worked out on demand. */
export class Transitions {
  readonly root: ShipState;
  readonly #values: Float64Array[] = [];
  readonly #mover: Mover;
  /** The states that the year at hand leads to, and those that it starts from. */
  readonly #reached = new Map<number | string, ShipState>();
  #left: ShipState[] = [];

  /** The value function pays the duals of later budgets and slots. The year at hand keeps within its own, and pays none. */
  constructor(
    readonly options: ShipOptions,
    private readonly ship: number,
    terms: { readonly later: Terms; readonly now: Terms },
    private readonly workspace: Workspace,
    private readonly random: () => number,
    private readonly effort: Effort,
  ) {
    backwardPass({ ship: options, terms: terms.later, workspace });
    effort.charge(backwardPassSeconds(options));
    for (let t = options.start; t < Math.min(options.end, options.open.length); t++)
      this.#values[t + 1] = workspace.values[t + 1].slice(0, options.lattice.years[t].size);
    this.#mover = new Mover({ ship: options, terms: terms.now, workspace });
    this.root = { id: 0, deviceSet: options.opening, digits: new Int32Array(options.life.length) };
  }

  #stateAfter(t: number, move: number): ShipState {
    const { life, lattice } = this.options;
    const { digits, moves } = this.workspace;
    const digitsAfter = (): Int32Array => {
      this.#mover.make(t, move);
      return digits[t + 1].slice(0, life.length);
    };
    // Where ages are forgotten, states that differ share a place in the table.
    const key = lattice.isExact ? moves.state[move] : String.fromCharCode(...digitsAfter());
    let state = this.#reached.get(key);
    if (!state) {
      state = { id: Math.floor(this.random() * 2 ** 40), deviceSet: moves.onBoard[move], digits: digitsAfter() };
      this.#reached.set(key, state);
    }
    return state;
  }

  /** Lets go of the transitions that were not taken. */
  endYear(): void {
    for (const state of this.#left) state.choices = undefined;
    this.#left = [];
    this.#reached.clear();
  }

  /** For a year in which the ship sails. */
  from(state: ShipState, year: YearAtHand): Choices | null {
    if (state.choices !== undefined) return state.choices;
    this.#left.push(state);
    return (state.choices = this.#choicesFrom(state, year));
  }

  #choicesFrom({ digits, deviceSet }: ShipState, { t, rate, smallCost }: YearAtHand): Choices | null {
    const { options, ship, effort } = this;
    const { fitted, spend, worth, onBoard, state } = this.workspace.moves;
    this.workspace.digits[t].set(digits);
    const count = this.#mover.list(t, deviceSet, 0);
    effort.charge(SECONDS.table.aMove * count + 4 * SECONDS.beam.aTransition);
    const estimateOf = (m: number): number => worth[m] + this.#values[t + 1][state[m]];
    const slotsOf = (m: number): number => (fitted[m] & options.inYard ? 1 : 0);
    const cheaper = (a: number, b: number): number => ((slotsOf(b) - slotsOf(a) || spend[b] - spend[a]) < 0 ? b : a);
    const open: number[] = [];
    for (let m = 0; m < count; m++) if (estimateOf(m) > -Infinity) open.push(m);
    if (open.length === 0) return null;
    const base = open.reduce(cheaper);

    const isSmall = (k: number): boolean => !(options.inYard & (1 << k)) && options.fitCost[t][2 * k] < smallCost;
    const large = options.life.reduce((devices, _, k) => (isSmall(k) ? devices : devices | (1 << k)), 0);
    const byLarge = new Map([[fitted[base] & large, [base]]]);
    for (const m of open) {
      if (!(estimateOf(m) > estimateOf(base))) continue;
      if (!byLarge.get(fitted[m] & large)?.push(m)) byLarge.set(fitted[m] & large, [m]);
    }
    const transitionOf = (m: number): Transition => {
      effort.charge(SECONDS.beam.aTransition);
      const co2Saved = savedWith(options, deviceSet, onBoard[m]) * options.co2[t];
      return {
        ship,
        fitted: fitted[m],
        worth: worth[m],
        estimate: estimateOf(m),
        flows: [cashWith(options, t, deviceSet, onBoard[m]), co2Saved, spend[m], slotsOf(m)],
        payments: options.deferred ? paymentsFor(options.deferred, t, deviceSet, fitted[m]) : NO_PAYMENTS,
        next: this.#stateAfter(t, m),
      };
    };
    const atRate = (plain: number, members: readonly number[]): number =>
      members.reduce((most, m) => Math.max(most, estimateOf(m) - rate * (spend[m] - spend[plain])), -Infinity);
    const ofBase = atRate(base, byLarge.get(fitted[base] & large)!);
    const [cheapest, ...others] = [...byLarge.values()].map((members): Package => {
      const plain = members.reduce(cheaper);
      const extras = members
        .filter((m) => estimateOf(m) > estimateOf(plain))
        .map((m) => ({
          cost: spend[m] - spend[plain],
          slots: 0,
          profit: estimateOf(m) - estimateOf(plain),
          transition: transitionOf(m),
        }));
      return {
        cost: Math.max(0, spend[plain] - spend[base]),
        slots: slotsOf(plain) - slotsOf(base),
        profit: atRate(plain, members) - ofBase,
        plain: transitionOf(plain),
        extras,
      };
    });
    const isSingle = (devices: number): boolean => (devices & (devices - 1)) === 0;
    const fillers = cheapest.extras.filter(({ transition }) => isSingle(transition.fitted ^ fitted[base]));
    return { cheapest, others, fillers };
  }
}
