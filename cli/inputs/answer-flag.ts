import { InvalidArgumentError } from "commander";
import type { Review } from "../../shared/read/review";
import { textOf } from "../../shared/sheets/grid";
import { listed, quoted } from "../../shared/words";
import { asWord } from "../terminal/text";

/** One `--answer "QUESTION=ANSWER"` or `--column "HEADING=TARGET"`. */
export interface TypedAnswer {
  readonly id: string;
  readonly value: string;
}

const MOST_LISTED = 40;

/** A parser for a flag that may be repeated. It splits at the last "=", since a heading may hold one. */
export const collectAnswers =
  (usage: string) =>
  (text: string, earlier: readonly TypedAnswer[] = []): TypedAnswer[] => {
    const [id, value] = /^(.*)=(.*)$/s.exec(text)?.slice(1).map(textOf) ?? [];
    if (!id || !value) throw new InvalidArgumentError(usage);
    if (earlier.some((other) => isAlike(other.id, id)))
      throw new InvalidArgumentError(`It names ${quoted(id)} twice. Keep one.`);
    return [...earlier, { id, value }];
  };

export const isAlike = (a: string, b: string): boolean => textOf(a).toLowerCase() === textOf(b).toLowerCase();

export const asTyped = (flag: "--answer" | "--column", { id, value }: TypedAnswer): string =>
  `${flag} ${asWord(`${id}=${value}`)}`;

/** A fault for each `--answer` that is not among the review's. */
export function idleAnswers(typed: readonly TypedAnswer[], { questions }: Review): string[] {
  const any = (words: readonly string[]): string => listed(words.map(quoted), MOST_LISTED, "or");
  return typed.flatMap((answer) => {
    const options = questions.find(({ id }) => isAlike(id, answer.id))?.options.map(({ value }) => value);
    const flag = asTyped("--answer", answer);
    if (options?.includes(answer.value)) return [];
    if (options?.length) return [`${flag}: that is not one of its answers. Give ${any(options)}.`];
    if (options) return [`${flag}: only a change to the cells settles that question.`];
    const mend = questions.length > 0 ? `Name ${any(questions.map(({ id }) => id))}.` : "Drop the flag.";
    return [`${flag}: there is no such question. ${mend}`];
  });
}
