import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { KeyError } from "../../../shared/service/client";
import { messageOf } from "../use-task";

interface Props {
  readonly label: string;
  /** Takes the keyboard whenever this turns true. */
  readonly isUrgent?: boolean;
  readonly onEnter: (key: string) => Promise<void>;
}

export function KeyForm({ label, isUrgent, onEnter }: Props): JSX.Element {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [{ isChecking, fault, isSaved }, setState] = useState<{ isChecking?: true; isSaved?: true; fault?: string }>(
    {},
  );
  useEffect(() => void (isUrgent && input.current?.focus()), [isUrgent]);

  function submit(event: Event): void {
    event.preventDefault();
    const field = input.current!;
    if (isChecking) return;
    if (!field.value.trim()) return setState({ fault: "Paste your key first." });
    setState({ isChecking: true });
    onEnter(field.value.trim()).then(
      () => {
        field.value = "";
        setState({ isSaved: true });
      },
      (error: unknown) =>
        setState({
          fault: error instanceof KeyError ? `That key was not accepted. ${error.message}` : messageOf(error),
        }),
    );
  }

  const note = isChecking
    ? "Checking…"
    : `${isSaved ? "Saved. " : ""}It is kept on this computer, never in the workbook.`;
  return (
    <form class="field" onSubmit={submit}>
      <label for={id}>{label}</label>
      <div class="row">
        <div class="with-unit grow">
          <input
            ref={input}
            id={id}
            type="password"
            autocomplete="off"
            aria-invalid={fault !== undefined}
            aria-describedby={`${id}-hint`}
          />
        </div>
        <button aria-disabled={isChecking}>Save key</button>
      </div>
      <p id={`${id}-hint`} class={fault ? "hint invalid" : "hint"} aria-live="polite">
        {fault ?? note}
      </p>
    </form>
  );
}
