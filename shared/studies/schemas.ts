import type * as z from "zod";
import { PARAMETER_NAMES } from "../contract/parameters";
import { MAXIMA, RANGES } from "../contract/ranges";
import { requestSchema as request, yearPrices } from "../contract/request";
import { flag, listOf, name, numberIn, oneOf, record } from "../contract/schema-parts";

// The bodies of the what-if routes. Each holds a plan's request.

const year = numberIn(RANGES.year);
const share = numberIn(RANGES.share);
const installs = listOf(
  record({ ship: name(), technology: name(), year }),
  "installs",
  0,
  MAXIMA.ships * MAXIMA.retrofitsPerShip,
);

const variation = record({
  parameter: oneOf(PARAMETER_NAMES),
  values: listOf(numberIn(RANGES.balance), "values", 1, MAXIMA.sweepPoints),
  scale: flag().optional(),
  fromYear: year.optional(),
});

const scenario = record({
  name: name(),
  weight: numberIn({ min: 0, max: 1e6 }).default(1),
  years: listOf(record(yearPrices), "years", 0, MAXIMA.years),
});

export const STUDY_SCHEMAS = {
  sweep: record({ request, vary: listOf(variation, "parameters", 1, 4) }),
  tornado: record({ request, swing: numberIn({ min: 0.001, max: 1, fraction: true }).default(0.2) }),
  scenarios: record({ request, scenarios: listOf(scenario, "scenarios", 2, MAXIMA.scenarios) }),
  risk: record({
    request,
    installs: installs.optional(),
    fuelVolatility: share.default(0.25),
    carbonVolatility: share.default(0.25),
    savingSpread: share.default(0.5),
    correlation: numberIn({ min: -1, max: 1 }).default(0.3),
    persistence: numberIn({ min: 0, max: 1 }).default(0.7),
    futures: numberIn({ min: 100, max: MAXIMA.futures, whole: true }).default(10_000),
    seed: numberIn({ min: 0, max: 2 ** 31 - 1, whole: true }).default(1),
  }),
  check: record({ request, installs }),
};

export type StudyKind = keyof typeof STUDY_SCHEMAS;
/** A checked study, with its defaults filled in. */
export type Study<Kind extends StudyKind> = z.output<(typeof STUDY_SCHEMAS)[Kind]>;
export type StudyDraft<Kind extends StudyKind> = z.input<(typeof STUDY_SCHEMAS)[Kind]>;
export type Scenario = Study<"scenarios">["scenarios"][number];
