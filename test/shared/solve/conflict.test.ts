import fc from "fast-check";
import { expect, test } from "vitest";
import { readInputs } from "../../../cli/inputs/read-inputs";
import { parseRequest } from "../../../shared/contract/parse-request";
import { withEasing } from "../../../shared/solve/explain/conflict";
import extraDock from "../../cases/solver/extra-dock.json";
import floorCrash2 from "../../cases/solver/floor-crash-2.json";
import floorCrash from "../../cases/solver/floor-crash.json";
import floorTooHigh from "../../cases/solver/floor-too-high.json";
import floorTooLow from "../../cases/solver/floor-too-low.json";
import zeroTooLow from "../../cases/solver/zero-too-low.json";
import { solve } from "../../support/solver";
import { everyPlan, realFleetOf, SEED } from "../../support/tiny-fleets";

// Each ship emits 31,140 t a year, and its device saves a tenth of that.
const ship = (name, device = {}, rest = {}) => ({
  name,
  fuelTonnes: 10_000,
  retrofits: [{ technology: "Bubbles", saving: 0.1, upfrontCost: 1e6, ...device }],
  ...rest,
});
const fleet = (count, device?) => Array.from({ length: count }, (_, v) => ship(`Ship ${v + 1}`, device));
const years = (each, last = {}) =>
  [2029, 2030].map((year) => ({ year, fuelPrice: 500, ...each, ...(year === 2030 && last) }));

function reasons(request) {
  const { status, warnings, npv, easing } = solve(request);
  expect({ status, npv }).toEqual({ status: "infeasible", npv: null });
  return easing ? warnings.slice(0, 1) : warnings;
}

test("a cap beyond the yard's reach blames the slots, and not a budget that is ample", () => {
  const reachable = 6 * 31_140 - 4 * 3114;
  const request = (co2Cap) => ({ ships: fleet(6), years: years({ yardSlots: 2, budget: 9e6 }, { co2Cap }) });
  expect(reasons(request(reachable - 4200))).toEqual([
    "2030: the CO2 cap is 4,200 t below what 2 yard slots a year can reach.",
  ]);
  expect(solve(request(reachable)).status).toBe("optimal");
});

test("the shortfall counts whole ships, where fractions of ships would reach the cap", () => {
  const request = { ships: fleet(4), years: years({ budget: 1.9e6 }, { co2Cap: 4 * 31_140 - 3 * 3114 }) };
  expect(reasons(request)).toEqual(["2030: the CO2 cap is 3,114 t below what a budget of 1,900,000 a year can reach."]);
});

test("a cap beyond every retrofit blames no other limit", () => {
  expect(reasons({ ships: fleet(1), years: years({ yardSlots: 1 }, { co2Cap: 28_000 }) })).toEqual([
    "2030: the CO2 cap is 26 t below what every retrofit open to the fleet can reach.",
  ]);
});

test("the shortfall counts every limit, so that easing the cap by it is enough", () => {
  const request = (co2Cap) => ({ ships: fleet(1), years: years({ yardSlots: 0 }, { co2Cap }) });
  expect(reasons(request(25_000))).toEqual(["2030: the CO2 cap is 6,140 t below what 0 yard slots a year can reach."]);
  expect(solve(request(25_000 + 6140)).status).toBe("optimal");
});

test("many caps out of reach are eased at once, and the values give a plan", async () => {
  const { request } = await readInputs("test/release/29ea303/fleet.xlsx", {});
  const capped = {
    ...request,
    years: request.years.map((row) => (row.year >= 2036 ? { ...row, co2Cap: 784_878 } : row)),
  };
  const { status, easing } = solve(capped);
  expect(status).toBe("infeasible");
  expect(easing).toHaveLength(1);
  expect(solve(withEasing(capped, easing), { figuresOnly: true }).npv).not.toBeNull();
});

