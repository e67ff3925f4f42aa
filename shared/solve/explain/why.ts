import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { Draft } from "../problem/draft";
import { fitYearsOf } from "../problem/fit-years";
import type { Limit } from "../problem/fleet-limits";
import { fleetProblem } from "../problem/problem";
import { bestChoice, type FitYears, NEVER } from "../problem/recursion";
import { allows, scheduleOf, termsAt } from "../problem/schedule";
import type { ShipOptions } from "../problem/ship-options";
import { type BreakEven, breakEvens } from "./break-even";
import type { Missed, Obstacle, Reason, Verdict } from "./verdict";

/** A gain under half a cent is no reason for anything. */
const CENT = 0.005;

/** Says of every ship and device why it is fitted when it is, or left out. */
export function explainPlan(request: PlanRequest, installs: readonly Install[]): Verdict[] {
  const problem = fleetProblem(request);
  const fitYears = fitYearsOf(request, installs);
  const plan = new Draft(
    problem,
    problem.groups.map(({ options, ships }) => ships.map((v) => scheduleOf(problem, options, fitYears[v]))),
  );
  const unlimited = { ...problem, limits: [] };
  const [ownTerms, breakEvenOf] = [termsAt(unlimited), breakEvens(request, unlimited)];
  const byShip: Verdict[][] = [];
  problem.groups.forEach(({ options, ships }, g) =>
    ships.forEach((v, sister) => {
      const ship = request.ships[v];
      const context: ShipContext = {
        ship,
        options,
        fitYears: fitYears[v],
        yearAt: (t) => request.years[t].year,
        gainOf: (years) => scheduleOf(unlimited, options, years).gain,
        brokenBy: (years) =>
          plan.brokenBy(g, sister, scheduleOf(problem, options, years)).map((r) => problem.limits[r]),
        ownBest: () => bestChoice(options, ownTerms)?.fitYears ?? fitYears[v],
        breakEven: (k) => breakEvenOf(ship, fitYears[v], k),
      };
      byShip[v] = ship.retrofits.map(({ technology }, k) => ({
        ship: ship.name,
        technology,
        ...(fitYears[v][k] === NEVER ? whyLeftOut(context, k) : whyFitted(context, k)),
      }));
    }),
  );
  return byShip.flat();
}

interface ShipContext {
  readonly ship: Ship;
  readonly options: ShipOptions;
  readonly fitYears: FitYears;
  readonly yearAt: (t: number) => number;
  readonly gainOf: (fitYears: FitYears) => number;
  readonly brokenBy: (fitYears: FitYears) => Limit[];
  /** What the ship would do with no limits. */
  readonly ownBest: () => FitYears;
  readonly breakEven: (device: number) => BreakEven;
}

type Explanation = Omit<Verdict, "ship" | "technology">;

const moved = (fitYears: FitYears, k: number, t: number): FitYears => fitYears.map((each, j) => (j === k ? t : each));
const openYears = ({ visitCost }: ShipOptions): number[] =>
  [...visitCost.keys()].filter((t) => visitCost[t] < Infinity);

/** The schedule `from`, with device k in its best year. Of equals it takes the first. */
function inBestYear({ options, gainOf }: ShipContext, from: FitYears, k: number): FitYears {
  const tries = openYears(options).map((t) => moved(from, k, t));
  const gains = tries.map(gainOf);
  return tries[gains.reduce((best, gain, index) => (gain > gains[best] + CENT ? index : best), 0)];
}

function obstacleTo(
  { ship, options, brokenBy, yearAt }: ShipContext,
  wanted: FitYears,
  k: number,
): Obstacle | undefined {
  // With no slot, more money would not help.
  const broken = brokenBy(wanted);
  const limit = broken.find(({ kind }) => kind === "yardSlots") ?? broken.at(0);
  if (!limit) return undefined;
  const alone =
    limit.kind === "budget"
      ? limit.t === wanted[k] && ship.retrofits[k].upfrontCost + options.visitCost[limit.t] > limit.capacity
      : limit.kind === "yardSlots" && limit.capacity < 1;
  return { limit: limit.kind, year: yearAt(limit.t), alone };
}

/** What `wanted` would gain over the plan, if anything, and what is in its way. */
function missed(context: ShipContext, wanted: FitYears, k: number): Missed | undefined {
  const more = context.gainOf(wanted) - context.gainOf(context.fitYears);
  if (wanted[k] === NEVER || more <= CENT) return undefined;
  return { betterYear: context.yearAt(wanted[k]), more, obstacle: obstacleTo(context, wanted, k) };
}

function whyFitted(context: ShipContext, k: number): Explanation {
  const { ship, options, fitYears, yearAt, gainOf } = context;
  const [without, best] = [moved(fitYears, k, NEVER), inBestYear(context, fitYears, k)];
  const [gain, bestGain] = [fitYears, best].map((years) => gainOf(years) - gainOf(without));
  const because = (reason: Reason): Explanation => ({ year: yearAt(fitYears[k]), gain, reason });

  if (ship.retrofits[k].installYear !== undefined) return because({ kind: "fixed" });
  if (bestGain > Math.max(gain, 0) + CENT && !allows(options, best))
    return because({ kind: "rating", cost: bestGain - gain, betterYear: yearAt(best[k]) });
  if (gain <= CENT && !allows(options, without)) return because({ kind: "rating", cost: -gain });
  const needed = gain <= CENT && obstacleTo(context, without, k);
  if (needed) return because({ kind: "needed", obstacle: needed });
  const better = missed(context, best, k);
  if (better) return because({ kind: "heldBack", ...better });
  const [first] = openYears(options);
  if (fitYears[k] === first) return because({ kind: first > options.start ? "firstDocking" : "earliest" });
  const more = gainOf(fitYears) - gainOf(moved(fitYears, k, first));
  return because({ kind: "waits", firstChance: yearAt(first), more });
}

function whyLeftOut(context: ShipContext, k: number): Explanation {
  const { ship, options, fitYears, gainOf } = context;
  if (options.start >= options.end) return { reason: { kind: "notInService" } };
  if (openYears(options).length === 0) return { reason: { kind: "noDocking" } };

  const { group } = ship.retrofits[k];
  const rival = ship.retrofits.findIndex(
    (other, j) => group !== undefined && other.group === group && fitYears[j] !== NEVER,
  );
  if (rival >= 0) {
    const swapped = inBestYear(context, moved(fitYears, rival, NEVER), k);
    const swap = allows(options, swapped) ? missed(context, swapped, k) : undefined;
    return { reason: { kind: "rival", rival: ship.retrofits[rival].technology, swap } };
  }

  const best = inBestYear(context, fitYears, k);
  const because = (reason: Reason): Explanation => ({ gain: gainOf(best) - gainOf(fitYears), reason });
  const alone = missed(context, best, k);
  if (alone) return because({ kind: "heldBack", ...alone });
  const together = fitYears.length > 1 && missed(context, context.ownBest(), k);
  if (together) return because({ kind: "together", ...together });
  const breakEven = context.breakEven(k);
  return because(typeof breakEven === "number" ? { kind: "doesNotPay", breakEven } : { kind: breakEven });
}
