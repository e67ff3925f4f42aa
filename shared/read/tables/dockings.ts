import { INPUTS } from "../../contract/inputs";
import type { Ship } from "../../contract/request";
import { groupedBy } from "../../grouped";
import { placeOf, textAt, textOf } from "../../sheets/grid";
import { hasAny, parseHeading } from "../cells/heading";
import { datesIn, dayAndMonthOf, monthOf } from "../cells/year-text";
import type { Findings } from "../findings";
import type { Figure } from "../meaning/figures";
import { type Figures, valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS, WORKINGS } from "../wording/warnings";
import type { Origin } from "./origin";

export interface Docking extends Partial<Pick<Ship, "nextDock" | "dockInterval" | "dockMonth">> {
  readonly origins: Readonly<Partial<Record<string, Origin>>>;
}

export interface Calendar {
  /** The outlook's first year, the plan's first and last, and the year in which the workbook is read. */
  readonly start: number;
  readonly first: number;
  readonly last: number;
  readonly thisYear: number;
  /** The setting that takes a docking's month from its date. */
  readonly fromDockMonth?: number | string;
}

const USUAL_INTERVAL = INPUTS.ships.dockInterval.neutral as number;
/** A docking this long before the plan is no "next" one, and may be a date that was misread. */
const STALE_YEARS = 5;

/** The month of a date, or of a window's last. Which of 01/02/2028's numbers it is, its column may show. */
export function monthIn(figure: Figure, findings: Findings): number | undefined {
  const { cell, grid, claim, about } = figure;
  const date = dayAndMonthOf(cell);
  const dates = date ? claim.series.sample.map(dayAndMonthOf) : [];
  const [dayFirst, dayLast] = [0, 1].map((part) => dates.some((each) => each && each[part] > 12));
  if (date && dayFirst === dayLast && Math.max(...date) <= 12 && date[0] !== date[1])
    return findings.fault(figure, FAULTS.dayOrMonth(textOf(cell)), about.subject);
  const part = date && Math.max(...date) > 12 ? Number(date[0] > 12) : Number(dayFirst);
  return monthOf(typeof cell === "string" && !date ? (datesIn(cell).at(-1) ?? cell) : cell, part, grid.dates1904);
}

