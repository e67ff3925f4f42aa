import { stepOf } from "../../contract/money";
import { parameter, type ParameterName, valuesOf, varied } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import { SPEND, YARD_VISIT } from "../../solve/fleet/flows";
import { keyOf, onBoardByYear } from "../../solve/ship/fittings";
import { eagerFittings } from "../../solve/ship/rating-duty";
import { quickPlan, sampleOf, type ShipPlan, wanted } from "./quick-plan";
import type { SweepStudy } from "./schema";

// Suggested values are evenly spaced, pass through the planner's own, and span where the plan changes.

type Variation = SweepStudy["vary"][number];

/** `count` evenly spaced values, free of the noise that adding a step leaves. */
export const steps = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(12)));

/** After two dockings a ship has had time to take every device, even under a budget. */
const YEARS_TO_REFIT = 10;

const STEPS = 10;
/** A span in which nothing changes is tried so many times as wide. */
const WIDER = [2, 5, 10, 20, 50, 100];

/** A round step from `low` to `high`, with `own` among the values, and all of them from `least` to `most`. */
function spanning(
  [low, high]: readonly number[],
  own: number,
  [least, most]: readonly number[],
  isWhole = false,
): number[] {
  const rough = (Math.max(high, own) - Math.min(low, own)) / STEPS || 1;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const round = unit * [1, 2, 2.5, 5, 10].find((multiple) => multiple * unit >= 0.999 * rough)!;
  const step = isWhole ? Math.ceil(round) : round;
  const [below, above] = [own - low, high - own].map((span) => Math.max(0, Math.ceil(span / step - 1e-9)));
  return steps(own - below * step, step, below + above + 1)
    .map((value) => (Math.abs(value) < 1e-9 * step ? 0 : value))
    .filter((value) => value >= least && value <= most);
}

function suggestedBudgets(request: PlanRequest): Variation {
  const spend = wanted(request, SPEND);
  const most = Math.max(...spend) || stepOf(request, "budget");
  const factors = request.years.flatMap(({ budget }, t) => (budget ? [spend[t] / budget] : []));
  return factors.length > 0
    ? { parameter: "budget", scale: true, values: spanning([0, Math.max(1.5, ...factors)], 1, [0, Infinity]) }
    : { parameter: "budget", values: spanning([0, most], 0, [0, Infinity]) };
}

function suggestedSlots(request: PlanRequest): Variation {
  const own = valuesOf(request, { parameter: "yardSlots" });
  const most = Math.max(2, ...wanted(request, YARD_VISIT), ...own.map((slots) => slots + 1));
  return { parameter: "yardSlots", values: spanning([0, most], own.at(0) ?? 0, [0, Infinity], true) };
}

/** Caps bite between about what the plan leaves, and what every device would, as far as budgets and slots allow. */
function suggestedCaps(request: PlanRequest): Variation {
  const t = Math.min(YEARS_TO_REFIT, request.years.length) - 1;
  const overShips = (plans: readonly ShipPlan[], share: (plan: ShipPlan) => number): number =>
    plans.reduce(
      (sum, plan) => sum + (plan.options.start <= t && t < plan.options.end ? plan.options.co2[t] * share(plan) : 0),
      0,
    );
  const savedBy = ({ options, fittings }: ShipPlan): number => options.saved[onBoardByYear(options, fittings)[t]];
  const [free, limited] = [false, true].map((keepsLimits) => quickPlan(request, keepsLimits).plans);
  const onBoard = overShips(free, (plan) => savedBy({ ...plan, fittings: [] }));
  const eager = free.map((plan) => ({ ...plan, fittings: eagerFittings(plan.options, plan.options.saved) }));
  const [paying, allowed, most] = [free, limited, eager].map((plans) => overShips(plans, savedBy) - onBoard);
  // A search spends a limit better than first come, first served.
  const inReach = most * (allowed < paying ? Math.sqrt(Math.max(0, allowed) / paying) : 1);
  const span = [inReach, 0.9 * allowed].map((cut) => overShips(free, () => 1) - onBoard - cut);
  const { year: fromYear, co2Cap: own = Math.ceil(Number(span[0].toPrecision(3))) } = request.years[t];
  return { parameter: "co2Cap", fromYear, values: spanning(span, own, [0, Infinity], true) };
}

/** For a rate, a share, or a figure that the request lacks: the value up to which a planner would look first. */
function usualHigh(request: PlanRequest, name: ParameterName): number {
  const fuelPrice = valuesOf(request, { parameter: "fuelPrice" }).at(0) ?? 0;
  const highs: Partial<Record<ParameterName, number>> = {
    interestRate: 0.15,
    loanRate: 0.1,
    ownerShare: 1,
    grant: 0.5,
    saving: 0.1,
    fuelTonnes: 20_000,
    fuelEuPrice: 600,
    ciiPrice: 0.8 * fuelPrice || 500,
    carbonPrice: fuelPrice / 2 || 100,
    globalCarbonPrice: fuelPrice / 2 || 100,
  };
  return highs[name] ?? stepOf(request, "budget");
}

/** Multiples of the request's own figures. Values themselves for a rate or a deal's share, and where it has none. */
function suggestedValues(request: PlanRequest, input: Pick<Variation, "parameter" | "technology">): Variation {
  const { on, range, withoutDeal } = parameter(input.parameter);
  const own = valuesOf(request, input);
  const largest = own.reduce((most, value) => Math.max(most, value), 0);
  const isShared = on === "request" || (withoutDeal !== undefined && own.every((value) => value === own[0]));
  const scale = largest > 0 && !isShared;
  const variation = { ...input, ...(scale && { scale }) };
  const [anchor, most] = scale ? [1, range.max / largest] : [own.at(0) ?? 0, range.max];
  const usual = scale ? [0.5, 1.5] : [0, Math.max(usualHigh(request, input.parameter), 1.5 * anchor)];
  const sample = sampleOf(request);
  const planAt = (value: number): string =>
    quickPlan(varied(sample, variation, Math.min(value, most)))
      .plans.map(({ ship, fittings }) => ship + keyOf(fittings))
      .sort()
      .join();
  const spans = [usual, ...WIDER.map((times) => [0, times * (scale ? 1 : usual[1])])];
  const [low, high] = spans.find(([from, to]) => planAt(from) !== planAt(to)) ?? usual;
  return { ...variation, values: spanning([low, Math.min(high, most)], anchor, [Math.min(0, anchor), most]) };
}

const FOR_LIMITS: Partial<Record<ParameterName, (request: PlanRequest) => Variation>> = {
  budget: suggestedBudgets,
  yardSlots: suggestedSlots,
  co2Cap: suggestedCaps,
};

/** A form asks again at every keystroke. */
const known = new WeakMap<PlanRequest, Map<string, Variation>>();

/** Values worth trying for a planner who names only the parameter, and perhaps one device. */
export function suggestedSweep(request: PlanRequest, name: ParameterName, technology?: string): Variation {
  const [key, answers] = [`${name} ${technology ?? ""}`, known.get(request) ?? new Map<string, Variation>()];
  const input = { parameter: name, ...(technology !== undefined && { technology }) };
  const suggested = answers.get(key) ?? FOR_LIMITS[name]?.(request) ?? suggestedValues(request, input);
  known.set(request, answers.set(key, suggested));
  return suggested;
}
