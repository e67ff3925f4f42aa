import { areRivals, historyOf, inService, lapseOf } from "../audit/calendar";
import type { InputKey } from "../contract/inputs";
import type { Change, PlanRequest, Retrofit, Ship, Year } from "../contract/request";
import type { Run } from "../next-year/year-on";
import { FUEL_NAMES, priceOf } from "../rules/fuels";

/** The steps that take inputs from the newer run, in their order. */
export const INPUT_STEPS = ["ships", "prices", "trade", "savings", "terms"] as const;
type InputStep = (typeof INPUT_STEPS)[number];

/** It names a thing, or the step works it out by itself. */
const APART = null;

// The step in which each field takes its newer value. A field that is missing here does not compile.

const OF_REQUEST: Record<keyof PlanRequest, InputStep | typeof APART> = {
  ships: APART,
  years: APART,
  solver: APART,
  rules: "prices",
  tailYears: "prices",
  currency: "prices",
  interestRate: "terms",
  minBalance: "terms",
  orderDate: "terms",
  budgetOmitsOffHire: "terms",
  loan: "terms",
};

const OF_SHIP: Record<InputKey<"ships">, InputStep | typeof APART> = {
  name: APART,
  changes: APART,
  firstYear: "ships",
  lastYear: "ships",
  fuelTonnes: "trade",
  fuel: "trade",
  otherFuels: "trade",
  carbonShare: "trade",
  type: "trade",
  dwt: "trade",
  gt: "trade",
  distanceNm: "trade",
  lngEngine: "trade",
  propulsionShare: "trade",
  ownerShare: "terms",
  nextDock: "terms",
  dockInterval: "terms",
  dockMonth: "terms",
  extraDockCost: "terms",
  dayRate: "terms",
};

const OF_RETROFIT: Record<InputKey<"retrofits">, InputStep | typeof APART> = {
  technology: APART,
  fittedYear: APART,
  saving: "savings",
  savingLow: "savings",
  savingHigh: "savings",
  promisedSaving: "savings",
  savesOn: "savings",
  windReward: "savings",
  life: "savings",
  group: "savings",
  annualCost: "terms",
  upfrontCost: "terms",
  renewalCost: "terms",
  afloat: "terms",
  offHireDays: "terms",
  earliestYear: "terms",
  installYear: "terms",
  ordered: "terms",
  paid: "terms",
  leadMonths: "terms",
  grant: "terms",
  chartererPays: "terms",
};

function taking<T extends object>(
  step: InputStep,
  steps: Partial<Record<keyof T, InputStep | null>>,
  held: T,
  newer: T,
): T {
  const taken = { ...held };
  for (const key of Object.keys(steps) as (keyof T)[]) if (steps[key] === step) taken[key] = newer[key];
  return taken;
}

/** The held run with one step's inputs as `newer` has them. `start` is the older run's own first year. */
export function afterStep(step: InputStep, held: Run, newer: PlanRequest, start: number): Run {
  const heldShips = new Map(held.request.ships.map((ship) => [ship.name, ship]));
  const ships = newer.ships.map((ship) => {
    const own = heldShips.get(ship.name);
    return own ? shipAfter(step, own, ship, start) : ship;
  });
  const [years, others] = step === "ships" ? [held.request.years, newer.years] : [newer.years, held.request.years];
  const request = { ...taking(step, OF_REQUEST, held.request, newer), ships, years: withEveryPrice(years, others) };
  return { request, installs: possibleIn(request, held.installs) };
}

/** Between the runs, a ship may burn a fuel that only the other outlook prices. */
function withEveryPrice(years: readonly Year[], others: readonly Year[]): Year[] {
  return years.map((row, t) => {
    if (row.fuelPrice !== undefined) return row;
    const other = others[Math.min(t, others.length - 1)];
    const prices = FUEL_NAMES.map((fuel) => [fuel, row.fuelPrices?.[fuel] ?? priceOf(other, fuel)] as const);
    return { ...row, fuelPrices: Object.fromEntries(prices) };
  });
}

function shipAfter(step: InputStep, held: Ship, newer: Ship, start: number): Ship {
  const charters = (held.changes ?? []).map(({ year, ownerShare }): Change => ({ year, ownerShare }));
  const trade = (newer.changes ?? []).map((change): Change => ({ ...change, ownerShare: undefined }));
  const changes = step === "terms" ? newer.changes : step === "trade" ? [...trade, ...charters] : held.changes;

  const isPast = ({ fittedYear = -Infinity }: Retrofit): boolean => fittedYear < start;
  const isSame = (a: Retrofit) => (b: Retrofit) => a.technology === b.technology;
  const retrofits = held.retrofits.map((own) => {
    const theirs = newer.retrofits.find(isSame(own));
    if (!theirs) return own;
    // What was on board before either run is a matter of fact. What was fitted since belongs to the plan.
    const isCorrected = step === "savings" && isPast(own) && isPast(theirs);
    return { ...taking(step, OF_RETROFIT, own, theirs), fittedYear: (isCorrected ? theirs : own).fittedYear };
  });
  const found = newer.retrofits.filter(
    (each) => step === "savings" && isPast(each) && !held.retrofits.some(isSame(each)),
  );
  return { ...taking(step, OF_SHIP, held, newer), changes, retrofits: [...retrofits, ...found] };
}

/** Nobody pays to fit a ship that has gone, or one that turns out to have the device's rival on board. */
function possibleIn({ ships, years }: PlanRequest, installs: Run["installs"]): Run["installs"] {
  const named = new Map(ships.map((ship) => [ship.name, ship]));
  return installs.filter(({ ship: name, technology, year }) => {
    const ship = named.get(name);
    const device = ship?.retrofits.find((each) => each.technology === technology);
    if (!ship || !device || !inService(ship, year) || year > years.at(-1)!.year) return false;
    return !historyOf(ship).some((past) => areRivals(past.retrofit, device) && year < lapseOf(past));
  });
}
