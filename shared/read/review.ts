import type { Area, Place } from "../sheets/grid";
import type { TableKind } from "./fields/by-table";
import { choiceIn, type Mapping, type Scope, withChoices } from "./fields/mapping";

/** What the reader found, and all that it has to ask. */
export interface Review {
  readonly found: readonly Found[];
  /** Those that stop the plan come first. One that has been answered stays, so that its answer can be changed. */
  readonly questions: readonly Question[];
}

/** A block of cells that was read. */
export interface Found {
  /** In the planner's words: "7 ships: fuel, days at sea and next dock". */
  readonly text: string;
  /** Such as "Fleet!A4:J11". */
  readonly where: string;
  readonly place: Place;
  /** Its cells on `place.sheet`, with its titles and notes. Absent for a grid with no origin. */
  readonly area?: Area;
  /** Set on the one block, at most, that can stand as a formula's argument of that name. */
  readonly kind?: TableKind;
}

export interface Question {
  /** It outlives edits to the cells: "fleet:Burn" for a column, or "Price gaps". */
  readonly id: string;
  /** Whole sentences, with no place. */
  readonly text: string;
  readonly place?: Place;
  /** A few of its cells, as they are written. */
  readonly samples: readonly string[];
  /** The likely answers, best first. With none, only an edit settles it. */
  readonly options: readonly Option[];
  /** The `value` of the option that is proposed. Absent where the reader is not fairly sure. */
  readonly proposed?: string;
  /** The `value` that was saved or accepted. */
  readonly answer?: string;
  /** Until it is answered, there is no plan. */
  readonly stops: boolean;
  /** Accepting all proposals leaves this one alone: it takes a press of its own. */
  readonly isOptIn?: boolean;
}

export interface Option {
  /** What is saved, or typed after the id. */
  readonly value: string;
  /** In the planner's words. */
  readonly label: string;
}

/** What a workbook stores: the column choices of earlier releases, the other answers, and what formats showed. */
export interface Answers extends Mapping {
  /** Absent in what earlier releases stored, which holds as it is. */
  readonly version?: typeof ANSWERS_VERSION;
  /** The answers that are about no column, by their ids. */
  readonly questions?: Readonly<Record<string, string>>;
  /** A reading's `looks`. They are applied to grids that hold values alone. */
  readonly looks?: Looks;
}

/** What formats and marks showed, by the words around each cell. Only the reader looks inside. */
export type Looks = Readonly<Record<string, string>>;

export const ANSWERS_VERSION = 2;

const partsOf = (id: string): [scope: Scope, name: string] =>
  (/^(fleet|prices|technologies|settings|changes|blocks):(.*)$/s.exec(id)?.slice(1) ?? ["questions", id]) as [
    Scope,
    string,
  ];

export const answerTo = (answers: Answers, id: string): string | undefined => choiceIn(answers, ...partsOf(id));

/** Answers one question. With no `value`, it is open again. */
export function withAnswer(answers: Answers, id: string, value?: string): Answers {
  const [scope, name] = partsOf(id);
  return { ...withChoices(answers, [{ scope, id: name }], value), version: ANSWERS_VERSION };
}

/** The questions that one press, or `--accept`, answers. */
export const proposalsIn = ({ questions }: Review): Question[] =>
  questions.filter(({ proposed, answer, isOptIn }) => proposed !== undefined && answer === undefined && !isOptIn);

export const withProposals = (answers: Answers, review: Review): Answers =>
  proposalsIn(review).reduce((all, { id, proposed }) => withAnswer(all, id, proposed), answers);

/** Whether the planner has a review to get through before there is a plan. */
export const isStopped = ({ questions }: Review): boolean =>
  questions.some(({ stops, answer }) => stops && answer === undefined);
