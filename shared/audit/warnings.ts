import { shipIn } from "../contract/changes";
import { INPUTS } from "../contract/inputs";
import type { PlanRequest, Ship } from "../contract/request";
import { sumsOf } from "../contract/sums";
import { LAST_SET_REDUCTION, LAST_SET_YEAR, whyUnrated } from "../rules/cii";
import { counted, listed, percent, roundedPercent } from "../words";
import { inService } from "./calendar";
import { costOfFitting } from "./costs";
import { ratingsInReach } from "./ratings";

const MOST_NAMED = 25;

/** What a planner must know about a request, whatever its plan. */
export const requestWarnings = (request: PlanRequest): string[] => [
  ...idleInputs(request),
  ...ratingWarnings(request),
  ...surchargeLeftOut(request),
  ...depositsLeftOver(request),
];

/** Inputs that do nothing without another. */
function idleInputs({ ships, years, rules = {} }: PlanRequest): string[] {
  const hasPoolPrice = years.some(({ fuelEuPrice }) => fuelEuPrice !== undefined);
  const unhired = ships.filter(
    ({ dayRate, retrofits }) => dayRate === undefined && retrofits.some((each) => each.offHireDays),
  );
  const unworn = ships.flatMap(({ retrofits }) => retrofits.filter(({ renewalCost, life }) => renewalCost && !life));
  return [
    rules.euEts &&
      years.every(({ carbonPrice }) => carbonPrice === 0) &&
      "The EU ETS is on, but there is no carbon price, so it has no effect.",
    !rules.fuelEu && hasPoolPrice && "There are FuelEU prices by year, but FuelEU is off, so they have no effect.",
    rules.fuelEu &&
      rules.sellSurplus &&
      rules.fuelEuPrice === undefined &&
      !hasPoolPrice &&
      "A FuelEU surplus is to be sold, but there is no FuelEU price, so it earns nothing.",
    rules.ciiPrice !== undefined &&
      !rules.minCii &&
      "There is a CII price, but no lowest CII rating, so it has no effect.",
    unhired.length > 0 &&
      `Days off hire cost nothing for ${listed(unhired.map(({ name }) => name))}, having no day rate.`,
    unworn.length > 0 &&
      `A renewal cost has no effect without a life, so these last for ever: ${listed([...new Set(unworn.map(({ technology }) => technology))])}.`,
  ].filter((warning) => typeof warning === "string");
}

/** A wider gap than this is worth a warning. */
const WIDE_GAP = 0.01;
/** With so many devices that wear out on one ship, their ages are too many to tell apart. */
const MANY_LIVES = 7;

/** For any result that has a gap. It says what would narrow a wide one. */
export function gapWarning({ ships, solver }: PlanRequest, gap: number | null): string[] {
  if (gap === null || gap <= WIDE_GAP) return [];
  const hasManyLives = ships.some(({ retrofits }) => retrofits.filter(({ life }) => life).length >= MANY_LIVES);
  const mend =
    gap <= (solver?.gap ?? 0)
      ? `A smaller "${INPUTS.solver.gap.label}" in the settings would narrow that.`
      : `A longer time limit would narrow that${hasManyLives ? ", and so would fewer devices with a life on one ship" : ""}.`;
  return [`The search ended with a gap of ${roundedPercent(gap)}: a plan that gains so much more may exist. ${mend}`];
}

function surchargeLeftOut({ years, rules }: PlanRequest): string[] {
  if (!rules?.fuelEu || years.every(({ fuelEuPrice = rules.fuelEuPrice }) => fuelEuPrice !== undefined)) return [];
  return [
    `FuelEU is counted at its penalty, without the surcharge on repeated deficits, which adds a tenth for each year in a row. Most ships pool instead, so the usual case is to give a pool price, as "${INPUTS.rules.fuelEuPrice.label}".`,
  ];
}

function depositsLeftOver(request: PlanRequest): string[] {
  return request.ships.flatMap((ship) =>
    ship.retrofits.flatMap((retrofit) => {
      const { technology, paid, installYear: year } = retrofit;
      if (!paid || year === undefined) return [];
      const [left, sums] = [paid - costOfFitting(request, ship, [], { retrofit, year }).paid, sumsOf(request)];
      return left < sums.least
        ? []
        : [
            `${ship.name}: ${sums.inWords(left)} more is paid for ${technology} than the owner's part of its price. That is not counted.`,
          ];
    }),
  );
}

function ratingWarnings(request: PlanRequest): string[] {
  const { ships, years, rules: { minCii, ciiPrice, ciiYearlyStep } = {} } = request;
  if (!minCii) return [];
  const warnings: string[] = [];
  const short = (ciiPrice === undefined ? ships : []).flatMap((ship) => {
    const missed = ratingsInReach(request, ship)
      .filter(({ rating }) => rating > minCii)
      .map(({ year }) => year);
    const toTheEnd = missed.length === years.filter(({ year }) => year >= missed[0] && inService(ship, year)).length;
    return missed.length === 0
      ? []
      : [`${ship.name} ${toTheEnd && missed.length > 1 ? `from ${missed[0]}` : `in ${listed(missed, 4)}`}`];
  });
  if (short.length > 0) {
    const more = short.length > MOST_NAMED ? `; and ${counted(short.length - MOST_NAMED, "more ship")}` : "";
    warnings.push(
      `No choice of devices reaches a CII rating of ${minCii} for: ${short.slice(0, MOST_NAMED).join("; ")}${more}. The plan gives the best rating within reach.`,
    );
  }
  const lackOf = (ship: Ship): string | undefined =>
    years.every(({ year }) => whyUnrated(shipIn(ship, year))) ? whyUnrated(shipIn(ship, years[0].year)) : undefined;
  for (const lack of new Set(ships.flatMap((ship) => lackOf(ship) ?? []))) {
    const names = ships.filter((ship) => lackOf(ship) === lack).map(({ name }) => name);
    warnings.push(`${listed(names, MOST_NAMED)} cannot be given a CII rating, having ${lack}.`);
  }
  if (ciiYearlyStep === undefined && years[years.length - 1].year > LAST_SET_YEAR) {
    warnings.push(
      `The IMO has set no CII reduction after ${LAST_SET_YEAR}, so the required CII stays ${percent(LAST_SET_REDUCTION)} below the 2019 reference line. A yearly step can be given in the settings.`,
    );
  }
  return warnings;
}
