import type { Retrofit } from "../../contract/request";
import { placeOf } from "../../sheets/grid";
import { definedIn } from "../fields/guess";
import { DEVICE_FIELDS } from "../fields/retrofit-fields";
import type { Findings } from "../findings";
import { partOf } from "../meaning/claim";
import type { Figure } from "../meaning/figures";
import { isGiven, valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WORKINGS } from "../wording/warnings";
import type { Origin } from "./origin";
import { type OwnFigures, rankOn, saves, SAVINGS, saysNoSaving, type Term } from "./terms";

export type Values = Partial<Omit<Retrofit, "technology">> & { readonly saving: number };

/** What all the terms make of one device on one ship, before its past and its rules. */
export interface Offer {
  readonly values: Values;
  readonly origins: Readonly<Partial<Record<string, Origin>>>;
  /** The terms that stand, the most specific last. */
  readonly terms: readonly Term[];
}

/** A 0 means something in these. In any other, it is as good as a blank. */
const ZERO_COUNTS = ["renewalCost", "savingLow", "grant", "chartererPays", "saving", "savingTonnes"];
const OF_HISTORY = ["installYear", "paid", "measuredSaving", "saving", "rule"];
const PLAIN = [
  "upfrontCost",
  "annualCost",
  "installYear",
  "group",
  "savesOn",
  "life",
  "renewalCost",
  "afloat",
  "offHireDays",
  "earliestYear",
  "windReward",
  "leadMonths",
] as const;

/**
 * The most specific whole term stands. It takes from less specific ones only what it has no column for, or leaves blank
 * where they are not whole themselves. More specific ones then change what they give.
 */
function settle(
  said: readonly Term[],
  v: number,
  findings: Findings,
): { figures: Partial<Record<string, readonly Figure[]>>; terms: Term[] } {
  const sorted = said.toSorted((a, b) => rankOn(a, v) - rankOn(b, v) || Number(b.isWhole) - Number(a.isWhole));
  const whole = sorted.findLast(({ isWhole }) => isWhole);
  const isBelow = (term: Term): boolean => whole !== undefined && rankOn(term, v) < rankOn(whole, v);
  const figures: Partial<Record<string, readonly Figure[]>> = {};
  const givers: Partial<Record<string, Term>> = {};
  for (const term of sorted) {
    if (isBelow(term) && !saves(whole!)) continue;
    for (const [key, own = []] of Object.entries(term.figures)) {
      const [earlier = [], giver, value] = [figures[key], givers[key], valueOf<unknown>(own)];
      if (
        (term.isOrder || term.rule === "already fitted") &&
        OF_HISTORY.includes(key) &&
        (term.isOrder || key === "installYear")
      )
        continue;
      const isBlank = value === undefined ? !own.some(isGiven) : value === 0 && !ZERO_COUNTS.includes(key);
      if (isBlank && earlier.length > 0 && !(term.isWhole && giver?.isWhole)) continue;
      // Parts of a cost may stand in different tables.
      const kept = earlier.filter(
        (figure) =>
          giver!.table !== term.table &&
          partOf(figure.claim) &&
          own.every(({ claim }) => partOf(claim) && partOf(claim) !== partOf(figure.claim)),
      );
      const isRival =
        giver &&
        rankOn(giver, v) === rankOn(term, v) &&
        kept.length === 0 &&
        (key === "saving" || key === "upfrontCost") &&
        value &&
        valueOf(earlier) &&
        valueOf(earlier) !== value;
      if (isRival)
        findings.fault(
          term.table.ships.length > 0 && !term.about.isInMatrix
            ? { ...term.spot, column: term.table.ships[0].spot.column }
            : term.spot,
          FAULTS.bothApply(placeOf(giver.spot)),
          term.about.subject,
        );
      // A saving given anew, in any way, takes the place of the earlier one and its range.
      if (SAVINGS.includes(key) && !isBlank)
        for (const other of SAVINGS)
          if (givers[other] !== term && (key === "saving" || key === "savingTonnes" || other === key))
            delete figures[other];
      [figures[key], givers[key]] = [[...kept, ...own], term];
    }
  }
  return { figures, terms: sorted.filter((term) => !isBelow(term)) };
}

/** `tonnes` is all that the ship burns. `own` holds for what no term gives. */
export function offerOf(
  said: readonly Term[],
  v: number,
  ship: { name: string; tonnes: number },
  own: OwnFigures,
  findings: Findings,
): Offer {
  const { figures, terms } = settle(said, v, findings);
  const origins: Record<string, Origin> = Object.fromEntries(
    Object.entries(figures).map(([key, some = []]) => [key, { figures: some }]),
  );
  const values: Record<string, unknown> = {};
  for (const key of PLAIN)
    if (figures[key])
      values[key] = DEVICE_FIELDS[key].zeroIsUnset ? valueOf(figures[key]) || undefined : valueOf(figures[key]);

  values.afloat ??=
    valueOf<boolean>(figures.needsDock) === false || valueOf<string>(figures.fittedWhere) === "afloat" || undefined;
  origins.afloat ??= origins.needsDock ?? origins.fittedWhere;

  const [tonnes, range] = [valueOf(figures.savingTonnes), figures.saving?.[0].range];
  const [low = range?.[0], high = range?.[1]] = [valueOf(figures.savingLow), valueOf(figures.savingHigh) || undefined];
  const end = findings.questions.get(QUESTIONS.savingBetween.id)?.answer;
  const between =
    low !== undefined && high !== undefined
      ? end === "low"
        ? low
        : end === "high"
          ? high
          : (low + high) / 2
      : figures.saving
        ? undefined
        : (low ?? high);
  const stated = valueOf(figures.measuredSaving) ?? valueOf(figures.saving);
  const saving =
    stated ||
    (tonnes && ship.tonnes ? tonnes / ship.tonnes : saysNoSaving({ figures }) ? 0 : (between ?? own.saving ?? 0));
  if (!stated && tonnes) origins.saving = { figures: figures.savingTonnes!, working: WORKINGS.ofShipsFuel(tonnes) };
  else if (!valueOf(figures.saving) || figures.measuredSaving?.some(isGiven))
    origins.saving = { figures: SAVINGS.flatMap((key) => figures[key] ?? []) };
  if (!stated && saving > 1)
    findings.fault(figures.savingTonnes![0], FAULTS.savesTooMuch(ship.name), terms.at(-1)!.about.subject);
  if (range)
    [origins.savingLow, origins.savingHigh] = [
      origins.savingLow ?? origins.saving,
      origins.savingHigh ?? origins.saving,
    ];

  const upfrontCost = (values.upfrontCost as number | undefined) ?? own.upfrontCost;
  for (const key of ["grant", "chartererPays"]) {
    const [value, isSum] = [
      valueOf(figures[key]),
      figures[key]?.some(({ unit, value: each }) => each && unit.measure !== "points" && unit.measure !== "fraction"),
    ];
    if (value && isSum && !(value <= upfrontCost!) && saving > 0)
      findings.fault(
        figures[key]![0],
        FAULTS.overThePrice(DEVICE_FIELDS[key as "grant"].label, value, upfrontCost ?? 0),
        terms.at(-1)!.about.subject,
      );
    values[key] = (isSum ? value! / upfrontCost! : value) || undefined;
    if (isSum) origins[key] = { ...origins[key], working: WORKINGS.ofThePrice(value!, upfrontCost ?? 0) };
  }
  return {
    values: { ...definedIn(own), ...definedIn(values), saving, savingLow: low, savingHigh: high },
    origins,
    terms,
  };
}