/** Whether a calendar's mark, or a list's row, is of a survey that needs no dock. A legend may say what a mark means. */
function isAfloat(figure: Figure, findings: Findings): boolean {
  const { table, isCalendar } = figure.claim.series;
  const row = isCalendar
    ? []
    : ((table.rows.length < 2000 && !table.register ? table.rows.find(({ line }) => line === figure.row)?.cells : []) ??
      []);
  const mark = isCalendar
    ? textOf(figure.cell)
    : (row.map(textOf).find((text) => /^(interm\w*|annual|in.?water|iws|uwild|underwater|is$)/i.test(text)) ?? "");
  if (!mark) return false;
  const legend = [...table.notes, ...table.titles]
    .flatMap((spot) => textAt(spot).split(/[;,.] |  +/))
    .find((clause) => clause.startsWith(`${mark} `) || clause.startsWith(`${mark}:`))
    // It ends where that of a sign such as "·" begins.
    ?.replace(/(.) [^\p{L}\p{N}\s=:(&/–—-] .*/u, "$1");
  const meaning = `${legend ?? mark} ${isCalendar ? "" : row.map(textOf).join(" ")}`;
  const isWet = /(in|under).?water|afloat|\b(iws?|uwild)\b|\b(no|not|without) (a |in )?(dry.?)?dock/i.test(meaning);
  if (
    !isWet &&
    (hasAny(parseHeading(legend ?? mark), "dock") || !/^(is|i|int|a|as)$|interm|annual/i.test(legend ?? mark))
  )
    return false;
  return isWet || findings.ask(QUESTIONS.surveyMark(mark), { at: [figure], proposed: "no", stops: true }) === "no";
}

/** Where several tables give a ship's dockings, the fullest holds if it has the first one's year. If not, the first does. */
function ofOneTable(name: string, docks: readonly Figure[], findings: Findings): readonly Figure[] {
  if (docks.length < 2) return docks;
  const tables = groupedBy(docks, ({ claim }) => claim.series.table).sort(([a], [b]) => a.claim.rank - b.claim.rank);
  const [fullest] = tables.toSorted((a, b) => b.length - a.length);
  const other = tables
    .slice(1)
    .find((figures) => !figures.some(({ value }) => tables[0].some((first) => first.value === value)));
  if (other) findings.warn(other[0], WARNINGS.otherDocking(placeOf(tables[0][0]).label), name);
  return other ? tables[0] : fullest;
}

/** A ship's dockings from its next on, which must lie one interval apart. */
function fromSchedule(
  name: string,
  docks: readonly Figure[],
  { start, last }: Calendar,
  findings: Findings,
): { next?: Figure; interval?: number } {
  const all = [...new Map(docks.map((figure) => [Number(figure.value), figure] as const).reverse()).values()].sort(
    (a, b) => Number(a.value) - Number(b.value),
  );
  const coming = all.filter(({ value }) => Number(value) >= start);
  const years = (coming.length > 1 ? coming : all.slice(-2)).map(({ value }) => Number(value));
  const next = coming.at(0) ?? all.at(-1)!;
  const interval = years.length > 1 ? years[1] - years[0] : undefined;
  if (
    years
      .slice(1)
      .every((year, i) => year - years[i] === interval || years[i] + Math.min(interval!, year - years[i]) > last)
  )
    return { next, interval };
  const intervals = [...new Set([...years.slice(1).map((year, i) => year - years[i]), USUAL_INTERVAL])];
  return {
    next,
    interval: Number(
      findings.ask(QUESTIONS.unevenDockings(name, years, intervals), { at: coming, stops: true }) ?? interval,
    ),
  };
}

/** A ship's next docking: the first that is to come, or else its last plus the interval. */
export function dockingOf(name: string, own: Figures, calendar: Calendar, findings: Findings): Docking {
  const { start, thisYear } = calendar;
  const docks = ofOneTable(
    name,
    (own.nextDock ?? []).filter((figure) => figure.value !== undefined && !isAfloat(figure, findings)),
    findings,
  );
  const last = own.lastDock?.find(({ value }) => value !== undefined);
  const given = valueOf<number>(own.dockInterval) || undefined;
  const { next, interval = given } = docks.length > 0 ? fromSchedule(name, docks, calendar, findings) : {};
  const [figure, dockMonth] = [next ?? last, valueOf(own.dockMonth)];
  if (!figure) return { dockInterval: interval, dockMonth, origins: {} };

  const isAhead = !next && Number(figure.value) > Math.max(thisYear, calendar.first - 1);
  const isNext =
    next ??
    (isAhead &&
      findings.ask(QUESTIONS.lastDockAhead(name, Number(figure.value)), { at: [figure], stops: true }) === "next");
  const nextDock = Number(figure.value) + (isNext ? 0 : (interval ?? USUAL_INTERVAL));
  if (nextDock > 1900 && nextDock < start - STALE_YEARS)
    findings.warn(figure, WARNINGS.staleDocking(textOf(figure.cell), nextDock, start), name);
  // A date sets the month only on request, since workbooks that were made without that must keep their numbers.
  const isDated =
    !dockMonth &&
    [0, 1].some((part) => monthOf(figure.cell, part)) &&
    !(figure.claim.series.isCalendar && typeof figure.cell === "number" && figure.cell < 2200);
  const setting =
    calendar.fromDockMonth ??
    (isDated
      ? findings.ask(QUESTIONS.dockMonths, { at: [figure], proposed: "on", stops: false, isOptIn: true })
      : undefined);
  const month = setting === "on" && (isDated || dockMonth) ? monthIn(figure, findings) : undefined;
  if (dockMonth && month && month !== dockMonth) findings.warn(own.dockMonth![0], WARNINGS.otherDockMonth, name);
  return {
    ...{ nextDock, dockInterval: interval, dockMonth: dockMonth ?? month },
    origins: {
      nextDock: { figures: [figure], working: isNext ? undefined : WORKINGS.afterLastDock(interval ?? USUAL_INTERVAL) },
      ...(docks.length > 1 && { dockInterval: { figures: docks, working: WORKINGS.betweenDockings } }),
      ...(!dockMonth && { dockMonth: { figures: [figure] } }),
    },
  };
}
