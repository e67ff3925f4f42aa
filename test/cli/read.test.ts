import { expect, test } from "vitest";
import { FILES } from "./command";
import { inProcess } from "./in-process";
import { workbookOf } from "./workbooks";

const fleetOf = (ship: string) => [
  ["Ship", "Fuel (t/yr)", "Saving"],
  [ship, 9000, 0.05],
];
const CO2 = "CO₂ emissions";
const MRV_HEADINGS = [
  ["Ship", "", "", "Company", "", "Annual monitoring results"],
  ["", "", "", "", "", "Totals"],
  [
    ...["IMO Number", "Name", "Ship type", "IMO Number", "Name"],
    "Total fuel consumption [m tonnes]",
    "Total fuel consumption benefitting from a derogation [m tonnes]",
    `${CO2} from all voyages between ports under a MS jurisdiction [m tonnes]`,
    `${CO2} from all voyages which departed from ports under a MS jurisdiction [m tonnes]`,
    `${CO2} from all voyages to ports under a MS jurisdiction [m tonnes]`,
    `${CO2} which occurred within ports under a MS jurisdiction at berth [m tonnes]`,
    `${CO2} which occurred within ports under a MS jurisdiction [m tonnes]`,
  ],
];
const mrvRow = (imo: string, name: string, fuel: number) => [
  imo,
  name,
  "Bulk carrier",
  "5000001",
  "Invented Lines",
  fuel,
  "N/A",
  4000,
  3000,
  2000,
  600,
  1000,
];

const files = {
  "odd.csv": "Boat,Burn,Saving,Annual cost,Notes\nAurora,12.5,5%,1000,sold?\nTotal,12.5,,,\n",
  "strange.csv": "Zork,Blip\nAurora,12.5\n",
  "devices.csv": "Technology,Saving,Upfront cost\nRotor sail,8%,900000\n",
  "later.csv": "Ship,From year,Fuel (t/yr)\nAurora,2028,7000\n",
  "bare.csv": "Ship,Fuel (t/yr)\nAurora,9000\n",
  "terms.csv": "Interest rate;7,5%\nTime limit;20\nGap;2%\n",
  "rated.csv": `Discount rate,8%\n\n${FILES["prices.csv"]}`,
  "two.xlsx": workbookOf({ Owned: fleetOf("Aurora"), Chartered: fleetOf("Borealis") }),
  "mrv.xlsx": workbookOf({
    "2024 Full ERs": [...MRV_HEADINGS, mrvRow("9000001", "AURORA", 3200), mrvRow("9000002", "BOREALIS", 4100)],
    "2024 Partial ERs": [...MRV_HEADINGS, mrvRow("9000003", "CASTOR", 900)],
  }),
  "solver.txt": JSON.stringify({ ...JSON.parse(FILES["request.json"]), solver: { gap: 0.5, formulation: "paper" } }),
};
const run = (line: string) => inProcess(files).run(line);
const PRICES = "--prices prices.csv";
const ODD = `read odd.csv ${PRICES} --column Boat=Ship --column "burn=Fuel (kt)"`;

async function requestOf(line: string) {
  const { code, stdout, stderr } = await run(`${line} --json`);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("read shows each table, its columns and what was left out", async () => {
  const { code, stdout } = await run(ODD);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Fleet: odd.csv!A1:E3, 1 row read\n.*Boat +→ Ship\n +B1 +Burn +→ Fuel, \w+/);
  expect(stdout).toMatch(/Not read: "Notes"\n +Skipped: .*Total[^]*Prices: prices.csv/);
});

test("read still shows the tables when there are faults", async () => {
  const { code, stdout, stderr } = await run("read fleet.csv");
  expect([code, stdout, stderr]).toEqual([2, expect.stringContaining("→ Ship"), expect.stringContaining("--prices")]);
});

