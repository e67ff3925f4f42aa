import type { Command } from "commander";
import { hasPlan, type PlanResult } from "../../shared/contract/result";
import { warningsOf } from "../../shared/report/provenance";
import { planReport } from "../../shared/report/report";
import { badInput } from "../exit";
import { summary, warningsLeftOut } from "../terminal/summary";
import { asTask, noPlanInWords, type TaskFlags, type TaskSteps } from "../task-command";

interface PlanFlags extends TaskFlags {
  readonly discardEdits?: boolean;
}

export function declare(command: Command): void {
  command.description("plan a fleet's retrofits");
  asTask(command, planSteps).option("--discard-edits", "let --out replace a Plan sheet whose 1s were moved");
}

function planSteps(flags: PlanFlags, file: string): TaskSteps<"plan"> {
  return {
    kind: "plan",
    async draft({ request }) {
      const { out, discardEdits } = flags;
      if (out === undefined && discardEdits) throw badInput("--discard-edits has no effect without --out.");
      if (out !== undefined && !discardEdits) await (await import("../files/plan-edits")).refuseToLoseEdits(out, file);
      return request;
    },
    answer(request, solved, { provenance }) {
      const result: PlanResult = { ...solved, warnings: warningsOf(solved, provenance) };
      if (!hasPlan(result)) {
        return { json: result, warnings: [], shown: { noPlan: [noPlanInWords([result]), ...result.warnings] } };
      }
      return {
        json: result,
        warnings: flags.json ? [] : warningsLeftOut(result.warnings),
        shown: {
          report: () => planReport(request, result, provenance),
          text: (lastLine) => summary(request, result, lastLine, provenance),
        },
      };
    },
  };
}
