import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { explainPlan } from "../../../shared/solve/explain/why";
import { reasonsInWords } from "../../../shared/solve/explain/why-words";
import { ownersFleet } from "../../bench/fleets";
import blamesSlots from "../../cases/stress/why-blames-slots.json";
import { expectTrueReasons } from "../../support/reasons";
import { REAL_FLEET } from "../../support/real-fleet";
import { solve } from "../../support/solver";
import { realFleetOf, SEED, tinyDealFleet, tinyFleet, tinyRealFleet } from "../../support/tiny-fleets";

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

test("a charter that keeps a device out, or makes it wait", () => {
  const chartered = (name, rest) =>
    ship(name, { upfrontCost: 60_000, annualCost: 40_000 }, { ownerShare: 0.2, ...rest });
  const ships = [chartered("Long"), chartered("Short", { changes: [{ year: 2028, ownerShare: 1 }] })];
  // It saves 100,000 a year, and costs 180,000 over three years.
  expect(reasons({ ships, years: years({}, {}, {}) })).toEqual([
    "It does not pay, because of the charter. Fitted in 2027, it would gain the charterer 240,000, and would pay the owner from an owner share of 60% on charter.",
    "It pays to wait: it gains 20,000 more than it would in 2027. Fitted in 2027, it would gain the charterer 80,000, and would pay the owner from an owner share of 40% on charter.",
  ]);
});

test("a device that wears out is tried with its best renewals, which may leave a gap", () => {
  const ships = [ship("A", { life: 1, upfrontCost: 50_000 })];
  const reason = (...rows) => reasons({ ships, years: years(...rows) })[0];
  expect(reason({}, { fuelPrice: 100 }, { budget: 0 })).toBe(
    "It would gain 50,000 more if fitted in 2027 and 2029, but it costs more than the whole budget of 2029.",
  );
  expect(reason({}, { fuelPrice: 100, co2Cap: 3000 })).toBe(
    "It would gain 40,000 more if it were not renewed, but the CO2 cap of 2028 would be broken.",
  );
});

test("an earliest year, fitting afloat, and a group whose devices follow each other", () => {
  const kite = device({ technology: "Kite", group: "wind", life: 1, upfrontCost: 60_000 });
  const ships = [
    ship("Not yet", { earliestYear: 2028 }),
    ship("Never", { earliestYear: 2029 }),
    ship("Afloat", { afloat: true }, { nextDock: 2031 }),
    ship("Windy", {}, { retrofits: [kite, device({ group: "wind", saving: 0.03 })] }),
  ];
  expect(reasons({ ships, years: years({}, { fuelPrice: 500 }) })).toEqual([
    "It pays, and is fitted as soon as its earliest year allows.",
    "Its earliest year comes after the ship's last chance to be fitted.",
    "It pays from the start.",
    "It pays from the start.",
    "It pays, and is fitted once the other device of its group has worn out.",
  ]);
});

test("a device that loses money is never said to pay", () => {
  const request = parseRequest({ interestRate: 0, years: years({}), ships: [ship("A", { upfrontCost: 150_000 })] });
  const verdicts = explainPlan(request, [{ ship: "A", technology: "Bubbles", year: 2027 }]);
  expect(reasonsInWords(request, verdicts)[0]).toMatch(/^It costs 50,000 more than it saves, and the search ended/);
});

test("a past, a signed order and a lead time", () => {
  const wind = [
    device({ technology: "Kite", group: "wind", fittedYear: 2020 }),
    device({ group: "wind", saving: 0.2 }),
  ];
  const ships = [
    ship("Renews", { fittedYear: 2025, life: 3, upfrontCost: 50_000 }),
    ship("Lets it go", { fittedYear: 2025, life: 3, upfrontCost: 500_000 }),
    ship("Signed", { installYear: 2027, ordered: true, upfrontCost: 1e6 }),
    ship("Late", { leadMonths: 9 }, { nextDock: 2027, dockMonth: 3, dockInterval: 2 }),
    ship("Too late", { leadMonths: 9 }, { nextDock: 2027, dockMonth: 3 }),
    ship("Windy", {}, { retrofits: wind }),
  ];
  expect(reasons({ ships, years: years({}, {}, {}) })).toEqual([
    "It is on board, and wears out in 2028. It pays to fit it again in 2028.",
    "It is on board, and wears out in 2028, and is not fitted again. It does not pay. It would if fuel cost over 2,500.00 a tonne in every year.",
    "The order is signed. It does not pay.",
    "It pays, and is fitted as soon as it can be delivered. A lead time of 9 months rules out the docking in Mar 2027.",
    "It cannot be delivered in time. A lead time of 9 months rules out the docking in Mar 2027.",
    "It is on board already.",
    "The ship has Kite instead, which is of the same group.",
  ]);
});

