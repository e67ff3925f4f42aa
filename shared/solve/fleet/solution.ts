import type { Fittings } from "../ship/fittings";
import type { Problem } from "./problem";
import { roomAtTheYard, type Schedule, scheduleOf } from "./schedule";
import type { Room } from "../subproblem/terms";

/** A schedule for each ship of a problem: `[group][sister]`. */
export type Selection = readonly (readonly Schedule[])[];

/** From each ship's fittings, by its position in the request. */
export const selectionWith = (problem: Problem, byShip: readonly Fittings[]): Selection =>
  problem.groups.map(({ options, ships }) => ships.map((v) => scheduleOf(problem, options, byShip[v])));

/** A selection that is being changed one ship at a time, with its totals. It may break limits. */
export class Solution {
  readonly selection: Schedule[][];
  gain = 0;
  /** What remains of each limit. */
  readonly #left: Float64Array;

  constructor(
    readonly problem: Problem,
    selection: Selection,
  ) {
    this.selection = selection.map((schedules) => [...schedules]);
    this.#left = Float64Array.from(problem.limits, ({ capacity }) => capacity);
    for (const schedules of selection) for (const schedule of schedules) this.#book(schedule, 1);
  }

  #book({ gain, limits, amounts }: Schedule, sign: number): void {
    this.gain += sign * gain;
    for (let i = 0; i < limits.length; i++) this.#left[limits[i]] -= sign * amounts[i];
  }

  get withinLimits(): boolean {
    return this.#left.every((left) => left >= 0);
  }

  leftOf(limit: number): number {
    return this.#left[limit];
  }

  /** What this ship could take if it gave up its schedule. */
  roomFor(group: number, sister: number): Room {
    const left = this.#left.slice();
    const { limits, amounts } = this.selection[group][sister];
    limits.forEach((r, i) => (left[r] += amounts[i]));
    return roomAtTheYard(this.problem, left);
  }

  /** The limits that giving a ship another schedule would break, or break further. */
  brokenBy(group: number, sister: number, next: Schedule): number[] {
    const after = this.#left.slice();
    const { limits, amounts } = this.selection[group][sister];
    limits.forEach((r, i) => (after[r] += amounts[i]));
    next.limits.forEach((r, i) => (after[r] -= next.amounts[i]));
    const broken: number[] = [];
    for (let r = 0; r < after.length; r++) if (after[r] < 0 && after[r] < this.#left[r]) broken.push(r);
    return broken;
  }

  /** Gives a ship another schedule, unless that would break one of the limits `heeded`, or break it further. */
  tryChange(group: number, sister: number, next: Schedule, heeded: (limit: number) => boolean = () => true): boolean {
    if (this.brokenBy(group, sister, next).some(heeded)) return false;
    this.#book(this.selection[group][sister], -1);
    this.#book(next, 1);
    this.selection[group][sister] = next;
    return true;
  }
}
