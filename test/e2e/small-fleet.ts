import type { Playground } from "./harness";

export const FLEET = [
  ["Ship", "Fuel (t/yr)", "Saving", "Annual cost"],
  ["Aurora", 1000, 0.1, 50_000],
  ["Boreas", 100, 0.1, 50_000],
];
export const PRICES = [
  ["Year", "Fuel price"],
  [2027, 400],
  [2028, 1000],
];
/** Only Aurora gains, and only in the second year. */
export const npvAt = (rate: number) => 50_000 / (1 + rate) ** 2;

export async function enterSmallFleet(excel: Playground, fleet = FLEET) {
  await excel.setCells("Fleet", "A1", fleet);
  await excel.setCells("Prices", "A1", PRICES);
}

/** Three columns of the fleet are unexplained, and one of the devices' is in doubt. */
export async function enterPartlyKnown(excel: Playground) {
  await enterSmallFleet(excel, [
    ["Ship", "Fuel (t/yr)", "Speed loss", "Trim", "Fouling"],
    ["Aurora", 10_000, 0.4, 1.5, 12],
    ["Boreas", 500, 0.7, 0.5, 31],
  ]);
  await excel.setCells("Technologies", "A1", [
    ["Technology", "Saving", "Annual cost", "Nordvik (USD)"],
    ["Duct", 0.1, 50_000, 200_000],
  ]);
}
