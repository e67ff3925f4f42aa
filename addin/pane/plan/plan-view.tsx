import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { caveatOf } from "../../../shared/report/provenance";
import { Button } from "../controls/button";
import { RemarkList } from "../remark-list";
import { TaskView } from "../task-view";
import type { Workbook } from "../use-workbook";
import { ResultView } from "./result-view";
import type { Planning } from "./use-planning";

export function PlanView({ workbook, planning }: { workbook: Workbook; planning: Planning }): JSX.Element {
  const { inputs, task, goTo, onAnswer } = workbook;
  const { canStart, plan, refusal, run, warnings } = planning;
  const isStale = run && inputs && run.fingerprint !== inputs.fingerprint;
  const remarks = [...(inputs?.warnings ?? []), ...(isStale ? [] : (warnings ?? [])).map((text) => ({ text }))];
  const view = useRef<HTMLDivElement>(null);
  // A new result may lie below the fold of a short pane. One that was remembered has no warnings, and stays put.
  useLayoutEffect(() => warnings && view.current?.scrollIntoView({ block: "nearest" }), [run]);

  return (
    <div ref={view} class="stack view">
      <Button class="primary" disabled={!canStart} onClick={plan}>
        Plan
      </Button>
      <TaskView task={task} />
      {refusal && <RemarkList tone="fault" {...refusal} onGoTo={goTo} onAnswer={onAnswer} />}
      <div class="stack" aria-live="polite">
        {isStale && !task.step?.cancellable && (
          <section class="remarks warning">
            <h2>Your inputs have changed</h2>
            <p>The report and the figures below are from before. Press Plan to bring them up to date.</p>
          </section>
        )}
        {run && (
          <ResultView
            run={run}
            caveat={isStale || !inputs ? run.caveat : caveatOf(inputs)}
            defaults={isStale ? [] : (inputs?.defaults ?? [])}
            onGoTo={goTo}
          />
        )}
      </div>
      <RemarkList tone="warning" title="Worth a look" remarks={remarks} onGoTo={goTo} onAnswer={onAnswer} />
    </div>
  );
}
