export const MAXIMA = {
  ships: 25_000,
  years: 60,
  tailYears: 40,
  retrofitsPerShip: 12,
  /** Sets of devices, summed over the ships. The solver keeps a few figures for each. */
  deviceSets: 2 ** 24,
  nameLength: 200,
  bodyBytes: 32 * 2 ** 20,
  /** Ships × years of the paper's model, whose size grows with the square of the years. */
  paperShipYears: 6000,
  exportedShipYears: 30_000,
  sweepPoints: 10_000,
  scenarios: 12,
  futures: 100_000,
  /** Estimated seconds of work in one HTTP call, and in one job. */
  callSeconds: 60,
  jobSeconds: 4 * 3600,
} as const;

export const DEFAULT_INTEREST_RATE = 0.045;
export const DEFAULT_PROPULSION_SHARE = 0.8;

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  readonly fraction?: boolean;
}

/** Money is wide enough for any currency, and narrow enough that no sum overflows. */
export const RANGES = {
  interestRate: { min: -0.1, max: 0.5, fraction: true },
  share: { min: 0, max: 1, fraction: true },
  price: { min: 0, max: 1e9 },
  cost: { min: 0, max: 1e15 },
  balance: { min: -1e15, max: 1e15 },
  fuelTonnes: { min: 0, max: 1e7 },
  co2Tonnes: { min: 0, max: 1e12 },
  tonnage: { min: 0, max: 1e6 },
  distanceNm: { min: 0, max: 5e5 },
  eurRate: { min: 1e-6, max: 1e6 },
  ciiYearlyStep: { min: 0, max: 0.1, fraction: true },
  year: { min: 1, max: 2200, whole: true },
  // A plan that counts its years from 1 has its past in years 0, −1 and so on.
  fittedYear: { min: -100, max: 2200, whole: true },
  leadMonths: { min: 0, max: 120, whole: true },
  loanRate: { min: 0, max: 0.5, fraction: true },
  loanYears: { min: 1, max: 50, whole: true },
  dockInterval: { min: 1, max: 50, whole: true },
  month: { min: 1, max: 12, whole: true },
  life: { min: 1, max: 100, whole: true },
  days: { min: 0, max: 365 },
  windReward: { min: 0.5, max: 1 },
  tailYears: { min: 0, max: MAXIMA.tailYears, whole: true },
  yardSlots: { min: 0, max: 1e6, whole: true },
  timeLimitSeconds: { min: 0.01, max: 3600 },
} as const satisfies Record<string, Range>;
