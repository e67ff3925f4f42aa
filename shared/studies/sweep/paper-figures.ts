import type { ParameterName } from "../../contract/parameters";
import { parseTask } from "../tasks";
import type { SweepStudy } from "./schema";
import { steps } from "./suggested";

const BASE = {
  interestRate: 0.045,
  years: Array.from({ length: 20 }, (_, t) => ({ year: t + 1, fuelPrice: 1000 })),
  ships: Array.from({ length: 10 }, (_, v) => ({
    name: `Ship ${v + 1}`,
    fuelTonnes: 5000,
    retrofits: [{ technology: "Air lubrication", saving: 0.15, annualCost: 500_000 }],
  })),
};

/** The paper states its count of ten points for figure 5 only. */
const FIGURES: readonly (readonly [ParameterName, from: number, step: number])[] = [
  ["fuelPrice", 500, 25],
  ["fuelTonnes", 5000, 250],
  ["annualCost", 500_000, 25_000],
  ["interestRate", 0.045, 0.005],
  ["saving", 0.15, 0.015],
];

/** The sweeps behind the paper's figures 1 to 5. */
export function paperFigures(): SweepStudy[] {
  return FIGURES.map(([parameter, from, step]) =>
    parseTask("sweep", { request: BASE, vary: [{ parameter, values: steps(from, step, 10) }] }),
  );
}
