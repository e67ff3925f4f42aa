import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { irrOf } from "../../../shared/audit/irr";
import { parseRequest } from "../../../shared/contract/parse-request";
import { ordersOf } from "../../../shared/report/figures/appraisal";
import { totalOf } from "../../../shared/report/figures/headlines";
import { ordersSpill } from "../../../shared/report/sheets/orders-sheet";
import { explainPlan } from "../../../shared/solve/explain/why";
import { planWith, REAL_FLEET } from "../../support/real-fleet";
import { solve } from "../../support/solver";

describe("the IRR", () => {
  test.each([
    // The example in Microsoft's page on Excel's IRR, to the digits that it gives.
    [[-70_000, 12_000, 15_000, 18_000, 21_000, 26_000], 0.087, 3],
    [[-70_000, 12_000, 15_000, 18_000, 21_000], -0.021, 3],
    [[-70_000, 12_000, 15_000], -0.444, 3],
    [[0, 0, -100, 0, 121, 0], 0.1, 12],
    [[-100, 100], 0, 12],
    [[-1, 1001], 1000, 8],
    // (1.1x − 1)(x² + 1): three changes of sign, and one root.
    [[-1, 1.1, -1, 1.1], 0.1, 12],
    [[-100, 110, -1e-13], 0.1, 12],
  ])("of %j is %d", (flows, rate, digits) => expect(irrOf(flows)).toBeCloseTo(rate, digits));

  test.each([
    ["nothing moves", [0, 0]],
    ["nothing is spent", [0, 5, 5]],
    ["nothing is earned", [-5, -1]],
    ["the NPV is below 0 at every rate", [-100, 150, -100]],
    ["10% and 20% both do", [-100, 230, -132]],
    ["10% and 10.01% both do", [-1, 2.2001, -1.21011]],
    ["0%, 100% and 200% all do", [-1, 6, -11, 6]],
  ])("is null where %s", (_, flows) => expect(irrOf(flows)).toBeNull());

  test("of a result is the rate at which the audit finds no gain, years after the plan included", () => {
    const { irr, installs } = solve(REAL_FLEET);
    expect(irr).toBeGreaterThan(REAL_FLEET.interestRate);
    expect(auditPlan({ ...REAL_FLEET, interestRate: irr }, installs).npv).toBeCloseTo(0, 2);
  });
});

describe("orders", () => {
  const fleet = (ship, ...retrofits) =>
    parseRequest({
      interestRate: 0.1,
      years: [2027, 2028, 2029, 2030].map((year) => ({ year, fuelPrice: 500 })),
      ships: [{ name: "A", fuel: "HFO", fuelTonnes: 1000, retrofits, ...ship }],
    });
  const duct = { technology: "Duct", saving: 0.1, upfrontCost: 90_000 };
  const fitted = (year, technology = "Duct") => ({ ship: "A", technology, year });

  test("one worked by hand", () => {
    // 50,000 a year for three years. With interest the debt is 49,000, then 3,900, and then repaid.
    const request = fleet({}, duct);
    const annuity = 1 / 1.1 + 1 / 1.1 ** 2 + 1 / 1.1 ** 3;
    expect(ordersSpill(request, planWith(request, [fitted(2028)]))[1]).toEqual([
      ...[2028, "A", "Duct", "Scheduled", 90_000, expect.closeTo(50_000, 6), 2030],
      expect.closeTo(0.3064, 4),
      expect.closeTo((50_000 * annuity - 90_000) / 1.1, 6),
      expect.closeTo((90_000 / annuity - 50_000) / 311.4, 6),
      expect.closeTo(50_000 * annuity, 4),
      expect.closeTo(90_000 / annuity / 500_000, 9),
    ]);
  });

  test("the first full year follows the docking month, and may never come", () => {
    const request = fleet({ nextDock: 2027, dockInterval: 3, dockMonth: 9 }, duct);
    const [[early], [late]] = [2027, 2030].map((year) => ordersOf(request, [fitted(year)]));
    expect(early).toMatchObject({ firstSaving: expect.closeTo(50_000, 6), paybackYear: 2029 });
    expect(late).toMatchObject({ firstSaving: undefined, paybackYear: undefined });
    expect(late.irr).toBeCloseTo(12_500 / 90_000 - 1, 9);
  });

  test("a renewal made early saves nothing until the device would have lapsed", () => {
    const [, renewal] = ordersOf(fleet({}, { ...duct, life: 3, renewalCost: 1000 }), [fitted(2027), fitted(2028)]);
    expect(renewal).toMatchObject({ isRenewal: true, cost: 1000, firstSaving: 0, paybackYear: 2030 });
    expect(renewal.irr).toBeCloseTo(Math.cbrt(50) - 1, 9);
  });

  test("an extra docking is shared by the devices that need it", () => {
    const others = [
      { ...duct, technology: "Fins" },
      { ...duct, technology: "Drives", afloat: true },
    ];
    const request = fleet({ nextDock: 2030, extraDockCost: 20_000 }, duct, ...others);
    const orders = ordersOf(
      request,
      ["Duct", "Fins", "Drives"].map((name) => fitted(2027, name)),
    );
    expect(orders.map(({ docking, cost }) => `${docking} ${cost}`)).toEqual([
      "Extra 100000",
      "Extra 100000",
      "Afloat 90000",
    ]);
  });

  test("costs add up to the investment, and a device's gains to the solver's figure on the Why sheet", () => {
    const plan = solve(REAL_FLEET);
    const orders = ordersOf(REAL_FLEET, plan.installs);
    expect(orders.some(({ isRenewal }) => isRenewal)).toBe(true);
    expect(totalOf({ years: orders }, "cost")).toBeCloseTo(totalOf(plan, "spend"), 2);
    for (const { ship, technology, year, gain } of explainPlan(REAL_FLEET, plan.installs)) {
      const own = orders.filter((order) => order.ship === ship && order.technology === technology);
      expect(totalOf({ years: own }, "gain")).toBeCloseTo(year ? gain : 0, 2);
    }
  });
});
