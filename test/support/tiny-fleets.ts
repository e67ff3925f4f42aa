import fc from "fast-check";
import { auditPlan } from "../../shared/audit/audit";
import { LIMIT_KINDS } from "../../shared/contract/limits";
import { CO2_PER_TONNE, FUEL_NAMES } from "../../shared/rules/fuels";

export const SEED = 20240612;

const sometimes = (arbitrary, oneIn = 2) =>
  fc.tuple(fc.integer({ min: 1, max: oneIn }), arbitrary).map(([draw, value]) => (draw === 1 ? value : undefined));
// Round figures make ties and limits that are met exactly, which is where solvers go wrong.
const steps = (min, max, step) => fc.integer({ min, max }).map((count) => count * step);

const retrofit = (technology, years) =>
  fc.record({
    technology: fc.constant(technology),
    saving: steps(0, 10, 0.02),
    annualCost: steps(0, 4, 50_000),
    upfrontCost: steps(0, 6, 250_000),
    group: sometimes(fc.constant("wind"), 3),
    installYear: sometimes(fc.integer({ min: 2027, max: 2026 + years }), 14),
  });

const ship = (years, devices) =>
  fc.record({
    fuelTonnes: steps(0, 10, 2000),
    fuel: fc.constantFrom(...FUEL_NAMES),
    carbonShare: steps(0, 2, 0.5),
    ownerShare: fc.constantFrom(1, 1, 0.5, 0),
    firstYear: sometimes(fc.integer({ min: 2026, max: 2028 }), 4),
    lastYear: sometimes(fc.integer({ min: 2028, max: 2032 }), 3),
    nextDock: sometimes(fc.integer({ min: 2025, max: 2029 })),
    dockInterval: fc.integer({ min: 1, max: 3 }),
    extraDockCost: sometimes(steps(0, 3, 100_000)),
    retrofits: fc.tuple(...["Bubbles", "Sails", "Duct"].slice(0, devices).map((name) => retrofit(name, years))),
  });

const year = fc.record({
  fuelPrice: steps(2, 12, 100),
  fuelPrices: sometimes(fc.record({ LNG: steps(2, 12, 100) }), 4),
  carbonPrice: steps(0, 3, 50),
  budget: sometimes(steps(0, 10, 250_000)),
  yardSlots: sometimes(fc.integer({ min: 0, max: 2 })),
  capShare: sometimes(steps(84, 100, 0.01), 6),
});

function asRequest({ sisters, years, ships, ...rest }) {
  const named = ships.map((each, v) => ({ ...(sisters && v === 1 ? ships[0] : each), name: `Ship ${v + 1}` }));
  const co2 = named.reduce((sum, each) => sum + each.fuelTonnes * CO2_PER_TONNE[each.fuel], 0);
  const withCap = ({ capShare, ...row }, t) => ({
    ...row,
    year: 2027 + t,
    co2Cap: capShare && Math.round(capShare * co2),
  });
  return { ...rest, ships: named, years: years.map(withCap) };
}

/** Fleets that mix every rule, small enough to try every plan. Some have sister ships. */
export const tinyFleet = fc
  .constantFrom([2, 2, 4], [3, 2, 2], [4, 1, 4], [2, 3, 2], [3, 2, 3], [1, 3, 5])
  .chain(([ships, devices, years]) =>
    fc.record({
      interestRate: fc.constantFrom(0, 0.045, 0.2, -0.02),
      minBalance: sometimes(steps(-6, 1, 250_000), 3),
      years: fc.array(year, { minLength: years, maxLength: years }),
      ships: fc.array(ship(years, devices), { minLength: ships, maxLength: ships }),
      sisters: sometimes(fc.constant(true), 4),
    }),
  )
  .map(asRequest);

const realDevice = (technology, years) =>
  fc
    .record({
      plain: retrofit(technology, years),
      savesOn: fc.constantFrom("all", "propulsion", "auxiliary"),
      life: sometimes(fc.integer({ min: 1, max: 4 })),
      renewalCost: sometimes(steps(0, 4, 150_000)),
      afloat: sometimes(fc.constant(true), 3),
      offHireDays: sometimes(steps(1, 4, 2), 3),
      earliestYear: sometimes(fc.integer({ min: 2027, max: 2029 }), 4),
      windReward: sometimes(fc.constantFrom(0.95, 0.99), 3),
    })
    .map(({ plain, earliestYear, ...rest }) => ({ ...plain, ...rest, ...(!plain.installYear && { earliestYear }) }));

const change = fc.record({
  year: fc.integer({ min: 2027, max: 2031 }),
  fuelTonnes: sometimes(steps(3, 6, 2000)),
  otherFuels: sometimes(fc.record({ MGO: steps(0, 3, 500) }), 3),
  carbonShare: sometimes(steps(0, 2, 0.5)),
  ownerShare: sometimes(steps(0, 2, 0.5)),
  distanceNm: sometimes(steps(10, 16, 5000), 3),
});

/** Tankers whose CII lies about the boundaries, so that devices move them between ratings. */
const realShip = (years, devices) =>
  fc
    .record({
      plain: ship(years, 0),
      fuel: fc.constantFrom("VLSFO", "VLSFO", "LNG"),
      fuelTonnes: steps(8, 12, 1000),
      otherFuels: sometimes(fc.record({ MGO: steps(0, 3, 500) })),
      type: fc.constantFrom("Tanker", "Tanker", undefined),
      dwt: fc.constant(110_000),
      distanceNm: steps(14, 18, 5000),
      propulsionShare: sometimes(steps(0, 4, 0.25), 3),
      dayRate: sometimes(steps(0, 2, 25_000)),
      dockMonth: sometimes(fc.integer({ min: 1, max: 12 })),
      changes: sometimes(fc.uniqueArray(change, { selector: (each) => each.year, maxLength: 2 })),
      retrofits: fc.tuple(...["Bubbles", "Sails", "Coating"].slice(0, devices).map((name) => realDevice(name, years))),
    })
    .map(({ plain, ...rest }) => ({ ...plain, ...rest }));

