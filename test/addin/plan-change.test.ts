import { expect, test } from "vitest";
import { lastRunOf } from "../../addin/pane/plan/last-run";
import { changeBetween } from "../../addin/pane/plan/plan-change";

test("devices are told apart by ship and technology", () => {
  const before = {
    npv: 10,
    fittings: [
      ["A", "Duct", 2027],
      ["A", "Sail", 2027],
      ["B", "Duct", 2028],
    ],
  };
  const after = {
    npv: 7,
    fittings: [
      ["A", "Duct", 2027],
      ["A", "Sail", 2029],
      ["B", "Sail", 2028],
    ],
  };
  const lines = ["B: Sail added in 2028", "B: Duct dropped", "A: Sail moved from 2027 to 2029"];
  expect(changeBetween(before, after)).toEqual({ npv: -3, devices: { added: 1, dropped: 1, moved: 1, lines } });
});

test("renewals are compared apart from the first fitting", () => {
  const coating = (ship, first, ...renewals) => [
    [ship, "Coating", first],
    ...renewals.map((year) => [ship, "Coating", year, true]),
  ];
  const same = coating("Same", 2027, 2032);
  const before = [...same, ...coating("A", 2027, 2032), ...coating("B", 2027), ...coating("C", 2027, 2032)];
  const after = [
    ...same,
    ...coating("A", 2027),
    ...coating("B", 2027, 2032, 2037),
    ...coating("D", 2028, 2033),
    ["D", "Coating", 2043],
  ];
  expect(changeBetween({ npv: 0, fittings: before }, { npv: 0, fittings: after }).devices).toEqual({
    added: 1,
    dropped: 1,
    moved: 0,
    renewed: 2,
    lines: [
      "D: Coating added in 2028, renewed in 2033, fitted anew in 2043",
      "C: Coating dropped",
      "A: Coating no longer renewed",
      "B: Coating now renewed in 2032 and 2037",
    ],
  });
});

test("a huge plan is remembered in little room, and compared by NPV alone", () => {
  const installs = Array.from({ length: 13_000 }, (_, v) => ({ ship: `Ship ${v}`, technology: "Duct", year: 1 }));
  const plan = { status: "optimal", npv: 5, installs, ships: installs, years: [] };
  const run = lastRunOf({ ships: [], years: [{ year: 1 }] }, plan, { sheets: [] }, { npv: 1, fittings: [] });
  expect(run.change).toEqual({ npv: 4 });
  expect(JSON.stringify(run).length).toBeLessThan(1000);
});

test("a poor device on board is a loss, though it leaves the next one more to save", () => {
  expect(changeBetween({ npv: 100, onBoardNpv: 50 }, { npv: 103, onBoardNpv: 20 }).npv).toBe(-27);
});

test("a year on, last year's fittings are not dropped, and the NPVs are not compared", () => {
  const later = ["A", "Fins", 2028] as const;
  const before = { npv: 100, firstYear: 2027, fittings: [["A", "Air", 2027], later] };
  expect(changeBetween(before, { npv: 80, firstYear: 2028, fittings: [later] })).toEqual({
    devices: { added: 0, dropped: 0, moved: 0, lines: [] },
  });
});
