import { Effort } from "../../highs/effort";
import { savedWith } from "../ship/economics";
import { paymentsFor } from "../ship/fitting-costs";
import type { Job } from "../relax/knapsack";
import { Mover, SECONDS_A_MOVE } from "../subproblem/moves";
import { backwardPass, backwardPassSeconds } from "../subproblem/value-function";
import { cashWith, type ShipOptions } from "../ship/ship-options";
import type { Terms } from "../subproblem/terms";
import type { Workspace } from "../subproblem/workspace";

/** What a ship does in one year. As a job, it counts from the ship's cheapest turn. */
export interface Turn extends Job {
  readonly ship: number;
  readonly fitted: number;
  /** What the year is worth, and that together with the value function after it. */
  readonly worth: number;
  readonly hope: number;
  /** Its own flows in the year, in their order. */
  readonly flows: readonly number[];
  /** What it defers to the end of this year, and of each after it. */
  readonly payments: readonly number[];
  /** The state that it leads to. The same state has the same `id`. */
  readonly next: Branch;
}

export interface Branch {
  readonly id: number;
  readonly deviceSet: number;
  readonly digits: Int32Array;
  /** Filled when first needed. No cheapest turn means a dead end. */
  turns?: { readonly cheapest?: Turn; readonly others: readonly Turn[] };
}

const NO_PAYMENTS: readonly number[] = [];
const SECONDS_A_TURN = 1.2e-6;

/** One ship's turns, year after year, with the value function that follows each. They are worked out as they are asked for. */
export class ShipTree {
  readonly root: Branch;
  readonly #values: Float64Array[] = [];
  readonly #mover: Mover;
  /** Those that the year at hand leads to, and those that it starts from. */
  readonly #branches = new Map<string, Branch>();
  #opened: Branch[] = [];

  /** The value function pays the duals of later budgets and slots. The year at hand keeps within its own, and pays none. */
  constructor(
    private readonly options: ShipOptions,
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

  #branchAfter(t: number, move: number): Branch {
    const { digits, moves } = this.workspace;
    this.#mover.make(t, move);
    const own = digits[t + 1].slice(0, this.options.life.length);
    const key = String.fromCharCode(...own);
    let branch = this.#branches.get(key);
    if (!branch)
      this.#branches.set(
        key,
        (branch = { id: Math.floor(this.random() * 2 ** 40), deviceSet: moves.onBoard[move], digits: own }),
      );
    return branch;
  }

  /** Lets go of the turns that were not taken. */
  endYear(): void {
    for (const branch of this.#opened) branch.turns = undefined;
    this.#opened = [];
    this.#branches.clear();
  }

  /** For a year in which the ship sails. */
  turnsFrom(branch: Branch, t: number): NonNullable<Branch["turns"]> {
    if (branch.turns) return branch.turns;
    const { options, ship } = this;
    const { digits, moves } = this.workspace;
    this.#opened.push(branch);
    digits[t].set(branch.digits);
    const count = this.#mover.list(t, branch.deviceSet, 0);
    const hopeOf = (m: number): number => moves.worth[m] + this.#values[t + 1][moves.state[m]];
    const slotsOf = (m: number): number => (moves.fitted[m] & options.inYard ? 1 : 0);
    const open = Array.from({ length: count }, (_, m) => m).filter((m) => hopeOf(m) > -Infinity);
    const base = open.reduce(
      (a, m) => ((slotsOf(m) - slotsOf(a) || moves.spend[m] - moves.spend[a]) < 0 ? m : a),
      open[0],
    );
    const turnOf = (m: number): Turn => ({
      cost: Math.max(0, moves.spend[m] - moves.spend[base]),
      slots: slotsOf(m) - slotsOf(base),
      profit: hopeOf(m) - hopeOf(base),
      ship,
      fitted: moves.fitted[m],
      worth: moves.worth[m],
      hope: hopeOf(m),
      flows: [
        cashWith(options, t, branch.deviceSet, moves.onBoard[m]),
        savedWith(options, branch.deviceSet, moves.onBoard[m]) * options.co2[t],
        moves.spend[m],
        slotsOf(m),
      ],
      payments: options.deferred ? paymentsFor(options.deferred, t, branch.deviceSet, moves.fitted[m]) : NO_PAYMENTS,
      next: this.#branchAfter(t, m),
    });
    const others = open.filter((m) => hopeOf(m) > hopeOf(base)).map(turnOf);
    this.effort.charge(SECONDS_A_TURN * (4 + others.length) + SECONDS_A_MOVE * count);
    return (branch.turns = { cheapest: open.length > 0 ? turnOf(base) : undefined, others });
  }
}
