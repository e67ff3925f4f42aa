import { MAXIMA } from "../../contract/ranges";
import { isBlank, textAt } from "../../sheets/grid";
import { isErrorText } from "../cells/number-text";
import { spotIn } from "../layout/list";
import { claimTo } from "../facts/columns";
import type { Table } from "../facts/series";
import type { Findings } from "../findings";
import type { Claim } from "../meaning/claim";
import { type Figure, isWeights, type Read } from "../meaning/figures";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import { warnOfEach } from "./origin";

// Which years the plan has.

const yearsIn = ({ series }: Claim): number[] =>
  series.facts().flatMap(({ about, cell }) => (about.year !== undefined && !isBlank(cell) ? [about.year] : []));

/** The tables of prices that are no outlook: with several rows a year, or with only years gone by beside one that is. */
export function historiesIn(claims: readonly Claim[], thisYear: number, findings: Findings): Set<Table> {
  const prices = claims
    .filter(({ series, field }) => series.kind === "prices" && field.isMarket)
    .map((claim) => ({ claim, years: yearsIn(claim) }));
  const isFrequent = ({ years }: (typeof prices)[number]): boolean =>
    years.length >= 4 && years.length >= 3 * new Set(years).size;
  const isPast = ({ years }: (typeof prices)[number]): boolean =>
    years.length > 0 && years.every((year) => year > 1900 && year <= thisYear);
  const hasOutlook = prices.some((each) => each.claim.key === "fuelPrice" && !isFrequent(each) && !isPast(each));
  const histories = prices.filter(
    (each) =>
      isFrequent(each) ||
      (hasOutlook &&
        isPast(each) &&
        !prices.some((other) => other.claim.series.table === each.claim.series.table && !isPast(other))),
  );
  const [first] = histories.filter(
    ({ claim }) => claim.key === "fuelPrice" && (!hasOutlook || claimTo("prices", claim.series.table) > 2),
  );
  if (first) {
    const { table } = first.claim.series;
    const [from, to] = [Math.min, Math.max].map((pick) => first.years.reduce((a, b) => pick(a, b)));
    findings.fault(table.year?.spot, FAULTS.history(table.rowsRead, from, to, to > thisYear + 1));
  }
  return new Set(histories.map(({ claim }) => claim.series.table));
}

/** The years of an outlook before its first budget, or marked as actual, are proposed as gone by. */
function firstYearOf(
  prices: readonly Figure[],
  budgets: readonly Figure[],
  thisYear: number,
  findings: Findings,
): number {
  const years = prices.map(({ about }) => about.year!);
  const [start, end] = [Math.min(...years), Math.max(...years)];
  const isActual = ({
    about: { spot },
    claim: {
      series: { table },
    },
  }: Figure): boolean =>
    /\d ?\(?(a|act|actuals?)\.?\)?$/i.test(textAt(spot)) ||
    table.columns.some(
      ({ index, isText }) =>
        isText &&
        /^(actuals?|history|historic(al)?)$/i.test(
          textAt(spotIn(table, table.isTurned ? spot.column : spot.row, index)),
        ),
    );
  const budgeted = Math.min(
    ...budgets.filter(({ value }) => value !== undefined).map(({ about }) => about.year ?? start),
  );
  const shown = Math.max(
    ...prices.filter(isActual).map(({ about }) => about.year! + 1),
    budgeted <= thisYear + 1 ? budgeted : start,
  );
  const proposed = shown > start ? shown : thisYear;
  const past = prices.filter(({ about }) => about.year! > 1900 && about.year! < proposed);
  if (past.length === 0) return start;
  if (proposed > end)
    return (
      findings.warn(
        past[0].about.spot,
        start < thisYear - 2 && start < end ? WARNINGS.allPast : WARNINGS.pastYears(String(start)),
      ) ?? start
    );
  const wording = QUESTIONS.firstYear(start, [...new Set([proposed, Math.min(thisYear + 1, end)])]);
  return Number(
    findings.ask(wording, {
      at: past.map(({ about }) => about.spot),
      proposed: String(proposed),
      stops: false,
      isOptIn: shown <= start,
    }) ?? start,
  );
}

/** The plan's years: from the first that has a fuel price, or the `first` that is set, to the last. */
export function yearsOf(
  all: readonly Read[],
  first: number | undefined,
  thisYear: number,
  findings: Findings,
): { years: number[]; start: number } {
  const dated = (key: string): Figure[] =>
    all.flatMap(({ claim, figures }) => (claim.key === key && claim.series.kind === "prices" ? figures : []));
  const undated = all.flatMap(({ claim, figures }) =>
    claim.series.kind === "prices"
      ? figures.filter((figure) => figure.about.year === undefined && !isBlank(figure.cell) && !isWeights(figure))
      : [],
  );
  for (const {
    about: { spot },
  } of undated) {
    const text = textAt(spot);
    findings.fault(
      spot,
      isErrorText(text)
        ? FAULTS.errorCell("Year", text)
        : text
          ? FAULTS.notOneOf("Year", text, FAULTS.aYear)
          : FAULTS.noYear,
    );
  }
  const own = dated("fuelPrice").filter(({ about }) => about.year !== undefined);
  const prices =
    own.length > 0 || !all.some(({ claim }) => claim.key === "fuelPrice")
      ? own
      : all.flatMap(({ figures }) =>
          figures.filter(({ about, claim }) => claim.series.kind === "prices" && about.year !== undefined),
        );
  if (prices.length === 0) return { years: [], start: 0 };
  const sorted = prices.toSorted((a, b) => a.about.year! - b.about.year!);
  const [start, end] = [sorted[0].about.year!, sorted.at(-1)!.about.year!];
  const from =
    first === undefined
      ? firstYearOf(sorted.slice(0, 1000), dated("budget").slice(0, 1000), thisYear, findings)
      : Math.max(first, start);
  if (from > end || end - from >= MAXIMA.years)
    return (
      findings.fault(
        sorted.at(-1)!.about.spot,
        from > end ? FAULTS.outlookOver(from, end) : FAULTS.tooManyYears(from, end),
      ) ?? { years: [], start }
    );
  if (first !== undefined && first < start)
    warnOfEach(findings, [{ at: sorted[0].about.spot, name: start }], (year) => WARNINGS.startsLater(first, year));
  return { years: Array.from({ length: end - from + 1 }, (_, t) => from + t), start };
}
