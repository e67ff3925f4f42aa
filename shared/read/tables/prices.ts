import type { RequestDraft, Scenario } from "../../contract/request";
import { groupedBy } from "../../grouped";
import { mjPerKgOf } from "../../rules/eu";
import { isBlank, textOf } from "../../sheets/grid";
import { roughly } from "../cells/contents";
import { tidy } from "../fields/amounts";
import { labelOf, SCENARIO_NAMES, type ScenarioName, scenarioOf } from "../fields/mapping";
import { PRICE_FIELDS } from "../fields/price-fields";
import type { Findings } from "../findings";
import type { Claim } from "../meaning/claim";
import { type Figure, isWeights, type Read } from "../meaning/figures";
import { isGiven, joined } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS, WORKINGS } from "../wording/warnings";
import { type Origin, type Traced, warnOfEach } from "./origin";

type Year = RequestDraft["years"][number];

export interface Prices {
  readonly years: readonly Traced<Year>[];
  readonly scenarios: readonly Scenario[];
}

/** One price or limit, over all the years of the outlook. */
interface Line {
  readonly claim: Claim;
  readonly figures: readonly (Figure | undefined)[];
  readonly values: readonly (number | undefined)[];
}

const BASE = "Base";
/** A fuel's higher heating value over its lower. For oils it is about 1.06. */
const HIGHER_OVER_LOWER: Readonly<Partial<Record<string, number>>> = { LNG: 1.108, LPG: 1.085, Methanol: 1.14 };

/** A price for each unit of energy becomes the price of a tonne, by the fuel's lower heating value. */
function byTheTonne(figure: Figure | undefined, findings: Findings): number | undefined {
  if (typeof figure?.value !== "number" || !figure.unit.megajoules) return figure?.value as number | undefined;
  const {
    heading: { fuel, text },
    series,
  } = figure.claim;
  if (!fuel) return findings.fault(series.spot, FAULTS.energyOfNoFuel(text));
  const units = (1000 * mjPerKgOf(fuel)) / figure.unit.megajoules;
  const answer = findings.ask(QUESTIONS.byEnergy(fuel, text, mjPerKgOf(fuel)), {
    at: [series.spot],
    samples: series.sample,
    proposed: "lower",
    stops: true,
  });
  return figure.value * units * (answer === "higher" ? (HIGHER_OVER_LOWER[fuel] ?? 1.06) : 1);
}

/** Fills the years between two that have a price. */
function withoutGaps(line: Line, years: readonly number[], findings: Findings): Line {
  const { claim, values, figures } = line;
  const known = values.flatMap((value, t) =>
    value || figures[t]?.isFaulty || (value === 0 && claim.key !== "fuelPrice") ? [t] : [],
  );
  const gaps = years.flatMap((_, t) => (t > known[0] && t < known.at(-1)! && !known.includes(t) ? [t] : []));
  if (gaps.length === 0) return line;
  const at = figures[known.find((t) => t > gaps[0])!]!;
  const answer = scenarioOf(claim.heading)
    ? "line"
    : findings.ask(QUESTIONS.gaps(gaps.map((t) => years[t])), {
        at: [at.about.spot],
        samples: known.map((t) => `${years[t]}: ${textOf(figures[t]?.cell)}`),
        proposed: "line",
        stops: true,
      });
  const between = (t: number): number => {
    const [before, after] = [known.findLast((each) => each < t)!, known.find((each) => each > t)!];
    const [from, to] = [values[before] ?? 0, values[after] ?? 0];
    return answer === "line" ? from + ((to - from) * (t - before)) / (after - before) : from;
  };
  return { ...line, values: values.map((value, t) => (gaps.includes(t) ? between(t) : value)) };
}

