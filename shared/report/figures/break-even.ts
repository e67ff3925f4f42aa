import { areRivals, canFit, type Fitting, historyOf, isRenewal, lapseOf } from "../../audit/calendar";
import { costOfFitting } from "../../audit/costs";
import type { Retrofit } from "../../contract/request";
import type { ShipValuer } from "./ship-valuer";
import { ownerSavesIn, savingsWorth, worthOf, type YearApart } from "./years-apart";

/** What a buyer takes into a negotiation. Each is for one fitting, against not making it, with the rest held. */
export interface BreakEven {
  /** Before any grant. Infinity where no price would stop it, and absent where it loses even if it is free. */
  readonly highestPrice?: number;
  /** Absent where it loses at any saving. */
  readonly lowestSaving?: number;
  /** Another of its group that gains in its place, and so would take it before either figure is reached. */
  readonly rival?: string;
}

/** One fitting, set against the ship's `others` alone. */
export interface Choice {
  readonly fitting: Fitting;
  readonly others: readonly Fitting[];
  readonly years: readonly YearApart[];
  readonly gain: number;
}

const MOST_STEPS = 60;
/** Of the gain between the ends of the first bracket. */
const CLOSE_ENOUGH = 1e-11;
/** A price this many times the whole gain is no limit. */
const BEYOND_REASON = 1e4;

export function choiceOf(valuer: ShipValuer, others: readonly Fitting[], fitting: Fitting): Choice {
  const years = valuer.yearsApart(others, [...others, fitting]);
  // It changes the cost only of its own renewals, and of those that share its docking.
  const linked = others.filter(({ retrofit, year }) => retrofit === fitting.retrofit || year === fitting.year);
  const cost = valuer.costOf([...linked, fitting]) - valuer.costOf(linked);
  return { fitting, others, years, gain: worthOf(years, ownerSavesIn) - cost };
}

const clash = (a: Fitting, b: Fitting): boolean =>
  areRivals(a.retrofit, b.retrofit) && a.year < lapseOf(b) && b.year < lapseOf(a);

/** A fitting in place of those of its group that are in its way. Nothing where the calendar or the past rules it out. */
export function choiceBeside(valuer: ShipValuer, fittings: readonly Fitting[], fitting: Fitting): Choice | undefined {
  const [{ request, ship }, { retrofit, year }] = [valuer, fitting];
  const isInTheWay = (other: Fitting): boolean =>
    other.retrofit === retrofit ? !retrofit.life || other.year === year : clash(other, fitting);
  if (!canFit(request, ship, retrofit, year) || historyOf(ship).some(isInTheWay)) return undefined;
  const others = fittings.filter((other) => !isInTheWay(other));
  return choiceOf(valuer, others, fitting);
}

type Point = readonly [at: number, gain: number];

/** The Illinois method. A gain is a straight line but for a few bends, so one step usually does. */
function rootBetween(gainAt: (at: number) => number, [a, gainA]: Point, [b, gainB]: Point): number {
  const tolerance = CLOSE_ENOUGH * Math.abs(gainA - gainB);
  for (let step = 0; step < MOST_STEPS && Math.abs(gainB) > tolerance; step++) {
    const at = (a * gainB - b * gainA) / (gainB - gainA);
    const gain = gainAt(at);
    if (gain * gainB < 0) [a, gainA] = [b, gainB];
    else gainA /= 2;
    [b, gainB] = [at, gain];
  }
  return b;
}

/** It is the figure to type for the device's upfront cost or, for a renewal with a cost of its own, for that. */
function highestPriceOf(valuer: ShipValuer, { fitting, others, gain }: Choice): number | undefined {
  const { retrofit } = fitting;
  const before = others.filter((other) => other.retrofit === retrofit);
  const after = [...before, fitting];
  const field = retrofit.renewalCost !== undefined && isRenewal(after, fitting) ? "renewalCost" : "upfrontCost";
  const costAt = (price: number): number => {
    const swaps = new Map([[retrofit, { ...retrofit, [field]: price }]]);
    return valuer.costOf(after, swaps) - valuer.costOf(before, swaps);
  };
  const { price } = costOfFitting(valuer.request, valuer.ship, after, fitting);
  const beforeCost = gain + costAt(price);
  const gainAt = (at: number): number => beforeCost - costAt(at);
  if (gain < 0) return gainAt(0) < 0 ? undefined : rootBetween(gainAt, [0, gainAt(0)], [price, gain]);
  const far = BEYOND_REASON * (price + (retrofit.paid ?? 0) + gain / valuer.costOfOne(fitting.year) || 1);
  const gainFar = gainAt(far);
  return gainFar < 0 ? rootBetween(gainAt, [far, gainFar], [price, gain]) : Infinity;
}

function lowestSavingOf({ fitting: { retrofit }, years, gain }: Choice): number | undefined {
  const cost = worthOf(years, ownerSavesIn) - gain;
  const gainAt = (saving: number): number =>
    savingsWorth(years, new Map<Retrofit, Retrofit>([[retrofit, { ...retrofit, saving }]])) - cost;
  const end = gain < 0 ? 1 : 0;
  const gainAtEnd = gainAt(end);
  if (gain < 0 !== gainAtEnd < 0) return rootBetween(gainAt, [end, gainAtEnd], [retrofit.saving, gain]);
  return gain < 0 ? undefined : 0;
}

/** `fittings` are the plan's, without this choice's own. */
export function breakEvenOf(valuer: ShipValuer, choice: Choice, fittings = choice.others): BreakEven {
  const { retrofit: device, year } = choice.fitting;
  const rivals = valuer.ship.retrofits
    .filter((retrofit) => areRivals(retrofit, device))
    .flatMap((retrofit) => choiceBeside(valuer, fittings, { retrofit, year }) ?? [])
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain);
  return {
    highestPrice: highestPriceOf(valuer, choice),
    lowestSaving: lowestSavingOf(choice),
    rival: rivals.at(0)?.fitting.retrofit.technology,
  };
}
