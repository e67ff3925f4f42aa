import type { Plan } from "../../contract/result";
import { unexplainedIn } from "../../read/account";
import type { Reading } from "../../read/read-book";
import { capitalised, listed, quoted } from "../../words";
import type { SheetLayout, Spill } from "../layout/layout";
import { HOW_TO_KEEP } from "../layout/sheet-builder";
import { heightOf } from "../layout/text-fit";
import { COLOURS } from "../layout/theme";

/** What a result says of the sheets that it came from. A request in JSON has none. */
export type Provenance = Pick<
  Reading,
  "warnings" | "account" | "cellsUsed" | "defaults" | "exclusions" | "locate" | "accepted" | "credits"
>;

const MOST_NAMED = 3;

/** What must stand beside a result, and above all beside its proof. */
export function caveatOf(provenance: Provenance | undefined): string | undefined {
  const names = unexplainedIn(provenance?.warnings.flatMap(({ entries = [] }) => entries) ?? []).map(({ id }) =>
    quoted(id),
  );
  const unread = `Not read, and so not counted: ${listed(names, MOST_NAMED)}.`;
  const others = provenance?.warnings.flatMap(({ caveat }) => caveat ?? []) ?? [];
  return [...(names.length > 0 ? [unread] : []), ...others].join(" ") || undefined;
}

/** Those about the planner's sheets, and then the plan's own. */
export const warningsOf = (plan: Pick<Plan, "warnings">, provenance?: Provenance): string[] => [
  ...new Set([...(provenance?.warnings ?? []).map(({ text }) => text), ...plan.warnings]),
];

/** What was taken for granted where the sheets are silent, and each answer to the review. */
export const takenIn = ({ defaults = [], accepted = [] }: Partial<Provenance> = {}): [name: string, text: string][] => [
  ...defaults.map(({ text }): [string, string] => ["Assumed", text]),
  ...accepted.map(({ text }): [string, string] => ["From the review", text]),
];

const PLACE = /^[^:]{0,80}![A-Z]+\d+(?::[A-Z]+\d+)?(?: \((.*?)\))?: /;
const ADVICE = /\bsettings?\b|time limit|![A-Z]+\d|^(Give|Add|Type|Enter|Set|Use|Check|Ask|To|As quotes)\b/;

/** A remark for a board, which needs neither its cell nor how to mend it. */
export function forTheBoard(text: string): string {
  const bare = text.replace(PLACE, (_, subject?: string) => (subject ? `${subject}: ` : ""));
  const [first, ...rest] = bare
    .replace(/ \([^()]*![A-Z]+\d+\)/g, "")
    .replace(/\. (?=[A-Z])/g, ".\n")
    .split("\n");
  return capitalised([first, ...rest.filter((sentence) => !ADVICE.test(sentence))].join(" "));
}

/** The warnings that the caveat is short for. */
export const caveatsInFull = ({ warnings }: Provenance): string[] =>
  warnings.filter(({ entries, caveat }) => entries ?? caveat).map(({ text }) => text);

/** A formula's table, with a last row for each caveat. */
export const spillWithCaveats = (spill: Spill, provenance: Provenance): Spill => [
  ...spill,
  ...caveatsInFull(provenance).map((text) => spill[0].map((_, column) => (column === 0 ? `Warning: ${text}` : ""))),
];

/** Under its title, every study has a row that says only how to keep the sheet. */
const BANNER_ROW = 2;

/** Puts the caveat under a study's title and the warnings and answers at its foot, so that no figure moves. */
export function sheetWithWarnings(sheet: SheetLayout, provenance: Provenance): SheetLayout {
  const caveat = caveatOf(provenance);
  const foot = Math.max(sheet.rows.length, ...(sheet.charts ?? []).map(({ area }) => area.row + area.rows)) + 1;
  const notes = [
    ...(caveat ? [{ row: BANNER_ROW, text: `${caveat} ${HOW_TO_KEEP}`, fill: COLOURS.paleAmber }] : []),
    ...[
      ...provenance.warnings.map(({ text }) => `Warning: ${text}`),
      ...provenance.accepted.map(({ text }) => text),
    ].map((text, index) => ({ row: foot + index, text, fill: undefined })),
  ];
  const rows = [...sheet.rows];
  for (const { row, text } of notes) rows[row] = [text];
  const width = sheet.columnWidths.reduce((sum, each) => sum + each, 0);
  const across = (row: number): NonNullable<SheetLayout["merges"]>[number] => ({
    row,
    column: 0,
    rows: 1,
    columns: sheet.columnWidths.length,
  });
  return {
    ...sheet,
    rows: Array.from(rows, (row = []) => row),
    merges: [...(sheet.merges ?? []), ...notes.map(({ row }) => across(row))],
    styles: [
      ...sheet.styles,
      ...notes.map(({ row, fill }) => ({
        area: across(row),
        style: {
          size: 11,
          color: COLOURS.black,
          wrap: true,
          align: "left",
          verticalAlign: "center",
          ...(fill && { fill }),
        } as const,
      })),
    ],
    rowHeights: [
      ...(sheet.rowHeights ?? []).filter(({ row }) => !notes.some((note) => note.row === row)),
      ...notes.map(({ row, text }) => ({ row, points: heightOf(text, width) })),
    ],
  };
}
