import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { cellAddress } from "../../sheets/grid";
import { type Appraisal, costATonne, ordersOf } from "../figures/appraisal";
import { moneyIsIn } from "../figures/headlines";
import { type SheetLayout, type Spill, spillOf } from "../layout/layout";
import { SheetBuilder, type TableColumn, widthFor } from "../layout/sheet-builder";
import { FORMATS, NOTE, priceFormat } from "../layout/theme";

const NONE = "–";
const COST_COLUMN = 4;

interface OrderColumn extends TableColumn {
  readonly cellOf: (order: Appraisal) => string | number;
}

/** Formulas point into the spill, so a new column goes last. */
function columnsOf(request: PlanRequest, orders: readonly Appraisal[]): OrderColumn[] {
  const format = sumsOf(request).format();
  return [
    { heading: "Year", format: FORMATS.year, align: "left", cellOf: ({ year }) => year },
    { heading: "Ship", cellOf: ({ ship }) => ship },
    { heading: "Technology", cellOf: ({ technology }) => technology },
    { heading: "Docking", cellOf: ({ docking, isRenewal }) => (isRenewal ? `${docking}, renewal` : docking) },
    { heading: "Cost", format, cellOf: ({ cost }) => cost },
    { heading: "First full year's saving", format, cellOf: ({ firstSaving }) => firstSaving ?? NONE },
    { heading: "Payback year", format: FORMATS.year, cellOf: ({ paybackYear }) => paybackYear ?? "None" },
    { heading: "IRR", format: "0%", cellOf: ({ irr }) => irr ?? NONE },
    { heading: "Gain", format, cellOf: ({ gain }) => gain },
    {
      heading: "Cost a tonne of CO2",
      format: priceFormat(orders.flatMap((order) => costATonne(order) ?? [])),
      cellOf: (order) => costATonne(order) ?? NONE,
    },
  ];
}

export function ordersSpill(request: PlanRequest, plan: Plan): Spill {
  const orders = ordersOf(request, plan.installs);
  const columns = columnsOf(request, orders);
  return spillOf([
    columns.map(({ heading }) => heading),
    ...orders.map((order) => columns.map(({ cellOf }) => cellOf(order))),
  ]);
}

export const COST_A_TONNE =
  "The cost a tonne is net of all savings, with money and tonnes both discounted. Below 0, cutting the tonne earns money.";

export function ordersSheet(request: PlanRequest, orders: readonly Appraisal[]): SheetLayout {
  const columns = columnsOf(request, orders);
  const texts = [1, 2, 3].map((column) => widthFor(orders.map((order) => String(columns[column].cellOf(order)))));
  const sheet = new SheetBuilder(
    "Orders",
    [7, ...texts, 12, 15, 10, 9, 12, 16],
    "What to order, year by year",
    `One row for each fitting.${moneyIsIn(request)}`,
  );
  if (orders.length === 0) {
    sheet.paragraph("There is nothing to order.");
    return sheet.done({ print: { landscape: true } });
  }
  sheet.paragraph(
    `Each is judged by what it adds to the ship's other devices, so the gains need not add up to the NPV. Payback counts interest. ${COST_A_TONNE}`,
    NOTE,
  );
  const first = sheet.nextRow + 1;
  const costs = `${cellAddress(first, COST_COLUMN)}:${cellAddress(first + orders.length - 1, COST_COLUMN)}`;
  const { headingRow } = sheet.table(
    columns,
    orders.map((order) => columns.map(({ cellOf }) => cellOf(order))),
    ["Total", null, null, null, { formula: `=SUM(${costs})`, value: orders.reduce((sum, { cost }) => sum + cost, 0) }],
  );
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 0 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
