import { type Cell, textAt, textOf } from "../../sheets/grid";
import { isMark, roughly } from "../cells/contents";
import { hasAny } from "../cells/heading";
import {
  agreedMark,
  type DecimalMark,
  isErrorText,
  parseNumberText,
  parseRange,
  saysNoLimit,
  saysNotAvailable,
} from "../cells/number-text";
import type { Unit } from "../cells/units";
import { datesIn, fullYear, yearOf } from "../cells/year-text";
import type { Fact, Table } from "../facts/series";
import { type Amount, readAmounts, tidy, type Written } from "../fields/amounts";
import { type Field, fitsUnit } from "../fields/field";
import { definedIn } from "../fields/guess";
import { labelOf } from "../fields/mapping";
import type { Findings } from "../findings";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import type { Claim } from "./claim";
import { unitOf } from "./units-around";

/** A fact, read as its field. */
export interface Figure extends Fact {
  readonly claim: Claim;
  /** In tonnes, whole money and fractions. Absent for a blank, and for a cell with a fault. */
  readonly value?: number | string | boolean;
  readonly unit: Unit;
  readonly isFaulty?: boolean;
  /** For a saving that is written as a range. */
  readonly range?: readonly [low: number, high: number];
  /** The rate at which it became the plan's money. */
  readonly rate?: number;
}

/** A claim with its figures. */
export interface Read {
  readonly claim: Claim;
  readonly figures: readonly Figure[];
}

type Value = Pick<Figure, "value" | "unit" | "range"> & { readonly fault?: string };

/** Whether a figure is in the row of a table of prices that gives each scenario's weight. */
export const isWeights = ({ about }: Pick<Fact, "about">): boolean =>
  !about.ships && /^(scenario )?(weights?|probability|likelihood)\b/i.test(textAt(about.spot));

const NO_UNIT: Unit = {};

function readText({ label, parse = String, wanted }: Field, text: string): Value {
  if (isErrorText(text)) return { unit: NO_UNIT, fault: FAULTS.errorCell(label, text) };
  const value = !text || text === "0" || saysNotAvailable(text) ? undefined : (parse(text) as Value["value"]);
  const isFaulty = value === undefined && wanted && text && text !== "0" && !saysNotAvailable(text);
  return { value, unit: NO_UNIT, fault: isFaulty ? FAULTS.notOneOf(label, text, wanted) : undefined };
}

function readYear(field: Field, { cell, grid, about }: Fact, isCalendar: boolean, inCalendarYears: boolean): Value {
  const text = textOf(cell);
  if (isCalendar) return { unit: NO_UNIT, value: isMark(cell) ? about.year : undefined };
  const parse = (): number | undefined => {
    // A window such as "Sep to Nov 2030" has a year, if both its ends do.
    const years = new Set(datesIn(text).map((date) => yearOf(date)));
    const year =
      yearOf(text, grid.dates1904) ??
      (years.size === 1 && !/after|before|[+<>]|\d{4} ?[-–] ?\d\d$/i.test(text) ? [...years][0] : undefined);
    return year && year >= 20 && year < 70 && inCalendarYears ? fullYear(year) : year;
  };
  const isMute = saysNoLimit(text) || (!isErrorText(text) && field.blankWords?.test(text) && parse() === undefined);
  return isMute ? { unit: NO_UNIT } : readText({ ...field, parse, wanted: FAULTS.aYear }, text);
}

/** The decimal mark that a table's other numbers show, or else the file's, or else a point. */
function markOf({ rows, block }: Table): DecimalMark {
  const mark = agreedMark(
    rows
      .slice(0, 1000)
      .flatMap(({ cells }) =>
        cells.map((cell) => (typeof cell === "string" && !datesIn(cell).length ? parseNumberText(cell) : undefined)),
      ),
  );
  return mark && mark !== "mixed" ? mark : (block.grid.decimalMark ?? ".");
}

function checked({ label, range, holds, wanted }: Field, amount: Amount): Value {
  const { value } = amount;
  if (
    !range ||
    !value ||
    value === Infinity ||
    (value >= range.min && value <= range.max && (!range.whole || Number.isInteger(value)))
  )
    return amount;
  return { unit: amount.unit, fault: FAULTS.outOfRange(label, value, range, holds === "share", wanted) };
}

/** A grant of 30 or 0.3 is a share, and one of 900,000 a sum. */
const isSum = ({ cell, unit }: Written): boolean => {
  const { value = 0, unit: own = NO_UNIT } = roughly(cell) ?? {};
  return (
    own.measure !== "percent" && !unit.measure && (value > 100 || Boolean(own.currency ?? own.scale ?? unit.scale))
  );
};

