import { hasPlan, type PlanResult } from "../../shared/contract/result";
import { planReport } from "../../shared/report/report";
import { badInput } from "../exit";
import { summary, warningsLeftOut } from "../summary";
import { noPlanInWords, runCommand, type TaskFlags } from "../task-command";

export interface PlanFlags extends TaskFlags {
  readonly discardEdits?: boolean;
}

export function plan(file: string, flags: PlanFlags): Promise<void> {
  return runCommand(file, flags, {
    kind: "plan",
    async draft({ request }) {
      const { out, discardEdits } = flags;
      if (out === undefined && discardEdits) throw badInput("--discard-edits has no effect without --out.");
      if (out !== undefined && !discardEdits) await (await import("../files/plan-edits")).refuseToLoseEdits(out, file);
      return request;
    },
    answer(request, solved, inputs) {
      const result: PlanResult = { ...solved, warnings: [...inputs.warnings, ...solved.warnings] };
      if (!hasPlan(result)) {
        return { json: result, warnings: [], outcome: { noPlan: [noPlanInWords([result]), ...result.warnings] } };
      }
      return {
        json: result,
        warnings: flags.json ? [] : warningsLeftOut(result.warnings),
        outcome: {
          report: () => planReport(request, result, result.warnings),
          text: (lastLine) => summary(request, result, lastLine),
        },
      };
    },
  });
}
