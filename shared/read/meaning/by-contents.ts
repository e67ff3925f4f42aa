import { textOf } from "../../sheets/grid";
import { FUEL_NAMES } from "../../rules/fuels";
import { median, roughly, shareOf } from "../cells/contents";
import { hasAny } from "../cells/heading";
import { payerNamed, yesOrNo } from "../cells/trade-names";
import { calendarYear } from "../cells/year-text";
import { LEAST_PRICE, speaksOfCost } from "../facts/device-finder";
import type { Guess } from "../fields/guess";
import { onTopOf } from "../fields/mapping";
import { AIR_LUBRICATION_FIELDS } from "../fields/retrofit-fields";
import { DAY_FIELDS } from "../fields/ship-fields";
import { type Scored, saysDocking } from "./scores";
import type { Ledger } from "./ledger";

// What a series may be where no wording fits it, going by its cells and by what the plan still lacks.

export const MOST_OPTIONS = 4;

/** The choices for figures that are very likely a cost or a fuel, though no field's words fit them. */
export function strayOptions({ series, heading, guesses }: Scored, known: Ledger): string[] {
  if (series.kind === "technologies" && heading.text === "" && series.sample.some((cell) => yesOrNo(textOf(cell))))
    return ["Is fitted", "Suits"];
  const sizes = series.sample
    .flatMap((cell) => roughly(cell)?.value ?? [])
    .map((size) => size * (heading.unit.scale ?? 1));
  const isPlain = [...heading.ideas].every((idea) =>
    [
      "cost",
      "price",
      "total",
      "extra",
      "device",
      "bio",
      "fuel",
      "burn",
      "annual",
      "capex",
      "quote",
      "yard",
      "dock",
    ].includes(idea),
  );
  if (sizes.length === 0 || !isPlain || shareOf(series.sample, calendarYear) > 0.8 || heading.unit.period) return [];
  const { upfrontCost, annualCost } = AIR_LUBRICATION_FIELDS;
  const isMoney =
    series.kind === "technologies"
      ? speaksOfCost(heading) || Math.max(...sizes) >= LEAST_PRICE
      : series.kind === "fleet" &&
        (hasAny(heading, "cost", "capex") ||
          (!known.has("annualCost") && Math.min(...sizes) >= LEAST_PRICE && !hasAny(heading, "price"))) &&
        !hasAny(heading, "fuel", "dock") &&
        known.mayBe({ series, heading, guesses }, { key: "upfrontCost" } as Guess) &&
        !known.has("upfrontCost");
  if (isMoney && !heading.unit.measure)
    return [upfrontCost, annualCost].map(({ label }, i) =>
      known.has(i ? "annualCost" : "upfrontCost") ? onTopOf(label) : label,
    );
  const isByFuel = known.claims.some(
    (claim) => claim.key === "fuelTonnes" && claim.heading.fuel && claim.series.table === series.table,
  );
  return isByFuel && heading.unit.measure === "tonnes" && !speaksOfCost(heading)
    ? FUEL_NAMES.slice(0, MOST_OPTIONS).map((fuel) => onTopOf(`${fuel} burnt`))
    : [];
}

/** A field that the plan cannot do without, if a series could be that by its unit and size alone. */
export function neededGuess({ guesses, series }: Scored, { has, claims }: Ledger): Guess | undefined {
  const lacksDocks = series.kind === "fleet" && !has("nextDock", "lastDock");
  const lacks: Record<string, boolean> = {
    fuelTonnes: series.kind === "fleet" && !has("fuelTonnes"),
    fuelPrice: series.kind === "prices" && !has("fuelPrice"),
    saving:
      series.kind === "technologies" && !has("saving", "savingTonnes", "savingLow", "savingHigh", "measuredSaving"),
    upfrontCost:
      series.kind === "technologies" &&
      !has("upfrontCost", "annualCost") &&
      median(series.sample.map((cell) => roughly(cell)?.value ?? 0)) > 50,
    carbonShare:
      series.kind === "fleet" &&
      has("carbonPrice") &&
      !has("carbonShare") &&
      hasAny(series.headings[0], "carbon", "allowance"),
    budget:
      series.kind === "prices" &&
      !has("budget") &&
      series.table.topics.some((topic) => hasAny(topic, "budget", "capex", "spend")),
    nextDock:
      lacksDocks &&
      (hasAny(series.headings[0], "next") || (!series.table.register && series.table.topics.some(saysDocking))),
    charterEnds:
      !has("charterEnds") &&
      series.sample.length < series.table.rows.length &&
      claims.some(
        (claim) =>
          claim.series.table === series.table &&
          claim.key === "employment" &&
          claim.series.sample.some((cell) => payerNamed(textOf(cell)) === "charterer"),
      ),
    lastDock: lacksDocks && hasAny(series.headings[0], "last") && has("dockInterval"),
    seaDays: series.kind === "fleet" && !has(...Object.keys(DAY_FIELDS), "seaShare"),
  };
  // Whoever pays it, and for whatever, a device's only cost is its price.
  const [heading] = series.headings;
  const isPrice =
    hasAny(heading, "cost", "price", "capex") && !hasAny(heading, "grant", "charterer", "saving", "aside");
  return guesses.find(({ key, foreign }) => lacks[key] && (foreign === 0 || (key === "upfrontCost" && isPrice)));
}
