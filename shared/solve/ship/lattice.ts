import { MOST_STATES } from "../../contract/workload";
import { axisOf, hasAges, type Step } from "./axis";
import { type AxisGraph, axisGraphOf } from "./axis-graph";
import type { Calendar } from "./calendar";
import { Edges } from "./edges";

// The states of a ship's dynamic programme. Each device, or each group, is an *axis*. Its *digit* in a year says which of its
// devices is on board and when that lapses, and a state is one digit for each axis. Only digits in reach are listed.

/** How to run over a table to turn one axis's digits into those of the year before. */
export interface Pass {
  readonly options: Step["options"];
  /** The states of the axes before it, which lie side by side. */
  readonly inner: number;
  /** The states with one digit are `runs` runs of `length`. The strides are those of the table read and written. */
  readonly runs: number;
  readonly length: number;
  readonly fromRun: number;
  readonly intoRun: number;
  readonly fromStep: number;
  readonly intoStep: number;
  /** Whether each state stays where it is, so that one table will do. */
  readonly inPlace: boolean;
  readonly sizeAfter: number;
}

export interface LatticeYear {
  /** By axis: as the tables see it, and as it is. They differ where a device's age is forgotten. */
  readonly steps: readonly Step[];
  readonly trueSteps: readonly Step[];
  /** By axis and true digit: what it adds to a state's place in this year's table. */
  readonly places: readonly (readonly number[])[];
  /** The number of states, and that of the year before. */
  readonly size: number;
  readonly lastSize: number;
  /** Whether the states mean what they meant the year before. */
  readonly keeps: boolean;
  /** The passes that change anything, for the axes that never need a yard and then for the rest. */
  readonly afloat: readonly Pass[];
  readonly inYard: readonly Pass[];
  readonly edges: Edges;
  /** The device set of the devices that may leave. */
  readonly mayLapse: number;
}

export interface Lattice {
  /** By year in service, counted from the plan's start. */
  readonly years: readonly LatticeYear[];
  readonly graph: AxisGraph;
  /** False where ages were too many to tell apart. The tables are then upper bounds, and no schedule may reach them. */
  readonly isExact: boolean;
  /** The size of the largest table on the way. */
  readonly mostStates: number;
  /** The size of all years' tables, and of all the passes over them. */
  readonly states: number;
  readonly passes: number;
}

/** The most states that a table holds on its way from one year to the year before. */
function mostStates({ start, end }: Calendar, axes: readonly Step[][]): number {
  let most = 1;
  for (let t = start; t < end; t++) {
    const size = axes.reduce(
      (states, steps) => states * Math.max(steps[t].options.length, steps[t].deviceSets.length),
      1,
    );
    most = Math.max(most, size);
  }
  return most;
}

function passOf({ options, deviceSets }: Step, inner: number, outer: number): Pass {
  const [from, into] = [deviceSets.length * inner, options.length * inner];
  const inPlace =
    (outer === 1 || from === into) &&
    options.every(([idle, ...rest], digit) => idle?.to === digit && !idle.fitted && rest.every(({ to }) => to > digit));
  const sizeAfter = into * outer;
  // The longer of the two runs goes in the inner loop.
  return inner >= outer
    ? {
        options,
        inner,
        runs: outer,
        length: inner,
        fromRun: from,
        intoRun: into,
        fromStep: 1,
        intoStep: 1,
        inPlace,
        sizeAfter,
      }
    : {
        options,
        inner,
        runs: inner,
        length: outer,
        fromRun: 1,
        intoRun: 1,
        fromStep: from,
        intoStep: into,
        inPlace,
        sizeAfter,
      };
}

