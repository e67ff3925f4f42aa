import { shipIn } from "../../contract/changes";
import type { PlanRequest, Ship } from "../../contract/request";
import { listed, money, whole, yearName } from "../../words";
import type { Obstacle, Verdict } from "./verdict";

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
  { years, rules }: PlanRequest,
  inTheWay: (obstacle?: Obstacle) => string,
): string {
  switch (reason.kind) {
    case "fixed":
      return gain < 0 ? "You fixed its year. It does not pay." : "You fixed its year.";
    case "earliest":
      return "It pays from the start.";
    case "firstDocking":
      return "It pays, and is fitted at the ship's first docking.";
    case "earliestYear":
      return "It pays, and is fitted as soon as its earliest year allows.";
    case "renewals": {
      const [, ...later] = reason.betterYears.map(yearName);
      const how = later.length > 0 ? `if it were renewed in ${listed(later)}` : "if it were not renewed";
      return `It would gain ${whole(reason.more)} more ${how}, but ${inTheWay(reason.obstacle)}.`;
    }
    case "charter":
      return `It does not pay while the ship is on charter: the charterer would gain ${whole(reason.charterersGain)}. It would pay at an owner share of ${Math.ceil(100 * reason.ownerShare - 1e-9)}%.`;
    case "tooEarly":
      return "Its earliest year comes after the ship's last chance to be fitted.";
    case "waits":
      return reason.more < 0.5
        ? `It gains the same as in ${yearName(reason.firstChance)}, so it can wait.`
        : `It pays to wait: it gains ${whole(reason.more)} more than it would in ${yearName(reason.firstChance)}.`;
    case "needed":
      return `It costs ${whole(-gain)} more than it saves, but without it ${inTheWay(reason.obstacle)}.`;
    case "follows":
      return "It pays, and is fitted once the other device of its group has worn out.";
    case "rating":
      if (reason.isRenewed) return `It pays, but renewing it for the CII rating costs ${whole(reason.cost)}.`;
      return reason.betterYear === undefined
        ? `It is there only for the CII rating (${rules?.minCii} or the best in reach), which costs ${whole(reason.cost)}.`
        : `It is fitted early for the CII rating, which costs ${whole(reason.cost)} against ${yearName(reason.betterYear)}.`;
    case "heldBack":
      return `It would gain ${whole(reason.more)}${year === undefined ? "" : " more"} in ${yearName(reason.betterYear)}, but ${inTheWay(reason.obstacle)}.`;
    case "together":
      return `It pays only along with other changes to this ship. With it in ${yearName(reason.betterYear)} those would gain ${whole(reason.more)}, but ${inTheWay(reason.obstacle)}.`;
    case "rival": {
      const { rival, swap } = reason;
      const instead = `The ship gets ${rival} instead, which is of the same group.`;
      return swap
        ? `${instead} This one would gain ${whole(swap.more)} more in ${yearName(swap.betterYear)}, but ${inTheWay(swap.obstacle)}.`
        : instead;
    }
    case "outdone":
      return "It does not pay. With dearer fuel, another device of its group would gain more.";
    case "doesNotPay":
      return `It does not pay. It would if fuel cost over ${money(reason.breakEven)} a tonne in every year.`;
    case "savesNothing":
      return [ship, ...(ship.changes ?? [])].every(({ fuelTonnes, otherFuels }) => !fuelTonnes && !otherFuels)
        ? "No fuel is given for the ship."
        : years.every(({ year }) => shipIn(ship, year).ownerShare === 0)
          ? "The owner keeps none of the savings."
          : "It saves no fuel in the years that count.";
    case "notInService":
      return "The ship is not in service in the plan's years.";
    case "noDocking":
      return `The ship has no docking before ${(ship.lastYear ?? Infinity) <= years[years.length - 1].year ? "it retires" : "the plan ends"}.`;
  }
}
