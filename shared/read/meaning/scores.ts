import { groupedBy } from "../../grouped";
import { textOf } from "../../sheets/grid";
import { isMark, roughly } from "../cells/contents";
import { hasAny, type Heading, parseHeading } from "../cells/heading";
import { calendarYear } from "../cells/year-text";
import { choiceFor } from "../facts/columns";
import type { Series } from "../facts/series";
import { LABEL_KEYS } from "../fields/by-table";
import { fitsUnit } from "../fields/field";
import { type Guess, guessesOf, LIKELY } from "../fields/guess";
import { LOAN } from "../fields/setting-fields";
import { SHIP_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";

/** A series, with the fields that it could be, best first. */
export interface Scored {
  readonly series: Series;
  readonly heading: Heading;
  readonly guesses: readonly Guess[];
  readonly choice?: string;
}

export const saysDocking = (heading: Heading): boolean => hasAny(heading, "dock", "survey");

/** Marks by ship and year are dockings: surely so if they or their titles say it. */
function calendarGuess({ sample: cells, table, headings, isCalendar }: Series): Guess[] {
  const sample = cells.filter(isMark);
  const isDocking =
    [...headings, ...table.topics].some(saysDocking) || sample.some((cell) => saysDocking(parseHeading(textOf(cell))));
  const areMarks = sample.every(
    (cell) =>
      (typeof cell === "string" && !roughly(cell) && (isDocking || cell.length < 4)) ||
      cell === true ||
      cell === 1 ||
      (isDocking && (Number(cell) <= 60 || calendarYear(cell))),
  );
  const guess = {
    key: "nextDock",
    field: SHIP_FIELDS.nextDock,
    score: isDocking ? 9 : LIKELY,
    isSure: isDocking,
    isFallback: false,
    foreign: 0,
  };
  return isCalendar && areMarks && sample.length > 0 ? [guess] : [];
}

const countsRows = ({ sample, headings }: Series): boolean =>
  headings[0].ideas.size < 2 &&
  sample.length > 1 &&
  sample.every((cell, i) => Number(cell) === i + 1) &&
  [...headings[0].ideas].every((idea) => idea === "id" || idea === "item");

function scored(series: Series, titles: readonly Heading[], { answers }: Findings): Scored {
  const choice = choiceFor(answers, series.table.kind, series.ids) ?? choiceFor(answers, series.kind, series.ids);
  // All of a sentence is like a title: it says many things, and one of them may be what the figure is.
  const evidence = (heading: Heading): Parameters<typeof guessesOf>[1] =>
    series.isInNote && !(hasAny(heading, "interest") && !hasAny(heading, "loan", "bank"))
      ? { ...series, heading: { ...parseHeading(""), unit: heading.unit }, titles: [heading] }
      : { ...series, heading, titles };
  const readings = series.headings.map((heading) => ({
    heading,
    guesses: countsRows(series)
      ? []
      : [...calendarGuess(series), ...guessesOf(series.kind, evidence(heading))]
          .filter(({ key }) => !LABEL_KEYS.has(key))
          .sort((a, b) => Number(b.score === 9) - Number(a.score === 9)),
  }));
  const scoreOf = ({ guesses: [best] }: (typeof readings)[number]): number =>
    best ? best.score + Number(best.isSure) : 0;
  const named = readings.filter(({ guesses }) => guesses.at(0)?.isSure && !guesses[0].isFallback);
  // A group in tonnes does not reach over a share.
  const best =
    named.find(
      ({ guesses, heading }) => fitsUnit(guesses[0].field, heading.unit) || guesses[0].field.holds !== "share",
    ) ??
    named.at(0) ??
    readings.toSorted((a, b) => scoreOf(b) - scoreOf(a))[0];
  return { series, choice, ...best };
}

/** A title completes a setting's name only where that makes a whole loan, as "Term" under "Bank loan" does. */
export function scoredAll(all: readonly Series[], findings: Findings): Scored[] {
  return groupedBy(all, ({ table }) => table).flatMap((own) => {
    const titled = own.map((series) => scored(series, series.table.topics, findings));
    const isLoan = LOAN.every((key) => titled.some(({ guesses }) => guesses.at(0)?.key === key));
    return own[0].table.kind !== "settings" || isLoan
      ? titled
      : own.map((series) =>
          scored(series, series.headings[0].ideas.size > 0 ? [] : series.table.topics.slice(0, 1), findings),
        );
  });
}
