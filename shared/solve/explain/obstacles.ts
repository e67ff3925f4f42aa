import type { Solution } from "../fleet/solution";
import { isAtTheYard } from "../fleet/fleet-limits";
import { type Schedule, scheduleOf } from "../fleet/schedule";
import { allows } from "../ship/ship-options";

// A change that breaks several limits does not need them all eased if other ships can make way under some, and still
// lose less than it gains. Only the limits that are left are to blame.

/** One ship gives up some of a year's fittings. */
interface GivingWay {
  readonly group: number;
  readonly sister: number;
  readonly freed: number;
  readonly loss: number;
}

const useOf = ({ limits, amounts }: Schedule, r: number): number => amounts[limits.indexOf(r)] ?? 0;

/** Each way for one ship to free some of the limit at `r` within all the others, the least loss for its size first. */
function waysToFree(plan: Solution, r: number): GivingWay[] {
  const { problem, selection } = plan;
  const { t, figure } = problem.limits[r];
  const ways = problem.groups.flatMap(({ options }, group) =>
    selection[group].flatMap((schedule, sister) => {
      const fitted = schedule.fittings[t];
      const dropped = figure === "spend" ? options.life.map((_, k) => fitted & (1 << k)) : [fitted & options.inYard];
      return dropped.filter(Boolean).flatMap((devices) => {
        const without = scheduleOf(problem, options, schedule.fittings.with(t, fitted ^ devices));
        const freed = useOf(schedule, r) - useOf(without, r);
        const holds =
          freed > 0 && allows(options, without.fittings) && plan.brokenBy(group, sister, without).length === 0;
        return holds ? [{ group, sister, freed, loss: schedule.gain - without.gain }] : [];
      });
    }),
  );
  return ways.sort((a, b) => a.loss / a.freed - b.loss / b.freed);
}

/** The limits that must be eased for one ship of a plan to change to another schedule. */
export function limitsToBlame(plan: Solution): (group: number, sister: number, wanted: Schedule) => number[] {
  const { limits } = plan.problem;
  const known = new Map<number, GivingWay[]>();

  return (group, sister, wanted) => {
    const own = plan.selection[group][sister];
    const movers = new Set([`${group} ${sister}`]);
    let gain = wanted.gain - own.gain;

    function othersMakeWay(r: number): boolean {
      if (!known.has(r)) known.set(r, waysToFree(plan, r));
      const ships = new Set(movers);
      let [needed, loss] = [useOf(wanted, r) - useOf(own, r) - plan.leftOf(r), 0];
      for (const way of known.get(r)!) {
        if (needed <= 0 || loss >= gain) break;
        const ship = `${way.group} ${way.sister}`;
        if (ships.has(ship)) continue;
        ships.add(ship);
        needed -= way.freed;
        loss += way.loss;
      }
      if (needed > 0 || loss >= gain) return false;
      for (const ship of ships) movers.add(ship);
      gain -= loss;
      return true;
    }

    let blamed = plan.brokenBy(group, sister, wanted);
    // From the last, which tries a year's slots before its budget.
    for (const r of blamed.toReversed()) {
      if (blamed.length > 1 && isAtTheYard(limits[r]) && othersMakeWay(r)) blamed = blamed.filter((each) => each !== r);
    }
    return blamed;
  };
}
