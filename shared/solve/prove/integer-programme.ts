import type { Highs, ModelData } from "highs";
import type { Effort } from "../../highs/effort";
import { statusOfRun, withModel } from "../../highs/model";
import { SECONDS } from "../params";

export interface IntegerOptions {
  /** A solution that is known. */
  readonly start?: Float64Array;
  /** HiGHS stops once it is within this much of what it has proven. */
  readonly allowedLoss: number;
  readonly work: number;
  /** How far HiGHS may break a row. */
  readonly tolerance: number;
}

export interface IntegerAnswer {
  readonly values?: Float64Array;
  /** No solution has a lower objective. Infinite if there is none. */
  readonly floor: number;
}

/** With a good plan known already, HiGHS's time is better spent on the proof. */
const NO_HEURISTICS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};
const QUICK_NODES = { mip_allow_restart: false, mip_pscost_minreliable: 0 };

export function integerWork(entries: number, rows: number, pivots: number): number {
  const { aSolve, anEntry, aPivot, aPivotAndEntry, aPivotAndRow, mostRows } = SECONDS.integer;
  const ofPivot = aPivot + aPivotAndEntry * entries + aPivotAndRow * Math.min(rows, mostRows);
  return aSolve + anEntry * entries + pivots * ofPivot;
}

/** Minimises until the work is spent. The work is counted in pivots, so HiGHS stops at the same one every time. */
export function solveInteger(highs: Highs, data: ModelData, options: IntegerOptions, effort: Effort): IntegerAnswer {
  const { modelStatus, callbackType, solutionStatus } = highs.constants;
  const workOf = (pivots: unknown): number =>
    integerWork(data.matrix.indices.length, data.numRows, Math.max(0, Number(pivots)));
  return withModel(highs, data, (model) => {
    model.options.set({
      mip_rel_gap: 0,
      mip_abs_gap: options.allowedLoss,
      mip_feasibility_tolerance: options.tolerance,
      time_limit: Math.max(effort.secondsLeft, 1e-3),
      ...QUICK_NODES,
      ...(options.start && NO_HEURISTICS),
    });
    if (options.start) model.setSolution({ colValue: options.start });
    const status = statusOfRun(highs, model, {
      [callbackType.mipInterrupt]: (event) => {
        if (workOf(event.data.mip_total_lp_iterations) > options.work || effort.mustStop()) event.interrupt();
      },
    });
    effort.charge(status === modelStatus.solveError ? options.work : workOf(model.info.get("simplex_iteration_count")));
    // With a solution known, "infeasible" is a numerical slip and proves nothing.
    if (status === modelStatus.infeasible) return { floor: options.start ? -Infinity : Infinity };
    const trusted: number[] = [modelStatus.optimal, modelStatus.interrupted, modelStatus.timeLimit];
    if (!trusted.includes(status)) return { floor: -Infinity };
    const found = model.info.get("primal_solution_status") === solutionStatus.feasible;
    return {
      floor: Number(model.info.get("mip_dual_bound")),
      values: found ? model.getSolution().colValue : undefined,
    };
  });
}
