import type { ParameterName } from "../contract/parameters";
import type { Install, PlanResult, YearResult } from "../contract/result";

/** The best plan at one point of a sweep. Where there is none, the figures are null. */
export interface SweepPoint extends Pick<PlanResult, "status" | "npv" | "finalBalance" | "bound" | "gap"> {
  /** In the order of `vary`. */
  readonly values: readonly number[];
  readonly installCount: number | null;
  /** Tonnes that the fleet emits over all the years. */
  readonly co2: number | null;
}

export interface SweepResult {
  readonly points: readonly SweepPoint[];
}

export interface TornadoResult {
  readonly base: SweepPoint;
  /** Largest effect first. The one value of each point is the factor on the parameter. */
  readonly bars: readonly { readonly parameter: ParameterName; readonly low: SweepPoint; readonly high: SweepPoint }[];
}

export interface ScenarioPlan extends Pick<PlanResult, "status" | "bound" | "gap" | "installs" | "warnings"> {
  /** What it is the best plan for. The bound and the gap are on that. */
  readonly goal: "scenario" | "expected" | "worstCase";
  readonly scenario?: string;
  /** By scenario. Empty where there is no plan. */
  readonly npvs: readonly number[];
  /** By scenario: only a balance floor can hold in one and not in another. */
  readonly withinLimits: readonly boolean[];
  readonly expected: number | null;
  readonly worst: number | null;
}

export interface ScenariosResult {
  /** The weights add up to 1. */
  readonly scenarios: readonly { readonly name: string; readonly weight: number }[];
  /** Each scenario's best plan, then the best on average, then the best in the worst case. */
  readonly plans: readonly ScenarioPlan[];
  /** The installs that every plan makes, in the same year. */
  readonly agreed: readonly Install[];
}

export interface Spread {
  readonly p10: number;
  readonly p50: number;
  readonly p90: number;
}

/** A risk study has no result without a plan, so it tells of that as a fault that starts so. */
export const NO_PLAN_TO_TEST = "There is no plan to test.";

export interface RiskResult extends Spread {
  /** The plan that was held fixed, and its NPV at the forecast. */
  readonly installs: readonly Install[];
  readonly npv: number;
  /** Every rule that it breaks at the forecast. Only a planner's own plan can. */
  readonly breaches: readonly string[];
  readonly mean: number;
  readonly chanceOfLoss: number;
  /** The balance. */
  readonly years: readonly (Spread & { readonly year: number; readonly planned: number })[];
}

export interface CheckResult {
  readonly npv: number;
  readonly finalBalance: number;
  readonly years: readonly YearResult[];
  /** Every rule that the plan breaks. */
  readonly breaches: readonly string[];
  readonly best: PlanResult;
  /** How much more the best plan gains. It can be negative only for a plan that breaks a rule. */
  readonly shortfall: number | null;
}
