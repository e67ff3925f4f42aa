import { ciiSpill } from "../../shared/report/sheets/cii-sheet";
import { ordersSpill } from "../../shared/report/sheets/orders-sheet";
import { cashSpill, planSpill, whySpill } from "../../shared/report/spills";
import { byName } from "./arguments";
import { answerCell, type CellAnswer } from "./cell-call";
import { probeAnswer } from "./probe";
import { FUNCTION_NAMES, type FunctionName, parametersOf } from "./signatures";
import { notesForCell, planForCell, riskForCell, spilling, sweepForCell } from "./tasks-for-cell";

const ANSWERS: Record<FunctionName, CellAnswer> = {
  BUBBLEPLAN: spilling(planSpill),
  BUBBLENPV: async (call) => [[(await planForCell(call)).plan.npv]],
  BUBBLECASH: spilling(cashSpill),
  BUBBLEORDERS: spilling(ordersSpill),
  BUBBLEWHY: spilling(whySpill),
  BUBBLECII: spilling(ciiSpill),
  BUBBLENOTES: notesForCell,
  BUBBLESWEEP: sweepForCell,
  BUBBLERISK: riskForCell,
};

async function call(name: FunctionName, given: unknown[]): ReturnType<CellAnswer> {
  // It comes last, however many parameters Excel knows of: a changed functions.json can take a day to arrive.
  const invocation = given.at(-1) as CustomFunctions.CancelableInvocation;
  const args = byName(parametersOf(name), given.slice(0, -1));
  const addresses = byName(parametersOf(name), invocation.parameterAddresses);
  return probeAnswer(args, addresses) ?? answerCell(args, addresses, invocation, ANSWERS[name]);
}

export const worksheetFunctions = Object.fromEntries(
  FUNCTION_NAMES.map((name) => [name, (...given: unknown[]) => call(name, given)]),
);
