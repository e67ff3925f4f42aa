import type { Highs, Model } from "highs";
import { LIMITS } from "../../contract/limits";
import type { Effort } from "../../highs/effort";
import { interruptWhen, statusOfRun } from "../../highs/model";
import { COLUMN_GENERATION, SECONDS } from "../params";
import type { CostTable } from "../ship/fitting-costs";
import { keyOf } from "../ship/fittings";
import type { Problem } from "../fleet/problem";
import { type Schedule, termsAt, worthAt } from "../fleet/schedule";

export interface Column {
  readonly group: number;
  readonly schedule: Schedule;
}

export interface MasterSolution {
  /** What one more unit of each limit would gain. */
  readonly duals: Float64Array;
  /** By group: what a new schedule must be worth, at those duals, to be of use. */
  readonly toBeat: Float64Array;
  /** By group: one schedule for each ship that follows it whole. The others are split between schedules. */
  readonly settled: () => Schedule[][];
  readonly value: number;
  /** Whether a dual stands at the edge of its box, so that the master's solution breaks a limit or wastes one. */
  readonly atEdge: boolean;
}

/** The most that any one ship has at stake, gains and costs alike. Its best gain alone may well be 0. */
function largestStake(problem: Problem): number {
  const { cash, co2, spend, slot } = termsAt(problem);
  const mostCost = COLUMN_GENERATION.mostCost * problem.usualSum;
  const dearest = (costs: CostTable): number => {
    let most = 0;
    for (const cost of costs) most = Math.max(most, cost);
    return most;
  };
  return problem.groups.reduce((largest, { options: { saved, annualCost, fitCost, bill, co2: tonnes } }) => {
    const all = saved.length - 1;
    const inYear = (t: number): number =>
      Math.max(
        cash[t] * (saved[all] * Math.abs(bill[t]) + Math.min(annualCost[all], mostCost)),
        co2[t] * saved[all] * tonnes[t],
        spend[t] * Math.min(dearest(fitCost[t] ?? []), mostCost),
        slot[t],
      );
    return bill.reduce((most, _, t) => Math.max(most, inYear(t)), largest);
  }, 0);
}

/**
 * The restricted master: a linear programme over the schedules found so far. Every ship starts on its group's `base`
 * schedule, and a variable counts those that leave it for another. It is stabilised by box-step: any limit can be
 * bought or sold at the edges of a box of duals. So it always solves, and its duals cannot swing wildly at first.
 */
