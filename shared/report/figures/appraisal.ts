import { fittingsByShip } from "../../audit/audit";
import { docksIn, type Fitting, isOnBoard, isRenewal, isSigned, orderByMonth } from "../../audit/calendar";
import { costOfFitting, type FittingCost } from "../../audit/costs";
import { horizonOf } from "../../contract/changes";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { type BreakEven, breakEvenOf, type Choice, choiceBeside, choiceOf } from "./break-even";
import { type Returns, returnsOf } from "./returns";
import { extraDockingOf, ShipValuer } from "./ship-valuer";
import { ownerSavesIn, savedIn, worthOf, type YearApart } from "./years-apart";

// One fitting judged as a project of its own: its cost, against what it adds to the ship's other devices in the plan.

export interface Appraisal extends Install, BreakEven {
  /** The owner's own money, with its days off hire and an equal share of any extra docking. */
  readonly cost: number;
  readonly gain: number;
  readonly co2Saved: number;
  /** Tonnes discounted as money is, so that a cost for each compares with a carbon price. */
  readonly discountedCo2: number;
}

export interface Order extends Appraisal, Returns {
  readonly isRenewal: boolean;
  readonly isSigned: boolean;
  /** A renewal that adds nothing within the plan's own years: it is there to reach into those after them. */
  readonly isEndEffect: boolean;
  readonly docking: "Scheduled" | "Extra" | "Afloat";
  readonly dockMonth?: number;
  readonly offHireDays: number;
  /** Counted as in `contract/months`. */
  readonly orderBy: number;
  readonly parts: FittingCost & { readonly extraDocking: number };
  /** Net of annual costs, and 0 for a renewal made early. Absent if the ship or the years that count end before a full year. */
  readonly firstSaving?: number;
}

/** Below 0, cutting a tonne earns money. */
export const costATonne = ({ gain, discountedCo2 }: Pick<Appraisal, "gain" | "discountedCo2">): number | undefined =>
  discountedCo2 > 0 ? -gain / discountedCo2 : undefined;

/** What `each` finds for every ship, given a valuer for the ship and its fittings in a plan. */
export function overShips<Found>(
  request: PlanRequest,
  installs: readonly Install[],
  each: (valuer: ShipValuer, fittings: readonly Fitting[]) => readonly Found[],
): Found[] {
  return fittingsByShip(request, installs).flatMap((fittings, v) =>
    each(new ShipValuer(request, request.ships[v]), fittings),
  );
}

/** Every fitting of a plan, by year and then in the fleet's order. */
export const ordersOf = (request: PlanRequest, installs: readonly Install[]): Order[] =>
  overShips(request, installs, (valuer, fittings) => fittings.map((each) => orderOf(valuer, fittings, each))).sort(
    (a, b) => a.year - b.year,
  );

/** Each device that a plan leaves out, as if fitted once, in place of any other of its group. */
export const leftOutOf = (request: PlanRequest, installs: readonly Install[]): Appraisal[] =>
  overShips(request, installs, (valuer, fittings) =>
    valuer.ship.retrofits.flatMap((retrofit) => {
      const choice = !fittings.some((each) => each.retrofit === retrofit) && bestChance(valuer, fittings, retrofit);
      if (!choice) return [];
      const { fitting, others, years, gain } = choice;
      const { spend, extraDocking } = partsOf(valuer, [...others, fitting], fitting);
      const breakEven = breakEvenOf(valuer, choice, fittings);
      return { ...installOf(valuer.ship, fitting), cost: spend + extraDocking, gain, ...tonnesIn(years), ...breakEven };
    }),
  );

/** The year in which it could bear the highest price, so that above that price it pays in none. Of equals, the first. */
function bestChance(valuer: ShipValuer, fittings: readonly Fitting[], retrofit: Retrofit): Choice | undefined {
  let [best, highest]: [Choice | undefined, number] = [undefined, -Infinity];
  for (const { year } of valuer.request.years) {
    const choice = choiceBeside(valuer, fittings, { retrofit, year });
    if (!choice) continue;
    // With no later fitting of its own, the gain falls in a straight line as the price rises.
    const { price, ownCost } = costOfFitting(valuer.request, valuer.ship, [], choice.fitting);
    const bearable = choice.gain / valuer.costOfOne(year) + ownCost;
    const bearablePrice = bearable < 0 ? -1 : bearable * (ownCost > 0 ? price / ownCost : 1);
    if (bearablePrice > highest) [best, highest] = [choice, bearablePrice];
  }
  return best;
}

const installOf = ({ name }: Ship, { retrofit, year }: Fitting): Install => ({
  ship: name,
  technology: retrofit.technology,
  year,
});

export const partsOf = (
  { request, ship }: ShipValuer,
  fittings: readonly Fitting[],
  fitting: Fitting,
): Order["parts"] =>
  Object.assign(costOfFitting(request, ship, fittings, fitting), {
    extraDocking: extraDockingOf(ship, fittings, fitting),
  });

function tonnesIn(years: readonly YearApart[]): Pick<Appraisal, "co2Saved" | "discountedCo2"> {
  const co2In = (year: YearApart): number => savedIn(year, "share") * year.bills.co2;
  return { co2Saved: years.reduce((sum, year) => sum + co2In(year), 0), discountedCo2: worthOf(years, co2In) };
}

function orderOf(valuer: ShipValuer, fittings: readonly Fitting[], fitting: Fitting): Order {
  const [{ request, ship }, { retrofit, year }] = [valuer, fitting];
  const start = year - request.years[0].year;
  const others = fittings.filter((each) => each !== fitting);
  // Later renewals are orders of their own, so a device's gains add up to what it gains in all.
  const before = others.filter((each) => each.retrofit !== retrofit || each.year < year);
  const after = [...before, fitting];
  const held = choiceOf(valuer, others, fitting);
  const years = before.length === others.length ? held.years : valuer.yearsApart(before, after);
  const money = valuer.moneyApart(before, after, years);
  const parts = partsOf(valuer, fittings, fitting);
  const cost = parts.spend + parts.extraDocking;
  money[start].spend = cost;

  const wait = ship.dockMonth ? 1 : 0;
  const hasFullYear =
    wait < Math.min(horizonOf(request) - start, retrofit.life ?? Infinity) &&
    year + wait <= (ship.lastYear ?? Infinity);
  const fullYear = years.find(({ t }) => t === start + wait);
  const docking: Order["docking"] = retrofit.afloat ? "Afloat" : docksIn(ship, year) ? "Scheduled" : "Extra";
  const facts = {
    isRenewal: isRenewal(fittings, fitting),
    isSigned: isSigned(fitting),
    isEndEffect:
      years.length > 0 &&
      !isSigned(fitting) &&
      isOnBoard(before, retrofit, request.years[request.years.length - 1].year),
    docking,
    dockMonth: ship.dockMonth,
    offHireDays: retrofit.offHireDays ?? 0,
    orderBy: orderByMonth(ship, fitting),
    parts,
    cost,
    firstSaving: hasFullYear ? (fullYear ? ownerSavesIn(fullYear) : 0) : undefined,
  };
  const judged = Object.assign(returnsOf(request, money, year), tonnesIn(years), breakEvenOf(valuer, held));
  return Object.assign(installOf(ship, fitting), facts, judged);
}
