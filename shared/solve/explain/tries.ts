import { type Calendar, chancesOf, clashes } from "../ship/calendar";
import { type Fittings, onBoardByYear, withYears, yearsOf } from "../ship/fittings";

export type GainOf = (fittings: Fittings) => number;

/** Of those within the money tolerance of each other it takes the first. */
export function bestOf(gainOf: GainOf, tries: readonly Fittings[], moneyTolerance: number): Fittings {
  const gains = tries.map(gainOf);
  return tries[gains.reduce((best, gain, index) => (gain > gains[best] + moneyTolerance ? index : best), 0)];
}

const hasClash = (ship: Calendar, fittings: Fittings): boolean =>
  ship.grouped !== 0 && onBoardByYear(ship, fittings).some((deviceSet) => clashes(ship, deviceSet));

/**
 * The schedule `from` with device k first fitted in each year that its calendar and its group leave open, earliest
 * first. Each has its best renewals. A fitting starts a life anew, so those are the years of one of the later tries.
 */
export function triesOf(ship: Calendar, from: Fittings, k: number, gainOf: GainOf, moneyTolerance: number): Fittings[] {
  const tries: Fittings[] = [];
  for (const first of chancesOf(ship, k).reverse()) {
    const once = withYears(from, k, [first]);
    if (hasClash(ship, once)) continue;
    const later = first + ship.life[k] < ship.end ? tries : [];
    tries.unshift(
      bestOf(
        gainOf,
        [once, ...later.map((tried) => withYears(from, k, [first, ...yearsOf(tried, k)]))],
        moneyTolerance,
      ),
    );
  }
  return tries;
}
