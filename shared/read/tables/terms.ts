import type { Retrofit } from "../../contract/request";
import { type Spot, textOf } from "../../sheets/grid";
import { hasAny } from "../cells/heading";
import { saysNotAvailable } from "../cells/number-text";
import { AIR_LUBRICATION, nameKey, type Rule, ruleNamed, saysOpen, technologyKey, yesOrNo } from "../cells/trade-names";
import { datesIn, yearOf } from "../cells/year-text";
import { isOrderBook, type Finders } from "../facts/keys";
import type { About, Table } from "../facts/series";
import { RANK, type Ships } from "../facts/ship-finder";
import { RULE_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import type { Figure, Read } from "../meaning/figures";
import { type Figures, isGiven, valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";

/** Air lubrication's figures, from the caller. */
export type OwnFigures = Partial<Pick<Retrofit, "saving" | "annualCost" | "upfrontCost">>;

/** One thing that the sheets say of a device on some ships: a row of quotes or of orders, or a cell or two anywhere. */
export interface Term {
  readonly device: string;
  readonly supplier?: string;
  readonly ships: Ships;
  readonly figures: Figures;
  /** It describes the device afresh. Any other term changes only the figures that it gives. */
  readonly isWhole: boolean;
  readonly rule?: Rule;
  /** The year in which it went on or will, where its rule's words or its install year give one. */
  readonly year?: number;
  /** It is a row of an Order book, or of one like it. */
  readonly isOrder: boolean;
  readonly table: Table;
  readonly about: About;
  /** The cell that gives its rule, or else its label. */
  readonly spot: Spot;
}

export const SAVINGS = ["saving", "savingTonnes", "savingLow", "savingHigh", "measuredSaving"];

export const saves = ({ figures }: Term): boolean =>
  SAVINGS.some((key) => valueOf(figures[key]) || figures[key]?.some(({ isFaulty }) => isFaulty));

/** Whether its saving is a 0 that was typed, and no blank. */
export const saysNoSaving = ({ figures }: Pick<Term, "figures">): boolean =>
  (valueOf(figures.saving) ?? valueOf(figures.savingTonnes)) === 0;

/** Must, never or already fitted may stand in a column of its own, in place of the install year, or as yes and no. */
function ruleIn(figures: Figures, hasNoes: boolean, findings: Findings): { rule?: Rule; at?: Figure } {
  for (const at of [
    ...(figures.rule ?? []),
    ...(figures.installYear ?? []),
    ...(figures.suits ?? []),
    ...(figures.isFitted ?? []),
  ]) {
    const [text, { key, heading }] = [textOf(at.cell), at.claim];
    const isNo = yesOrNo(text) === false || saysNotAvailable(text) || (!text && !hasNoes);
    const byMark =
      key === "suits"
        ? isNo && "never"
        : yesOrNo(text) &&
          (key === "isFitted" || hasAny(heading, "fitted") ? "already fitted" : hasAny(heading, "order") && "ordered");
    const rule = ruleNamed(text) ?? byMark;
    if (rule) return { rule, at };
    if (key === "rule" && !saysOpen(text) && yesOrNo(text) === undefined)
      findings.warn(at, WARNINGS.unknownRule(text), at.about.subject);
  }
  return {};
}

function termOf(about: About, figures: Figures, all: Ships, first: number, findings: Findings): Term[] {
  const [
    {
      claim: {
        series: { table, sample },
      },
    },
  ] = Object.values(figures)[0]!;
  const device = about.device ?? AIR_LUBRICATION;
  const isEmpty = !Object.values(figures).some((some) => some!.some(isGiven));
  if (device === "") return (isEmpty ? undefined : findings.fault(about.spot, FAULTS.noDevice)) ?? [];
  // Where only the yeses are marked, a blank is a no.
  const hasNoes = (figures.suits?.[0].claim.series.sample ?? sample).some((cell) => yesOrNo(textOf(cell)) === false);
  const { rule: said, at } = ruleIn(figures, hasNoes, findings);
  const year = valueOf(figures.installYear) ?? (at && yearOf(datesIn(textOf(at.cell)).at(0)));
  const isOrder = isOrderBook(table) && about.device !== undefined;
  const isPast = year !== undefined && year < first;
  const isOpen = figures.rule?.some(({ cell }) => textOf(cell) && saysOpen(textOf(cell)));
  const rule =
    said ??
    (isOpen
      ? undefined
      : isOrder
        ? isPast || (year === undefined && figures.measuredSaving?.some(isGiven))
          ? "already fitted"
          : "ordered"
        : isPast && about.isInMatrix
          ? "already fitted"
          : undefined);
  const term = {
    device,
    supplier: about.supplier || undefined,
    ships: about.ships ?? all,
    figures,
    rule,
    year,
    isOrder,
    table,
    about,
    spot: at ?? about.spot,
    isWhole: false,
  };
  const isRow = table.kind === "technologies" && !about.isInMatrix && !isOrder;
  // A row with no saving, but a year, a cost or a rule, changes only that. A typed 0, or a ship alone, takes it out.
  return [
    {
      ...term,
      isWhole:
        isRow &&
        (saves(term) || (!rule && !year && (saysNoSaving(term) || (isEmpty && SAVINGS.some((key) => key in figures))))),
    },
  ];
}

/** The fleet's columns that name devices: "Already fitted", "Never fit" and "Must fit". */
function termsInNames({ claim, figures }: Read, { device }: Finders): Term[] {
  return figures.flatMap((figure) => {
    const text = String(figure.value ?? "");
    const names = yesOrNo(text)
      ? [AIR_LUBRICATION]
      : /^(no|n|false|none|)$/.test(nameKey(text))
        ? []
        : text.split(/ ?[,;+] ?(?![^(]*\))/).filter(Boolean);
    return names.map((written): Term => {
      const [date] = datesIn(written);
      const name = date
        ? written
            .replace(date, "")
            .replace(/ ?\(.*\)| (in|since) ?$/, "")
            .trim()
        : written;
      const { about } = figure;
      return {
        device: device(name) ?? name,
        ships: about.ships!,
        figures: {},
        rule: claim.key as Rule,
        year: yearOf(date),
        isWhole: false,
        isOrder: false,
        table: claim.series.table,
        about,
        spot: figure,
      };
    });
  });
}

/** A charterer's share that stands by a ship, beside no device's figures, is of each device that the ship is offered. */
function withChartererOnAll(terms: readonly Term[]): Term[] {
  const isOfShip = ({ about, figures }: Term): boolean =>
    about.device === undefined &&
    Object.keys(figures).join() === "chartererPays" &&
    figures.chartererPays!.every(({ unit }) => unit.measure !== undefined);
  const offers = terms.some(isOfShip) ? terms.filter(saves) : [];
  return terms.flatMap((term) => {
    if (!isOfShip(term)) return term;
    const own = offers.filter(({ ships }) => [...term.ships.keys()].some((v) => ships.has(v)));
    const devices = new Set(own.map(({ device }) => device));
    return devices.size > 0 ? [...devices].map((device) => ({ ...term, device })) : term;
  });
}

/** All that the sheets say of devices. Figures with the same labels are one term. */
export function termsOf(all: readonly Read[], finders: Finders, first: number, findings: Findings): Term[] {
  const byAbout = new Map<About, Record<string, Figure[]>>();
  for (const { claim, figures } of all.filter((read) => !(read.claim.key in RULE_FIELDS)))
    for (const figure of figures) {
      const own = byAbout.get(figure.about) ?? byAbout.set(figure.about, {}).get(figure.about)!;
      // A rival that was not chosen stands in only for a blank.
      const [other] = (own[claim.key] ??= []);
      const isStandIn = claim.key === "saving" && other !== undefined;
      if (!isStandIn) own[claim.key].push(figure);
      else if (isGiven(figure) && (!isGiven(other) || claim.rank < other.claim.rank)) own[claim.key] = [figure];
    }
  const ofRows = [...byAbout].flatMap(([about, figures]) => termOf(about, figures, finders.ships.all, first, findings));
  const terms = [
    ...withChartererOnAll(ofRows),
    ...all.filter(({ claim }) => claim.key in RULE_FIELDS).flatMap((read) => termsInNames(read, finders)),
  ];
  const low = terms.find(
    ({ figures }) =>
      valueOf(figures.savingLow) !== undefined &&
      valueOf(figures.savingHigh) &&
      !figures.saving &&
      !figures.savingTonnes,
  )?.figures.savingLow;
  if (low) findings.ask(QUESTIONS.savingBetween, { at: low, proposed: "middle", stops: true });
  const spellings = new Map(
    terms
      .toReversed()
      .sort((a, b) => Number(!!a.about.device) - Number(!!b.about.device))
      .map(({ device }) => [technologyKey(device), device]),
  );
  // Devices keep the order of the table that offers them.
  return terms
    .toSorted((a, b) => Number(saves(b)) - Number(saves(a)))
    .map((term) => ({ ...term, device: spellings.get(technologyKey(term.device))! }));
}

export const rankOn = ({ ships }: Term, v: number): number => ships.get(v) ?? RANK.all;
