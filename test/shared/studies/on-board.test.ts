import { expect, test } from "vitest";
import { checkReport } from "../../../shared/studies/check/report";
import { riskReport } from "../../../shared/studies/risk/report";
import { scenariosReport } from "../../../shared/studies/scenarios/report";
import { sweepReport } from "../../../shared/studies/sweep/report";
import { parseTask } from "../../../shared/studies/tasks";
import { tornadoReport } from "../../../shared/studies/tornado/report";
import { trialReport } from "../../../shared/studies/trial/report";
import { run } from "../../support/studies";

// Of a bill of 100,000 the duct on board saves 10,000, and the sails 18,000 of the rest.
const fleetWith = (fittedYear) => ({
  interestRate: 0,
  years: [{ year: 2027, fuelPrice: 100 }],
  ships: [
    {
      name: "A",
      fuelTonnes: 1000,
      retrofits: [
        { technology: "Duct", saving: 0.1, fittedYear },
        { technology: "Sails", saving: 0.2 },
      ],
    },
  ],
});

test.each([
  ["sweep", sweepReport, { vary: [{ parameter: "fuelPrice", values: [100] }] }, /Whole programme.*,0,28000/],
  ["tornado", tornadoReport, {}, /programme is worth 28,000/],
  ["risk", riskReport, { futures: 100 }, /programme is worth 28,000/],
  ["check", checkReport, { installs: [] }, /programme is worth 10,000/],
  [
    "trial",
    trialReport,
    { technology: "Sails", outcomes: [{ scale: 0.5 }, { scale: 1.5 }] },
    /programme is worth 28,000/,
  ],
  [
    "scenarios",
    scenariosReport,
    { scenarios: [50, 100].map((fuelPrice) => ({ name: `P${fuelPrice}`, years: [{ year: 2027, fuelPrice }] })) },
    /on board: 5,000 if P50 and 10,000 if P100/,
  ],
])("a %s shows the whole programme's worth, where something is on board", (kind, report, body, words) => {
  const said = (fittedYear) => {
    const study = parseTask(kind, { request: fleetWith(fittedYear), ...body });
    const cells = report(study, run(kind, study)).sheets[0].rows.flat();
    return cells.map((cell) => (typeof cell === "number" ? Math.round(cell) : cell)).join();
  };
  expect(said(2025)).toMatch(words);
  expect(said(undefined)).not.toMatch(/programme/i);
});
