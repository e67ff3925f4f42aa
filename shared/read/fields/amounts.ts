import { type Cell, isBlank, textOf } from "../../sheets/grid";
import { shownBy } from "../cells/number-format";
import {
  agreedMark,
  type DecimalMark,
  isErrorText,
  parseNumberText,
  saysNoLimit,
  saysNotAvailable,
  withoutAbout,
  type WrittenNumber,
} from "../cells/number-text";
import { yesOrNo } from "../cells/trade-names";
import { isOtherDollar, type Unit } from "../cells/units";
import { FAULTS } from "../wording/faults";
import { type Field, fitsUnit, isMoney } from "./field";
import { definedIn } from "./guess";

export interface Written {
  readonly cell: Cell;
  readonly format?: string;
  /** What its heading, its titles and its row say. */
  readonly unit: Unit;
}

/** A blank has no `value`, and a limit that is lifted is infinite. `unit` is all that was stated of it. */
export interface Amount {
  readonly value?: number;
  readonly unit: Unit;
  readonly fault?: string;
}

const FACTORS: Partial<Record<string, number>> = { kilograms: 1e-3, kilometres: 1 / 1.852 };

/** Multiplying by a scale leaves noise in the last digit, and "8.2 kt" must be the very same number as 8200. */
export const tidy = (value: number): number => Number(value.toPrecision(15)) + 0;

function scaled(field: Field, value: number, { scale = 1, measure = "tonnes", period }: Unit): number {
  const factor = scale * (FACTORS[measure] ?? 1) * ((period && field.periods?.[period]) ?? 1);
  return factor === 1 ? value : tidy(value * factor);
}

/** Reads a column of numbers as one: its decimal mark, and whether 5 means 5%, are never decided cell by cell. */
export function readAmounts(field: Field, cells: readonly Written[], hint: () => DecimalMark): Amount[] {
  const { label, holds, isLimit, usual: [low, high] = [-Infinity, Infinity] } = field;
  const written = cells.map(({ cell }) =>
    typeof cell === "string" && !isBlank(cell) ? parseNumberText(withoutAbout(textOf(cell))) : undefined,
  );
  const ownMark = agreedMark(written);
  const misfits = (own: Unit, unit: Unit): boolean =>
    !fitsUnit(field, own) || Boolean(own.scale && unit.scale && own.scale !== unit.scale);

  function fromNumber(value: number, { format, unit }: Written): Amount {
    if (!format) return { value: scaled(field, value, unit), unit };
    const { divisor, isBareDollar, ...shown } = shownBy(format);
    const saysCurrency = isMoney(field) && !(isBareDollar && isOtherDollar(unit.currency));
    const own = definedIn(saysCurrency ? shown : { ...shown, currency: undefined });
    if (misfits(own, unit)) return { unit, fault: FAULTS.formatMisfits(label, format) };
    const scale = own.scale ?? unit.scale;
    const used = { ...unit, ...own, scale: scale && scale / divisor };
    return { value: scaled(field, value, used), unit: used };
  }

  function fromText(text: string, { value, unit: stated }: WrittenNumber, { unit }: Written): Amount {
    const own = definedIn(stated);
    if (misfits(own, unit)) return { unit, fault: FAULTS.unitMisfits(label, text) };
    const measure = own.measure === "percent" ? "points" : (own.measure ?? unit.measure);
    const period = /\d ?(y|yrs?|years?)$/i.test(text) && !field.isBurn ? undefined : (own.period ?? unit.period);
    const used = { ...unit, ...own, measure, period, scale: own.scale ?? (own.measure ? undefined : unit.scale) };
    const [dot, comma] = [value["."], value[","]].map((each) => scaled(field, each, used));
    if (dot === comma) return { value: dot, unit: used };
    // No sum of whole money has three decimals.
    if (holds === "money" && own.currency && !used.scale && Math.max(dot, comma) >= 10_000)
      return { value: Math.max(dot, comma), unit: used };
    const [likely, other] = (ownMark && ownMark !== "mixed" ? ownMark : hint()) === "." ? [dot, comma] : [comma, dot];
    const isUsual = (each: number): boolean => Math.abs(each) >= low && Math.abs(each) <= high;
    const isDoubted = ownMark === "mixed" || (!ownMark && holds !== "share" && !isUsual(likely) && isUsual(other));
    return isDoubted
      ? { unit, fault: FAULTS.eitherMark(label, text, Object.values(value)) }
      : { value: likely, unit: used };
  }

  const raw = cells.map((each, i): Amount => {
    const { cell, unit } = each;
    if (typeof cell === "number") return fromNumber(cell, each);
    const text = textOf(cell);
    if (!text || field.blankWords?.test(text) || (isLimit ? /^[-–—]+$/.test(text) : saysNotAvailable(text)))
      return { unit };
    if (written[i]) return fromText(text, written[i], each);
    if (!isLimit && yesOrNo(text) === false) return { unit };
    if (isErrorText(text)) return { unit, fault: FAULTS.errorCell(label, text) };
    if (isLimit ? saysNoLimit(text) : /^none$/i.test(text)) return { value: isLimit ? Infinity : 0, unit };
    return { unit, fault: FAULTS.noNumber(label, text, isLimit) };
  });
  return holds === "share" ? settleShares(field, raw) : raw;
}

/**
 * Decides for a whole column whether a bare 5 means 5%. A formula sees no per cent format, so "(%)" in a heading may
 * stand over 5 or over 0.05.
 */
function settleShares(field: Field, raw: readonly Amount[]): Amount[] {
  const usualMost = field.usual?.[1] ?? 1;
  const isStated = ({ unit: { measure } }: Amount): boolean => measure === "points" || measure === "fraction";
  const bare = raw.flatMap((amount) => (amount.value && !isStated(amount) ? [Math.abs(amount.value)] : []));
  const likeFractions = bare.filter((value) => value < 1 && value <= usualMost).length;
  const inPoints = bare.filter((value) => value > 1).length > likeFractions;
  // Nobody means a gap of 50% by 0.5.
  const isSmall = usualMost <= 0.1 && bare.every((value) => value >= 0.1);
  const isDoubted = (value: number, isUnderPercent: boolean): boolean =>
    inPoints
      ? // In a column of 5s, 0.05 is a slip. A share under "%" may truly be half a point.
        value < 1 && value <= usualMost && !((usualMost === 1 || value >= 0.2) && isUnderPercent)
      : // A saving of 0.8 under "%", or of 1 anywhere, is more likely in points, but the column cannot tell.
        value > usualMost && value <= 1 && likeFractions === 0 && (isUnderPercent || value === 1 || isSmall);
  return raw.map((amount) => {
    const { value, unit } = amount;
    if (!value) return amount;
    if (!isStated(amount) && isDoubted(Math.abs(value), unit.measure === "percent"))
      return { unit, fault: FAULTS.eitherShare(field.label, value, raw.length > 1) };
    const isPoints = isStated(amount) ? unit.measure === "points" : inPoints;
    return {
      value: isPoints ? tidy(value / 100) : value,
      unit: { ...unit, measure: isPoints ? "points" : "fraction" },
    };
  });
}
