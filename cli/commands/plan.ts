import type { Command } from "commander";
import { hasPlan, type PlanResult } from "../../shared/contract/result";
import { warningsOf } from "../../shared/report/figures/provenance";
import { planReport } from "../../shared/report/report";
import { type ValueToType, valuesToType, WAY_OUT } from "../../shared/report/figures/way-out";
import { badInput } from "../exit";
import { paragraph, table } from "../terminal/layout";
import { summary, warningsLeftOut } from "../terminal/summary";
import { asTask, noPlanInWords, type TaskFlags, type TaskSteps } from "../task-command";

interface PlanFlags extends TaskFlags {
  readonly discardEdits?: boolean;
}

export function declare(command: Command): void {
  command.description("plan a fleet's retrofits");
  asTask(command, planSteps).option("--discard-edits", "let --out replace a Plan sheet whose 1s were moved");
}

function wayOutLines(values: readonly ValueToType[]): string[] {
  if (values.length === 0) return [];
  const columns = values.some(({ place }) => place) ? ["Limit", "Cell"] : ["Limit"];
  const rows = values.map(({ limit, place, now, value }) => [
    ...[limit, place?.label ?? ""].slice(0, columns.length),
    now,
    value,
  ]);
  return ["", `${WAY_OUT}:`, ...table([[...columns, "Now", "Type"], ...rows], columns.length), ""];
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
        const values = valuesToType(request, result.easing ?? [], provenance);
        const noPlan = [noPlanInWords([result]), ...wayOutLines(values), ...solved.warnings.flatMap(paragraph)];
        return { json: result, warnings: warningsOf({ warnings: [] }, provenance), shown: { noPlan } };
      }
      return {
        json: result,
        warnings: flags.json ? [] : warningsLeftOut(result.warnings, provenance),
        shown: {
          report: () => planReport(request, result, provenance),
          text: (lastLine) => summary(request, result, lastLine, provenance),
        },
      };
    },
  };
}
