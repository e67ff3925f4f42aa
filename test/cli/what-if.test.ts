import { describe, expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import type { SweepResult } from "../../shared/studies/sweep/schema";
import TRIALS from "../cases/trial.json";
import { FILES, npvAt } from "./command";
import { inProcess } from "./in-process";

const FLEET = "fleet.csv --prices prices.csv";
const request = JSON.parse(FILES["request.json"]);
const files = {
  "range.csv": "Year,Fuel price,Fuel price Low,Fuel price High\n2027,600,300,900\n2028,800,300,1000\n",
  "history.csv": "Date,Price\n2020-06-01,400\n2021-06-01,500\n2022-06-01,400\n2023-06-01,500\n",
  "mine.csv": "Ship,2027,2028\nAurora,,1\nBorealis,,\n",
  "twice.csv": "Ship,2027,2028\nAurora,1,1\n",
  "sweep.json": JSON.stringify({ request, vary: [{ parameter: "interestRate", values: [0] }] }),
  "tornado.json": JSON.stringify({ request, swing: 0.5 }),
  "sisters.json": JSON.stringify(TRIALS[3].body.request),
  "typo.json": JSON.stringify({ request: { ...request, yeras: [] } }),
  "capped.json": JSON.stringify({ ...request, years: [{ year: 2027, fuelPrice: 600, co2Cap: 1 }] }),
};
const valuesOf = ({ points }: SweepResult) => points.map(({ values }) => values);

describe("sweep", () => {
  test("takes lists, ranges and percentages, and plans afresh at each", async () => {
    const result: SweepResult = await inProcess().json(`sweep ${FLEET} --vary interest-rate=0,1%:3%:1%`);
    expect(valuesOf(result)).toEqual([[0], [0.01], [0.02], [0.03]]);
    for (const { values, npv } of result.points) expect(npv).toBeCloseTo(npvAt(values[0]), 4);
  });

  test("--scale and --vary keep their order, and two of them print a grid", async () => {
    const { stdout } = await inProcess().run(`sweep ${FLEET} --scale fuel-price=100%,2 --vary interest-rate=0`);
    expect(stdout).toMatch(/ 0%\n100% +300,000\n200% +1,000,000\n/);
  });

  test("--from-year leaves earlier prices alone", async () => {
    const { points } = await inProcess().json(`sweep ${FLEET} --rate 0 --vary fuel-price=1000 --from-year 2028`);
    expect(points[0].npv).toBeCloseTo(100_000 + 300_000, 4);
  });

  test("--hold-plan shows a loss, of the best plan or of one's own, and --technology needs a device's figure", async () => {
    const { json, run } = inProcess(files);
    const sweep = `sweep ${FLEET} --rate 0 --vary saving=0`;
    const npvs = [];
    for (const flags of ["", '--hold-plan --technology "Air lubrication"', "--plan mine.csv"])
      npvs.push((await json(`${sweep} ${flags}`)).points[0].npv);
    expect(npvs).toEqual([0, -400_000, -200_000]);
    expect((await run(`sweep ${FLEET} --vary fuel-price --technology Duct`)).stderr).toContain("has no effect");
  });

  test("suggests values, and reads them from a whole body", async () => {
    const { json } = inProcess(files);
    expect(valuesOf(await json(`sweep ${FLEET} --vary saving`))).toContainEqual([1.5]);
    expect((await json("sweep sweep.json")).points[0].npv).toBeCloseTo(300_000, 4);
  });
});

test("figures gives the paper's five sweeps", async () => {
  const figures = await inProcess().json("figures");
  expect(figures.map(({ points }: SweepResult) => points.length)).toEqual([10, 10, 10, 10, 10]);
  expect(figures[3].points[0].finalBalance).toBeCloseTo((2_500_000 * (1.045 ** 20 - 1)) / 0.045, 2);
});

test("tornado's --swing overrides a whole body's", async () => {
  const { json } = inProcess(files);
  expect((await json("tornado tornado.json")).bars[0].high.values).toEqual([1.5]);
  expect((await json("tornado tornado.json --swing 10%")).bars[0].high.values).toEqual([1.1]);
});

test("scenarios shows every plan under every price, losses too", async () => {
  const { stdout } = await inProcess(files).run("scenarios fleet.csv --prices range.csv --rate 0");
  expect(stdout).toMatch(/Best if Base +-100,000 +300,000 +550,000 +250,000 +1\n/);
});

describe("risk", () => {
  const CERTAIN = "--fuel-volatility 0 --carbon-volatility 0 --saving-spread 0 --futures 100";

  test("with no volatility gives the NPV of the best plan, or of one's own", async () => {
    const { json } = inProcess(files);
    expect((await json(`risk ${FLEET} ${CERTAIN}`)).p10).toBeCloseTo(npvAt(0.045), 4);
    expect((await json(`risk ${FLEET} ${CERTAIN} --rate 0 --plan mine.csv`)).p10).toBeCloseTo(200_000, 4);
  });

  test("takes its volatility from a history, and its luck from the seed", async () => {
    const { json } = inProcess(files);
    const { estimate, p10 } = await json(`risk ${FLEET} --history history.csv --seed 2`);
    expect(estimate.volatility).toBeCloseTo(Math.log(1.25), 3);
    expect((await json(`risk ${FLEET} --fuel-volatility ${estimate.volatility} --seed 2`)).p10).toBe(p10);
    expect((await json(`risk ${FLEET} --history history.csv --seed 3`)).p10).not.toBe(p10);
  });
});

test("check says how far a plan is from the best, and where they differ", async () => {
  const { stdout } = await inProcess(files).run(`check ${FLEET} --plan mine.csv --rate 0`);
  expect(stdout).toContain("gains 100,000 less than the best");
  expect(stdout).toMatch(/Aurora +Air lubrication +2028 +2027/);
});

test.each([
  [`sweep ${FLEET} --vary fuel-price`, "Sweep"],
  ["figures", "Paper figures"],
  [`tornado ${FLEET}`, "Tornado"],
  ["scenarios fleet.csv --prices range.csv", "Scenarios"],
  [`risk ${FLEET}`, "Risk"],
  [`check ${FLEET} --plan mine.csv`, "Check"],
])("%s prints within 80 columns and writes its report", async (line, sheet) => {
  const { run, path } = inProcess(files);
  const { code, stdout } = await run(`${line} --out out.xlsx`);
  expect([code, stdout.split("\n").filter((each) => each.length > 80)]).toEqual([0, []]);
  expect((await readGrids(path("out.xlsx")))[0].sheet).toBe(sheet);
});

test.each(["sweep capped.json --vary saving=1%", "tornado capped.json", "risk capped.json"])(
  "%s has no plan, and exits with 3",
  async (line) => {
    const { code, stdout, stderr } = await inProcess(files).run(line);
    expect({ code, stdout, stderr }).toEqual({ code: 3, stdout: "", stderr: expect.stringMatching(/no plan/i) });
  },
);

test.each([
  [`sweep ${FLEET}`, "Say what to vary"],
  [`sweep ${FLEET} --vary wind`, "Choose fuel-price"],
  [`sweep ${FLEET} --vary saving=5`, "Write 5% or 0.05"],
  [`sweep ${FLEET} --vary fuel-price=80%`, "use --scale"],
  [`sweep ${FLEET} --vary budget=250,000`, "not 250,000"],
  [`sweep ${FLEET} --vary fuel-price=900:500:50`, "from low to high"],
  [`sweep ${FLEET} --vary fuel-price=0:1e9:1`, "at most 10,000 points"],
  [`sweep ${FLEET} --vary fuel-price=-5`, "Fuel price would be -5"],
  [`sweep ${FLEET} --scale budget=2`, "nothing to multiply"],
  [`sweep ${FLEET} --vary saving --from-year 2028`, "--from-year has no effect"],
  [`sweep ${FLEET} --vary fuel-price --from-year 2050`, "2050 is not a year"],
  ["tornado typo.json", "request.yeras"],
  ["tornado sweep.json", '"vary" is not a known field'],
  [`scenarios ${FLEET}`, "no Low or High column"],
  ["scenarios request.json", "names no scenarios"],
  [`risk ${FLEET} --history history.csv --fuel-volatility 5%`, "cannot be used with"],
  [`risk ${FLEET} --history fleet.csv`, "--history: "],
  [`check ${FLEET}`, "holds no install matrix"],
  [`check ${FLEET} --plan twice.csv`, "twice.csv!C2 (Aurora)"],
  [`plan ${FLEET} --min-cii E`, "A, B, C, D or off"],
  [`plan ${FLEET} --eur-rate 1.1`, "Add --fuel-eu"],
  ["plan request.json --fuel-eu-price 200", "Add --fuel-eu"],
])("%s exits with 2 and advice", async (line, advice) => {
  const { code, stdout, stderr } = await inProcess(files).run(line);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(advice) });
});

