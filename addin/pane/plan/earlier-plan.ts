import { auditPlan } from "../../../shared/audit/audit";
import { installFaults } from "../../../shared/contract/installs";
import type { PlanRequest } from "../../../shared/contract/request";
import type { Install, Plan } from "../../../shared/contract/result";
import { sumsOf } from "../../../shared/contract/sums";
import { gapInWords } from "../../../shared/report/figures/headlines";
import { installKey } from "../../../shared/report/figures/renewals";
import { counted } from "../../../shared/words";
import { type Fitting, installsOf } from "./plan-change";

/** A new plan that gains less than this share may not be worth undoing what was agreed. */
const NEXT_TO_NOTHING = 0.005;

/** How a plan stands to the one from before the inputs changed. */
export interface EarlierPlan {
  readonly text: string;
  /** The new plan gains next to nothing. */
  readonly canKeep?: boolean;
  /** It was kept, though a better one may exist. */
  readonly isKept?: boolean;
  /** The planner asked for that. */
  readonly isChosen?: boolean;
}

/** The fittings whose ship, device and year the request still has. Nothing if there are none. */
export function startOf(request: PlanRequest, fittings: readonly Fitting[] = []): Install[] | undefined {
  const installs = installsOf(fittings);
  const gone = new Set(installFaults(request, installs, "").map(({ path }) => Number(/\d+/.exec(path))));
  return gone.size < installs.length ? installs.filter((_, index) => !gone.has(index)) : undefined;
}

const brokenInWords = ([first, ...others]: readonly string[]): string =>
  `now breaks ${others.length > 0 ? `${counted(others.length + 1, "rule")}. The first` : "a rule"}: ${first.replace(/^(\d+):/, "in $1")}`;

/** What the plan in the report is worth under inputs that it was not made for. */
export function worthNowInWords(request: PlanRequest, fittings: readonly Fitting[] = []): string | undefined {
  const start = startOf(request, fittings);
  if (!start) return undefined;
  const { npv, breaches } = auditPlan(request, start);
  const gone = fittings.filter(([, , year]) => year >= request.years[0].year).length - start.length;
  const subject = `The last plan${gone > 0 ? `, less ${counted(gone, "fitting")} no longer on offer,` : ""}`;
  return `${subject} ${breaches.length > 0 ? brokenInWords(breaches) : `would now have an NPV of ${sumsOf(request).text(npv)}.`}`;
}

export function earlierPlanOf(request: PlanRequest, plan: Plan): EarlierPlan | undefined {
  const start = request.solver?.start;
  if (!start) return undefined;
  const { npv, breaches } = auditPlan(request, start);
  if (breaches.length > 0) return { text: `The last plan ${brokenInWords(breaches)}` };
  if (request.solver?.keepStart && plan.keptByChoice)
    return { text: "You chose to keep the last plan.", isKept: true, isChosen: true };
  const keys = new Set(start.map(installKey));
  if (keys.size === plan.installs.length && plan.installs.every((install) => keys.has(installKey(install))))
    return plan.status === "optimal"
      ? { text: "The last plan is still the best." }
      : { text: "The last plan is kept, since no other was found to gain much more.", isKept: true };
  const [{ text }, gain] = [sumsOf(request), plan.npv - npv];
  const share = gain / Math.abs(npv);
  const worth = `The last plan would now have an NPV of ${text(npv)}.`;
  if (!(share < NEXT_TO_NOTHING)) return { text: `${worth} This one gains ${text(gain)} more.` };
  return { text: `${worth} This one gains only ${text(gain)} more, or ${gapInWords(share)}.`, canKeep: true };
}