test("--column sets a field and its unit, or drops a column", async () => {
  const { ships } = await requestOf(`${ODD} --column "Annual cost=Ignore" --annual-cost 7000`);
  expect(ships).toMatchObject([{ name: "Aurora", fuelTonnes: 12500, retrofits: [{ annualCost: 7000 }] }]);
});

test("technologies and settings come from files, and flags override settings", async () => {
  const request = await requestOf(`read bare.csv ${PRICES} --technologies devices.csv --settings terms.csv --gap 0`);
  expect(request).toMatchObject({
    interestRate: 0.075,
    solver: { timeLimitSeconds: 20, gap: 0 },
    ships: [{ retrofits: [{ technology: "Rotor sail", saving: 0.08 }] }],
  });
});

test("changes come from a file, which is not taken for a fleet", async () => {
  const { ships } = await requestOf(`read bare.csv ${PRICES} --technologies devices.csv --changes later.csv`);
  expect(ships).toMatchObject([{ fuelTonnes: 9000, changes: [{ year: 2028, fuelTonnes: 7000 }] }]);
});

test("settings in a file of prices are warned of", async () => {
  const { stdout, stderr } = await run("read fleet.csv --prices rated.csv");
  expect(stdout + stderr).toContain("rated.csv!A1: these settings are not used");
});

test("flags override a request's solver fields, and leave the others", async () => {
  const { solver } = await requestOf("read solver.txt --gap 1% --time-limit 9");
  expect(solver).toEqual({ gap: 0.01, timeLimitSeconds: 9, formulation: "paper" });
});

test("--sheet chooses between two fleets", async () => {
  expect((await requestOf(`read two.xlsx ${PRICES} --sheet chartered`)).ships).toMatchObject([{ name: "Borealis" }]);
});

test("an MRV workbook of 2024 gives its full reports, and plan loses no warning", async () => {
  const flags = `mrv.xlsx ${PRICES} --saving 5%`;
  expect((await requestOf(`read ${flags}`)).ships).toMatchObject([
    { name: "AURORA", fuelTonnes: 3200, carbonShare: 0.75 },
    { name: "BOREALIS", fuelTonnes: 4100 },
  ]);
  const { warnings } = await requestOf(`plan ${flags}`);
  const { stdout, stderr } = await run(`plan ${flags}`);
  expect(warnings.join()).toMatch(/^2024 Full ERs!\w+: this is EU MRV data/);
  for (const warning of warnings) expect((stdout + stderr).replace(/\s+/g, " ")).toContain(warning);
});

test.each([
  [`read two.xlsx ${PRICES}`, "add --sheet NAME"],
  [`read two.xlsx ${PRICES} --sheet Sold`, '"Owned" and "Chartered"'],
  [`read strange.csv ${PRICES}`, 'Its headings are "Zork"'],
  [`${ODD} --column Nots=ignore`, 'no table has that heading. The fleet table has "Boat"'],
  [`${ODD} --column Notes=Colour`, "Ship, Fuel (t|kt|kg|t/day), "],
  [`${ODD} --column "Notes=Fuel (barrows)"`, "not a known target"],
  [`${ODD} --column Notes=Budget`, "has no effect. A fleet column can be"],
  [`${ODD} --column Boat=ignore`, "twice"],
  [`${ODD} --column Notes`, "HEADING=TARGET"],
  [`${ODD} --settings prices.csv`, "holds no settings table"],
  [`${ODD} --time-limit 0`, "seconds from"],
  [`read bare.csv ${PRICES} --technologies devices.csv --annual-cost 5000`, "--annual-cost has no effect"],
  ["read request.json --sheet Fleet", "--sheet has no effect"],
])("%s is refused", async (line, advice) => {
  expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
});

test("a request of a million empty ships is refused before it is parsed", async () => {
  const { code, stderr } = await inProcess({ "a.json": `{"ships":[${"{},".repeat(1e6)}` }).run("read a.json");
  expect([code, stderr]).toEqual([2, expect.stringContaining("600,000 entries")]);
});
