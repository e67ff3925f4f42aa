export const FUEL_NAMES = ["HFO", "VLSFO", "LFO", "MGO", "LNG", "LPG", "Methanol"] as const;
export type Fuel = (typeof FUEL_NAMES)[number];

/** Tonnes of CO2 from a tonne of fuel. Regulation (EU) 2023/1805, Annex II, with VLSFO taken as HFO. */
export const CO2_PER_TONNE: Readonly<Record<Fuel, number>> = {
  HFO: 3.114,
  VLSFO: 3.114,
  LFO: 3.151,
  MGO: 3.206,
  LNG: 2.75,
  LPG: 3,
  Methanol: 1.375,
};

/** What a ship burns in a year. */
export interface FuelMix {
  readonly fuel: Fuel;
  readonly fuelTonnes: number;
  readonly otherFuels?: Readonly<Partial<Record<Fuel, number>>>;
}

/** Adds up some figure for a tonne over all of a ship's fuels. */
export function overFuels({ fuel, fuelTonnes, otherFuels }: FuelMix, perTonne: (fuel: Fuel) => number): number {
  let sum = fuelTonnes * perTonne(fuel);
  if (otherFuels) for (const other of FUEL_NAMES) if (otherFuels[other]) sum += otherFuels[other] * perTonne(other);
  return sum;
}

export const tonnesOf = (mix: FuelMix): number => overFuels(mix, () => 1);
export const co2Of = (mix: FuelMix): number => overFuels(mix, (fuel) => CO2_PER_TONNE[fuel]);

export const priceOf = (year: { fuelPrice?: number; fuelPrices?: FuelMix["otherFuels"] }, fuel: Fuel): number =>
  year.fuelPrices?.[fuel] ?? year.fuelPrice ?? 0;

/** What a year's fuel costs. Most ships burn one fuel, and a sweep asks millions of times. */
export const fuelBill = (mix: FuelMix, year: Parameters<typeof priceOf>[0]): number =>
  mix.otherFuels ? overFuels(mix, (fuel) => priceOf(year, fuel)) : mix.fuelTonnes * priceOf(year, mix.fuel);
