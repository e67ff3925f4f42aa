import { CO2_PER_TONNE, co2Of, type Fuel, type FuelMix, overFuels } from "./fuels";

// As of December 2026. Each dated table lists the year from which a figure holds, so an amendment is one line.

export type Dated = readonly (readonly [fromYear: number, value: number])[];

export const inForce = (table: Dated, year: number): number | undefined =>
  table.findLast(([from]) => from <= year)?.[1];

/** Regulation (EU) 2023/1805, Annex II. It gives LPG and methanol no CH4 or N2O, so they take their class's highest. */
// prettier-ignore
const FUELS: Readonly<Record<Fuel, { mjPerKg: number; wellToTank: number; ch4: number; n2o: number }>> = {
  HFO:      { mjPerKg: 40.5, wellToTank: 13.5, ch4: 0.00005, n2o: 0.00018 },
  VLSFO:    { mjPerKg: 40.5, wellToTank: 13.5, ch4: 0.00005, n2o: 0.00018 },
  LFO:      { mjPerKg: 41.0, wellToTank: 13.2, ch4: 0.00005, n2o: 0.00018 },
  MGO:      { mjPerKg: 42.7, wellToTank: 14.4, ch4: 0.00005, n2o: 0.00018 },
  LNG:      { mjPerKg: 49.1, wellToTank: 18.5, ch4: 0,       n2o: 0.00011 },
  LPG:      { mjPerKg: 46.0, wellToTank:  7.8, ch4: 0.00005, n2o: 0.00018 },
  Methanol: { mjPerKg: 19.9, wellToTank: 31.3, ch4: 0.00005, n2o: 0.00018 },
};

/** The share of LNG that leaves each engine unburnt. The same annex. The first is the default. */
const METHANE_SLIP = {
  "Otto, medium speed": 0.031,
  "Otto, slow speed": 0.017,
  "Diesel, slow speed": 0.002,
  "Lean-burn spark": 0.026,
} as const;
export type LngEngine = keyof typeof METHANE_SLIP;
export const LNG_ENGINES = Object.keys(METHANE_SLIP) as [LngEngine, ...LngEngine[]];

/** The Commission's guidance document 1 on the ETS for shipping, November 2024. */
const ETS = {
  shareDue: [
    [2024, 0.4],
    [2025, 0.7],
    [2026, 1],
  ] as Dated,
  otherGasesFrom: 2026,
  warming: { ch4: 28, n2o: 265 },
};

/** Regulation (EU) 2023/1805 as first published: Article 4 and Annexes I and IV. */
const FUEL_EU = {
  referenceIntensity: 91.16,
  reduction: [
    [2025, 0.02],
    [2030, 0.06],
    [2035, 0.145],
    [2040, 0.31],
    [2045, 0.62],
    [2050, 0.8],
  ] as Dated,
  warming: { ch4: 25, n2o: 298 },
  /** Euros for each tonne of VLSFO, at this many MJ, that the deficit amounts to. */
  penalty: 2400,
  mjPerTonneOfVlsfo: 41_000,
};

export interface Burner {
  readonly fuel: Fuel;
  readonly lngEngine?: LngEngine;
}

/** Tonnes of CO2e from burning a tonne. */
function tankToWake({ fuel, lngEngine = LNG_ENGINES[0] }: Burner, warming: { ch4: number; n2o: number }): number {
  const slip = fuel === "LNG" ? METHANE_SLIP[lngEngine] : 0;
  return (
    (1 - slip) * (CO2_PER_TONNE[fuel] + warming.ch4 * FUELS[fuel].ch4 + warming.n2o * FUELS[fuel].n2o) +
    warming.ch4 * slip
  );
}

/** The allowances due on a tonne of fuel in scope. */
export function etsAllowances(burner: Burner, year: number): number {
  return (
    (inForce(ETS.shareDue, year) ?? 0) *
    (year >= ETS.otherGasesFrom ? tankToWake(burner, ETS.warming) : CO2_PER_TONNE[burner.fuel])
  );
}

const mjPerTonne = (fuel: Fuel): number => 1000 * FUELS[fuel].mjPerKg;

/** Grams of CO2e a MJ, from well to wake. */
export function ghgIntensity(burner: Burner): number {
  return FUELS[burner.fuel].wellToTank + (1e6 * tankToWake(burner, FUEL_EU.warming)) / mjPerTonne(burner.fuel);
}

/** Tonnes of CO2e by which some energy of an intensity passes FuelEU's limit. A surplus is negative. */
export function fuelEuDeficit(intensity: number, mj: number, year: number): number {
  const reduction = inForce(FUEL_EU.reduction, year);
  return reduction === undefined ? 0 : ((intensity - FUEL_EU.referenceIntensity * (1 - reduction)) * mj) / 1e6;
}

/** What that deficit costs, in euros: the penalty, or `poolPrice` a tonne of CO2e. A surplus costs nothing. */
export function fuelEuCost(intensity: number, mj: number, year: number, poolPrice?: number): number {
  const deficit = Math.max(0, fuelEuDeficit(intensity, mj, year));
  return deficit * (poolPrice ?? (1e6 * FUEL_EU.penalty) / (intensity * FUEL_EU.mjPerTonneOfVlsfo));
}

export interface EuRules {
  readonly euEts?: boolean;
  readonly fuelEu?: boolean;
  /** The plan's currency for one euro. */
  readonly eurRate?: number;
  /** Euros a tonne of CO2e, in place of the penalty. */
  readonly fuelEuPrice?: number;
  readonly sellSurplus?: boolean;
}

type BurntMix = FuelMix & Burner;

/** The tonnes that the carbon price is paid on, were all of a ship's fuel in scope. */
export function pricedCarbon(rules: EuRules | undefined, mix: BurntMix, year: number): number {
  return rules?.euEts ? overFuels(mix, (fuel) => etsAllowances({ fuel, lngEngine: mix.lngEngine }, year)) : co2Of(mix);
}

/** A ship's energy, and its intensity from well to wake. */
export function energyOf(mix: BurntMix): { mj: number; intensity: number } {
  const mj = overFuels(mix, mjPerTonne);
  const grams = overFuels(mix, (fuel) => mjPerTonne(fuel) * ghgIntensity({ fuel, lngEngine: mix.lngEngine }));
  return { mj, intensity: grams / mj };
}

/** What FuelEU charges in the plan's currency, were all of a ship's fuel in scope. A surplus that is sold is negative. */
export function fuelEuBill(
  rules: EuRules | undefined,
  mix: BurntMix,
  row: { readonly year: number; readonly fuelEuPrice?: number },
  windReward = 1,
): number {
  if (!rules?.fuelEu) return 0;
  const { mj, intensity } = energyOf(mix);
  if (mj === 0) return 0;
  const price = row.fuelEuPrice ?? rules.fuelEuPrice;
  const euros =
    rules.sellSurplus && price !== undefined
      ? price * fuelEuDeficit(intensity * windReward, mj, row.year)
      : fuelEuCost(intensity * windReward, mj, row.year, price);
  return (rules.eurRate ?? 1) * euros;
}

/** A fuel's lower heating value. */
export const mjPerKgOf = (fuel: Fuel): number => FUELS[fuel].mjPerKg;
