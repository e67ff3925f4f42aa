import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Question } from "../../../shared/read/review";
import { type GoToCell, type OnAnswer, PlaceLink } from "../remark-list";
import { AnswerPicker } from "./answer-picker";

interface Props {
  readonly question: Question;
  /** Absent while the pane is busy. */
  readonly onAnswer?: OnAnswer;
  readonly onGoTo: GoToCell;
}

function statusOf({ answer, proposed, stops, isOptIn }: Question): { readonly name: string; readonly label: string } {
  if (answer !== undefined) return { name: "answered", label: "Answered" };
  if (proposed !== undefined && !isOptIn) return { name: "proposed", label: "Proposed" };
  return stops ? { name: "needed", label: "Needs your answer" } : { name: "optional", label: "Optional" };
}

/** One question, a few of its cells and its answer. The other likely answers are a press away. */
export function QuestionItem({ question, onAnswer, onGoTo }: Props): JSX.Element {
  const { id, text, place, samples, options, proposed, answer } = question;
  const status = statusOf(question);
  const value = answer ?? (status.name === "proposed" ? proposed : undefined);
  const textId = useId();
  return (
    <li class={`question ${status.name}`}>
      <p class="hint row">
        <span class="grow">{place && <PlaceLink place={place} onGoTo={onGoTo} />}</span>
        <span class="status">
          {options.length > 0 ? status.label : question.stops ? "Needs an edit" : "Not counted"}
        </span>
      </p>
      <p id={textId}>{text}</p>
      {samples.length > 0 && (
        <ul class="samples" aria-label="Some of its cells">
          {samples.map((sample) => (
            <li>{sample}</li>
          ))}
        </ul>
      )}
      {options.length > 0 && (
        <AnswerPicker
          options={options}
          value={value}
          about={textId}
          onPick={onAnswer && ((picked) => onAnswer(id, picked))}
        />
      )}
    </li>
  );
}
