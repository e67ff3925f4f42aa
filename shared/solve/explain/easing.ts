import { LIMIT_KINDS, type LimitKind, LIMITS } from "../../contract/limits";
import type { Steps } from "../../contract/money";
import { Solution, selectionWith } from "../fleet/solution";
import type { Fittings } from "../ship/fittings";
import type { Limit } from "../fleet/fleet-limits";
import { scaled, sumOf } from "../fleet/flows";
import type { Problem } from "../fleet/problem";
import { Questions } from "./questions";

/** What a planner types as one value: a year's limit, or the floor of all years. */
type Setting = readonly Limit[];

/** A plan, and the settings that it cannot keep. */
export interface WayOut {
  readonly fittings: readonly Fittings[];
  readonly freed: readonly Setting[];
}

function settingsOf({ limits }: Problem): Setting[] {
  return LIMIT_KINDS.flatMap((kind) => {
    const own = limits.filter((limit) => limit.kind === kind);
    return LIMITS[kind].on === "years" ? own.map((limit) => [limit]) : own.length > 0 ? [own] : [];
  });
}

const under = (problem: Problem, settings: readonly Setting[]): Problem => ({ ...problem, limits: settings.flat() });
const shifted = (setting: Setting, by: number): Setting =>
  setting.map((limit) => ({ ...limit, capacity: limit.capacity + by }));

/** By how much a plan passes each setting. */
function excessesOf(problem: Problem, settings: readonly Setting[], fittings: readonly Fittings[]): number[] {
  const own = under(problem, settings);
  const draft = new Solution(own, selectionWith(own, fittings));
  let r = 0;
  return settings.map((setting) => Math.max(...setting.map(() => -draft.leftOf(r++))));
}

const exceeded = (problem: Problem, settings: readonly Setting[], fittings: readonly Fittings[]): Setting[] => {
  const excesses = excessesOf(problem, settings, fittings);
  return settings.filter((_, s) => excesses[s] > 0);
};

/** Frees the `loose` settings, and then puts back all that can be, by halves and the earliest first. */
function freeFewest(
  problem: Problem,
  all: readonly Setting[],
  loose: readonly Setting[],
  questions: Questions,
): WayOut | undefined {
  const kept = all.filter((setting) => !loose.includes(setting));
  const first = questions.anyPlan(under(problem, kept));
  if (!first) return undefined;
  let fittings = first;
  const putBack = (some: readonly Setting[]): void => {
    const holds = exceeded(problem, some, fittings).length === 0;
    const isHopeless = questions.areSpent || some === loose;
    const found = holds ? fittings : isHopeless ? undefined : questions.anyPlan(under(problem, [...kept, ...some]));
    if (found) {
      fittings = found;
      kept.push(...some);
    } else if (some.length > 1) {
      putBack(some.slice(0, some.length >> 1));
      putBack(some.slice(some.length >> 1));
    }
  };
  putBack(loose);
  return { fittings, freed: exceeded(problem, all, fittings) };
}

/** The lowest balance is the least of all years', so it is found by halving and not as a sum. */
function raiseFloor(
  problem: Problem,
  others: readonly Setting[],
  floor: Setting,
  start: readonly Fittings[],
  questions: Questions,
): readonly Fittings[] {
  let [fittings, tooLittle] = [start, 0];
  for (let round = 0; round < 2 || !questions.areSpent; round++) {
    const [enough] = excessesOf(problem, [floor], fittings);
    const justBelow = enough - 100 * problem.moneyTolerance;
    if (justBelow <= tooLittle) break;
    const tried = round % 3 === 2 ? justBelow : (tooLittle + enough) / 2;
    const found = questions.anyPlan(under(problem, [...others, shifted(floor, tried)]));
    if (found) fittings = found;
    else tooLittle = tried;
  }
  return fittings;
}

/** The plan that passes the freed settings by least, each counted in its own steps. */
function easeLeast(
  problem: Problem,
  all: readonly Setting[],
  { fittings: start, freed }: WayOut,
  steps: Steps,
  questions: Questions,
): WayOut {
  const kept = all.filter((setting) => !freed.includes(setting));
  const floor = freed.find(([{ kind }]) => LIMITS[kind].on === "request");
  const yearly = freed.filter((setting) => setting !== floor);
  const sum = sumOf(yearly.map(([{ use, kind }]) => scaled(use, 1 / steps(kind))));
  let fittings = yearly.length > 0 ? questions.leastOf(under(problem, kept), sum, 1e-9, start) : start;
  if (floor) {
    const eased = excessesOf(problem, yearly, fittings).map((excess, s) =>
      shifted(yearly[s], Math.max(0, excess) * (1 + 1e-12)),
    );
    fittings = raiseFloor(problem, [...kept, ...eased], floor, fittings, questions);
  }
  return { fittings, freed: exceeded(problem, all, fittings) };
}

/**
 * The best way out of an impossible problem: the fewest settings, and of equals the smallest change for their size.
 * `rivals` need as few settings, and `kinds` are those of which easing one alone is enough.
 */
export function bestWayOut(
  problem: Problem,
  steps: Steps,
  questions: Questions,
): WayOut & { rivals: WayOut[]; kinds: LimitKind[] } {
  const all = settingsOf(problem);
  const inUse = [...new Set(all.map(([{ kind }]) => kind))];
  const ofOneKind = inUse.flatMap((kind) => {
    const way = freeFewest(
      problem,
      all,
      all.filter(([limit]) => limit.kind === kind),
      questions,
    );
    return way ? [{ kind, way }] : [];
  });
  const ways = ofOneKind.map(({ way }) => way);
  if (!ways.some(({ freed }) => freed.length <= 2)) ways.push(freeFewest(problem, all, all, questions)!);
  const fewest = Math.min(...ways.map(({ freed }) => freed.length));
  const change = ({ fittings, freed }: WayOut): number =>
    excessesOf(problem, freed, fittings).reduce(
      (sum, excess, s) => sum + excess / (excess + Math.abs(freed[s][0].value)),
      0,
    );
  const [best, ...rivals] = ways
    .filter(({ freed }) => freed.length === fewest)
    .map((way) => easeLeast(problem, all, way, steps, questions))
    .sort((a, b) => change(a) - change(b));
  return { ...best, rivals, kinds: ofOneKind.map(({ kind }) => kind) };
}

/** The kinds of limit without which a way out would need less. */
export function kindsToBlame(
  problem: Problem,
  { fittings, freed }: WayOut,
  steps: Steps,
  questions: Questions,
): LimitKind[] {
  const kept = settingsOf(problem).filter(([limit]) => !freed.some(([other]) => other === limit));
  const tighter = excessesOf(problem, freed, fittings).map((excess, s) =>
    shifted(freed[s], s === 0 ? excess - 1e-6 * steps(freed[0][0].kind) : excess * (1 + 1e-12)),
  );
  return [...new Set(kept.map(([{ kind }]) => kind))].filter(
    (kind) =>
      !freed.some(([limit]) => limit.kind === kind) &&
      questions.anyPlan(under(problem, [...kept.filter(([limit]) => limit.kind !== kind), ...tighter])),
  );
}
