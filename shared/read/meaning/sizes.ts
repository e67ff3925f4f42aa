import { textOf } from "../../sheets/grid";
import { median } from "../cells/contents";
import { TO_THE_DOLLAR } from "../cells/units";
import { tidy } from "../fields/amounts";
import { labelOf } from "../fields/mapping";
import type { Findings } from "../findings";
import { QUESTIONS, SCALES } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import type { Figure, Read } from "./figures";

// A figure that is far outside what its field can be, in its currency, is questioned whatever its cause.

/** No price moves so many times over from one year to the next, and no quote is so far under its neighbours. */
const FAR = { price: 4, cost: 200, fuel: 4, giant: 20 };
/** A tonne of it. */
const USUAL_FUEL = { dollars: 600, megajoules: 40_000 };
/** The least and the most that a device costs to buy, or that a year's budget is, in dollars. */
const SUMS: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  upfrontCost: [15_000, 2e7],
  budget: [5e4, 2e8],
};
const LEAST_SUM = 1000;
const WIND_REWARDS = [0.99, 0.97, 0.95, 1];
const MOST_IN_A_YEAR = 60_000;

const numbersIn = ({ figures }: Read): Figure[] =>
  figures.filter(({ value }) => typeof value === "number" && value > 0 && value < Infinity);
const inDollars = ({ value, unit }: Figure): number => Number(value) / (TO_THE_DOLLAR[unit.currency ?? ""] ?? 1);
const times = (figure: Figure, factor: number): Figure =>
  typeof figure.value === "number" ? { ...figure, value: tidy(figure.value * factor) } : figure;

/** A column of money that is too small for whole money is in thousands or in millions. */
function withScale(read: Read, findings: Findings): Read {
  const { field, key, series } = read.claim;
  const given = numbersIn(read);
  const least =
    (field.holds === "money" && series.kind !== "settings") || key === "budget"
      ? Math.max(LEAST_SUM, field.usual?.[0] ?? 0)
      : 0;
  if (
    given.length === 0 ||
    given.some((figure) => inDollars(figure) >= least || figure.unit.scale) ||
    key === "dayRate" ||
    key === "paid"
  )
    return read;
  if (key === "annualCost" && given.some((figure) => inDollars(figure) >= field.usual![0])) return read;
  const [low, high] = SUMS[key] ?? [Infinity, 0];
  const fits = (scale: number): boolean =>
    given.every((figure) => inDollars(figure) * scale >= low && inDollars(figure) * scale <= high);
  const likely = Object.keys(SCALES).filter((name) => fits(SCALES[name]!));
  if (key === "budget" && (likely.length === 0 || given.every((figure) => inDollars(figure) > LEAST_SUM * 4)))
    return read;
  const answer = findings.ask(QUESTIONS.smallSums(series.id, field.label), {
    at: given,
    // Words in its heading that are not known may be its scale.
    proposed: likely.length === 1 && read.claim.heading.asides.length === 0 ? likely[0] : undefined,
    stops: given.every((figure) => inDollars(figure) < (key in SUMS ? LEAST_SUM : 100)),
  });
  return { ...read, figures: read.figures.map((figure) => times(figure, SCALES[answer ?? ""] ?? 1)) };
}

/** What a dollar is in the plan's money, if that is not named, going by the price of fuel. */
function dollarByFuel(all: readonly Read[]): number {
  const prices = all
    .filter(({ claim }) => claim.key === "fuelPrice")
    .flatMap(numbersIn)
    .map(({ value, unit }) => (Number(value) * USUAL_FUEL.megajoules) / (unit.megajoules ?? USUAL_FUEL.megajoules));
  return Math.max(1, (median(prices) || 0) / USUAL_FUEL.dollars);
}

/** Prices far above any that was ever paid are something else, or in another unit. */
function withoutGiants(read: Read, dollar: number, findings: Findings): Read {
  const { field, key, series, heading } = read.claim;
  const most = key === "upfrontCost" ? SUMS[key]![1] : field.isMarket ? field.usual![1] : Infinity;
  const giants = numbersIn(read).filter(
    (figure) => inDollars(figure) / (figure.unit.currency ? 1 : dollar) > most * FAR.giant,
  );
  if (giants.length === 0 || giants.length < numbersIn(read).length / 2) return read;
  const answer = findings.ask(QUESTIONS.giants(series.id, labelOf(field, heading)), { at: giants, stops: true });
  return answer === "ignore" ? { ...read, figures: [] } : read;
}