function readNumbers(claim: Claim, facts: readonly Fact[], findings: Findings): Value[] {
  const { key, series, heading } = claim;
  const field = { ...claim.field, label: labelOf(claim.field, heading) };
  let unit = unitOf(claim, findings);
  if (!fitsUnit(field, unit))
    return (
      findings.fault(series.spot, FAULTS.unconvertible(heading.text, field, unit)) ??
      facts.map(() => ({ unit, fault: "" }))
    );
  if (key === "carbonPrice" && !hasAny(heading, "carbon", "ets", "allowance"))
    findings.warn(
      series.table.year?.spot,
      WARNINGS.carbonByTitle(
        series.table.topics.find((topic) => hasAny(topic, "carbon", "ets", "allowance"))?.text ?? "",
      ),
    );
  const asides = heading.asides.join(" ");
  if (asides && series.kind !== "settings" && !field.isQuiet)
    findings.warn(series.spot, WARNINGS.aside(heading.text, field.label, asides));
  // No fleet's cap is a few tonnes, so such a cap in "Mt" is in megatonnes.
  if (
    unit.mt &&
    field.isLimit &&
    !unit.scale &&
    series.sample.every((cell) => (roughly(cell)?.value ?? 0) < field.usual![0])
  )
    unit = { ...unit, scale: 1e6 };

  const ranges = facts.map(({ cell }) =>
    typeof cell === "string" && (key === "saving" || key === "leadMonths") ? parseRange(textOf(cell)) : undefined,
  );
  const cells = facts.map(({ cell, format, about, grid }, i): Written => ({
    cell:
      ranges[i]?.likely ??
      ((cell === 0 && grid.zeroMayBeBlank) || (about.year === undefined && isWeights({ about })) ? null : cell),
    format,
    unit:
      about.unit && (fitsUnit(field, about.unit) || (field.isBurn ? !about.unit.currency : field.isMarket))
        ? {
            ...unit,
            ...definedIn(about.unit),
            ...definedIn(heading.unit),
            ...(about.unit.currency && { currency: about.unit.currency }),
          }
        : unit,
  }));
  let mark: DecimalMark | undefined;
  const readAs = (own: Field, some: readonly Written[]): Amount[] =>
    readAmounts(own, some, () => (mark ??= markOf(series.table)));
  if (field.holds === "portion") {
    const only = (wanted: boolean): Written[] =>
      cells.map((each) =>
        isSum(each) === wanted
          ? { ...each, unit: wanted ? each.unit : { measure: each.unit.measure } }
          : { ...each, cell: null },
      );
    const [sums, shares] = [
      readAs({ ...field, holds: "money" }, only(true)),
      readAs({ ...field, holds: "share" }, only(false)),
    ];
    return cells.map((each, i) => (isSum(each) ? sums[i] : checked({ ...field, holds: "share" }, shares[i])));
  }
  const first = ranges.findIndex(Boolean);
  const answer =
    first >= 0 &&
    key === "saving" &&
    findings.ask(QUESTIONS.savingRange(textOf(facts[first].cell)), {
      at: facts.filter((_, i) => ranges[i]),
      proposed: "middle",
      stops: true,
    });
  const end = (["low", "high"] as const).find((each) => each === answer);
  return readAs(field, cells).map((amount, i) => {
    const [{ value }, range] = [amount, ranges[i]];
    if (!fitsUnit(field, cells[i].unit) && value)
      return { unit, fault: FAULTS.unconvertible(heading.text, field, cells[i].unit) };
    const at = (point: "low" | "high"): number => tidy((value! * range![point]) / range!.peak);
    // An order must allow for the longest wait, in whole months.
    if (key === "leadMonths")
      return checked(field, { ...amount, value: value && Math.ceil((range ? at("high") : value) - 0.05) });
    if (key === "dockInterval" && value && !Number.isInteger(value))
      return {
        ...amount,
        value: Number(findings.ask(QUESTIONS.oddInterval(value), { at: [facts[i]], stops: true }) ?? Math.ceil(value)),
      };
    if (!value || !range) return checked(field, amount);
    return { ...checked(field, { ...amount, value: end ? at(end) : value }), range: [at("low"), at("high")] };
  });
}

/** Reads a claim's cells as its field. `inCalendarYears` says that the plan's years are such, so that 28 is 2028. */
export function figuresOf(claim: Claim, inCalendarYears: boolean, findings: Findings): Read {
  const { field, series } = claim;
  // One cell may list all of a ship's dockings.
  const listed = (fact: Fact): Fact[] =>
    typeof fact.cell === "string" && /[,;&] |\band\b/.test(fact.cell) && datesIn(fact.cell).length > 1
      ? datesIn(fact.cell).map((cell) => ({ ...fact, cell }))
      : [fact];
  const facts = claim.key === "nextDock" ? series.facts().flatMap(listed) : series.facts();
  const known = new Map<Cell, Value>();
  const once = (cell: Cell, read: () => Value): Value => known.get(cell) ?? known.set(cell, read()).get(cell)!;
  const values =
    field.holds === "text"
      ? facts.map(({ cell }) => once(cell, () => readText(field, textOf(cell))))
      : field.holds === "year"
        ? facts.map((fact) => readYear(field, fact, !!series.isCalendar, inCalendarYears))
        : readNumbers(claim, facts, findings);
  const figures = facts.map((fact, i): Figure => {
    const { value, unit, range, fault } = values[i];
    if (fault) findings.fault(fact, fault, fact.about.subject);
    const { grid, row, column, cell, about } = fact;
    return { grid, row, column, cell, about, claim, value, unit, range, isFaulty: fault !== undefined };
  });
  return { claim, figures };
}
