import type { Command } from "commander";
import type { Install } from "../../shared/contract/result";
import { holdsMatrix, readOwnPlan } from "../../shared/read/tables/own-plan";
import { listed, quoted } from "../../shared/words";
import { badInput } from "../exit";
import { readGrids } from "../files/read-content";
import { sheetNamed } from "./gather-tables";
import type { Inputs } from "./input-reading";

/** Where the planner's own install matrix is. */
export interface OwnPlanFlags {
  readonly plan?: string;
  readonly planSheet?: string;
}

export function withOwnPlanFlags(command: Command): Command {
  return command
    .option("--plan <file>", "take your own plan, a matrix or a list, from this workbook or CSV")
    .option("--plan-sheet <name>", "the sheet that holds your own plan");
}

/** The planner's own plan, from the matrix in `--plan` or else in the main file. */
export async function ownInstalls(file: string, flags: OwnPlanFlags, inputs: Inputs): Promise<Install[]> {
  const grids = flags.plan === undefined ? (inputs.grids ?? []) : await readGrids(flags.plan);
  // Inputs list ships and years too, so a list is a plan only where a flag points at it.
  const isAllOfItsFile = flags.plan !== undefined && grids.length === 1;
  const matrices =
    flags.planSheet === undefined
      ? grids.filter((grid) => isAllOfItsFile || holdsMatrix(grid))
      : [sheetNamed(flags.planSheet, grids, "--plan-sheet")];
  const source = flags.plan ?? file;
  if (matrices.length === 0) {
    throw badInput([
      `${source} holds no install matrix. It needs the heading "Ship", with the years beside it.`,
      'Write one with "bubbleplan plan --out" and move its 1s, or name a matrix or a list of Ship and Year with --plan FILE or --plan-sheet NAME.',
    ]);
  }
  if (matrices.length > 1) {
    const names = listed(matrices.map(({ sheet }) => quoted(sheet)));
    throw badInput(`${source} has an install matrix on ${names}. Which is your plan? Add --plan-sheet NAME.`);
  }
  const { installs, faults } = readOwnPlan(matrices[0], inputs.request);
  if (faults.length > 0) throw badInput(faults.map(({ text }) => text));
  return installs;
}
