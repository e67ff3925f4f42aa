import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INPUTS, inputsOf } from "../../../shared/contract/inputs";
import { parseRequest } from "../../../shared/contract/parse-request";
import { TASK_KINDS } from "../../../shared/studies/tasks";
import { solve } from "../../support/solver";
import { bestNpv, everyPlan } from "../../support/tiny-fleets";

// The places where the compiler cannot see that something new was forgotten.

const FIELDS = Object.keys(INPUTS).flatMap((part) =>
  part === "solver" ? [] : inputsOf(part).map(([key, { field = key }]) => `${part}.${field}`),
);

/** One ship, on which a change to "retrofits" is a change to its sails. */
function requestWith(values) {
  const of = (part) =>
    Object.fromEntries(
      Object.entries(values).flatMap(([path, value]) =>
        path.startsWith(`${part}.`) ? [[path.split(".")[1], value]] : [],
      ),
    );
  const { year = 2030, ...row } = of("years");
  const sails = { technology: "Sails", saving: 0.1, upfrontCost: 6e5, ...of("retrofits") };
  const ship = { name: "Ajax", fuelTonnes: 10_000, type: "Tanker", dwt: 110_000, distanceNm: 60_000, ...of("ships") };
  return {
    years: [0, 1, 2].map((t) => ({ year: year + t, fuelPrice: 600, ...row })),
    ships: [{ ...ship, retrofits: [sails, { technology: "Kite", saving: 0.04, upfrontCost: 3e5, group: "wind" }] }],
    loan: Object.keys(of("loan")).length > 0 ? { share: 0.5, rate: 0.1, years: 4, ...of("loan") } : undefined,
    rules: of("rules"),
    ...of("request"),
  };
}

const CARBON = { "years.carbonPrice": 80 };
const FUEL_EU = { "rules.fuelEu": true };
const CII = { "rules.minCii": "C", "rules.ciiPrice": 200, "ships.distanceNm": 75_000 };
const OFF_HIRE = { "retrofits.offHireDays": 5, "ships.dayRate": 20_000 };
const LATE_DOCK = { "ships.nextDock": 2031 };
const FIXED = { "retrofits.installYear": 2030 };
const LOAN = { "loan.share": 0.5 };
const LNG = { ...FUEL_EU, "ships.fuel": "LNG", "rules.fuelEuPrice": 200 };

