import type * as z from "zod";
import { RATINGS, SHIP_TYPES } from "../rules/cii";
import { LNG_ENGINES } from "../rules/eu";
import { type Fuel, FUEL_NAMES } from "../rules/fuels";
import { LIMITS, YEAR_LIMIT_KINDS, type YearLimitKind } from "./limits";
import { DEFAULT_INTEREST_RATE, MAXIMA, type Range, RANGES } from "./ranges";
import { anyCaseOf, flag, listOf, month, name, numberIn, oneOf, record } from "./schema-parts";

/** One thing that a planner can tell us. The schemas, the reader, the sweeps and the flags all start from these. */
export interface Input<Schema extends z.ZodType = z.ZodType> {
  /** Its plain heading in a sheet, and its name in messages. */
  readonly label: string;
  readonly schema: Schema;
  /** For a number, or for each of its numbers. */
  readonly range?: Range;
  /** Its name in a request, where that is not its key here. */
  readonly field?: string;
  /** The value that is as good as none. */
  readonly neutral?: unknown;
  /** [M0] has it, or it cannot change [M0]'s answer by itself. The paper's formulation refuses every other. */
  readonly suitsPaper?: boolean;
}

type Ranged<Schema extends z.ZodType> = Input<Schema> & { readonly range: Range };

const required = (label: string, range: Range): Ranged<z.ZodNumber> => ({ label, range, schema: numberIn(range) });

const optional = (label: string, range: Range): Ranged<z.ZodOptional<z.ZodNumber>> => ({
  label,
  range,
  schema: numberIn(range).optional(),
});

const defaulting = (label: string, range: Range, neutral: number): Ranged<z.ZodDefault<z.ZodNumber>> => ({
  label,
  range,
  neutral,
  schema: numberIn(range).default(neutral),
});

const switched = (label: string): Input<z.ZodOptional<z.ZodBoolean>> => ({
  label,
  neutral: false,
  schema: flag().optional(),
});

type ByFuel = z.ZodObject<Record<Fuel, z.ZodOptional<z.ZodNumber>>, z.core.$strict>;

function byFuel(label: string, range: Range): Ranged<z.ZodOptional<ByFuel>> {
  const shape = Object.fromEntries(FUEL_NAMES.map((fuel) => [fuel, numberIn(range).optional()]));
  return { label, range, schema: record(shape as ByFuel["shape"]).optional() };
}

const limit = (kind: keyof typeof LIMITS): ReturnType<typeof optional> =>
  optional(LIMITS[kind].label, LIMITS[kind].range);

const yearLimits = Object.fromEntries(YEAR_LIMIT_KINDS.map((kind) => [kind, limit(kind)])) as Record<
  YearLimitKind,
  ReturnType<typeof limit>
>;

const paper = <Each extends Input>(input: Each): Each => ({ ...input, suitsPaper: true });

/** What a change can replace, from its year on. */
export const CHANGE_INPUTS = {
  year: required("From year", RANGES.year),
  fuelTonnes: optional("Fuel", RANGES.fuelTonnes),
  otherFuels: byFuel("Other fuels", RANGES.fuelTonnes),
  carbonShare: optional("EU share", RANGES.share),
  ownerShare: optional("Owner share", RANGES.share),
  distanceNm: optional("Distance", RANGES.distanceNm),
} as const satisfies Record<string, Input>;

type Shape<Inputs extends Record<string, Input>> = { -readonly [Key in keyof Inputs]: Inputs[Key]["schema"] };

export const shapeOf = <Inputs extends Record<string, Input>>(inputs: Inputs): Shape<Inputs> =>
  Object.fromEntries(Object.entries(inputs).map(([key, { schema }]) => [key, schema])) as Shape<Inputs>;

/** The fuel that a device's saving is a share of. */
export const LOADS = ["all", "propulsion", "auxiliary"] as const;

