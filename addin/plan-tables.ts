import { InputError } from "../shared/contract/faults";
import type { PlanRequest } from "../shared/contract/request";
import { hasPlan, type Plan, type PlanResult } from "../shared/contract/result";
import type { Reading } from "../shared/read/read-book";
import type { Remark } from "../shared/read/remark";
import { type ValueToType, valuesToType } from "../shared/report/figures/way-out";

export type PlanAttempt =
  | { readonly kind: "planned"; readonly request: PlanRequest; readonly plan: Plan }
  | { readonly kind: "faults"; readonly faults: readonly Remark[] }
  | {
      readonly kind: "no plan";
      readonly reasons: readonly string[];
      readonly easing: NonNullable<PlanResult["easing"]>;
      readonly wayOut: readonly ValueToType[];
    };

/** From what was read to a plan, for the pane and the worksheet functions alike. A server's faults point to cells too. */
export async function planTables(
  reading: Reading,
  solve: (request: PlanRequest) => Promise<PlanResult>,
): Promise<PlanAttempt> {
  const { request, faults } = reading;
  if (!request) return { kind: "faults", faults };
  try {
    const result = await solve(request);
    if (hasPlan(result)) return { kind: "planned", request, plan: result };
    const { warnings: reasons, easing = [] } = result;
    return { kind: "no plan", reasons, easing, wayOut: valuesToType(request, easing, reading) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "faults", faults: error.faults.map((fault) => reading.locate(fault)) };
  }
}
