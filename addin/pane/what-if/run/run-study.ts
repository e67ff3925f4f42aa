import { InputError } from "../../../../shared/contract/faults";
import type { PlanRequest } from "../../../../shared/contract/request";
import { readOwnPlan } from "../../../../shared/read/tables/own-plan";
import type { Report } from "../../../../shared/report/report";
import { areaAddress } from "../../../../shared/sheets/grid";
import { checkReport } from "../../../../shared/studies/check/report";
import { riskReport } from "../../../../shared/studies/risk/report";
import { scenariosReport } from "../../../../shared/studies/scenarios/report";
import { paperFigures } from "../../../../shared/studies/sweep/paper-figures";
import { paperFiguresReport, sweepReport } from "../../../../shared/studies/sweep/report";
import type { SweepResult } from "../../../../shared/studies/sweep/schema";
import { parseTask } from "../../../../shared/studies/tasks";
import { tornadoReport } from "../../../../shared/studies/tornado/report";
import { trialReport } from "../../../../shared/studies/trial/report";
import { studyFaults } from "../../../study-faults";
import type { Inputs } from "../../inputs";
import type { Solve } from "../../jobs/solvers";
import { asItWouldBePlanned } from "../../plan/start";
import { FAULTS_TITLE, type Refusal } from "../../use-report-run";
import { type CellSource, readSource } from "../ask/cell-source";
import {
  checkFinding,
  type Finding,
  riskFinding,
  scenariosFinding,
  sweepFinding,
  tornadoFinding,
  trialFinding,
} from "../show/findings";
import { shiftedPrices } from "../ask/shifted-prices";
import type { StudyOrder, Variation } from "../ask/orders";

export interface Studied {
  readonly report: Report;
  readonly finding: Finding;
  /** What each chart of a sweep varies. */
  readonly along?: readonly Variation[];
}

const TITLE = "Fix this, then try again";

export async function runStudy(order: StudyOrder, inputs: Inputs, solve: Solve): Promise<Studied | Refusal> {
  if (order.kind === "paper") return runPaperFigures(solve);
  if (!inputs.request) return { title: FAULTS_TITLE, remarks: inputs.faults };
  const request = await asItWouldBePlanned(inputs);
  try {
    switch (order.kind) {
      case "sweep":
      case "held": {
        const study = parseTask("sweep", { request, vary: order.vary, ...(order.kind === "held" && { holdPlan: true }) });
        const result = await solve("sweep", study);
        return { report: sweepReport(study, result), finding: sweepFinding(study, result), along: study.vary };
      }
      case "tornado": {
        const study = parseTask("tornado", { request, swing: order.swing });
        const result = await solve("tornado", study);
        return { report: tornadoReport(study, result), finding: tornadoFinding(study, result) };
      }
      case "scenarios": {
        const scenarios = order.shift ? shiftedPrices(request, order.shift) : inputs.scenarios;
        const study = parseTask("scenarios", { request, scenarios });
        const result = await solve("scenarios", study);
        return { report: scenariosReport(study, result), finding: scenariosFinding(study, result) };
      }
      case "risk": {
        const study = parseTask("risk", { request, ...order.options });
        const result = await solve("risk", study);
        return { report: riskReport(study, result, order.volatilitySource), finding: riskFinding(study, result) };
      }
      case "trial": {
        const study = parseTask("trial", { request: inputs.request, ...order.options });
        const result = await solve("trial", study);
        return { report: trialReport(study, result), finding: trialFinding(study, result) };
      }
      case "check":
        // It starts from the plan that it checks.
        return await runCheck(order.source, inputs.request, solve);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { title: TITLE, remarks: studyFaults(error, inputs) };
  }
}

async function runCheck(source: CellSource, request: PlanRequest, solve: Solve): Promise<Studied | Refusal> {
  const grid = await readSource(source);
  if (!grid) return { title: TITLE, remarks: [{ text: "The cells that held your plan are empty or gone." }] };
  const { installs, faults } = readOwnPlan(grid, request);
  if (faults.length > 0) return { title: TITLE, remarks: faults };
  const study = parseTask("check", { request, installs });
  const result = await solve("check", study);
  const where = source.area ? `${grid.sheet}!${areaAddress(source.area)}` : `the sheet “${grid.sheet}”`;
  return { report: checkReport(study, result), finding: checkFinding(study, result, where) };
}

async function runPaperFigures(solve: Solve): Promise<Studied> {
  const studies = paperFigures();
  const results: SweepResult[] = [];
  // One at a time, since a server takes only a few calls at once.
  for (const study of studies) results.push(await solve("sweep", study));
  return {
    report: paperFiguresReport(studies, results),
    finding: {
      headline: "The paper’s five figures",
      notes: ["They use the paper’s ten ships, and none of your tables."],
    },
    along: studies.map(({ vary }) => vary[0]),
  };
}
