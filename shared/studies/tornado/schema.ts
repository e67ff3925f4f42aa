import * as z from "zod";
import { PARAMETER_NAMES } from "../../contract/parameters";
import { requestSchema } from "../../contract/request";
import type { ReadonlyOutput } from "../../contract/result";
import { numberIn, record } from "../../contract/schema-parts";
import { secondsOfPlan } from "../../contract/workload";
import { warningsSchema } from "../schema-parts";
import { pointSchema, secondsOfPoint } from "../sweep/schema";
import { swingsOf } from "./swings";

const body = record({ request: requestSchema, swing: numberIn({ min: 0.001, max: 1, fraction: true }).default(0.2) });

const bar = z.object({
  parameter: z.enum(PARAMETER_NAMES),
  technology: z.string().optional(),
  low: pointSchema,
  high: pointSchema,
});
const result = z.object({
  base: pointSchema,
  bars: z
    .array(bar)
    .describe(
      "Largest effect first, and before all those with a side that has no plan. The one value of each point is the factor on the parameter.",
    ),
  moreBars: z.array(bar).default([]).describe("Likewise, for each large device's saving and for the terms of deals"),
  warnings: warningsSchema,
});

export type TornadoStudy = z.output<typeof body>;
export type TornadoBar = ReadonlyOutput<typeof bar>;
export type TornadoResult = ReadonlyOutput<typeof result>;

/** Widest first, by the longer arm. Nothing is longer than having no plan. */
export function allBars({ base, bars, moreBars }: Omit<TornadoResult, "warnings">): TornadoBar[] {
  const arm = ({ npv }: TornadoBar["low"]): number =>
    base.npv === null ? 0 : npv === null ? Number.MAX_VALUE : Math.abs(npv - base.npv);
  const width = ({ low, high }: TornadoBar): number => Math.max(arm(low), arm(high));
  return [...bars, ...moreBars].sort((a, b) => width(b) - width(a));
}

export const TORNADO = {
  summary: "Rank the inputs by how far each moves the NPV",
  body,
  result,
  faults: (): never[] => [],
  seconds: ({ request, swing }: TornadoStudy): number =>
    secondsOfPlan(request) + 2 * swingsOf(request, swing).length * secondsOfPoint({ request, vary: [] }),
};
