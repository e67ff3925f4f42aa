import { flowsOf, irrOf } from "../../audit/irr";
import type { PlanRequest } from "../../contract/request";
import { presentValue, type YearMoney } from "../../discounting";

/** What one order, or several, earn as a project of their own. */
export interface Returns {
  readonly gain: number;
  readonly irr: number | null;
  /** The year from whose end it has repaid its cost with interest. */
  readonly paybackYear?: number;
}

/** A sum this small beside the largest is what rounding left of nothing. */
const ROUNDING = 1e-10;

/** `money` runs from the plan's first year, and the project starts in the year `from`. */
export function returnsOf({ years, interestRate }: PlanRequest, money: readonly YearMoney[], from: number): Returns {
  const start = from - years[0].year;
  const own = money.slice(start);
  const rounding = ROUNDING * own.reduce((most, { spend }) => Math.max(most, spend), 0);
  let [gain, lastInDebt] = [0, -1];
  own.forEach((year, wait) => {
    gain += presentValue(year, interestRate, start + wait);
    if (gain < -rounding) lastInDebt = wait;
  });
  const paybackYear = lastInDebt + 1 < own.length ? from + lastInDebt + 1 : undefined;
  return { gain, irr: irrOf(flowsOf(own)), paybackYear };
}

/** Adds a ship's money to the fleet's, year by year. */
export const withMoney = (fleet: readonly YearMoney[], ship: readonly YearMoney[]): YearMoney[] =>
  ship.map(({ spend, cash }, t) => ({
    spend: spend + (fleet.at(t)?.spend ?? 0),
    cash: cash + (fleet.at(t)?.cash ?? 0),
  }));
