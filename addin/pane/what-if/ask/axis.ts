import { parameter, type ParameterName, valuesOf } from "../../../../shared/contract/parameters";
import { MAXIMA } from "../../../../shared/contract/ranges";
import type { PlanRequest } from "../../../../shared/contract/request";
import { steps, suggestedSweep } from "../../../../shared/studies/sweep/suggested";
import { figure, whole } from "../../../../shared/words";
import type { Variation } from "./orders";
import { fractionOf, typedNumber } from "./typed-number";

/** One input of a sweep, as its fields show it. */
export interface Axis {
  readonly parameter: ParameterName;
  /** The values are per cent of the planner's own figures. */
  readonly scale: boolean;
  readonly from: string;
  readonly to: string;
  readonly step: string;
  readonly fromYear?: number;
  /** For a device's figure, the one device that is varied. */
  readonly technology?: string;
}

/** What the planner has set. The rest is suggested, and so follows the tables. */
export type AxisEdits = Pick<Axis, "parameter"> & Partial<Omit<Axis, "fromYear">>;

export const isInPercent = ({ parameter: name, scale }: Pick<Variation, "parameter" | "scale">): boolean =>
  scale === true || parameter(name).range.fraction === true;

function suggestion({ parameter: name, scale, technology }: AxisEdits, request?: PlanRequest): Variation {
  const halfEitherWay = { parameter: name, scale: scale ?? true, values: steps(0.5, 0.1, 11) };
  if (!request) return halfEitherWay;
  const suggested = suggestedSweep(request, name, technology);
  if (scale === undefined || scale === Boolean(suggested.scale)) return suggested;
  if (scale) return halfEitherWay;
  const own = valuesOf(request, { parameter: name, technology });
  const tenth = Number((own.reduce((sum, value) => sum + value, 0) / own.length / 10).toPrecision(1));
  return { parameter: name, values: steps(5 * tenth, tenth, suggested.values.length) };
}

export function axisOf(edits: AxisEdits, request?: PlanRequest): Axis {
  const suggested = suggestion(edits, request);
  const { values, scale = false, fromYear } = suggested;
  const gaps = values.length - 1;
  const even = (values[gaps] - values[0]) / gaps;
  const step = (values.every(Number.isInteger) ? Math.ceil(even) : even) || 1;
  const show = (value: number): string => figure(isInPercent(suggested) ? value * 100 : value);
  return { fromYear, from: show(values[0]), to: show(values[0] + gaps * step), step: show(step), ...edits, scale };
}

/** The least and the most that the boxes may hold, in their own unit. */
function rangeOf(axis: Axis, request?: PlanRequest): [least: number, most: number] {
  const { min, max } = parameter(axis.parameter).range;
  const own = axis.scale ? (request ? valuesOf(request, axis) : []) : [1];
  const largest = own.reduce((most, value) => Math.max(most, value), 0);
  const unit = isInPercent(axis) ? 100 : 1;
  return axis.scale ? [0, Math.floor((unit * max) / largest + 1e-9)] : [unit * min, unit * max];
}

export function variationOf(axis: Axis, request?: PlanRequest): Variation | { readonly fault: string } {
  const [from, to, step] = [axis.from, axis.to, axis.step].map(typedNumber);
  if ([from, to, step].some(Number.isNaN)) return { fault: "Enter a number in each of the three boxes." };
  if (step <= 0) return { fault: "The step must be more than 0." };
  if (to < from) return { fault: "Put the lower value first." };
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > MAXIMA.sweepPoints)
    return { fault: `That is over ${whole(MAXIMA.sweepPoints)} values. Take a larger step.` };
  const values = steps(from, step, count);
  const { parameter: name, scale, fromYear, technology } = axis;
  const [{ label, range }, [least, most]] = [parameter(name), rangeOf(axis, request)];
  const shown = (value: number): string => figure(value) + (isInPercent(axis) ? "%" : "");
  if (from < least) return { fault: `From must be at least ${shown(least)}.` };
  if (values[count - 1] > most)
    return { fault: `To must be at most ${shown(most)}${scale ? `, or ${label.toLowerCase()} is out of range` : ""}.` };
  if (range.whole && !scale && !values.every(Number.isInteger))
    return { fault: "From and Step must be whole numbers." };
  return { parameter: name, scale, fromYear, technology, values: isInPercent(axis) ? values.map(fractionOf) : values };
}
