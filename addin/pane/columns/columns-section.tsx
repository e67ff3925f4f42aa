import type { JSX } from "preact";
import { READING, type Workbook } from "../use-workbook";
import { ColumnsView } from "./columns-view";
import { withChoice } from "./corrections";

export function ColumnsSection({ workbook }: { workbook: Workbook }): JSX.Element | null {
  const { inputs, choices, task, busy, remap, goTo } = workbook;
  if (!inputs) return null;

  return (
    <ColumnsView
      tables={inputs.tablesRead}
      account={inputs.account}
      faults={inputs.faults}
      warnings={inputs.warnings}
      mapping={choices.mapping}
      // Disabling a drop-down while its choice is read would take the keyboard's focus from it.
      disabled={busy && task.step !== READING}
      onChoose={(kind, id, choice) => remap(withChoice(choices.mapping, kind, id, choice))}
      onForgetChoices={() => remap({})}
      onGoTo={goTo}
    />
  );
}
