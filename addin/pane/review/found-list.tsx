import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { choiceIn, IGNORE } from "../../../shared/read/fields/mapping";
import type { Entry } from "../../../shared/read/remark";
import type { Answers } from "../../../shared/read/review";
import { counted } from "../../../shared/words";
import type { Inputs } from "../inputs";
import { type GoToCell, type OnAnswer, PlaceLink, Remarks } from "../remark-list";
import { AnswerPicker } from "./answer-picker";
import { questionIdOf } from "./offers";

interface Props {
  readonly inputs: Inputs;
  readonly answers: Answers;
  readonly onAnswer?: OnAnswer;
  readonly onGoTo: GoToCell;
}

/** The choice that leaves a column to the reader. It is never stored. */
const AUTOMATIC = "";

/** Each block that was read, and under that the rows that were skipped and how each column was taken. */
export function FoundList({ inputs: { review, account, tablesRead }, answers, onAnswer, onGoTo }: Props): JSX.Element {
  const [showsColumns, setShowsColumns] = useState(false);
  const skipped = tablesRead.flatMap((table) => table.skipped);
  // One answer holds for every column of its heading.
  const columns = new Map(account.map((entry) => [questionIdOf(entry), entry]));
  for (const { id } of review.questions) columns.delete(id);
  return (
    <>
      <h3 class="found-title">What was found</h3>
      <ul class="found-list">
        {review.found.map(({ text, where, place }) => (
          <li key={where}>
            <p>{text}</p>
            <p class="hint">
              <PlaceLink place={{ ...place, label: where }} onGoTo={onGoTo} />
            </p>
          </li>
        ))}
      </ul>
      {skipped.length > 0 && (
        <details>
          <summary>{counted(skipped.length, "row")} skipped</summary>
          <Remarks remarks={skipped} onGoTo={onGoTo} />
        </details>
      )}
      <details onToggle={({ currentTarget }) => setShowsColumns(currentTarget.open)}>
        <summary>Columns, one by one</summary>
        {showsColumns && (
          <ul class="column-list" aria-label="Columns">
            {[...columns.values()].map((entry) => (
              <ColumnItem
                key={questionIdOf(entry)}
                entry={entry}
                answers={answers}
                onAnswer={onAnswer}
                onGoTo={onGoTo}
              />
            ))}
          </ul>
        )}
      </details>
    </>
  );
}

function ColumnItem({
  entry,
  answers,
  onAnswer,
  onGoTo,
}: Omit<Props, "inputs"> & { readonly entry: Entry }): JSX.Element {
  const { scope, id, place, field, unit, answers: likely = [] } = entry;
  const saved = choiceIn(answers, scope, id);
  const read = field ? `Read as ${field}${unit ? `, ${unit}` : ""}` : "Not read";
  const options = [
    { value: AUTOMATIC, label: saved === undefined ? read : "Let Bubbleplan decide" },
    ...likely
      .filter((value) => saved !== undefined || value !== field)
      .map((value) => ({ value, label: `Read as ${value}` })),
    { value: IGNORE, label: "Ignore it" },
  ];
  const nameId = useId();
  return (
    <li>
      <p class="row">
        <span id={nameId} class="grow">
          {id}
        </span>
        <span class="hint">
          <PlaceLink place={place} onGoTo={onGoTo} />
        </span>
      </p>
      <AnswerPicker
        options={options}
        value={saved ?? AUTOMATIC}
        about={nameId}
        onPick={onAnswer && ((value) => onAnswer(questionIdOf(entry), value === AUTOMATIC ? undefined : value))}
      />
    </li>
  );
}
