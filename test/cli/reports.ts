import { faultless } from "../../cli/inputs/input-reading";
import { readInputs } from "../../cli/inputs/read-inputs";
import { solve } from "../../cli/solver";
import { hasPlan } from "../../shared/contract/result";
import { planReport } from "../../shared/report/report";

export async function planned(file: string) {
  const { request } = faultless(await readInputs(file, {}));
  const plan = await solve("plan", request);
  if (!hasPlan(plan)) throw new Error(`${file} has no plan.`);
  return { plan, report: planReport(request, plan) };
}
