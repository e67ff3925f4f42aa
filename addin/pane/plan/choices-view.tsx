import type { JSX } from "preact";
import { Button } from "../controls/button";
import type { LastRun } from "./last-run";
import { type PlanOrder, trialInForce } from "./start";
import type { Planning } from "./use-planning";

/** How the plan stands to the last one and to a trial, with the choices that this leaves. */
export function ChoicesView({ run, planning }: { run: LastRun; planning: Planning }): JSX.Element {
  const { earlier, firstOrders } = run;
  const button = (order: PlanOrder, label: string): JSX.Element => (
    <Button disabled={!planning.canStart} onClick={() => planning.plan(order)}>
      {label}
    </Button>
  );
  return (
    <>
      {earlier && planning.isCurrent && (
        <div class="earlier">
          <p>{earlier.text}</p>
          {earlier.canKeep && button("keep", "Keep the last plan")}
          {earlier.isKept && button("afresh", "Plan afresh")}
        </div>
      )}
      {firstOrders && (
        <div class="earlier">
          <p>
            {trialInForce(firstOrders)} Before you order it for them, enter the measured saving in the Order book, and
            correct their quote by it.
          </p>
          {button("without the trial", "Plan without the trial")}
        </div>
      )}
    </>
  );
}
