import stringWidth from "string-width";
import { counted, whole } from "../../shared/words";
import { printable } from "./text";

export const COLUMNS = 80;
const WIDEST_CELL = 32;
const MOST_ROWS = 60;

/** Plain ASCII, which is most text, is spared the slow splitting into letters. */
export const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(printable(text)));

/** Printable text, cut or padded to fill exactly `columns`. */
export function fitted(text: string, columns: number): string {
  const shown = widthOf(text) > columns ? `${startOf(printable(text), columns - 1)}…` : printable(text);
  return shown + " ".repeat(columns - widthOf(shown));
}

/** As much as fits, never parting a letter from its accent or one half of a flag from the other. */
function startOf(text: string, columns: number): string {
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (widthOf(kept + segment) > columns) break;
    kept += segment;
  }
  return kept;
}

/** Breaks text between words into lines of at most `columns`. What passes `mostLines` is cut. */
export function wrapped(text: string, columns: number, mostLines: number): string[] {
  const [first, ...words] = printable(text).split(/ +/);
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length < mostLines && widthOf(longer) > columns) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines.map((line) => fitted(line, columns).trimEnd());
}

/** The first row holds the headings. The first `textColumns` are set to the left, and the rest to the right. */
export function table(rows: readonly (readonly string[])[], textColumns = 1): string[] {
  const shown = rows.slice(0, MOST_ROWS + 1);
  const widths = shown[0].map((_, column) =>
    Math.min(WIDEST_CELL, Math.max(...shown.map((row) => widthOf(row[column])))),
  );
  const cell = (text: string, column: number): string => {
    const room = column < textColumns ? 0 : Math.max(0, widths[column] - widthOf(text));
    return fitted(" ".repeat(room) + text, widths[column]);
  };
  const hidden = rows.length - shown.length;
  return [
    ...shown.map((row) => row.map(cell).join("  ").trimEnd()),
    ...(hidden > 0 ? [`And ${counted(hidden, "more row")}.`] : []),
  ];
}

/** A string is a paragraph, and a list holds lines that are laid out already. A blank line parts them. */
export function page(...blocks: readonly (string | readonly string[])[]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => (typeof block === "string" ? paragraph(block) : block).join("\n"))
    .join("\n\n");
}

export const paragraph = (text: string): string[] => wrapped(text, COLUMNS, Infinity);

export const amount = (value: number | null, show = whole): string => (value === null ? "–" : show(value));