export class Master {
  readonly #columns: Column[] = [];
  readonly #known: Set<string>[];
  /** Units that keep HiGHS's numbers near 1 in any currency. */
  readonly #gainUnit: number;
  readonly #limitUnits: Float64Array;
  #entries = 0;
  #box: { low: number; high: number }[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly problem: Problem,
    private readonly base: readonly Schedule[],
  ) {
    const { limits, groups } = problem;
    this.#known = base.map(({ fittings }) => new Set([keyOf(fittings)]));
    this.#gainUnit = largestStake(problem) || 1;
    const largest = new Float64Array(limits.length);
    const left = Float64Array.from(limits, ({ capacity }) => capacity);
    base.forEach((schedule, g) =>
      schedule.limits.forEach((r, i) => {
        largest[r] = Math.max(largest[r], Math.abs(schedule.amounts[i]));
        left[r] -= groups[g].ships.length * schedule.amounts[i];
      }),
    );
    const least = (r: number): number => (LIMITS[limits[r].kind].unit === "money" ? problem.usualSum : 1);
    this.#limitUnits = largest.map(
      (unit, r) => unit || Math.max(least(r), Math.abs(left[r]) / Math.sqrt(groups.length || 1)),
    );

    const trades = limits.flatMap((_, r) => [r, r]);
    const size = { numCols: trades.length, numRows: limits.length + groups.length };
    const leftInUnits = left.map((each, r) => each / this.#limitUnits[r]);
    model.passModel({
      ...size,
      colCost: trades.map(() => 0),
      colLower: trades.map(() => 0),
      colUpper: trades.map(() => highs.infinity),
      rowLower: [...leftInUnits, ...groups.map(() => -highs.infinity)],
      rowUpper: [...leftInUnits, ...groups.map(({ ships }) => ships.length)],
      matrix: {
        format: "csc",
        ...size,
        starts: [...trades.keys(), trades.length],
        indices: trades,
        values: trades.map((_, c) => (c % 2 ? 1 : -1)),
      },
    });
    model.options.set({ presolve: "off", dual_feasibility_tolerance: 1e-9 });
  }

  /** Keeps each dual within `width` of `centre`, in shares of its own size. False if that is too wide to solve. */
  setBox(centre: Float64Array, width: number): boolean {
    if (width > COLUMN_GENERATION.box.widest) return false;
    this.#box = [...centre].map((dual, r) => {
      const inUnits = (dual * this.#limitUnits[r]) / this.#gainUnit;
      const reach = width * (inUnits + COLUMN_GENERATION.box.leastDual);
      return { low: Math.max(0, inUnits - reach), high: Math.min(inUnits + reach, COLUMN_GENERATION.box.widest) };
    });
    const costs = this.#box.flatMap(({ low, high }) => [high, -low]);
    if (costs.length) this.model.changeColsCost({ kind: "range", from: 0, to: costs.length - 1 }, costs);
    return true;
  }

  /** Adds the columns that are new, and returns how many were. */
  add(candidates: readonly Column[]): number {
    const { limits, groups } = this.problem;
    const [cost, starts, indices, values] = [[] as number[], [0], [] as number[], [] as number[]];
    const change = new Float64Array(limits.length);
    for (const column of candidates) {
      const { group, schedule } = column;
      const [key, base] = [keyOf(schedule.fittings), this.base[group]];
      if (this.#known[group].has(key)) continue;
      this.#known[group].add(key);
      this.#columns.push(column);
      cost.push((base.gain - schedule.gain) / this.#gainUnit);
      change.fill(0);
      schedule.limits.forEach((r, i) => (change[r] += schedule.amounts[i]));
      base.limits.forEach((r, i) => (change[r] -= base.amounts[i]));
      change.forEach((amount, r) => {
        if (amount === 0) return;
        indices.push(r);
        values.push(amount / this.#limitUnits[r]);
      });
      indices.push(limits.length + group);
      values.push(1);
      starts.push(indices.length);
    }
    if (cost.length === 0) return 0;
    this.#entries += indices.length;
    const size = { numCols: cost.length, numRows: limits.length + groups.length };
    this.model.addCols({
      cost: Float64Array.from(cost),
      lower: new Float64Array(cost.length),
      upper: new Float64Array(cost.length).fill(this.highs.infinity),
      matrix: {
        format: "csc",
        ...size,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
    return cost.length;
  }

  /** Gives nothing if it was interrupted, or if HiGHS could not solve it. */
  solve(effort: Effort): MasterSolution | undefined {
    const { model, base } = this;
    const { limits, groups } = this.problem;
    if (!this.#solves(effort)) return undefined;
    const pivots = Number(model.info.get("simplex_iteration_count"));
    const size = this.#entries + groups.length;
    const { aSolve, anEntry, aPivot, aPivotAndEntry } = SECONDS.master;
    effort.charge(aSolve + anEntry * size + pivots * (aPivot + aPivotAndEntry * size));

    const { colValue, rowDual } = model.getSolution();
    const duals = this.#limitUnits.map((unit, r) => (Math.max(0, -rowDual[r]) * this.#gainUnit) / unit);
    const baseGain = base.reduce((sum, { gain }, g) => sum + groups[g].ships.length * gain, 0);
    return {
      duals,
      toBeat: rowDual.slice(limits.length).map((dual, g) => worthAt(base[g], duals) + (1e-9 - dual) * this.#gainUnit),
      settled: () => this.#settled(colValue.subarray(2 * limits.length)),
      value: baseGain - model.getObjectiveValue() * this.#gainUnit,
      atEdge: this.#box.some(({ low }, r) => colValue[2 * r] > 1e-9 || (low > 0 && colValue[2 * r + 1] > 1e-9)),
    };
  }

  #solves(effort: Effort): boolean {
    const { callbackType, modelStatus } = this.highs.constants;
    const run = (): boolean =>
      statusOfRun(this.highs, this.model, {
        [callbackType.simplexInterrupt]: interruptWhen(() => effort.mustStop()),
      }) === modelStatus.optimal;
    if (run()) return true;
    if (effort.mustStop()) return false;
    // A warm start can lead HiGHS into numerical trouble that a cold one avoids.
    this.model.clearSolver();
    return run();
  }

  #settled(shares: Float64Array): Schedule[][] {
    const settled = this.base.map((): Schedule[] => []);
    const onBase = this.problem.groups.map(({ ships }) => ships.length);
    const settle = ({ group, schedule }: Column, share: number): void => {
      for (let ships = 1; ships <= share + 1e-6; ships++) settled[group].push(schedule);
    };
    shares.forEach((share, c) => {
      settle(this.#columns[c], share);
      onBase[this.#columns[c].group] -= share;
    });
    this.base.forEach((schedule, group) => settle({ group, schedule }, onBase[group]));
    return settled;
  }
}
