import type { Install } from "../../shared/contract/result";
import { holdsMatrix, readOwnPlan } from "../../shared/read/tables/own-plan";
import { listed, quoted } from "../../shared/words";
import { badInput } from "../exit";
import { readGrids } from "../files/read-content";
import type { InputFlags } from "./flags";
import { sheetNamed } from "./gather-tables";
import type { Inputs } from "./read-inputs";

/** The planner's own plan, from the matrix in `--plan` or else in the main file. */
export async function ownInstalls(file: string, flags: InputFlags, inputs: Inputs): Promise<Install[]> {
  const grids = flags.plan === undefined ? (inputs.grids ?? []) : await readGrids(flags.plan);
  const matrices =
    flags.planSheet === undefined ? grids.filter(holdsMatrix) : [sheetNamed(flags.planSheet, grids, "--plan-sheet")];
  const source = flags.plan ?? file;
  if (matrices.length === 0) {
    throw badInput([
      `${source} holds no install matrix. It needs the heading "Ship", with the years beside it.`,
      'Write one with "bubbleplan plan --out" and move its 1s, or name the file that holds one with --plan FILE.',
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
