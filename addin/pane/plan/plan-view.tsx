import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { caveatOf } from "../../../shared/report/figures/provenance";
import { Button } from "../controls/button";
import { RemarkList } from "../remark-list";
import { TaskView } from "../task-view";
import type { Workbook } from "../use-workbook";
import { worthNowInWords } from "./earlier-plan";
import { ResultView } from "./result-view";
import type { Planning } from "./use-planning";
import { WayOutView } from "./way-out-view";

export function PlanView({ workbook, planning }: { workbook: Workbook; planning: Planning }): JSX.Element {
  const { inputs, task, goTo, onAnswer } = workbook;
  const { canStart, plan, refusal, run, warnings } = planning;
  const isStale = run && inputs && run.fingerprint !== inputs.fingerprint;
  const remarks = [...(inputs?.warnings ?? []), ...(isStale ? [] : (warnings ?? [])).map((text) => ({ text }))];
  const hasFailed = refusal !== undefined || task.failure !== undefined;
  const worthNow = useMemo(
    () => isStale && inputs.request && worthNowInWords(inputs.request, run.fittings),
    [inputs?.fingerprint, run],
  );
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
          {refusal.wayOut?.length ? <WayOutView values={refusal.wayOut} onGoTo={goTo} /> : null}
        </RemarkList>
      )}
      <div class="stack" aria-live="polite">
        {isStale && hasFailed && (
          <p class="hint">The report and the figures below are from before your inputs changed.</p>
        )}
        {isStale && !hasFailed && !task.step?.cancellable && (
          <section class="remarks warning">
            <h2>Your inputs have changed</h2>
            <p>The report and the figures below are from before. Press Plan to bring them up to date.</p>
            {worthNow && <p>{worthNow}</p>}
          </section>
        )}
        {run && (
          <ResultView
            run={run}
            caveat={isStale || !inputs ? run.caveat : caveatOf(inputs)}
            defaults={isStale ? [] : (inputs?.defaults ?? [])}
            isOutdated={Boolean(isStale)}
            onGoTo={goTo}
          >
            {run.earlier && !isStale && (
              <div class="earlier">
                <p>{run.earlier.text}</p>
                {run.earlier.gapToKeep !== undefined && (
                  <Button disabled={!canStart} onClick={() => plan("keep")}>
                    Keep the last plan
                  </Button>
                )}
                {run.earlier.isKept && (
                  <Button disabled={!canStart} onClick={() => plan("afresh")}>
                    Plan afresh
                  </Button>
                )}
              </div>
            )}
          </ResultView>
        )}
      </div>
      <RemarkList tone="warning" title="Worth a look" remarks={remarks} onGoTo={goTo} onAnswer={onAnswer} />
    </div>
  );
}
