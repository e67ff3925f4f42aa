const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const CENTS = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const PLAIN = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });

/** Adding 0 turns −0, which would print with its sign, into 0. */
const rounded = (value: number, step: number): number => Math.round(value / step) * step + 0;

export const money = (value: number): string => CENTS.format(rounded(value, 0.01));
export const whole = (value: number): string => WHOLE.format(rounded(value, 1));
export const figure = (value: number): string => PLAIN.format(value + 0);

/** A sum of money or tonnes, to so many decimals, or to two digits where it would otherwise read as 0. */
export function amount(value: number, decimals = 0): string {
  if (value !== 0 && Math.abs(value) < 0.5 / 10 ** decimals) return figure(Number(value.toPrecision(2)));
  if (decimals === 0) return whole(value);
  return (value + 0).toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** A sum whose unit is not known, in four digits at least. */
export const roughly = (value: number): string =>
  Math.abs(value) < 1000 ? figure(Number(value.toPrecision(4))) : whole(value);

/** A price a tonne, which is far below 1 where money is counted in millions. */
export const price = (value: number): string =>
  figure(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2)));

export const percent = (fraction: number): string => `${figure(Number((fraction * 100).toFixed(4)))}%`;

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${whole(count)} ${count === 1 ? noun : plural}`;
}

/** "A, B and C", or "A, B, C and 4 more" past `most`. */
export function listed(items: readonly (string | number)[], most = 5, conjunction = "and"): string {
  const shown = items.length > most ? [...items.slice(0, most), `${whole(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Users' text inside a message, cut so that one cell cannot flood it. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;

/** Whether two words differ by no more than a slip of the keyboard: one edit, or two in a long word. */
export function nearlyEqual(a: string, b: string): boolean {
  const allowed = Math.min(a.length, b.length) >= 9 ? 2 : 1;
  if (Math.abs(a.length - b.length) > allowed) return false;
  const within = (i: number, j: number, edits: number): boolean => {
    while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
    if (i >= a.length && j >= b.length) return true;
    if (edits === 0) return false;
    const swapped = a[i] === b[j + 1] && a[i + 1] === b[j] && within(i + 2, j + 2, edits - 1);
    return swapped || within(i + 1, j + 1, edits - 1) || within(i + 1, j, edits - 1) || within(i, j + 1, edits - 1);
  };
  return within(0, 0, allowed);
}

/** "2029", or "year 3" in a plan that counts its years from 1. */
export const yearName = (year: number): string => (year < 1000 ? `year ${year}` : String(year));

export const yearSpan = (years: readonly { readonly year: number }[]): string =>
  years.length > 1
    ? `${years[0].year < 1000 ? "years " : ""}${years[0].year} to ${years[years.length - 1].year}`
    : yearName(years[0].year);

/** To a tenth of a per cent. */
export const roundedPercent = (share: number): string => percent(Number(share.toFixed(3)));