/** A limit with nothing but blanks is unused. Elsewhere a blank allows nothing, which may be a slip. */
function asLimit(line: Line, years: readonly number[], skipped: number, findings: Findings): Line | undefined {
  const {
    claim: { field, series, key },
    figures,
  } = line;
  if (line.values.every((value) => value === undefined || (value === 0 && field.zeroIsUnset))) {
    const mayBeZero = !field.zeroIsUnset && figures.some((figure) => figure?.cell === 0);
    return mayBeZero ? findings.warn(series.spot, WARNINGS.blankOrZero(series.id)) : undefined;
  }
  const last = figures.findLastIndex((figure) => figure && isGiven(figure));
  const wording = QUESTIONS.limitEnds(field.label, years[last], years.at(-1)!);
  const later =
    !field.zeroIsUnset && last < years.length - 1
      ? findings.ask(wording, { at: [figures[last]!], samples: [], stops: false })
      : undefined;
  const values = line.values.map((value, t) =>
    t > last && later !== undefined && later !== "nothing"
      ? later === "repeat"
        ? line.values[last]
        : Infinity
      : (value ?? 0),
  );
  const zeros = years.flatMap((year, t) =>
    t >= skipped && t <= last && values[t] === 0 && !field.zeroIsUnset
      ? [{ name: year, at: figures[t] ?? series.spot }]
      : [],
  );
  warnOfEach(findings, zeros, (which) => WARNINGS.allowsNothing(PRICE_FIELDS[key as "budget"].label, which), "year");
  return {
    ...line,
    values: values.map((value) => (value === Infinity || (value === 0 && field.zeroIsUnset) ? undefined : value)),
  };
}

function withCarbonChecked(line: Line, years: readonly number[], findings: Findings): Line {
  const first = line.values.findIndex(Boolean);
  const lapsed = years.flatMap((year, t) =>
    first >= 0 && !line.values[t] && (t > first || !line.figures[t])
      ? [{ name: year, at: line.figures[t] ?? line.claim.series.spot }]
      : [],
  );
  warnOfEach(findings, lapsed, WARNINGS.noCarbonPrice, "year");
  return line;
}

/** Each scenario's weight stands under one of its prices, in a row headed "Weight". */
function weightsIn(all: readonly Read[], findings: Findings): Readonly<Partial<Record<string, number>>> | undefined {
  const weights: Record<string, number> = {};
  const figures = all.flatMap(({ claim, figures: own }) =>
    claim.field.isMarket ? own.filter((figure) => isWeights(figure) && !isBlank(figure.cell)) : [],
  );
  for (const figure of figures) {
    const { value = NaN, unit = {} } = roughly(figure.cell) ?? {};
    const [weight, name] = [unit.measure === "percent" ? value / 100 : value, scenarioOf(figure.claim.heading) ?? BASE];
    if (!(weight >= 0 && weight === (weights[name] ??= weight))) findings.fault(figure, FAULTS.weight(name));
  }
  const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
  if (total > 0 && [1, 100].every((whole) => Math.abs(total / whole - 1) > 0.011))
    findings.warn(figures[0].about.spot, WARNINGS.weights(total));
  return total > 0 ? weights : undefined;
}

function yearOf(lines: readonly Line[], t: number): Omit<Year, "year"> {
  const byFuel = lines.flatMap(({ claim: { key, heading }, values }) =>
    key === "fuelPrice" && heading.fuel && values[t] ? [[heading.fuel, values[t]] as const] : [],
  );
  const others = lines
    .filter(({ claim }) => claim.key !== "fuelPrice" || !claim.heading.fuel)
    .map(
      ({ claim: { key, field }, values }) =>
        [key, key === "fuelPrice" || (field.zeroIsUnset && !values[t]) ? values[t] || undefined : values[t]] as const,
    );
  return { ...Object.fromEntries(others), fuelPrices: byFuel.length > 0 ? Object.fromEntries(byFuel) : undefined };
}

