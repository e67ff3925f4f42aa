import { INPUTS } from "../../contract/inputs";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { meanOf, triangleOf } from "../../contract/saving-range";
import { sumsOf } from "../../contract/sums";
import { counted, listed, yearName } from "../../words";
import { emptyProblem, type Problem } from "../fleet/problem";
import { scheduleOf } from "../fleet/schedule";
import { shareSaved } from "../ship/economics";
import { fittingCostsOf } from "../ship/fitting-costs";
import { type Fittings, fittingsOf, yearsOf } from "../ship/fittings";
import { type ShipOptions, shipOptions } from "../ship/ship-options";
import { triesOf } from "./tries";

const MOST_NAMED = 25;
/** A short outlook is judged by so many years more, on so many ships at most. A long one needs no such check. */
const LONGER = { years: 10, mostShips: 500, shortUpTo: 15 };
/** A ship that sails this many years past the plan would have earned much of a late fitting's cost in them. */
const WELL_AFTER = 5;

/** What a planner must know of how a plan's orders come to pay, or not to. */
export function planWarnings(request: PlanRequest, installs: readonly Install[]): string[] {
  const fleet = { request, problem: emptyProblem(request), byShip: fittingsOf(request, installs) };
  return [...shortOutlook(fleet), ...paysOnlyOnLoan(fleet), ...losesAtTheMean(fleet)];
}

interface Fleet {
  readonly request: PlanRequest;
  readonly problem: Problem;
  readonly byShip: readonly Fittings[];
}

/** The orders that pay as things are, but not with their ship as `changed` for them. Signed ones are past helping. */
function ordersThatTurn(
  { request, problem, byShip }: Fleet,
  mayTurn: (device: Ship["retrofits"][number]) => boolean,
  changed: (ship: Ship, options: ShipOptions, k: number) => ShipOptions,
): string[] {
  return request.ships.flatMap((ship, v) => {
    const fittings = byShip[v];
    let options: ShipOptions | undefined;
    return ship.retrofits.flatMap((device, k) => {
      const isOpen = (t: number): boolean => !device.ordered || device.installYear !== request.years[t].year;
      const years = mayTurn(device) ? yearsOf(fittings, k).filter(isOpen) : [];
      if (years.length === 0) return [];
      options ??= shipOptions(request, ship);
      const [asItIs, otherwise] = [options, changed(ship, options, k)];
      const loses = (as: ShipOptions, t: number): boolean =>
        scheduleOf(problem, as, fittings).gain + problem.moneyTolerance <
        scheduleOf(problem, as, fittings.with(t, fittings[t] ^ (1 << k))).gain;
      return years
        .filter((t) => loses(otherwise, t) && !loses(asItIs, t))
        .map((t) => `${device.technology} on ${ship.name} in ${yearName(request.years[t].year)}`);
    });
  });
}

function paysOnlyOnLoan(fleet: Fleet): string[] {
  const { loan, ...inCash } = fleet.request;
  if (!loan) return [];
  const orders = ordersThatTurn(
    fleet,
    () => loan.rate < inCash.interestRate,
    (ship, options) => ({ ...options, ...fittingCostsOf(inCash, ship, options) }),
  );
  if (orders.length === 0) return [];
  return [
    `Paid for in cash, ${counted(orders.length, "order")} would lose money, and only the cheap loan makes ${orders.length > 1 ? "them" : "it"} pay: ${listed(orders, MOST_NAMED)}. With a loan, the interest rate must be the cost of your own money. A WACC would count the debt twice.`,
  ];
}

function losesAtTheMean(fleet: Fleet): string[] {
  const meanFor = (device: Ship["retrofits"][number]): number => {
    const triangle = triangleOf(device);
    return triangle ? meanOf(triangle) : device.saving;
  };
  const orders = ordersThatTurn(
    fleet,
    (device) => meanFor(device) < device.saving - 1e-12,
    (ship, options, k) => {
      const savings = ship.retrofits.map((device, j) => (j === k ? meanFor(device) : device.saving));
      return { ...options, saved: options.saved.map((_, deviceSet) => shareSaved(ship, savings, deviceSet)) };
    },
  );
  if (orders.length === 0) return [];
  return [
    `The plan uses each device's likeliest saving. At the mean of its range, which is lower, ${counted(orders.length, "order")} would lose money: ${listed(orders, MOST_NAMED)}.`,
  ];
}

/** Each device that is left out and does not pay, with what it would gain over a longer horizon. */
function payLater({ request, problem, byShip }: Fleet): { name: string; gain: number }[] {
  const longer = { ...request, tailYears: LONGER.years };
  const longerProblem = emptyProblem(longer);
  return request.ships.slice(0, LONGER.mostShips).flatMap((ship, v) => {
    const fittings = byShip[v];
    const leftOut = [...ship.retrofits.keys()].filter(
      (k) =>
        ship.retrofits[k].upfrontCost > 0 &&
        yearsOf(fittings, k).length === 0 &&
        ship.retrofits[k].fittedYear === undefined,
    );
    if (leftOut.length === 0) return [];
    const [asItIs, later] = [
      { on: problem, of: request },
      { on: longerProblem, of: longer },
    ].map(({ on, of }) => {
      const options = shipOptions(of, ship);
      const gainOf = (tried: Fittings): number => scheduleOf(on, options, tried).gain;
      return (k: number): number =>
        Math.max(...triesOf(options, fittings, k, gainOf, on.moneyTolerance).map(gainOf)) - gainOf(fittings);
    });
    return leftOut
      .map((k) => ({ name: `${ship.retrofits[k].technology} on ${ship.name}`, gain: asItIs(k) < 0 ? later(k) : 0 }))
      .filter(({ gain }) => gain > problem.moneyTolerance);
  });
}

function shortOutlook(fleet: Fleet): string[] {
  const { ships, years, tailYears } = fleet.request;
  if (tailYears !== undefined) return [];
  const end = years[years.length - 1].year;
  const mend = `Give "${INPUTS.request.tailYears.label}" in the settings, or 0 if you mean it.`;
  const missed = years.length <= LONGER.shortUpTo ? payLater(fleet).sort((a, b) => b.gain - a.gain) : [];
  if (missed.length > 0) {
    const named = missed.map(({ name, gain }) => `${name} (by ${sumsOf(fleet.request).inWords(gain)})`);
    return [
      `The outlook ends in ${yearName(end)}, too soon for some devices to pay back. With ${LONGER.years} more years at that year's prices, these would pay: ${listed(named, 3)}. ${mend}`,
    ];
  }
  const outlasting = ships.filter(
    ({ lastYear = end, retrofits }) =>
      lastYear >= end + WELL_AFTER && retrofits.some(({ upfrontCost }) => upfrontCost > 0),
  );
  if (outlasting.length === 0) return [];
  return [
    `The plan ends in ${yearName(end)}, when ${counted(outlasting.length, "ship has", "ships have")} ${WELL_AFTER} or more years still to sail. Nothing is counted after it, so late fittings look worse than they are. ${mend}`,
  ];
}
