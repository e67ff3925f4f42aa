import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { leftOutOf, ordersOf } from "../../../shared/report/figures/appraisal";
import { casesIn, fitted, fleetOf, sheetsOf, tableIn } from "./sheets-of";

const isOf = (a, b) => a.ship === b.ship && a.technology === b.technology;
const deviceOf = (request, { ship, technology }) =>
  request.ships.find(({ name }) => name === ship).retrofits.find((each) => each.technology === technology);

/** What the audit says that one fitting gains beside the `others`, with its device changed. */
function gainOf(request, others, install, change) {
  const changed = structuredClone(request);
  Object.assign(deviceOf(changed, install), change);
  return auditPlan(changed, [...others, install]).npv - auditPlan(changed, others).npv;
}

function expectToBreakEven(request, others, order) {
  const { highestPrice, lowestSaving, isRenewal } = order;
  const field = isRenewal && deviceOf(request, order).renewalCost !== undefined ? "renewalCost" : "upfrontCost";
  const [atPrice, atSaving] = [field, "saving"].map(
    (key) => (value) => gainOf(request, others, order, { [key]: value }),
  );
  if (highestPrice === undefined) expect(atPrice(0)).toBeLessThan(0);
  else if (highestPrice === Infinity) expect(atPrice(1e9)).toBeGreaterThan(-1e-3);
  else expect([atPrice(highestPrice - 1) > 0, atPrice(highestPrice + 1) < 0]).toEqual([true, true]);
  if (lowestSaving === undefined) expect(atSaving(1)).toBeLessThan(0);
  else if (lowestSaving === 0) expect(atSaving(0)).toBeGreaterThan(-1e-3);
  else expect([atSaving(lowestSaving + 1e-6) > 0, atSaving(lowestSaving - 1e-6) < 0]).toEqual([true, true]);
}

test.each(casesIn("real-ships", "history", "deals"))(
  "$about: the audit finds a gain just inside each highest price and lowest saving, and a loss just outside",
  ({ request, installs }) => {
    for (const order of ordersOf(request, installs))
      expectToBreakEven(
        request,
        installs.filter((each) => !isOf(each, order) || each.year !== order.year),
        order,
      );
    for (const order of leftOutOf(request, installs)) {
      const { group, life = Infinity } = deviceOf(request, order);
      const isInTheWay = (each) =>
        each.ship === order.ship &&
        group !== undefined &&
        deviceOf(request, each).group === group &&
        each.year < order.year + life &&
        order.year < each.year + (deviceOf(request, each).life ?? Infinity);
      expectToBreakEven(
        request,
        installs.filter((each) => !isInTheWay(each)),
        order,
      );
    }
  },
);

const duct = { technology: "Duct", saving: 0.1, upfrontCost: 100_000 };

test("the highest price is before a grant, and there is none where others pay it all", () => {
  const priceWith = (grant) =>
    tableIn(sheetsOf(fleetOf({ A: { retrofits: [{ ...duct, grant }] } }), fitted("A", "Duct", 2027)).Orders, "Year")[0][
      "Highest price"
    ];
  expect([0, 0.5, 1].map(priceWith)).toEqual([expect.closeTo(250_000, 3), expect.closeTo(500_000, 3), "No limit"]);
});

test("a free device that saves the owner nothing is worth no price", () => {
  const request = fleetOf({ A: { ownerShare: 0, retrofits: [{ ...duct, upfrontCost: 0 }] } });
  expect(leftOutOf(request, [])[0].highestPrice).toBe(0);
});

test("a rival that gains is named beside the figures, on Orders and on Why", () => {
  const retrofits = [
    { ...duct, group: "stern" },
    { technology: "Fins", saving: 0.06, upfrontCost: 100_000, group: "stern" },
    { technology: "Bulb", saving: 0.01, upfrontCost: 100_000, group: "stern" },
  ];
  const { Orders, Why } = sheetsOf(fleetOf({ A: { retrofits } }), fitted("A", "Duct", 2027));
  const RIVAL = "Rival that would take its place sooner";
  expect(tableIn(Orders, "Year")[0][RIVAL]).toBe("Fins");
  expect(tableIn(Why, "Ship")[2]).toMatchObject({
    "If fitted in": 2027,
    "Highest price": expect.closeTo(25_000, 3),
    "Lowest saving": expect.closeTo(0.04, 9),
    [RIVAL]: "Duct",
  });
});

test("a device that is left out is tried in the year that bears the highest price", () => {
  const ship = {
    ownerShare: 0,
    changes: [{ year: 2030, ownerShare: 1 }],
    retrofits: [{ ...duct, annualCost: 10_000 }],
  };
  expect(leftOutOf(fleetOf({ A: ship }), [])).toMatchObject([{ year: 2030, highestPrice: expect.closeTo(80_000, 3) }]);
});
