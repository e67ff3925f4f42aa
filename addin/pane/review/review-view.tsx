import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { chosenSettings } from "../../../shared/choices/chosen-settings";
import { isStopped, proposalsIn, type Question, type Review } from "../../../shared/read/review";
import { counted } from "../../../shared/words";
import { Button } from "../controls/button";
import { hasBegun } from "../inputs";
import type { Workbook } from "../use-workbook";
import { FoundList } from "./found-list";
import { QuestionItem } from "./question-item";

interface Props {
  readonly workbook: Workbook;
  /** Plans, once one press has settled all that stood in the way. */
  readonly onAccepted: () => void;
}

const NO_REVIEW: Review = { found: [], questions: [] };

const isOpen = ({ answer }: Question): boolean => answer === undefined;

function hintFor({ questions }: Review): string {
  const open = questions.filter(isOpen).length;
  if (open > 0) return counted(open, "question");
  return questions.length > 0 ? `${counted(questions.length, "answer")} saved` : "What was read, and where";
}

function leadFor(proposals: number, needed: number): string {
  const yours = `${counted(needed, "question")} ${needed === 1 ? "needs" : "need"} your own answer before there is a plan.`;
  if (proposals === 0) return yours;
  const check = `Check the ${proposals === 1 ? "proposed answer" : `${proposals} proposed answers`}, then accept. Your cells stay as they are.`;
  return needed > 0 ? `${check} ${yours}` : check;
}

/** What was found where, and every question with its answer. It opens by itself only when it has something to ask. */
export function ReviewView({ workbook, onAccepted }: Props): JSX.Element | null {
  const { inputs, choices, busy, choose, setAnswers, onAnswer, goTo } = workbook;
  const review = inputs?.review ?? NO_REVIEW;
  const proposals = proposalsIn(review);
  const needed = review.questions.filter((each) => each.stops && isOpen(each) && !proposals.includes(each));
  const stops = isStopped(review);
  const isWaiting = stops || proposals.length > 0;
  const [isUnfolded, setUnfolded] = useState(false);
  // It stays open after the last answer, so that the planner sees the effect.
  useLayoutEffect(() => void (isWaiting && setUnfolded(true)), [isWaiting]);

  const hasAnswers = Object.entries(choices.mapping).some(
    ([part, saved]) => part !== "looks" && Object.keys(saved as object).length > 0,
  );
  if (!inputs || !(hasBegun(inputs) || hasAnswers)) return null;

  const plansToo = needed.length === 0 && !chosenSettings(choices).fault;

  function accept(): void {
    const mapping = inputs!.acceptAll();
    if (!plansToo) return setAnswers(mapping);
    choose({ mapping });
    setUnfolded(false);
    onAccepted();
  }

  const isShown = stops || isUnfolded;
  return (
    <details id="review" class={`fold review ${isWaiting ? "waiting" : ""} ${stops ? "stopped" : ""}`} open={isShown}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          setUnfolded(!isShown || stops);
        }}
      >
        <h2>Review</h2> <span class="hint">{hintFor(review)}</span>
      </summary>
      {isShown && (
        <section aria-label="Review">
          {isWaiting && <p>{leadFor(proposals.length, needed.length)}</p>}
          {review.questions.length > 0 && (
            <ul class="questions">
              {review.questions.map((question) => (
                <QuestionItem key={question.id} question={question} onAnswer={onAnswer} onGoTo={goTo} />
              ))}
            </ul>
          )}
          <FoundList inputs={inputs} answers={choices.mapping} onAnswer={onAnswer} onGoTo={goTo} />
          {hasAnswers && (
            // A wrong answer can hide a whole table, and with it the question that would undo it.
            <p>
              <Button class="link" disabled={!onAnswer} onClick={() => setAnswers({})}>
                Forget all answers
              </Button>
            </p>
          )}
          {proposals.length > 0 && (
            <div class="accept">
              <Button class="primary" disabled={busy} onClick={accept}>
                {plansToo ? "Accept and plan" : `Accept ${counted(proposals.length, "answer")}`}
              </Button>
            </div>
          )}
        </section>
      )}
    </details>
  );
}
