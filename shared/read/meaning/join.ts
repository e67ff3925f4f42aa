import { textOf } from "../../sheets/grid";
import { claimTo, isStale } from "../facts/columns";
import { labelOf } from "../fields/mapping";
import type { Findings } from "../findings";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { type Claim, overlaps } from "./claim";
import type { Figure, Read } from "./figures";

/** What is said of one ship or one year, by field. Several figures of a field are its parts, or repeats of it. */
export type Figures = Readonly<Partial<Record<string, readonly Figure[]>>>;

export const isGiven = ({ value, isFaulty }: Figure): boolean => value !== undefined || Boolean(isFaulty);
export const yearOfFigure = ({ about, claim }: Figure): number | undefined => claim.year ?? about.year;

/** A field's value: the sum of its parts if it is a number. */
export function valueOf<Value = number>(figures: readonly Figure[] = []): Value | undefined {
  const given = figures.filter(({ value }) => value !== undefined);
  return (
    given.length > 1 && typeof given[0].value === "number"
      ? given.reduce((sum, { value }) => sum + Number(value), 0)
      : given.at(0)?.value
  ) as Value | undefined;
}

/** How plainly the planner has said that a table is the one to use. */
const standingOf = ({ series: { table, kind } }: Claim): number =>
  isStale(table) ? -1 : table.register ? 2 * claimTo(kind, table) : claimTo(kind, table);

/** Of two figures that differ for one ship or year, the one to use. */
function winnerOf(first: Figure, second: Figure, findings: Findings): Figure {
  const [a, b] = [first.claim, second.claim];
  const label = labelOf(a.field, a.heading);
  if (a === b)
    return findings.fault(second, FAULTS.twice(label, second.about.subject, first, textOf(first.cell))) ?? first;
  if (a.series.table === b.series.table) return a.rank <= b.rank ? first : second;
  const lead =
    standingOf(a) - standingOf(b) ||
    Number(b.rank > 0) - Number(a.rank > 0) ||
    b.rank - a.rank ||
    (a.field.isQuiet ? 1 : 0) ||
    (a.series.table.register && !a.field.isBurn ? 1 : 0);
  const answer =
    lead === 0
      ? findings.ask(QUESTIONS.whichTable(label, [a.series, b.series]), { at: [first, second], stops: true })
      : undefined;
  const [winner, loser] = lead < 0 || answer === "second" ? [second, first] : [first, second];
  findings.passedOver.set(loser.claim.series, {
    cause: lead === 0 ? "notChosen" : "outranked",
    by: [winner.claim.series.id],
  });
  return winner;
}

/**
 * Joins figures on their labels. `subjectsOf` gives the ships or years that a figure is about, and `rankOf` how
 * specifically it means one. Where two overlap, one that is filled in comes first, and then the more specific.
 */
export function joined(
  all: readonly Read[],
  count: number,
  subjectsOf: (figure: Figure) => Iterable<number>,
  rankOf: (figure: Figure, subject: number) => number,
  findings: Findings,
): Figures[] {
  const bySubject = Array.from({ length: count }, (): Partial<Record<string, Figure[]>> => ({}));
  function add(figure: Figure, subject: number): void {
    const { key, field } = figure.claim;
    const taken = bySubject[subject][key];
    if (!taken) return void (bySubject[subject][key] = [figure]);
    if (field.repeats) return void (isGiven(figure) && taken.push(figure));
    const standing = (each: Figure): number => (isGiven(each) ? rankOf(each, subject) : -Infinity);
    const beats = (other: Figure): boolean =>
      standing(other) === standing(figure)
        ? isGiven(figure) && other.value !== figure.value && winnerOf(other, figure, findings) === figure
        : standing(figure) > standing(other);
    const isSameYear = (other: Figure): boolean =>
      field.isMarket || field.isLimit || yearOfFigure(other) === yearOfFigure(figure);
    const rivals = taken.filter((other) => isSameYear(other) && overlaps(other.claim, figure.claim));
    if (rivals.every(beats)) bySubject[subject][key] = [...taken.filter((other) => !rivals.includes(other)), figure];
  }
  for (const { figures } of all)
    for (const figure of figures) for (const subject of subjectsOf(figure)) add(figure, subject);
  return bySubject;
}
