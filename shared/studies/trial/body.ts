import type * as z from "zod";
import { MAXIMA } from "../../contract/ranges";
import { requestSchema } from "../../contract/request";
import { listOf, name, numberIn, record } from "../../contract/schema-parts";

export const LEARN_YEARS = { min: 1, max: MAXIMA.years, whole: true } as const;

const outcome = record({
  scale: numberIn({ min: 0, max: 1000 }).describe("On every ship the device saves its `saving` times this"),
  weight: numberIn({ min: 0, max: 1e6 }).default(1),
});

export const trialBody = record({
  request: requestSchema,
  technology: name(),
  outcomes: listOf(outcome, "outcomes", 2, 5)
    .optional()
    .describe("By default three, equally likely: the means of the thirds of each ship's range"),
  learnYears: numberIn(LEARN_YEARS)
    .default(2)
    .describe("From the first fitting until others can be fitted on what it showed, lead time included"),
  pilotShips: listOf(name(), "ships", 1, MAXIMA.ships)
    .optional()
    .describe("Those whose result would tell for the rest. By default, all."),
});

export type TrialStudy = z.output<typeof trialBody>;
