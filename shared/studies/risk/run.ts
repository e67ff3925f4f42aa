import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { gapWarning } from "../../audit/warnings";
import { horizonOf } from "../../contract/changes";
import { moneyToleranceOf } from "../../contract/money";
import type { Install } from "../../contract/result";
import { quantileOf, type Triangle, triangleOf } from "../../contract/saving-range";
import { discounted, nextBalance } from "../../discounting";
import { seededRandom } from "../../random";
import type { SolveHooks } from "../../solve/solve";
import { type HeldPlan, withPlanHeld } from "../held-plan";
import { advance } from "../progress";
import { devicesAtStake, doubtAbout, namesOf } from "./doubts";
import { Exposure } from "./exposure";
import type { RiskResult, RiskStudy, Spread } from "./schema";

function spreadOf(values: Float64Array): Spread {
  const sorted = values.toSorted();
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  return { p10: at(0.1), p50: at(0.5), p90: at(0.9) };
}

/** The point of a triangle that ranks as `sum` does among the sums of two even draws from 0 to 1. */
function savingAt(doubt: Triangle, sum: number): number {
  const { low, peak, high } = doubt;
  // Such sums make an even-sided triangle themselves, which spares most draws a square root.
  if (Math.abs(low + high - 2 * peak) < 1e-15) return peak + (peak - low) * (sum - 1);
  return quantileOf(doubt, sum < 1 ? (sum * sum) / 2 : 1 - ((2 - sum) * (2 - sum)) / 2);
}

/** Gives every device a new saving. Half of its luck is the technology's, on every ship alike, and half is its own. */
function savingsDrawer(
  study: RiskStudy,
  installs: readonly Install[],
  { ships }: Exposure,
  random: () => number,
): () => void {
  const technologies = [...new Set(installs.map(({ technology }) => technology))];
  const draws = ships.flatMap(({ ship, devices, savings }) =>
    devices.map((k) => {
      const device = ship.retrofits[k];
      if (!technologies.includes(device.technology)) technologies.push(device.technology);
      return { savings, k, technology: technologies.indexOf(device.technology), doubt: doubtAbout(study, device) };
    }),
  );
  const luck = new Float64Array(technologies.length);
  return () => {
    for (let k = 0; k < luck.length; k++) luck[k] = random();
    for (const { savings, k, technology, doubt } of draws) savings[k] = savingAt(doubt, luck[technology] + random());
  };
}

/**
 * Holds a plan fixed and draws futures. The log of each price strays from the forecast by a shock a year, of which
 * `persistence` carries on. Taking off half its variance makes the price average to the forecast.
 */
function simulate(study: RiskStudy, { installs, gap }: HeldPlan, hooks: SolveHooks): RiskResult {
  const { request, futures, fuelVolatility, carbonVolatility, correlation, persistence } = study;
  const planned = auditPlan(request, installs);
  const exposure = new Exposure(request, installs);
  const random = seededRandom(study.seed);
  const drawSavings = savingsDrawer(study, installs, exposure, random);
  const [horizon, yearCount, rate, lead] = [
    horizonOf(request),
    request.years.length,
    request.interestRate,
    Math.acos(correlation),
  ];
  const bills = exposure.bills();
  const spend = Float64Array.from({ length: horizon }, (_, t) => planned.years.at(t)?.spend ?? 0);
  // Annual costs and repayments are the same in every future.
  const known = Float64Array.from(
    [...planned.years.map(({ cash }) => cash), ...planned.tail],
    (cash, t) => cash - bills[t] - bills[horizon + t] - bills[2 * horizon + t],
  );
  const hasCarbon = request.years.some(({ carbonPrice, globalCarbonPrice }) => carbonPrice || globalCarbonPrice);
  const balances = planned.years.map(() => new Float64Array(futures));
  const npvs = new Float64Array(futures);

  function drawFuture(future: number): void {
    drawSavings();
    exposure.bills(bills);
    let [fuelDrift, carbonDrift, variance, balance] = [0, 0, 0, 0];
    for (let t = 0; t < horizon; t++) {
      // Box and Muller's two normal draws, at an angle that gives them their correlation.
      const radius = Math.sqrt(-2 * Math.log(1 - random()));
      const angle = 2 * Math.PI * random();
      fuelDrift = persistence * fuelDrift + radius * Math.cos(angle);
      if (hasCarbon) carbonDrift = persistence * carbonDrift + radius * Math.cos(angle - lead);
      variance = persistence * persistence * variance + 1;
      const fuel = Math.exp(fuelVolatility * (fuelDrift - (fuelVolatility * variance) / 2));
      const carbon = hasCarbon ? Math.exp(carbonVolatility * (carbonDrift - (carbonVolatility * variance) / 2)) : 0;
      const cash = fuel * bills[t] + carbon * bills[horizon + t] + bills[2 * horizon + t] + known[t];
      balance = nextBalance(balance, spend[t], cash, rate);
      if (t < yearCount) balances[t][future] = balance;
    }
    npvs[future] = discounted(balance - planned.closingDebt, rate, horizon);
  }

  for (let future = 0; future < futures; future++) {
    if (future % 500 === 0) advance(hooks, future / futures);
    drawFuture(future);
  }
  const moneyTolerance = moneyToleranceOf(request);
  return {
    installs,
    npv: planned.npv,
    breaches: planned.breaches,
    mean: npvs.reduce((sum, npv) => sum + npv) / futures,
    ...spreadOf(npvs),
    chanceOfLoss: npvs.filter((npv) => npv < -moneyTolerance).length / futures,
    years: planned.years.map(({ year, balance }, t) => ({ year, planned: balance, ...spreadOf(balances[t]) })),
    withoutRange: namesOf(devicesAtStake(study, installs).filter((device) => !triangleOf(device))),
    warnings: gapWarning(request, gap),
  };
}

export const risk = (highs: Highs, study: RiskStudy, hooks: SolveHooks): RiskResult =>
  withPlanHeld(highs, study, hooks, (plan, step) => simulate(study, plan, step));
