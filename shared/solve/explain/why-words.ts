import { shipIn } from "../../contract/changes";
import type { PlanRequest, Ship } from "../../contract/request";
import { type Sums, sumsOf } from "../../contract/sums";
import { listed, money, price, yearName } from "../../words";
import type { Charter, Obstacle, Verdict } from "./verdict";

function obstacleInWords(obstacle: Obstacle | undefined, dutyYears: ReadonlySet<number | undefined>): string {
  if (!obstacle) return "the search ended before it tried that";
  const year = yearName(obstacle.year);
  const taken = dutyYears.has(obstacle.year) ? "to installs that the plan must make, or that earn more" : undefined;
  switch (obstacle.limit) {
    case "budget":
      return obstacle.alone
        ? `it costs more than the whole budget of ${year}`
        : `the budget of ${year} ${taken ? `goes ${taken}` : "earns more elsewhere"}`;
    case "yardSlots":
      return obstacle.alone
        ? `there is no yard slot in ${year}`
        : `the yard slots of ${year} ${taken ? `go ${taken}` : "earn more on other ships"}`;
    case "co2Cap":
      return `the CO2 cap of ${year} would be broken`;
    case "minBalance":
      return `the balance would fall below its floor in ${year}`;
  }
}

const allOf = (years: readonly number[]): string => listed(years.map(yearName), years.length);
const inYears = (years: readonly number[]): string => `${years.length > 1 ? "if fitted " : ""}in ${allOf(years)}`;

const charterInWords = ({ years, charterersGain, ownerShare }: Charter, { text }: Sums): string =>
  `Fitted in ${allOf(years)}, it would gain the charterer ${text(charterersGain)}, and would pay the owner from an owner share of ${Math.ceil(100 * ownerShare - 1e-9)}% on charter.`;

/** Each verdict's reason as a sentence for the board. */
export function reasonsInWords(request: PlanRequest, verdicts: readonly Verdict[]): string[] {
  const ships = new Map(request.ships.map((ship) => [ship.name, ship]));
  // An install that the plan must make takes its budget and slot whatever it earns.
  const duties = verdicts.filter(({ reason }) => ["fixed", "rating", "needed"].includes(reason.kind));
  const dutyYears = new Set(duties.map(({ year }) => year));
  const inTheWay = (obstacle?: Obstacle): string => obstacleInWords(obstacle, dutyYears);
  return verdicts.map((verdict) => reasonInWords(verdict, ships.get(verdict.ship)!, request, inTheWay));
}

function reasonInWords(
  { year, gain = 0, reason }: Verdict,
  ship: Ship,
  request: PlanRequest,
  inTheWay: (obstacle?: Obstacle) => string,
): string {
  const [{ years: rows, rules }, sums] = [request, sumsOf(request)];
  const { inWords: text } = sums;
  switch (reason.kind) {
    case "fixed":
      return gain < 0 ? "You fixed its year. It does not pay." : "You fixed its year.";
    case "earliest":
      return "It pays from the start.";
    case "firstDocking":
      return "It pays, and is fitted at the ship's first docking.";
    case "earliestYear":
      return "It pays, and is fitted as soon as its earliest year allows.";
    case "charter":
      return `It does not pay, because of the charter. ${charterInWords(reason, sums)}`;
    case "tooEarly":
      return "Its earliest year comes after the ship's last chance to be fitted.";
    case "waits": {
      const { years, more, charter } = reason;
      if (more < sums.least) return `It gains the same as ${inYears(years)}, so it can wait.`;
      const waits = `It pays to wait: it gains ${text(more)} more than it would ${inYears(years)}.`;
      return charter ? `${waits} ${charterInWords(charter, sums)}` : waits;
    }
    case "loses":
      return `It costs ${text(-gain)} more than it saves, and the search ended before it tried the plan without it.`;
    case "needed":
      return `It costs ${text(-gain)} more than it saves, but without it ${inTheWay(reason.obstacle)}.`;
    case "follows":
      return "It pays, and is fitted once the other device of its group has worn out.";
    case "rating": {
      const { cost, years } = reason;
      if (!years)
        return `It is there only for the CII rating (${rules?.minCii} or the best in reach), which costs ${text(cost)}.`;
      const how = years[0] === year ? "renewed as it is" : years[0] > year! ? "fitted early" : "fitted late";
      return `It is ${how} for the CII rating, which costs ${text(cost)} against fitting it in ${allOf(years)}.`;
    }
    case "heldBack": {
      const { years, more, obstacle } = reason;
      const when = years.length === 1 && years[0] === year ? "if it were not renewed" : inYears(years);
      return `It would gain ${text(more)}${year === undefined ? "" : " more"} ${when}, but ${inTheWay(obstacle)}.`;
    }
    case "together":
      return `It pays only along with other changes to this ship. With it in ${allOf(reason.years)} those would gain ${text(reason.more)}, but ${inTheWay(reason.obstacle)}.`;
    case "rival": {
      const { rival, swap } = reason;
      const instead = `The ship gets ${rival} instead, which is of the same group.`;
      return swap
        ? `${instead} This one would gain ${text(swap.more)} more ${inYears(swap.years)}, but ${inTheWay(swap.obstacle)}.`
        : instead;
    }
    case "outdone":
      return "It does not pay. With dearer fuel, another device of its group would gain more.";
    case "doesNotPay":
      return `It does not pay. It would if fuel cost over ${(reason.breakEven < 10 ? price : money)(reason.breakEven)} a tonne in every year.`;
    case "savesNothing":
      return [ship, ...(ship.changes ?? [])].every(({ fuelTonnes, otherFuels }) => !fuelTonnes && !otherFuels)
        ? "No fuel is given for the ship."
        : rows.every(({ year }) => shipIn(ship, year).ownerShare === 0)
          ? "The owner keeps none of the savings."
          : "It saves no fuel in the years that count.";
    case "notInService":
      return "The ship is not in service in the plan's years.";
    case "noDocking":
      return `The ship has no docking before ${(ship.lastYear ?? Infinity) <= rows[rows.length - 1].year ? "it retires" : "the plan ends"}.`;
  }
}
