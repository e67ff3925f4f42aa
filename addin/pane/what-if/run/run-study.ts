import { InputError } from "../../../../shared/contract/faults";
import { readOwnPlan } from "../../../../shared/read/tables/own-plan";
import type { Report } from "../../../../shared/report/report";
import { areaAddress } from "../../../../shared/sheets/grid";
import { checkReport } from "../../../../shared/studies/check/report";
import { riskReport } from "../../../../shared/studies/risk/report";
import { scenariosReport } from "../../../../shared/studies/scenarios/report";
import { paperFigures } from "../../../../shared/studies/sweep/paper-figures";
import { paperFiguresReport, sweepReport } from "../../../../shared/studies/sweep/report";
import type { SweepResult } from "../../../../shared/studies/sweep/schema";
import {
  parseTask,
  type StudyKind,
  type TaskBodies,
  type TaskDrafts,
  type TaskResults,
} from "../../../../shared/studies/tasks";
import { tornadoReport } from "../../../../shared/studies/tornado/report";
import { trialReport } from "../../../../shared/studies/trial/report";
import { studyFaults } from "../../../study-faults";
import type { Inputs } from "../../inputs";
import type { Solve } from "../../jobs/solvers";
import { asItWouldBePlanned } from "../../plan/start";
import { FAULTS_TITLE, type Refusal } from "../../use-report-run";
import { readSource } from "../ask/cell-source";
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

  async function run<Kind extends StudyKind>(
    kind: Kind,
    draft: TaskDrafts[Kind],
    reportOf: (study: TaskBodies[Kind], result: TaskResults[Kind]) => Report,
    findingOf: (study: TaskBodies[Kind], result: TaskResults[Kind]) => Finding,
  ): Promise<Studied> {
    const study = parseTask(kind, draft);
    const result = await solve(kind, study);
    return { report: reportOf(study, result), finding: findingOf(study, result) };
  }

  const request = await asItWouldBePlanned(inputs);
  try {
    switch (order.kind) {
      case "sweep":
      case "held": {
        const draft = { request, vary: [...order.vary], ...(order.kind === "held" && { holdPlan: true }) };
        return { ...(await run("sweep", draft, sweepReport, sweepFinding)), along: order.vary };
      }
      case "tornado":
        return await run("tornado", { request, swing: order.swing }, tornadoReport, tornadoFinding);
      case "scenarios": {
        const scenarios = order.shift ? shiftedPrices(request, order.shift) : [...inputs.scenarios];
        return await run("scenarios", { request, scenarios }, scenariosReport, scenariosFinding);
      }
      case "risk": {
        const reportOf: typeof riskReport = (study, result) => riskReport(study, result, order.volatilitySource);
        return await run("risk", { request, ...order.options }, reportOf, riskFinding);
      }
      // These two take nothing from the last plan, nor from a trial that it follows.
      case "trial":
        return await run("trial", { request: inputs.request, ...order.options }, trialReport, trialFinding);
      case "check": {
        const grid = await readSource(order.source);
        if (!grid) return { title: TITLE, remarks: [{ text: "The cells that held your plan are empty or gone." }] };
        const { installs, faults } = readOwnPlan(grid, inputs.request);
        if (faults.length > 0) return { title: TITLE, remarks: faults };
        const { area } = order.source;
        const where = area ? `${grid.sheet}!${areaAddress(area)}` : `the sheet “${grid.sheet}”`;
        const draft = { request: inputs.request, installs };
        return await run("check", draft, checkReport, (study, result) => checkFinding(study, result, where));
      }
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { title: TITLE, remarks: studyFaults(error, inputs) };
  }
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
