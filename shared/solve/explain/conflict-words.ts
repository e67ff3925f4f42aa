import { canFit, inService } from "../../audit/calendar";
import { limitIn, type LimitKind } from "../../contract/limits";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import { counted, figure, listed, whole } from "../../words";
import type { Limit } from "../problem/fleet-limits";

/** Fixed install years that one ship's own rules forbid, whatever the limits. */
export function ownConflicts(ship: Ship): string[] {
  const fixed = ship.retrofits.filter(({ installYear }) => installYear !== undefined);
  return fixed.flatMap((device, index) => {
    const { technology, installYear: year = 0, life = Infinity, group } = device;
    const start = `${ship.name}: ${technology} is fixed for ${year}`;
    if (!inService(ship, year)) return [`${start}, when the ship is not in service. Change the install year.`];
    if (!canFit(ship, device, year)) {
      return [`${start}, when the ship does not dock. Change the install year, or give the cost of an extra docking.`];
    }
    const overlaps = ({ installYear: from = 0, life: years = Infinity }: Retrofit): boolean =>
      from < year + life && year < from + years;
    const rival = fixed
      .slice(0, index)
      .find((other) => group !== undefined && other.group === group && overlaps(other));
    return rival
      ? [`${start}, but ${rival.technology} of the same group is fixed too, and only one may be on board.`]
      : [];
  });
}

/** How far a limit is from what can be reached: `enough` has a plan, and less than `least` has none. */
export interface Excess {
  readonly enough?: number;
  readonly least: number;
  readonly exact: boolean;
}

/** Rounded up, so that easing the limit by the amount shown is enough. */
const amount = (value: number): string =>
  value < 100 ? figure(Math.ceil(value * 100 - 1e-3) / 100) : whole(Math.ceil(value - 1e-5));

function limitsInWords(request: PlanRequest, kind: LimitKind, limits: readonly Limit[]): string {
  const values = new Set(limits.filter((limit) => limit.kind === kind).map(({ t }) => limitIn(request, kind, t)));
  const [only] = values.size === 1 ? values : [];
  switch (kind) {
    case "budget":
      return only === undefined ? "the budgets" : `a budget of ${whole(only)} a year`;
    case "yardSlots":
      return only === undefined ? "the yard slots" : `${counted(only, "yard slot")} a year`;
    case "co2Cap":
      return "the CO2 caps";
    case "minBalance":
      return `the lowest balance of ${whole(only ?? 0)}`;
  }
}

export function conflictInWords(
  request: PlanRequest,
  culprit: Limit,
  others: readonly Limit[],
  excess: Excess,
): string {
  const kinds = [...new Set(others.map(({ kind }) => kind))];
  const blamed = kinds.map(
    (kind) => limitsInWords(request, kind, others) + (kind === culprit.kind ? " in earlier years" : ""),
  );
  const given = blamed.length ? `, given ${listed(blamed)}` : "";
  const { enough, least, exact } = excess;
  const by = (shown: (value: number) => string): string => {
    if (enough === undefined) return `at least ${shown(least)}`;
    if (exact || shown(least) === shown(enough)) return shown(enough);
    return `${least > 0 ? shown(least) : "up"} to ${shown(enough)}`;
  };
  const { year } = request.years[culprit.t];
  const needs = `the installs that are fixed${request.rules?.minCii ? ` or needed for a CII rating of ${request.rules.minCii}` : ""}`;
  switch (culprit.kind) {
    case "budget":
      return `${year}: the budget is ${by(amount)} too low for ${needs}${given}.`;
    case "yardSlots":
      return `${year}: the yard slots are ${by(whole)} too few for ${needs}${given}.`;
    case "co2Cap": {
      const yardOnly = blamed.length > 0 && !kinds.includes("co2Cap");
      const reach = yardOnly ? `${listed(blamed)} can reach` : `every retrofit open to the fleet can reach${given}`;
      return `${year}: the CO2 cap is ${by(amount)} t below what ${reach}.`;
    }
    case "minBalance":
      return `${year}: the lowest balance allowed is ${by(amount)} above the best that the fleet can reach${given}.`;
  }
}