test("in a tiny fleet the easing gives a plan, and none of it could be left out or be smaller", () => {
  let eased = 0;
  const check = (draft) => {
    const request = parseRequest(draft);
    const { status, easing, warnings } = solve(draft);
    if (status !== "infeasible") return;
    if (!easing) return void expect(warnings[0]).toMatch(/is fixed for/);
    eased++;
    const hasPlan = (values) => everyPlan(withEasing(request, values)).length > 0;
    expect(hasPlan(easing)).toBe(true);
    easing.forEach((each, e) => {
      const less = each.value + (each.limit === "minBalance" ? 2 : each.limit === "yardSlots" ? -1 : -2);
      expect(hasPlan(easing.with(e, { ...each, value: less }))).toBe(false);
    });
  };
  const fleets = realFleetOf([2, 1, 3], [2, 2, 2], [1, 2, 3]);
  fc.assert(fc.property(fleets, check), { seed: SEED, numRuns: 120 });
  expect(eased).toBeGreaterThan(20);
});

test("a floor is eased by what its worst year needs, in one step", () => {
  expect(solve(floorTooLow).easing).toEqual([{ limit: "minBalance", value: -637_962 }]);
  expect(solve(floorTooHigh).warnings.at(-1)).toBe("Or instead: set Lowest balance to -104,141.");
});

test.each([floorCrash, floorCrash2])(
  "a floor under huge sums or a steep rate is no fault of the server's",
  (request) => {
    expect(solve(request).status).toBe("infeasible");
  },
);

test("a shortfall too small to round is still shown", () => {
  expect(reasons(zeroTooLow)[0]).toMatch(/the budget is 0\.00001 too low/);
});

test("it names the ships and duties behind a conflict, and the other ways out", () => {
  const { easing, warnings } = solve(extraDock);
  expect(easing).toEqual([{ limit: "budget", year: 2027, value: 2_300_000 }]);
  expect(warnings.slice(1)).toEqual([
    "A CII rating of C makes it a duty to fit A in 2027 (D, in an extra docking).",
    expect.stringContaining("must use that docking if its rating needs it"),
    "Or instead: ask for a rating of D; or give a CII price, so that a ship may meet its rating by other means.",
  ]);
});

test("fixed installs can break a budget, the slots or the lowest balance", () => {
  const ships = fleet(3, { installYear: 2030 });
  expect(reasons({ ships, years: years({ budget: 2.5e6 }) })).toEqual([
    "2030: the budget is 500,000 too low for the installs that are fixed.",
  ]);
  expect(reasons({ ships, years: years({ yardSlots: 1 }) })).toEqual([
    "2030: the yard slots are 2 too few for the installs that are fixed.",
  ]);
  expect(reasons({ ships, years: years({}), minBalance: -1e6, interestRate: 0 })).toEqual([
    "The lowest balance allowed is 500,000 above the best that the fleet can reach.",
  ]);
});

test("fixed years that a ship's own rules forbid are all named", () => {
  const wind = (technology) => ({ technology, saving: 0.1, group: "wind", installYear: 2029 });
  const ships = [
    ship("Aurora", { installYear: 2030 }, { nextDock: 2029 }),
    ship("Borealis", { installYear: 2030 }, { lastYear: 2029 }),
    ship("Calypso", {}, { retrofits: [wind("Rotors"), wind("Kite")] }),
  ];
  expect(reasons({ ships, years: years({}) })).toEqual([
    expect.stringMatching(/^Aurora: Bubbles is fixed for 2030, when the ship does not dock/),
    expect.stringMatching(/^Borealis: .*not in service/),
    expect.stringMatching(/^Calypso: Rotors .*Kite of the same group/),
  ]);
});

test("a conflict that only whole devices show is proven from the first years", () => {
  // Three ships need a device of 1,000,000 within two years. The budgets add up to 3,800,000, but pay for two.
  const retrofits = ["Bubbles", "Sails", "Duct"].map((technology, k) => ({
    technology,
    saving: 0.1 + k / 1e4,
    upfrontCost: 1e6 + k,
  }));
  const ships = Array.from({ length: 3 }, (_, v) => ({
    name: `Ship ${v + 1}`,
    type: "Bulk carrier",
    dwt: 50_000,
    distanceNm: 50_000,
    fuelTonnes: 4060 + v,
    retrofits,
  }));
  const longYears = Array.from({ length: 30 }, (_, t) => ({ year: 2027 + t, fuelPrice: 900, budget: 1.9e6 }));
  expect(reasons({ ships, years: longYears, rules: { minCii: "C" } })).toEqual([
    expect.stringMatching(/^2028: the budget is 100,000 too low .*CII rating of C/),
  ]);
});
