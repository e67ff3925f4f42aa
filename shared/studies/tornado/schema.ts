import * as z from "zod";
import { PARAMETER_NAMES, valuesOf } from "../../contract/parameters";
import { requestSchema } from "../../contract/request";
import type { ReadonlyOutput } from "../../contract/result";
import { numberIn, record } from "../../contract/schema-parts";
import { secondsOfPlan } from "../../contract/workload";
import { pointSchema, secondsOfPoint } from "../sweep/schema";

const body = record({ request: requestSchema, swing: numberIn({ min: 0.001, max: 1, fraction: true }).default(0.2) });

const bar = z.object({ parameter: z.enum(PARAMETER_NAMES), low: pointSchema, high: pointSchema });
const result = z.object({
  base: pointSchema,
  bars: z
    .array(bar)
    .describe(
      "Largest effect first, and before all those with a side that has no plan. The one value of each point is the factor on the parameter.",
    ),
});

export type TornadoStudy = z.output<typeof body>;
export type TornadoResult = ReadonlyOutput<typeof result>;

export const TORNADO = {
  summary: "Rank the inputs by how far each moves the NPV",
  body,
  result,
  faults: (): never[] => [],
  seconds: ({ request }: TornadoStudy): number => {
    const used = PARAMETER_NAMES.filter((parameter) => valuesOf(request, { parameter }).some(Boolean));
    return secondsOfPlan(request) + 2 * used.length * secondsOfPoint({ request, vary: [] });
  },
};
