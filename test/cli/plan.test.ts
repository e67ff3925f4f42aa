import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { writeWorkbook } from "../../cli/workbook/write-workbook";
import { paperExample } from "../../shared/templates/paper-example";
import { FILES, npvAt, workspace } from "./command";
import { inProcess } from "./in-process";

const PLAN = "plan fleet.csv --prices prices.csv";

describe("planning", () => {
  test("the summary states the NPV, the rate and the ships to fit", async () => {
    const { code, stdout, stderr } = await workspace().run(PLAN);
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/NPV +278,839\.77\n/);
    expect(stdout).toMatch(/Investment +0\.00\nPayback +2027\n/);
    expect(stdout).toMatch(/Interest rate +4\.5%/);
    expect(stdout).toMatch(/Aurora +2027 Air lubrication/);
    expect(stdout).not.toContain("Borealis");
  });

  test.each([`${PLAN} --rate 10%`, `${PLAN} --rate 0.1`, "plan request.json --rate 10%"])(
    "%s --json prints only the result, at that rate",
    async (line) => {
      const result = JSON.parse((await inProcess().run(`${line} --json`)).stdout);
      expect(result.npv).toBeCloseTo(npvAt(0.1), 4);
      expect(result.installs).toEqual([{ ship: "Aurora", technology: "Air lubrication", year: 2027 }]);
    },
  );

  test("flags stand in for the columns that a fleet lacks", async () => {
    const { run } = inProcess({ "fleet.csv": "\ufeffShip,Fuel (t/yr)\r\nAurora,10000\r\n" });
    const { stdout } = await run(`${PLAN} --saving 5% --annual-cost 200000 --upfront-cost 1000 --json`);
    expect(JSON.parse(stdout).npv).toBeCloseTo(npvAt(0.045) - 1000, 4);
  });

  test("a workbook gives both tables, and --prices replaces its prices", async () => {
    const { run, path } = inProcess();
    await writeWorkbook(path("paper.xlsx"), paperExample());
    const own = JSON.parse((await run("plan paper.xlsx --rate 0 --json")).stdout);
    const replaced = JSON.parse((await run("plan paper.xlsx --prices prices.csv --rate 0 --json")).stdout);
    expect(own.npv).toBeCloseTo(10 * 20 * 250_000, 4);
    expect(replaced.npv).toBeCloseTo(10 * 100_000, 4);
  });

  test("the summary of a large fleet with unruly names fits a screen", async () => {
    const rows = Array.from({ length: 2000 }, (_, v) => `"\x1b[2J${v}\n${"Long ".repeat(30)}",${v % 9 && 9e3 + v},5%`);
    const { run } = inProcess({ "fleet.csv": ["Ship,Fuel (t/yr),Saving", ...rows].join("\n") });
    const { code, stdout } = await run(PLAN);
    const lines = stdout.split("\n");
    expect([code, lines[0]]).toEqual([0, expect.stringContaining("2,000 ships")]);
    expect(stdout).toContain("Warning: ");
    expect(lines.length).toBeLessThanOrEqual(24);
    expect(lines.filter((line) => line.length > 80 || /\p{Cc}/u.test(line))).toEqual([]);
  });

  test("a request with no plan exits with 3 and writes no report", async () => {
    const impossible = JSON.parse(FILES["request.json"]);
    impossible.years[0].co2Cap = 1;
    const { run, folder } = workspace({ "request.json": JSON.stringify(impossible) });
    const { code, stdout, stderr } = await run("plan request.json --json --out plan.xlsx");
    expect([code, stderr]).toEqual([3, expect.stringContaining("No plan")]);
    expect(JSON.parse(stdout).status).toBe("infeasible");
    expect(readdirSync(folder)).not.toContain("plan.xlsx");
  });
});