/** The first `yardAxes` axes are those that can need a yard. Of the devices on board at the start, `opening` wear out. */
function yearOf(
  steps: readonly Step[],
  trueSteps: readonly Step[],
  yardAxes: number,
  before: LatticeYear | undefined,
  opening: number,
): LatticeYear {
  let [size, mayLapse] = [1, before ? 0 : opening];
  const places = steps.map((step, axis) => {
    const stride = size;
    size *= step.deviceSets.length;
    before?.steps[axis].deviceSets.forEach((deviceSet, digit) => {
      if (step.options[digit].some(({ to }) => step.deviceSets[to] !== deviceSet)) mayLapse |= deviceSet;
    });
    const { deviceSets } = trueSteps[axis];
    return deviceSets.map(
      (deviceSet, digit) => stride * (step === trueSteps[axis] ? digit : step.deviceSets.indexOf(deviceSet)),
    );
  });
  const [afloat, inYard]: Pass[][] = [[], []];
  for (let axis = steps.length - 1, inner = size, outer = 1; axis >= 0; outer *= steps[axis--].options.length) {
    const step = steps[axis];
    inner = Math.round(inner / step.deviceSets.length);
    if (!step.keeps || step.fits) (axis < yardAxes ? inYard : afloat).push(passOf(step, inner, outer));
  }
  return {
    steps,
    trueSteps,
    places,
    afloat,
    inYard,
    edges: new Edges(steps),
    size,
    lastSize: before?.size ?? 1,
    keeps: steps.every(({ keeps }) => keeps),
    mayLapse,
  };
}

const isAlike = (some: readonly Step[], others: readonly Step[]): boolean =>
  some.every(({ fits, holds }, axis) => fits === others[axis].fits && holds.join() === others[axis].holds.join());

export function buildLattice(calendar: Calendar, most = MOST_STATES): Lattice {
  const { start, end, rivals, life, inYard, finiteLife } = calendar;
  // An axis that changes in every year is quickest to pass over when it comes last.
  const rank = (devices: number): number => (devices & inYard ? 0 : devices & finiteLife ? 2 : 1);
  const deviceSets = [...new Set(rivals.map((others, k) => others | (1 << k)))].sort((a, b) => rank(a) - rank(b));
  const yardAxes = deviceSets.filter((devices) => devices & inYard).length;
  const trueAxes = deviceSets.map((devices) => axisOf(calendar, devices, false));
  const axes = [...trueAxes];
  // The longer a device lasts, the less it matters when it lapses.
  const shortestLife = (axis: number): number => Math.min(...life.filter((_, k) => deviceSets[axis] & (1 << k)));
  const ageing = [...deviceSets.keys()]
    .filter((axis) => deviceSets[axis] & finiteLife)
    .sort((a, b) => shortestLife(b) - shortestLife(a));
  for (const axis of ageing) {
    if (hasAges(axes[axis]) && mostStates(calendar, axes) > most) axes[axis] = axisOf(calendar, deviceSets[axis], true);
  }
  const years: LatticeYear[] = [];
  let [states, passes] = [0, 0];
  for (let t = start; t < end; t++) {
    const [steps, trueSteps] = [axes, trueAxes].map((each) => each.map((axis) => axis[t]));
    years[t] = yearOf(steps, trueSteps, yardAxes, years[t - 1], calendar.opening & finiteLife);
    const twin = years.find((year) => year?.keeps && years[t].keeps && isAlike(year.steps, steps));
    if (twin) years[t] = { ...years[t], edges: twin.edges };
    states += years[t].size;
    passes += years[t].size * steps.filter(({ keeps, fits }) => !keeps || fits).length;
  }
  const isExact = axes.every((steps, axis) => steps === trueAxes[axis]);
  return {
    years,
    graph: axisGraphOf(calendar, trueAxes),
    isExact,
    mostStates: mostStates(calendar, axes),
    states,
    passes,
  };
}

/** Most ships of a fleet share one of a few calendars. */
const known = new Map<string, Lattice>();
const MOST_KNOWN = 2000;

export function latticeOf(calendar: Calendar): Lattice {
  const { start, end, open, due, life, rivals, inYard, opening, openingLapse } = calendar;
  const lapses = openingLapse.map((lapse) => Math.min(lapse, end));
  const key = String.fromCharCode(
    start,
    end,
    inYard,
    opening,
    open.length,
    ...open,
    ...due,
    ...life,
    ...rivals,
    ...lapses,
  );
  let lattice = known.get(key);
  if (!lattice) {
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(key, (lattice = buildLattice(calendar)));
  }
  return lattice;
}
