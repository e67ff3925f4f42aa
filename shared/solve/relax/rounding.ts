import type { Effort } from "../../highs/effort";
import { Solution } from "../fleet/solution";
import { SECONDS } from "../params";
import { yearsOf } from "../ship/fittings";
import type { Problem } from "../fleet/problem";
import { type Schedule, scheduleOf, subproblemOf, termsAt } from "../fleet/schedule";
import type { Terms } from "../subproblem/terms";
import type { Relaxation } from "./column-generation";

/** Ships that the master's solution settled keep their schedules. The others choose in turn, at its duals, from what is left. */
export function roundMaster(
  problem: Problem,
  { cheapest, settled, pricing }: Relaxation,
  heeded: (limit: number) => boolean,
  effort: Effort,
): Solution {
  const start = problem.groups.map(({ ships }, g) => ships.map(() => cheapest[g]));
  const draft = new Solution(problem, start);
  const unsettled: [group: number, sister: number][] = [];
  problem.groups.forEach(({ ships }, g) =>
    ships.forEach((_, sister) => {
      if (!settled[g][sister] || !draft.tryChange(g, sister, settled[g][sister], heeded)) unsettled.push([g, sister]);
    }),
  );
  const terms = termsAt(problem, pricing.duals);
  for (const [g, sister] of unsettled) {
    const next = bestInRoom(draft, g, sister, terms, effort);
    if (next) draft.tryChange(g, sister, next, heeded);
  }
  return draft;
}

function bestInRoom(draft: Solution, g: number, sister: number, terms: Terms, effort: Effort): Schedule | undefined {
  const { options } = draft.problem.groups[g];
  const choice = draft.problem.oracle.best(
    subproblemOf(draft.problem, g, { ...terms, room: draft.roomFor(g, sister) }, { mostSeconds: 0 }),
  );
  effort.charge(SECONDS.aRounding + (choice?.seconds ?? 0));
  return choice && scheduleOf(draft.problem, options, choice.fittings);
}

/** Each ship in turn takes the best schedule that fits in what the others leave. */
export function topUp(draft: Solution, effort: Effort): Solution {
  const terms = termsAt(draft.problem);
  draft.selection.forEach((schedules, g) =>
    schedules.forEach((schedule, sister) => {
      const next = bestInRoom(draft, g, sister, terms, effort);
      if (next && next.gain > schedule.gain) draft.tryChange(g, sister, next);
    }),
  );
  return draft;
}

/** Takes out each fitting that gains nothing, unless a rule needs it. */
export function dropIdleFittings(draft: Solution): void {
  const { problem, selection } = draft;
  problem.groups.forEach(({ options, ships }, g) => {
    for (const sister of ships.keys()) {
      for (const k of options.life.keys()) {
        for (const t of yearsOf(selection[g][sister].fittings, k).reverse()) {
          const { fittings, gain } = selection[g][sister];
          const without = scheduleOf(problem, options, fittings.with(t, fittings[t] ^ (1 << k)));
          if (without.gain >= gain - 1e-13 * Math.abs(gain) && problem.oracle.allows(options, without.fittings))
            draft.tryChange(g, sister, without);
        }
      }
    }
  });
}