describe("the report", () => {
  test("holds the install matrix, with a name like a formula kept as text", async () => {
    const { run, path, folder } = inProcess({ "fleet.csv": FILES["fleet.csv"].replace("Aurora", "=1+1") });
    expect((await run(`${PLAN} --out plan.xlsx`)).code).toBe(0);
    const rows = (await readGrids(path("plan.xlsx"))).flatMap(({ cells }) => cells);
    expect(rows).toContainEqual(["=1+1", "Air lubrication", expect.closeTo(npvAt(0.045), 2), 1, 0]);
    expect(readdirSync(folder).sort()).toEqual([...Object.keys(FILES), "plan.xlsx"].sort());
  });

  test("replaces the input file, under whatever name, only with --overwrite", async () => {
    const { run, path } = inProcess();
    await writeWorkbook(path("paper.xlsx"), paperExample());
    symlinkSync(path("paper.xlsx"), path("link.xlsx"));
    const before = readFileSync(path("paper.xlsx"));
    const { code, stderr } = await run("plan link.xlsx --out ./paper.xlsx");
    expect([code, stderr]).toEqual([2, expect.stringContaining("would replace the input")]);
    expect(readFileSync(path("paper.xlsx"))).toEqual(before);
    expect((await run("plan link.xlsx --out ./paper.xlsx --overwrite")).code).toBe(0);
    const names = (await readGrids(path("paper.xlsx"))).map(({ sheet }) => sheet);
    expect(names).toEqual([
      "Fleet",
      "Prices",
      "Settings",
      ..."Summary,Orders,Plan,Cash flow,Why,CO2,Abatement,Notes,Inputs".split(","),
    ]);
  });
});

describe("a user's mistake exits with 2, and advice in place of a stack trace", () => {
  const files = {
    "bad.csv": "Ship,Fuel (t/yr),Saving\nAurora,100,150%\n",
    "bare.csv": "Ship,Fuel (t/yr)\nAurora,100\n",
    "quote.csv": 'Ship,"Fuel',
    "text.xlsx": "PK\x03\x04 and no more",
    "cut.json": "{",
    "typo.json": FILES["request.json"].replace('"year":2027', '"year":2027,"budgt":1'),
  };
  test.each([
    ["plan", "missing required argument"],
    ["paln fleet.csv", "Did you mean plan?"],
    [`${PLAN} --rate 4.5`, "Write 4.5% or 0.045"],
    [`${PLAN} --rate 90%`, "from -10% to 50%"],
    [`${PLAN} --upfront-cost 2,000`, "no separators"],
    [`${PLAN} --saving 5%`, "--saving has no effect"],
    [`${PLAN} --technologies prices.csv`, "holds no technologies table"],
    [`${PLAN} --server localhost`, "the server's address"],
    [`${PLAN} --out plan.csv`, "ends in .xlsx"],
    [`${PLAN} --out absent/plan.xlsx`, "there is no folder"],
    ["plan request.json --prices prices.csv", "--prices has no effect"],
    ["plan fleet.csv", "add --prices"],
    ["plan fleet.csv --prices fleet.csv", 'no "Year" column'],
    ["plan bare.csv --prices prices.csv", "--saving 5%"],
    ["plan bad.csv --prices prices.csv", "bad.csv!C2 (Aurora): saving is 150%"],
    ["plan absent.csv", "no such file"],
    ["plan quote.csv", "row 1 has a quotation mark"],
    ["plan text.xlsx", "damaged or cut short"],
    ["plan cut.json", "not JSON"],
    ["plan typo.json", 'years[0].budgt: "budgt" is not a known field'],
  ])("%s", async (line, advice) => {
    const { code, stdout, stderr } = await inProcess(files).run(line);
    expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(advice) });
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test("--first-orders fixes a trial's first orders, and refuses those of another fleet", async () => {
  const trialOf = (ship: string) =>
    JSON.stringify({
      firstOrders: {
        technology: "Air lubrication",
        knownFrom: 2028,
        installs: [{ ship, technology: "Air lubrication", year: 2027 }],
      },
    });
  const { json, run } = inProcess({ "trial.json": trialOf("Borealis"), "other.json": trialOf("Castor") });
  expect((await json(`${PLAN} --first-orders trial.json`)).installs).toMatchObject([
    { ship: "Aurora", year: 2028 },
    { ship: "Borealis", year: 2027 },
  ]);
  expect((await run(`${PLAN} --first-orders other.json`)).stderr).toContain('"Castor" is not in the fleet');
  expect((await run(`${PLAN} --first-orders request.json`)).stderr).toContain("holds none");
});
