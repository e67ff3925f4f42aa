import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { chancesOf, firstOf } from "../ship/calendar";
import { Draft, selectionWith } from "../fleet/draft";
import { enteringWith, type Fittings, fittingsOf, onBoardByYear, withYears, yearsOf } from "../ship/fittings";
import type { Limit } from "../fleet/fleet-limits";
import { emptyProblem, fleetProblem } from "../fleet/problem";
import { bestSchedule } from "../subproblem/best-schedule";
import { scheduleOf, termsAt } from "../fleet/schedule";
import { allows, type ShipOptions, spendOn } from "../ship/ship-options";
import { type BreakEven, breakEvens } from "./break-even";
import { charterGain, type CharterGain } from "./charter";
import { bestOf, type GainOf, triesOf } from "./tries";
import type { Charter, Missed, Obstacle, Reason, Verdict } from "./verdict";

/** Says of every ship and device why it is fitted when it is, or left out. */
export function explainPlan(request: PlanRequest, installs: readonly Install[]): Verdict[] {
  const problem = fleetProblem(request);
  const fittings = fittingsOf(request, installs);
  const plan = new Draft(problem, selectionWith(problem, fittings));
  const unlimited = emptyProblem(request);
  const [ownTerms, breakEvenOf] = [termsAt(unlimited), breakEvens(request)];
  const byShip: Verdict[][] = [];
  problem.groups.forEach(({ options, ships }, g) =>
    ships.forEach((v, sister) => {
      const ship = request.ships[v];
      let ownBest: Fittings | undefined;
      const context: ShipContext = {
        ship,
        options,
        fittings: fittings[v],
        moneyTolerance: problem.moneyTolerance,
        yearAt: (t) => request.years[t].year,
        gainOf: (years) => scheduleOf(unlimited, options, years).gain,
        brokenBy: (years) =>
          plan.brokenBy(g, sister, scheduleOf(problem, options, years)).map((r) => problem.limits[r]),
        ownBest: () =>
          (ownBest ??=
            bestSchedule({ ship: options, terms: ownTerms, workspace: problem.workspace })?.fittings ?? fittings[v]),
        breakEven: (k, tries) => breakEvenOf(ship, options, fittings[v], k, tries),
        charterGain: (triesBy) => charterGain(request, ship, options, fittings[v], triesBy),
      };
      byShip[v] = ship.retrofits.map(({ technology }, k) => ({
        ship: ship.name,
        technology,
        ...(firstYearOf(fittings[v], k) < 0 ? whyLeftOut(context, k) : whyFitted(context, k)),
      }));
    }),
  );
  return byShip.flat();
}

interface ShipContext {
  readonly ship: Ship;
  readonly options: ShipOptions;
  readonly fittings: Fittings;
  /** A gain under this is no reason for anything. */
  readonly moneyTolerance: number;
  readonly yearAt: (t: number) => number;
  readonly gainOf: GainOf;
  readonly brokenBy: (fittings: Fittings) => Limit[];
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

function obstacleTo({ options, brokenBy, yearAt }: ShipContext, wanted: Fittings, k: number): Obstacle | undefined {
  // With no slot, more money would not help.
  const broken = brokenBy(wanted);
  const limit = broken.find(({ kind }) => kind === "yardSlots") ?? broken.at(0);
  if (!limit) return undefined;
  const { kind, t, capacity } = limit;
  const alone =
    kind === "budget"
      ? spendOn(options, t, enteringWith(options, onBoardByYear(options, wanted), t), wanted[t] & (1 << k)) > capacity
      : kind === "yardSlots" && capacity < 1;
  return { limit: kind, year: yearAt(t), alone };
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
  const { afloat } = ship.retrofits[k];
  const hadAChance = options.visitCost.slice(options.start, first).some((cost) => afloat === true || cost < Infinity);
  return because({ kind: hadAChance ? "earliestYear" : "firstDocking" });
}

function whyLeftOut(context: ShipContext, k: number): Explanation {
  const { ship, options, fittings, gainOf } = context;
  const { start, end, visitCost, rivals } = options;
  if (start >= Math.min(end, fittings.length)) return { reason: { kind: "notInService" } };
  if (chancesOf(options, k).length === 0) {
    const hasYard = ship.retrofits[k].afloat === true || visitCost.slice(start, end).some((cost) => cost < Infinity);
    return { reason: { kind: hasYard ? "tooEarly" : "noDocking" } };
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
