import type { ComponentChildren, JSX } from "preact";
import type { Staleness } from "./staleness";

const CHANGES: Record<Staleness | "question", string> = {
  inputs: "Your inputs have changed",
  question: "Your question has changed",
  plan: "The plan has changed",
  "own plan": "Your plan has changed",
};

interface Props {
  readonly staleness: keyof typeof CHANGES;
  /** The button that would bring the answer up to date. Absent where it has just failed to. */
  readonly action?: string;
  readonly children?: ComponentChildren;
}

export function StaleNotice({ staleness, action, children }: Props): JSX.Element {
  if (!action) return <p class="hint">The answer below and its sheets are out of date.</p>;
  return (
    <section class="remarks warning">
      <h2>{CHANGES[staleness]}</h2>
      <p>The answer below and its sheets are from before. Press {action} to bring them up to date.</p>
      {children}
    </section>
  );
}