describe("trial", () => {
  test("finds the only device with a range, answers in sentences, and writes its sheets", async () => {
    const { run, path } = inProcess(files);
    const { stdout } = await run("trial sisters.json --out trial.xlsx");
    expect(stdout).toMatch(/^Try Device on Alder first\./);
    expect(stdout).toMatch(/Mean +532,936 +18,913\n/);
    expect((await readGrids(path("trial.xlsx"))).map(({ sheet }) => sheet)).toEqual(["Trial", "Trial plans"]);
  });

  test("takes outcomes with weights, the years to learn, and the ships that may be pilots", async () => {
    const result = await inProcess(files).json(
      "trial sisters.json --outcomes 20%:3,1.8 --learn-years 1 --pilot-ship Birch",
    );
    expect(result.outcomes.map(({ weight }) => weight)).toEqual([0.75, 0.25]);
    expect(result.firstOrders).toEqual({
      technology: "Device",
      knownFrom: 2028,
      installs: [{ ship: "Birch", technology: "Device", year: 2027 }],
    });
  });

  test.each([
    [FLEET, 2, 'Enter a "Low saving"'],
    ["sisters.json --technology Sails", 2, 'Enter "Device"'],
    ["sisters.json --outcomes 20%:0,1:0", 2, "Every weight is 0"],
    ["sisters.json --outcomes 20%:x,1", 2, "is not an outcome"],
    ['capped.json --technology "Air lubrication" --outcomes 0.5,1', 3, "No plan"],
  ])("%s exits with %d", async (line, code, words) => {
    expect(await inProcess(files).run(`trial ${line}`)).toMatchObject({ code, stderr: expect.stringContaining(words) });
  });
});
