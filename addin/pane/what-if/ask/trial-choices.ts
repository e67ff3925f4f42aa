import type { PlanRequest } from "../../../../shared/contract/request";
import { technologiesIn } from "../../../../shared/studies/schema-parts";
import { devicesToTry } from "../../../../shared/studies/trial/schema";

/** What the planner has set for a trial. The tables may have changed since. */
export interface TrialChoices {
  readonly trialDevice?: string;
  readonly pilotShips: readonly string[];
}

/** A trial spares an investment that may not pay, so a fleet with no upfront cost and no range is not asked. */
export const mayTry = (request?: PlanRequest): boolean =>
  request?.ships.some(({ retrofits }) =>
    retrofits.some(
      ({ upfrontCost, savingLow, savingHigh }) => upfrontCost > 0 || (savingLow ?? savingHigh) !== undefined,
    ),
  ) ?? false;

export function deviceToTry({ trialDevice }: TrialChoices, request: PlanRequest): string | undefined {
  const all = technologiesIn(request);
  return all.find((name) => name === trialDevice) ?? devicesToTry(request).at(0) ?? all.at(0);
}

export const candidatesFor = ({ ships }: PlanRequest, technology: string): string[] =>
  ships.flatMap(({ name, retrofits }) => (retrofits.some((device) => device.technology === technology) ? name : []));

/** Nothing where any ship will do. */
export function pilotsOf({ pilotShips }: TrialChoices, request: PlanRequest, technology: string): string[] | undefined {
  const pilots = candidatesFor(request, technology).filter((name) => pilotShips.includes(name));
  return pilots.length > 0 ? pilots : undefined;
}
