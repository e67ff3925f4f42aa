import type { LimitKind } from "../../contract/limits";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";

const RISE = 1.15;
const FALL = 0.97;
/** A fine is never less than the limit's price and a bit, plus this many times the heat for a typical use. */
const MARK_UP = 1.2;
const HEATS_A_USE = 2;

/** What is left of each limit while a plan is being shuffled. A limit may be overdrawn, for a fine. */
export class Ledger {
  /** Since `open`: the change in fines, and in the use of the limits at their prices. */
  fineChange = 0;
  priceChange = 0;
  readonly watchesSailing: boolean;
  #commit = false;
  #overdrawn = 0;
  /** By limit. */
  readonly #left: Float64Array;
  readonly #fine: Float64Array;
  readonly #leastFine: Float64Array;
  /** By year: the limit of each kind, or -1. */
  readonly #budget: Int32Array;
  readonly #slots: Int32Array;
  readonly #cap: Int32Array;
  readonly #floor: Int32Array;
  /** By year: the cash and spend since `open`, at the year's end. Absent if the balance has no floor. */
  readonly #income: Float64Array | undefined;
  readonly #growth: number;

  constructor(
    { limits, yearCount, interestRate }: Problem,
    schedules: readonly Schedule[],
    private readonly prices: Float64Array,
    heat: number,
  ) {
    const byYear = (kind: LimitKind): Int32Array =>
      Int32Array.from({ length: yearCount + 1 }, (_, t) =>
        limits.findIndex((limit) => limit.kind === kind && limit.t === t),
      );
    [this.#budget, this.#slots] = [byYear("budget"), byYear("yardSlots")];
    [this.#cap, this.#floor] = [byYear("co2Cap"), byYear("minBalance")];
    this.#income = this.#floor.some((r) => r >= 0) ? new Float64Array(yearCount) : undefined;
    this.watchesSailing = this.#income !== undefined || this.#cap.some((r) => r >= 0);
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
    const typicalUse = (r: number): number => sums[r] / users[r] || Math.max(1, Math.abs(limits[r].capacity));
    this.#leastFine = prices.map((price, r) => MARK_UP * price + (HEATS_A_USE * heat) / typicalUse(r));
    this.#fine = this.#leastFine.slice();
    this.#overdrawn = this.#left.filter((left) => left < 0).length;
  }

  get withinLimits(): boolean {
    return this.#overdrawn === 0;
  }

  isYardOverfull(t: number): boolean {
    return (
      (this.#budget[t] >= 0 && this.#left[this.#budget[t]] < 0) ||
      (this.#slots[t] >= 0 && this.#left[this.#slots[t]] < 0)
    );
  }

  /** Starts a change. Unless `commit`, it is only costed. */
  open(commit: boolean): void {
    this.#commit = commit;
    this.fineChange = this.priceChange = 0;
    this.#income?.fill(0);
  }

  #use(r: number, amount: number): void {
    if (r < 0) return;
    const before = this.#left[r];
    const after = before - amount;
    this.priceChange += this.prices[r] * amount;
    this.fineChange += this.#fine[r] * ((before < 0 ? before : 0) - (after < 0 ? after : 0));
    if (!this.#commit) return;
    this.#left[r] = after;
    this.#overdrawn += Number(after < 0) - Number(before < 0);
  }

  bookYard(t: number, spend: number, visits: number): void {
    this.#use(this.#budget[t], spend);
    if (visits !== 0) this.#use(this.#slots[t], visits);
    if (this.#income) this.#income[t] -= spend * this.#growth;
  }

  bookSailing(t: number, cash: number, co2Saved: number): void {
    this.#use(this.#cap[t], -co2Saved);
    if (this.#income) this.#income[t] += cash;
  }

  /** Carries the change in the balance on from year `first`, and returns the steps that took. */
  close(first: number): number {
    const income = this.#income;
    if (!income) return 0;
    for (let t = first, balance = 0; t < income.length; t++) {
      balance = balance * this.#growth + income[t];
      this.#use(this.#floor[t], -balance);
    }
    return income.length - first / 2;
  }

  /** The fine of an overdrawn limit rises. The others' fall back, if they may. */
  adjustFines(mayFall: boolean): void {
    for (let r = 0; r < this.#fine.length; r++) {
      const factor = this.#left[r] < 0 ? RISE : mayFall ? FALL : 1;
      const next = this.prices[r] + (this.#fine[r] - this.prices[r]) * factor;
      this.#fine[r] = Math.min(Math.max(next, this.#leastFine[r]), 1e6 * this.#leastFine[r]);
    }
  }
}
