import { type Calendar, firstOf } from "./calendar";

/** One thing that an axis can do in a year. */
export interface Option {
  readonly to: number;
  /** The one device that it fits, if any, as a device set, and its place in a `CostTable`. */
  readonly fitted: number;
  readonly costAt: number;
}

/** One axis in one year. */
export interface Step {
  /** By digit of the year before. The first option fits nothing, unless a device is due. */
  readonly options: readonly (readonly Option[])[];
  /** By digit of this year: the device set on board, and what it holds. */
  readonly deviceSets: readonly number[];
  readonly holds: readonly number[];
  /** Whether every digit stays as it is unless something is fitted. */
  readonly keeps: boolean;
  /** The device set that it can fit. */
  readonly fits: number;
}

// What an axis holds, as one number that sorts by device and then by the year in which that lapses.
const NOTHING = -1;
const FOR_GOOD = 255;
const holding = ({ end }: Calendar, device: number, lapse: number, forgetsAge: boolean): number =>
  256 * device + (forgetsAge || lapse >= end ? FOR_GOOD : lapse);
const deviceSetOf = (hold: number): number => (hold === NOTHING ? 0 : 1 << (hold >> 8));

/** With `forgetsAge`, a device that wears out may stay for good or leave in any year. No true schedule does better. */
function optionsOf(calendar: Calendar, devices: number, hold: number, t: number, forgetsAge: boolean): Option[] {
  const [due, open] = [(calendar.due[t] ?? 0) & devices, (calendar.open[t] ?? 0) & devices];
  const kept = hold !== NOTHING && hold % 256 > t ? hold : NOTHING;
  const mayLeave = forgetsAge && (deviceSetOf(hold) & calendar.finiteLife) !== 0;
  const options = (due ? [] : mayLeave ? [kept, NOTHING] : [kept]).map((to) => ({ to, fitted: 0, costAt: 0 }));
  for (let rest = open; rest; rest &= rest - 1) {
    const k = firstOf(rest);
    const to = holding(calendar, k, t + calendar.life[k], forgetsAge);
    const hasRoom = kept === NOTHING || mayLeave || deviceSetOf(kept) === 1 << k;
    if (hasRoom && (due ? due === 1 << k : to !== kept))
      options.push({ to, fitted: 1 << k, costAt: 2 * k + Number(deviceSetOf(hold) === 1 << k) });
  }
  return options;
}

/** By year in service: the steps of a device, or of a group. */
export function axisOf(calendar: Calendar, devices: number, forgetsAge: boolean): Step[] {
  const steps: Step[] = [];
  const held = firstOf(calendar.opening & devices);
  const opening = held < 0 ? NOTHING : holding(calendar, held, calendar.openingLapse[held], forgetsAge);
  for (let t = calendar.start, before = [opening]; t < calendar.end; before = [...steps[t++].holds]) {
    const byHold = before.map((hold) => optionsOf(calendar, devices, hold, t, forgetsAge));
    const reached = byHold.flat().map(({ to }) => to);
    const holds = [...new Set(reached.length > 0 ? reached : [NOTHING])].sort((a, b) => a - b);
    const keeps = byHold.every((own, digit) => {
      const idle = own.filter(({ fitted }) => !fitted);
      return idle.length === 1 && idle[0].to === before[digit];
    });
    steps[t] = {
      options: byHold.map((own) => own.map(({ to, fitted, costAt }) => ({ to: holds.indexOf(to), fitted, costAt }))),
      deviceSets: holds.map(deviceSetOf),
      holds,
      keeps: keeps && holds.length === before.length,
      fits: (calendar.open[t] ?? 0) & devices,
    };
  }
  return steps;
}

/** Whether a device of an axis ever lapses before its ship leaves. */
export const hasAges = (steps: readonly Step[]): boolean =>
  steps.some(({ holds }) => holds.some((hold) => (hold & 255) !== FOR_GOOD));
