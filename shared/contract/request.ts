import type * as z from "zod";
import { RATINGS, SHIP_TYPES } from "../rules/cii";
import { LNG_ENGINES } from "../rules/eu";
import { type Fuel, FUEL_NAMES } from "../rules/fuels";
import { DEFAULT_INTEREST_RATE, MAXIMA, RANGES } from "./ranges";
import { anyCaseOf, flag, listOf, name, numberIn, oneOf, record } from "./schema-parts";

const year = numberIn(RANGES.year);
const share = numberIn(RANGES.share);
const price = numberIn(RANGES.price);
const cost = numberIn(RANGES.cost);

const pricesByFuel = Object.fromEntries(FUEL_NAMES.map((fuel) => [fuel, price.optional()]));

export const yearPrices = {
  year,
  fuelPrice: price.optional(),
  fuelPrices: record(pricesByFuel as Record<Fuel, z.ZodOptional<z.ZodNumber>>).optional(),
  carbonPrice: price.optional(),
};

const yearSchema = record({
  ...yearPrices,
  carbonPrice: price.default(0),
  budget: cost.optional(),
  yardSlots: numberIn(RANGES.yardSlots).optional(),
  co2Cap: numberIn(RANGES.co2Tonnes).optional(),
});

const retrofitSchema = record({
  technology: name(),
  saving: share,
  annualCost: cost.default(0),
  upfrontCost: cost.default(0),
  group: name().optional(),
  installYear: year.optional(),
});

const shipSchema = record({
  name: name(),
  fuelTonnes: numberIn(RANGES.fuelTonnes),
  fuel: oneOf(FUEL_NAMES).default("HFO"),
  carbonShare: share.default(1),
  ownerShare: share.default(1),
  firstYear: year.optional(),
  lastYear: year.optional(),
  nextDock: year.optional(),
  dockInterval: numberIn(RANGES.dockInterval).default(5),
  extraDockCost: cost.optional(),
  type: anyCaseOf(SHIP_TYPES).optional(),
  dwt: numberIn(RANGES.tonnage).optional(),
  gt: numberIn(RANGES.tonnage).optional(),
  distanceNm: numberIn(RANGES.distanceNm).optional(),
  lngEngine: anyCaseOf(LNG_ENGINES).optional(),
  retrofits: listOf(retrofitSchema, "retrofits", 0, MAXIMA.retrofitsPerShip),
});

const rulesSchema = record({
  euEts: flag().optional(),
  fuelEu: flag().optional(),
  eurRate: numberIn(RANGES.eurRate).optional(),
  fuelEuPrice: price.optional(),
  minCii: anyCaseOf(RATINGS).optional(),
  ciiYearlyStep: numberIn(RANGES.ciiYearlyStep).optional(),
});

const solverSchema = record({
  timeLimitSeconds: numberIn(RANGES.timeLimitSeconds).optional(),
  gap: share.optional(),
  formulation: oneOf(["default", "paper"]).optional(),
});

export const requestSchema = record({
  interestRate: numberIn(RANGES.interestRate).default(DEFAULT_INTEREST_RATE),
  minBalance: numberIn(RANGES.balance).optional(),
  years: listOf(yearSchema, "years", 1, MAXIMA.years),
  ships: listOf(shipSchema, "ships", 1, MAXIMA.ships),
  rules: rulesSchema.optional(),
  solver: solverSchema.optional(),
});

/** A request as a caller may write it. */
export type RequestDraft = z.input<typeof requestSchema>;
/** A checked request, with its defaults filled in. */
export type PlanRequest = z.output<typeof requestSchema>;
export type Year = PlanRequest["years"][number];
export type Ship = PlanRequest["ships"][number];
export type Retrofit = Ship["retrofits"][number];
