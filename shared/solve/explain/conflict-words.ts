import { areRivals, arrivesInTime, canFit, docksIn, historyOf, inService, lapseOf } from "../../audit/calendar";
import { limitIn, type LimitKind, LIMITS } from "../../contract/limits";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Easing } from "../../contract/result";
import { counted, figure, listed, yearName } from "../../words";

/** Fixed install years that one ship's own rules forbid, whatever the limits. */
export function ownConflicts(request: PlanRequest, ship: Ship): string[] {
  const fixed = ship.retrofits.filter(({ installYear }) => installYear !== undefined);
  return fixed.flatMap((device, index) => {
    const { technology, installYear: year = 0, life = Infinity, group } = device;
    const start = `${ship.name}: ${technology} is ${device.ordered ? "ordered" : "fixed"} for ${year}`;
    if (!inService(ship, year)) return [`${start}, when the ship is not in service. Change the install year.`];
    if (!arrivesInTime(request, ship, device, year))
      return [
        `${start}, but cannot be delivered by then. Change the install year, or mark it as ordered if it is signed.`,
      ];
    const held = historyOf(ship).find((past) => areRivals(past.retrofit, device) && year < lapseOf(past));
    if (held) return [`${start}, when ${held.retrofit.technology} of the same group is still on board.`];
    if (!canFit(request, ship, device, year)) {
      const next = request.years.find((row) => row.year > year && docksIn(ship, row.year) && inService(ship, row.year));
      const docking = next ? ` It next docks in ${next.year}.` : "";
      return [
        `${start}, when the ship does not dock.${docking} Change the install year, or give the cost of an extra docking.`,
      ];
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

function limitsInWords(request: PlanRequest, kind: LimitKind): string {
  const values = new Set(request.years.map((_, t) => limitIn(request, kind, t)).filter((value) => value !== undefined));
  const [only] = values.size === 1 ? values : [];
  if (only === undefined || kind === "co2Cap") return NAMES[kind];
  return kind === "yardSlots"
    ? `${counted(only, "yard slot")} a year`
    : kind === "budget"
      ? `a budget of ${figure(only)} a year`
      : `the lowest balance of ${figure(only)}`;
}

const NAMES: Record<LimitKind, string> = {
  budget: "the budgets",
  yardSlots: "the yard slots",
  co2Cap: "the CO2 caps",
  minBalance: "the lowest balance",
};

/** `blamed` are the other kinds of limit, without which less would do. */
export function conflictInWords(request: PlanRequest, easing: readonly Easing[], blamed: readonly LimitKind[]): string {
  const others = listed(blamed.map((kind) => limitsInWords(request, kind)));
  const given = others && `, given ${others}`;
  if (easing.length > 1) {
    const kinds = [...new Set(easing.map(({ limit }) => limit))].map((kind) => {
      const years = easing.flatMap(({ limit, year }) => (limit === kind && year !== undefined ? [year] : []));
      return years.length > 0 ? `${NAMES[kind]} of ${listed(years)}` : NAMES[kind];
    });
    return `No plan keeps every limit. There is one if you ease ${listed(kinds)}.`;
  }
  const [{ limit, year = request.years[0].year, value }] = easing;
  const old = limitIn(request, limit, year - request.years[0].year)!;
  // A difference is only as precise as the larger of its two figures.
  const decimals = 12 - Math.ceil(Math.log10(Math.max(Math.abs(old), Math.abs(value))));
  const by = figure(Number(Math.abs(value - old).toFixed(Math.max(0, decimals))));
  const { minCii, ciiPrice } = request.rules ?? {};
  const isSigned = request.ships.some(({ retrofits }) =>
    retrofits.some((each) => each.ordered && each.installYear === year),
  );
  const needs = `${isSigned ? "the orders that are signed, and any" : "the"} installs that are fixed${minCii && ciiPrice === undefined ? ` or needed for a CII rating of ${minCii}` : ""}`;
  switch (limit) {
    case "budget":
      return `${year}: the budget is ${by} too low for ${blamed.includes("co2Cap") ? "what the plan must fit" : needs}${given}.`;
    case "yardSlots":
      return `${year}: the yard slots are ${by} too few for ${blamed.includes("co2Cap") ? "what the plan must fit" : needs}${given}.`;
    case "co2Cap":
      return `${year}: the CO2 cap is ${by} t below what ${others || "every retrofit open to the fleet"} can reach.`;
    case "minBalance":
      return `The lowest balance allowed is ${by} above the best that the fleet can reach${given}.`;
  }
}

/** What one ship must fit in one year. */
export interface Duty {
  readonly ship: string;
  readonly year: number;
  readonly technologies: readonly string[];
  readonly cause: "signed" | "fixed" | "rating";
  readonly docksExtra: boolean;
}

export function dutiesInWords({ rules }: PlanRequest, duties: readonly Duty[]): string[] {
  const inWords = ({ ship, year, technologies, docksExtra }: Duty): string =>
    `${ship} in ${yearName(year)} (${[...technologies, ...(docksExtra ? ["in an extra docking"] : [])].join(", ")})`;
  const sentence = (start: string, own: readonly Duty[]): string[] =>
    own.length > 0 ? [`${start} ${listed(own.toSorted((a, b) => a.year - b.year).map(inWords), 4)}.`] : [];
  const forRating = duties.filter(({ cause }) => cause === "rating");
  const extra = forRating.some(({ docksExtra }) => docksExtra)
    ? ["A ship that has an extra docking cost must use that docking if its rating needs it."]
    : [];
  return [
    ...sentence(
      "Orders are signed for",
      duties.filter(({ cause }) => cause === "signed"),
    ),
    ...sentence(
      "You fixed the work on",
      duties.filter(({ cause }) => cause === "fixed"),
    ),
    ...sentence(`A CII rating of ${rules?.minCii} makes it a duty to fit`, forRating),
    ...extra,
  ];
}

export interface OtherWays {
  readonly ciiPrice: boolean;
  /** The best rating that has a plan. */
  readonly rating: string | undefined;
  readonly freeYears: boolean;
}

/** `values` are those that would do alone, for some of the other `kinds` of limit. */
export function otherWaysInWords(
  kinds: readonly LimitKind[],
  values: readonly Easing[],
  { ciiPrice, rating, freeYears }: OtherWays,
): string[] {
  const ways = [
    ...(rating && rating !== "E" ? [`ask for a rating of ${rating}`] : []),
    ...(ciiPrice ? ["give a CII price, so that a ship may meet its rating by other means"] : []),
    ...(freeYears ? ["clear the install years"] : []),
    ...kinds.map((kind) => {
      const one = values.find(({ limit }) => limit === kind);
      if (!one) return `ease ${NAMES[kind]}`;
      return `set ${LIMITS[kind].label}${one.year === undefined ? "" : ` in ${yearName(one.year)}`} to ${figure(one.value)}`;
    }),
  ];
  return ways.length > 0 ? [`Or instead: ${ways.join("; or ")}.`] : [];
}
