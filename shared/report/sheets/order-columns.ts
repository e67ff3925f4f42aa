import { monthName, monthOf } from "../../contract/months";
import type { PlanRequest } from "../../contract/request";
import { sumsOf } from "../../contract/sums";
import { costATonne, type Order } from "../figures/appraisal";
import { hasMonths } from "../figures/approval";
import type { BreakEven } from "../figures/break-even";
import type { TableColumn } from "../layout/sheet-builder";
import { FORMATS, priceFormat } from "../layout/theme";

export interface Column<Row> extends TableColumn {
  readonly cellOf: (row: Row) => string | number | null;
  readonly addsUp?: boolean;
}

const NONE = "–";

export const BREAK_EVEN =
  "At the highest price, before any grant, or at the lowest saving, that one fitting gains nothing, with the rest of the plan held.";

const onlyIf = <Each>(applies: unknown, ...columns: Each[]): Each[] => (applies ? columns : []);

export const breakEvenColumns = (request: PlanRequest, rows: readonly BreakEven[]): Column<BreakEven>[] => [
  {
    heading: "Highest price",
    format: sumsOf(request).format(),
    cellOf: ({ highestPrice }) => (highestPrice === Infinity ? "No limit" : (highestPrice ?? "None pays")),
  },
  { heading: "Lowest saving", format: "0.0%", cellOf: ({ lowestSaving }) => lowestSaving ?? "None pays" },
  ...onlyIf<Column<BreakEven>>(
    rows.some(({ rival }) => rival),
    { heading: "Rival that would take its place sooner", align: "center", cellOf: ({ rival }) => rival ?? null },
  ),
];

/** The cost is the price less the first four, and with the last two. */
const PARTS = [
  ["grant", "Grant"],
  ["chartererPart", "Charterer pays"],
  ["paid", "Already paid"],
  ["borrowed", "Borrowed"],
  ["lostHire", "Lost hire"],
  ["extraDocking", "Extra docking"],
] as const;

function costColumns(format: string, orders: readonly Order[]): Column<Order>[] {
  const parts = PARTS.filter(([part]) => orders.some(({ parts }) => parts[part] > 0));
  return [...onlyIf(parts.length, ["price", "Supplier's price"] as const), ...parts].map(([part, heading]) => ({
    heading,
    format,
    addsUp: true,
    cellOf: ({ parts }) => parts[part],
  }));
}

/** Formulas point into the sheet and the spill, so a new column goes last. */
export function orderColumns(request: PlanRequest, orders: readonly Order[]): Column<Order>[] {
  const { format } = sumsOf(request);
  const any = (test: (order: Order) => unknown): boolean => orders.some(test);
  return [
    { heading: "Year", format: FORMATS.year, align: "left", cellOf: ({ year }) => year },
    { heading: "Ship", cellOf: ({ ship }) => ship },
    { heading: "Technology", cellOf: ({ technology }) => technology },
    { heading: "Docking", cellOf: ({ docking, isRenewal }) => (isRenewal ? `${docking}, renewal` : docking) },
    { heading: "Cost", format: format(), addsUp: true, cellOf: ({ cost }) => cost },
    { heading: "First full year's saving", format: format(), cellOf: ({ firstSaving }) => firstSaving ?? NONE },
    { heading: "Payback year", format: FORMATS.year, cellOf: ({ paybackYear }) => paybackYear ?? "None" },
    { heading: "IRR", format: "0%", cellOf: ({ irr }) => irr ?? NONE },
    { heading: "Gain", format: format(), cellOf: ({ gain }) => gain },
    {
      heading: "Cost a tonne of CO2",
      format: priceFormat(orders.flatMap((order) => costATonne(order) ?? [])),
      cellOf: (order) => costATonne(order) ?? NONE,
    },
    ...onlyIf<Column<Order>>(hasMonths(request) || any(({ isSigned }) => isSigned), {
      heading: "Order by",
      align: "right",
      cellOf: ({ isSigned, orderBy }) => (isSigned ? "Signed" : monthName(orderBy)),
    }),
    ...onlyIf<Column<Order>>(
      any(({ dockMonth }) => dockMonth),
      {
        heading: "Docking month",
        align: "right",
        cellOf: ({ year, dockMonth }) => (dockMonth ? monthName(monthOf(year, dockMonth)) : NONE),
      },
    ),
    ...onlyIf<Column<Order>>(
      any(({ offHireDays }) => offHireDays),
      { heading: "Days off hire", format: "General", cellOf: ({ offHireDays }) => offHireDays },
    ),
    ...costColumns(format(FORMATS.whole), orders),
    ...breakEvenColumns(request, orders),
    ...onlyIf<Column<Order>>(
      any(({ isEndEffect }) => isEndEffect),
      { heading: "Note", align: "center", cellOf: ({ isEndEffect }) => (isEndEffect ? "End effect" : null) },
    ),
  ];
}