/** One figure that is far from the others of its column has very likely lost or gained a digit. */
function withoutSlips(read: Read, findings: Findings): Read {
  const { field, key, heading } = read.claim;
  const given = numbersIn(read);
  if (
    given.length < (key === "upfrontCost" ? 2 : 3) ||
    !(key === "fuelPrice" || key === "carbonPrice" || key === "upfrontCost")
  )
    return read;
  const usual = median(given.map(({ value }) => Number(value)));
  const isFar = (figure: Figure, i: number): boolean => {
    const value = Number(figure.value);
    if (key === "upfrontCost") return value < 1000 && value * FAR.cost < usual;
    const isOff = (other: number): boolean => value > other * FAR.price || value * FAR.price < other;
    // A carbon price may well start low.
    return (
      isOff(usual) &&
      [given[i - 1], given[i + 1]].every((other?: Figure) => !other || isOff(Number(other.value))) &&
      (key === "fuelPrice" || value > usual)
    );
  };
  const mended = new Map(
    given
      .filter(isFar)
      .slice(0, 20)
      .map((figure) => {
        const step = key === "upfrontCost" ? 3 : 1;
        const factor = 10 ** (step * Math.round(Math.log10(usual / Number(figure.value)) / step));
        const wording = QUESTIONS.slip(
          labelOf(field, heading),
          figure.about.subject ?? "",
          Number(figure.value),
          usual,
          tidy(Number(figure.value) * factor),
        );
        const answer = findings.ask(wording, { at: [figure], stops: true });
        return [figure, Number(answer) ? times(figure, factor) : figure];
      }),
  );
  return mended.size > 0 ? { ...read, figures: read.figures.map((figure) => mended.get(figure) ?? figure) } : read;
}

function questionOddFigures(read: Read, isUnderFuelEu: boolean, findings: Findings): Read {
  const { key, field, series, heading } = read.claim;
  const given = numbersIn(read);
  if (
    field.holds === "price" &&
    key === "fuelPrice" &&
    given.length > 0 &&
    given.every(({ value, unit }) => Number(value) < 10 && !unit.scale && !unit.megajoules)
  )
    findings.warn(series.spot, WARNINGS.smallPrices(labelOf(field, heading)));
  if (field.isBurn && given.length > 2) {
    const [most, next] = given.toSorted((a, b) => Number(b.value) - Number(a.value));
    if (Number(most.value) > Math.max(MOST_IN_A_YEAR, FAR.fuel * Number(next.value)))
      findings.warn(most, WARNINGS.farFuel(textOf(most.cell)), most.about.subject);
  }
  if (key !== "windReward") return read;
  const lawful = (figure: Figure): Figure => {
    if (!figure.value || WIND_REWARDS.includes(Number(figure.value))) return figure;
    const answer = findings.ask(QUESTIONS.windReward(Number(figure.value)), { at: [figure], stops: isUnderFuelEu });
    return { ...figure, value: Number(answer) || figure.value };
  };
  return { ...read, figures: read.figures.map(lawful) };
}

export function withSizesChecked(all: readonly Read[], isUnderFuelEu: boolean, findings: Findings): Read[] {
  // A plan may count all its money in thousands or millions, prices too.
  const isInWholeMoney = !all.some(
    (read) =>
      read.claim.key === "fuelPrice" &&
      numbersIn(read).length > 0 &&
      numbersIn(read).every(({ value, unit }) => Number(value) < 10 && !unit.megajoules),
  );
  const dollar = dollarByFuel(all);
  return all.map((read) =>
    questionOddFigures(
      isInWholeMoney ? withoutSlips(withoutGiants(withScale(read, findings), dollar, findings), findings) : read,
      isUnderFuelEu,
      findings,
    ),
  );
}
