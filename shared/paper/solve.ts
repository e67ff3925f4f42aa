import type { Highs } from "highs";
import type { PlanRequest, Ship } from "../contract/request";
import type { Install, StopReason } from "../contract/result";
import type { Effort } from "../highs/effort";
import { interruptWhen, modelData, statusOfRun, withModel } from "../highs/model";
import { paperModel } from "./model";

export interface PaperSolution {
  readonly installs: readonly Install[];
  readonly npv: number;
  /** No plan has a higher NPV. */
  readonly upperBound: number;
  readonly stopReason: StopReason;
}

/** Hands HiGHS the paper's model as printed. It gives nothing if HiGHS gives up on the numbers. */
export function solvePaperModel(highs: Highs, request: PlanRequest, effort: Effort): PaperSolution | undefined {
  const { ships, years, interestRate } = request;
  const topPrice = Math.max(...years.map(({ fuelPrice = 0 }) => fuelPrice));
  const sizes = ships.flatMap(({ fuelTonnes, retrofits }) =>
    retrofits.map(({ saving, annualCost }) => Math.max(annualCost, saving * fuelTonnes * topPrice)),
  );
  // HiGHS's tolerances are absolute, so money is counted in a unit that suits the fleet's currency and size.
  const moneyUnit = 10 ** Math.floor(Math.log10(Math.max(...sizes, 0) || 1) - 2);
  const paper = paperModel(request, moneyUnit);
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  const present = (balance: number): number => (balance * moneyUnit) / (1 + interestRate) ** years.length;

  return withModel(highs, modelData(highs, paper), (model) => {
    model.options.set({ mip_rel_gap: 0, mip_abs_gap: 0, time_limit: Math.max(effort.secondsLeft, 1e-3) });
    const status = statusOfRun(highs, model, { [callbackType.mipInterrupt]: interruptWhen(() => effort.mustStop()) });
    const optimal = status === modelStatus.optimal;
    if (!optimal && status !== modelStatus.timeLimit && status !== modelStatus.interrupted) return undefined;
    const solved = model.info.get("primal_solution_status") === solutionStatus.feasible;
    const values = solved ? model.getSolution().colValue : [];
    const installs = ships.flatMap((ship, v) => {
      const start = paper.x[v].findIndex((variable) => values[variable] > 0.5);
      const row = start < 0 ? undefined : years.at(latestEqualStart(request, ship, start));
      return row ? ship.retrofits.map(({ technology }) => ({ ship: ship.name, technology, year: row.year })) : [];
    });
    const npv = solved ? present(model.getObjectiveValue()) : 0;
    const upperBound = optimal ? npv : present(Math.abs(Number(model.info.get("mip_dual_bound"))) || Infinity);
    return {
      installs,
      npv,
      upperBound,
      stopReason: optimal ? "proof" : (effort.interruption ?? "time"),
    };
  });
}

/** HiGHS may install for years that gain exactly nothing. The plan waits through them, or never installs. */
function latestEqualStart(
  { years, interestRate }: PlanRequest,
  { fuelTonnes, retrofits }: Ship,
  start: number,
): number {
  const [{ saving, annualCost }] = retrofits;
  let [latest, gained, turnover] = [start, 0, 0];
  for (let t = start; t < years.length; t++) {
    const saved = (years[t].fuelPrice ?? 0) * saving * fuelTonnes;
    gained = gained * (1 + interestRate) + saved - annualCost;
    turnover = turnover * (1 + interestRate) + saved + annualCost;
    if (Math.abs(gained) <= 1e-13 * turnover) latest = t + 1;
  }
  return latest;
}
