import type { Highs } from "highs";
import { InputError } from "../contract/faults";
import { beyondThePaper, tooLargeForThePaper } from "../contract/paper-scope";
import { MAXIMA } from "../contract/ranges";
import type { PlanRequest } from "../contract/request";
import { type LinearModel, modelData, withModel } from "../highs/model";
import { paperModel } from "./model";

/** The paper's model as a file for any solver. */
export function exportModel(highs: Highs, request: PlanRequest, format: "lp" | "mps"): string {
  const faults = [...beyondThePaper(request), ...tooLargeForThePaper(request, MAXIMA.exportedShipYears)];
  if (faults.length) throw new InputError(faults);
  return (format === "lp" ? asLp : asMps)(highs, paperModel(request));
}

function asLp(highs: Highs, paper: LinearModel): string {
  const text = withModel(highs, modelData(highs, paper), (model) => model.exportModel("lp"));
  // CBC takes HiGHS's short section names for variables, and then solves the model without its binaries.
  return text.replace(/^bin$/m, "binaries").replace(/^(gen|semi)\n/gm, "");
}

/** MPS has no agreed way to say "maximise", and a solver that misses it would install nothing. */
function asMps(highs: Highs, paper: LinearModel): string {
  const sense = highs.constants.objectiveSense.minimize;
  const data = {
    ...modelData(highs, paper),
    sense,
    colCost: paper.variables.map(({ gain }) => -gain),
    modelName: "M0",
  };
  const text = new TextDecoder().decode(withModel(highs, data, (model) => model.exportModel("mps")));
  return `* The objective is minus the final balance.\n${text}`;
}
