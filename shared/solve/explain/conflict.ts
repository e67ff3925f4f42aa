import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { LIMITS } from "../../contract/limits";
import { roundSumOf, stepsOf } from "../../contract/money";
import type { PlanRequest, Retrofit } from "../../contract/request";
import type { Easing } from "../../contract/result";
import { Effort } from "../../highs/effort";
import { RATINGS } from "../../rules/cii";
import { installsOf } from "../ship/fittings";
import { isAtTheYard } from "../fleet/fleet-limits";
import { fleetProblem, type Problem } from "../fleet/problem";
import { allows } from "../ship/ship-options";
import { search } from "../search";
import {
  conflictInWords,
  dutiesInWords,
  type Duty,
  type OtherWays,
  otherWaysInWords,
  ownConflicts,
} from "./conflict-words";
import { bestWayOut, kindsToBlame, type WayOut } from "./easing";
import { Questions } from "./questions";

export interface Conflict {
  readonly warnings: readonly string[];
  readonly easing?: readonly Easing[];
}

export function withEasing(request: PlanRequest, easing: readonly Easing[]): PlanRequest {
  const valuesIn = (year?: number): object =>
    Object.fromEntries(easing.filter((each) => each.year === year).map(({ limit, value }) => [limit, value]));
  return { ...request, ...valuesIn(), years: request.years.map((row) => ({ ...row, ...valuesIn(row.year) })) };
}

/** The values that the audit finds a plan to need, with a share more of each change, rounded so that they suffice. */
function easingFor(request: PlanRequest, { fittings, freed }: WayOut, margin: number): Easing[] {
  const { years } = auditPlan(request, installsOf(request, fittings));
  return freed.map((setting) => {
    const [{ kind, t, value, figure, isFloor }] = setting;
    const sign = isFloor ? -1 : 1;
    const needed = Math.max(...setting.map((limit) => sign * years[limit.t][figure]));
    const round = LIMITS[kind].unit === "money" ? roundSumOf(request) : 1;
    const extra = LIMITS[kind].unit === "slots" ? 0 : margin * (needed - sign * value);
    const eased = sign * Number((Math.ceil((needed + extra) / round - 1e-7) * round).toPrecision(15)) + 0;
    return { limit: kind, ...(LIMITS[kind].on === "years" && { year: years[t].year }), value: eased };
  });
}

/** A plan that only just keeps its limits can be too hard to find again, and then the values get a margin. */
const MARGINS = [0, 0.02, 0.2];

function provenEasing(highs: Highs, request: PlanRequest, way: WayOut, effort: Effort): Easing[] | undefined {
  const installs = installsOf(request, way.fittings);
  const proven = MARGINS.map((margin) => easingFor(request, way, margin)).filter(
    (easing) => auditPlan(withEasing(request, easing), installs).breaches.length === 0,
  );
  const isFoundAgain = (easing: Easing[]): unknown =>
    effort.mustStop() ||
    search(highs, fleetProblem(withEasing(request, easing)), {
      gap: 0,
      effort: effort.renewed(effort.allowance),
      anyPlan: true,
    }).plan;
  return proven.slice(0, -1).find(isFoundAgain) ?? proven.at(-1);
}

/** The changes to the rules, other than to limits, with each of which alone a plan was found. */
function otherWays(request: PlanRequest, questions: Questions): OtherWays {
  const { rules, ships } = request;
  const hasPlan = (change: Partial<PlanRequest>): boolean =>
    questions.anyPlan(fleetProblem({ ...request, ...change })) !== undefined;
  const duty = rules?.ciiPrice === undefined ? rules?.minCii : undefined;
  const ciiPrice = duty !== undefined && hasPlan({ rules: { ...rules, minCii: undefined } });
  const unfixed = ships.map((ship) => ({
    ...ship,
    retrofits: ship.retrofits.map((each) => (each.ordered ? each : { ...each, installYear: undefined })),
  }));
  return {
    ciiPrice,
    rating: RATINGS.find((minCii) => ciiPrice && minCii > duty && hasPlan({ rules: { ...rules, minCii } })),
    freeYears:
      ships.some(({ retrofits }) =>
        retrofits.some(({ installYear, ordered }) => installYear !== undefined && !ordered),
      ) && hasPlan({ ships: unfixed }),
  };
}

/** The fittings that a ship's own rules demand, and that count against an eased budget, slot or floor. */
function dutiesIn(request: PlanRequest, problem: Problem, { fittings, freed }: WayOut): Duty[] {
  const counts = (t: number): boolean =>
    freed.some(([limit]) => (limit.isFloor ? true : isAtTheYard(limit) && limit.t === t));
  return problem.groups.flatMap(({ options, ships }) =>
    ships.flatMap((v) =>
      fittings[v].flatMap((deviceSet, t) => {
        const devices = request.ships[v].retrofits.filter(
          (_, k) => deviceSet & (1 << k) && counts(t) && !allows(options, fittings[v].with(t, deviceSet ^ (1 << k))),
        );
        const { year } = request.years[t];
        const causeOf = ({ installYear, ordered }: Retrofit): Duty["cause"] =>
          installYear !== year ? "rating" : ordered ? "signed" : "fixed";
        return [...new Set(devices.map(causeOf))].map((cause) => {
          const own = devices.filter((device) => causeOf(device) === cause);
          return {
            ship: request.ships[v].name,
            year,
            technologies: own.map(({ technology }) => technology),
            cause,
            docksExtra: own.some(({ afloat }) => !afloat) && options.visitCost[t] > 0,
          };
        });
      }),
    ),
  );
}

/**
 * Says why a request has no plan, and which values would give it one. Unless it is `proven` to have none, it gives
 * nothing where it cannot prove that either.
 */
export function explainConflict(
  highs: Highs,
  request: PlanRequest,
  proven: boolean,
  effort: Effort,
): Conflict | undefined {
  const own = request.ships.flatMap((ship) => ownConflicts(request, ship));
  if (own.length > 0) return { warnings: own };
  const problem = fleetProblem(request);
  const asking = (): Questions => new Questions(highs, problem.groups.length, effort);
  if (!proven && !asking().isImpossibleEarly(problem)) return undefined;
  const [steps, questions] = [stepsOf(request), asking()];
  const way = bestWayOut(problem, steps, questions);
  const easing = provenEasing(highs, request, way, effort);
  if (!easing?.length) return { warnings: ["No plan keeps all the limits at once."] };
  const otherKinds = way.kinds.filter((kind) => !easing.some(({ limit }) => limit === kind));
  const values = way.rivals.filter(({ freed }) => freed.length === 1).flatMap((rival) => easingFor(request, rival, 0));
  return {
    easing,
    warnings: [
      conflictInWords(request, easing, kindsToBlame(problem, way, steps, questions)),
      ...dutiesInWords(request, dutiesIn(request, problem, way)),
      ...otherWaysInWords(otherKinds, values, otherWays(request, questions)),
    ],
  };
}
