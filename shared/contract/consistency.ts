import { FUEL_NAMES } from "../rules/fuels";
import { counted, listed, quoted } from "../words";
import type { Fault } from "./faults";
import { MAXIMA } from "./ranges";
import { termsFaults } from "./terms-faults";

type Fields = Readonly<Record<string, unknown>>;

// These checks run beside the schema's, so that one answer lists every fault. They skip what the schema refuses.
const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? (value as Fields) : {});
const entriesOf = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fieldsOf) : []);
const yearOr = (value: unknown, otherwise: number): number => (Number.isInteger(value) ? (value as number) : otherwise);

/** Faults that lie between the fields of a request, each of which may be right by itself. */
export function inconsistencies(request: unknown): Fault[] {
  const years = entriesOf(fieldsOf(request).years);
  const ships = entriesOf(fieldsOf(request).ships);
  const horizon = [yearOr(years[0]?.year, NaN), yearOr(years.at(-1)?.year, NaN)] as const;
  return [
    ...yearGaps(years),
    ...undatedRules(fieldsOf(fieldsOf(request).rules), horizon),
    ...orderDateFaults(fieldsOf(request).orderDate, horizon),
    ...missingPrices(years, ships),
    ...tooManyDeviceSets(ships),
    ...repeats(ships, "name", "ships"),
    ...ships.flatMap((ship, v) => shipFaults(ship, `ships[${v}]`, horizon)),
    ...ships.flatMap((ship, v) => termsFaults(entriesOf(ship.retrofits), `ships[${v}].retrofits`, horizon[0])),
  ];
}

function yearGaps(years: readonly Fields[]): Fault[] {
  return years.flatMap(({ year }, t) => {
    const expected = yearOr(years[t - 1]?.year, NaN) + 1;
    if (Number.isNaN(expected) || yearOr(year, expected) === expected) return [];
    const message = `year is ${String(year)} where ${expected} should follow. List the years in order, with none left out.`;
    return [{ path: `years[${t}].year`, message }];
  });
}

function undatedRules(rules: Fields, [start, end]: readonly [number, number]): Fault[] {
  const names = { euEts: "The EU ETS", fuelEu: "FuelEU", minCii: "The CII" };
  return Object.entries(names)
    .filter(([field]) => rules[field] && start < 1000)
    .map(([field, name]) => ({
      path: `rules.${field}`,
      message: `${name} changes with the calendar, but the plan's years are ${start} to ${end}. Give years such as 2027, or turn it off.`,
    }));
}

function orderDateFaults(orderDate: unknown, [start, end]: readonly [number, number]): Fault[] {
  const year = typeof orderDate === "string" ? Number(/^(\d+)-\d\d$/.exec(orderDate)?.[1]) : NaN;
  const fault = (cause: string): Fault[] => [
    {
      path: "orderDate",
      message: `The order date, ${String(orderDate)}, ${cause} the plan's years, ${start} to ${end}. Give the first month in which orders can be placed.`,
    },
  ];
  if (Number.isNaN(year + start)) return [];
  if (year < 1000 !== start < 1000) return fault("is not counted like");
  return year > end ? fault("is after") : [];
}

function fuelsBurnt(ship: Fields, year: number): unknown[] {
  const due = entriesOf(ship.changes).filter((change) => yearOr(change.year, Infinity) <= year);
  const latestFirst = [...due.sort((a, b) => Number(b.year) - Number(a.year)), ship];
  const inForce = (field: string): unknown => latestFirst.find((each) => each[field] !== undefined)?.[field];
  const others = Object.entries(fieldsOf(inForce("otherFuels"))).flatMap(([fuel, tonnes]) => (tonnes ? [fuel] : []));
  return inForce("fuelTonnes") === 0 ? others : [ship.fuel ?? "HFO", ...others];
}

