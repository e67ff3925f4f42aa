import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { explainPlan } from "../../../shared/solve/explain/why";
import { reasonsInWords } from "../../../shared/solve/explain/why-words";
import { solve } from "../../support/solver";
import { SEED, tinyFleet } from "../../support/tiny-fleets";

const device = (rest = {}) => ({ technology: "Bubbles", saving: 0.1, ...rest });
const ship = (name, retrofit = {}, rest = {}) => ({ name, fuelTonnes: 1000, retrofits: [device(retrofit)], ...rest });
const years = (...rows) => rows.map((row, t) => ({ year: 2027 + t, fuelPrice: 1000, ...row }));

function reasons(draft) {
  const request = parseRequest({ interestRate: 0, ...draft });
  return reasonsInWords(request, explainPlan(request, solve(request).installs));
}

test("the paper's base case would pay from 666.67 a tonne", () => {
  const request = {
    interestRate: 0.045,
    years: years({ fuelPrice: 500 }, { fuelPrice: 500 }),
    ships: [ship("A", { saving: 0.15, annualCost: 5e5 }, { fuelTonnes: 5000 })],
  };
  expect(reasons(request)).toEqual(["It does not pay. It would if fuel cost over 666.67 a tonne in every year."]);
});

test("a ship's own reasons", () => {
  const wind = [
    device({ technology: "Rotors", group: "wind" }),
    device({ technology: "Kite", saving: 0.05, group: "wind" }),
  ];
  const ships = [
    ship("Waits", { annualCost: 60_000 }),
    ship("Docks late", {}, { nextDock: 2028 }),
    ship("Retires", {}, { nextDock: 2029, lastYear: 2028 }),
    ship("Docks too late", {}, { nextDock: 2031 }),
    ship("Sold", {}, { lastYear: 2026 }),
    ship("Idle", {}, { fuelTonnes: 0 }),
    ship("Promised", { installYear: 2028, upfrontCost: 1e6 }),
    ship("Windy", {}, { retrofits: wind }),
  ];
  expect(reasons({ years: years({ fuelPrice: 500 }, {}, {}), ships })).toEqual([
    "It pays to wait: it gains 10,000 more than it would in 2027.",
    "It pays, and is fitted at the ship's first docking.",
    "The ship has no docking before it retires.",
    "The ship has no docking before the plan ends.",
    "The ship is not in service in the plan's years.",
    "No fuel is given for the ship.",
    "You fixed its year. It does not pay.",
    "It pays from the start.",
    "The ship gets Rotors instead, which is of the same group.",
  ]);
});

test("a limit's reasons", () => {
  const pair = [ship("Big", { upfrontCost: 50_000 }, { fuelTonnes: 2000 }), ship("Small", { upfrontCost: 40_000 })];
  const second = (rows, rest = {}) => reasons({ years: years(...rows), ships: pair, ...rest })[1];
  expect(second([{ budget: 60_000 }, {}])).toBe(
    "It would gain 100,000 more in 2027, but the budget of 2027 earns more elsewhere.",
  );
  expect(second([{ yardSlots: 1 }])).toBe(
    "It would gain 60,000 in 2027, but the yard slots of 2027 earn more on other ships.",
  );
  expect(second([{ budget: 30_000 }])).toBe(
    "It would gain 60,000 in 2027, but it costs more than the whole budget of 2027.",
  );
  expect(second([{ yardSlots: 0 }])).toBe("It would gain 60,000 in 2027, but there is no yard slot in 2027.");
  expect(second([{ fuelPrice: 250 }, {}], { minBalance: -1 })).toBe(
    "It would gain 25,000 more in 2027, but the balance would fall below its floor in 2027.",
  );
  expect(second([{ fuelPrice: 300, co2Cap: 8500 }])).toBe(
    "It costs 10,000 more than it saves, but without it the CO2 cap of 2027 would be broken.",
  );
});

