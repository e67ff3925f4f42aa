import { textOf } from "../../sheets/grid";
import { parseNumberText } from "../cells/number-text";
import type { Column, Row, Table } from "../layout/table";
import { remarkAt } from "../remark";

// The workbooks that the EU publishes from its MRV system. Their columns change order and number from year to year.

const HEADINGS = {
  imo: /^imo number$/,
  name: /^name$/,
  type: /^ship type$/,
  fuelTonnes: /^total fuel consumption \[m tonnes\]$/,
};
const VOYAGES = {
  between: /^co2 emissions from all voyages between ports/,
  departing: /^co2 emissions from all voyages which departed/,
  arriving: /^co2 emissions from all voyages to ports/,
  inPort: /^co2 emissions which occurred within ports/,
};

const headed = ({ columns }: Table, pattern: RegExp): Column[] =>
  columns.filter(({ heading }) => pattern.test(heading.text.normalize("NFKC").toLowerCase()));

export const isMrv = (table: Table): boolean =>
  Object.values(HEADINGS).every((pattern) => headed(table, pattern).length > 0);

/**
 * Ignores the MRV columns that are not for the plan. A column that the planner added is left to the reader. From 2024
 * the company's name and IMO number follow the ship's, under the same headings.
 */
export function ignoreColumnsOfMrv(table: Table): void {
  const own = Object.values(HEADINGS).map((pattern) => headed(table, pattern)[0]);
  table.warnings.push(
    remarkAt(
      own[3].place,
      "this is EU MRV data, which holds fuel on voyages to, from and within the EU only. A ship that also trades elsewhere burns and saves more. Every ship is taken to burn HFO.",
    ),
  );
  const official =
    /^(imo number|name|[a-d]|address|company.*|port of registry|home port|ice class|through ice)$|\[.*\]$|^(doc|verifier|technical|reporting|additional|average density|(annual )?(total )?time spent)\b/i;
  for (const column of table.columns) {
    const { text } = column.heading;
    if (
      !own.includes(column) &&
      !column.chosen &&
      !column.list &&
      official.test(text) &&
      !/^(saving|annual cost|upfront)/i.test(text)
    )
      column.verdict = { state: "ignored", reason: "It belongs to the MRV format." };
  }
}

/** Voyages between EU ports and time in them count in full, and voyages with one end outside by half. */
export function euSharesOfMrv(table: Table): number[] | undefined {
  const [between, departing, arriving, inPort] = Object.values(VOYAGES).map((pattern) => headed(table, pattern));
  if (![between, departing, arriving, inPort].every((columns) => columns.length > 0)) return undefined;
  const mark = table.grid.decimalMark ?? ".";
  const tonnesIn = ({ cells }: Row, columns: readonly Column[]): number => {
    const values = columns
      .map(({ index }) => cells[index])
      .map((cell) => (typeof cell === "number" ? cell : parseNumberText(textOf(cell))?.value[mark]));
    // From 2024 "within ports" stands beside "at berth", and contains it.
    return Math.max(0, ...values.map((value) => value ?? 0));
  };
  for (const column of [between, departing, arriving, inPort].flat())
    column.verdict = { state: "read", field: "Part of the EU share" };
  return table.rows.map((row) => {
    const whole = tonnesIn(row, between) + tonnesIn(row, inPort);
    const halved = tonnesIn(row, departing) + tonnesIn(row, arriving);
    return whole + halved > 0 ? (whole + halved / 2) / (whole + halved) : 1;
  });
}
