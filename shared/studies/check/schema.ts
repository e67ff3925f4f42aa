import * as z from "zod";
import type { Fault } from "../../contract/faults";
import { installFaults, installsSchema } from "../../contract/installs";
import { requestSchema } from "../../contract/request";
import {
  type ReadonlyOutput,
  figureOrNull,
  planResultSchema,
  residualValueSchema,
  yearResultSchema,
} from "../../contract/result";
import { record } from "../../contract/schema-parts";
import { secondsOfPlan } from "../../contract/workload";
import { warningsSchema } from "../schema-parts";

const body = record({ request: requestSchema, installs: installsSchema });

const result = z.object({
  npv: z.number(),
  finalBalance: z.number(),
  residualValue: z.number().default(0).describe(residualValueSchema.description!),
  years: z.array(yearResultSchema),
  breaches: z.array(z.string()).describe("Every rule that the plan breaks"),
  best: planResultSchema,
  shortfall: figureOrNull.describe("How much more the best plan gains. Negative only for a plan that breaks a rule."),
  warnings: warningsSchema,
});

export type CheckStudy = z.output<typeof body>;
export type CheckResult = ReadonlyOutput<typeof result>;

export const CHECK = {
  summary: "Value a given plan, and compare it with the best",
  body,
  result,
  faults: ({ request, installs }: CheckStudy): Fault[] => installFaults(request, installs, "installs"),
  seconds: ({ request }: CheckStudy): number => secondsOfPlan(request),
};
