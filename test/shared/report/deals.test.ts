import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { readOwnPlan } from "../../../shared/read/tables/own-plan";
import { approvalOf } from "../../../shared/report/figures/approval";
import { chartersOf, gainOf } from "../../../shared/report/figures/charters";
import { isFormula } from "../../../shared/report/layout/layout";
import { cashSpill } from "../../../shared/report/spills";
import { calculate } from "../../support/calculate";
import { casesIn, figureIn, fitted, fleetOf, planOf, sheetsOf, tableIn } from "./sheets-of";

const near = (value) => expect.closeTo(value, 3);
const duct = { technology: "Duct", saving: 0.1, upfrontCost: 100_000 };

test.each(casesIn("history", "deals"))("$about: the report agrees with the audit", ({ request, installs }) => {
  const [report, audit] = [sheetsOf(request, installs), auditPlan(request, installs)];
  const sheets = Object.values(report);
  for (const { name, rows } of sheets)
    for (const cell of rows.flat().filter(isFormula)) expect(calculate(sheets, name, cell)).toBeCloseTo(cell.value, 2);
  expect(report.Summary.cells[3][1]).toBeCloseTo(audit.npv, 2);
  expect(sheets.map(({ text }) => text).join()).not.toMatch(/NaN|Infinity|undefined/);

  const read = readOwnPlan({ sheet: "Plan", origin: { row: 0, column: 0 }, cells: report.Plan.cells }, request);
  expect([read.faults, read.installs.length]).toEqual([[], installs.length]);

  const { ships, gain } = approvalOf(request, installs);
  const due = ships.flatMap(({ ship, orders }) =>
    orders.flatMap(({ retrofit, year }) => fitted(ship.name, retrofit.technology, year)),
  );
  const signed = request.ships.flatMap(({ name, retrofits }) =>
    retrofits.flatMap(({ technology, ordered, installYear }) => (ordered ? fitted(name, technology, installYear) : [])),
  );
  expect(gain).toBeCloseTo(auditPlan(request, [...signed, ...due]).npv - auditPlan(request, signed).npv, 2);

  for (const { ship, planned } of chartersOf(request, installs))
    expect(planned ? gainOf(planned.charterer) : 0).toBeCloseTo(
      audit.ships.find(({ name }) => name === ship.name).chartererNpv,
      2,
    );
});

test("a fleet with no past and no deals gets no sheet and no column for them", () => {
  const report = sheetsOf(fleetOf({ A: { retrofits: [duct] } }), fitted("A", "Duct", 2027));
  expect(Object.keys(report)).toEqual(["Summary", "Orders", "Plan", "Cash flow", "Why", "CO2", "Abatement", "Notes"]);
  expect(Object.keys(tableIn(report.Orders, "Year")[0]).slice(10)).toEqual(["Highest price", "Lowest saving"]);
  expect(
    Object.values(report)
      .map(({ text }) => text)
      .join(),
  ).not.toMatch(/loan|charterer|signed|Order by/i);
});

test("Orders splits a cost so that its price is the quote, and Summary asks for that price", () => {
  const device = { ...duct, grant: 0.1, chartererPays: 0.2, offHireDays: 3, installYear: 2027 };
  const ship = { ownerShare: 0.5, dayRate: 2000, nextDock: 2030, extraDockCost: 9000, retrofits: [device] };
  const request = fleetOf(
    { A: ship },
    { loan: { share: 0.5, rate: 0, years: 2 }, budgetOmitsOffHire: true },
    { budget: 1e5 },
  );
  const { Orders, Summary } = sheetsOf(request, fitted("A", "Duct", 2027));
  expect(tableIn(Orders, "Year")[0]).toMatchObject({
    "Supplier's price": 100_000,
    Grant: 10_000,
    "Charterer pays": 20_000,
    Borrowed: 35_000,
    "Days off hire": 3,
    "Lost hire": 6000,
    "Extra docking": 9000,
    Cost: 50_000,
    Gain: near(125_000 - 85_000),
  });
  const labels = ["To approve", "Others pay", "Borrowed", "On top", "From the 2027 budget"];
  expect(labels.map((label) => figureIn(Summary, label))).toEqual([100_000, 30_000, 35_000, 15_000, 44_000]);
});

