import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { roughly } from "../../shared/words";
import { watchCellEditing } from "../office/host";
import type { Step, Task } from "./use-task";

const EDITING = "Finish editing the cell: press Enter or Esc in the sheet. Bubbleplan then carries on.";

/** What the pane is doing, or why it failed. The want of a key has a form of its own. */
export function TaskView({ task: { step, failure, cancel } }: { task: Task }): JSX.Element {
  const [isEditing, setEditing] = useState(false);
  const alert = useRef<HTMLElement>(null);
  useLayoutEffect(() => watchCellEditing(setEditing), []);
  useEffect(() => alert.current?.scrollIntoView({ block: "nearest" }), [failure]);
  return (
    <div class="stack" aria-live="polite">
      {step && <StepView step={isEditing ? { ...step, label: EDITING } : step} onCancel={cancel} />}
      {failure && !failure.needsKey && (
        <section ref={alert} class="remarks fault" role="alert">
          <h2>That did not work</h2>
          <p>{failure.message}</p>
          {failure.retry && <button onClick={failure.retry}>Try again</button>}
        </section>
      )}
    </div>
  );
}

function StepView({
  step: { label, progress, cancellable },
  onCancel,
}: {
  step: Step;
  onCancel: () => void;
}): JSX.Element {
  return (
    <section class="step">
      {progress ? <progress key="known" aria-label={label} value={progress.done} /> : <progress aria-label={label} />}
      <div class="row">
        <div class="grow">
          <p>{label}</p>
          {typeof progress?.npv === "number" && (
            // A screen reader would read out every change.
            <p class="hint" aria-live="off">
              Best NPV so far: {roughly(progress.npv)}
            </p>
          )}
        </div>
        {cancellable && <button onClick={onCancel}>Cancel</button>}
      </div>
    </section>
  );
}
