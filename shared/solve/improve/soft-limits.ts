import type { LimitedFigure } from "../../contract/limits";
import type { Problem } from "../fleet/problem";
import { ANNEALING } from "../params";
import type { Schedule } from "../fleet/schedule";

const PENALTY = ANNEALING.penalty;
const NONE = -1;

/** What is left of each limit while a plan is being annealed. A limit may be overdrawn, at a penalty. */
export class SoftLimits {
  /** Since `open`: the change in penalties, and in the use of the limits at their duals. */
  penaltyChange = 0;
  dualChange = 0;
  readonly watchesSailing: boolean;
  #commit = false;
  #overdrawn = 0;
  /** By limit. */
  readonly #left: Float64Array;
  readonly #penalty: Float64Array;
  readonly #leastPenalty: Float64Array;
  /** By limit: -1 for a floor, and 1 for any other. */
  readonly #sign: Float64Array;
  /** By figure and year, the first limit on it; and by limit, the next on the same. */
  readonly #first: Record<LimitedFigure, Int32Array>;
  readonly #next: Int32Array;
  /** By year: the cash and spend since `open`, at the year's end. Absent if the balance has no limit. */
  readonly #income: Float64Array | undefined;
  readonly #growth: number;

  constructor(
    { limits, yearCount, horizon, interestRate }: Problem,
    schedules: readonly Schedule[],
    private readonly duals: Float64Array,
    temperature: number,
  ) {
    const none = (): Int32Array => new Int32Array(horizon + 1).fill(NONE);
    this.#first = { spend: none(), yardVisits: none(), co2: none(), balance: none() };
    this.#next = new Int32Array(limits.length);
    limits.forEach(({ figure, t }, r) => {
      this.#next[r] = this.#first[figure][t];
      this.#first[figure][t] = r;
    });
    this.#sign = Float64Array.from(limits, ({ isFloor }) => (isFloor ? -1 : 1));
    this.#income = limits.some(({ figure }) => figure === "balance") ? new Float64Array(yearCount) : undefined;
    this.watchesSailing = limits.some(({ figure }) => figure === "balance" || figure === "co2");
    this.#growth = 1 + interestRate;

    this.#left = Float64Array.from(limits, ({ capacity }) => capacity);
    const [sums, users] = [new Float64Array(limits.length), new Float64Array(limits.length)];
    for (const schedule of schedules) {
      schedule.limits.forEach((r, i) => {
        this.#left[r] -= schedule.amounts[i];
        sums[r] += Math.abs(schedule.amounts[i]);
        users[r]++;
      });
    }
    const typicalUse = (r: number): number => sums[r] / users[r] || Math.abs(limits[r].capacity) || 1;
    this.#leastPenalty = duals.map(
      (dual, r) => PENALTY.least.duals * dual + (PENALTY.least.temperatures * temperature) / typicalUse(r),
    );
    this.#penalty = this.#leastPenalty.slice();
    this.#overdrawn = this.#left.filter((left) => left < 0).length;
  }

  get withinLimits(): boolean {
    return this.#overdrawn === 0;
  }

  isYardOverfull(t: number): boolean {
    return this.#isOverdrawn(this.#first.spend[t]) || this.#isOverdrawn(this.#first.yardVisits[t]);
  }

  #isOverdrawn(first: number): boolean {
    for (let r = first; r !== NONE; r = this.#next[r]) if (this.#left[r] < 0) return true;
    return false;
  }

  /** Starts a change. Unless `commit`, it is only costed. */
  open(commit: boolean): void {
    this.#commit = commit;
    this.penaltyChange = this.dualChange = 0;
    this.#income?.fill(0);
  }

  /** Books a rise in one figure of one year against each limit on it. */
  #book(first: number, rise: number): void {
    for (let r = first; r !== NONE; r = this.#next[r]) {
      const amount = this.#sign[r] * rise;
      const before = this.#left[r];
      const after = before - amount;
      this.dualChange += this.duals[r] * amount;
      this.penaltyChange += this.#penalty[r] * ((before < 0 ? before : 0) - (after < 0 ? after : 0));
      if (!this.#commit) continue;
      this.#left[r] = after;
      this.#overdrawn += Number(after < 0) - Number(before < 0);
    }
  }

  bookYard(t: number, spend: number, visits: number): void {
    this.#book(this.#first.spend[t], spend);
    if (visits !== 0) this.#book(this.#first.yardVisits[t], visits);
    if (this.#income) this.#income[t] -= spend * this.#growth;
  }

  bookSailing(t: number, cash: number, co2Saved: number): void {
    this.#book(this.#first.co2[t], -co2Saved);
    this.bookCash(t, cash);
  }

  bookCash(t: number, cash: number): void {
    if (this.#income) this.#income[t] += cash;
  }

  /** Carries the change in the balance on from year `first`, and returns the steps that took. */
  close(first: number): number {
    const income = this.#income;
    if (!income) return 0;
    for (let t = first, balance = 0; t < income.length; t++) {
      balance = balance * this.#growth + income[t];
      this.#book(this.#first.balance[t], balance);
    }
    return income.length - first / 2;
  }

  /** The penalty on an overdrawn limit rises. The others fall back, if they may. */
  adjustPenalties(mayFall: boolean): void {
    for (let r = 0; r < this.#penalty.length; r++) {
      const factor = this.#left[r] < 0 ? PENALTY.rise : mayFall ? PENALTY.fall : 1;
      const next = this.duals[r] + (this.#penalty[r] - this.duals[r]) * factor;
      this.#penalty[r] = Math.min(Math.max(next, this.#leastPenalty[r]), PENALTY.most * this.#leastPenalty[r]);
    }
  }
}
