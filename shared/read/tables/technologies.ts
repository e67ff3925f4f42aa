import { isBlank, textOf } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { saysZero } from "../cells/number-text";
import { nameKey, type Rule, ruleNamed, shipTypeNamed, yesOrNo } from "../cells/trade-names";
import { DEVICE_FIELDS, TECHNOLOGY_FIELDS } from "../fields/ship-fields";
import { skipNotesAndTotals } from "../layout/rows";
import { type Column, columnFor, columnsFor, type Row, type Table } from "../layout/table";
import { roughly } from "../layout/units-around";
import { remarkAt } from "../remark";
import type { FleetRow } from "./fleet";
import { matchColumns } from "./match-columns";
import { complain, numbers, readColumns, texts, warnOfRows } from "./read-columns";
import { type Figures, givenIn, shipFinder, type ShipFinder, type Term } from "./terms";
import { isFigure } from "./unread";

/** What a planner writes where the plan is free to choose. */
export const IS_OPEN = /^(option(al)?|open|possible|candidate|quoted?|[-–]|)$/i;

/** Must, never or already fitted may stand in a column of its own, or in place of the install year. */
export function ruleIn(table: Table, row: Row): { rule?: Rule; column?: Column } {
  const columns = ["rule", "installYear"].flatMap((key) => columnFor(table, key) ?? []);
  const column = columns.find(({ index }) => ruleNamed(textOf(row.cells[index])));
  return column ? { rule: ruleNamed(textOf(row.cells[column.index])), column } : {};
}

/** Of a row that saves nothing: whether that is a 0 that was typed, and no blank. */
export function saysNoSaving(table: Table, { cells }: Row): boolean {
  const column = columnFor(table, "saving") ?? columnFor(table, "savingTonnes");
  const cell = column && cells[column.index];
  return cell === 0 ? !table.grid.zeroMayBeBlank : saysZero(String(cell));
}

/** The ships that each row applies to. */
function targetsOf(table: Table, fleet: readonly FleetRow[], shipsNamed: ShipFinder): Map<number, number>[] {
  const targets = texts(table, "appliesTo");
  const column = columnFor(table, "appliesTo");
  if (!targets || !column) return table.rows.map(() => shipsNamed(""));
  const wholeType = targets.findIndex((target) => target.split(/[,;]/).some((part) => shipTypeNamed(part)?.whole));
  const isNamed = (type: string): boolean => targets.some((target) => nameKey(target).includes(nameKey(type)));
  const unknown = [...new Set(fleet.map(({ type }) => type))].filter(
    (type) => type && !shipTypeNamed(type) && !isNamed(type),
  );
  if (wholeType >= 0 && unknown.length > 0) {
    const text = `a row for a whole type does not apply to ships marked ${listed(unknown.map(quoted), 5, "or")}, since their type is not known. If it should, add them to that row.`;
    table.warnings.push(remarkAt(table.rows[wholeType].placeOf(column), text));
  }
  return table.rows.map((row, i) => {
    if (fleet.length === 0 || shipsNamed(targets[i]).size > 0) return shipsNamed(targets[i]);
    const parts = targets[i].split(/\s*[,;]\s*/).filter(Boolean);
    for (const part of parts.filter((each) => shipsNamed(each).size === 0)) {
      const advice = "Spell it as the Fleet table does, or leave it blank for all ships.";
      if (shipTypeNamed(part) && fleet.some(({ type }) => type))
        table.warnings.push(remarkAt(row.placeOf(column), `no ship has the type ${quoted(part)}.`, row.subject));
      else complain(table, row, column, `${quoted(part)} is no ship or type in the fleet. ${advice}`);
    }
    return new Map(parts.flatMap((part) => [...shipsNamed(part)]).sort(([, a], [, b]) => a - b));
  });
}

/** A quote is at least this much. */
const LEAST_QUOTE = 1000;

