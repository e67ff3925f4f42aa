import { type Audit, auditPlan } from "../../audit/audit";
import type { Install } from "../../contract/result";
import type { TrialStudy } from "./body";
import { bottomOf, requestWith, type SavingOf } from "./outcomes";

export interface Branch {
  readonly savingOf: SavingOf;
  readonly installs: readonly Install[];
}

const MOST_STEPS = 12;
const PRECISION = 1e-4;

/** A plan that breaks a limit is worth nothing beside one that does not. */
export const worthOf = ({ npv, breaches }: Audit): number => (breaches.length > 0 ? -Infinity : npv);

/**
 * The savings, on the way from one outcome's to a better one's, at which the better one's plan takes the lead. An NPV
 * is all but a straight line in a saving, so false position finds it in a step or two.
 */
export function crossingOf(study: TrialStudy, poorer: Branch, better: Branch): SavingOf {
  const savingAt =
    (share: number): SavingOf =>
    (device) =>
      (1 - share) * poorer.savingOf(device) + share * better.savingOf(device);
  const leadAt = (share: number): { share: number; lead: number } => {
    const request = requestWith(study, savingAt(share));
    const [worse, best] = [poorer, better].map(({ installs }) => worthOf(auditPlan(request, installs)));
    return { share, lead: best === -Infinity ? best : best - worse };
  };
  let [low, high] = [leadAt(0), leadAt(1)];
  const span = high.lead - low.lead;
  if (!(span > 0)) return savingAt(0.5);
  if (high.lead < 0) return savingAt(1);
  for (let step = 0; step < MOST_STEPS; step++) {
    const rise = high.lead - low.lead;
    const next = leadAt(low.share + (high.share - low.share) * (Number.isFinite(rise) ? -low.lead / rise : 0.5));
    if (Number.isFinite(rise) && Math.abs(next.lead) <= PRECISION * rise) return savingAt(next.share);
    if (next.lead < 0) low = next;
    else high = next;
  }
  return savingAt(high.share);
}

/** Where even the poorest outcome's plan fits more ships: that plan without them, if it leads at the bottom of the range. */
export function stopBranch(study: TrialStudy, firstStage: readonly Install[], poorest: Branch): Branch | undefined {
  const isTried = ({ technology }: Install): boolean => technology === study.technology;
  const tried = new Set(firstStage.filter(isTried).map(({ ship }) => ship));
  const installs = poorest.installs.filter((install) => !isTried(install) || tried.has(install.ship));
  if (installs.length === poorest.installs.length) return undefined;
  const savingOf = bottomOf(study);
  const [stopping, goingOn] = [installs, poorest.installs].map((plan) =>
    worthOf(auditPlan(requestWith(study, savingOf), plan)),
  );
  return stopping > goingOn ? { savingOf, installs } : undefined;
}
