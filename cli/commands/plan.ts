import type { Command } from "commander";
import { hasPlan, type PlanResult } from "../../shared/contract/result";
import { warningsOf } from "../../shared/report/figures/provenance";
import { planReport } from "../../shared/report/report";
import { type ValueToType, valuesToType, WAY_OUT } from "../../shared/report/figures/way-out";
import { paragraph, table } from "../terminal/layout";
import { summary, warningsLeftOut } from "../terminal/summary";
import { asTask, noPlanInWords, type TaskFlags, type TaskSteps } from "../task-command";

export function declare(command: Command): void {
  command
    .description("plan a fleet's retrofits")
    .option("--first-orders <file>", "start as the trial that was saved with --json does");
  asTask(command, planSteps).option("--discard-edits", "let --out drop what you changed in that file");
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

function planSteps(flags: TaskFlags & { readonly firstOrders?: string }): TaskSteps<"plan"> {
  return {
    kind: "plan",
    async draft({ request }) {
      if (flags.firstOrders === undefined) return request;
      return (await import("../inputs/first-orders-flag")).followingTrial(request, flags.firstOrders);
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
