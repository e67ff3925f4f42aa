import { inconsistencies } from "../contract/consistency";
import { type Fault, InputError } from "../contract/faults";
import { parameter, valuesOf } from "../contract/parameters";
import { parseRequest } from "../contract/parse-request";
import { MAXIMA } from "../contract/ranges";
import type { PlanRequest, RequestDraft } from "../contract/request";
import type { PlanResult } from "../contract/result";
import { faultsOf } from "../contract/schema-parts";
import { counted, figure, quoted } from "../words";
import type { CheckResult, RiskResult, ScenariosResult, SweepResult, TornadoResult } from "./results";
import { type Study, STUDY_SCHEMAS, type StudyDraft, type StudyKind } from "./schemas";
import { pointCount, secondsOf } from "./workload";

/** Everything that can be solved. Each kind is the route `POST /api/{kind}`, and a kind of job. */
export interface TaskResults {
  readonly plan: PlanResult;
  readonly sweep: SweepResult;
  readonly tornado: TornadoResult;
  readonly scenarios: ScenariosResult;
  readonly risk: RiskResult;
  readonly check: CheckResult;
}

export type TaskKind = keyof TaskResults;
export const TASK_KINDS = ["plan", ...Object.keys(STUDY_SCHEMAS)] as [TaskKind, ...TaskKind[]];

export type TaskBodies = { readonly plan: PlanRequest } & { readonly [Kind in StudyKind]: Study<Kind> };
export type TaskDrafts = { readonly plan: RequestDraft } & { readonly [Kind in StudyKind]: StudyDraft<Kind> };

function sweepFaults(study: Study<"sweep">): Fault[] {
  const { request, vary } = study;
  const tooMany = `The sweep has ${counted(pointCount(study), "point")}, and the most is ${figure(MAXIMA.sweepPoints)}. Give fewer values.`;
  if (pointCount(study) > MAXIMA.sweepPoints) return [{ path: "vary", message: tooMany }];
  return vary.flatMap((variation, v): Fault[] => {
    const { label, range, on } = parameter(variation.parameter);
    const fault = (field: string, message: string): Fault[] => [{ path: `vary[${v}].${field}`, message }];
    if (vary.findIndex((other) => other.parameter === variation.parameter) < v)
      return fault("parameter", `${label} is varied twice. Give it once.`);
    if (
      variation.fromYear !== undefined &&
      (on !== "years" || !request.years.some(({ year }) => year === variation.fromYear))
    ) {
      return fault("fromYear", "fromYear must be a year of the plan, and applies only to a price or a limit.");
    }
    const own = variation.scale ? valuesOf(request, variation) : [1];
    const ends = [Math.min, Math.max].map((pick) => own.reduce((a, b) => pick(a, b), own[0]));
    if (!own.some(Boolean))
      return fault(
        "scale",
        `${label} is 0 or absent in this plan, so there is nothing to multiply. Give the values themselves.`,
      );
    const wanted = `${range.whole ? "a whole number" : range.fraction ? "a fraction (0.05 is 5%)" : "a number"} from ${figure(range.min)} to ${figure(range.max)}`;
    return variation.values.flatMap((value, i) => {
      const isWhole = !range.whole || variation.scale === true || Number.isInteger(value);
      const wrong = ends
        .map((end) => end * value)
        .find((result) => result < range.min || result > range.max || !isWhole);
      return wrong === undefined
        ? []
        : fault(`values[${i}]`, `${label} would be ${figure(wrong)}. It must be ${wanted}.`);
    });
  });
}

function scenarioFaults({ request, scenarios }: Study<"scenarios">): Fault[] {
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

function installFaults({ request, installs = [] }: Study<"risk" | "check">): Fault[] {
  const ships = new Map(request.ships.map((ship) => [ship.name, ship]));
  return installs.flatMap(({ ship, technology, year }, i) => {
    const fault = (field: string, message: string): Fault[] => [{ path: `installs[${i}].${field}`, message }];
    if (!ships.has(ship)) return fault("ship", `${quoted(ship)} is not in the fleet.`);
    if (!ships.get(ship)?.retrofits.some((each) => each.technology === technology))
      return fault("technology", `${quoted(technology)} is not among the options of ${ship}.`);
    return request.years.some((row) => row.year === year) ? [] : fault("year", `${year} is not a year of the plan.`);
  });
}

const CROSS_CHECKS: { readonly [Kind in StudyKind]: (study: Study<Kind>) => Fault[] } = {
  sweep: sweepFaults,
  tornado: () => [],
  scenarios: scenarioFaults,
  risk: installFaults,
  check: installFaults,
};

function parseStudy<Kind extends StudyKind>(kind: Kind, draft: unknown): Study<Kind> {
  const { data, error } = STUDY_SCHEMAS[kind].safeParse(draft);
  const inRequest = inconsistencies((draft as { request?: unknown } | null)?.request).map(({ path, message }) => ({
    path: `request.${path}`,
    message,
  }));
  const faults = [...(error ? faultsOf(error) : CROSS_CHECKS[kind](data as Study<Kind>)), ...inRequest];
  if (!data || faults.length > 0) throw new InputError(faults);
  // The printed model gives the same plans, and is far too slow to solve again and again.
  delete data.request.solver?.formulation;
  return data as Study<Kind>;
}

/** Checks a task's body and fills in its defaults. Throws an `InputError` that lists every fault. */
export function parseTask<Kind extends TaskKind>(kind: Kind, draft: unknown): TaskBodies[Kind] {
  const body = (kind === "plan" ? parseRequest(draft) : parseStudy(kind, draft)) as TaskBodies[Kind];
  const seconds = secondsOf(kind, body);
  if (seconds <= MAXIMA.jobSeconds) return body;
  const hours = (value: number): string => counted(Math.ceil(value / 3600), "hour");
  throw new InputError([
    {
      path: "",
      message: `This study could take ${hours(seconds)}, and the most is ${hours(MAXIMA.jobSeconds)}. Make it smaller, or lower the time limit.`,
    },
  ]);
}
