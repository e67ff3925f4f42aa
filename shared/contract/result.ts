import * as z from "zod";
import { array, number, object, string } from "zod";
import { RATINGS } from "../rules/cii";
import { LIMIT_KINDS } from "./limits";

/** The type of an answer, which nobody may change. */
export type ReadonlyOutput<Schema extends z.ZodType> = Frozen<z.output<Schema>>;
type Frozen<Value> = Value extends object ? { readonly [Key in keyof Value]: Frozen<Value[Key]> } : Value;

export const figureOrNull = number().nullable();

export const installSchema = object({ ship: string(), technology: string(), year: number() });

/** In grams of CO2 a tonne-mile. `…Without` is with no retrofit at all. */
const ciiSchema = object({
  year: number(),
  attained: number(),
  required: number(),
  rating: z.enum(RATINGS),
  attainedWithout: number(),
  ratingWithout: z.enum(RATINGS),
  short: number().optional().describe("With a CII price: tonnes of CO2 above the most that keeps `minCii`"),
  shortWithout: number().optional(),
});

const shipSchema = object({
  name: string(),
  npv: number(),
  chartererNpv: number().default(0),
  cii: array(ciiSchema).optional().describe("For each year in service. Absent for a ship that cannot be rated."),
});

export const yearResultSchema = object({
  year: number(),
  spend: number().describe("The owner's own money for fittings, days off hire and extra dockings, at the year's start"),
  cash: number().describe("Savings less annual costs and repayments, received at the end of the year"),
  /** The parts of `cash`: what the owner saves on each bill, and the devices' annual costs. */
  fuelSaving: number(),
  carbonSaving: number(),
  fuelEuSaving: number(),
  annualCost: number(),
  balance: number(),
  fuelSaved: number().describe("Tonnes"),
  co2Saved: number().describe("Tonnes"),
  co2: number().describe("Tonnes that the whole fleet emits with the plan"),
  yardVisits: number(),
  // Results that an earlier release stored lack the fields with a default.
  ciiSaving: number().default(0).describe("The part of `cash` that is saved on meeting the CII by other means"),
  lostHire: number().default(0).describe("The part of `spend` that is days off hire"),
  borrowed: number().default(0).describe("What the loan pays for at the start of the year"),
  repayment: number().default(0).describe("Paid on loans at the end of the year, interest included"),
  debt: number().default(0).describe("Owed on loans at the end of the year"),
});

/** A limit that holds the plan back. */
const bindingSchema = object({
  year: number(),
  limit: z.enum(LIMIT_KINDS),
  worth: number().describe("The NPV that easing it by `step` would add, for each unit of money, slot or tonne"),
  step: number().optional(),
  enough: number()
    .optional()
    .describe("Less than `step`, where a plan was found that earns as much with only so much more"),
  exact: z
    .boolean()
    .default(false)
    .describe("Whether the plans with and without the step are both proven. If not, `worth` is an estimate."),
});

/** A new value for a limit. */
const easingSchema = object({
  limit: z.enum(LIMIT_KINDS),
  year: number().optional().describe("Absent for `minBalance`"),
  value: number(),
});

/** How good a plan is known to be. With `infeasible` and `unknown` there is none: figures are null and lists empty. */
export const proofShape = {
  status: z.enum(["optimal", "feasible", "infeasible", "unknown"]),
  bound: figureOrNull.describe("A proven ceiling on the NPV of any plan"),
  gap: figureOrNull,
};

/**
 * `proof`: the plan is optimal, or none exists. `gap`: it is as close as was asked. `work`: the allowance of work is
 * spent. After these three the same request always gives the same plan. After `time` and `cancelled` it may not.
 */
const stopReasonSchema = z.enum(["proof", "gap", "work", "time", "cancelled"]);

export const residualValueSchema = figureOrNull
  .default(0)
  .describe(
    "The cash of the years after the plan, less what is then still owed, discounted to the end of its last year",
  );

export const planResultSchema = object({
  ...proofShape,
  npv: figureOrNull,
  finalBalance: figureOrNull,
  residualValue: residualValueSchema,
  onBoardNpv: figureOrNull
    .default(0)
    .describe("What the devices on board before the plan are still worth to the owner"),
  chartererNpv: figureOrNull
    .default(0)
    .describe("The savings that charterers keep, less what they pay, as a present value"),
  irr: figureOrNull
    .default(null)
    .describe("The rate at which the plan's NPV is 0, or null where there is no single one"),
  currency: string().optional(),
  interestRate: number(),
  installs: array(installSchema),
  ships: array(shipSchema),
  years: array(yearResultSchema),
  binding: array(bindingSchema),
  easing: array(easingSchema)
    .optional()
    .describe("With `infeasible`: with all of these in place, the request has a plan"),
  keptByChoice: z.boolean().optional().describe("True where `solver.start` was kept, though a better plan was found"),
  warnings: array(string()),
  solver: object({ name: z.literal("HiGHS"), version: string(), seconds: number(), stopReason: stopReasonSchema }),
});

/** How far a running solve has come. The best plan so far and the ceiling are null until there is one. */
export const progressSchema = object({
  npv: figureOrNull,
  bound: figureOrNull,
  done: number().describe("The share of the work allowed that is done. A solve may end before it reaches 1."),
});

export type Install = ReadonlyOutput<typeof installSchema>;
export type CiiResult = ReadonlyOutput<typeof ciiSchema>;
export type ShipResult = ReadonlyOutput<typeof shipSchema>;
export type YearResult = ReadonlyOutput<typeof yearResultSchema>;
export type BindingLimit = ReadonlyOutput<typeof bindingSchema>;
export type Easing = ReadonlyOutput<typeof easingSchema>;
export type StopReason = ReadonlyOutput<typeof stopReasonSchema>;
export type PlanResult = ReadonlyOutput<typeof planResultSchema>;
export type Progress = ReadonlyOutput<typeof progressSchema>;

/** A result that holds a plan. */
export interface Plan extends PlanResult {
  readonly status: "optimal" | "feasible";
  readonly npv: number;
  readonly finalBalance: number;
  readonly residualValue: number;
  readonly onBoardNpv: number;
  readonly chartererNpv: number;
  readonly bound: number;
  readonly gap: number;
}

export function hasPlan(result: PlanResult): result is Plan {
  return result.status === "optimal" || result.status === "feasible";
}
