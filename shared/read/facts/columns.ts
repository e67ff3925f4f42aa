import { type Cell, isBlank, type Spot, textAt } from "../../sheets/grid";
import { isText, shareOf } from "../cells/contents";
import { type Heading, parseHeading } from "../cells/heading";
import { shownBy } from "../cells/number-format";
import { nameKey } from "../cells/trade-names";
import type { Unit } from "../cells/units";
import type { TableKind } from "../fields/by-table";
import { fieldNamed, type Guess, guessesOf } from "../fields/guess";
import { choiceIn, type Mapping } from "../fields/mapping";
import { type Column as Headed, type List, textOfColumn } from "../layout/list";

/** A column with what shows what it is. */
export interface Column extends Headed {
  /** Its key in a mapping. A heading that stands twice is "Name" the first time and "Name #2" the second. */
  readonly id: string;
  readonly heading: Heading;
  readonly sample: readonly Cell[];
  readonly shown?: Unit;
  readonly isText: boolean;
}

export interface Described extends Omit<List, "columns"> {
  readonly columns: readonly Column[];
  /** Its titles, then its sheet's, nearest first. */
  readonly context: readonly Spot[];
  /** The same as headings, and last the sheet's name. */
  readonly topics: readonly Heading[];
}

export const SAMPLE_SIZE = 60;
const NO_HEADING = "No heading";

export function described(list: List, sheetTitles: readonly Spot[]): Described {
  const counts = new Map<string, number>();
  const columns = list.columns.map((column): Column => {
    const sample: Cell[] = [];
    let format: string | undefined;
    for (const { cells, formats } of list.rows) {
      if (!isBlank(cells[column.index]) && sample.push(cells[column.index]) === SAMPLE_SIZE) break;
      format ??= formats?.[column.index];
    }
    const text = column.parts.join(" ") || (sample.length > 0 ? NO_HEADING : "");
    const count = counts.set(nameKey(text), (counts.get(nameKey(text)) ?? 0) + 1).get(nameKey(text))!;
    const [id, areTexts] = [count > 1 && text ? `${text} #${count}` : text, shareOf(sample, isText) > 0.5];
    // Over names, "M/T" is a motor tanker and no unit.
    const own = areTexts && /^m[./]?t\.?$/i.test(text) ? { ...column, parts: ["Ship"] } : column;
    return {
      ...own,
      id,
      heading: parseHeading(textOfColumn(own)),
      sample,
      shown: format ? shownBy(format) : undefined,
      isText: areTexts,
    };
  });
  const context = [...new Set([...list.titles, ...sheetTitles])];
  const sheet = list.block.grid.sheet.replace(/\.\w{3,4}$/, "");
  return { ...list, columns, context, topics: [...context.map(textAt), sheet].map(parseHeading) };
}

/** Earlier releases stored a choice under a column's own heading where its group added nothing. */
export const idsOf = (column: Column): string[] =>
  column.id.includes(" #") ? [column.id] : [column.id, column.heading.text, column.parts.at(-1) ?? ""];

export const choiceFor = (mapping: Mapping, kind: TableKind, ids: readonly string[]): string | undefined =>
  ids.map((id) => (id ? choiceIn(mapping, kind, id) : undefined)).find(Boolean);

/** A column's heading with its groups, and its own heading alone, since a group may not reach so far. */
export function headingsOf(parts: readonly string[], unit: string): Heading[] {
  const [whole, own] = [parts.join(" "), parts.at(-1) ?? ""].map((text) =>
    parseHeading(`${text}${unit && ` (${unit})`}`.trim()),
  );
  return parts.length < 2 ? [whole] : [whole, { ...own, unit: whole.unit, year: whole.year }, own];
}

const guessed = new WeakMap<Column, Partial<Record<TableKind, Guess | undefined>>>();

/** What a column is at first sight: what the planner chose, or else its best guess. */
export function firstGuess(column: Column, kind: TableKind, mapping: Mapping): Guess | undefined {
  const known = guessed.get(column) ?? guessed.set(column, {}).get(column)!;
  if (kind in known) return known[kind];
  const choice = choiceFor(mapping, kind, idsOf(column));
  const guesses = headingsOf(column.parts, column.unit).flatMap((heading) =>
    guessesOf(kind, { ...column, heading }).slice(0, 1),
  );
  return (known[kind] =
    choice === undefined ? (guesses.find(({ isSure }) => isSure) ?? guesses.at(0)) : fieldNamed(kind, choice));
}

/** The column that is surely a field. A fallback counts only where there is no other. */
export function columnNamed(
  columns: readonly Column[],
  kind: TableKind,
  key: string,
  mapping: Mapping,
): Column | undefined {
  const standings = columns.map((column): number => {
    const guess = firstGuess(column, kind, mapping);
    if (guess?.key !== key || !guess.isSure) return 0;
    return choiceFor(mapping, kind, idsOf(column)) ? 3 : guess.isFallback ? 1 : 2;
  });
  const best = standings.reduce((most, each) => Math.max(most, each), 0);
  return best > 0 ? columns[standings.indexOf(best)] : undefined;
}

const OWN_NAMES: Readonly<Record<TableKind, RegExp>> = {
  fleet: /^(tbl_?)?(fleet|ships|vessels)(_?table|\.\w+)?$/i,
  prices: /^(tbl_?)?(fuel[ _]?)?prices(_?table|\.\w+)?$/i,
  technologies: /^(tbl_?)?(technologies|devices)(_?table|\.\w+)?$/i,
  settings: /setting|assumption|parameter/i,
  changes: /^(tbl_?)?changes(_?table|\.\w+)?$/i,
};

/** How plainly the planner has said that a list is the table of a kind: by giving it, or by naming it so. */
export const claimTo = (kind: TableKind, { block }: Pick<List, "block">): number =>
  block.given === kind
    ? 3
    : OWN_NAMES[kind].test(block.name?.trim() ?? "")
      ? 2
      : Number(OWN_NAMES[kind].test(block.grid.sheet.trim()));

const STALE = /\b(old|archived?|superseded|obsolete|backup|previous|do not use)\b|^\d{4} Partial ERs$/i;

/** Whether a list looks like an earlier version of another. The EU's MRV workbook has one of part-year reports. */
export const isStale = ({ block: { grid }, titles }: Pick<List, "block" | "titles">): boolean =>
  Boolean(grid.isHidden) || [grid.sheet, ...titles.map(textAt)].some((text) => STALE.test(text));
