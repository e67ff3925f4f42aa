import { counted, listed } from "../../words";

/** "Fuel price" is "fuel price" inside a sentence, but "EU share" stays as it is. */
export const inSentence = (label: string): string =>
  label.replace(/^(?!FuelEU)[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** "Alder", or "3 ships (Alder, Birch and Cedar)". */
export const which = (names: readonly string[], noun = "ship"): string =>
  names.length > 1 ? `${counted(names.length, noun)} (${listed(names)})` : names[0];

interface Asked {
  readonly text: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
  readonly proposed?: string;
  readonly answer?: string;
}

const afterPlace = (text: string): string =>
  /^(What|Is|Does|Some|Several|There|Every|The|Only|Money|A) /.test(text)
    ? text[0].toLowerCase() + text.slice(1)
    : text;

const labelOf = ({ options }: Asked, value: string): string =>
  options.find((option) => option.value === value)?.label ?? value;

export const questionInWords = (question: Asked): string =>
  `${afterPlace(question.text)}${question.proposed === undefined ? "" : ` Proposed: ${inSentence(labelOf(question, question.proposed))}.`}`;

export const answerInWords = (question: Asked): string =>
  `${afterPlace(question.text)} Accepted: ${inSentence(labelOf(question, question.answer!))}.`;
