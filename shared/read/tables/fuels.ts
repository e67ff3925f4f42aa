import type { Ship } from "../../contract/request";
import { mjPerKgOf } from "../../rules/eu";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import { hasAny } from "../cells/heading";
import { tidy } from "../fields/amounts";
import { DAY_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import { RANKS } from "../meaning/claim";
import type { Figure, Read } from "../meaning/figures";
import { type Figures, isGiven, valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS, WORKINGS } from "../wording/warnings";
import type { Origin } from "./origin";

export interface Burn extends Pick<Ship, "fuelTonnes" | "otherFuels" | "propulsionShare"> {
  readonly fuel?: Fuel;
  readonly origins: Readonly<Partial<Record<string, Origin>>>;
}

/** No ship burns more in a day, and few as little in a year. */
export const MOST_IN_A_DAY = 400;
const DAYS_IN_A_YEAR = 365;
const DAY_KEYS = Object.keys(DAY_FIELDS) as (keyof typeof DAY_FIELDS)[];

/** Small figures beside days at sea are a day's fuel, though their heading does not say so. */
export function withDailyFuel(all: readonly Read[], findings: Findings): Read[] {
  const burns = all.filter(({ claim }) => claim.field.isBurn && claim.series.kind === "fleet");
  const [first] = burns.map(({ claim }) => claim);
  const isLone = (respect: "consumer" | "mode"): boolean =>
    first.heading[respect] !== undefined &&
    first.heading[respect] !== "sea" &&
    burns.every(({ claim }) => claim.heading[respect] === first.heading[respect]);
  if (first && (isLone("consumer") || isLone("mode")))
    findings.warn(first.series.spot, WARNINGS.lonePart(first.heading.text));
  for (const { claim } of burns)
    if (hasAny(claim.heading, "bio") || claim.series.headings.some((heading) => hasAny(heading, "bio")))
      findings.warn(claim.series.spot, WARNINGS.bioAsFossil(claim.series.id));
  const isOpen = ({ claim, figures }: Read): boolean =>
    !hasAny(claim.heading, "annual") &&
    !(claim.rank === RANKS.chosen && claim.heading.unit.measure) &&
    figures.every(({ value = 0, unit }) => Number(value) <= MOST_IN_A_DAY && !unit.period);
  const isSmall = ({ figures }: Read): boolean => figures.every(({ value = 0 }) => Number(value) <= MOST_IN_A_DAY);
  const open =
    burns.every(isSmall) && all.some(({ claim }) => claim.key in DAY_FIELDS || claim.key === "seaShare")
      ? burns.filter(isOpen)
      : [];
  if (open.length === 0) return [...all];
  const { id, spot, sample } = open[0].claim.series;
  if (findings.ask(QUESTIONS.dailyFuel(id), { at: [spot], samples: sample, proposed: "day", stops: true }) !== "day")
    return [...all];
  return all.map((read) =>
    open.includes(read)
      ? { ...read, figures: read.figures.map((figure) => ({ ...figure, unit: { ...figure.unit, period: "day" } })) }
      : read,
  );
}

/** The days that a day's fuel is burnt on. Fuel with no mode is burnt at sea, unless only days in operation are given. */
function daysFor(
  {
    claim: {
      heading: { mode },
    },
  }: Figure,
  own: Figures,
): { figures: readonly Figure[]; days?: number } | undefined {
  const of = (wanted: typeof mode): readonly Figure[] | undefined =>
    own[DAY_KEYS.find((key) => DAY_FIELDS[key].mode === wanted)!];
  const atSea = (mode ?? "sea") === "sea";
  const figures =
    of(mode ?? "sea") ??
    (atSea && own.ladenDays && own.ballastDays ? [...own.ladenDays, ...own.ballastDays] : undefined);
  if (figures) return { figures, days: valueOf(figures) };
  const operating = own.operatingDays;
  if (atSea && own.seaShare)
    return {
      figures: own.seaShare,
      days: valueOf(own.seaShare)! * (valueOf(operating) ?? DAYS_IN_A_YEAR) || undefined,
    };
  return !mode && operating ? { figures: operating, days: valueOf(operating) } : undefined;
}

const mostBurnt = (byFuel: Partial<Record<Fuel, number>>): Fuel | undefined =>
  FUEL_NAMES.filter((fuel) => byFuel[fuel]).sort((a, b) => byFuel[b]! - byFuel[a]!)[0];

/**
 * What a ship burns in a year, from some `burns` of its `own` figures. With only a figure for each fuel, its own fuel is
 * the one that is named, or that it burns most.
 */
export function burnOf(burns: readonly Figure[], own: Figures, findings: Findings, named?: Fuel): Burn {
  const typeOf = (consumer: string): Fuel | undefined =>
    valueOf<Fuel>(own.fuel?.filter(({ claim }) => (claim.heading.consumer ?? "main") === consumer));
  const main = named ?? typeOf("main");
  const parts = burns.map((figure) => {
    const {
      claim: { heading, series },
      unit,
      value,
    } = figure;
    // "Fuel oil" is the ship's own fuel, unless that is no oil.
    const isOil = burns.length > 1 && hasAny(heading, "oil") && !/FO$/.test(main ?? "HFO");
    const fuel =
      heading.fuel ??
      (heading.consumer && heading.consumer !== "main" ? typeOf(heading.consumer) : undefined) ??
      (isOil ? "HFO" : undefined);
    const by = unit.period ? daysFor(figure, own) : undefined;
    if (unit.period && !by)
      findings.fault(
        series.spot,
        FAULTS.noDays(
          heading.text,
          DAY_FIELDS[DAY_KEYS.find((key) => DAY_FIELDS[key].mode === (heading.mode ?? "sea"))!].label,
        ),
      );
    else if (by && value && !by.figures.some(isGiven))
      findings.fault(by.figures[0], FAULTS.blankDays(heading.text), figure.about.subject);
    else if (
      by?.days &&
      !isGiven(figure) &&
      burns.some((other) => other.value) &&
      !burns.some((other) => other.value && other.claim.heading.mode === heading.mode && other.unit.period)
    )
      findings.warn(series.spot, WARNINGS.daysWithoutFuel(by.figures[0].claim.series.id));
    const energy = unit.megajoules ? unit.megajoules / (1000 * mjPerKgOf(fuel ?? main ?? "HFO")) : 1;
    const tonnes = Number(value ?? 0) * energy;
    return { figure, fuel, by, tonnes: unit.period ? tidy(tonnes * (by?.days ?? 0)) : tonnes };
  });
  const sumOf = (some: typeof parts): number => some.reduce((sum, { tonnes }) => sum + tonnes, 0);
  const byFuel = Object.fromEntries(
    parts.flatMap(({ fuel }) => (fuel ? [[fuel, sumOf(parts.filter((part) => part.fuel === fuel))]] : [])),
  ) as Partial<Record<Fuel, number>>;
  const fuel =
    main ??
    (parts.some((part) => !part.fuel)
      ? undefined
      : (mostBurnt(byFuel) ?? (parts.length === 1 ? parts[0].fuel : undefined)));
  const isOwn = (part: (typeof parts)[number]): boolean => !part.fuel || part.fuel === (fuel ?? "HFO");
  const originOf = (some: typeof parts): Origin => {
    const given = some.filter(({ figure }) => isGiven(figure));
    return {
      figures: given.flatMap(({ figure, by }) => [figure, ...(by?.figures ?? [])]),
      working: given.some(({ by }) => by)
        ? WORKINGS.products(given.map(({ figure, by }) => [Number(figure.value), by?.days]))
        : undefined,
    };
  };
  const others = FUEL_NAMES.filter(
    (each) =>
      each !== (fuel ?? "HFO") &&
      byFuel[each] !== undefined &&
      (byFuel[each] > 0 || (named && parts.some((part) => part.fuel === each && isGiven(part.figure)))),
  );
  const propulsion =
    parts.length > 1 && parts.every(({ figure }) => figure.claim.heading.consumer)
      ? sumOf(parts.filter(({ figure }) => figure.claim.heading.consumer === "main"))
      : 0;
  return {
    fuel,
    fuelTonnes: sumOf(parts.filter(isOwn)),
    otherFuels: others.length > 0 ? Object.fromEntries(others.map((each) => [each, byFuel[each]])) : undefined,
    propulsionShare: propulsion > 0 ? propulsion / sumOf(parts) : undefined,
    origins: {
      fuelTonnes: originOf(parts.filter(isOwn)),
      ...Object.fromEntries(others.map((each) => [each, originOf(parts.filter((part) => part.fuel === each))])),
      ...(propulsion > 0 && { propulsionShare: { figures: burns, working: WORKINGS.propulsion } }),
    },
  };
}
