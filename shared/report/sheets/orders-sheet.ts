import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { cellAddress } from "../../sheets/grid";
import { listed } from "../../words";
import { type Order, ordersOf } from "../figures/appraisal";
import { typicalIn } from "../figures/claims";
import { moneyIsIn } from "../figures/headlines";
import type { Provenance } from "../figures/provenance";
import { type LayoutCell, type SheetLayout, type Spill, spillOf } from "../layout/layout";
import { SheetBuilder } from "../layout/sheet-builder";
import { tightWidths } from "../layout/text-fit";
import { COLOURS, NOTE } from "../layout/theme";
import { BREAK_EVEN, orderColumns } from "./order-columns";

export function ordersSpill(request: PlanRequest, plan: Plan): Spill {
  const orders = ordersOf(request, plan.installs);
  const columns = orderColumns(request, orders);
  return spillOf([
    columns.map(({ heading }) => heading),
    ...orders.map((order) => columns.map(({ cellOf }) => cellOf(order))),
  ]);
}

export const COST_A_TONNE =
  "The cost a tonne is net of all savings, with money and tonnes both discounted. Below 0, cutting the tonne earns money.";

const OWN_MONEY =
  "Cost is your own money: the supplier's price, less what others pay, what is paid already and what is borrowed, with lost hire and any extra docking.";

const END_EFFECT =
  "An end effect is a renewal made early, only because nothing can be fitted in the years after the plan and it reaches into them. You would in fact renew when the device wears out.";

export function ordersSheet(request: PlanRequest, orders: readonly Order[], provenance?: Provenance): SheetLayout {
  const columns = orderColumns(request, orders);
  const rows = orders.map((order) => columns.map(({ cellOf }) => cellOf(order)));
  const typical = typicalIn(provenance).filter((name) => orders.some(({ technology }) => technology === name));
  const sheet = new SheetBuilder(
    "Orders",
    orders.length > 0 ? tightWidths(columns, rows) : [90],
    "What to order, year by year",
    `One row for each fitting.${moneyIsIn(request)}`,
  );
  if (orders.length === 0) {
    sheet.paragraph("There is nothing to order.");
    return sheet.done({ print: { landscape: true } });
  }
  sheet.paragraph(
    typical.length > 0
      ? `These are typical figures and not quotes, from a source in US dollars: ${listed(typical)}. Get quotes before you order.`
      : "Each is judged by what it adds to the ship's other devices. The notes are under the table.",
    typical.length > 0 ? { fill: COLOURS.paleAmber } : NOTE,
  );
  const first = sheet.nextRow + 1;
  const totals = columns.map(({ addsUp }, column): LayoutCell => {
    if (!addsUp) return column === 0 ? "Total" : null;
    const formula = `=SUM(${cellAddress(first, column)}:${cellAddress(first + rows.length - 1, column)})`;
    return { formula, value: rows.reduce((sum, row) => sum + Number(row[column]), 0) };
  });
  const { headingRow } = sheet.table(columns, rows, totals);
  sheet.gap();
  const notes = [
    `Devices share a ship's fuel, so the gains need not add up to the NPV. Payback counts interest. ${COST_A_TONNE}`,
    BREAK_EVEN,
    orders.some(({ cost, parts }) => cost !== parts.price) && OWN_MONEY,
    orders.some(({ isEndEffect }) => isEndEffect) && END_EFFECT,
  ];
  for (const note of notes) if (note) sheet.paragraph(note, NOTE);
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 3 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
