import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { TYPICAL } from "../../../shared/read/tables/typical";
import { boardFormat, boardSum } from "../../../shared/report/figures/board-money";
import { downsideOf } from "../../../shared/report/figures/downside";
import { forTheBoard } from "../../../shared/report/figures/provenance";
import { HOW_TO_KEEP } from "../../../shared/report/layout/sheet-builder";
import { REAL_FLEET } from "../../support/real-fleet";
import { figureIn, fitted, fleetOf, sheetsOf, tableIn } from "./sheets-of";

const near = (value) => expect.closeTo(value, 3);
const duct = { technology: "Duct", saving: 0.1, upfrontCost: 100_000 };
const provenance = (more) => ({
  warnings: [],
  account: [],
  defaults: [],
  exclusions: [],
  accepted: [],
  credits: [],
  cellsUsed: () => [],
  ...more,
});

describe("this year's request", () => {
  const docking = (nextDock, dockMonth, more) => ({
    nextDock,
    dockMonth,
    retrofits: [{ ...duct, leadMonths: 9, ...more }],
  });
  const ships = { Late: docking(2028, 12), Spring: docking(2028, 6, { savingLow: 0.02 }), Now: docking(2027, 12) };
  const installs = [...fitted("Late", "Duct", 2028), ...fitted("Spring", "Duct", 2028), ...fitted("Now", "Duct", 2027)];
  const { Summary } = sheetsOf(fleetOf(ships, {}, { budget: 250_000 }), installs);

  test("is the title: the orders that are due, whatever year they are fitted in", () => {
    expect(Summary.cells[0][0]).toMatch(
      /^Approve USD 200,000 of retrofit orders in 2027: within budget, expected return \d+%$/,
    );
    expect(Summary.cells[1][0]).toMatch(/in USD · 9 March 2026$/);
    expect(tableIn(Summary, "Devices")).toMatchObject([
      { Ship: "Now", "Order by": "Apr 2027", Fitted: "Dec 2027", Price: 100_000, Gain: near(100_000) },
      { Ship: "Spring", "Order by": "Oct 2027", Fitted: "Jun 2028", Gain: near(75_000) },
      { Ship: "Total", Price: 200_000, Gain: near(175_000) },
    ]);
  });

  test("has each year's budget apart, its own gain, and a downside", () => {
    const labels = ["From the 2027 budget", "From the 2028 budget", "Expected gain (NPV)", "Downside, a loss"];
    expect(labels.map((label) => figureIn(Summary, label))).toEqual([1e5, 1e5, 175_000, 60_000 - 65_000].map(near));
  });

  test("has its own figure beside the whole plan's, for each thing that could go wrong", () => {
    const [worst] = tableIn(Summary, "The whole plan");
    expect(worst).toMatchObject({ "This year's orders": near(-180_000), "The whole plan": near(-210_000) });
    expect(Summary.text).toContain("60,000 if the devices' prices are 20% higher");
  });

  test("says when the next order is due, if none is now", () => {
    const { cells } = sheetsOf(fleetOf(ships), fitted("Late", "Duct", 2028)).Summary;
    expect(cells[0][0]).toBe("Nothing to approve in 2027: the next order is due by Apr 2028");
  });
});

test("Summary is no longer for 100 ships than for 9, and its orders still add up", () => {
  const [few, many] = [9, 100].map((count) => {
    const names = Array.from({ length: count }, (_, v) => `S${v}`);
    const request = fleetOf(Object.fromEntries(names.map((name) => [name, { retrofits: [duct] }])));
    return sheetsOf(
      request,
      names.flatMap((name) => fitted(name, "Duct", 2027)),
    ).Summary;
  });
  expect([many.cells.length, many.print.onePage]).toEqual([few.cells.length, true]);
  expect(tableIn(many, "Devices")[8]).toMatchObject({ Ship: "92 more ships", Price: 9_200_000 });
  expect(many.charts.map(({ data }) => data.rows)).toEqual([5, 5]);
});

