import type { Area } from "./grid";

export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 } as const;

/** The zero-based row and column of "C7". Each is absent where the reference has none, as in "C" or "7". */
export function parsePosition(reference: string): { row?: number; column?: number } {
  const [, letters, digits] = /^\$?([A-Z]*)\$?(\d*)$/.exec(reference.toUpperCase()) ?? [];
  let column = 0;
  for (const letter of letters ?? "") column = column * 26 + letter.charCodeAt(0) - 64;
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? column - 1 : undefined };
}

/** The area of "A1:D9", "A:D", "1:9" or "A1". */
export function parseArea(reference: string): Area {
  const [first, last = first] = reference.split(":").map(parsePosition);
  const { row = 0, column = 0 } = first;
  const { row: bottom = SHEET_SIZE.rows - 1, column: right = SHEET_SIZE.columns - 1 } = last;
  return { row, column, rows: bottom - row + 1, columns: right - column + 1 };
}

/** Always quoted: a bare name such as Q1 or 2027 would be misread, and Excel drops quotes that it does not need. */
export const quotedSheet = (name: string): string => `'${name.replaceAll("'", "''")}'`;

const ADDRESS = /^(?:'(.+)'|([^!]+))!(\$?[A-Z]*\$?\d*(?::\$?[A-Z]*\$?\d*)?)$/;

/** Reads an address as Excel writes it: "Fleet!B2", "'Our ships'!$A$1:$D$9", "Fleet!A:D" or "Prices!1:2". */
export function parseAddress(address: string): { sheet: string; area: Area } | undefined {
  const match: (string | undefined)[] = ADDRESS.exec(address) ?? [];
  const [, quotedName, plainName, reference = ""] = match;
  const sheet = quotedName?.replaceAll("''", "'") ?? plainName;
  return sheet && /^\$*\w/.test(reference) ? { sheet, area: parseArea(reference) } : undefined;
}
