import { arrivesInTime } from "../../audit/calendar";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { Solution, selectionWith } from "../fleet/solution";
import type { Limit } from "../fleet/fleet-limits";
import { scheduleOf } from "../fleet/schedule";
import { chancesOf, firstOf } from "../ship/calendar";
import { enteringWith, type Fittings, fittingsOf, onBoardByYear, withYears, yearsOf } from "../ship/fittings";
import { allows, type ShipOptions, spendOn } from "../ship/ship-options";
import { type BreakEven, breakEvens } from "./break-even";
import { charterGain, type CharterGain } from "./charter";
import { limitsToBlame } from "./obstacles";
import { bestOf, type GainOf, triesOf } from "./tries";
import { unlimitedOf } from "./unlimited";
import type { Charter, Missed, Obstacle, Reason, Verdict } from "./verdict";

/** Says of every ship and device why it is fitted when it is, or left out. */
export function explainPlan(request: PlanRequest, installs: readonly Install[]): Verdict[] {
  const alone = unlimitedOf(request);
  const { problem } = alone;
  const fittings = fittingsOf(request, installs);
  const plan = new Solution(problem, selectionWith(problem, fittings));
  const unlimited = { ...problem, limits: [] };
  const [blame, breakEvenOf] = [limitsToBlame(plan), breakEvens(request)];
  const byShip: Verdict[][] = [];
  problem.groups.forEach(({ options, ships }, g) =>
    ships.forEach((v, sister) => {
      const ship = request.ships[v];
      const context: ShipContext = {
        request,
        ship,
        options,
        fittings: fittings[v],
        moneyTolerance: problem.moneyTolerance,
        yearAt: (t) => request.years[t].year,
        gainOf: (years) => scheduleOf(unlimited, options, years).gain,
        inTheWayOf: (years) => blame(g, sister, scheduleOf(problem, options, years)).map((r) => problem.limits[r]),
        ownBest: () => alone.bestOf(g)?.fittings ?? fittings[v],
        breakEven: (k, tries) => breakEvenOf(ship, options, fittings[v], k, tries),
        charterGain: (triesBy) => charterGain(request, unlimited, ship, options, fittings[v], triesBy),
      };
      byShip[v] = ship.retrofits.map(({ technology }, k) => ({
        ship: ship.name,
        technology,
        ...(firstYearOf(fittings[v], k) < 0 ? whyLeftOut(context, k) : whyFitted(context, k)),
        ...endEffectOn(context, k),
      }));
    }),
  );
  return byShip.flat();
}

interface ShipContext {
  readonly request: PlanRequest;
  readonly ship: Ship;
  readonly options: ShipOptions;
  readonly fittings: Fittings;
  /** A gain under this is no reason for anything. */
  readonly moneyTolerance: number;
  readonly yearAt: (t: number) => number;
  readonly gainOf: GainOf;
  readonly inTheWayOf: (fittings: Fittings) => Limit[];
  /** What the ship would do with no limits. */
  readonly ownBest: () => Fittings;
  readonly breakEven: (device: number, tries: readonly Fittings[]) => BreakEven;
  readonly charterGain: (triesBy: (gainOf: GainOf) => Fittings[]) => CharterGain | undefined;
}

type Explanation = Omit<Verdict, "ship" | "technology">;

const firstYearOf = (fittings: Fittings, k: number): number => fittings.findIndex((deviceSet) => deviceSet & (1 << k));

const yearsIn = ({ yearAt }: ShipContext, fittings: Fittings, k: number): number[] => yearsOf(fittings, k).map(yearAt);

/** The owner share at which device k would pay, if it were first fitted no later than `by`. */
function charterFor(context: ShipContext, k: number, by = Infinity): Charter | undefined {
  const { options, fittings } = context;
  const found = context.charterGain((gainOf) =>
    triesOf(options, fittings, k, gainOf, context.moneyTolerance).filter((tried) => firstYearOf(tried, k) <= by),
  );
  if (!found) return undefined;
  const { wanted, ...figures } = found;
  return { years: yearsIn(context, wanted, k), ...figures };
}

function obstacleTo({ options, inTheWayOf, yearAt }: ShipContext, wanted: Fittings, k: number): Obstacle | undefined {
  const obstacles = inTheWayOf(wanted).map(({ kind, t, capacity }): Obstacle => {
    const cost = (): number =>
      spendOn(options, t, enteringWith(options, onBoardByYear(options, wanted), t), wanted[t] & (1 << k));
    const alone = kind === "budget" ? cost() > capacity : kind === "yardSlots" && capacity < 1;
    return { limit: kind, year: yearAt(t), alone };
  });
  // A cap or a floor that breaks in one year mostly does in the next, and naming the first is enough.
  const [first, ...others] = obstacles.filter(
    ({ limit }, index) => limit === "budget" || limit === "yardSlots" || obstacles[index - 1]?.limit !== limit,
  );
  return others.length > 0 ? { ...first, others } : first;
}

function endEffectOn({ options, fittings, yearAt }: ShipContext, k: number): Pick<Verdict, "endEffect"> {
  const [years, life] = [yearsOf(fittings, k), options.life[k]];
  if (years.length === 0 || options.end <= fittings.length) return {};
  const last = years[years.length - 1];
  const lapse = years.length > 1 ? years[years.length - 2] + life : options.openingLapse[k];
  // Only the plan's end stops it from waiting until it wears out.
  return lapse >= fittings.length && last + life > lapse ? { endEffect: yearAt(last) } : {};
}

