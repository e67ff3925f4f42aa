import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SelfCheck } from "../self-check/self-check-view";
import { KeyRequest, SpendFold } from "./account/account-view";
import { useAccount } from "./account/use-account";
import { Fold } from "./controls/fold";
import { Tabs } from "./controls/tabs";
import { useFocusRescue } from "./controls/use-focus-rescue";
import { ExampleButtons, Welcome } from "./examples/examples-view";
import { FormulasView } from "./formulas/formulas-view";
import { StrayFormulas } from "./formulas/stray-formulas-view";
import { hasBegun } from "./inputs";
import { loadPendingJob, type ViewName } from "./jobs/pending-job";
import { PlanView } from "./plan/plan-view";
import type { PlanOrder } from "./plan/start";
import { usePlanning } from "./plan/use-planning";
import { ReviewView } from "./review/review-view";
import { RunsView } from "./runs/runs-view";
import { RulesView } from "./settings/rules-view";
import { SettingsView } from "./settings/settings-view";
import { useRecalculation } from "./settings/use-recalculation";
import { useReports } from "./staleness/use-reports";
import { TableList } from "./table-list";
import { useWorkbook } from "./use-workbook";
import { PaperFold } from "./what-if/paper-view";
import { useStudies } from "./what-if/run/use-studies";
import { WhatIfView } from "./what-if/what-if-view";

const VIEWS: Record<ViewName, string> = { plan: "Plan", whatIf: "What if" };

/** The inputs that all views share, then the view, then the tools that are needed now and then. */
export function Pane(): JSX.Element {
  const workbook = useWorkbook();
  const { inputs, task } = workbook;
  const [view, setView] = useState<ViewName>(() => loadPendingJob()?.view ?? "plan");
  const reports = useReports(workbook);
  const planning = usePlanning(workbook, reports);
  const studies = useStudies(workbook, reports);
  const account = useAccount(workbook);
  useRecalculation(workbook);
  useFocusRescue();
  function planNow(order?: PlanOrder): void {
    setView("plan");
    planning.plan(order);
  }
  function drawPaperFigures(): void {
    setView("whatIf");
    studies.drawPaperFigures();
  }
  return (
    <>
      <KeyRequest account={account} isUrgent={task.failure?.needsKey} />
      {inputs && !hasBegun(inputs) && <Welcome workbook={workbook} />}
      <TableList workbook={workbook} />
      <ReviewView workbook={workbook} onAccepted={planNow} />
      <StrayFormulas workbook={workbook} />
      <div class="settings">
        <SettingsView workbook={workbook} />
        <RulesView workbook={workbook} />
      </div>
      <Tabs titles={VIEWS} shown={view} onShow={setView}>
        {view === "plan" ? (
          <div class="stack">
            <PlanView workbook={workbook} reports={reports} planning={planning} />
            <RunsView workbook={workbook} planning={planning} />
          </div>
        ) : (
          <WhatIfView workbook={workbook} reports={reports} studies={studies} onFollow={planNow} />
        )}
      </Tabs>
      <div class="folds">
        {inputs && hasBegun(inputs) && (
          <>
            <Fold title="Insert formulas" hint="Live results">
              <FormulasView workbook={workbook} />
            </Fold>
            <Fold title="Examples" hint="On new sheets">
              <ExampleButtons workbook={workbook} />
            </Fold>
          </>
        )}
        <PaperFold busy={workbook.busy} onDraw={drawPaperFigures} />
        <SpendFold account={account} />
        <Fold title="Help" hint="Guide, and a check of this Excel">
          <a href="help.html" target="_blank">
            Open the guide
          </a>
          <SelfCheck workbook={workbook} />
        </Fold>
      </div>
    </>
  );
}
