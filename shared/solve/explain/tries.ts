import { type Calendar, chancesOf, clashes } from "../problem/calendar";
import { type Fittings, kitsOf, withYears } from "../problem/fittings";

/** The years in which a device is fitted if it starts in `first`, and is then kept on board for as long as it can be. */
function chainFrom(chances: readonly number[], first: number, life: number, end: number): number[] {
  const years = [first];
  for (let t = first; t + life < end;) {
    const later = chances.filter((each) => each > t);
    if (later.length === 0) break;
    years.push((t = later.findLast((each) => each <= t + life) ?? later[0]));
  }
  return years;
}

/** A schedule with device k tried in each year that is open to it, and with each number of renewals. Earliest first. */
export function triesOf(ship: Calendar, fittings: Fittings, k: number): Fittings[] {
  const chances = chancesOf(ship, k);
  return chances.flatMap((first) =>
    chainFrom(chances, first, ship.life[k], ship.end).map((_, last, years) =>
      withYears(fittings, k, years.slice(0, last + 1)),
    ),
  );
}

/** Whether a schedule would have two devices of a group on board at once. */
export const hasClash = (ship: Calendar, fittings: Fittings): boolean =>
  ship.grouped !== 0 && kitsOf(ship, fittings).some((kit) => clashes(ship, kit));
