import { type Fitting, inService, isOnBoard } from "../../audit/calendar";
import { shipIn } from "../../contract/changes";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Install, Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { discounted } from "../../discounting";
import { percent } from "../../words";
import { overShips, partsOf } from "./appraisal";
import { choiceBeside } from "./break-even";
import type { ShipValuer } from "./ship-valuer";
import { chartererSavesIn, ownerSavesIn, savedIn, worthOf, type YearApart } from "./years-apart";

const DAYS_A_YEAR = 365;

type Range = readonly [least: number, most: number];

/** Some fittings of one ship, seen from both sides. Money is a present value, but for the price. */
export interface Deal {
  readonly fittings: readonly Fitting[];
  readonly price: number;
  /** While the ship is on charter. */
  readonly fuelSaved: number;
  readonly co2Saved: number;
  readonly owner: Side;
  readonly charterer: Side;
  /** The share of the price that the charterer pays now. */
  readonly part: number;
  /** The most that the charterer could pay of the price and not lose. Absent where there is no price. */
  readonly largestPart?: number;
  /** The charterer's part of the price at which both gain. Absent where there is none. */
  readonly bothGain?: Range;
  /** The same as extra hire a day, in place of any part of the price. */
  readonly extraHire?: Range;
}

export interface Side {
  readonly saves: number;
  readonly pays: number;
}

export const gainOf = ({ saves, pays }: Side): number => saves - pays;

export interface Charter {
  readonly ship: Ship;
  /** All that the plan fits while the ship is on charter. Absent if that is nothing. */
  readonly planned?: Deal;
  /** Each of those beside the others. */
  readonly each: readonly Deal[];
  /** Each device that the plan does not fit on charter, at its first chance to be. */
  readonly possible: readonly Deal[];
}

const isOnCharter = (ship: Ship, year: number): boolean => inService(ship, year) && shipIn(ship, year).ownerShare < 1;

const rangeOf = (least: number, most: number): Range | undefined =>
  Math.max(0, least) <= most ? [Math.max(0, least), most] : undefined;

/** The days of a year on which the charterer has a device that it would otherwise lack. */
const daysBetter = ({ kitBefore, kitAfter }: YearApart): number =>
  kitAfter.stretches.reduce((days, { shareOfYear, devices }, at) => {
    const isBetter = devices.some((device) => !kitBefore.stretches[at].devices.includes(device));
    return days + (isBetter ? DAYS_A_YEAR * shareOfYear : 0);
  }, 0);

function dealOf(
  valuer: ShipValuer,
  before: readonly Fitting[],
  others: readonly Fitting[],
  fittings: readonly Fitting[],
): Deal {
  const {
    years: [{ year: firstYear }],
    interestRate,
  } = valuer.request;
  const after = [...others, ...fittings];
  const years = valuer.yearsApart(before, after);
  const onCharter = years.filter(({ bills }) => bills.ship.ownerShare < 1);
  const tonnes = (of: "tonnes" | "co2"): number =>
    onCharter.reduce((sum, year) => sum + savedIn(year, "share") * year.bills[of], 0);
  const costs = fittings.map((fitting) => ({ year: fitting.year, ...partsOf(valuer, after, fitting) }));
  const total = (of: (cost: (typeof costs)[number]) => number): number =>
    costs.reduce((sum, cost) => sum + of(cost), 0);
  const toCharterer = (part: "price" | "grant" | "chartererPart"): number =>
    total((cost) => discounted(cost[part], interestRate, cost.year - firstYear));
  const toOwner = (of: (cost: (typeof costs)[number]) => number): number =>
    total((cost) => of(cost) * valuer.costOfOne(cost.year));

  const owner = { saves: worthOf(years, ownerSavesIn), pays: valuer.costOf(after) - valuer.costOf(before) };
  const charterer = { saves: worthOf(onCharter, chartererSavesIn), pays: toCharterer("chartererPart") };
  const price = total((cost) => cost.price);
  const deal = { fittings, price, fuelSaved: tonnes("tonnes"), co2Saved: tonnes("co2"), owner, charterer };

  // What the owner would lose if the charterer paid nothing. No part can spare it more than it has still to pay.
  const alone = ({ price, grant, year }: (typeof costs)[number], at: number): number =>
    Math.max(0, price - grant - (year === fittings[at].retrofit.installYear ? (fittings[at].retrofit.paid ?? 0) : 0));
  const toPay = toOwner((cost) => alone(cost, costs.indexOf(cost)));
  const shortfall = toPay - toOwner(({ ownCost }) => ownCost) - gainOf(owner);
  const days = worthOf(onCharter, daysBetter);
  const extraHire = days > 0 ? rangeOf(shortfall / days, charterer.saves / days) : undefined;
  if (price === 0) return { ...deal, part: 0, extraHire };
  const largestPart =
    Math.max(0, Math.min(charterer.saves, toCharterer("price") - toCharterer("grant"))) / toCharterer("price");
  const bothGain = shortfall <= toPay ? rangeOf(shortfall / toOwner((cost) => cost.price), largestPart) : undefined;
  return { ...deal, part: total((cost) => cost.chartererPart) / price, largestPart, bothGain, extraHire };
}

