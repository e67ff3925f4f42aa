import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Remark } from "../../shared/read/remark";
import { AnswerButtons, type OnAnswer } from "./columns/answer-buttons";

/** A column of bad cells can hold thousands of faults. */
const SHOWN_AT_FIRST = 20;

export type GoToCell = (sheet: string, address: string) => void;

interface Props {
  readonly tone: "fault" | "warning";
  readonly title: string;
  readonly remarks: readonly Remark[];
  readonly onGoTo: GoToCell;
  /** Absent while the pane is busy. */
  readonly onAnswer?: OnAnswer;
  /** What stands between the title and the remarks. */
  readonly children?: ComponentChildren;
}

export function RemarkList({ tone, title, remarks, onGoTo, onAnswer, children }: Props): JSX.Element | null {
  if (remarks.length === 0) return null;
  return (
    <section class={`remarks ${tone}`} role={tone === "fault" ? "alert" : undefined}>
      <h2>{title}</h2>
      {children}
      <Remarks remarks={remarks} onGoTo={onGoTo} onAnswer={onAnswer} />
    </section>
  );
}

export function Remarks({ remarks, onGoTo, onAnswer }: Omit<Props, "tone" | "title">): JSX.Element {
  const [expanded, setExpanded] = useState(false);
  const shown = expanded ? remarks : remarks.slice(0, SHOWN_AT_FIRST);
  return (
    <>
      <ul class="remark-items">
        {shown.map((remark) => (
          <li>
            <RemarkText remark={remark} onGoTo={onGoTo} />
            {remark.entries && <AnswerButtons entries={remark.entries} onAnswer={onAnswer} />}
          </li>
        ))}
      </ul>
      {shown.length < remarks.length && (
        <button class="link" onClick={() => setExpanded(true)}>
          Show all {remarks.length}
        </button>
      )}
    </>
  );
}

function RemarkText({ remark: { place, text }, onGoTo }: { remark: Remark; onGoTo: GoToCell }): JSX.Element {
  if (!place?.address) return <>{text}</>;
  const { sheet, address, label } = place;
  const at = text.indexOf(label);
  const [before, after] = at < 0 ? [`${text} `, ""] : [text.slice(0, at), text.slice(at + label.length)];
  return (
    <>
      {before}
      <button class="link" title="Go to this cell" onClick={() => onGoTo(sheet, address)}>
        {label}
      </button>
      {after}
    </>
  );
}
