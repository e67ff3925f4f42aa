const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]+/gu;

/** Users' text without the characters that would move the cursor or restyle the terminal. */
export const printable = (text: string): string => text.replace(CONTROLS, " ");

/** On standard error, which leaves standard output to the result. */
export function printAside(lines: readonly string[]): void {
  for (const line of lines) console.error(printable(line));
}

export const printWarnings = (warnings: readonly string[]): void =>
  printAside(warnings.map((text) => `Warning: ${text}`));

/** One word of a command line, in the quotes that a shell needs to pass it on as it is. */
export function asWord(text: string): string {
  if (/^[\w./\\:-]+$/.test(text)) return text;
  return /["$`!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
