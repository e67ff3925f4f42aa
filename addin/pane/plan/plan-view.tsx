import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { caveatOf } from "../../../shared/report/figures/provenance";
import { Button } from "../controls/button";
import { NextYearView, YearStartedView } from "../next-year/next-year-view";
import type { YearStarted } from "../next-year/start-next-year";
import { RemarkList } from "../remark-list";
import { StaleNotice } from "../staleness/stale-notice";
import type { Reports } from "../staleness/use-reports";
import { TaskView } from "../task-view";
import type { Workbook } from "../use-workbook";
import { ChoicesView } from "./choices-view";
import { worthNowInWords } from "./earlier-plan";
import { ResultView } from "./result-view";
import type { Planning } from "./use-planning";
import { WayOutView } from "./way-out-view";

interface Props {
  readonly workbook: Workbook;
  readonly reports: Reports;
  readonly planning: Planning;
}

export function PlanView({ workbook, reports, planning }: Props): JSX.Element {
  const { inputs, task, goTo, onAnswer } = workbook;
  const { canStart, plan, refusal, run, warnings } = planning;
  const isStale = run !== undefined && !planning.isCurrent;
  const remarks = [...(inputs?.warnings ?? []), ...(isStale ? [] : (warnings ?? [])).map((text) => ({ text }))];
  const hasFailed = refusal !== undefined || task.failure !== undefined;
  const worthNow = useMemo(
    () => isStale && inputs?.request && worthNowInWords(inputs.request, run.fittings),
    [inputs?.fingerprint, isStale, run],
  );
  const [started, setStarted] = useState<YearStarted>();
  const isNewYear = started !== undefined && started.year !== run?.firstYear && isStale;
  const view = useRef<HTMLDivElement>(null);
  // A new result may lie below the fold of a short pane. One that was remembered has no warnings, and stays put.
  useLayoutEffect(() => warnings && view.current?.scrollIntoView({ block: "nearest" }), [run]);

  return (
    <div ref={view} class="stack view">
      <Button class="primary" disabled={!canStart} onClick={() => plan()}>
        Plan
      </Button>
      <TaskView task={task} />
      {refusal && (
        <RemarkList tone="fault" {...refusal} onGoTo={goTo} onAnswer={onAnswer}>
          {refusal.wayOut && <WayOutView easing={refusal.wayOut} workbook={workbook} />}
        </RemarkList>
      )}
      <div class="stack" aria-live="polite">
        {isNewYear && <YearStartedView started={started} workbook={workbook} />}
        {isStale && !task.step?.cancellable && (
          <StaleNotice staleness="inputs" action={hasFailed || isNewYear ? undefined : "Plan"}>
            {worthNow && <p>{worthNow}</p>}
          </StaleNotice>
        )}
        {run && (
          <ResultView
            run={{ ...run, sheets: run.sheets.filter(({ name }) => reports.hasSheet(name)) }}
            caveat={isStale || !inputs ? run.caveat : caveatOf(inputs)}
            defaults={isStale || !inputs ? [] : [...inputs.defaults, ...inputs.accepted]}
            isOutdated={isStale}
            onGoTo={goTo}
          >
            <ChoicesView run={run} planning={planning} />
          </ResultView>
        )}
      </div>
      <NextYearView workbook={workbook} planning={planning} onStarted={setStarted} />
      <RemarkList tone="warning" title="Worth a look" remarks={remarks} onGoTo={goTo} onAnswer={onAnswer} />
    </div>
  );
}
