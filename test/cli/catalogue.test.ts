import { expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { inProcess } from "./in-process";

const PRICES = "Year,Fuel price\n2027,600\n2028,600\n2029,600\n";
const FLEET = `Ship,Type,DWT,Fuel (t/yr)
Small,Bulk carrier,38000,4000
"Big, the",Bulkers,180000,11000
Titan,VLCC,,16000
Box,Container ship,,20000
Unknown,,,5000
Ferry,Ro-pax,,9000
`;
const files = { "fleet.csv": FLEET, "prices.csv": PRICES };

test("each ship gets the devices of its own type and size", async () => {
  const { ships } = await inProcess(files).json("read fleet.csv --prices prices.csv --catalogue");
  const airOf = ({ retrofits }) => retrofits.find(({ technology }) => technology === "Air lubrication")?.upfrontCost;
  expect(ships.map(airOf)).toEqual([1e6, 2e6, 3e6, 1.5e6, 1.5e6, undefined]);
  expect(ships.map(({ retrofits }) => retrofits.length)).toEqual([5, 5, 5, 4, 5, 0]);
  expect(ships[0].retrofits).toContainEqual(
    expect.objectContaining({ technology: "Hull coating", saving: 0.05, savesOn: "propulsion", life: 5 }),
  );
});

test("the result says that the figures are no quotes, and which ships have none", async () => {
  const { warnings } = await inProcess(files).json("plan fleet.csv --prices prices.csv --catalogue");
  expect(warnings).toEqual([
    expect.stringMatching(/no device applies to Ferry/),
    expect.stringMatching(/typical figures and not quotes/),
    expect.stringMatching(/"Ro-pax"/),
    expect.stringMatching(/outlook ends in 2029/),
  ]);
});

test("--out holds the table, which plans the same when it is read back", async () => {
  const { json, path } = inProcess(files);
  const first = await json("plan fleet.csv --prices prices.csv --catalogue --out out.xlsx");
  const again = await json("plan fleet.csv --prices prices.csv --technologies out.xlsx");
  expect(again.npv).toBe(first.npv);
  expect(again.warnings.join()).toContain("not quotes");
  const { cells } = (await readGrids(path("out.xlsx"))).at(-1)!;
  expect(cells.flat().join("\n")).toMatch(/8,000 TEU container ship; size guessed[^]*CC BY 4\.0/);
});

test("a fleet's own air lubrication is not mixed with the catalogue's", async () => {
  const { json } = inProcess(files);
  const { ships } = await json("read fleet.csv --prices prices.csv --catalogue --saving 5% --annual-cost 1000");
  expect(ships[0].retrofits[0]).toEqual({
    technology: "Air lubrication",
    saving: 0.05,
    annualCost: 1000,
    upfrontCost: 0,
  });
});

test("a fleet that the catalogue does not suit is told so", async () => {
  const { run } = inProcess({ ...files, "fleet.csv": "Ship,Type,Fuel (t/yr)\nSun,Cruise ship,9000\n" });
  const { code, stderr } = await run("plan fleet.csv --prices prices.csv --catalogue");
  expect(code).not.toBe(0);
  expect(stderr).toContain('no typical figures for the type "Cruise ship"');
});

test("a fleet that seems to have no quotes is told of a block that may be them", async () => {
  const { run } = inProcess({ ...files, "prices.csv": `${PRICES}\n\n\n,,,Kit,Saving\n,,,Duct,3%\n` });
  const { stderr } = await run("plan fleet.csv --prices prices.csv");
  expect(stderr).toMatch(/prices.csv!D\d+: .* give this file to --technologies too/);
});
