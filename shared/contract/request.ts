import type * as z from "zod";
import { INPUTS, shapeOf } from "./inputs";
import { installsSchema } from "./installs";
import { MAXIMA, RANGES } from "./ranges";
import { flag, listOf, name, numberIn, record } from "./schema-parts";

const shipSchema = record({
  ...shapeOf(INPUTS.ships),
  retrofits: listOf(record(shapeOf(INPUTS.retrofits)), "retrofits", 0, MAXIMA.retrofitsPerShip),
});

const { loanShare, loanRate, loanYears } = shapeOf(INPUTS.loan);

export const requestSchema = record({
  ...shapeOf(INPUTS.request),
  loan: record({ share: loanShare, rate: loanRate, years: loanYears }).optional(),
  years: listOf(record(shapeOf(INPUTS.years)), "years", 1, MAXIMA.years),
  ships: listOf(shipSchema, "ships", 1, MAXIMA.ships),
  rules: record(shapeOf(INPUTS.rules)).optional(),
  solver: record({
    ...shapeOf(INPUTS.solver),
    start: installsSchema.optional(),
    keepStart: flag().optional(),
  }).optional(),
});

const { year, fuelPrice, fuelPrices } = shapeOf(INPUTS.years);
const scenarioYear = record({ year, fuelPrice, fuelPrices, carbonPrice: numberIn(RANGES.price).optional() });

/** Other prices for some of a request's years. */
export const scenarioSchema = record({
  name: name(),
  weight: numberIn({ min: 0, max: 1e6 }).default(1),
  years: listOf(scenarioYear, "years", 0, MAXIMA.years),
});

/** A request as a caller may write it. */
export type RequestDraft = z.input<typeof requestSchema>;
/** A checked request, with its defaults filled in. */
export type PlanRequest = z.output<typeof requestSchema>;
export type Year = PlanRequest["years"][number];
export type Ship = PlanRequest["ships"][number];
export type Retrofit = Ship["retrofits"][number];
export type Loan = NonNullable<PlanRequest["loan"]>;
export type Change = NonNullable<Ship["changes"]>[number];
export type Scenario = z.output<typeof scenarioSchema>;