test("each setback is what the audit finds with the plan held", () => {
  const request = { ...REAL_FLEET, loan: { share: 0.5, rate: 0.05, years: 9 } };
  const installs = [...fitted("Alder", "Coating", 2027, 2032), ...fitted("Birch", "Rotor sails", 2029)];
  const scaled = (factor, keys, technology?) =>
    JSON.parse(JSON.stringify(request), function (key, value) {
      return keys.split(" ").includes(key) &&
        typeof value === "number" &&
        (!technology || this.technology === technology)
        ? value * factor
        : value;
    });
  const changed = {
    "Fuel costs 20% less": { ...request, years: scaled(0.8, "fuelPrice MGO LNG").years },
    "Carbon costs 20% less": scaled(0.8, "carbonPrice globalCarbonPrice"),
    "FuelEU costs 20% less": scaled(0.8, "fuelEuPrice"),
    "Meeting the CII by other means costs 20% less": scaled(0.8, "ciiPrice"),
    "The ships sail, and burn, 20% less": { ...request, ships: scaled(0.8, "fuelTonnes MGO distanceNm").ships },
    "The devices' annual costs are 20% higher": scaled(1.2, "annualCost"),
    "The devices' prices are 20% higher": scaled(1.2, "upfrontCost renewalCost"),
    "Interest is 9.6%, not 8%": scaled(1.2, "interestRate"),
    "Coating saves 20% less": scaled(0.8, "saving", "Coating"),
    "Rotor sails saves 20% less": scaled(0.8, "saving", "Rotor sails"),
  };
  const changeWith = (other) => auditPlan(other, installs).npv - auditPlan(request, installs).npv;
  const audited = Object.entries(changed).map(([assumption, other]) => ({ assumption, change: changeWith(other) }));
  expect(downsideOf(request, installs)).toMatchObject({
    setbacks: audited.sort((a, b) => a.change - b.change).map((each) => ({ ...each, change: near(each.change) })),
    atLowSavings: near(changeWith(scaled(0.8, "saving"))),
  });
});

describe("what is said of the sheets", () => {
  const reportWith = (more, plan?) =>
    sheetsOf(fleetOf({ A: { retrofits: [duct] } }), fitted("A", "Duct", 2027), provenance(more), plan);

  test("whose claims the savings are, and on Orders that costs are typical", () => {
    const [quoted, typical] = ["Becker: offer 12", `${TYPICAL}: Navigate`].map((text) =>
      reportWith({ credits: [{ technology: "Duct", text }] }),
    );
    expect(quoted.Summary.text).toContain("The savings are the claims of Becker. None has been measured");
    expect([quoted, typical].map(({ Orders }) => Orders.text.includes("typical figures and not quotes"))).toEqual([
      false,
      true,
    ]);
  });

  test("each accepted answer is stated, with its cell on Notes alone", () => {
    const accepted = Array.from({ length: 6 }, (_, at) => ({ text: `Fleet!C${at + 1}: "Burn ${at}" is the fuel.` }));
    const { Summary, Notes } = reportWith({ accepted });
    expect(Summary.text).toMatch(/From the review: "Burn 0" is the fuel.* Notes has 2 more/);
    expect(Summary.text).not.toContain("Fleet!");
    expect(Notes.cells.filter(([name]) => name === "From the review").map(([, text]) => ({ text }))).toEqual(accepted);
  });

  test("every sheet says that it is replaced, and has no row that Excel would refuse", () => {
    for (const { text, rowHeights } of Object.values(reportWith({}, { warnings: ["Very long. ".repeat(900)] }))) {
      expect(text).toContain(HOW_TO_KEEP);
      expect(Math.max(...rowHeights.map(({ points }) => points))).toBeLessThanOrEqual(409);
    }
  });

  test.each([
    ["Fleet!C7 (Aurora): it docks in 2020. Give its next docking.", "Aurora: it docks in 2020."],
    ['"Ice" (My ships!D1) is not read. So it is left out.', '"Ice" is not read. So it is left out.'],
    [
      'It ends early. Late fittings look worse. Put "Years after" in the settings.',
      "It ends early. Late fittings look worse.",
    ],
  ])("a board reads %j with no cell and no advice", (text, brief) => expect(forTheBoard(text)).toBe(brief));
});

test("money is rounded as a board reads it", () => {
  expect([110_728_101, -2_349_000, 850_400, 3.2e9].map((sum) => boardSum(REAL_FLEET, sum))).toEqual([
    "USD 110.7 m",
    "USD -2.35 m",
    "USD 850,400",
    "USD 3.20 bn",
  ]);
  expect([[1.1e8], [2e5, 3e6], [2e4, 3e6], [2e7, 3e9], [0]].map((sums) => boardFormat(REAL_FLEET, sums))).toEqual([
    '#,##0.0,," m"',
    '#,##0.00,," m"',
    "#,##0",
    '#,##0.0,," m"',
    "#,##0",
  ]);
});
