import type { Highs } from "highs";
import { auditPlan, fittingsByShip } from "../../audit/audit";
import { InputError } from "../../contract/faults";
import { varied } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import { hasPlan, type Install } from "../../contract/result";
import { seededRandom } from "../../random";
import { shipOptions } from "../../solve/problem/ship-options";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import { advance, hooksOfStep } from "../progress";
import { NO_PLAN_TO_TEST, type RiskResult, type RiskStudy, type Spread } from "./schema";

/** A fitted ship, with what a tonne saved on it is worth by year: on fuel, on carbon, and on all else. */
interface Exposure {
  readonly fuelTonnes: number;
  readonly end: number;
  /** In the order of fitting. `reach` is how far the saving can stray. */
  readonly devices: readonly {
    readonly t: number;
    readonly technology: number;
    readonly saving: number;
    readonly reach: number;
  }[];
  readonly fuel: Float64Array;
  readonly carbon: Float64Array;
  readonly rest: Float64Array;
}

function exposuresOf(
  { request, savingSpread }: RiskStudy,
  installs: readonly Install[],
  technologies: readonly string[],
): Exposure[] {
  const withoutFuel = varied(request, { parameter: "fuelPrice" }, 0);
  const withoutEither = varied(withoutFuel, { parameter: "carbonPrice" }, 0);
  return fittingsByShip(request, installs).flatMap((fittings, v) => {
    if (fittings.length === 0) return [];
    const ship = request.ships[v];
    const [all, noFuel, neither] = [request, withoutFuel, withoutEither].map((priced: PlanRequest) =>
      shipOptions(priced, ship),
    );
    const devices = fittings.map(({ year, retrofit: { technology, saving } }) => ({
      t: Math.max(year - request.years[0].year, all.start),
      technology: technologies.indexOf(technology),
      saving,
      reach: Math.min(savingSpread * saving, 1 - saving),
    }));
    const between = (more: readonly number[], less: readonly number[]): Float64Array =>
      Float64Array.from(more, (worth, t) => worth - less[t]);
    const worths = {
      fuel: between(all.worth, noFuel.worth),
      carbon: between(noFuel.worth, neither.worth),
      rest: Float64Array.from(neither.worth),
    };
    return [{ fuelTonnes: ship.fuelTonnes, end: all.end, devices: devices.sort((a, b) => a.t - b.t), ...worths }];
  });
}

/** Adds one future's savings to `bills`, which holds each year's fuel, carbon and the rest in turn. */
function addSavings(
  { fuelTonnes, end, devices, fuel, carbon, rest }: Exposure,
  luck: Float64Array,
  random: () => number,
  bills: Float64Array,
): void {
  let burnt = fuelTonnes;
  for (let d = 0; d < devices.length; d++) {
    const { t: from, technology, saving, reach } = devices[d];
    // Half of the luck is the technology's, on every ship alike, and half is this ship's own.
    burnt *= 1 - (saving + reach * (luck[technology] + random() - 1));
    const saved = fuelTonnes - burnt;
    for (let t = from, to = d + 1 < devices.length ? Math.min(devices[d + 1].t, end) : end; t < to; t++) {
      bills[3 * t] += saved * fuel[t];
      bills[3 * t + 1] += saved * carbon[t];
      bills[3 * t + 2] += saved * rest[t];
    }
  }
}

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
  const growth = 1 + request.interestRate;
  const balances = planned.years.map(() => new Float64Array(futures));
  const [bills, luck] = [new Float64Array(3 * balances.length), new Float64Array(technologies.length)];

  for (let future = 0; future < futures; future++) {
    if (future % 500 === 0) advance(hooks, future / futures);
    bills.fill(0);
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
      const { spend, annualCost } = planned.years[t];
      balance =
        (balance - spend) * growth + fuel * bills[3 * t] + carbon * bills[3 * t + 1] + bills[3 * t + 2] - annualCost;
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
    chanceOfLoss: npvs.filter((npv) => npv < -0.005).length / futures,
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
