import type { SheetLayout } from "../report/layout/layout";
import { inputSheet, settingsSheet } from "./input-sheet";

/** The paper's ten ships over twenty years, at the 1,000 USD a tonne of its later experiments. */
export function paperExample(): SheetLayout[] {
  return [
    inputSheet(
      "Fleet",
      ["Ship", "Fuel (t/yr)", "Saving", "Annual cost"],
      Array.from({ length: 10 }, (_, v) => [`Ship ${v + 1}`, 5000, 0.15, 500_000]),
    ),
    inputSheet(
      "Prices",
      ["Year", "Fuel price"],
      Array.from({ length: 20 }, (_, t) => [t + 1, 1000]),
    ),
    settingsSheet([
      { name: "Interest rate", value: 0.045, format: "0.0#%", meaning: "What money earns, or costs, in a year." },
      {
        name: "Formulation",
        value: "default",
        choices: ["default", "paper"],
        meaning: '"paper" solves the model exactly as printed. It gives the same plan, more slowly.',
      },
    ]),
  ];
}
