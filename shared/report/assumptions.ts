import { limitIn, type LimitKind, LIMITS, limitsInUse } from "../contract/limits";
import type { PlanRequest } from "../contract/request";
import { counted, figure, listed, percent, whole, yearSpan } from "../words";
import { ciiAfter2030 } from "./cii-sheet";
import { technologiesOf } from "./matrix";

/** "600", or "450 to 900". */
function spanOf(values: readonly number[], show: (value: number) => string = whole): string {
  const [low, high] = [Math.min, Math.max].map((pick) => show(values.reduce((a, b) => pick(a, b))));
  return low === high ? low : `${low} to ${high}`;
}

const price = (value: number): string => figure(Number(value.toFixed(2)));

const LIMIT_WORDS: Record<LimitKind, (span: string) => string> = {
  budget: (span) => `a budget of ${span}`,
  yardSlots: (span) => `${span} yard slot${span === "1" ? "" : "s"}`,
  co2Cap: (span) => `a CO2 cap of ${span} t`,
  minBalance: (span) => `a lowest balance of ${span}`,
};

function rulesInWords(request: PlanRequest): string {
  const { euEts, fuelEu, eurRate = 1, fuelEuPrice, minCii } = request.rules ?? {};
  const charge = fuelEuPrice === undefined ? "its penalty" : `${figure(fuelEuPrice)} euros a tonne of CO2e`;
  const sentences = [
    euEts && "The EU ETS, at the carbon price.",
    fuelEu && `FuelEU, at ${charge}, with ${figure(eurRate)} to the euro.`,
    minCii && `A CII rating of ${minCii} or better. ${ciiAfter2030(request)}`,
  ];
  return sentences.filter(Boolean).join(" ") || "The EU ETS, FuelEU and the CII are not applied.";
}

/** What a plan rests on, as a name and a sentence each. */
export function assumptionsOf(request: PlanRequest): [name: string, text: string][] {
  const { years, ships } = request;
  const fuels = [...new Set(ships.map(({ fuel }) => fuel))];
  const pricesOf = (fuel: (typeof fuels)[number]): number[] =>
    years.flatMap((row) => row.fuelPrices?.[fuel] ?? row.fuelPrice ?? []);
  const byFuel = years.some(({ fuelPrices }) => fuelPrices) ? fuels.filter((fuel) => pricesOf(fuel).length > 0) : [];
  const limits = limitsInUse(request)
    .map((kind) => {
      const values = years.flatMap((_, t) => limitIn(request, kind, t) ?? []);
      const when = values.length < years.length ? ` in ${counted(values.length, "year")}` : " a year";
      return LIMIT_WORDS[kind](spanOf(values)) + (LIMITS[kind].on === "years" ? when : "");
    })
    .join("; ");
  const savingsOf = (name: string): number[] =>
    ships.flatMap(({ retrofits }) =>
      retrofits.filter(({ technology }) => technology === name).map(({ saving }) => saving),
    );
  const technologies = technologiesOf(request);
  const devices = technologies.map((name, index) =>
    index < 8 ? `${name} (${spanOf(savingsOf(name), percent)})` : name,
  );
  const docking = ships.filter(({ nextDock }) => nextDock !== undefined).length;
  const carbon = years.map(({ carbonPrice }) => carbonPrice);
  return [
    ["Years", `${yearSpan(years).replace("year", "Year")}. Savings after that are not counted.`],
    [
      "Fleet",
      `${counted(ships.length, "ship")} burning ${whole(ships.reduce((sum, { fuelTonnes }) => sum + fuelTonnes, 0))} t a year. ${docking > 0 ? `${docking === ships.length ? "All" : whole(docking)} follow their dockings.` : "They can be fitted in any year."}`,
    ],
    ["Devices and their savings", `${listed(devices, 8) || "None"}.`],
    [
      "Fuel price a tonne",
      `${
        byFuel.length > 0
          ? byFuel.map((fuel) => `${fuel} ${spanOf(pricesOf(fuel), price)}`).join("; ")
          : spanOf(
              years.map(({ fuelPrice = 0 }) => fuelPrice),
              price,
            )
      }.`,
    ],
    ["Carbon price a tonne", carbon.some(Boolean) ? `${spanOf(carbon, price)}, on each ship's EU share.` : "None."],
    ["Regulation", rulesInWords(request)],
    ["Limits", limits ? `${limits[0].toUpperCase()}${limits.slice(1)}.` : "None: each ship decides alone."],
  ];
}
