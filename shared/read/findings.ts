import { type Cell, cellAt, type Place, placeOf, type Spot, textOf } from "../sheets/grid";
import type { Default } from "./account";
import { nameKey } from "./cells/trade-names";
import { calendarYear, dateInWords } from "./cells/year-text";
import { type Remark, remarkAt, type Remarks } from "./remark";
import { answerTo, type Answers, type Question } from "./review";
import { answerInWords, questionInWords } from "./wording/phrases";
import type { Wording } from "./wording/questions";

export interface Asking extends Pick<Question, "proposed" | "stops" | "isOptIn" | "answer"> {
  /** The cells that it is about. The first is its place. */
  readonly at: readonly Spot[];
  /** Cells to show in place of those, such as the ones under a heading. */
  readonly samples?: readonly Cell[];
  /** It stands in the review alone, and is no warning while it is open. */
  readonly isQuiet?: boolean;
}

/** Why a column or a table that could have been read is not. `by` are those that are read in its place. */
export interface PassedOver {
  readonly cause: "total" | "outranked" | "notChosen" | "idle" | "format" | "history" | "rival" | "partLoan";
  readonly by?: readonly string[];
}

/** All that the passes have to say. They add to it, and change nothing else. */
export interface Findings extends Remarks {
  readonly defaults: Default[];
  readonly accepted: Remark[];
  readonly questions: ReadonlyMap<string, Question>;
  readonly answers: Answers;
  readonly passedOver: Map<object, PassedOver>;
  /** `subject` is what the row is about, such as a ship's name. */
  fault(at: Spot | undefined, text: string, subject?: string): undefined;
  warn(at: Spot | undefined, text: string, subject?: string): undefined;
  assume(key: string, at: Spot | undefined, text: string): undefined;
  /**
   * Gives the answer to go on with. While a question that stops the plan is open, that is its proposal, so that all the
   * questions behind it come in the same review.
   */
  ask(wording: Wording, asking: Asking): string | undefined;
}

const MOST_SAMPLES = 4;

export function newFindings(answers: Answers = {}, acceptsAll = false): Findings {
  const [faults, warnings, accepted, defaults]: [Remark[], Remark[], Remark[], Default[]] = [[], [], [], []];
  const questions = new Map<string, Question>();
  const remark = (at: Spot | undefined, text: string, subject?: string): Remark =>
    at ? remarkAt(placeOf(at), text, subject) : { text };

  function questionOf(
    { id, text, options: worded }: Wording,
    { at, samples: cells, isQuiet, answer: chosen, ...asking }: Asking,
  ): Question {
    const options = worded.map(([value, label]) => ({ value, label }));
    const saved = nameKey(answerTo(answers, id) ?? "");
    const answer =
      chosen ??
      options.find(({ value }) => nameKey(value) === saved)?.value ??
      (acceptsAll && !asking.isOptIn ? asking.proposed : undefined);
    const place: Place | undefined = at.length > 0 ? placeOf(at[0]) : undefined;
    const isOfDates =
      (cells ?? at.slice(0, 50).map(cellAt)).every((cell) => typeof cell !== "number" || calendarYear(cell)) ||
      /charter|dock/i.test(id);
    const samples = [...new Set((cells ?? at.slice(0, 50).map(cellAt)).map(isOfDates ? dateInWords : textOf))]
      .filter(Boolean)
      .slice(0, MOST_SAMPLES);
    const question = { id, text, place, samples, options, ...asking, answer };
    if (answer !== undefined) accepted.push(remark(at[0], answerInWords(question)));
    else if (!isQuiet)
      (asking.stops ? faults : warnings).push({ ...remark(at[0], questionInWords(question)), question: id });
    return question;
  }

  return {
    ...{ faults, warnings, defaults, accepted, questions, answers, passedOver: new Map() },
    fault: (...said) => void faults.push(remark(...said)),
    warn: (...said) => void warnings.push(remark(...said)),
    assume: (key, at, text) => void defaults.push({ key, ...remark(at, text) }),
    ask(wording, asking) {
      if (!questions.has(wording.id)) questions.set(wording.id, questionOf(wording, asking));
      const { answer, stops, proposed } = questions.get(wording.id)!;
      return answer ?? (stops ? proposed : undefined);
    },
  };
}
