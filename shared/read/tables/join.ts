import { type Grid, isBlank, textOf } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { nameKey } from "../cells/trade-names";
import { fullYear, yearOf } from "../cells/year-text";
import { fieldHeaded, fieldOf } from "../fields/by-table";
import { mapHeadings, type Mapping } from "../fields/mapping";
import { openTable } from "../layout/open-table";
import { isTotalLabel } from "../layout/rows";
import { isBarePrice } from "../layout/stacked-headings";
import type { Column, Row, Table } from "../layout/table";
import { yearsAcross } from "../layout/table-starts";
import { remarkAt, type Remarks } from "../remark";
import { columnsHeaded, hasHeading } from "./match-columns";
import { startsOf } from "./rest";

// Dockings, budgets and carbon prices are often kept in lists of their own. Such a list becomes more columns of the
// Fleet or the Prices table, where every rule for a column holds.

/** What a row is about, in one spelling. */
function labelOf({ kind, grid }: Table, { cells }: Row, { index }: Column): string {
  const text = textOf(cells[index]);
  if (kind === "fleet") return nameKey(text).replace(/^(m ?[./]? ?[vt]\.? |imo[ .:]*(?=\d))/, "");
  const year = text ? yearOf(text, grid.dates1904) : undefined;
  return year === undefined ? "" : String(year >= 20 && year < 100 ? fullYear(year) : year);
}

/** The row of `list` for each of the table's. Gives nothing unless it has one row each, for some of them. */
function pair(table: Table, list: Table): { by: Column; partners: (Row | undefined)[]; strangers: Row[] } | undefined {
  for (const key of table.kind === "fleet" ? ["imo", "name"] : ["year"]) {
    const [own, by] = [table, list].map((each) => columnsHeaded(each, key).at(0));
    if (!own || !by) continue;
    const entries = list.rows.filter(
      ({ cells }) => cells.filter((cell) => !isBlank(cell)).length > 1 && !isTotalLabel(textOf(cells[by.index])),
    );
    const rows = new Map(entries.map((row) => [labelOf(list, row, by), row]));
    if (rows.size < entries.length || rows.has("")) continue;
    const partners = table.rows.map((row) => rows.get(labelOf(table, row, own)));
    const paired = new Set(partners.filter(Boolean));
    if (paired.size > 0 && paired.size === partners.filter(Boolean).length)
      return { by, partners, strangers: entries.filter((row) => !paired.has(row)) };
  }
  return undefined;
}

function joined(table: Table, list: Table, mapping: Mapping | undefined): Table | undefined {
  const paired = pair(table, list);
  if (!paired) return undefined;
  const { by, partners, strangers } = paired;
  const offset = table.columns.length;
  const number = Math.max(0, ...table.columns.map((column) => column.list ?? 0)) + 1;
  const texts = [...table.columns, ...list.columns].map(({ heading }) => heading.text);
  const mapped = mapHeadings(table.kind, texts, [], mapping).slice(offset);
  const columns = list.columns.map((column, i): Column => {
    // Its unit may have come from its own list's title or row of units.
    const own = mapped[i].chosen === column.chosen ? { ...column, id: mapped[i].id } : { ...column, ...mapped[i] };
    const key = fieldHeaded(table.kind, own.heading)?.key ?? "";
    const namesRow =
      column === by ||
      (["name", "imo"].includes(key) && hasHeading(table, key) && columnsHeaded(list, key).length === 1);
    // In a list of its own, "Opex" with no saving beside it may be the whole ship's, and "Low" anything's.
    const isShips =
      /^(annual|upfront)Cost$/.test(key) &&
      !hasHeading(list, "saving") &&
      !/als|air lub|retrofit|device/.test(own.heading.phrase);
    const isUnsure = key !== "" && !own.chosen && (isShips || isBarePrice(own.heading.text));
    const verdict: Column["verdict"] = namesRow
      ? { state: "read", field: `Joins this list to the ${table.kind}` }
      : isUnsure
        ? { state: "unexplained", answers: [fieldOf(table.kind, own.heading)!.label] }
        : own.verdict;
    return { ...own, index: offset + column.index, list: number, verdict };
  });

  const isUsed = columns.some(({ heading, verdict }) => !verdict && fieldOf(table.kind, heading));
  // A year outside the plan changes nothing, but a ship that is not found may be misspelt.
  if (isUsed && table.kind === "fleet" && strangers.length > 0) {
    const names = listed(strangers.map(({ cells }) => quoted(textOf(cells[by.index]))));
    table.warnings.push(
      remarkAt(
        strangers[0].placeOf(by),
        `the Fleet table does not have ${names}, so what this list says of that is not used.`,
      ),
    );
  }
  const [label] = columnsHeaded(table, "year");
  const lacking = label ? table.rows.filter((row, i) => !partners[i] && labelOf(table, row, label)) : [];
  if (isUsed && lacking.length > 0) {
    const years = listed(lacking.map((row) => labelOf(table, row, label)));
    table.warnings.push(remarkAt(by.place, `this list has no row for ${years}, which counts as blank.`));
  }
  const rows = table.rows.map((row, i): Row => {
    const partner = partners[i];
    return {
      number: row.number,
      cells: [...Array.from({ length: offset }, (_, index) => row.cells[index] ?? null), ...(partner?.cells ?? [])],
      placeOf: ({ index }) =>
        index < offset
          ? row.placeOf({ index })
          : (partner?.placeOf({ index: index - offset }) ?? columns[index - offset].place),
      formatOf: ({ index }) =>
        index < offset ? row.formatOf({ index }) : partner?.formatOf({ index: index - offset }),
    };
  });
  return { ...table, columns: [...table.columns, ...columns], rows, allRows: rows };
}

/** The table with those of the `blocks` that are lists by ship, or by year, joined to it. They leave `blocks`. */
export function joinLists(main: Table, blocks: Set<Grid>, mapping: Mapping | undefined): Table {
  let table = main;
  for (const block of blocks) {
    const start =
      startsOf(block, mapping).find(({ kind }) => kind === main.kind) ??
      (main.kind === "prices" ? yearsAcross(block) : undefined);
    if (!start || start.mayBeChanges) continue;
    const remarks: Remarks = { faults: [], warnings: [] };
    const list = openTable(main.kind, block, mapping, remarks, [start]);
    const keys = list.columns.flatMap(({ heading }) => fieldHeaded(main.kind, heading)?.key ?? []);
    const news = keys.filter((key) => !hasHeading(table, key));
    // A second fleet or forecast is no further list, and figures with no field are simply a block.
    const isRival = start.complete && (main.kind === "fleet" || keys.length - news.length > 1);
    const hasDevices = list.columns.some(({ heading }) => /\b(saving|fitted|installed)\b/.test(heading.phrase));
    const wider = !isRival && (news.length > 0 || hasDevices || main.kind === "fleet") && joined(table, list, mapping);
    if (!wider) continue;
    table = wider;
    blocks.delete(block);
    table.faults.push(...remarks.faults);
    table.warnings.push(...remarks.warnings);
    table.defaults.push(...list.defaults);
    table.listsJoined.push(list);
  }
  return table;
}
