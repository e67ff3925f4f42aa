import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, runAll, runCommand, scratch } from "./builds";
import { coupledFleet, ownersFleet, plainFleet } from "./fleets";
import { millions, ratio, seconds, SEEDS, share, table, target } from "./measure";

// Each row runs a release and today's code one after the other, each in a new process.

const RELEASE = "5c6c2f8";
const FIRST_RELEASE = "29ea303";

const planCells = ({ result, seconds: time }) => [millions(result.npv), share(result.gap), seconds(time)];
const PLAN_HEADINGS = ["Then: NPV", "Gap", "CPU", "Now: NPV", "Gap", "CPU", "Ratio", "Target"];
const planRow = (row, name, then, now, met) =>
  row(name, ...planCells(then), ...planCells(now), ratio(now.seconds, then.seconds), target(met));

export function owners() {
  const row = table(`30 owners' ships by default, beside ${RELEASE}`, ["Seed", ...PLAN_HEADINGS]);
  const tasks = [0, ...SEEDS].map((seed) => ["plan", ownersFleet({ ships: 30, seed })]);
  const [before, after] = [RELEASE, "now"].map((build) => runAll(build, tasks));
  before.forEach((then, seed) => {
    const now = after[seed];
    const isAsGood = now.result.npv >= then.result.npv - 0.01 && now.result.gap <= then.result.gap;
    planRow(row, seed === 0 ? "0, cold" : seed, then, now, isAsGood && now.seconds <= then.seconds / 2);
  });
}

export function long() {
  const row = table(`Long plans and large fleets, beside ${RELEASE}`, ["Fleet", ...PLAN_HEADINGS]);
  const goals = [
    [30, 40, 0.01],
    [300, 40, 0.01],
    [3000, 20, 0.001],
  ];
  for (const [ships, years, gap] of goals) {
    const [then, now] = [RELEASE, "now"].map((build) => run(build, "plan", ownersFleet({ ships, years, seed: 1 })));
    planRow(row, `${ships} ships, ${years} years`, then, now, now.result.gap <= gap && now.seconds <= then.seconds);
  }
  const hurried = { ...ownersFleet({ ships: 2000, years: 60, seed: 1 }), solver: { timeLimitSeconds: 5 } };
  const [then, now] = [RELEASE, "now"].map((build) => run(build, "plan", hurried));
  planRow(row, "2000 ships, 60 years, limit 5 s", then, now, now.result.npv !== null && now.seconds <= 15);
}

export function loan() {
  const row = table("30 owners' ships with a loan", ["Seed", "Without", "With", "Ratio", "Gap", "Target"]);
  const terms = { share: 0.7, rate: 0.06, years: 7 };
  const fleets = [0, ...SEEDS].map((seed) => ownersFleet({ ships: 30, seed }));
  const [plain, lent] = [undefined, terms].map((each) =>
    runAll(
      "now",
      fleets.map((fleet) => ["plan", { ...fleet, loan: each }]),
    ),
  );
  lent.forEach(({ result, seconds: time }, seed) => {
    const without = plain[seed].seconds;
    const met = result.gap <= 0.01 && time <= 1.5 * without;
    row(
      seed === 0 ? "0, cold" : seed,
      seconds(without),
      seconds(time),
      ratio(time, without),
      share(result.gap),
      target(met),
    );
  });
}

export function report() {
  const row = table("The xlsx report of 3,000 owners' ships", [
    "Solve",
    "Report on top",
    "Ratio",
    "Peak memory",
    "Target",
  ]);
  const input = join(scratch, "fleet.json");
  writeFileSync(input, JSON.stringify(ownersFleet({ ships: 3000, seed: 1 })));
  const solve = runCommand("plan", input, "--json");
  const both = runCommand("plan", input, "--out", join(scratch, "report.xlsx"));
  const extra = both.seconds - solve.seconds;
  const met = extra < solve.seconds && both.peakMb <= 500;
  row(seconds(solve.seconds), seconds(extra), ratio(extra, solve.seconds), `${both.peakMb} MB`, target(met));
}

/** Each of `works` is a name, a release, the greatest ratio to it that is allowed, and a task. */
function timesBeside(title, works) {
  const row = table(title, ["Work", "Release", "Then", "Now", "Ratio", "Allowed", "Target"]);
  for (const [name, release, allowed, kind, body] of works) {
    const [then, now] = [release, "now"].map((build) => run(build, kind, body).seconds);
    row(
      name,
      release,
      seconds(then),
      seconds(now),
      ratio(now, then),
      allowed.toFixed(2),
      target(now <= allowed * then),
    );
  }
}

export const tornado = () =>
  timesBeside("A tornado", [
    ["8 owners' ships", RELEASE, 1 / 3, "tornado", { request: ownersFleet({ ships: 8, seed: 1 }) }],
  ]);

/** Two runs of the same work differ by about this factor. */
const NOISE = 1.1;

export function steady() {
  const plain = (ships) => plainFleet({ ships, years: 20, seed: 1 });
  const coupled = (ships) => coupledFleet({ ships, years: 25, technologies: 4, seed: 1 });
  const free = coupledFleet({ ships: 100, years: 20, technologies: 4, seed: 1 });
  const years = free.years.map((row) => ({ ...row, budget: undefined, yardSlots: undefined }));
  const sweep = (request, count, ...parameters) => {
    const values = Array.from({ length: count }, (_, i) => 0.5 + i / count);
    return { request, vary: parameters.map((parameter) => ({ parameter, scale: true, values })) };
  };
  timesBeside("Requests with none of the newer fields", [
    ["10,000 ships with no limits", RELEASE, NOISE, "plan", plain(10_000)],
    ["100 ships with limits", RELEASE, NOISE, "plan", coupled(100)],
    ["1,000 ships with limits", FIRST_RELEASE, NOISE, "plan", coupled(1000)],
    ["Risk of 1,000 ships", FIRST_RELEASE, NOISE, "risk", { request: plain(1000) }],
    [
      "100 ships, 50 savings × 50 tonnages",
      FIRST_RELEASE,
      NOISE,
      "sweep",
      sweep(plain(100), 50, "saving", "fuelTonnes"),
    ],
    ["100 ships, 3,000 interest rates", FIRST_RELEASE, NOISE, "sweep", sweep(plain(100), 3000, "interestRate")],
    ["100 ships of 4 devices, 1,500 savings", FIRST_RELEASE, NOISE, "sweep", sweep({ ...free, years }, 1500, "saving")],
  ]);
}
