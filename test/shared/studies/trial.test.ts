import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { varied } from "../../../shared/contract/parameters";
import { parseTask } from "../../../shared/studies/tasks";
import { firstOrders, withFirstOrders } from "../../../shared/studies/trial/first-orders";
import { outcomesOf } from "../../../shared/studies/trial/outcomes";
import { trialReport } from "../../../shared/studies/trial/report";
import { weighCourses } from "../../../shared/studies/trial/run";
import { trialInWords, trialSentences } from "../../../shared/studies/trial/words";
import CASES from "../../cases/trial.json";
import { solve } from "../../support/solver";
import { run } from "../../support/studies";

const SISTERS = parseTask("trial", CASES[0].body);
const sisters = run("trial", SISTERS);
const withDevice = (fields) => ({
  ...SISTERS.request,
  ships: SISTERS.request.ships.map((ship) => ({ ...ship, retrofits: [{ ...ship.retrofits[0], ...fields }] })),
});
/** Of 1 a year, over the sisters' 15 years at 5%, from the start of year t. */
const annuity = (t) => (1.05 ** -t - 1.05 ** -15) / 0.05;

test.each(CASES.map((each) => [each.about, each]))("%s", (_, { body, expect: right }) => {
  const result = run("trial", body);
  for (const course of ["commit", "trial"]) {
    const npv = right[course] === null ? null : expect.closeTo(right[course], 1);
    expect([result[course]?.npv ?? null, result[course]?.bound ?? null]).toEqual([npv, npv]);
  }
  if ("advice" in right) expect(result.advice).toBe(right.advice);
  expect(JSON.stringify(trialReport(parseTask("trial", body), result))).not.toMatch(/undefined|NaN|Infinity/);
});

describe("three sisters", () => {
  test("one is tried, and the others follow on a good result only", () => {
    const { year, knownFrom, installs, pilots, outcomes } = sisters.trial;
    expect([year, knownFrom, installs.length, pilots]).toEqual([2027, 2028, 1, installs]);
    expect(outcomes.map((branch) => branch.installs.length)).toEqual([1, 3]);
  });

  test("going on pays from the saving at which a fitting in 2028 breaks even", () => {
    expect(sisters.trial.outcomes.map(({ savingFrom }) => savingFrom)).toEqual([
      null,
      expect.closeTo(2.9e6 / 1.05 / (6e6 * annuity(1)), 7),
    ]);
  });

  test("at the bottom of the range the trial loses on one ship, and committing on three", () => {
    const { trial, commit } = run("trial", { ...SISTERS, request: withDevice({ savingLow: 0.005 }) });
    const loss = 0.005 * 6e6 * annuity(0) - 2.9e6;
    expect([trial.bottom.deviceNpv, commit.bottom.npv]).toEqual([expect.closeTo(loss, 2), expect.closeTo(3 * loss, 2)]);
  });

  test("where every outcome goes on, it still says under what saving to stop", () => {
    const study = parseTask("trial", {
      ...SISTERS,
      request: withDevice({ savingLow: 0 }),
      outcomes: [{ scale: 1.2 }, { scale: 1.8 }],
      pilotShips: ["Alder"],
    });
    const ships = study.request.ships.map((ship, v) => (v === 0 ? ship : { ...ship, nextDock: 2028 }));
    const { trial } = run("trial", { ...study, request: { ...study.request, ships } });
    expect(trial.outcomes[0].savingFrom).toBeCloseTo(2.9e6 / 1.05 / (6e6 * annuity(1)), 7);
    expect(trial.bottom.npv).toBeCloseTo(-2.9e6, 2);
  });

  test("the sheet's sentences", () => {
    expect(trialInWords(SISTERS, sisters)).toBe("Try Device on Alder first");
    expect(Object.fromEntries(trialSentences(SISTERS, sisters))).toMatchObject({
      "What waits?": expect.stringContaining("Birch and Cedar waits until 2028"),
      "What result means go?": "If it saves over 4.9% on Alder, fit 2 more ships. Under 4.9%, stop.",
      "What is a trial worth?": expect.stringMatching(/^1.90 m more than committing now/),
    });
  });

  test("a pilot with no range of its own is no gauge", () => {
    const { ships, ...rest } = withDevice({ savingLow: 0, savingHigh: 0.1 });
    const request = { ...rest, ships: [SISTERS.request.ships[0], ...ships.slice(1)] };
    const { trial, outcomes, warnings } = run("trial", { request, technology: "Device", learnYears: 1 });
    expect([trial.pilots[0].ship, trial.measuredOn, trial.outcomes[0].saving]).toEqual([
      "Alder",
      null,
      outcomes[0].saving,
    ]);
    expect(warnings).toEqual([expect.stringContaining("no range of its own")]);
  });

  test("a result that comes after the plan is worth nothing, and is said to be late", () => {
    const study = { ...SISTERS, learnYears: 5 };
    expect(trialSentences(study, run("trial", study)).join()).toContain("2032 would come after the plan's last year");
  });

  test("it is too close to call where the other course's bound is above the advised one's NPV", () => {
    const said = (bound) => trialSentences(SISTERS, { ...sisters, commit: { ...sisters.commit, bound } }).join();
    expect(said(sisters.trial.npv + 1000)).toMatch(/too close to call.*1,000 more/);
    expect(said(sisters.trial.npv - 1000)).not.toMatch(/too close/);
  });

  test("the first orders become the plan, and hold nothing back once the result is known", () => {
    const orders = firstOrders(SISTERS, sisters);
    const measured = varied(SISTERS.request, { parameter: "saving" }, 0.09);
    expect(solve(withFirstOrders(measured, orders)).installs).toEqual(sisters.trial.outcomes[1].installs);
    const nextYear = { ...measured, years: measured.years.slice(1) };
    expect(withFirstOrders(nextYear, orders)).toEqual(nextYear);
  });
});

