import { expect, test } from "vitest";
import { fitted, table } from "../../cli/terminal/layout";
import { inProcess } from "./in-process";

// Each name with the columns that a terminal gives it.
const NAMES: [string, number][] = [
  ["Aurora", 6],
  ["東方海外香港東方", 16],
  ["한진 부산", 9],
  ["ｶﾓﾒ", 3],
  ["Cafe\u0301", 4],
  ["Star 🚢", 7],
  ["Oslo 🇳🇴", 7],
  ["Crew 👩‍👩‍👧", 7],
];

test("a table lines up names in any script", () => {
  const lines = table(NAMES.map(([name]) => [name, "1"]));
  expect(lines).toEqual(NAMES.map(([name, columns]) => `${name}${" ".repeat(18 - columns)}1`));
});

test("a name is cut between whole characters, and still fills its columns", () => {
  expect(fitted("東方海外", 6)).toBe("東方… ");
  expect(fitted("👩‍👩‍👧🇳🇴🇳🇴", 5)).toBe("👩‍👩‍👧🇳🇴…");
  expect(fitted("Cafe\u0301 Noir", 5)).toBe("Cafe\u0301…");
});

test("a plan's summary leaves room for the widest name", async () => {
  const retrofits = [{ technology: "Duct", saving: 0.05 }];
  const ships = NAMES.map(([name]) => ({ name, fuelTonnes: 9000, retrofits }));
  const request = JSON.stringify({ years: [{ year: 2030, fuelPrice: 600 }], ships });
  const { stdout } = await inProcess({ "wide.json": request }).run("plan wide.json");
  for (const [name, columns] of NAMES) expect(stdout).toContain(`\n${name}${" ".repeat(18 - columns)}2030 Duct`);
});
