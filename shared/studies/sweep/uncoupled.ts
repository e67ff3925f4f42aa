import { type Variation, varied } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import { compounded } from "../../discounting";
import { savedWith } from "../../solve/ship/economics";
import { paymentsFor } from "../../solve/ship/fitting-costs";
import { type Fittings, onBoardIn } from "../../solve/ship/fittings";
import { emptyProblem, type Problem } from "../../solve/fleet/problem";
import { bestSchedule } from "../../solve/subproblem/best-schedule";
import { scheduleOf, termsAt } from "../../solve/fleet/schedule";
import { cashWith, type ShipOptions, shipOptions } from "../../solve/ship/ship-options";
import type { Terms } from "../../solve/subproblem/terms";
import { proofOf } from "../../solve/solve";
import { type Figures, NO_PLAN } from "./schema";

// Where nothing couples ships, each one's dynamic programme gives its best schedule.

interface Best {
  readonly fittings: Fittings;
  readonly npv: number;
  readonly upperBound: number;
  readonly afterThePlan: number;
  readonly installCount: number;
  readonly co2: number;
  readonly onBoardNpv: number;
}

/** By ship. One whose own rules allow no schedule has none. */
type Bests = readonly (Best | undefined)[];

/** Whether every schedule's NPV and CO2 are straight lines in an input, which spares a sweep most of its work. */
export function isLinearIn({ ships, rules }: PlanRequest, { parameter, technology }: Variation): boolean {
  switch (parameter) {
    case "fuelPrice":
    case "carbonPrice":
    case "globalCarbonPrice":
    case "ciiPrice":
    case "annualCost":
      return true;
    case "upfrontCost":
      // What is already paid comes off a cost only down to 0.
      return !ships.some(({ retrofits }) => retrofits.some(({ paid }) => paid));
    case "fuelTonnes":
      return !rules?.minCii;
    case "saving":
      // Two devices' savings multiply.
      return !rules?.minCii && (technology !== undefined || ships.every(({ retrofits }) => retrofits.length < 2));
    default:
      return false;
  }
}

function bestOf(alone: Problem, terms: Terms, options: ShipOptions): Best | undefined {
  const choice = bestSchedule({ ship: options, terms, workspace: alone.workspace });
  if (!choice) return undefined;
  const { fittings, worth, upperBound } = choice;
  let [afterThePlan, installCount, co2, onBoardNpv] = [0, 0, 0, 0];
  for (let t = options.start, last = options.opening; t < options.end; t++) {
    const deviceSet = onBoardIn(options, fittings, t, last);
    if (t < alone.yearCount) co2 += (1 - savedWith(options, last, deviceSet)) * options.co2[t];
    else afterThePlan += terms.cash[t] * cashWith(options, t, last, deviceSet);
    if (options.deferred && fittings[t])
      paymentsFor(options.deferred, t, last, fittings[t]).forEach((paid, later) => {
        if (t + later >= alone.yearCount) afterThePlan -= terms.cash[t + later] * paid;
      });
    if (options.baseline) onBoardNpv += terms.cash[t] * options.baseline[t];
    last = deviceSet;
  }
  for (const deviceSet of fittings) for (let rest = deviceSet; rest; rest &= rest - 1) installCount++;
  const npv = worth > -Infinity ? worth : scheduleOf(alone, options, fittings).gain;
  return { fittings, npv, upperBound, afterThePlan, installCount, co2, onBoardNpv };
}

/** If every schedule's worth is a straight line, one that is the best at two values is the best between them. */
function between(low: Best | undefined, high: Best | undefined, share: number): Best | undefined {
  if (!low || !high || low.npv !== low.upperBound || high.npv !== high.upperBound) return undefined;
  const { fittings, installCount } = low;
  if (fittings !== high.fittings && fittings.some((deviceSet, t) => deviceSet !== high.fittings[t])) return undefined;
  const npv = low.npv + share * (high.npv - low.npv);
  const afterThePlan = low.afterThePlan + share * (high.afterThePlan - low.afterThePlan);
  const onBoardNpv = low.onBoardNpv + share * (high.onBoardNpv - low.onBoardNpv);
  const co2 = low.co2 + share * (high.co2 - low.co2);
  return { fittings, npv, upperBound: npv, afterThePlan, installCount, co2, onBoardNpv };
}

function inAll({ interestRate, yearCount, moneyTolerance }: Problem, bests: Bests): Figures {
  let [npv, upperBound, afterThePlan, installCount, co2, onBoardNpv] = [0, 0, 0, 0, 0, 0];
  for (const best of bests) {
    if (!best) return NO_PLAN;
    npv += best.npv;
    upperBound += best.upperBound;
    afterThePlan += best.afterThePlan;
    installCount += best.installCount;
    co2 += best.co2;
    onBoardNpv += best.onBoardNpv;
  }
  const { status, bound, gap } = proofOf(npv, upperBound, moneyTolerance);
  const finalBalance = compounded(npv - afterThePlan, interestRate, yearCount);
  return { status, npv, finalBalance, bound, gap, installCount, co2, ...(onBoardNpv !== 0 && { onBoardNpv }) };
}

/** The best plan's figures at each of the rising `values` of one input. `calendars` are the ships' at any prices. */
export function figuresAlong(
  base: PlanRequest,
  variation: Variation,
  values: readonly number[],
  calendars: readonly ShipOptions[],
  onPoint: () => void,
): Figures[] {
  const isLinear = isLinearIn(base, variation);
  // The rate is in the terms. It reaches a ship's own tables only as interest on lost hire that budgets omit.
  const isInTerms = variation.parameter === "interestRate" && !base.budgetOmitsOffHire;
  const unchanged = isInTerms ? base.ships.map((ship, v) => shipOptions(base, ship, calendars[v])) : undefined;
  const atBase = emptyProblem(base);
  const baseTerms = termsAt(atBase);
  const figures = new Array<Figures>(values.length);

  function planAt(index: number, known?: (v: number) => Best | undefined): Bests {
    onPoint();
    const request = varied(base, variation, values[index]);
    const alone = request.interestRate === base.interestRate ? atBase : emptyProblem(request, atBase.workspace);
    const terms = alone === atBase ? baseTerms : termsAt(alone);
    const bests = request.ships.map(
      (ship, v) => known?.(v) ?? bestOf(alone, terms, unchanged?.[v] ?? shipOptions(request, ship, calendars[v])),
    );
    figures[index] = inAll(alone, bests);
    return bests;
  }

  function halve(low: number, atLow: Bests, high: number, atHigh: Bests): void {
    if (high - low < 2) return;
    const middle = (low + high) >> 1;
    const share = (values[middle] - values[low]) / (values[high] - values[low]) || 0;
    const atMiddle = planAt(middle, isLinear ? (v) => between(atLow[v], atHigh[v], share) : undefined);
    halve(low, atLow, middle, atMiddle);
    halve(middle, atMiddle, high, atHigh);
  }

  const atFirst = planAt(0);
  if (values.length > 1) halve(0, atFirst, values.length - 1, planAt(values.length - 1));
  return figures;
}
