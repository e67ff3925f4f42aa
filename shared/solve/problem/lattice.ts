import { type Calendar, firstOf } from "./calendar";

// The states of a ship's recursion. Each device, or each group, is an *axis*. Its *digit* in a year says which of its
// devices is on board and when that lapses, and a state is one digit for each axis. Only digits in reach are listed.

/** One thing that an axis can do in a year. */
export interface Option {
  readonly to: number;
  /** The kit of the one device that it fits, if any, and where `fitCost` has its cost. */
  readonly fitted: number;
  readonly costAt: number;
}

/** One axis in one year. */
export interface Step {
  /** By digit of the year before. The first option fits nothing, unless a device is due. */
  readonly options: readonly (readonly Option[])[];
  /** By digit of this year: the kit on board, and for `place` what it holds. */
  readonly kits: readonly number[];
  readonly holds: readonly number[];
  /** Whether every digit stays as it is unless something is fitted. */
  readonly keeps: boolean;
  /** The kit that it can fit. */
  readonly fits: number;
}

export interface LatticeYear {
  /** By axis: as the tables see it, and as it is. They differ where a device's age is forgotten. */
  readonly steps: readonly Step[];
  readonly trueSteps: readonly Step[];
  /** By axis and true digit: what it adds to a state's place in this year's table. */
  readonly places: readonly (readonly number[])[];
  readonly size: number;
  /** Whether the states mean what they meant the year before. */
  readonly keeps: boolean;
  /** The kit of the devices that may leave. */
  readonly mayLapse: number;
}

export interface Lattice {
  /** By year in service, counted from the plan's start. */
  readonly years: readonly LatticeYear[];
  /** False where ages were too many to tell apart. The tables are then ceilings, and no schedule may reach them. */
  readonly isExact: boolean;
  /** The size of all years' tables, and of all the passes over them. */
  readonly states: number;
  readonly passes: number;
}

export const MOST_STATES = 2 ** 14;

// What an axis holds, as one number that sorts by device and then by the year in which that lapses.
const NOTHING = -1;
const FOR_GOOD = 255;
const holding = (device: number, lapse: number): number => 256 * device + lapse;
const kitOf = (hold: number): number => (hold === NOTHING ? 0 : 1 << (hold >> 8));

/** With `forgetsAge`, a device that wears out may stay for good or leave in any year. No true schedule does better. */
function optionsOf(calendar: Calendar, devices: number, hold: number, t: number, forgetsAge: boolean): Option[] {
  const [due, open] = [(calendar.due[t] ?? 0) & devices, (calendar.open[t] ?? 0) & devices];
  const kept = hold !== NOTHING && hold % 256 > t ? hold : NOTHING;
  const mayLeave = forgetsAge && (kitOf(hold) & calendar.mortal) !== 0;
  const options = (due ? [] : mayLeave ? [kept, NOTHING] : [kept]).map((to) => ({ to, fitted: 0, costAt: 0 }));
  for (let rest = open; rest; rest &= rest - 1) {
    const k = firstOf(rest);
    const lapse = t + calendar.life[k];
    const to = holding(k, forgetsAge || lapse >= calendar.end ? FOR_GOOD : lapse);
    const hasRoom = kept === NOTHING || mayLeave || kitOf(kept) === 1 << k;
    if (hasRoom && to !== kept && (!due || due === 1 << k))
      options.push({ to, fitted: 1 << k, costAt: 2 * k + Number(kitOf(hold) === 1 << k) });
  }
  return options;
}

function axisOf(calendar: Calendar, devices: number, forgetsAge: boolean): Step[] {
  const steps: Step[] = [];
  for (let t = calendar.start, before = [NOTHING]; t < calendar.end; before = [...steps[t++].holds]) {
    const byHold = before.map((hold) => optionsOf(calendar, devices, hold, t, forgetsAge));
    const holds = [...new Set([NOTHING, ...byHold.flat().map(({ to }) => to)])].sort((a, b) => a - b);
    const keeps = byHold.every((own, digit) => {
      const idle = own.filter(({ fitted }) => !fitted);
      return idle.length === 1 && idle[0].to === before[digit];
    });
    steps[t] = {
      options: byHold.map((own) => own.map(({ to, fitted, costAt }) => ({ to: holds.indexOf(to), fitted, costAt }))),
      kits: holds.map(kitOf),
      holds,
      keeps: keeps && holds.length === before.length,
      fits: (calendar.open[t] ?? 0) & devices,
    };
  }
  return steps;
}

/** The most states that a table holds on its way from one year to the year before. */
function mostStates({ start, end }: Calendar, axes: readonly Step[][]): number {
  let most = 1;
  for (let t = start; t < end; t++) {
    const size = axes.reduce((states, steps) => states * Math.max(steps[t].options.length, steps[t].kits.length), 1);
    most = Math.max(most, size);
  }
  return most;
}

function yearOf(steps: readonly Step[], trueSteps: readonly Step[], before: LatticeYear | undefined): LatticeYear {
  let [size, mayLapse] = [1, 0];
  const places = steps.map((step, axis) => {
    const stride = size;
    size *= step.kits.length;
    before?.steps[axis].kits.forEach((kit, digit) => {
      if (step.options[digit].some(({ to }) => step.kits[to] !== kit)) mayLapse |= kit;
    });
    const { kits } = trueSteps[axis];
    return kits.map((kit, digit) => stride * (step === trueSteps[axis] ? digit : step.kits.indexOf(kit)));
  });
  return { steps, trueSteps, places, size, keeps: steps.every(({ keeps }) => keeps), mayLapse };
}

export function buildLattice(calendar: Calendar, most = MOST_STATES): Lattice {
  const { start, end, rivals, life, mortal } = calendar;
  const kits = [...new Set(rivals.map((others, k) => others | (1 << k)))];
  const trueAxes = kits.map((devices) => axisOf(calendar, devices, false));
  const axes = [...trueAxes];
  // The longer a device lasts, the less it matters when it lapses.
  const shortestLife = (axis: number): number => Math.min(...life.filter((_, k) => kits[axis] & (1 << k)));
  const ageing = [...kits.keys()]
    .filter((axis) => kits[axis] & mortal)
    .sort((a, b) => shortestLife(b) - shortestLife(a));
  const hasAges = (steps: Step[]): boolean =>
    steps.some(({ holds }) => holds.some((hold) => (hold & 255) !== FOR_GOOD));
  for (const axis of ageing) {
    if (hasAges(axes[axis]) && mostStates(calendar, axes) > most) axes[axis] = axisOf(calendar, kits[axis], true);
  }
  const years: LatticeYear[] = [];
  let [states, passes] = [0, 0];
  for (let t = start; t < end; t++) {
    const [steps, trueSteps] = [axes, trueAxes].map((each) => each.map((axis) => axis[t]));
    years[t] = yearOf(steps, trueSteps, years[t - 1]);
    states += years[t].size;
    passes += years[t].size * steps.filter(({ keeps, fits }) => !keeps || fits).length;
  }
  return { years, isExact: axes.every((steps, axis) => steps === trueAxes[axis]), states, passes };
}

/** Most ships of a fleet share one of a few calendars. */
const known = new Map<string, Lattice>();
const MOST_KNOWN = 2000;

export function latticeOf(calendar: Calendar): Lattice {
  const { start, end, open, due, life, rivals } = calendar;
  const key = String.fromCharCode(start, end, open.length, ...open, ...due, ...life, ...rivals);
  let lattice = known.get(key);
  if (!lattice) {
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(key, (lattice = buildLattice(calendar)));
  }
  return lattice;
}