/** Every input, under the part of a request that holds it. */
export const INPUTS = {
  request: {
    interestRate: paper(defaulting("Interest rate", RANGES.interestRate, DEFAULT_INTEREST_RATE)),
    // [M0] has this floor, as its constraint (9).
    minBalance: { ...limit("minBalance"), neutral: 0 },
    tailYears: { ...optional("Years after the plan", RANGES.tailYears), neutral: 0 },
    currency: paper({ label: "Currency", schema: name().optional() }),
    orderDate: { label: "Order date", schema: month().optional() },
    budgetOmitsOffHire: paper(switched("Budget omits off hire")),
  },
  loan: {
    loanShare: { ...required("Loan share", RANGES.share), field: "share" },
    loanRate: { ...required("Loan rate", RANGES.loanRate), field: "rate" },
    loanYears: { ...required("Loan years", RANGES.loanYears), field: "years" },
  },
  years: {
    year: paper(required("Year", RANGES.year)),
    fuelPrice: paper(optional("Fuel price", RANGES.price)),
    fuelPrices: byFuel("Price by fuel", RANGES.price),
    carbonPrice: defaulting("Carbon price", RANGES.price, 0),
    globalCarbonPrice: { ...optional("Global carbon price", RANGES.price), neutral: 0 },
    fuelEuPrice: paper(optional("FuelEU price", RANGES.price)),
    ...yearLimits,
  },
  ships: {
    name: paper({ label: "Ship", schema: name() }),
    fuelTonnes: paper(required("Fuel", RANGES.fuelTonnes)),
    fuel: paper({ label: "Fuel type", schema: oneOf(FUEL_NAMES).default("HFO") }),
    carbonShare: paper(defaulting("EU share", RANGES.share, 1)),
    ownerShare: defaulting("Owner share", RANGES.share, 1),
    firstYear: optional("First year", RANGES.year),
    lastYear: optional("Last year", RANGES.year),
    nextDock: optional("Next dock", RANGES.year),
    dockInterval: paper(defaulting("Dock interval", RANGES.dockInterval, 5)),
    extraDockCost: paper(optional("Extra dock cost", RANGES.cost)),
    type: paper({ label: "Type", schema: anyCaseOf(SHIP_TYPES).optional() }),
    dwt: paper(optional("DWT", RANGES.tonnage)),
    gt: paper(optional("GT", RANGES.tonnage)),
    distanceNm: paper(optional("Distance", RANGES.distanceNm)),
    lngEngine: paper({ label: "LNG engine", schema: anyCaseOf(LNG_ENGINES).optional() }),
    otherFuels: CHANGE_INPUTS.otherFuels,
    propulsionShare: paper(optional("Propulsion share", RANGES.share)),
    dayRate: paper(optional("Day rate", RANGES.price)),
    dockMonth: optional("Dock month", RANGES.month),
    changes: {
      label: "Changes",
      schema: listOf(record(shapeOf(CHANGE_INPUTS)), "changes", 0, MAXIMA.years).optional(),
    },
  },
  retrofits: {
    technology: paper({ label: "Technology", schema: name() }),
    saving: paper(required("Saving", RANGES.share)),
    annualCost: paper(defaulting("Annual cost", RANGES.cost, 0)),
    upfrontCost: defaulting("Upfront cost", RANGES.cost, 0),
    group: paper({ label: "Group", schema: name().optional() }),
    installYear: optional("Install year", RANGES.year),
    savesOn: { label: "Saves on", neutral: "all", schema: oneOf(LOADS).optional() },
    life: optional("Life", RANGES.life),
    renewalCost: paper(optional("Renewal cost", RANGES.cost)),
    afloat: paper(switched("Fitted afloat")),
    offHireDays: { ...optional("Days off hire", RANGES.days), neutral: 0 },
    earliestYear: optional("Earliest year", RANGES.year),
    windReward: paper(optional("Wind reward", RANGES.windReward)),
    fittedYear: optional("Fitted year", RANGES.fittedYear),
    ordered: switched("Ordered"),
    paid: { ...optional("Paid", RANGES.cost), neutral: 0 },
    leadMonths: { ...optional("Lead time", RANGES.leadMonths), neutral: 0 },
    // Given only where `saving` is what was measured on this ship.
    promisedSaving: paper(optional("Promised saving", RANGES.share)),
    grant: paper(optional("Grant", RANGES.share)),
    chartererPays: paper(optional("Charterer pays", RANGES.share)),
    savingLow: paper(optional("Low saving", RANGES.share)),
    savingHigh: paper(optional("High saving", RANGES.share)),
  },
  rules: {
    euEts: switched("EU ETS"),
    fuelEu: switched("FuelEU"),
    eurRate: paper(optional("Euro rate", RANGES.eurRate)),
    fuelEuPrice: paper(optional("FuelEU price", RANGES.price)),
    minCii: { label: "Lowest CII rating", schema: anyCaseOf(RATINGS).optional() },
    ciiYearlyStep: paper(optional("CII yearly step", RANGES.ciiYearlyStep)),
    ciiPrice: paper(optional("CII price", RANGES.price)),
    sellSurplus: paper(switched("Sell FuelEU surplus")),
  },
  solver: {
    timeLimitSeconds: paper(optional("Time limit", RANGES.timeLimitSeconds)),
    gap: paper(optional("Gap", RANGES.share)),
    formulation: paper({ label: "Formulation", schema: oneOf(["default", "paper"]).optional() }),
  },
} as const satisfies Record<string, Record<string, Input>>;

export type InputPart = keyof typeof INPUTS;
export type InputKey<Part extends InputPart> = Part extends unknown ? keyof (typeof INPUTS)[Part] : never;

export const inputsOf = <Part extends InputPart>(part: Part): [InputKey<Part>, Input][] =>
  Object.entries(INPUTS[part]) as [InputKey<Part>, Input][];

/** The parts that hold one value for the whole plan: a sheet's settings, and the command's flags. */
export const SETTING_PARTS = ["request", "loan", "rules", "solver"] as const;
export type SettingKey = InputKey<(typeof SETTING_PARTS)[number]>;

/** Each setting, with its place in a request, such as "loan.share". */
export const SETTING_INPUTS = Object.fromEntries(
  SETTING_PARTS.flatMap((part) =>
    inputsOf(part).map(([key, input]) => {
      const field = input.field ?? key;
      return [key, { ...input, path: part === "request" ? field : `${part}.${field}` }];
    }),
  ),
) as Record<SettingKey, Input & { readonly path: string }>;

/** A request with these settings in place of its own. A key that is there but undefined takes that setting out. */
export function withSettings(request: object, settings: Partial<Record<SettingKey, unknown>>): object {
  const merged = (part: (typeof SETTING_PARTS)[number], own: object = {}): object | undefined => {
    const set = inputsOf(part).flatMap(([key, { field = key }]) =>
      key in settings ? [[field, settings[key]] as const] : [],
    );
    const kept = Object.entries({ ...own, ...Object.fromEntries(set) }).filter(([, value]) => value !== undefined);
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  };
  const { loan, rules, solver } = request as Partial<Record<InputPart, object>>;
  const parts = { loan: merged("loan", loan), rules: merged("rules", rules), solver: merged("solver", solver) };
  return merged("request", { ...request, ...parts }) ?? {};
}
