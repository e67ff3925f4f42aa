import { type Cell, isBlank, type Spot, textAt, textOf } from "../../sheets/grid";
import { isFigure, isText } from "../cells/contents";
import { isUnitText, parseHeading } from "../cells/heading";
import { shownBy } from "../cells/number-format";
import { calendarYear } from "../cells/year-text";
import { namesSetting } from "../layout/lines";
import { type Row, spotIn } from "../layout/list";
import type { Keyed } from "./keys";
import type { Fact, Series, Table } from "./series";

// Figures that are about the whole plan: a label and its value, or a sentence with one figure in it.

type Value = Omit<Fact, "about">;

const HEADS_VALUES = /^(values?|base( case)?|inputs?|selected|used|central|figure|amount)$/i;
export const HEADS_NAMES = /^(settings?|name|parameters?|assumptions?|item):?$/i;
const MOST_ROWS = 500;
const LONGEST_NOTE = 400;
const LONGEST_WORD_VALUE = 12;

function pair(table: Table, label: string, spot: Spot, values: readonly Value[], unit = ""): Series {
  const facts = values.map((value) => ({ ...value, about: { spot } }));
  const { format } = facts[0];
  return {
    ...{ table, kind: "settings", id: label, ids: [label], spot, facts: () => facts },
    sample: facts.map(({ cell }) => cell).filter((cell) => !isBlank(cell)),
    headings: [parseHeading(unit ? `${label} (${unit})` : label)],
    shown: format ? shownBy(format) : undefined,
  };
}

const NUMBER_WORDS = ["two", "three", "four", "five", "six"];
const YEARS_IN_WORDS = new RegExp(`\\b(${NUMBER_WORDS.join("|")})[ -](?=year)`, "i");
const FIGURE =
  /(?:\b[A-Z]{3} ?|\p{Sc}|\b)\d(?:[\d,.]*\d)?(?: ?(?:%|per ?cent|k\b|m\b|mn\b|million|thousand|months?|[A-Z]{3}\b))*/gu;

/** "Discount rate: 8%", or each clause of a note that holds one figure. */
export function pairsInText(table: Table, spot: Spot): Series[] {
  const text = textAt(spot);
  const [, label, value] = /^([^:=]+?) ?[:=] ?(.+)$/.exec(text) ?? [];
  if (namesSetting(label) && (isFigure(value) || value.length < LONGEST_WORD_VALUE))
    return [pair(table, label, spot, [{ ...spot, cell: value }])];
  return (text.length > LONGEST_NOTE ? [] : text.split(/[;.] |\.$| [|–—-] (?=\D)/)).flatMap((clause) => {
    const plain = clause
      .replace(YEARS_IN_WORDS, (_, word: string) => `${NUMBER_WORDS.indexOf(word.toLowerCase()) + 2} `)
      .replace(/(\d)-(?=month|year)/, "$1 ")
      .replace(/\b1 ?(?=([A-Z]{3} ?)?=)/, "");
    const figures = plain.match(FIGURE)?.filter((each) => !calendarYear(each)) ?? [];
    const words = plain
      .replace(/[()]|\b\d[\d,.]*/gu, " ")
      .replace(/\byearly\b/, /dock|survey/i.test(plain) ? "cycle" : "$&");
    return figures.length === 1
      ? [
          {
            ...pair(table, clause, spot, [{ ...spot, cell: figures[0] }]),
            headings: [parseHeading(words)],
            isInNote: true,
          },
        ]
      : [];
  });
}

const isUnit = (cell: Cell): boolean =>
  isText(cell) || typeof cell === "string"
    ? isUnitText(cell) ||
      (isText(cell) &&
        cell.length < 25 &&
        parseHeading(cell).unknown.length === 0 &&
        Object.keys(parseHeading(cell).unit).length > 0)
    : false;

const valueIn = (table: Table, { line, cells, formats }: Row, index: number): Value => ({
  ...spotIn(table, line, index),
  cell: cells[index] ?? null,
  format: formats?.[index],
});

/** A row's value stands under a heading such as "Value", or else next to its label, or next to its unit. */
function pairIn(table: Table, row: Row, headings: readonly Cell[]): Series[] {
  const { line, cells } = row;
  const indexesOf = (test: (cell: Cell) => boolean): number[] =>
    cells.flatMap((cell, index) => (test(cell) ? [index] : []));
  const texts = indexesOf(isText);
  // A row may start with its number, or with its section's name.
  const at = texts.slice(0, 2).find((index) => namesSetting(cells[index])) ?? texts.at(0) ?? -1;
  const figures = indexesOf((cell) => isFigure(cell) && !isUnit(cell)).filter((index) => index > at);
  if (at < 0) {
    const spot = (figures.length === 1 && table.titles.at(0)) || spotIn(table, line, figures.at(0) ?? 0);
    return [pair(table, textAt(spot), spot, [valueIn(table, row, figures.at(0) ?? 0)])];
  }
  const [label, spot] = [textOf(cells[at]), spotIn(table, line, at)];
  const next = cells.findIndex((cell, index) => index > at && !isBlank(cell));
  if (next < 0 && !namesSetting(label)) return pairsInText(table, spot);
  const headed = headings.findIndex((cell) => HEADS_VALUES.test(textOf(cell)));
  const isWord =
    next > 0 &&
    isText(cells[next]) &&
    textOf(cells[next]).length < LONGEST_WORD_VALUE &&
    (figures.length === 0 || !isUnit(cells[next]));
  const values = headed > at ? [headed] : isWord ? [next] : figures.length > 0 ? figures : [at + 1];
  const unit = cells.find((cell, index) => index > at && !values.includes(index) && isUnit(cell));
  return [
    pair(
      table,
      label,
      spot,
      values.map((index) => valueIn(table, row, index)),
      textOf(unit),
    ),
  ];
}

/** A list whose rows are about nothing in the fleet. If it `isHeaded`, its first row may be headings. */
export function pairsOf(list: Keyed, isHeaded: boolean): { table: Table; series: Series[] } {
  const table: Table = {
    ...list,
    kind: "settings",
    labels: new Map(),
    rowsRead: list.rows.length,
    strangers: [],
    notes: list.block.notes,
    skipped: [],
  };
  const [top, second] = [list.rows.at(0), list.rows.at(1)];
  if (
    top &&
    second &&
    isHeaded &&
    list.rows.length === 2 &&
    top.cells.some((cell, index) => namesSetting(cell) && isFigure(second.cells[index]))
  ) {
    // The row may have a name, such as "Bank loan", which its headings complete.
    const first = second.cells.findIndex((cell) => !isBlank(cell));
    const name =
      isText(second.cells[first]) && !namesSetting(top.cells[first]) ? `${textOf(second.cells[first])} ` : "";
    return {
      table,
      series: top.cells.flatMap((label, index) =>
        isBlank(label) || (name && index === first)
          ? []
          : [pair(table, name + textOf(label), spotIn(table, top.line, index), [valueIn(table, second, index)])],
      ),
    };
  }
  const hasHeadings =
    top &&
    isHeaded &&
    (top.cells.some((cell) => HEADS_VALUES.test(textOf(cell)) || HEADS_NAMES.test(textOf(cell))) ||
      !top.cells.some(namesSetting));
  const rows = list.rows.slice(hasHeadings ? 1 : 0, MOST_ROWS).filter(({ mark }) => mark !== "struck");
  return { table, series: rows.flatMap((row) => pairIn(table, row, hasHeadings ? top.cells : [])) };
}
