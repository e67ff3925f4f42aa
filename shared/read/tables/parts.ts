import { isBlank } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { isPerDay } from "../cells/units";
import { inSentence } from "../fields/amounts";
import { fieldHeaded, FIELDS, type Match } from "../fields/by-table";
import { ON_TOP } from "../fields/field";
import { onTopOf } from "../fields/mapping";
import { ask, type Column, type Table } from "../layout/table";
import { roughly } from "../layout/units-around";
import { remarkAt } from "../remark";

// Several columns for one field. Those that cannot hold the same tonne or dollar are its parts, and are added up.
// One that is the sum of others is their total. Any other two that overlap are a question.

export interface Claim extends Match {
  readonly column: Column;
  /** Of two columns that overlap, the lower rank is read. */
  readonly rank: number;
}

const SAYS_ON_TOP = new RegExp(`\\b${ON_TOP}\\b`);
const WITHIN: Partial<Record<string, string>> = { laden: "sea", ballast: "sea", HFO: "oil", VLSFO: "oil", LFO: "oil" };

/** What a column is limited to, in each respect. In a respect that it does not name, it may hold everything. */
function limitsOf({ kind, columns }: Table, { key, part, column: { heading, index } }: Claim): (string | undefined)[] {
  const { isBurn, parts } = FIELDS[kind][key];
  const onTop = (isBurn ?? parts) && SAYS_ON_TOP.test(heading.phrase) ? `on top ${index}` : "";
  if (!isBurn) return [onTop, part];
  // A day's fuel that names no mode is multiplied by the days at sea.
  const isAtSea =
    isPerDay(heading.unit) && columns.some((other) => fieldHeaded(kind, other.heading)?.key === "seaDays");
  const grade = heading.fuel ?? (/\b(fuel oil|fo)\b/.test(heading.phrase) ? "oil" : undefined);
  return [
    onTop,
    /total/.test(heading.phrase) && key === "fuelTonnes" ? undefined : grade,
    heading.consumer,
    heading.mode ?? (isAtSea ? "sea" : undefined),
  ];
}

/** Whether a column holds the sum of some others, in every row. */
export const isSumOf = ({ rows }: Table, total: Column, parts: readonly Column[]): boolean =>
  parts.length > 1 &&
  rows.every((row) => {
    const sum = parts.reduce((all, part) => all + roughly(row, part), 0);
    // A title's scale is given only to columns that name a field.
    const scales = total.heading.unit.scale ? [1] : [1, parts[0].heading.unit.scale ?? 1];
    return scales.some((scale) => Math.abs(sum - scale * roughly(row, total)) <= 0.005 * sum);
  });

export const totalOf = (parts: readonly Column[]): Column["verdict"] => ({
  state: "harmless",
  reason: `It is the sum of ${listed(parts.map(({ id }) => quoted(id)))}.`,
});

/** Of fuel by year, the latest up to the plan's first is the ship's. A later year's is a change. */
function ofOneYear(table: Table, claims: readonly Claim[], firstYear = Infinity): Claim[] {
  const isFilled = ({ column }: Claim): boolean => table.rows.some(({ cells }) => !isBlank(cells[column.index]));
  const dated = claims.filter((claim) => claim.column.heading.year && isFilled(claim));
  const years = [...new Set(dated.map(({ column }) => column.heading.year!))].sort((a, b) => a - b);
  if (new Set(claims.flatMap(({ column }) => column.heading.year ?? [])).size < 2 || years.length === 0)
    return [...claims];
  const base = years.findLast((year) => year <= firstYear) ?? years[0];
  const columnsOf = (year?: number): Column[] =>
    dated.map(({ column }) => column).filter(({ heading }) => heading.year === year);
  const tonnesIn = (year?: number): number =>
    table.rows.reduce((sum, row) => columnsOf(year).reduce((all, column) => all + roughly(row, column), sum), 0);
  const before = years[years.indexOf(base) - 1] as number | undefined;
  const { place } = columnsOf(base)[0];
  if (before && tonnesIn(base) < 0.8 * tonnesIn(before)) {
    const text = `the fuel of ${base} is used, and is well under that of ${before}. If it is only part of a year, set it to be ignored.`;
    table.warnings.push(remarkAt(place, text));
  } else if (before)
    table.defaults.push({ key: "fuelTonnes", ...remarkAt(place, `of the years given, the fuel of ${base} is used.`) });
  return claims.filter((claim) => {
    const { year = base } = claim.column.heading;
    if (year === base) return true;
    const isLater = year > base && isFilled(claim);
    if (isLater) claim.column.later = year;
    claim.column.verdict = isLater
      ? { state: "read", field: `Fuel from ${year}` }
      : { state: "harmless", reason: `The fuel of ${base} is used.` };
    return false;
  });
}

