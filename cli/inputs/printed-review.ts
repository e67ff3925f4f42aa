import { proposalsIn, type Question, type Review } from "../../shared/read/review";
import { counted, listed, quoted } from "../../shared/words";
import { flagFor } from "./column-flag";

const MOST_FOUND = 40;
const MOST_QUESTIONS = 100;

export function foundLines({ found }: Review): string[] {
  const shown = found.slice(0, MOST_FOUND);
  const width = Math.max(...shown.map(({ where }) => where.length));
  return [
    "Found:",
    ...shown.map(({ where, text }) => `  ${where.padEnd(width)}  ${text}`),
    ...(found.length > shown.length ? [`  And ${counted(found.length - shown.length, "more block")}.`] : []),
    "",
  ];
}

/** The questions that are still open, each with the flags that answer it, and then what to do. */
export function questionLines(review: Review): string[] {
  const open = review.questions.filter(({ answer }) => answer === undefined);
  if (open.length === 0) return [];
  const proposals = proposalsIn(review);
  const unproposed = open.flatMap((question, index) =>
    question.stops && !proposals.includes(question) ? [index + 1] : [],
  );
  const [questions, need] = unproposed.length > 1 ? ["Questions", "need"] : ["Question", "needs"];
  return [
    open.some(({ stops }) => stops)
      ? "To settle before there is a plan:"
      : "Still open, though the plan goes on without:",
    ...open.slice(0, MOST_QUESTIONS).flatMap(linesOf),
    ...(open.length > MOST_QUESTIONS ? [`And ${counted(open.length - MOST_QUESTIONS, "more question")}.`] : []),
    "",
    ...(proposals.length > 0
      ? [`To accept ${proposals.length > 1 ? `all ${proposals.length} proposals` : "the proposal"}, add --accept.`]
      : []),
    ...(unproposed.length > 0
      ? [`${questions} ${listed(unproposed, MOST_QUESTIONS)} ${need} your own answer, or a change to the cells.`]
      : []),
  ];
}

function linesOf({ id, text, place, samples, options, proposed, isOptIn }: Question, index: number): string[] {
  const proposal = isOptIn ? undefined : options.find(({ value }) => value === proposed);
  const others = options
    .filter((option) => option !== proposal)
    .map(({ label, value }) => `${proposal ? "Or:" : "-"} ${label} (add ${flagFor({ id, value })})`);
  const details = [
    ...(samples.length > 0 ? [`Cells: ${samples.map(quoted).join(", ")}`] : []),
    ...(proposal ? [`Proposed: ${proposal.label}`] : []),
    ...others,
  ];
  return ["", `${index + 1}. ${place ? `${place.label}: ` : ""}${text}`, ...details.map((line) => `   ${line}`)];
}
