import { expect, test } from "vitest";
import { valuesOf, varied } from "../../../shared/contract/parameters";
import { parseTask } from "../../../shared/studies/tasks";
import { REAL_FLEET } from "../../support/real-fleet";

test.each([
  [true, 0.5],
  [false, 500],
])("fuel burnt keeps a ship's mix and its changes in proportion (scale: %s)", (scale, value) => {
  const changes = [
    { year: 2030, fuelTonnes: 400 },
    { year: 2032, otherFuels: { LNG: 600 }, ownerShare: 0.5 },
  ];
  const ships = [{ fuel: "HFO", fuelTonnes: 800, otherFuels: { MGO: 200 }, changes, retrofits: [] }];
  expect(varied({ ...REAL_FLEET, ships }, { parameter: "fuelTonnes", scale }, value).ships[0]).toEqual({
    ...ships[0],
    fuelTonnes: 400,
    otherFuels: { MGO: 100 },
    changes: [
      { year: 2030, fuelTonnes: 200 },
      { year: 2032, otherFuels: { LNG: 300 }, ownerShare: 0.5 },
    ],
  });
});

test.each([
  [true, 2],
  [false, 600_000],
])("a renewal's cost follows the upfront cost (scale: %s)", (scale, value) => {
  const [coating] = varied(REAL_FLEET, { parameter: "upfrontCost", scale }, value).ships[0].retrofits;
  expect(coating).toMatchObject({ upfrontCost: 600_000, renewalCost: expect.closeTo(400_000, 6) });
});

test("the FuelEU price is varied whether a year or the rules give it", () => {
  const request = varied(REAL_FLEET, { parameter: "fuelEuPrice", scale: true, fromYear: 2028 }, 2);
  expect(valuesOf(request, { parameter: "fuelEuPrice" }).slice(0, 4)).toEqual([200, 400, 400, 460]);
});

test.each([
  ["ciiPrice", "Lowest CII rating"],
  ["fuelEuPrice", "FuelEU"],
])("%s is not varied without its rule", (parameter, rule) => {
  const request = { ...REAL_FLEET, rules: { ciiPrice: 250 } };
  expect(valuesOf(request, { parameter })).toEqual([]);
  expect(() => parseTask("sweep", { request, vary: [{ parameter, values: [1] }] })).toThrow(`Set "${rule}" first`);
});
