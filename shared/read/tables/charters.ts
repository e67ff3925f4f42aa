import { textOf } from "../../sheets/grid";
import { hasAny } from "../cells/heading";
import { calendarYear, datesIn, yearOf } from "../cells/year-text";
import type { Findings } from "../findings";
import type { Figure } from "../meaning/figures";
import { type Figures, valueOf } from "../meaning/join";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import { monthIn } from "./dockings";

export interface Charter {
  /** What the owner keeps on charter, and after it. */
  readonly ownerShare: number;
  readonly afterwards: number;
  /** The first year that is off charter, if it ends. */
  readonly offFrom?: number;
  /** The cells that say so, its end first. */
  readonly figures: readonly Figure[];
}

/** A year counts as on charter if more than half of it is. A bare year is on charter to its end. */
const LAST_MONTH_OFF = 6;

/** A charter's end stands in a column of its own, within the words for its employment, or over its last mark. */
function endOf(
  { charterEnds = [], employment = [] }: Figures,
  findings: Findings,
): { figure: Figure; offFrom: number } | undefined {
  const ends = [
    ...charterEnds,
    ...employment.filter(({ value, cell }) => value === "charterer" || calendarYear(cell)),
  ].flatMap((figure) => {
    const written =
      figure.claim.key === "charterEnds"
        ? figure.value
        : (figure.about.year ??
          calendarYear(figure.cell) ??
          datesIn(textOf(figure.cell))
            .map((date) => yearOf(date))
            .at(-1));
    return written
      ? [{ figure, offFrom: Number(written) + Number((monthIn(figure, findings) ?? 12) > LAST_MONTH_OFF) }]
      : [];
  });
  return ends.sort((a, b) => b.offFrom - a.offFrom).at(0);
}

/** A ship's charter, if it has one. Where the sheets do not say what the owner keeps on it, that is asked. */
export function charterOf(name: string, own: Figures, findings: Findings): Charter | undefined {
  const { employment = [], charterShare } = own;
  const [end, ownerShare] = [
    endOf(own, findings),
    valueOf(own.ownerShare?.filter(({ about }) => about.year === undefined)),
  ];
  // A column that says who pays for the fuel has the last word.
  const says = employment.filter(({ value }) => value !== undefined);
  const payers = says.some(({ claim }) => hasAny(claim.heading, "fuel"))
    ? says.filter(({ claim }) => hasAny(claim.heading, "fuel"))
    : says;
  const chartered = payers.find(({ value }) => value === "charterer");
  const figures = [end?.figure, chartered].filter((each) => each !== undefined);
  if (charterShare) {
    const share = valueOf(charterShare);
    if (end && share === undefined && !charterShare[0].isFaulty)
      findings.warn(charterShare[0], WARNINGS.blankCharterShare(name));
    if (figures.length > 0)
      return {
        ownerShare: share ?? 0,
        afterwards: own.ownerShare ? (ownerShare ?? 0) : 1,
        offFrom: end?.offFrom,
        figures: [...figures, ...charterShare],
      };
    return share && !own.charterEnds?.[0].isFaulty
      ? findings.warn(own.charterEnds?.[0] ?? charterShare[0], WARNINGS.noCharterEnd(name))
      : undefined;
  }
  if (payers.length > 0 ? !chartered : !end) return undefined;
  // An owner share that is given stands, unless it is plainly the charter's.
  if (own.ownerShare && (!end || ownerShare === 1)) return undefined;
  const answer = findings.ask(QUESTIONS.charters(own.ownerShare !== undefined), {
    at: figures.toReversed(),
    proposed: "charterer",
    stops: true,
  });
  if (answer !== "charterer") return undefined;
  if (!end) findings.assume("ownerShare", chartered, WARNINGS.endlessCharter(name));
  return { ownerShare: ownerShare ?? 0, afterwards: 1, offFrom: end?.offFrom, figures };
}
