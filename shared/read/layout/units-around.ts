import { isBlank, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { shownBy } from "../cells/number-format";
import { parseNumberText } from "../cells/number-text";
import { isPerDay, type Unit, unitIn, wordsOf } from "../cells/units";
import { yearOf } from "../cells/year-text";
import { fieldOf, FIELDS } from "../fields/by-table";
import type { Field } from "../fields/field";
import { remarkAt } from "../remark";
import type { Column, Note, Row, Table } from "./table";

// Units that stand outside a column's heading: in its cells, their format, or the table's titles.

/** The unit that a cell states, in its text or its format. */
export function unitOfCell(row: Row, column: Column): Unit {
  const [cell, format] = [row.cells[column.index], row.formatOf(column)];
  return (typeof cell === "number" ? format && shownBy(format) : parseNumberText(textOf(cell))?.unit) || {};
}

/** A cell's figure in its heading's scale, before the column is read with care. */
export function roughly({ cells }: Row, { index, heading }: Column): number {
  const cell = cells[index];
  const written = typeof cell === "number" ? undefined : parseNumberText(textOf(cell));
  const value = typeof cell === "number" ? cell : Math.max(written?.value["."] ?? 0, written?.value[","] ?? 0);
  return value * (written?.unit.scale ?? heading.unit.scale ?? 1);
}

const SCALE_IN_WORDS = /\b(thousands|millions)\b|\bin (thousand|million)\b|(^|[^\d,.])['’]?000s?\b/i;

/** "In kNOK" and "USD m" state a unit. An amount such as "a budget of $10m" or "10 MUSD" does not. */
const wordsOfNote = (text: string): string[] =>
  wordsOf(
    text
      .replace(/\bin (\S+) ?1[,. ]?000\b/i, "$1 k")
      .replace(/(?:\p{Sc}|(^|[^\p{L}\d'’]))(?!000)\d[\d,.]* ?\S*/gu, "$1 "),
  );

function scaleIn(text: string): number | undefined {
  const words = wordsOfNote(text);
  const pairs = words.map((_, index) => unitIn(words.slice(index, index + 2)).unit);
  const ofMoney = pairs.find(({ scale, currency }) => scale && currency)?.scale;
  return ofMoney ?? (SCALE_IN_WORDS.test(text) ? (/million/i.test(text) ? 1e6 : 1e3) : undefined);
}

const isOfMoney = (text: string): boolean =>
  /\b(costs?|money|budgets?)\b/i.test(text) || unitIn(wordsOf(text)).unit.currency !== undefined;

/** A title's scale is believed if it leaves no device, and no budget, dearer than this. */
const dearest = ({ isLimit }: Field): number => (isLimit ? 5e8 : 2e7);

function takeFromTitle(table: Table, { text, place }: Note, fields: ReadonlyMap<Column, Field>): void {
  const words = wordsOfNote(text);
  const units = words.map((word) => unitIn([word]).unit);
  const those = (test: (field: Field, unit: Unit, column: Column) => unknown): Column[] =>
    [...fields].flatMap(([column, field]) => (test(field, column.heading.unit, column) ? [column] : []));

  const currencies = [...new Set(units.flatMap(({ currency }) => currency ?? []))];
  const scale = scaleIn(text);
  const unscaled = those(({ holds }, unit) => holds === "money" && !unit.scale && !unit.currency);
  const isOfAll = isOfMoney(text) && !/capex|opex|up ?front|annual|invest|value|revenue|earning|hire/i.test(text);
  const isBelieved = (column: Column): boolean =>
    table.rows.every((row) => roughly(row, column) * scale! <= dearest(fields.get(column)!));
  if (scale && isOfAll && unscaled.length > 0 && unscaled.every(isBelieved)) {
    for (const column of unscaled) give(column, { scale });
    const said = `costs with no unit of their own are read in the scale of ${quoted(text)}.`;
    table.defaults.push({ key: "scale", ...remarkAt(place, said) });
  }
  // A title over fuel prices does not speak for carbon, which is mostly quoted in euros.
  const isCovered = ({ holds, label, isEuro }: Field): boolean =>
    !isEuro && (holds === "money" || (holds === "price" && !(/arbon/.test(label) && /fuel|bunker/i.test(text))));
  if (currencies.length === 1)
    for (const column of those((field, unit) => isCovered(field) && !unit.currency))
      give(column, { currency: currencies[0] });

  if (/(\b(m?t|tonnes?|tons?) ?(\/|per|a) ?d(ay)?|\bm?tpd|daily (fuel|consumption)|consumption per day)\b/i.test(text))
    for (const column of those(({ isBurn }, _, { heading }) => isBurn && !/annual/.test(heading.phrase)))
      give(column, { unusable: "day" });

  const other = units.find(({ unusable = "" }) => /^(bbl|barrel|gal|lit|m3|cbm|[gm]j|[km]wh|mmbtu)/.test(unusable));
  const [inOther] = those(
    ({ holds, isBurn, label }, { measure, perTonne }, { chosen = "" }) =>
      (isBurn || (holds === "price" && !/arbon|EU/.test(label))) && !measure && !perTonne && !chosen.includes("("),
  );
  if (other && inOther) {
    const advice = `If ${quoted(inOther.heading.text)} is in that unit, convert it to tonnes. If not, add "(${table.kind === "prices" ? "per tonne" : "t"})" to its heading.`;
    table.faults.push(remarkAt(place, `${quoted(text)} speaks of a unit that cannot be converted. ${advice}`));
  }
}

function give(column: Column, unit: Unit): void {
  column.heading = { ...column.heading, unit: { ...column.heading.unit, ...unit } };
}

/** Completes the unit of each column that names a field. */
export function takeUnitsFromAround(table: Table): void {
  // Under "Installation", 80,000 is a cost. But 5 may be days, 2028 a year and 46,800 a date.
  const least = table.notes.some(({ text }) => scaleIn(text) && isOfMoney(text)) ? 0 : 2200;
  for (const column of table.kind === "technologies" ? table.columns : []) {
    const figures = table.rows.map((row) => roughly(row, column)).filter(Boolean);
    const mayBeDate = (value: number): boolean =>
      value % 500 !== 0 && (yearOf(value) ?? 0) > 2020 && yearOf(value)! < 2060;
    if (figures.length > 0 && figures.every((value) => value > least && !mayBeDate(value)))
      column.heading = { ...column.heading, isOfMoney: true };
  }
  const fields = new Map(
    table.columns.flatMap((column) => {
      const field = fieldOf(table.kind, column.heading);
      return field ? [[column, field] as const] : [];
    }),
  );
  for (const [column, { isBurn }] of fields) {
    const first = isBurn && table.rows.find(({ cells }) => !isBlank(cells[column.index]));
    if (first && isPerDay(unitOfCell(first, column)) && !/annual/.test(column.heading.phrase))
      give(column, { unusable: "day" });
  }
  for (const title of table.notes) takeFromTitle(table, title, fields);
}

/** A footnote such as "* in thousands" does not say which columns it covers, so it is a question and not a unit. */
export function doubtScaleInNotes(table: Table): void {
  const { kind, columns, faults } = table;
  const notes = [table, ...table.listsJoined].flatMap((each, list) => each.notes.map((note) => ({ ...note, list })));
  for (const { text, place, list } of notes.filter((note) => scaleIn(note.text))) {
    const covers = isOfMoney(text) ? ["money"] : ["money", "tonnes"];
    const scalable = columns.filter(
      ({ key, list: own = 0 }) => key && own === list && covers.includes(FIELDS[kind][key].holds),
    );
    if (scalable.length === 0 || scalable.some(({ heading }) => heading.unit.scale)) continue;
    const advice = `Put the scale in each heading that it covers, such as "${FIELDS[kind][scalable.at(-1)!.key!].label} (thousands)", or choose the unit under "Columns". If it covers none, reword it.`;
    return void faults.push(remarkAt(place, `${quoted(text)} speaks of a scale, but no heading does. ${advice}`));
  }
}
