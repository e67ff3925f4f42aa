import { arrivesInTime, canFit, docksIn } from "../../audit/calendar";
import { shipIn } from "../../contract/changes";
import { fittingMonth, monthName } from "../../contract/months";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import { type Sums, sumsOf } from "../../contract/sums";
import { counted, listed, money, price, yearName } from "../../words";
import type { Charter, Obstacle, Verdict } from "./verdict";

function obstacleInWords(obstacle: Obstacle, dutyYears: ReadonlySet<number | undefined>): string {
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

const charterInWords = (
  { years, charterersGain, ownerShare }: Charter,
  { chartererPays }: Retrofit,
  { text }: Sums,
): string =>
  `Fitted in ${allOf(years)}, it would gain the charterer ${text(charterersGain)}${chartererPays ? " before its part of the price" : ""}, and would pay the owner from an owner share of ${Math.ceil(100 * ownerShare - 1e-9)}% on charter.`;

/** Each verdict's reason as a sentence for the board. */
export function reasonsInWords(request: PlanRequest, verdicts: readonly Verdict[], keptByChoice = false): string[] {
  const ships = new Map(request.ships.map((ship) => [ship.name, ship]));
  // An install that the plan must make takes its budget and slot whatever it earns.
  const duties = verdicts.filter(({ reason }) => ["fixed", "rating", "needed"].includes(reason.kind));
  const dutyYears = new Set(duties.map(({ year }) => year));
  const inTheWay = (obstacle?: Obstacle, change = "that"): string => {
    if (!obstacle) return keptByChoice ? "the plan was kept by choice" : `the search ended before it tried ${change}`;
    const all = [obstacle, ...(obstacle.others ?? [])].map((each) => obstacleInWords(each, dutyYears));
    return all.length > 1 ? `${listed(all, MOST_OBSTACLES)}: easing one alone is not known to be enough` : all[0];
  };
  return verdicts.map((verdict) => {
    const ship = ships.get(verdict.ship)!;
    const device = ship.retrofits.find(({ technology }) => technology === verdict.technology)!;
    const past = pastInWords(request, device, verdict);
    const isPlainRenewal = past && verdict.year !== undefined && PAYS.includes(verdict.reason.kind);
    return [
      past,
      isPlainRenewal
        ? `It pays to fit it again in ${yearName(verdict.year)}.`
        : reasonInWords(verdict, ship, device, request, inTheWay),
      deliveryInWords(request, ship, device, verdict),
      verdict.endEffect !== undefined && endEffectInWords(verdict.endEffect),
    ]
      .filter(Boolean)
      .join(" ");
  });
}

const MOST_OBSTACLES = 3;
const PAYS: readonly Verdict["reason"]["kind"][] = ["earliest", "firstDocking", "earliestYear", "delivered", "waits"];

const endEffectInWords = (year: number): string =>
  `The renewal in ${yearName(year)} is early only because nothing is fitted after the plan's last year. A longer outlook would move it.`;

function pastInWords(
  { years }: PlanRequest,
  { fittedYear, life = 0 }: Retrofit,
  { year, reason }: Verdict,
): string | undefined {
  if (fittedYear === undefined || reason.kind === "onBoard") return undefined;
  const until = yearName(fittedYear + life);
  const wears =
    fittedYear + life < years[0].year ? `It wore out in ${until}` : `It is on board, and wears out in ${until}`;
  return `${wears}${year === undefined ? ", and is not fitted again" : ""}.`;
}

/** The chances that only delivery rules out. */
function deliveryInWords(request: PlanRequest, ship: Ship, device: Retrofit, { reason }: Verdict): string | undefined {
  if (["fixed", "onBoard", "notInService"].includes(reason.kind) || device.fittedYear !== undefined) return undefined;
  const isOpenIfSigned = (year: number): boolean =>
    canFit(request, ship, { ...device, ordered: true, installYear: year }, year);
  const missed = request.years
    .map(({ year }) => year)
    .filter(
      (year) =>
        !arrivesInTime(request, ship, device, year) && (device.afloat || docksIn(ship, year)) && isOpenIfSigned(year),
    );
  if (missed.length === 0) return undefined;
  const when = listed(missed.map((year) => (ship.dockMonth ? monthName(fittingMonth(ship, year)) : yearName(year))));
  const cause = device.leadMonths ? `A lead time of ${counted(device.leadMonths, "month")}` : "The order date";
  return `${cause} rules out ${ship.nextDock === undefined || device.afloat ? "a fitting" : "the docking"} in ${when}.`;
}

function reasonInWords(
  { year, gain = 0, reason }: Verdict,
  ship: Ship,
  device: Retrofit,
  request: PlanRequest,
  inTheWay: (obstacle?: Obstacle, change?: string) => string,
): string {
  const [{ years: rows, rules }, sums] = [request, sumsOf(request)];
  const { inWords: text } = sums;
  switch (reason.kind) {
    case "fixed":
      return `${device.ordered ? "The order is signed." : "You fixed its year."}${gain < 0 ? " It does not pay." : ""}`;
    case "onBoard":
      return "It is on board already.";
    case "delivered":
      return "It pays, and is fitted as soon as it can be delivered.";
    case "undeliverable":
      return "It cannot be delivered in time.";
    case "earliest":
      return "It pays from the start.";
    case "firstDocking":
      return "It pays, and is fitted at the ship's first docking.";
    case "earliestYear":
      return "It pays, and is fitted as soon as its earliest year allows.";
    case "charter":
      return `It does not pay, because of the charter. ${charterInWords(reason, device, sums)}`;
    case "tooEarly":
      return "Its earliest year comes after the ship's last chance to be fitted.";
    case "waits": {
      const { years, more, charter } = reason;
      if (more < sums.least) return `It gains the same as ${inYears(years)}, so it can wait.`;
      const waits = `It pays to wait: it gains ${text(more)} more than it would ${inYears(years)}.`;
      return charter ? `${waits} ${charterInWords(charter, device, sums)}` : waits;
    }
    case "loses":
      return `It costs ${text(-gain)} more than it saves, and ${inTheWay(undefined, "the plan without it")}.`;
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
      const isHeld = ship.retrofits.some((each) => each.technology === rival && each.fittedYear !== undefined);
      const instead = `The ship ${isHeld ? "has" : "gets"} ${rival} instead, which is of the same group.`;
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
