import { fittingsByShip } from "../../audit/audit";
import { isSigned, orderByMonth } from "../../audit/calendar";
import { INPUTS } from "../../contract/inputs";
import { monthName } from "../../contract/months";
import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { boardSum } from "../../report/figures/board-money";
import { installKey } from "../../report/figures/renewals";
import { counted, listed, roundedPercent, yearName } from "../../words";
import { bottomOf, devicesOf } from "./outcomes";
import { agreeOn } from "./pilots";
import type { TrialCourse, TrialResult, TrialStudy } from "./schema";

/** So that a large fleet's answer stays on its page. */
const MOST_NAMED = 4;

type Branch = TrialCourse["outcomes"][number];

const shipsOf = (installs: readonly Install[]): string[] => [...new Set(installs.map(({ ship }) => ship))];

export const ofDevice = ({ technology }: TrialStudy, installs: readonly Install[]): Install[] =>
  installs.filter((install) => install.technology === technology);

/** The ships that get the device once the result is known. */
export function shipsAfter(study: TrialStudy, trial: TrialCourse, { installs }: Branch): string[] {
  const first = new Set(shipsOf(ofDevice(study, trial.installs)));
  return shipsOf(ofDevice(study, installs)).filter((ship) => !first.has(ship));
}

/** The outcomes' positions, from the poorest to the best. */
export const poorestFirst = ({ outcomes }: TrialResult): number[] =>
  [...outcomes.keys()].sort((a, b) => outcomes[a].saving - outcomes[b].saving);

/** What an outcome saves on the ship that is measured, or with none, on the average ship. */
export const savingIn = ({ trial, outcomes }: TrialResult, s: number): string =>
  roundedPercent((trial?.outcomes ?? outcomes)[s].saving);

/** "Alder in 2027 (order by Sep 2026)", where it has a lead time. */
function fittingInWords(request: PlanRequest, { ship: name, technology, year }: Install): string {
  const ship = request.ships.find((each) => each.name === name)!;
  const retrofit = ship.retrofits.find((device) => device.technology === technology)!;
  const order = isSigned({ retrofit, year })
    ? "on order"
    : retrofit.leadMonths && `order by ${monthName(orderByMonth(ship, { retrofit, year }))}`;
  return `${name} in ${yearName(year)}${order ? ` (${order})` : ""}`;
}

function fittingsInWords(request: PlanRequest, installs: readonly Install[]): string {
  const byYear = installs.toSorted((a, b) => a.year - b.year);
  return listed(
    byYear.map((install, i) => (i < MOST_NAMED ? fittingInWords(request, install) : "")),
    MOST_NAMED,
  );
}

export function trialInWords(study: TrialStudy, { advice, trial }: TrialResult): string {
  const { technology } = study;
  if (advice === "commit") return `Fit ${technology} without waiting for a trial`;
  if (advice === "skip") return `Leave ${technology} out, and do not try it`;
  if (!trial) return "No plan was found that keeps every limit in every outcome";
  const ships = shipsOf(ofDevice(study, trial.installs));
  return `Try ${technology} on ${ships.length > 2 ? counted(ships.length, "ship") : listed(ships)} first`;
}

function whichShips(study: TrialStudy, { advice, trial, commit }: TrialResult): string {
  const { request, technology } = study;
  const fittings = ofDevice(study, (advice === "trial" ? trial : commit)!.installs);
  if (fittings.length === 0) return `None. Over all its outcomes, the best plan does without ${technology}.`;
  const measure = advice === "trial" ? ` Measure what it saves on ${listed(shipsOf(trial!.pilots), MOST_NAMED)}.` : "";
  return `Fit ${technology} on ${fittingsInWords(request, fittings)}.${measure}`;
}

function whatElse({ request, technology: tried }: TrialStudy, { knownFrom, installs }: TrialCourse): string {
  const others = fittingsByShip(request, installs).flatMap((fittings, v) =>
    fittings
      .filter((fitting) => fitting.retrofit.technology !== tried && !isSigned(fitting))
      .map(({ retrofit: { technology }, year }) => ({ ship: request.ships[v].name, technology, year })),
  );
  if (others.length === 0) return `Nothing else is ordered for a fitting before ${yearName(knownFrom)}.`;
  const devices = groupedBy(others, ({ technology }) => technology).map((own) => {
    const ships = shipsOf(own);
    return `${own[0].technology} for ${ships.length > 2 ? counted(ships.length, "ship") : listed(ships)}`;
  });
  return `Whatever the trial shows, fit these before ${yearName(knownFrom)}: ${devices.join("; ")}.`;
}

function whatWaits(study: TrialStudy, { commit }: TrialResult, trial: TrialCourse): string {
  const { knownFrom, year, outcomes } = trial;
  const ships = [...new Set(outcomes.flatMap((branch) => shipsAfter(study, trial, branch)))];
  const made = new Set(trial.installs.map(installKey));
  const putOff = (commit?.installs ?? []).filter((each) => each.year < knownFrom && !made.has(installKey(each)));
  const until = `until ${yearName(knownFrom)}, ${counted(knownFrom - year, "year")} after the first fitting`;
  const decision = ships.length > 0 ? `The decision for ${listed(ships, MOST_NAMED)}` : "The rest of the plan";
  const { length: own } = ofDevice(study, putOff);
  const moved = [
    ...(own > 0 ? [`${counted(own, "fitting")} of ${study.technology}`] : []),
    ...(putOff.length > own ? [`${counted(putOff.length - own, "fitting")} of other devices`] : []),
  ];
  const cost =
    moved.length > 0
      ? `That moves or drops ${listed(moved)} that committing would make before then.`
      : "That puts off no fitting that committing would make.";
  return `${decision} waits ${until}.${commit ? ` ${cost}` : ""}`;
}