/** What closed the last year before `t` in which the ship could have been fitted, if there was one. */
function closedBefore(
  { request, ship, options, yearAt }: ShipContext,
  k: number,
  t: number,
): "rival" | "earliestYear" | "delivery" | undefined {
  const { start, end, visitCost, rivals, openingLapse } = options;
  const device = ship.retrofits[k];
  const last = visitCost.findLastIndex(
    (cost, year) => year >= start && year < Math.min(t, end) && (device.afloat === true || cost < Infinity),
  );
  if (last < 0) return undefined;
  if (openingLapse.some((lapse, other) => rivals[k] & (1 << other) && lapse > last)) return "rival";
  return yearAt(last) < (device.earliestYear ?? 0) || arrivesInTime(request, ship, device, yearAt(last))
    ? "earliestYear"
    : "delivery";
}

/** What `wanted` would gain over the plan, if anything, and what is in its way. */
function missed(context: ShipContext, wanted: Fittings, k: number): Missed | undefined {
  const [years, more] = [yearsIn(context, wanted, k), context.gainOf(wanted) - context.gainOf(context.fittings)];
  return years.length > 0 && more > context.moneyTolerance
    ? { years, more, obstacle: obstacleTo(context, wanted, k) }
    : undefined;
}

function whyFitted(context: ShipContext, k: number): Explanation {
  const { ship, options, fittings, yearAt, gainOf } = context;
  const tries = triesOf(options, fittings, k, gainOf, context.moneyTolerance);
  const [without, best] = [withYears(fittings, k, []), bestOf(gainOf, [...tries, fittings], context.moneyTolerance)];
  const [gain, bestGain] = [fittings, best].map((each) => gainOf(each) - gainOf(without));
  const first = firstYearOf(fittings, k);
  const because = (reason: Reason): Explanation => ({ year: yearAt(first), gain, reason });

  if (ship.retrofits[k].installYear !== undefined) return because({ kind: "fixed" });
  if (bestGain > Math.max(gain, 0) + context.moneyTolerance && !allows(options, best))
    return because({ kind: "rating", cost: bestGain - gain, years: yearsIn(context, best, k) });
  if (gain <= context.moneyTolerance && !allows(options, without)) return because({ kind: "rating", cost: -gain });
  const needed = gain <= context.moneyTolerance && obstacleTo(context, without, k);
  if (needed) return because({ kind: "needed", obstacle: needed });
  const better = missed(context, best, k);
  if (better) return because({ kind: "heldBack", ...better });
  if (gain < -context.moneyTolerance) return because({ kind: "loses" });
  const [soonest] = tries;
  if (firstYearOf(soonest, k) < first) {
    const [years, more] = [yearsIn(context, soonest, k), gainOf(fittings) - gainOf(soonest)];
    return because({ kind: "waits", years, more, charter: charterFor(context, k, firstYearOf(soonest, k)) });
  }
  if (first > chancesOf(options, k)[0]) return because({ kind: "follows" });
  if (first === options.start) return because({ kind: "earliest" });
  const closed = closedBefore(context, k, first);
  return because({
    kind: closed
      ? ({ rival: "follows", delivery: "delivered", earliestYear: "earliestYear" } as const)[closed]
      : "firstDocking",
  });
}

function whyLeftOut(context: ShipContext, k: number): Explanation {
  const { ship, options, fittings, gainOf } = context;
  const { start, end, rivals, opening, openingLapse } = options;
  if (start >= Math.min(end, fittings.length)) return { reason: { kind: "notInService" } };
  if (openingLapse[k] >= end) return { reason: { kind: "onBoard" } };
  if (chancesOf(options, k).length === 0) {
    const closed = closedBefore(context, k, end);
    if (closed === "rival")
      return { reason: { kind: "rival", rival: ship.retrofits[firstOf(opening & rivals[k])].technology } };
    return { reason: { kind: closed === "delivery" ? "undeliverable" : closed ? "tooEarly" : "noDocking" } };
  }

  const tries = triesOf(options, fittings, k, gainOf, context.moneyTolerance);
  const best = tries.length > 0 ? bestOf(gainOf, tries, context.moneyTolerance) : fittings;
  const because = (reason: Reason): Explanation => ({ gain: gainOf(best) - gainOf(fittings), reason });
  const alone = missed(context, best, k);
  if (alone) return because({ kind: "heldBack", ...alone });
  const rival = fittings.find((deviceSet) => deviceSet & rivals[k]);
  if (rival) {
    const cleared = fittings.map((deviceSet) => deviceSet & ~rivals[k]);
    const swapped = bestOf(
      gainOf,
      triesOf(options, cleared, k, gainOf, context.moneyTolerance),
      context.moneyTolerance,
    );
    const swap = allows(options, swapped) ? missed(context, swapped, k) : undefined;
    return { reason: { kind: "rival", rival: ship.retrofits[firstOf(rival & rivals[k])].technology, swap } };
  }
  const together = ship.retrofits.length > 1 && missed(context, context.ownBest(), k);
  if (together) return because({ kind: "together", ...together });
  const charter = charterFor(context, k);
  if (charter) return because({ kind: "charter", ...charter });
  const breakEven = context.breakEven(k, tries);
  return because(typeof breakEven === "number" ? { kind: "doesNotPay", breakEven } : { kind: breakEven });
}
