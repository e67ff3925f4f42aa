import * as z from "zod";
import type { Fault } from "../../contract/faults";
import { installFaults, installsSchema } from "../../contract/installs";
import { missingFor, parameter, PARAMETER_NAMES, valuesOf, varied } from "../../contract/parameters";
import { MAXIMA, RANGES } from "../../contract/ranges";
import { requestSchema } from "../../contract/request";
import { type ReadonlyOutput, figureOrNull, proofShape } from "../../contract/result";
import { flag, listOf, name, numberIn, oneOf, record } from "../../contract/schema-parts";
import { isCoupled, secondsOfPlan, secondsOfRecursion, secondsOfSolve, workOfPoint } from "../../contract/workload";
import { counted, figure } from "../../words";
import { secondsOfAudit, unknownDevice, warningsSchema } from "../schema-parts";
import { ownValueTest } from "./own-figures";

const variation = record({
  parameter: oneOf(PARAMETER_NAMES),
  values: listOf(numberIn(RANGES.balance), "values", 1, MAXIMA.sweepPoints),
  scale: flag().optional(),
  fromYear: numberIn(RANGES.year).optional(),
  technology: name().optional().describe("For a device's figure: vary it on this device alone"),
});

const body = record({
  request: requestSchema,
  vary: listOf(variation, "parameters", 1, 4),
  holdPlan: flag().optional().describe("Value the best plan at each point, in place of planning afresh"),
  installs: installsSchema.optional().describe("Hold this plan instead"),
});

/** The best plan at one point of a sweep. Where there is none, the figures are null. */
export const pointSchema = z.object({
  values: z.array(z.number()).describe("In the order of `vary`"),
  ...proofShape,
  npv: figureOrNull,
  finalBalance: figureOrNull,
  installCount: figureOrNull,
  co2: figureOrNull.describe("Tonnes that the fleet emits over all the years"),
  onBoardNpv: z.number().optional().describe("Absent where the devices on board are worth nothing, or there are none"),
  breachCount: z
    .number()
    .optional()
    .describe("Only for a plan that is held: how many rules it breaks here. It keeps its figures, and has no bound."),
});

const result = z.object({ points: z.array(pointSchema), warnings: warningsSchema });

export type SweepStudy = z.output<typeof body>;
export type SweepPoint = ReadonlyOutput<typeof pointSchema>;
export type SweepResult = ReadonlyOutput<typeof result>;

export type Figures = Omit<SweepPoint, "values">;

export const NO_PLAN: Figures = {
  status: "infeasible",
  npv: null,
  finalBalance: null,
  bound: null,
  gap: null,
  installCount: null,
  co2: null,
};

export const widestGap = (points: readonly SweepPoint[]): number =>
  points.reduce((most, { gap }) => Math.max(most, gap ?? 0), 0);

export const pointCount = ({ vary }: SweepStudy): number =>
  vary.reduce((count, { values }) => count * values.length, 1);

export const holdsPlan = ({ holdPlan, installs }: SweepStudy): boolean => holdPlan === true || installs !== undefined;

/** A plan that is held is found once, so its sweep is one batch, which may take so long. */
const MOST_HELD_SECONDS = 300;

const mostPoints = (study: SweepStudy): number =>
  Math.min(
    MAXIMA.sweepPoints,
    holdsPlan(study) ? Math.floor(MOST_HELD_SECONDS / secondsOfAudit(study.request)) : Infinity,
  );

/** Whether ships are tied together once every varied input is in use, which a value of 1 ensures. */
export const isCoupledSweep = ({ request, vary }: SweepStudy): boolean =>
  isCoupled(vary.reduce((so, { parameter: name }) => varied(so, { parameter: name }, 1), request));

export function secondsOfPoint(study: SweepStudy): number {
  return isCoupledSweep(study)
    ? secondsOfSolve(study.request, workOfPoint(study.request), true)
    : secondsOfRecursion(study.request);
}

/** The point at the planner's own figures gets a whole plan's work. */
function secondsOfSweep(study: SweepStudy): number {
  const { request, vary, installs } = study;
  if (holdsPlan(study)) return (installs ? 0 : secondsOfPlan(request)) + pointCount(study) * secondsOfAudit(request);
  const hasOwnPoint = vary.every((each) => each.values.some(ownValueTest(request, each)));
  return (
    pointCount(study) * secondsOfPoint(study) +
    (hasOwnPoint ? Math.max(0, secondsOfPlan(request) - secondsOfPoint(study)) : 0)
  );
}

function sweepFaults(study: SweepStudy): Fault[] {
  const { request, vary, installs = [] } = study;
  const tooMany = `The sweep has ${counted(pointCount(study), "point")}, and the most is ${figure(mostPoints(study))}. Give fewer values.`;
  if (pointCount(study) > mostPoints(study)) return [{ path: "vary", message: tooMany }];
  const faults = vary.flatMap((variation, v): Fault[] => {
    const { label, range, on } = parameter(variation.parameter);
    const [{ technology }, missing] = [variation, missingFor(request, variation.parameter)];
    const overlaps = (other: typeof variation): boolean =>
      other.parameter === variation.parameter && (!technology || !other.technology || other.technology === technology);
    const fault = (field: string, message: string): Fault[] => [{ path: `vary[${v}].${field}`, message }];
    if (vary.findIndex(overlaps) < v) return fault("parameter", `${label} is varied twice. Give it once.`);
    if (missing) return fault("parameter", `The ${label} changes nothing in this plan. Set "${missing}" first.`);
    if (technology !== undefined && on !== "retrofits")
      return fault(
        "technology",
        `${label} is not a device's figure, so it cannot be varied for one device. Name none.`,
      );
    const unknown = technology !== undefined && unknownDevice(request, technology);
    if (unknown) return fault("technology", unknown);
    if (technology !== undefined && variation.parameter === "saving" && valuesOf(request, variation).length === 0)
      return fault("technology", `The saving of ${technology} is measured on every ship, so it is not varied.`);
    if (
      variation.fromYear !== undefined &&
      (on !== "years" || !request.years.some(({ year }) => year === variation.fromYear))
    ) {
      return fault("fromYear", "fromYear must be a year of the plan, and applies only to a yearly price or limit.");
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
  return [...faults, ...installFaults(request, installs, "installs")];
}

export const SWEEP = {
  summary: "Plan afresh, or value one plan, at each point of a grid of parameters",
  body,
  result,
  faults: sweepFaults,
  seconds: secondsOfSweep,
};