/** Each field's new value, and what else must be so for it to matter. */
const CHANGES = {
  "request.interestRate": [0.1],
  "request.minBalance": [-1],
  "request.tailYears": [3],
  "request.orderDate": ["2030-09"],
  "request.budgetOmitsOffHire": [true, { ...OFF_HIRE, "years.budget": 6e5 }],
  "loan.share": [0.5],
  "loan.rate": [0.02, LOAN],
  "loan.years": [2, LOAN],
  "years.year": [2034, FUEL_EU],
  "years.fuelPrice": [700],
  "years.fuelPrices": [{ HFO: 700 }],
  "years.carbonPrice": [80],
  "years.globalCarbonPrice": [50],
  "years.fuelEuPrice": [100, FUEL_EU],
  "years.budget": [6e5],
  "years.yardSlots": [0],
  "years.co2Cap": [27_000, { "years.fuelPrice": 200 }],
  "ships.fuelTonnes": [12_000],
  "ships.fuel": ["MGO", CARBON],
  "ships.carbonShare": [0.5, CARBON],
  "ships.ownerShare": [0.5],
  "ships.firstYear": [2031],
  "ships.lastYear": [2031],
  "ships.nextDock": [2031],
  "ships.dockInterval": [2, { "ships.nextDock": 2028 }],
  "ships.extraDockCost": [1e5, LATE_DOCK],
  "ships.type": ["Container ship", CII],
  "ships.dwt": [150_000, CII],
  "ships.gt": [50_000, { ...CII, "ships.type": "Vehicle carrier", "ships.distanceNm": 30_000 }],
  "ships.distanceNm": [95_000, CII],
  "ships.lngEngine": ["Diesel, slow speed", LNG],
  "ships.otherFuels": [{ MGO: 500 }],
  "ships.propulsionShare": [0.6, { "retrofits.savesOn": "propulsion" }],
  "ships.dayRate": [30_000, OFF_HIRE],
  "ships.dockMonth": [6],
  "ships.changes": [[{ year: 2031, fuelTonnes: 8000 }]],
  "retrofits.saving": [0.12],
  "retrofits.annualCost": [5e4],
  "retrofits.upfrontCost": [7e5],
  "retrofits.group": ["wind"],
  "retrofits.installYear": [2031],
  "retrofits.savesOn": ["propulsion"],
  "retrofits.life": [2],
  "retrofits.renewalCost": [1e5, { "retrofits.life": 2 }],
  "retrofits.afloat": [true, LATE_DOCK],
  "retrofits.offHireDays": [10, OFF_HIRE],
  "retrofits.earliestYear": [2031],
  "retrofits.windReward": [0.95, FUEL_EU],
  "retrofits.fittedYear": [2028],
  "retrofits.ordered": [true, { ...FIXED, "retrofits.leadMonths": 12 }],
  "retrofits.paid": [1e5, { ...FIXED, "retrofits.ordered": true }],
  "retrofits.leadMonths": [12],
  "retrofits.grant": [0.3],
  "retrofits.chartererPays": [0.3, { "ships.ownerShare": 0.8 }],
  "rules.euEts": [true, CARBON],
  "rules.fuelEu": [true],
  "rules.eurRate": [1.5, FUEL_EU],
  "rules.fuelEuPrice": [100, FUEL_EU],
  "rules.minCii": ["A", CII],
  "rules.ciiYearlyStep": [0.05, { ...CII, "ships.distanceNm": 80_000 }],
  "rules.ciiPrice": [400, CII],
  "rules.sellSurplus": [true, { ...LNG, "ships.lngEngine": "Diesel, slow speed" }],
};

/** These name things, or tell of doubt, and the plan does not depend on them. */
const NEUTRAL = {
  "request.currency": "EUR",
  "ships.name": "Zeus",
  "retrofits.technology": "Rotors",
  "retrofits.promisedSaving": 0.2,
  "retrofits.savingLow": 0.01,
  "retrofits.savingHigh": 0.2,
};

function npvsWith(values) {
  const draft = requestWith(values);
  return {
    audit: bestNpv(everyPlan(parseRequest(draft))),
    solver: solve(draft, { figuresOnly: true }).npv ?? -Infinity,
  };
}

// A field that both ignored would be accepted and change nothing, and the plan would still pass its audit.
test.each(FIELDS)("%s moves the solver's NPV and the audit's alike, or neither", (field) => {
  const [value, given] = field in NEUTRAL ? [NEUTRAL[field]] : CHANGES[field];
  const [before, after] = [npvsWith({ ...given }), npvsWith({ ...given, [field]: value })];
  expect(Math.abs(after.audit - before.audit) > 1).toBe(!(field in NEUTRAL));
  for (const { solver, audit } of [before, after]) expect(solver).toBeCloseTo(audit, 2);
});

test("the manual names every field, and each task's route and command", () => {
  const pages = readdirSync("docs", { recursive: true }).filter((file) => file.endsWith(".md"));
  const manual = pages.map((file) => readFileSync(`docs/${file}`, "utf8")).join("\n");
  const fields = [...FIELDS.map((path) => path.split(".")[1]), ...Object.keys(INPUTS.solver)];
  const tasks = TASK_KINDS.flatMap((kind) => [`api/${kind}`, `bubbleplan ${kind}`]);
  expect([...fields, ...tasks].filter((word) => !new RegExp(`\\b${word}\\b`).test(manual))).toEqual([]);
});