const HOW_TO_CHOOSE = 'set the other to be ignored, under "Columns" in the task pane or with --column';

/** Gives those of the columns that claim one field, and are to be read, their `key`. */
export function settleClaims(table: Table, all: readonly Claim[], firstYear?: number): void {
  const { label, isBurn } = FIELDS[table.kind][all[0].key];
  const limits = new Map(all.map((claim) => [claim, limitsOf(table, claim)]));
  const covers = (a?: string, b?: string): boolean => a === undefined || a === b || a === WITHIN[b ?? ""];
  const contains = (a: Claim, b: Claim): boolean =>
    limits.get(a)!.every((limit, i) => covers(limit, limits.get(b)![i]));
  const overlaps = (a: Claim, b: Claim): boolean =>
    a !== b && limits.get(a)!.every((limit, i) => covers(limit, limits.get(b)![i]) || covers(limits.get(b)![i], limit));

  let claims = isBurn ? ofOneYear(table, all, firstYear) : [...all];
  const isEmpty = ({ column }: Claim): boolean => table.rows.every(({ cells }) => isBlank(cells[column.index]));
  const breadth = (claim: Claim): number => claims.filter((other) => contains(claim, other)).length;
  for (const claim of claims.toSorted((a, b) => breadth(a) - breadth(b))) {
    const isLike = ({ column }: Claim): boolean =>
      isPerDay(column.heading.unit) === isPerDay(claim.column.heading.unit);
    const parts = claims.filter((other) => contains(claim, other) && !contains(other, claim) && isLike(other));
    const columns = parts.map(({ column }) => column);
    if (!isSumOf(table, claim.column, columns) && !(isEmpty(claim) && parts.some((part) => !isEmpty(part)))) continue;
    claim.column.verdict = totalOf(columns);
    claims = claims.filter((other) => other !== claim);
  }

  // The planner's choice comes first. Then a whole comes before its parts, unless it is in another list or unit.
  const width = (claim: Claim): number => (claim.column.list || claim.rank > 4 ? 0 : breadth(claim));
  const uses = ({ column: { heading } }: Claim): number => [heading.consumer, heading.mode].filter(Boolean).length;
  const read: Claim[] = [];
  for (const claim of claims.toSorted(
    (a, b) => Number(a.rank > 0) - Number(b.rank > 0) || width(b) - width(a) || uses(a) - uses(b) || a.rank - b.rank,
  )) {
    const { column, key } = claim;
    const better = read.find((other) => overlaps(claim, other));
    const [own, other] = [quoted(column.id), quoted(better?.column.id ?? "")];
    if (!better) {
      column.key = key;
      read.push(claim);
    } else if (contains(claim, better) && contains(better, claim) && better.rank === claim.rank) {
      // The first stands in until the planner answers, so that the table's other faults are found now too.
      const rivals = [better.column, column];
      const names = listed(
        rivals.map(({ heading, place }) => `${quoted(heading.text)} (${place.address ?? place.label})`),
      );
      const reason = `${names} could each be the ${FIELDS[table.kind][key].label} column. Keep one: ${HOW_TO_CHOOSE}.`;
      for (const rival of rivals) rival.verdict = { state: "doubt", reason };
      table.faults.push(remarkAt(better.column.place, reason));
    } else if (isEmpty(claim)) continue;
    else if (better.rank === 0 && contains(claim, better))
      column.verdict = { state: "ignored", reason: `${other} was chosen.` };
    else if ((claim.rank - Math.max(1, better.rank) > 1 && contains(better, claim)) || claim.fallback)
      column.verdict = { state: "unexplained", reason: `${other} is read in place of ${own}.` };
    else {
      const onTop = onTopOf(FIELDS[table.kind][key].label);
      const what = isBurn ? "fuel" : inSentence(label);
      const question = `is ${own} a part of ${other}, or on top of it? If it is a part, set it to be ignored. To add it to the ${what}, read it as "${onTop}".`;
      ask(table, column, question, [onTop]);
    }
  }
}
