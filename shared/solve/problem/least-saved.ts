import type { PlanRequest, Ship } from "../../contract/request";
import { ciiScale, FIRST_RATED_YEAR, RATINGS } from "../../rules/cii";
import type { Calendar } from "./calendar";
import type { Economics } from "./economics";

interface Tables extends Pick<Economics, "fuelSaved">, Calendar {
  readonly combinable: readonly boolean[];
}

/**
 * By year: the tonnes that a ship's kit must save for the lowest CII rating allowed, or for the best that any of its
 * kits reaches then. As a bar on kits it lives inside the ship's own recursion, and couples nothing.
 */
export function leastSavedFor({ rules, years }: PlanRequest, ship: Ship, tables: Tables): number[] | undefined {
  const scale = rules?.minCii && ciiScale(ship, rules.ciiYearlyStep);
  if (!rules?.minCii || !scale) return undefined;
  const { fuelSaved, combinable, start, end, visitCost, fixedKit, dueKit } = tables;
  const [wanted, firstVisit] = [RATINGS.indexOf(rules.minCii), visitCost.findIndex((cost) => cost < Infinity)];
  const kitsBySaving = [...fuelSaved.keys()]
    .filter((kit) => combinable[kit | fixedKit])
    .sort((a, b) => fuelSaved[a] - fuelSaved[b]);
  return years.map(({ year }, t) => {
    if (t < start || t >= end || year < FIRST_RATED_YEAR) return 0;
    const reachable =
      firstVisit >= 0 && t >= firstVisit ? kitsBySaving.filter((kit) => (kit & fixedKit) === dueKit[t]) : [];
    const required = scale.required(year);
    const gradeWith = (kit: number): number => scale.grade(scale.attained(ship.fuelTonnes - fuelSaved[kit]), required);
    const grade = Math.max(wanted, gradeWith(reachable.at(-1) ?? 0));
    return fuelSaved[reachable.find((kit) => gradeWith(kit) <= grade) ?? 0];
  });
}
