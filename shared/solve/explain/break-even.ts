import { varied } from "../../contract/parameters";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Fittings } from "../ship/fittings";
import { emptyProblem } from "../fleet/problem";
import { bestSchedule } from "../subproblem/best-schedule";
import { scheduleOf, termsAt } from "../fleet/schedule";
import { type ShipOptions, shipOptions } from "../ship/ship-options";

/** The fuel price, held in every year, from which a device pays. Or why there is none. */
export type BreakEven = number | "savesNothing" | "outdone";

/** A schedule's gain is a straight line in the fuel price. */
interface Line {
  readonly fittings: Fittings;
  readonly atZero: number;
  readonly slope: number;
}

const MOST_STEPS = 16;
/** In a larger fleet the ship's other devices are held as they are, which spares many dynamic programmes. */
const MOST_SHIPS_REPLANNED = 300;

const crossing = (a: Line, b: Line): number => (a.atZero - b.atZero) / (b.slope - a.slope);

/** Finds where a device that `fittings` leaves out enters its ship's best schedule, with no limits in the way. */
export function breakEvens(
  request: PlanRequest,
): (ship: Ship, options: ShipOptions, fittings: Fittings, device: number, tries: readonly Fittings[]) => BreakEven {
  const unlimited = emptyProblem(request);
  // About the price of a tonne, whatever the unit of money.
  const probePrice = 1e-3 * unlimited.usualSum;
  const [freeFuel, probed] = [0, probePrice].map((price) => varied(request, { parameter: "fuelPrice" }, price));
  const terms = termsAt(unlimited);
  let last: { ship: Ship; priced: ShipOptions[] } | undefined;

  return (ship, options, fittings, k, tries) => {
    if (last?.ship !== ship)
      last = { ship, priced: [freeFuel, probed].map((priced) => shipOptions(priced, ship, options)) };
    const [free, probe] = last.priced;
    const at = (price: number): ShipOptions => ({
      ...free,
      bill: free.bill.map((bill, t) => bill + ((probe.bill[t] - bill) * price) / probePrice),
    });
    const lineOf = (years: Fittings): Line => {
      const [atZero, atProbe] = [free, probe].map((priced) => scheduleOf(unlimited, priced, years).gain);
      return { fittings: years, atZero, slope: (atProbe - atZero) / probePrice };
    };
    const bestAt = (price: number): Line =>
      lineOf(bestSchedule({ ship: at(price), terms, workspace: unlimited.workspace })?.fittings ?? fittings);
    const hasDevice = (line: Line): boolean => line.fittings.some((deviceSet) => deviceSet & (1 << k));

    const now = lineOf(fittings);
    const added = tries.map(lineOf).filter(({ slope }) => (slope - now.slope) * probePrice > unlimited.moneyTolerance);
    const alone = Math.min(...added.map((line) => crossing(now, line)));
    if (alone === Infinity) return "savesNothing";
    if ((ship.retrofits.length === 1 && !options.finiteLife) || request.ships.length > MOST_SHIPS_REPLANNED)
      return alone;

    // Renewals and the ship's other devices change with the price too. So bracket it, starting from the device's own.
    let price = Math.max(alone, probePrice / 1000);
    let [low, high] = [bestAt(price), bestAt(price)];
    for (let step = 0; hasDevice(low) === hasDevice(high); step++) {
      if (step === MOST_STEPS) return hasDevice(low) ? alone : "outdone";
      if (hasDevice(low)) [low, high] = [bestAt((price /= 2)), low];
      else [low, high] = [high, bestAt((price *= 2))];
    }
    // Where the two cross, either nothing beats them, or a schedule that does takes the place of one.
    while (high.slope > low.slope) {
      price = crossing(low, high);
      const best = bestAt(price);
      const [gain, toBeat] = [best, low].map(({ atZero, slope }) => atZero + slope * price);
      if (!(gain > toBeat + unlimited.moneyTolerance / 1000 + 1e-12 * Math.abs(toBeat))) break;
      if (hasDevice(best)) high = best;
      else low = best;
    }
    return price;
  };
}
