import { expect, test } from "vitest";
import { isIdle, valuesOf, varied } from "../../../shared/contract/parameters";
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

const fleetOf = (...ships) => ({
  ...REAL_FLEET,
  ships: ships.map((ship) => ({ ownerShare: 1, retrofits: [], ...ship })),
});

test("the owner share changes only on charter, so a charter still ends and a later one still begins", () => {
  const request = fleetOf(
    {
      ownerShare: 0,
      changes: [
        { year: 2030, ownerShare: 1 },
        { year: 2031, fuelTonnes: 5 },
      ],
    },
    { changes: [{ year: 2032, ownerShare: 0.2 }] },
  );
  const { ships } = varied(request, { parameter: "ownerShare" }, 0.5);
  expect(ships.map((ship) => [ship, ...ship.changes].map(({ ownerShare }) => ownerShare))).toEqual([
    [0.5, 1, undefined],
    [1, 0.5],
  ]);
  expect(isIdle(request, "ownerShare")).toBe(false);
});

test("a deal that the request lacks is set everywhere", () => {
  const request = fleetOf({ retrofits: [{ technology: "A" }, { technology: "B" }] });
  expect(["ownerShare", "grant", "loanRate"].map((name) => isIdle(request, name))).toEqual([true, true, true]);
  expect(varied(request, { parameter: "ownerShare" }, 0.5).ships[0].ownerShare).toBe(0.5);
  const grants = (from, technology, value) => varied(from, { parameter: "grant", technology }, value);
  const onB = grants(request, "B", 0.3);
  expect(
    [grants(request, undefined, 0.1), onB, grants(onB, undefined, 0.1)].map(({ ships }) =>
      ships[0].retrofits.map(({ grant }) => grant),
    ),
  ).toEqual([
    [0.1, 0.1],
    [undefined, 0.3],
    [undefined, 0.1],
  ]);
});

test.each([
  [true, 10],
  [false, 0.5],
])("a saving keeps its range around it, and a measured one stays (scale: %s)", (scale, value) => {
  const retrofits = [
    { saving: 0.05, savingLow: 0.02, savingHigh: 0.2 },
    { saving: 0.01, promisedSaving: 0.05 },
  ];
  expect(varied(fleetOf({ retrofits }), { parameter: "saving", scale }, value).ships[0].retrofits).toEqual([
    { saving: 0.5, savingLow: expect.closeTo(0.2, 12), savingHigh: 1 },
    retrofits[1],
  ]);
});