test("a renewal that only reaches into the years after the plan is called an end effect", () => {
  const ships = [ship("A", { life: 3, upfrontCost: 50_000 })];
  const reason = (tailYears) => reasons({ ships, years: years({}, {}, {}, {}, {}), tailYears })[0];
  expect(reason(10)).toContain(
    "The renewal in 2031 is early only because nothing is fitted after the plan's last year",
  );
  expect(reason(0)).not.toContain("early");
});

test("a plan that is kept by choice does not blame the search", () => {
  const request = parseRequest({ years: years({}), ships: [ship("A")], solver: { start: [], keepStart: true } });
  const plan = solve(request);
  expect(plan).toMatchObject({ npv: 0, status: "feasible", keptByChoice: true, warnings: [] });
  expect(reasonsInWords(request, explainPlan(request, plan.installs), true)[0]).toMatch(
    /but the plan was kept by choice/,
  );
});

test("a limit is named alone only if easing it alone would let the device in", () => {
  const request = parseRequest(blamesSlots);
  const plan = solve(request);
  const held = explainPlan(request, plan.installs).filter(({ reason }) => reason.obstacle && !reason.obstacle.others);
  expect(held.map(({ ship }) => ship)).toEqual(expect.arrayContaining(["Nordvik Alba", "Nordvik Elbe"]));
  for (const { ship, technology, reason } of held.filter((each) => /Alba|Elbe/.test(each.ship))) {
    const { limit, year } = reason.obstacle;
    const eased = request.years.map((row) => (row.year === year ? { ...row, [limit]: undefined } : row));
    expect(solve({ ...request, years: eased }, { figuresOnly: true }).installs).toContainEqual({
      ship,
      technology,
      year,
    });
  }
  expect(plan.binding[0]).toMatchObject({ year: 2027, step: 1_950_000, enough: 390_000 });
});

test("where a budget and the slots are both in the way, both are named", () => {
  const ships = [ship("Big", { upfrontCost: 50_000 }, { fuelTonnes: 2000 }), ship("Small", { upfrontCost: 40_000 })];
  expect(reasons({ ships, years: years({ budget: 60_000, yardSlots: 1 }) })[1]).toMatch(
    /the budget of 2027 .* and the yard slots of 2027/,
  );
});

test.each([
  ["plain", tinyFleet, 400, "waits needed heldBack doesNotPay together outdone rival fixed noDocking"],
  ["real", tinyRealFleet, 200, "waits heldBack doesNotPay rating charter earliestYear tooEarly rival"],
  ["financed and part-fitted", tinyDealFleet, 120, "waits heldBack doesNotPay rival onBoard delivered fixed"],
  ["long-lived", realFleetOf([1, 1, 6], [1, 2, 5]), 150, "waits heldBack doesNotPay rating charter"],
])("every figure in a reason is what the audit finds by making that change, on %s ships", (_, fleets, runs, kinds) => {
  const seen = new Set();
  const check = (draft) => {
    const request = parseRequest(draft);
    const { npv, installs } = solve(request, { figuresOnly: true });
    if (npv !== null) expectTrueReasons(request, installs).forEach((kind) => seen.add(kind));
  };
  fc.assert(fc.property(fleets, check), {
    seed: SEED,
    endOnFailure: true,
    numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
  });
  expect([...seen]).toEqual(expect.arrayContaining(kinds.split(" ")));
});

test.each([
  ["a small fleet", REAL_FLEET, "waits"],
  ["an owner's fleet", parseRequest(ownersFleet({ ships: 2, seed: 2 })), "heldBack"],
])("the reasons hold for %s over many years", (_, request, kind) => {
  const { installs } = solve(request, { work: 0.3 });
  expect(expectTrueReasons(request, installs)).toContain(kind);
});
