import { INPUTS } from "../../contract/inputs";
import { placeOf } from "../../sheets/grid";
import type { Exclusion } from "../account";
import type { Findings } from "../findings";
import type { Figure } from "../meaning/figures";
import { isGiven, valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { DEFAULTS, WORKINGS } from "../wording/warnings";
import type { Ship } from "./fleet";
import type { Offer, Values } from "./offer";
import type { Origin } from "./origin";
import type { Term } from "./terms";

// What is settled for a device on a ship: it is on board, it is on order, it must be fitted, or it never will be.

export interface Past extends Offer {
  readonly excluded?: Exclusion;
}

export interface Years {
  readonly years: readonly number[];
  /** The outlook starts before the plan does, so a year that was fixed may have gone by. */
  readonly hasMovedOn: boolean;
}

/** The first year of the plan in which a ship can take a device without an extra docking. */
function firstChance(ship: Ship, { earliestYear = 0, afloat }: Values, years: readonly number[]): number | undefined {
  const {
    firstYear = 0,
    lastYear = Infinity,
    nextDock,
    dockInterval = INPUTS.ships.dockInterval.neutral as number,
  } = ship;
  const docks = (year: number): boolean =>
    nextDock === undefined || (year >= nextDock && (year - nextDock) % dockInterval === 0);
  return years.find((year) => year >= Math.max(firstYear, earliestYear) && year <= lastYear && (afloat || docks(year)));
}

const cellsOf = (term: Term, key: string): Origin => ({ figures: term.figures[key] ?? term.figures.rule ?? [] });

/** The saving is the measured one, else the promised, else the quote's. */
function withOrdersSaving({ values, origins }: Offer, orders: readonly Term[]): Pick<Offer, "values" | "origins"> {
  const latest = (key: string): readonly Figure[] | undefined =>
    orders.findLast(({ figures }) => figures[key]?.some(isGiven))?.figures[key];
  const [measured, promised] = [latest("measuredSaving"), latest("saving")];
  const promise = valueOf(promised) ?? values.saving;
  if (valueOf(measured) !== undefined)
    return {
      values: {
        ...values,
        saving: valueOf(measured)!,
        promisedSaving: promise || valueOf(measured),
        savingLow: undefined,
        savingHigh: undefined,
      },
      origins: {
        ...origins,
        saving: { figures: measured! },
        promisedSaving: promised ? { figures: promised } : origins.saving,
      },
    };
  const { savingLow, savingHigh } = values;
  const range = {
    savingLow: savingLow && Math.min(savingLow, promise),
    savingHigh: savingHigh && Math.max(savingHigh, promise),
  };
  return promised
    ? { values: { ...values, saving: promise, ...range }, origins: { ...origins, saving: { figures: promised } } }
    : { values, origins };
}

export function pastOf(
  offer: Offer,
  said: readonly Term[],
  ship: Ship,
  technology: string,
  { years, hasMovedOn }: Years,
  findings: Findings,
): Past {
  const [first] = years;
  const ruled = offer.terms.findLast(({ rule }) => rule);
  const isGone = (year?: number): boolean => year !== undefined && year < first;
  if (!ruled && !said.some(({ isOrder }) => isOrder) && !(hasMovedOn && isGone(offer.values.installYear))) return offer;
  const exclude = (reason: "never" | "already fitted", term: Term): Past => ({
    ...offer,
    excluded: { ship: ship.name, technology, reason, place: placeOf(term.spot) },
  });
  const byYear = (rule: string): Term[] =>
    said
      .filter((term) => term.rule === rule && (term.isOrder || offer.terms.includes(term)))
      .sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
  const [fitted, orders] = [byYear("already fitted"), byYear("ordered")];
  if (ruled?.rule === "never" && !said.some(({ isOrder, rule }) => isOrder && rule !== "never" && rule))
    return exclude("never", ruled);

  const saved = withOrdersSaving(
    offer,
    [...fitted, ...orders].filter(({ isOrder }) => isOrder),
  );
  const [values, origins] = [{ ...saved.values }, { ...saved.origins }];
  const last = fitted.at(-1);
  if (last) {
    // With no life, its year changes nothing but the Order book's own account of it.
    const asked =
      last.year ??
      (values.life
        ? Number(
            findings.ask(QUESTIONS.fittedYear(technology, ship.name, values.life, first), {
              at: [last.spot],
              stops: false,
            }),
          )
        : last.isOrder
          ? first - 1
          : NaN);
    if (!asked || (!last.isOrder && !values.life) || (!values.saving && values.promisedSaving === undefined))
      return exclude("already fitted", last);
    [values.fittedYear, origins.fittedYear] = [asked, cellsOf(last, "installYear")];
  }
  if (isGone(values.installYear) && (last ?? orders.length > 0)) values.installYear = undefined;

  const order =
    orders.find(({ year }) => !isGone(year)) ?? orders.findLast(({ year }) => year! > (values.fittedYear ?? 0));
  if (orders.filter(({ year }) => !isGone(year)).length > 1)
    findings.fault(orders.at(-1)!.spot, FAULTS.twoOrders(technology, placeOf(order!.spot)), ship.name);
  if (order && (order.isOrder || order.year)) {
    Object.assign(values, { installYear: order.year, ordered: true, paid: valueOf(order.figures.paid) || undefined });
    Object.assign(origins, {
      installYear: cellsOf(order, "installYear"),
      ordered: cellsOf(order, order.year ? "rule" : "installYear"),
      paid: cellsOf(order, "paid"),
    });
  }
  const chance = (): number | undefined => firstChance(ship, values, years);
  if (isGone(values.installYear) && (hasMovedOn || order)) {
    const wording = QUESTIONS.yearGoneBy(technology, ship.name, values.installYear!, chance());
    const answer = findings.ask(wording, {
      at: origins.installYear!.figures.length > 0 ? origins.installYear!.figures : [offer.terms.at(-1)!.spot],
      stops: true,
    });
    Object.assign(
      values,
      answer === "late"
        ? { installYear: chance() }
        : {
            fittedYear: answer === "open" ? values.fittedYear : values.installYear,
            installYear: undefined,
            ordered: undefined,
            paid: undefined,
          },
    );
  }
  const must =
    ruled?.rule === "must" || (ruled?.rule === "ordered" && !values.ordered && !order?.isOrder) ? ruled : undefined;
  if (must && values.saving > 0 && !values.installYear && !values.fittedYear) {
    [values.installYear, origins.installYear] = [
      chance(),
      { ...cellsOf(must, "installYear"), working: WORKINGS.firstChance },
    ];
    if (values.installYear)
      findings.assume("installYear", must.spot, DEFAULTS.firstChance(technology, ship.name, values.installYear));
    else findings.fault(must.spot, FAULTS.noChance(technology, ship.name), must.about.subject);
  }
  return { values, origins, terms: offer.terms };
}
