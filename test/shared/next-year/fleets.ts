import fc from "fast-check";
import { parseRequest } from "../../../shared/contract/parse-request";
import { realFleetOf } from "../../support/tiny-fleets";

const terms = fc.record({
  leadMonths: fc.constantFrom(undefined, 3, 9, 18),
  chartererPays: fc.constantFrom(undefined, 0.6),
  grant: fc.constantFrom(undefined, 0.3),
  fittedYear: fc.constantFrom(undefined, undefined, undefined, 2025),
  paid: fc.constantFrom(undefined, 100_000),
});

/** Tiny fleets with a past, lead times and deals, and no balance floor. */
export const fleetWithTerms = fc
  .record({
    fleet: realFleetOf([1, 2, 4], [2, 1, 4], [2, 2, 3]),
    terms: fc.array(terms, { minLength: 4, maxLength: 4 }),
    orderDate: fc.constantFrom(undefined, "2026-10", "2027-04"),
    loan: fc.constantFrom(undefined, { share: 0.7, rate: 0.06, years: 3 }),
  })
  .map(({ fleet, terms, ...settings }) => {
    const withTerms = (device, { paid, fittedYear, ...rest }) => ({
      ...device,
      ...rest,
      ...(device.installYear ? paid && { paid, ordered: true } : !device.group && { fittedYear }),
    });
    const ships = fleet.ships.map((ship, v) => ({
      ...ship,
      retrofits: ship.retrofits.map((device, k) => withTerms(device, terms[2 * v + k])),
    }));
    return parseRequest({ ...fleet, ...settings, ships, minBalance: undefined });
  });