/** One that the plan fits after the charter is brought forward. */
function possibleDeal(valuer: ShipValuer, fittings: readonly Fitting[], retrofit: Retrofit): Deal[] {
  for (const { year } of valuer.request.years) {
    const fitting = { retrofit, year };
    const isOpen = isOnCharter(valuer.ship, year) && !isOnBoard(fittings, retrofit, year);
    const choice = isOpen && choiceBeside(valuer, fittings, fitting);
    if (choice) return [dealOf(valuer, fittings, choice.others, [fitting])];
  }
  return [];
}

/** Each ship that is on charter in one of the plan's years, and could be fitted then. */
export function chartersOf(request: PlanRequest, installs: readonly Install[]): Charter[] {
  return overShips(request, installs, (valuer, fittings) => {
    const { ship } = valuer;
    const last = request.years.findLast(({ year }) => isOnCharter(ship, year))?.year;
    if (last === undefined) return [];
    const shared = fittings.filter(({ year }) => year <= last).sort((a, b) => a.year - b.year);
    const each = shared.map((fitting) => {
      const others = shared.filter(({ retrofit, year }) => retrofit !== fitting.retrofit || year < fitting.year);
      return dealOf(valuer, others, others, [fitting]);
    });
    const possible = ship.retrofits
      .filter((device) => device.installYear === undefined && !shared.some(({ retrofit }) => retrofit === device))
      .flatMap((device) => possibleDeal(valuer, fittings, device));
    const planned = shared.length > 0 ? dealOf(valuer, [], [], shared) : undefined;
    return planned || possible.length > 0 ? [{ ship, planned, each, possible }] : [];
  });
}

/** Rounded towards the inside of a range, so that the claim stays true. */
const share = (fraction: number, round: (value: number) => number): string =>
  percent(round(Number((fraction * 1000).toFixed(6))) / 1000);

/** Who would lose by what the plan fits, if anyone. */
export function lossInWords(
  request: PlanRequest,
  { owner, charterer, largestPart = 0, bothGain }: Deal,
): string | undefined {
  const { inWords, least } = sumsOf(request);
  const losses = [
    gainOf(charterer) < -least &&
      `The charterer would lose ${inWords(-gainOf(charterer))}, and no charterer would sign that. The most that it could pay is ${share(largestPart, Math.floor)} of the price.`,
    gainOf(owner) < -least &&
      `The owner would lose ${inWords(-gainOf(owner))}. ${bothGain ? `It gains if the charterer pays ${share(bothGain[0], Math.ceil)} of the price.` : "No part of the price lets both gain."}`,
  ];
  return losses.filter(Boolean).join(" ") || undefined;
}

/** The plan counts on a charterer's part as if it were agreed, so one that would be refused stands beside the result. */
export function refusalsInWords(request: PlanRequest, plan: Pick<Plan, "ships" | "installs">): string[] {
  const losing = request.ships.filter((_, v) => plan.ships[v].chartererNpv < -sumsOf(request).least);
  return chartersOf({ ...request, ships: losing }, plan.installs).map(
    ({ ship, planned }) => `${ship.name}: ${lossInWords(request, planned!)}`,
  );
}
