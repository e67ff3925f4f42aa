import { stepOf } from "../../contract/money";
import { type ParameterName, valuesOf } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import { type Fittings, onBoardByYear } from "../../solve/ship/fittings";
import { fleetProblem } from "../../solve/fleet/problem";
import { eagerFittings } from "../../solve/ship/rating-duty";
import { bestSchedule } from "../../solve/subproblem/best-schedule";
import { termsAt } from "../../solve/fleet/schedule";
import type { SweepStudy } from "./schema";

type Variation = SweepStudy["vary"][number];

/** `count` evenly spaced values, free of the noise that adding a step leaves. */
export const steps = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(12)));

/** After two dockings a ship has had time to take every device, even under a budget. */
const YEARS_TO_REFIT = 10;

const roundly = (value: number): number => Number(value.toPrecision(2));

/** Caps bite between what every device would leave and a little over what the devices that pay would. */
function suggestedCaps(request: PlanRequest): Variation {
  const t = Math.min(YEARS_TO_REFIT, request.years.length) - 1;
  const problem = { ...fleetProblem(request), limits: [] };
  const terms = termsAt(problem);
  let [unfitted, paying, least] = [0, 0, 0];
  for (const { options, ships } of problem.groups.filter(({ options: { start, end } }) => start <= t && t < end)) {
    const co2With = (fittings: Fittings): number =>
      ships.length * options.co2[t] * (1 - options.saved[onBoardByYear(options, fittings)[t]]);
    unfitted += co2With([]);
    paying += co2With(bestSchedule({ ship: options, terms, workspace: problem.workspace })?.fittings ?? []);
    least += co2With(eagerFittings(options, options.saved));
  }
  const highest = paying + (unfitted - paying) / 5;
  return {
    parameter: "co2Cap",
    fromYear: request.years[t].year,
    values: [...new Set(steps(least, (highest - least) / 10, 11).map(Math.ceil))],
  };
}

/** Multiples of the request's own figures. Where it has none, values that rise from 0 by `step`. */
function aroundOwn(request: PlanRequest, parameter: ParameterName, step: number, count = 11): Variation {
  return valuesOf(request, { parameter }).some(Boolean)
    ? { parameter, scale: true, values: steps(0.5, 0.1, count) }
    : { parameter, values: steps(0, step, 11) };
}

/** Values worth trying for a planner who names only the parameter. */
export function suggestedSweep(request: PlanRequest, parameter: ParameterName): Variation {
  const own = (name: ParameterName): number[] => valuesOf(request, { parameter: name });
  const tenthOfADevice = roundly(stepOf(request, "budget") / 10);
  switch (parameter) {
    case "co2Cap":
      return suggestedCaps(request);
    case "interestRate":
      return { parameter, values: steps(0, 0.015, 11) };
    case "yardSlots":
      return { parameter, values: steps(0, Math.ceil(Math.max(...own(parameter), request.ships.length / 5) / 5), 11) };
    case "saving":
      return aroundOwn(request, parameter, 0.01, own(parameter).every((saving) => saving <= 0.66) ? 11 : 6);
    case "fuelEuPrice":
      return aroundOwn(request, parameter, 60);
    case "ciiPrice":
      return aroundOwn(request, parameter, roundly((own("fuelPrice")[0] ?? 0) / 12) || 50);
    case "carbonPrice":
    case "globalCarbonPrice":
      return aroundOwn(request, parameter, roundly((own("fuelPrice")[0] ?? 0) / 20) || 10);
    case "budget":
      return aroundOwn(
        request,
        parameter,
        roundly(own("upfrontCost").reduce((sum, cost) => sum + cost, 0) / 40) || tenthOfADevice,
      );
    case "ownerShare":
    case "grant":
    case "loanRate":
      return { parameter, values: steps(0, { ownerShare: 0.1, grant: 0.05, loanRate: 0.01 }[parameter], 11) };
    case "fuelTonnes":
      return aroundOwn(request, parameter, 2000);
    case "fuelPrice":
    case "annualCost":
    case "upfrontCost":
      return aroundOwn(request, parameter, tenthOfADevice);
  }
}
