import * as z from "zod";
import { array, number, object } from "zod";
import type { Fault } from "../../contract/faults";
import { INPUTS } from "../../contract/inputs";
import type { PlanRequest } from "../../contract/request";
import { figureOrNull, installSchema, planResultSchema, type ReadonlyOutput } from "../../contract/result";
import { triangleOf } from "../../contract/saving-range";
import { secondsOfRecursion, workOfPlan } from "../../contract/workload";
import { listed, percent, quoted } from "../../words";
import { secondsOfAudit, technologiesIn, unknownDevice, warningsSchema } from "../schema-parts";
import { trialBody, type TrialStudy } from "./body";
import { devicesOf } from "./outcomes";

export type { TrialStudy };

const courseShape = {
  npv: number().describe("The weighted mean over the outcomes"),
  bound: number(),
  gap: number(),
  bottom: object({
    npv: number(),
    deviceNpv: number().describe("What the device's own fittings add to that: below 0 where they lose"),
  }).describe("With the saving at the very bottom of its range, whatever limit then breaks"),
};

const commit = object({
  ...courseShape,
  installs: array(installSchema),
  outcomes: array(object({ npv: number() })),
});

const branch = object({
  npv: number(),
  installs: array(installSchema).describe("A whole plan"),
  saving: number().describe("On the ship that is measured"),
  savingFrom: figureOrNull.describe(
    "The measured saving from which this plan beats the next poorer outcome's. For the poorest, from which it beats fitting no more ships, or null.",
  ),
});

const trial = object({
  ...courseShape,
  year: number().describe("Of the first pilot"),
  knownFrom: number(),
  pilots: array(installSchema).describe("Those of `year`"),
  measuredOn: z
    .string()
    .nullable()
    .describe("The first of them whose saving is in doubt. With none, savings are the mean over the ships."),
  installs: array(installSchema).describe("Those before `knownFrom`"),
  outcomes: array(branch),
});

const result = object({
  advice: z.enum(["trial", "commit", "skip"]).nullable(),
  commit: commit.nullable().describe("The best single plan"),
  trial: trial.nullable().describe("The best that has a pilot, and may then branch"),
  outcomes: array(object({ weight: number(), saving: number().describe("The mean over the ships") })),
  warnings: warningsSchema,
  stopReason: planResultSchema.shape.solver.shape.stopReason,
});

export type CommitCourse = ReadonlyOutput<typeof commit>;
export type TrialCourse = ReadonlyOutput<typeof trial>;
export type TrialResult = ReadonlyOutput<typeof result>;

const hasRange = (request: PlanRequest, technology: string): boolean =>
  devicesOf({ request, technology })
    .map(triangleOf)
    .some((range) => range && range.low < range.high);

/** The devices that a trial can be asked of with no more said: they have a range, and no ship has them yet. */
export const devicesToTry = (request: PlanRequest): string[] =>
  technologiesIn(request).filter(
    (technology) =>
      hasRange(request, technology) &&
      devicesOf({ request, technology }).every(({ fittedYear }) => fittedYear === undefined),
  );

function outcomeFaults(study: TrialStudy): Fault[] {
  const { request, technology, outcomes } = study;
  const { savingLow, savingHigh } = INPUTS.retrofits;
  if (!outcomes) {
    const message = `${technology} has no range, so there is nothing to learn. Enter its "${savingLow.label}" and "${savingHigh.label}", or give the outcomes.`;
    return hasRange(request, technology) ? [] : [{ path: "technology", message }];
  }
  if (outcomes.every(({ weight }) => weight === 0))
    return [{ path: "outcomes", message: "Every weight is 0. Enter how likely each outcome is, such as 1 for each." }];
  const most = devicesOf(study).reduce((largest, { saving }) => Math.max(largest, saving), 0);
  return outcomes.flatMap(({ scale }, s) => {
    const message = `${technology} would save ${percent(most * scale)} of a ship's fuel. Enter a scale that keeps it under 100%: 1 is the saving as quoted.`;
    return most * scale >= 1 ? [{ path: `outcomes[${s}].scale`, message }] : [];
  });
}

function trialFaults(study: TrialStudy): Fault[] {
  const { request, technology, pilotShips = [] } = study;
  const unknown = unknownDevice(request, technology);
  if (unknown) return [{ path: "technology", message: unknown }];
  const faults: Fault[] = [];
  const fitted = request.ships.filter(({ retrofits }) =>
    retrofits.some((device) => device.technology === technology && device.fittedYear !== undefined),
  );
  if (fitted.length > 0)
    faults.push({
      path: "technology",
      message: `${technology} has been fitted on ${listed(fitted.map(({ name }) => name))}, so it has had its trial. Enter the measured saving instead, in the Order book and for the ships that are like it, and plan again.`,
    });
  else faults.push(...outcomeFaults(study));
  if (request.rules?.minCii && request.rules.ciiPrice === undefined)
    faults.push({
      path: "request.rules.minCii",
      message: `A lowest CII rating that must be met would be a different duty in each outcome. Enter a "${INPUTS.rules.ciiPrice.label}", or remove the rating.`,
    });
  const names = new Set(request.ships.map(({ name }) => name));
  pilotShips.forEach((ship, i) => {
    const message = `${quoted(ship)} is not in the fleet. Enter a ship's name, such as ${quoted(request.ships[0].name)}.`;
    if (!names.has(ship)) faults.push({ path: `pilotShips[${i}]`, message });
  });
  return faults;
}

export const workOfTrial = (request: PlanRequest): number => 4 * workOfPlan(request);

function secondsOfTrial({ request, outcomes }: TrialStudy): number {
  const count = outcomes?.length ?? 3;
  const search = request.solver?.timeLimitSeconds ?? workOfTrial(request);
  return Math.max(search, 3 * count * secondsOfRecursion(request)) + count * (count + 4) * secondsOfAudit(request);
}

export const TRIAL = {
  summary: "Weigh trying a device on a ship first against committing now",
  body: trialBody,
  result,
  faults: trialFaults,
  seconds: secondsOfTrial,
};
