import { useRef, useState } from "preact/hooks";
import type { Progress } from "../../shared/contract/result";
import { KeyError } from "../../shared/service/client";

export interface Step {
  readonly label: string;
  readonly cancellable?: boolean;
  readonly progress?: Progress;
}

type Work = (signal: AbortSignal, advance: (step: Step) => void) => Promise<void>;

export interface Task {
  /** Absent when the pane is idle. */
  readonly step?: Step;
  /** Why the last work failed. */
  readonly failure?: { readonly message: string; readonly needsKey?: boolean; readonly retry?: () => void };
  readonly start: (step: Step, work: Work) => void;
  readonly cancel: () => void;
  readonly fail: (error: unknown) => void;
}

/** Tracks the one piece of work that the pane is doing, and keeps its failure for the planner to see. */
export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, "step" | "failure">>({});
  const running = useRef<AbortController | undefined>(undefined);

  function start(step: Step, work: Work): void {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const update = (next: typeof state): void => {
      if (!signal.aborted) setState(next);
    };
    update({ step });
    work(signal, (next) => update({ step: next })).then(
      () => update({}),
      (error: unknown) =>
        update({
          failure: { message: messageOf(error), needsKey: error instanceof KeyError, retry: () => start(step, work) },
        }),
    );
  }

  function cancel(): void {
    running.current?.abort();
    setState({});
  }

  const fail = (error: unknown): void => setState((now) => ({ ...now, failure: { message: messageOf(error) } }));
  return { ...state, start, cancel, fail };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