test("a loan stands on Cash flow as formulas, and cheap debt does not pass for a good device", () => {
  const ships = { A: { retrofits: [{ ...duct, upfrontCost: 200_000 }] } };
  const request = fleetOf(ships, { interestRate: 0.1, loan: { share: 0.8, rate: 0, years: 8 } });
  const installs = fitted("A", "Duct", 2027);
  const { Summary, "Cash flow": cash } = sheetsOf(request, installs);
  expect(tableIn(cash, "Cover")[0]).toMatchObject({
    Borrowed: 160_000,
    Repayments: 20_000,
    "Debt at the end": 140_000,
    Cover: near(2.5),
  });
  expect(
    tableIn({ cells: cash.rows }, "Cover")
      .flatMap((row) => [row.Borrowed, row.Repayments, row["Debt at the end"], row.Cover])
      .every(isFormula),
  ).toBe(true);
  expect(figureIn(Summary, "Net present value (NPV)")).toBeGreaterThan(0);
  expect(figureIn(Summary, "NPV without the loan")).toBeCloseTo(50_000 * 3.7907867694 - 200_000, 2);
  expect(figureIn(Summary, "Peak debt on the loan")).toBe(160_000);
  expect(cash.print.area.rows).toBe(cash.rows.length);
  expect(cash.print.area.columns).toBeGreaterThanOrEqual(cash.rows.find((row) => row.includes("Cover")).length);
  const spill = cashSpill(request, planOf(request, installs));
  expect([spill[0].slice(-3), spill.at(-2)[7]]).toEqual([["Borrowed", "Repayments", "Debt"], near(-60_000)]);
});

describe("a ship on charter", () => {
  // The charterer keeps all the savings for three years, 150,000, and the owner has the last two, 100,000.
  const onCharter = (more = {}) => ({
    ownerShare: 0,
    changes: [{ year: 2030, ownerShare: 1 }],
    nextDock: 2027,
    retrofits: [{ ...duct, upfrontCost: 200_000, ...more }],
  });
  const chartersWith = (chartererPays, installs = fitted("Alder", "Duct", 2027)) =>
    sheetsOf(fleetOf({ Alder: onCharter({ chartererPays }), Birch: onCharter() }), installs).Charters;

  test("has a page of its own, which names no other ship", () => {
    const { cells, print } = chartersWith(0.6);
    const [alder, birch] = print.pageBreaks.map((row, at) => cells.slice(row, print.pageBreaks[at + 1]));
    expect([alder.join().includes("Birch"), birch.join().includes("Alder")]).toEqual([false, false]);
    const days = 3 * 365;
    const ranges = [0.5, 0.75, 100_000 / days, 150_000 / days];
    const row = (...figures) => ["Duct", ...[2027, 200_000, 300, 934.2, ...figures, ...ranges].map(near)];
    expect(alder).toContainEqual(row(20_000, 30_000, 0.6));
    // It is left out for now, and the page says what would bring it in.
    expect(birch).toContainEqual(row(-100_000, 150_000, 0));
  });

  test("is told where either would lose", () => {
    expect(chartersWith(0.9).text).toContain(
      "The charterer would lose USD 30,000, and no charterer would sign that. The most that it could pay is 75% of the price.",
    );
    expect(chartersWith(0.1).text).toContain(
      "The owner would lose USD 80,000. It gains if the charterer pays 50% of the price.",
    );
    const { Summary } = sheetsOf(fleetOf({ Alder: onCharter({ chartererPays: 0.9 }) }), fitted("Alder", "Duct", 2027));
    expect(Summary.text).toContain("Alder: The charterer would lose USD 30,000");
    expect(chartersWith(0.6).text).not.toContain("would lose");
  });

  test("breaks even for each at an end of the range, with interest, a grant, a deposit and a loan", () => {
    const terms = { grant: 0.05, ordered: true, installYear: 2027, paid: 9000, upfrontCost: 180_000 };
    const requestAt = (chartererPays) =>
      fleetOf(
        { A: onCharter({ ...terms, chartererPays }) },
        { interestRate: 0.07, loan: { share: 0.6, rate: 0.03, years: 9 } },
      );
    const installs = fitted("A", "Duct", 2027);
    const [least, most] = chartersOf(requestAt(0.3), installs)[0].planned.bothGain;
    expect(auditPlan(requestAt(least), installs).npv).toBeCloseTo(0, 4);
    expect(auditPlan(requestAt(most), installs).chartererNpv).toBeCloseTo(0, 4);
  });
});