/** The plan's `years` and its scenarios. The outlook may `start` earlier, and a gap may reach back to there. */
export function pricesOf(all: readonly Read[], planned: readonly number[], start: number, findings: Findings): Prices {
  const from = Math.max(start, planned[0] - 100);
  const years = Array.from({ length: planned.at(-1)! - from + 1 }, (_, t) => from + t);
  const skipped = years.length - planned.length;
  const yearsOf = ({ claim, about: { year = NaN, isOnwards } }: Figure): number[] =>
    [...years.keys()].filter(
      (t) => claim.series.kind === "settings" || years[t] === year || (isOnwards && years[t] > year),
    );
  const byYear = joined(
    all,
    years.length,
    yearsOf,
    ({ about: { year = 0, isOnwards } }) => (isOnwards || year === 0 ? year : Infinity),
    findings,
  );
  const slotOf = (claim: Claim): string => labelOf(claim.field, claim.heading);
  const lines = groupedBy(
    all.map(({ claim }) => claim),
    slotOf,
  ).flatMap(([claim]) => {
    const figures = byYear.map((own) => own[claim.key]?.find((figure) => slotOf(figure.claim) === slotOf(claim)));
    const line = { claim, figures, values: figures.map((figure) => byTheTonne(figure, findings)) };
    if (claim.field.isLimit) return asLimit(line, years, skipped, findings) ?? [];
    const whole = claim.field.isMarket ? withoutGaps(line, years, findings) : line;
    return claim.key === "carbonPrice" && !scenarioOf(claim.heading)
      ? withCarbonChecked(whole, years, findings)
      : whole;
  });
  const of = (name?: ScenarioName): Line[] =>
    lines.filter(
      ({ claim, values }) =>
        (claim.field.isMarket ? scenarioOf(claim.heading) : undefined) === name && (!name || values.some(Boolean)),
    );
  const fuels = of().filter(({ claim }) => claim.key === "fuelPrice");

  const traced = planned.map((year, i): Traced<Year> => {
    const t = skipped + i;
    const originOf = ({ claim: { key, heading }, figures, values }: Line): [string, Origin] => {
      const figure =
        figures[t] && (isGiven(figures[t]) || !values[t])
          ? figures[t]
          : figures.slice(0, t).findLast((each) => each && isGiven(each));
      const working =
        !figure || figure.value === values[t] || !values[t]
          ? undefined
          : figure === figures[t]
            ? WORKINGS.byEnergy(Number(figure.value), tidy(values[t] / Number(figure.value)))
            : WORKINGS.fromOtherYears;
      return [key === "fuelPrice" ? (heading.fuel ?? key) : key, { figures: figure ? [figure] : [], working }];
    };
    const at = fuels.map(({ figures }) => figures[t]).find(Boolean);
    if (fuels.every(({ values, figures }) => !values[t] && !figures[t]?.isFaulty))
      findings.fault(at ?? fuels[0]?.claim.series.spot, FAULTS.noFuelPrice, String(year));
    return {
      values: { year, ...yearOf(of(), t) },
      origins: Object.fromEntries(of().map(originOf)),
      spot: at?.about.spot ?? lines[0].claim.series.spot,
      subject: String(year),
    };
  });

  const weights = weightsIn(all, findings);
  const weightOf = (name: string): number => (weights ? (weights[name] ?? 0) : 1);
  const [low, high] = SCENARIO_NAMES.map((name): Scenario[] => {
    const blank = of(name).flatMap(({ values, figures }) =>
      planned.flatMap((year, i) =>
        values[skipped + i] === undefined ? [{ name: year, at: figures[skipped + i] }] : [],
      ),
    );
    warnOfEach(findings, blank, (which) => WARNINGS.scenarioBlank(name, which), "year");
    return of(name).length > 0
      ? [
          {
            name,
            weight: weightOf(name),
            years: planned.map((year, i) => ({ year, ...yearOf(of(name), skipped + i) })),
          },
        ]
      : [];
  });
  return {
    years: traced,
    scenarios: low.length + high.length > 0 ? [...low, { name: BASE, weight: weightOf(BASE), years: [] }, ...high] : [],
  };
}
