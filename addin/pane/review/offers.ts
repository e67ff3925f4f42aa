import { INPUTS } from "../../../shared/contract/inputs";
import { IGNORE } from "../../../shared/read/fields/mapping";
import type { Entry, Remark } from "../../../shared/read/remark";
import type { Option, Review } from "../../../shared/read/review";

/** One press that settles a warning: the same answer to each of some questions. */
interface Offer extends Option {
  readonly ids: readonly string[];
}

export type OfferingRemark = Remark & { readonly proposal?: Option };

export const questionIdOf = ({ scope, id }: Entry): string => `${scope}:${id}`;

export function withProposal(warning: Remark, { questions }: Review): OfferingRemark {
  const { options = [], proposed } = questions.find(({ id }) => id === warning.question) ?? {};
  return { ...warning, proposal: options.find(({ value }) => value === proposed) };
}

const MORE_YEARS = INPUTS.request.tailYears.label;

export function offerFor({ text, question, proposal, entries = [] }: OfferingRemark): Offer | undefined {
  if (question) return proposal && { ...proposal, ids: [question] };
  // The plan's own warning of a short outlook is words alone, and asks for this setting.
  if (text.includes(`Give "${MORE_YEARS}"`)) return { ids: [MORE_YEARS], value: "10", label: "Count 10 more years" };
  const label = entries.length === 1 ? "Ignore it" : `Ignore all ${entries.length}`;
  return entries.length > 0 ? { ids: entries.map(questionIdOf), value: IGNORE, label } : undefined;
}
