import type { JSX } from "preact";
import { IGNORE } from "../../../shared/read/fields/mapping";
import type { Entry } from "../../../shared/read/remark";
import { quoted } from "../../../shared/words";
import { Button } from "../controls/button";

/** The rest are in the drop-downs under Columns. */
const MOST_ANSWERS = 6;

export type OnAnswer = (entries: readonly Entry[], choice: string) => void;

/** Settles a question, or all that is unexplained, in one click. */
export function AnswerButtons({ entries, onAnswer }: { entries: readonly Entry[]; onAnswer?: OnAnswer }): JSX.Element {
  const isOne = entries.length === 1;
  const answers = entries.flatMap((entry) => (entry.answers ?? []).map((choice) => ({ entry, choice })));
  return (
    <div class="row wrap answers">
      {answers.slice(0, MOST_ANSWERS).map(({ entry, choice }) => {
        const inFull = `Read ${quoted(entry.id)} as ${choice}`;
        return (
          <Button key={inFull} disabled={!onAnswer} onClick={() => onAnswer?.([entry], choice)}>
            {isOne ? `Read as ${choice}` : inFull}
          </Button>
        );
      })}
      <Button disabled={!onAnswer} onClick={() => onAnswer?.(entries, IGNORE)}>
        {isOne ? "Ignore it" : `Ignore all ${entries.length}`}
      </Button>
    </div>
  );
}