function whenToGoOn(study: TrialStudy, result: TrialResult, trial: TrialCourse): string {
  const branches = poorestFirst(result).map((s) => trial.outcomes[s]);
  const isTried = ({ technology }: Install): boolean => technology === study.technology;
  const steps = branches.filter((branch, i) =>
    i === 0 ? branch.savingFrom !== null : !agreeOn([branch.installs, branches[i - 1].installs], isTried),
  );
  if (steps.length === 0) return `${study.technology} goes on the same ships whatever is measured.`;
  const more = (branch: Branch): number => shipsAfter(study, trial, branch).length;
  const action = (branch: Branch, before?: Branch): string => {
    if (before && more(before) === more(branch)) return "its ships or years change";
    return more(branch) === 0 ? "stop" : `fit ${counted(more(branch), "more ship")}`;
  };
  const [first, ...later] = steps.map((branch) => ({
    saving: roundedPercent(branch.savingFrom!),
    action: action(branch, branches[branches.indexOf(branch) - 1]),
  }));
  return [
    `If it saves over ${first.saving} on ${trial.measuredOn ?? "the average ship"}, ${first.action}.`,
    ...later.map((step) => `Over ${step.saving}, ${step.action}.`),
    `Under ${first.saving}, ${steps[0] === branches[0] ? "stop" : action(branches[0])}.`,
  ].join(" ");
}

function worth(study: TrialStudy, result: TrialResult): string {
  const [{ request }, { advice, commit, trial }] = [study, result];
  if (!trial)
    return "There is no trial to weigh: none was found in which a ship takes the device in the plan's first five years, stays long enough to tell, and keeps every limit.";
  if (!commit)
    return "No single plan was found that keeps every limit in every outcome, so the trial is the only course.";
  if (trial.knownFrom > request.years[request.years.length - 1].year)
    return `Nothing: a result in ${yearName(trial.knownFrom)} would come after the plan's last year.`;
  const gain = trial.npv - commit.npv;
  const sum = boardSum(request, Math.abs(gain));
  const other = ofDevice(study, commit.installs).length > 0 ? "committing now" : "leaving the device out";
  if (advice === "trial") return `${sum} more than ${other}, on average. That is the most that measuring may cost.`;
  if (Math.abs(gain) <= sumsOf(request).least)
    return doubtOf(study, result) > 0
      ? `No trial was found that gains more than ${other}.`
      : "Nothing: no result would change the plan enough to gain.";
  return gain > 0
    ? `No result would change where the device goes. Measuring it would help to plan other devices, by ${sum} on average, which is the most that it may cost.`
    : `Nothing. The best trial found, on ${fittingsInWords(request, trial.pilots)}, gains ${sum} less than ${other}.`;
}

function atTheBottom(study: TrialStudy, { commit, trial }: TrialResult): string {
  const { request } = study;
  const savings = devicesOf(study)
    .map(bottomOf(study))
    .sort((a, b) => a - b);
  const range = [...new Set([savings[0], savings[savings.length - 1]].map(roundedPercent))].join(" to ");
  const fate = (name: string, { bottom: { npv, deviceNpv } }: Pick<TrialCourse, "bottom">): string => {
    const device =
      Math.abs(deviceNpv) <= sumsOf(request).least
        ? "loses nothing"
        : `${deviceNpv < 0 ? "loses" : "still gains"} ${boardSum(request, Math.abs(deviceNpv))}`;
    return `${name} ${device} on the device, and the whole plan's NPV is ${boardSum(request, npv)}.`;
  };
  return [
    `The very bottom of its range is a saving of ${range}.`,
    ...(trial ? [fate("The trial", trial)] : []),
    ...(commit ? [fate("Deciding now", commit)] : []),
  ].join(" ");
}

/** How much the course that is not advised could gain over the one that is, for all that the search has proven. */
function doubtOf({ request }: TrialStudy, { advice, commit, trial }: TrialResult): number {
  if (!commit || !trial) return 0;
  const doubt = advice === "trial" ? commit.bound - trial.npv : trial.bound - Math.max(commit.npv, trial.npv);
  return doubt > sumsOf(request).least ? doubt : 0;
}

function howSure(study: TrialStudy, result: TrialResult): string {
  const doubt = doubtOf(study, result);
  const other = result.advice === "trial" ? "a single plan" : "a trial";
  return `It is too close to call. The search has not ruled out ${other} that gains up to ${boardSum(study.request, doubt)} more. ${result.stopReason === "gap" ? `A smaller "${INPUTS.solver.gap.label}" in the settings` : "A longer time limit"} may settle it.`;
}

/** The planner's questions, with their answers. */
export function trialSentences(study: TrialStudy, result: TrialResult): [question: string, answer: string][] {
  const { advice, trial } = result;
  if (advice === null) return [];
  const ifTrial: [string, string][] =
    advice === "trial" && trial
      ? [
          ["What else is ordered?", whatElse(study, trial)],
          ["What waits?", whatWaits(study, result, trial)],
          ["What result means go?", whenToGoOn(study, result, trial)],
        ]
      : [];
  return [
    ["Which ship, and when?", whichShips(study, result)],
    ...ifTrial,
    ["What is a trial worth?", worth(study, result)],
    ["And at the very worst?", atTheBottom(study, result)],
    ...(doubtOf(study, result) > 0 ? [["How sure is this?", howSure(study, result)] satisfies [string, string]] : []),
  ];
}
