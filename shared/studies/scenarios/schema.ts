import * as z from "zod";
import { array, boolean, number, object, string } from "zod";
import type { Fault } from "../../contract/faults";
import { MAXIMA } from "../../contract/ranges";
import { requestSchema, scenarioSchema } from "../../contract/request";
import { type ReadonlyOutput, figureOrNull, installSchema, proofShape } from "../../contract/result";
import { listOf, record } from "../../contract/schema-parts";
import { secondsOfPlan, workOfPlan } from "../../contract/workload";
import { quoted } from "../../words";

const body = record({ request: requestSchema, scenarios: listOf(scenarioSchema, "scenarios", 2, MAXIMA.scenarios) });

const plan = object({
  goal: z.enum(["scenario", "expected", "worstCase"]).describe("What it is best for. The bound and gap are on that."),
  scenario: string().optional(),
  ...proofShape,
  installs: array(installSchema),
  warnings: array(string()),
  npvs: array(number()).describe("By scenario. Empty where there is no plan."),
  withinLimits: array(boolean()).describe("By scenario: only a balance floor can hold in one and not in another."),
  expected: figureOrNull,
  worst: figureOrNull,
});

const result = object({
  scenarios: array(object({ name: string(), weight: number() })).describe("The weights add up to 1."),
  plans: array(plan).describe("Each scenario's best, then the best on average, then the best in the worst case"),
  agreed: array(installSchema).describe("The installs that every plan makes, in the same year"),
});

export type ScenariosStudy = z.output<typeof body>;
export type ScenarioPlan = ReadonlyOutput<typeof plan>;
export type ScenariosResult = ReadonlyOutput<typeof result>;

function scenarioFaults({ request, scenarios }: ScenariosStudy): Fault[] {
  const faults = scenarios.flatMap(({ name, years }, s): Fault[] => [
    ...(scenarios.findIndex((other) => other.name === name) < s
      ? [{ path: `scenarios[${s}].name`, message: `name ${quoted(name)} is used twice. Give each its own.` }]
      : []),
    ...years.flatMap(({ year }, t) => {
      const isOwn =
        request.years.some((row) => row.year === year) && years.findIndex((other) => other.year === year) === t;
      return isOwn
        ? []
        : [
            {
              path: `scenarios[${s}].years[${t}].year`,
              message: `${year} is not a year of the plan, or stands twice.`,
            },
          ];
    }),
  ]);
  return scenarios.some(({ weight }) => weight > 0)
    ? faults
    : [...faults, { path: "scenarios", message: "Every weight is 0. Give at least one scenario a weight." }];
}

export const SCENARIOS = {
  summary: "Compare plans across price scenarios",
  body,
  result,
  faults: scenarioFaults,
  seconds: ({ request, scenarios }: ScenariosStudy): number =>
    (scenarios.length + 1) * secondsOfPlan(request) + 2 * workOfPlan(request),
};
