import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../pane/controls/button";
import type { Workbook } from "../pane/use-workbook";
import { excelVersion, type Outcome, runChecks } from "./run-checks";

const CHECKING = { label: "Checking this Excel…", cancellable: true };

const lineOf = ({ name, verdict, detail }: Outcome): string => `${verdict}: ${name}.${detail ? ` ${detail}` : ""}`;

/** Tries what Bubbleplan assumes of Excel, and gives the outcome as text to pass on. */
export function SelfCheck({ workbook: { task, busy } }: { workbook: Workbook }): JSX.Element {
  const [outcomes, setOutcomes] = useState<readonly Outcome[]>();

  function check(): void {
    setOutcomes(undefined);
    task.start(CHECKING, async (signal) => {
      const found = await runChecks(signal);
      signal.throwIfAborted();
      setOutcomes(found);
    });
  }

  return (
    <section class="self-check">
      <p class="hint">
        Tries what Bubbleplan relies on, on a scratch sheet that it then removes. It sends only a tiny made-up plan, to
        your Bubbleplan server. It clears Excel’s undo.
      </p>
      <p>
        <Button disabled={busy} onClick={check}>
          Check this Excel
        </Button>
      </p>
      <p role="status">{task.step === CHECKING ? "Checking…" : outcomes && <strong>{summaryOf(outcomes)}</strong>}</p>
      {outcomes && <Findings outcomes={outcomes} />}
    </section>
  );
}

function summaryOf(outcomes: readonly Outcome[]): string {
  const held = outcomes.filter(({ verdict }) => verdict === "Held").length;
  return held === outcomes.length ? `All ${held} checks held.` : `${held} of ${outcomes.length} checks held.`;
}

function Findings({ outcomes }: { outcomes: readonly Outcome[] }): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState("");
  const failed = outcomes.filter(({ verdict }) => verdict !== "Held");
  const text = [excelVersion(), summaryOf(outcomes), ...outcomes.map(lineOf)].join("\n");

  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopied("Copied.");
    } catch {
      // Excel on the web may keep the clipboard from an add-in.
      setCopied("Press Ctrl+C, or ⌘C on a Mac.");
    }
  }

  return (
    <>
      {failed.length > 0 && (
        <section class="remarks warning" aria-label="What did not hold">
          {failed.map((outcome) => (
            <p key={outcome.name}>{lineOf(outcome)}</p>
          ))}
        </section>
      )}
      <textarea ref={box} readOnly rows={8} aria-label="What the check found" value={text} />
      <p class="row">
        <Button onClick={() => void copy()}>Copy</Button>
        <span class="hint" role="status">
          {copied}
        </span>
      </p>
    </>
  );
}