function tooManyDeviceSets(ships: readonly Fields[]): Fault[] {
  const devicesOf = ({ retrofits }: Fields): number => Math.min(entriesOf(retrofits).length, MAXIMA.retrofitsPerShip);
  if (ships.reduce((deviceSets, ship) => deviceSets + 2 ** devicesOf(ship), 0) <= MAXIMA.deviceSets) return [];
  const most = Math.floor(Math.log2(MAXIMA.deviceSets / ships.length));
  const message = `${counted(ships.length, "ship")} are too many for so many devices each. Offer about ${most} devices a ship, or plan the fleet in parts.`;
  return [{ path: "ships", message }];
}

function missingPrices(years: readonly Fields[], ships: readonly Fields[]): Fault[] {
  return years.flatMap((row, t) => {
    if (row.fuelPrice !== undefined) return [];
    const path = `years[${t}].fuelPrice`;
    if (row.fuelPrices === undefined) return [{ path, message: "fuelPrice is missing. Give the price of a tonne." }];
    const year = yearOr(row.year, NaN);
    const sailing = ships.filter((ship) => yearOr(ship.firstYear, year) <= year && year <= yearOr(ship.lastYear, year));
    const burnt = new Set(sailing.flatMap((ship) => fuelsBurnt(ship, year)));
    const unpriced = FUEL_NAMES.filter((fuel) => burnt.has(fuel) && fieldsOf(row.fuelPrices)[fuel] === undefined);
    const message = `${year} has no price for ${listed(unpriced)}, which the fleet burns. Give one, or a fuel price for all fuels.`;
    return unpriced.length ? [{ path, message }] : [];
  });
}

function repeats(entries: readonly Fields[], field: string, path: string): Fault[] {
  const seen = new Set<string>();
  return entries.flatMap(({ [field]: text }, index) => {
    if (typeof text !== "string") return [];
    const repeated = seen.has(text);
    seen.add(text);
    const message = `${field} ${quoted(text)} is used twice. Give each its own.`;
    return repeated ? [{ path: `${path}[${index}].${field}`, message }] : [];
  });
}

function shipFaults(ship: Fields, path: string, [start, end]: readonly [number, number]): Fault[] {
  const retrofits = entriesOf(ship.retrofits);
  const faults = repeats(retrofits, "technology", `${path}.retrofits`);
  const [first, last] = [yearOr(ship.firstYear, NaN), yearOr(ship.lastYear, NaN)];
  if (last < first) {
    faults.push({ path: `${path}.lastYear`, message: `The last year, ${last}, is before the first, ${first}.` });
  }
  const check = (value: unknown, at: string): void => {
    const year = yearOr(value, NaN);
    if (year < 1000 === start < 1000 || Number.isNaN(year + start)) return;
    const message = `${year} is not counted like the plan's years, ${start} to ${end}. Use calendar years everywhere, or 1, 2, 3 everywhere.`;
    faults.push({ path: `${path}.${at}`, message });
  };
  for (const field of ["firstYear", "lastYear", "nextDock"]) check(ship[field], field);
  entriesOf(ship.changes).forEach(({ year }, c, changes) => {
    check(year, `changes[${c}].year`);
    if (!Number.isInteger(year) || changes.findIndex((other) => other.year === year) === c) return;
    faults.push({
      path: `${path}.changes[${c}].year`,
      message: `The ship has two changes in ${String(year)}. Make them one.`,
    });
  });
  retrofits.forEach((retrofit, k) => {
    check(retrofit.fittedYear, `retrofits[${k}].fittedYear`);
    check(retrofit.earliestYear, `retrofits[${k}].earliestYear`);
    const [year, earliest] = [yearOr(retrofit.installYear, NaN), yearOr(retrofit.earliestYear, NaN)];
    if (year < earliest) {
      const message = `The install year, ${year}, is before the device's earliest year, ${earliest}. Change one of them.`;
      faults.push({ path: `${path}.retrofits[${k}].installYear`, message });
    }
    const message = `The install year, ${year}, is outside the plan's years, ${start} to ${end}. For a device that is already on board, give its fitted year instead.`;
    if (year < start || year > end) faults.push({ path: `${path}.retrofits[${k}].installYear`, message });
  });
  return faults;
}
