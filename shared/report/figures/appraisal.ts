import { fittingsByShip } from "../../audit/audit";
import { canFit, docksIn, type Fitting, isRenewal } from "../../audit/calendar";
import { costOfFitting } from "../../audit/costs";
import { flowsOf, irrOf } from "../../audit/irr";
import { addShipYear, type Flows, noFlows } from "../../audit/ship-year";
import { horizonOf } from "../../contract/changes";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";

// One fitting judged as a project of its own: its cost, against what it adds to the ship's other devices in the plan.

export interface Appraisal extends Install {
  readonly isRenewal: boolean;
  readonly docking: "Scheduled" | "Extra" | "Afloat";
  /** With its days off hire, and an equal share of any extra docking. */
  readonly cost: number;
  /** Net of annual costs, and 0 for a renewal made early. Absent if the ship or the years that count end before a full year. */
  readonly firstSaving?: number;
  /** The year from whose end it has repaid its cost with interest. */
  readonly paybackYear?: number;
  readonly irr: number | null;
  readonly gain: number;
  readonly co2Saved: number;
  /** Tonnes discounted as money is, so that a cost for each compares with a carbon price. */
  readonly discountedCo2: number;
}

/** Below 0, cutting a tonne earns money. */
export const costATonne = ({ gain, discountedCo2 }: Pick<Appraisal, "gain" | "discountedCo2">): number | undefined =>
  discountedCo2 > 0 ? -gain / discountedCo2 : undefined;

/** Every fitting of a plan, by year and then in the fleet's order. */
export function ordersOf(request: PlanRequest, installs: readonly Install[]): Appraisal[] {
  return fittingsByShip(request, installs)
    .flatMap((fittings, v) => fittings.map((fitting) => appraise(request, request.ships[v], fittings, fitting)))
    .sort((a, b) => a.year - b.year);
}

/** Each device that a plan leaves out, as if fitted once, at its first chance, in place of any other of its group. */
export function leftOutOf(request: PlanRequest, installs: readonly Install[]): Appraisal[] {
  return fittingsByShip(request, installs).flatMap((fittings, v) => {
    const ship = request.ships[v];
    return ship.retrofits.flatMap((retrofit) => {
      const chance = request.years.find(({ year }) => canFit(request, ship, retrofit, year));
      if (!chance || fittings.some((each) => each.retrofit === retrofit)) return [];
      const others = fittings.filter((each) => retrofit.group === undefined || each.retrofit.group !== retrofit.group);
      const fitting = { retrofit, year: chance.year };
      return appraise(request, ship, [...others, fitting], fitting);
    });
  });
}

function appraise(request: PlanRequest, ship: Ship, fittings: readonly Fitting[], fitting: Fitting): Appraisal {
  const { retrofit, year } = fitting;
  const [start, growth] = [year - request.years[0].year, 1 + request.interestRate];
  // Later renewals are orders of their own, so a device's gains add up to what it gains in all.
  const yearWith = (lastFitted: number, t: number): Flows => {
    const flows = noFlows();
    const kept = fittings.filter((each) => each.retrofit !== retrofit || each.year <= lastFitted);
    addShipYear(flows, request, ship, kept, start + t);
    return flows;
  };
  const docking = retrofit.afloat ? "Afloat" : docksIn(ship, year) ? "Scheduled" : "Extra";
  const sharing = fittings.filter((each) => each.year === year && !each.retrofit.afloat).length;
  const cost =
    costOfFitting(request, ship, fittings, fitting).spend +
    (docking === "Extra" ? (ship.extraDockCost ?? 0) / sharing : 0);
  const length = Math.min(horizonOf(request) - start, (retrofit.life ?? Infinity) + 1);
  const years = Array.from({ length }, (_, t) => {
    const [after, before] = [yearWith(year, t), yearWith(year - 1, t)];
    return { spend: t === 0 ? cost : 0, cash: after.cash - before.cash, co2: after.co2Saved - before.co2Saved };
  });

  let [worth, discountedCo2, lastInDebt] = [-cost / growth ** start, 0, -1];
  const rounding = -1e-10 * worth;
  years.forEach(({ cash, co2 }, t) => {
    worth += cash / growth ** (start + t + 1);
    discountedCo2 += co2 / growth ** (start + t + 1);
    if (worth < -rounding) lastInDebt = t;
  });
  const full = ship.dockMonth ? 1 : 0;
  const hasFullYear = full < Math.min(length, retrofit.life ?? Infinity) && year + full <= (ship.lastYear ?? Infinity);
  return {
    ship: ship.name,
    technology: retrofit.technology,
    year,
    isRenewal: isRenewal(fittings, fitting),
    docking,
    cost,
    firstSaving: hasFullYear ? years[full].cash : undefined,
    paybackYear: lastInDebt + 1 < length ? year + lastInDebt + 1 : undefined,
    irr: irrOf(flowsOf(years)),
    gain: worth,
    co2Saved: years.reduce((sum, { co2 }) => sum + co2, 0),
    discountedCo2,
  };
}