const realYear = fc
  .tuple(year, sometimes(steps(0, 4, 100), 3), sometimes(steps(0, 2, 50), 3))
  .map(([plain, fuelEuPrice, globalCarbonPrice]) => ({ ...plain, fuelEuPrice, globalCarbonPrice }));

/** The same with the fields of real ships mixed in. Each size is [ships, devices, years]. */
export const realFleetOf = (...sizes) =>
  fc
    .constantFrom(...sizes)
    .chain(([ships, devices, years]) =>
      fc.record({
        interestRate: fc.constantFrom(0, 0.08, -0.02),
        minBalance: sometimes(steps(-6, 0, 250_000), 4),
        tailYears: sometimes(fc.integer({ min: 1, max: 4 })),
        rules: fc.record({
          euEts: fc.boolean(),
          fuelEu: fc.boolean(),
          eurRate: fc.constant(1.1),
          fuelEuPrice: sometimes(fc.constant(200)),
          sellSurplus: fc.boolean(),
          minCii: fc.constantFrom("B", "C", "C", undefined),
          ciiPrice: sometimes(steps(0, 4, 200)),
        }),
        years: fc.array(realYear, { minLength: years, maxLength: years }),
        ships: fc.array(realShip(years, devices), { minLength: ships, maxLength: ships }),
        sisters: sometimes(fc.constant(true), 4),
      }),
    )
    .map(asRequest);

export const tinyRealFleet = realFleetOf([1, 2, 5], [1, 3, 3], [2, 1, 4], [2, 2, 2], [3, 1, 3], [2, 2, 3]);

const termsOfDevice = fc.record({
  fittedYear: sometimes(fc.integer({ min: 2023, max: 2026 }), 3),
  order: sometimes(fc.record({ year: fc.integer({ min: 2027, max: 2028 }), paid: steps(0, 4, 300_000) }), 7),
  leadMonths: sometimes(steps(1, 6, 3), 3),
  grant: sometimes(steps(1, 2, 0.25), 3),
  chartererPays: sometimes(steps(1, 2, 0.25), 3),
});

/** At most one device of a group has a past, and one that is on board for good is not fitted again. */
function withTerms(ship, terms) {
  let isGroupHeld = false;
  const retrofits = ship.retrofits.map((device, k) => {
    const { fittedYear, order, ...deal } = terms[k];
    const signed = order && { installYear: order.year, earliestYear: undefined, ordered: true, paid: order.paid };
    if (!fittedYear || (device.group && isGroupHeld)) return { ...device, ...deal, ...signed };
    isGroupHeld ||= Boolean(device.group);
    return { ...device, ...deal, fittedYear, ...(device.life ? signed : { installYear: undefined }) };
  });
  return { ...ship, retrofits };
}

/** Real ships with a past, lead times and deals. */
export const dealFleetOf = (...sizes) =>
  fc
    .record({
      fleet: realFleetOf(...sizes),
      terms: fc.array(termsOfDevice, { minLength: 9, maxLength: 9 }),
      orderDate: sometimes(fc.constantFrom("2026-04", "2026-12", "2027-08"), 3),
      budgetOmitsOffHire: sometimes(fc.constant(true)),
      loan: sometimes(
        fc.record({ share: steps(1, 4, 0.25), rate: steps(0, 2, 0.06), years: fc.integer({ min: 1, max: 7 }) }),
      ),
    })
    .map(({ fleet, terms, ...settings }) => ({
      ...fleet,
      ...settings,
      ships: fleet.ships.map((each, v) => withTerms(each, terms.slice(3 * v))),
    }));

export const tinyDealFleet = dealFleetOf([1, 2, 5], [1, 3, 3], [2, 1, 4], [2, 2, 2], [3, 1, 3], [2, 2, 3]);

/** Every way to take one list from each of `options`, joined. */
const combinations = (options) =>
  options.reduce((all, own) => all.flatMap((some) => own.map((more) => [...some, ...more])), [[]]);

/** Every plan that passes the audit, with its figures. It knows nothing of the solver. */
export function everyPlan(request) {
  const none = Object.fromEntries(LIMIT_KINDS.map((kind) => [kind, undefined]));
  const unlimited = { ...request, ...none, years: request.years.map((row) => ({ ...row, ...none })) };
  // A schedule that breaks its ship's own rules does so in any plan, which spares most of the audits.
  const schedules = request.ships.map((ship) =>
    combinations(
      ship.retrofits.map(({ technology, life }) => {
        const once = request.years.map(({ year }) => [{ ship: ship.name, technology, year }]);
        return life ? combinations(once.map((install) => [[], install])) : [[], ...once];
      }),
    ).filter((installs) => auditPlan({ ...unlimited, ships: [ship] }, installs).breaches.length === 0),
  );
  return combinations(schedules).flatMap((installs) => {
    const audit = auditPlan(request, installs);
    return audit.breaches.length === 0 ? [{ ...audit, installs }] : [];
  });
}

export const bestNpv = (plans) => plans.reduce((best, { npv }) => Math.max(best, npv), -Infinity);