test("devices that pay only by sharing an extra docking", () => {
  const retrofits = ["Bubbles", "Duct"].map((technology) => device({ technology, saving: 0.05, upfrontCost: 1e5 }));
  const ships = [ship("A", {}, { fuelTonnes: 10_000, nextDock: 2030, extraDockCost: 4e5, retrofits })];
  // Together they save 975 t for 600,000.
  expect(reasons({ ships, years: years({ fuelPrice: 600 }) })[0]).toContain("if fuel cost over 615.38 a tonne");
  expect(reasons({ ships, years: years({ fuelPrice: 700, yardSlots: 0 }) })[0]).toBe(
    "It pays only along with other changes to this ship. With it in 2027 those would gain 82,500, but there is no yard slot in 2027.",
  );
});

test("a better device of a group names the limit that keeps it out", () => {
  const retrofits = [
    device({ technology: "Rotors", group: "wind", saving: 0.3, upfrontCost: 1e5 }),
    device({ group: "wind" }),
  ];
  expect(reasons({ ships: [ship("A", {}, { retrofits })], years: years({ budget: 50_000 }) })[0]).toBe(
    "The ship gets Bubbles instead, which is of the same group. This one would gain 100,000 more in 2027, but it costs more than the whole budget of 2027.",
  );
});

test("a slot that a fixed install takes is not said to earn more", () => {
  const ships = [ship("A", { installYear: 2027, upfrontCost: 1e6 }), ship("B")];
  expect(reasons({ ships, years: years({ yardSlots: 1 }) })[1]).toBe(
    "It would gain 100,000 in 2027, but the yard slots of 2027 go to installs that the plan must make, or that earn more.",
  );
});

test("every figure in a reason is what the audit finds by making that change", () => {
  const seen = new Set();
  const check = (draft) => {
    const request = parseRequest(draft);
    const { npv, installs } = solve(request);
    if (npv === null) return;
    for (const { ship, technology, year, gain, reason } of explainPlan(request, installs)) {
      seen.add(reason.kind);
      const others = installs.filter((install) => install.ship !== ship || install.technology !== technology);
      const moved = (to, priced = request) =>
        auditPlan(priced, to ? [...others, { ship, technology, year: to }] : others);
      if (year) expect(gain).toBeCloseTo(npv - moved().npv, 3);
      if (reason.kind === "waits") expect(reason.more).toBeCloseTo(npv - moved(reason.firstChance).npv, 3);
      if (reason.kind === "needed")
        expect(moved().breaches).toContainEqual(expect.stringMatching(`^${reason.obstacle.year}: `));
      if (reason.kind === "heldBack") {
        expect(reason.more).toBeCloseTo(moved(reason.betterYear).npv - npv, 3);
        expect(moved(reason.betterYear).breaches).toContainEqual(expect.stringMatching(`^${reason.obstacle.year}: `));
      }
      const fittedAlone = (rows) =>
        solve({
          ...request,
          minBalance: undefined,
          ships: request.ships.filter(({ name }) => name === ship),
          years: rows.map((row) => ({ ...row, budget: undefined, yardSlots: undefined, co2Cap: undefined })),
        }).installs.some((install) => install.technology === technology);
      const at = (fuelPrice) => request.years.map((row) => ({ ...row, fuelPrice, fuelPrices: undefined }));
      if (reason.kind === "together") expect(fittedAlone(request.years)).toBe(true);
      if (reason.kind === "outdone") expect(fittedAlone(at(50_000))).toBe(false);
      if (reason.kind === "doesNotPay" && reason.breakEven > 1)
        expect([-0.01, 0.01].map((step) => fittedAlone(at(reason.breakEven + step)))).toEqual([false, true]);
    }
  };
  fc.assert(fc.property(tinyFleet, check), { seed: SEED, numRuns: 400 });
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "waits",
      "needed",
      "heldBack",
      "doesNotPay",
      "together",
      "outdone",
      "rival",
      "fixed",
      "noDocking",
    ]),
  );
});
