import * as z from "zod";
import { array, number, object, string } from "zod";
import type { Fault } from "../../contract/faults";
import { installFaults, installsSchema } from "../../contract/installs";
import { MAXIMA, RANGES } from "../../contract/ranges";
import { requestSchema } from "../../contract/request";
import { type ReadonlyOutput, installSchema } from "../../contract/result";
import { numberIn, record } from "../../contract/schema-parts";
import { secondsOfPlan } from "../../contract/workload";
import { warningsSchema } from "../schema-parts";

const share = numberIn(RANGES.share);

const body = record({
  request: requestSchema,
  installs: installsSchema.optional(),
  fuelVolatility: share.default(0.25),
  carbonVolatility: share.default(0.25),
  savingSpread: share.default(0.5),
  correlation: numberIn({ min: -1, max: 1 }).default(0.3),
  persistence: numberIn({ min: 0, max: 1 }).default(0.7),
  futures: numberIn({ min: 100, max: MAXIMA.futures, whole: true }).default(10_000),
  seed: numberIn({ min: 0, max: 2 ** 31 - 1, whole: true }).default(1),
});

const spread = object({ p10: number(), p50: number(), p90: number() });
const result = object({
  installs: array(installSchema).describe("The plan that was held fixed"),
  npv: number().describe("At the forecast"),
  breaches: array(string()).describe("Every rule that it breaks at the forecast. Only a planner's own plan can."),
  mean: number(),
  chanceOfLoss: number(),
  ...spread.shape,
  years: array(object({ year: number(), planned: number(), ...spread.shape })).describe("The balance"),
  withoutRange: array(string()).default([]).describe("The devices that were drawn by `savingSpread`, having no range"),
  warnings: warningsSchema,
});

export type RiskStudy = z.output<typeof body>;
export type Spread = ReadonlyOutput<typeof spread>;
export type RiskResult = ReadonlyOutput<typeof result>;

export const RISK = {
  summary: "Simulate a fixed plan under uncertain prices and savings",
  body,
  result,
  faults: ({ request, installs = [] }: RiskStudy): Fault[] => installFaults(request, installs, "installs"),
  seconds: ({ request, installs, futures }: RiskStudy): number =>
    (installs ? 0 : secondsOfPlan(request)) + 1e-8 * futures * request.years.length * (20 + request.ships.length),
};
