const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]+/gu;

/** Users' text without the characters that would move the cursor or restyle the terminal. */
export const printable = (text: string): string => text.replace(CONTROLS, " ");

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(printable(`Warning: ${warning}`));
}
