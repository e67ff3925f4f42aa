import { type Unit, unitIn, wordsOf } from "./units";

export type DecimalMark = "." | ",";

/** A number that was written as text. */
export interface WrittenNumber {
  /** Its value under each decimal mark. They differ only for text such as "12.500". */
  readonly value: Readonly<Record<DecimalMark, number>>;
  /** The decimal mark that its writer must have used, if the text tells. */
  readonly mark?: DecimalMark;
  readonly unit: Unit;
}

const other = (mark: DecimalMark): DecimalMark => (mark === "." ? "," : ".");

/** Groups of three, or India's 12,34,567. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/;

function valueUnder(digits: string, mark: DecimalMark): number {
  const [whole, fraction = "", ...more] = digits.split(mark);
  const groups = whole.replaceAll(other(mark), "_").replace(/[ ']/g, "_");
  const valid = more.length === 0 && /^\d*$/.test(fraction) && (/^\d*$/.test(groups) || GROUPED.test(groups));
  return valid ? Number(`${groups.replaceAll("_", "") || 0}.${fraction}`) : NaN;
}

/** A raised digit or a star after a figure or a name points to a note. The 2 of "m²" does not. */
export const withoutFootnote = (text: string): string =>
  /\b(10|m)[²³⁶]$/.test(text) ? text : text.replace(/ ?⁽?[⁰¹²³⁴-⁹ᵃ-ᶻ*†‡]+⁾?$/u, "");

const PARTS = /^(\D*?)([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(e[+-]?\d+)?(.*)$/i;

/** Reads "$1,010.0", "400 000,00 €", "(250)", "5,0 %" or "1.2m". Gives nothing for any other text. */
export function parseNumberText(text: string): WrittenNumber | undefined {
  const plain = withoutFootnote(text)
    .normalize("NFKC")
    .replace(/[−–—]/g, "-")
    .replace(/[’`´]/g, "'")
    .replace(/^'|[.,]-$/g, "")
    .replace(/^kr\./i, "kr")
    .trim();
  if (plain.length > 60) return undefined;
  // Accounting formats show 0 as a dash.
  const [, before, digits, exponent = "", after] = PARTS.exec(plain.replace(/^(\D*?)-+(\D*)$/, "$1 0 $2").trim()) ?? [];
  if (digits === undefined || /[<>~≈=?*±]/.test(before + after) || /\d/.test(after.replace(/co2/i, "")))
    return undefined;
  const { unit, rest } = unitIn(wordsOf(`${before} ${after}`));
  if (rest.some((word) => !/^(co2e?|years?|yrs?|y|yearly|ships?|vessels?|slots?|per|each|every|dwt|gt)$/.test(word)))
    return undefined;
  // "D2800" is a name.
  if (/\p{L}$/u.test(before) && !unit.currency) return undefined;
  const negative = before.includes("-") || /^\s*-\s*$/.test(after) || (before.includes("(") && after.includes(")"));
  const [dot, comma] = ([".", ","] as const).map(
    (mark) => Number(`${negative ? "-" : ""}${valueUnder(digits, mark)}${exponent}`) + 0,
  );
  if (Number.isNaN(dot) && Number.isNaN(comma)) return undefined;
  const mark = Number.isNaN(comma) ? "." : Number.isNaN(dot) ? "," : undefined;
  const only = mark === "." ? dot : comma;
  return { value: mark ? { ".": only, ",": only } : { ".": dot, ",": comma }, mark, unit };
}

const ABOUT = /^(~|≈|(ca?|[Aa](pprox(imately)?|bout|bt|round)|[Ee]st)\b\.?) ?/;

/** "abt 23.5" is 23.5. */
export const withoutAbout = (text: string): string => text.replace(ABOUT, "");

/** "4-6%", "4% to 6%", "5% (4-6%)" or "5 ± 1%". `likely` is the text of its middle, in its unit. */
export function parseRange(text: string): { low: number; high: number; peak: number; likely: string } | undefined {
  const number = String.raw`(\d+(?:[.,]\d+)?) ?%?`;
  const span = String.raw`${number} ?(?:[-–—~…]|to|\.\.+) ?${number}`;
  const match = new RegExp(
    String.raw`^(?:${span}|${number} ?\((?:range )?${span} ?\)|${number} ?(?:±|\+/-) ?${number})( ?[a-z]*)$`,
    "i",
  ).exec(
    withoutAbout(withoutFootnote(text))
      .replace(/ ?per ?cent\b/gi, "%")
      .replace(/^% ?/, ""),
  );
  if (!match) return undefined;
  const [a, b, c] = match.slice(1, -1).flatMap((part?: string) => (part ? Number(part.replace(",", ".")) : []));
  const [low, peak, high] = match[1] ? [a, (a + b) / 2, b] : match[3] ? [b, a, c] : [a - b, a, a + b];
  const likely = `${peak.toFixed(6)}${/%|per ?cent/i.test(text) ? "%" : ""}${match.at(-1)}`;
  return low <= peak && peak <= high && high < 1900 ? { low, high, peak, likely } : undefined;
}

/** The decimal mark that all the numbers which tell agree on. */
export function agreedMark(numbers: Iterable<WrittenNumber | undefined>): DecimalMark | "mixed" | undefined {
  const marks = new Set<DecimalMark>();
  for (const number of numbers) if (number?.mark) marks.add(number.mark);
  return marks.size > 1 ? "mixed" : [...marks].at(0);
}

export const isErrorText = (text: string): boolean =>
  /^#[\p{L}\d/_ ]+[!?]$|^#(N\/A|NV|N\/D|GETTING_DATA|#+)$|^Err:\d+$/iu.test(text);
export const saysNotAvailable = (text: string): boolean =>
  /^(n[./ ]*[aq]\.?|not (available|applicable|offered|quoted|suitable|feasible|possible)|no (quote|offer|bid)|declined|null|nil|[-–—]+|\/|division by zero!?)$/i.test(
    text,
  );
export const saysNoLimit = (text: string): boolean =>
  /^(none|no (limit|cap|floor)|unlimited|uncapped|inf(inite|inity)?|∞)$/i.test(text);
