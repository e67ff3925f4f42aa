import type { Fitting } from "../../audit/calendar";
import type { Savings } from "../../audit/savings";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { triangleOf } from "../../contract/saving-range";
import { presentValue, type YearMoney } from "../../discounting";
import { groupedBy } from "../../grouped";
import { percent } from "../../words";
import { overShips } from "./appraisal";
import { withMoney } from "./returns";
import type { ShipValuer } from "./ship-valuer";
import { ownerSavesIn, savedIn, savingsWorth, type Swaps, worthOf, type YearApart } from "./years-apart";

// What the same plan would gain if an assumption were wrong. Nothing is solved again.

/** By how much a figure with no range of its own is taken to be out, as in the tornado. */
export const SWING = 0.2;
const BY = percent(SWING);

export const CHEAPER_FUEL = `Fuel costs ${BY} less`;
export const DEARER_DEVICES = `The devices' prices are ${BY} higher`;

/** Some of a ship's fittings, to be judged beside those `before` them. */
export type Scope = (ship: Ship, fittings: readonly Fitting[]) => Record<"before" | "added", readonly Fitting[]>;

export interface Setback {
  /** The same for any part of a plan. */
  readonly id: string;
  /** Such as "Fuel costs 20% less". */
  readonly assumption: string;
  /** What it does to the NPV. */
  readonly change: number;
}

export interface Downside {
  /** The worst first. */
  readonly setbacks: readonly Setback[];
  /** What the NPV changes by if every device saves its least. */
  readonly atLowSavings: number;
}

const lowSaving = (device: Retrofit): number => triangleOf(device)?.low ?? device.saving * (1 - SWING);

const swapsOf = (fittings: readonly Fitting[], change: (device: Retrofit) => Partial<Retrofit>): Swaps =>
  new Map(fittings.map(({ retrofit }) => [retrofit, { ...retrofit, ...change(retrofit) }]));

/** "Every saving at the bottom of its range", or what stands in for that. */
export function lowSavingsInWords(devices: readonly Retrofit[]): string {
  const ranged = devices.filter((device) => triangleOf(device)).length;
  if (ranged === 0) return `${BY} lower`;
  return `at the bottom of its range${ranged < devices.length ? ` (${BY} lower where it has none)` : ""}`;
}

function lowSavingInWords(devices: readonly Retrofit[]): string {
  const [{ technology, savesOn = "all" }] = devices;
  const lows = new Set(devices.map((device) => triangleOf(device)?.low));
  const [low] = lows;
  if (lows.size > 1) return `${technology} has its saving ${lowSavingsInWords(devices)}`;
  if (low === undefined) return `${technology} saves ${BY} less`;
  const saving = low === 0 ? "nothing" : percent(low) + (savesOn === "all" ? "" : ` of ${savesOn} fuel`);
  return `${technology} saves ${saving}, the bottom of its range`;
}

/** A `device` stands for the assumption that it saves its least. */
type ShipSetback = { readonly change: number } & (
  { readonly assumption: string; readonly device?: never } | { readonly assumption?: never; readonly device: Retrofit }
);

const ALL_LOW = "Every device saves its least";

function setbacksOf(valuer: ShipValuer, fittings: readonly Fitting[], years: readonly YearApart[]): ShipSetback[] {
  const planned = worthOf(years, ownerSavesIn);
  const owners = (part: keyof Savings): number =>
    worthOf(years, (year) => year.bills.ship.ownerShare * savedIn(year, part));
  const [cii, annual] = (["cii", "annualCost"] as const).map((part) => worthOf(years, (year) => savedIn(year, part)));
  const dearer = swapsOf(fittings, ({ upfrontCost, renewalCost }) => ({
    upfrontCost: upfrontCost * (1 + SWING),
    renewalCost: renewalCost && renewalCost * (1 + SWING),
  }));
  const low = swapsOf(fittings, (device) => ({ saving: lowSaving(device) }));
  // Each bill is in proportion to its price, and all are to the fuel and the miles.
  const changes = {
    [CHEAPER_FUEL]: -SWING * owners("fuel"),
    [`Carbon costs ${BY} less`]: -SWING * owners("carbon"),
    [`FuelEU costs ${BY} less`]: -SWING * owners("fuelEu"),
    [`Meeting the CII by other means costs ${BY} less`]: -SWING * cii,
    [`The ships sail, and burn, ${BY} less`]: -SWING * (planned + annual),
    [`The devices' annual costs are ${BY} higher`]: -SWING * annual,
    [DEARER_DEVICES]: valuer.costOf(fittings) - valuer.costOf(fittings, dearer),
    [ALL_LOW]: savingsWorth(years, low) - planned,
  };
  return [
    ...[...low].map((swap) => ({ device: swap[0], change: savingsWorth(years, new Map([swap])) - planned })),
    ...Object.entries(changes).map(([assumption, change]) => ({ assumption, change })),
  ];
}

/** Of the whole plan, or of the part that `scope` picks on each ship. */
export function downsideOf(
  request: PlanRequest,
  installs: readonly Install[],
  scope: Scope = (_, added) => ({ before: [], added }),
): Downside {
  let money: YearMoney[] = [];
  const ofShips = overShips(request, installs, (valuer, fittings) => {
    const { before, added } = scope(valuer.ship, fittings);
    if (added.length === 0) return [];
    const after = [...before, ...added];
    const years = valuer.yearsApart(before, after);
    money = withMoney(money, valuer.moneyApart(before, after, years));
    return setbacksOf(valuer, added, years);
  });
  const idOf = ({ assumption, device }: ShipSetback): string => assumption ?? `Saving of ${device.technology}`;
  const all = groupedBy(ofShips, idOf).map((own) => ({
    id: idOf(own[0]),
    assumption: own[0].assumption ?? lowSavingInWords(own.flatMap(({ device }) => device ?? [])),
    change: own.reduce((sum, { change }) => sum + change, 0),
  }));
  const npvAt = (rate: number): number => money.reduce((npv, year, t) => npv + presentValue(year, rate, t), 0);
  const higherRate = request.interestRate * (1 + SWING);
  const ofRate = {
    id: "Interest",
    assumption: `Interest is ${percent(higherRate)}, not ${percent(request.interestRate)}`,
    change: npvAt(higherRate) - npvAt(request.interestRate),
  };
  return {
    setbacks: [...all.filter(({ assumption }) => assumption !== ALL_LOW), ofRate]
      .filter(({ change }) => change < 0)
      .sort((a, b) => a.change - b.change),
    atLowSavings: all.find(({ assumption }) => assumption === ALL_LOW)?.change ?? 0,
  };
}