/** Columns that are headed by a ship or a type. They hold its quote for each device, or yes and no. */
function termsByShip(table: Table, rows: readonly Term[], shipsNamed: ShipFinder): Term[] {
  const headed = table.columns.flatMap((column) => {
    const name = column.heading.text.replace(/ ?[([].*|\b(quote|price|capex|upfront cost)s?\b:?/gi, "").trim();
    const ships =
      name && !column.key && !column.chosen && !column.verdict ? shipsNamed(name) : new Map<number, number>();
    const cells = table.rows.map(({ cells: own }) => own[column.index]).filter((cell) => !isBlank(cell));
    const isYesNo = cells.every(
      (cell) => yesOrNo(textOf(cell)) !== undefined || ruleNamed(textOf(cell)) || /^[-–]$/.test(textOf(cell)),
    );
    const isQuotes = table.rows.some((row) => isFigure(row.cells[column.index]) && roughly(row, column) >= LEAST_QUOTE);
    const isShips =
      (ships.size > 0 && !/^(all|any|fleet)\b/i.test(name)) ||
      (isYesNo && shipTypeNamed(name)?.whole && !column.key && !column.chosen);
    const isOnce = !/annual/.test(column.heading.phrase);
    return isShips && (isYesNo || (isQuotes && isOnce)) ? [{ column, name, ships, isQuotes }] : [];
  });
  const quoteColumns = headed.filter(({ isQuotes }) => isQuotes);
  // Where only the yeses are marked, a blank is a no.
  const saysNo = headed.some(({ column }) =>
    table.rows.some(({ cells }) => yesOrNo(textOf(cells[column.index])) === false),
  );
  const terms = headed.flatMap(({ column, name, ships, isQuotes }) => {
    const own: Column = { ...column, key: "upfrontCost" };
    const view = { ...table, columns: [own] };
    const quotes = isQuotes ? numbers(view, "upfrontCost") : undefined;
    Object.assign(column, {
      unit: own.unit,
      verdict: { state: "read", field: `${isQuotes ? "Upfront cost" : "Suits"}: ${name}` },
    });
    return rows.flatMap((term): Term[] => {
      const text = textOf(term.row.cells[column.index]);
      const quote = quotes?.[table.rows.indexOf(term.row)];
      const isMarked = headed.some((each) => !each.isQuotes && !isBlank(term.row.cells[each.column.index]));
      const isNo = yesOrNo(text) === false || /^[-–]$/.test(text) || (!text && !saysNo && isMarked);
      const rule = isQuotes ? undefined : (ruleNamed(text) ?? (isNo ? "never" : undefined));
      const both = new Map(
        [...ships].flatMap(([v, rank]) =>
          term.ships.has(v) ? [[v, Math.max(rank, term.ships.get(v)!)] as const] : [],
        ),
      );
      const figures = quote ? { upfrontCost: quote } : {};
      return quote || rule ? [{ ...term, isWhole: false, ships: both, figures, rule, table: view, column: own }] : [];
    });
  });
  // With no price of its own, a device would be free on a ship that has no quote.
  const unquoted = rows.flatMap((term): Term[] => {
    if (
      quoteColumns.length === 0 ||
      !term.isWhole ||
      term.figures.upfrontCost ||
      !(term.figures.saving ?? term.figures.savingTonnes)
    )
      return [];
    const own = terms.filter(({ row, figures }) => row === term.row && figures.upfrontCost);
    const ships = new Map([...term.ships].filter(([v]) => !own.some((each) => each.ships.has(v))));
    if (ships.size === 0) return [];
    table.warnings.push(
      remarkAt(
        term.row.placeOf(term.column),
        "a ship with no quote in this row is not offered the device.",
        term.row.subject,
      ),
    );
    return [{ ...term, isWhole: false, ships, figures: {}, rule: "never" }];
  });
  return [...terms, ...unquoted];
}

export function readTechnologies(table: Table, fleet: readonly FleetRow[]): Term[] | undefined {
  if (!matchColumns(table)) return undefined;
  const nameColumn = columnFor(table, "technology")!;
  skipNotesAndTotals(table, nameColumn, undefined, () => false);
  const names = texts(table, "technology")!;
  table.rows.forEach((row, i) => (row.subject = names[i]));
  const figures = readColumns<Figures>(table, { ...DEVICE_FIELDS, group: TECHNOLOGY_FIELDS.group });
  const words = texts(table, "rule");
  warnOfRows(
    table,
    "rule",
    table.rows.filter((_, i) => words?.[i] && !ruleNamed(words[i]) && !IS_OPEN.test(words[i])),
    (which) => `this is not "must", "never" or "already fitted", so the plan is free to choose for ${which}.`,
  );
  const paysOffHire = columnsFor(table, "upfrontCost").some(({ heading }) => /off ?hire/.test(heading.phrase));
  warnOfRows(
    table,
    "offHireDays",
    table.rows.filter((_, i) => paysOffHire && figures[i].offHireDays),
    (which) => `time off hire is counted twice for ${which}: as a cost, and as days. Set one to be ignored.`,
  );
  const shipsNamed = shipFinder(fleet);
  const targets = targetsOf(table, fleet, shipsNamed);

  const rows = table.rows.flatMap((row, i): Term[] => {
    if (!names[i])
      return complain(table, row, nameColumn, "this row has figures but no technology. Name it on every row.") ?? [];
    const { rule, column = columnFor(table, "appliesTo") ?? nameColumn } = ruleIn(table, row);
    const given = givenIn(figures[i]);
    // A row with no saving, but a year, a cost or a rule, changes only that. A typed 0 beside a cost takes a ship out.
    const isOut = saysNoSaving(table, row) && !given.installYear && !rule;
    const isWhole = Boolean(given.saving ?? given.savingTonnes) || isOut || (!rule && Object.keys(given).length === 0);
    return [
      {
        technology: names[i],
        ships: targets[i],
        figures: isWhole ? figures[i] : given,
        isWhole,
        rule,
        table,
        row,
        column,
      },
    ];
  });
  return [...rows, ...termsByShip(table, rows, shipsNamed)];
}