test("a cap raises the saving from which the cheaper plan can be followed", () => {
  const request = withDevice({ upfrontCost: 9e6 });
  const bare = solve(request).years[4].co2;
  const years = request.years.map((row, t) => (t === 4 ? { ...row, co2Cap: 0.98 * bare } : row));
  const { trial } = run("trial", {
    ...SISTERS,
    request: { ...request, years },
    outcomes: [{ scale: 0.5 }, { scale: 1.8 }],
  });
  expect(trial.outcomes.map(({ installs }) => installs.length)).toEqual([3, 1]);
  expect(trial.outcomes[1].savingFrom).toBeCloseTo(0.06, 4);
});

test("with no outcomes given, each is the mean of a third of the triangle", () => {
  const device = { saving: 0.05, savingLow: 0.01, savingHigh: 0.06 };
  const draws = Array.from({ length: 30_000 }, (_, i) => {
    const share = (i + 0.5) / 30_000;
    return share < 0.8 ? 0.01 + 0.04 * Math.sqrt(share / 0.8) : 0.06 - 0.01 * Math.sqrt((1 - share) / 0.2);
  });
  outcomesOf({}).forEach(({ savingOf }, third) => {
    const mean = draws.slice(third * 1e4, (third + 1) * 1e4).reduce((a, b) => a + b) / 1e4;
    expect([savingOf(device), savingOf({ saving: 0.05 })]).toEqual([expect.closeTo(mean, 7), 0.05]);
  });
});

describe("a search that errs is never an answer", () => {
  const fit = (...fittings) => fittings.map(([ship, year]) => ({ ship, technology: "Device", year }));
  const courseOf = (installs, off = 0, upperBound = Infinity) => {
    const npvs = [0.01, 0.09].map((saving, s) => auditPlan(withDevice({ saving }), installs[s]).npv);
    return { plan: { npv: (npvs[0] + npvs[1]) / 2 + off, installs }, upperBound };
  };
  const [none, one] = [courseOf([[], []]), fit(["Alder", 2027])];

  test.each([
    ["acts on the result", none, courseOf([one, fit(["Alder", 2027], ["Birch", 2027])])],
    ["no pilot", none, none],
    ["breaks a rule", none, courseOf([one, fit(["Alder", 2027], ["Birch", 2040])])],
    ["differ on an NPV", none, courseOf([one, one], 100)],
    ["beats its bound", none, courseOf([one, one], 0, 0)],
    ["more than one plan", courseOf([[], one]), courseOf([one, one])],
  ])("%s", (why, commit, trial) => {
    expect(() => weighCourses(SISTERS, { commit, trial, stopReason: "work" })).toThrow(why);
  });
});

test.each([
  [{ technology: "Devise" }, 'technology: No ship has the device "Devise". Did you mean "Device"?'],
  [{ outcomes: undefined }, 'has no range, so there is nothing to learn. Enter its "Low saving"'],
  [{ outcomes: [0.2, 1].map((scale) => ({ scale, weight: 0 })) }, "outcomes: Every weight is 0"],
  [{ outcomes: [{ scale: 1 }, { scale: 20 }] }, "outcomes[1].scale: Device would save 100%"],
  [{ outcomes: [{ scale: 1 }] }, "2 to 5 outcomes"],
  [{ learnYears: 0 }, "learnYears is 0"],
  [{ pilotShips: ["Ghost"] }, 'pilotShips[0]: "Ghost" is not in the fleet'],
  [{ request: withDevice({ fittedYear: 2025 }) }, "Enter the measured saving instead"],
  [{ request: { ...SISTERS.request, rules: { minCii: "C" } } }, 'Enter a "CII price"'],
])("bad input %# says what to enter", (change, fault) =>
  expect(() => parseTask("trial", { ...SISTERS, ...change })).toThrow(fault),
);

test("it reports its progress, and can be cancelled", () => {
  const done = [];
  const onProgress = (progress) => done.push(progress.done);
  run("trial", SISTERS, { onProgress });
  expect([done.length > 3, done.at(-1)]).toEqual([true, 1]);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  done.length = 0;
  expect(() => run("trial", SISTERS, { onProgress, isCancelled: () => done.length > 1 })).toThrow("cancelled");
});
