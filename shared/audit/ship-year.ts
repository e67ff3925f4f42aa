import type { PlanRequest, Ship } from "../contract/request";
import type { YearResult } from "../contract/result";
import { docksIn, type Fitting, inService, stretchesOf } from "./calendar";
import { costOfFitting, loanYear } from "./costs";
import { billsOf, NO_SAVINGS, ownersPart, type Savings, savingsOf, sharedPart } from "./savings";

export type Flows = { -readonly [Key in Exclude<keyof YearResult, "year" | "balance">]: number };

export const noFlows = (): Flows => ({
  spend: 0,
  cash: 0,
  fuelSaving: 0,
  carbonSaving: 0,
  fuelEuSaving: 0,
  annualCost: 0,
  fuelSaved: 0,
  co2Saved: 0,
  co2: 0,
  yardVisits: 0,
  ciiSaving: 0,
  lostHire: 0,
  borrowed: 0,
  repayment: 0,
  debt: 0,
});

/** One ship's money in a year. `spend` and `chartererPaid` fall at its start, and the rest at its end. */
export interface ShipMoney extends Pick<Flows, "spend" | "cash" | "debt"> {
  readonly chartererPaid: number;
  readonly chartererSaving: number;
  /** What the owner gains from the devices that were on board before the plan, if nothing more is fitted. */
  readonly onBoardCash: number;
}

/** Adds what one ship spends, saves and emits, `t` years from the plan's start, to the fleet's `total`. Returns its own money. */
export function addShipYear(
  total: Flows,
  request: PlanRequest,
  ship: Ship,
  fittings: readonly Fitting[],
  t: number,
): ShipMoney {
  const year = request.years[0].year + t;
  const isSailing = inService(ship, year);
  let [spend, chartererPaid, repayment, debt, needsYard] = [0, 0, 0, 0, false];
  // A planner's own plan may fit a ship that is not in service. That is a breach, but the device is still paid for.
  for (const fitting of fittings) {
    if (request.loan ? fitting.year > year : fitting.year !== year) continue;
    const cost = costOfFitting(request, ship, fittings, fitting);
    if (request.loan) {
      const due = loanYear(request.loan, ship, fitting.year, year);
      repayment += cost.borrowed * due.repayment;
      debt += cost.borrowed * due.debt;
    }
    if (fitting.year < year) continue;
    spend += cost.spend;
    chartererPaid += cost.chartererPart;
    total.lostHire += cost.lostHire;
    total.borrowed += cost.borrowed;
    needsYard ||= !fitting.retrofit.afloat;
  }
  if (needsYard && isSailing && !docksIn(ship, year)) spend += ship.extraDockCost ?? 0;
  const { gain, chartererSaving, onBoardCash } = isSailing ? addSailing(total, request, ship, fittings, t) : LAID_UP;
  const cash = gain - repayment;
  total.spend += spend;
  total.yardVisits += Number(needsYard);
  total.cash += cash;
  total.repayment += repayment;
  total.debt += debt;
  return { spend, cash, debt, chartererPaid, chartererSaving, onBoardCash };
}

const LAID_UP = { gain: 0, chartererSaving: 0, onBoardCash: 0 };

/** Everything that is saved counts against fitting nothing more. */
function addSailing(
  total: Flows,
  request: PlanRequest,
  asGiven: Ship,
  fittings: readonly Fitting[],
  t: number,
): typeof LAID_UP {
  const [year, bills] = [request.years[0].year + t, billsOf(request, asGiven, t)];
  const { ship, tonnes, co2 } = bills;
  const savingsWith = (made: readonly Fitting[]): Savings => savingsOf(bills, stretchesOf(ship, made, year));
  const before = ship.retrofits.some(({ fittedYear }) => fittedYear !== undefined) ? savingsWith([]) : NO_SAVINGS;
  const after = fittings.length > 0 ? savingsWith(fittings) : before;
  const { ownerShare } = ship;
  total.fuelSaving += ownerShare * (after.fuel - before.fuel);
  total.carbonSaving += ownerShare * (after.carbon - before.carbon);
  total.fuelEuSaving += ownerShare * (after.fuelEu - before.fuelEu);
  total.ciiSaving += after.cii - before.cii;
  total.annualCost += after.annualCost - before.annualCost;
  total.fuelSaved += (after.share - before.share) * tonnes;
  total.co2Saved += (after.share - before.share) * co2;
  total.co2 += (1 - after.share) * co2;
  return {
    gain: ownersPart(ship, after) - ownersPart(ship, before),
    chartererSaving: (1 - ownerShare) * (sharedPart(after) - sharedPart(before)),
    onBoardCash: ownersPart(ship, before),
  };
}
