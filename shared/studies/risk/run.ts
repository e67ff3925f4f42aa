import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { horizonOf } from "../../contract/changes";
import { InputError } from "../../contract/faults";
import { moneyToleranceOf } from "../../contract/money";
import { hasPlan, type Install } from "../../contract/result";
import { seededRandom } from "../../random";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import { advance, hooksOfStep } from "../progress";
import { addSavings, exposuresOf, knownBills } from "./exposure";
import { NO_PLAN_TO_TEST, type RiskResult, type RiskStudy, type Spread } from "./schema";

function spreadOf(values: Float64Array): Spread {
  const sorted = values.toSorted();
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  return { p10: at(0.1), p50: at(0.5), p90: at(0.9) };
}

/**
 * Holds a plan fixed and draws futures. The log of each price strays from the forecast by a shock a year, of which
 * `persistence` carries on. Taking off half its variance makes the price average to the forecast.
 */
function simulate(study: RiskStudy, installs: readonly Install[], hooks: SolveHooks): RiskResult {
  const { request, futures, fuelVolatility, carbonVolatility, correlation, persistence } = study;
  const planned = auditPlan(request, installs);
  const technologies = [...new Set(installs.map(({ technology }) => technology))];
  const exposures = exposuresOf(study, installs, technologies);
  const random = seededRandom(study.seed);
  const moneyTolerance = moneyToleranceOf(request);
  const growth = 1 + request.interestRate;
  const horizon = horizonOf(request);
  const balances = Array.from({ length: horizon }, () => new Float64Array(futures));
  const [bills, luck] = [new Float64Array(3 * horizon), new Float64Array(technologies.length)];
  const known = knownBills(exposures, horizon);

  for (let future = 0; future < futures; future++) {
    if (future % 500 === 0) advance(hooks, future / futures);
    bills.set(known);
    for (let k = 0; k < luck.length; k++) luck[k] = random();
    for (const exposure of exposures) addSavings(exposure, luck, random, bills);
    let [fuelDrift, carbonDrift, variance, balance] = [0, 0, 0, 0];
    for (let t = 0; t < balances.length; t++) {
      // Box and Muller's two normal draws, at an angle that gives them their correlation.
      const radius = Math.sqrt(-2 * Math.log(1 - random()));
      const angle = 2 * Math.PI * random();
      fuelDrift = persistence * fuelDrift + radius * Math.cos(angle);
      carbonDrift = persistence * carbonDrift + radius * Math.cos(angle - Math.acos(correlation));
      variance = persistence ** 2 * variance + 1;
      const fuel = Math.exp(fuelVolatility * fuelDrift - (fuelVolatility ** 2 * variance) / 2);
      const carbon = Math.exp(carbonVolatility * carbonDrift - (carbonVolatility ** 2 * variance) / 2);
      const spend = t < planned.years.length ? planned.years[t].spend : 0;
      balance = (balance - spend) * growth + fuel * bills[3 * t] + carbon * bills[3 * t + 1] + bills[3 * t + 2];
      balances[t][future] = balance;
    }
  }
  const npvs = balances[balances.length - 1].map((balance) => balance / growth ** balances.length);
  return {
    installs,
    npv: planned.npv,
    breaches: planned.breaches,
    mean: npvs.reduce((sum, npv) => sum + npv) / futures,
    ...spreadOf(npvs),
    chanceOfLoss: npvs.filter((npv) => npv < -moneyTolerance).length / futures,
    years: planned.years.map(({ year, balance }, t) => ({ year, planned: balance, ...spreadOf(balances[t]) })),
  };
}

/** The risk of the study's own plan, or else of the best one. */
export function risk(highs: Highs, study: RiskStudy, hooks: SolveHooks): RiskResult {
  if (study.installs) return simulate(study, study.installs, hooks);
  const plan = solvePlan(highs, study.request, hooksOfStep(hooks, 0, 2));
  advance(hooks, 0.5);
  if (!hasPlan(plan))
    throw new InputError(plan.warnings.map((why) => ({ path: "request", message: `${NO_PLAN_TO_TEST} ${why}` })));
  return simulate(study, plan.installs, hooksOfStep(hooks, 1, 2));
}
