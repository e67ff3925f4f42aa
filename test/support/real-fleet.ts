import { auditPlan } from "../../shared/audit/audit";
import { flowsOf, irrOf } from "../../shared/audit/irr";
import { parseRequest } from "../../shared/contract/parse-request";

const coating = {
  technology: "Coating",
  saving: 0.05,
  savesOn: "propulsion",
  upfrontCost: 300_000,
  life: 5,
  renewalCost: 200_000,
};
const rotor = {
  technology: "Rotor sails",
  saving: 0.08,
  upfrontCost: 2e6,
  annualCost: 40_000,
  offHireDays: 6,
  windReward: 0.97,
  earliestYear: 2029,
};
const drives = { technology: "Drives", saving: 0.1, savesOn: "auxiliary", upfrontCost: 100_000, afloat: true, life: 4 };
const bulker = { type: "Bulk carrier", dwt: 82_000, distanceNm: 60_000, carbonShare: 0.4, dayRate: 18_000 };

/** A small fleet that uses every field of real ships. */
export const REAL_FLEET = parseRequest({
  currency: "USD",
  interestRate: 0.08,
  tailYears: 6,
  rules: { euEts: true, fuelEu: true, fuelEuPrice: 200, sellSurplus: true, minCii: "C", ciiPrice: 250 },
  years: Array.from({ length: 14 }, (_, t) => ({
    year: 2027 + t,
    fuelPrice: 560,
    fuelPrices: { MGO: 820, LNG: 700 },
    carbonPrice: 80 + 4 * t,
    budget: 2.5e6,
    ...(t >= 3 && { globalCarbonPrice: 40, fuelEuPrice: 230 }),
  })),
  ships: [
    {
      name: "Alder",
      ...bulker,
      fuelTonnes: 6000,
      otherFuels: { MGO: 500 },
      nextDock: 2027,
      dockMonth: 9,
      retrofits: [coating, rotor, drives],
    },
    {
      name: "Birch",
      ...bulker,
      fuelTonnes: 5800,
      ownerShare: 0.2,
      nextDock: 2029,
      lastYear: 2038,
      retrofits: [coating, rotor, drives],
      changes: [
        { year: 2031, distanceNm: 0 },
        { year: 2032, distanceNm: 60_000, ownerShare: 1 },
      ],
    },
    {
      name: "Cedar",
      fuel: "LNG",
      lngEngine: "Diesel, slow speed",
      fuelTonnes: 9000,
      nextDock: 2028,
      retrofits: [coating],
    },
  ],
});

/** The result that a request would have if these installs were its best plan. */
export function planWith(request, installs) {
  const { npv, finalBalance, residualValue, tail, ships, years } = auditPlan(request, installs);
  const proof = { status: "optimal", bound: npv, gap: 0, binding: [], warnings: [], solver: { stopReason: "proof" } };
  return {
    ...proof,
    irr: irrOf(flowsOf(years, tail)),
    npv,
    finalBalance,
    residualValue,
    ships,
    years,
    installs,
    interestRate: request.interestRate,
  };
}
