import type { PlanRequest } from "../../../../shared/contract/request";
import { sumsOf } from "../../../../shared/contract/sums";
import { checkInWords } from "../../../../shared/studies/check/report";
import type { CheckResult, CheckStudy } from "../../../../shared/studies/check/schema";
import { lossInWords, meanInWords, savingsInWords } from "../../../../shared/studies/risk/report";
import type { RiskResult, RiskStudy } from "../../../../shared/studies/risk/schema";
import { agreementInWords, planName } from "../../../../shared/studies/scenarios/report";
import type { ScenariosResult, ScenariosStudy } from "../../../../shared/studies/scenarios/schema";
import { inputNotes } from "../../../../shared/studies/sweep/input-notes";
import { certaintyInWords, inputLabel, NO_PLAN } from "../../../../shared/studies/sweep/report";
import type { SweepResult, SweepStudy } from "../../../../shared/studies/sweep/schema";
import { allBars, RED_BAR, tornadoInWords } from "../../../../shared/studies/tornado/report";
import type { TornadoResult, TornadoStudy } from "../../../../shared/studies/tornado/schema";
import { type FirstOrders, firstOrders } from "../../../../shared/studies/trial/first-orders";
import type { TrialResult, TrialStudy } from "../../../../shared/studies/trial/schema";
import { trialInWords, trialSentences } from "../../../../shared/studies/trial/words";
import { counted, figure, percent, whole } from "../../../../shared/words";
import type { Figure } from "../../result-parts";
import { isInPercent } from "../ask/axis";

/** What the pane says of a study, above its chart. */
export interface Finding {
  readonly headline: string;
  readonly figures?: readonly Figure[];
  /** The rules that a plan breaks. */
  readonly breaches?: readonly string[];
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
  readonly sentences?: readonly (readonly [question: string, answer: string])[];
  /** Of a trial that is advised. */
  readonly firstOrders?: FirstOrders;
}

const amountIn =
  (request: PlanRequest) =>
  (value: number | null): string =>
    value === null ? NO_PLAN : sumsOf(request).text(value);

export function sweepFinding({ request, vary }: SweepStudy, { points, warnings }: SweepResult): Finding {
  const amount = amountIn(request);
  const planned = points.filter(({ npv }) => npv !== null).sort((a, b) => a.npv! - b.npv!);
  if (planned.length === 0) return { headline: "No plan was found for any of these values" };
  const [lowest, highest] = [planned[0], planned[planned.length - 1]];
  const where = (values: readonly number[]): string =>
    vary
      .map(
        (each, v) =>
          `${inputLabel(each)} ${(isInPercent(each) ? percent : figure)(values[v])}${each.scale ? " of yours" : ""}`,
      )
      .join(", ");
  const unplanned = points.length - planned.length;
  const notes = [
    ...(unplanned > 0 ? [`No plan was found at ${whole(unplanned)} of ${counted(points.length, "point")}.`] : []),
    certaintyInWords(points),
    ...inputNotes(request, vary),
  ];
  if (amount(lowest.npv) === amount(highest.npv))
    return { headline: `The NPV stays at ${amount(lowest.npv)}`, notes, warnings };
  return {
    headline: `The NPV runs from ${amount(lowest.npv)} to ${amount(highest.npv)}`,
    figures: [
      ["Lowest at", where(lowest.values)],
      ["Highest at", where(highest.values)],
    ],
    notes,
    warnings,
  };
}

export function tornadoFinding(study: TornadoStudy, result: TornadoResult): Finding {
  const [{ base, warnings }, bars] = [result, allBars(result)];
  const hasRedBar = base.npv !== null && bars.some(({ low, high }) => low.npv === null || high.npv === null);
  return {
    headline: tornadoInWords(study, result),
    figures: [["NPV with your figures", amountIn(study.request)(base.npv)]],
    notes: [...(hasRedBar ? [RED_BAR] : []), ...inputNotes(study.request, bars)],
    warnings,
  };
}

export function scenariosFinding(study: ScenariosStudy, result: ScenariosResult): Finding {
  if (result.plans.every(({ npvs }) => npvs.length === 0)) return { headline: "No plan was found in any scenario" };
  const amount = amountIn(study.request);
  const overall = result.plans.filter(({ goal }) => goal !== "scenario");
  return {
    headline: agreementInWords(study, result),
    figures: overall.map((plan) => [planName(plan), amount(plan.goal === "expected" ? plan.expected : plan.worst)]),
    warnings: [...new Set(result.plans.flatMap(({ warnings }) => warnings))],
  };
}

export function riskFinding(study: RiskStudy, result: RiskResult): Finding {
  const amount = amountIn(study.request);
  return {
    headline: lossInWords(study, result),
    figures: [
      ["NPV, bad case", amount(result.p10)],
      ["NPV, middle", amount(result.p50)],
      ["NPV, good case", amount(result.p90)],
    ],
    notes: [
      "One future in ten is worse than the bad case, and one in ten is better than the good.",
      savingsInWords(study, result),
      meanInWords(study, result),
    ],
    warnings: result.warnings,
  };
}

export const trialFinding = (study: TrialStudy, result: TrialResult): Finding => ({
  headline: trialInWords(study, result),
  sentences: trialSentences(study, result),
  warnings: result.warnings,
  firstOrders: result.advice === "trial" ? firstOrders(study, result) : undefined,
});

export function checkFinding(study: CheckStudy, result: CheckResult, where: string): Finding {
  const amount = amountIn(study.request);
  return {
    headline: checkInWords(study, result),
    figures: [
      ["Your plan’s NPV", amount(result.npv)],
      ["The best plan’s", amount(result.best.npv)],
    ],
    breaches: result.breaches,
    notes: [`Your plan was read from ${where}.`],
    warnings: result.best.warnings,
  };
}
