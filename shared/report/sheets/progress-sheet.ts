import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { counted, listed, percent } from "../../words";
import { moneyIsIn } from "../figures/headlines";
import { technologiesOf } from "../figures/matrix";
import {
  type Booked,
  type Exposed,
  exposedOrders,
  isWellUnder,
  orderBookOf,
  pastStatus,
  WELL_UNDER,
} from "../figures/progress";
import type { SheetLayout } from "../layout/layout";
import { SheetBuilder, type TableColumn, widthFor } from "../layout/sheet-builder";
import { COLOURS, FORMATS, NOTE } from "../layout/theme";

const MOST_NAMED = 3;
const SAVING = "0.0%";
const WHICH: TableColumn[] = [
  { heading: "Ship" },
  { heading: "Technology" },
  { heading: "Status" },
  { heading: "Year", format: FORMATS.year },
  { heading: "Promised saving", format: SAVING },
];

function findingInWords(request: PlanRequest, measured: readonly Booked[]): string {
  if (measured.length === 0)
    return "No saving has been measured yet. When one is, enter it in the Order book, under Measured saving.";
  const worth = measured.reduce((sum, each) => sum + each.worth!, 0);
  const outcome = `${sumsOf(request).inWords(Math.abs(worth))} ${worth < 0 ? "less" : "more"}`;
  return `With ${counted(measured.length, "saving")} measured, the whole programme is worth ${outcome} than was promised.`;
}

function addExposed(sheet: SheetBuilder, request: PlanRequest, exposed: readonly Exposed[]): void {
  sheet.gap();
  sheet.heading("Orders that rest on the same promise");
  if (exposed.length === 0) return sheet.paragraph("No order of a sister ship does.");
  sheet.paragraph("The plan still takes these savings as promised. To plan on less, change the device's saving.", NOTE);
  const format = sumsOf(request).format();
  sheet.table(
    [
      ...WHICH,
      { heading: "Saving if it does as poorly", format: SAVING },
      { heading: "Gain as promised", format },
      { heading: "Gain if it does as poorly", format },
      { heading: "Measured on", align: "center", wrap: true },
    ],
    exposed.map(
      ({ ship, retrofit: { technology, saving }, year, isSigned, achieved, gain, gainIfAlike, measuredOn }) => [
        ...[ship.name, technology, isSigned ? "Signed" : "Proposed", year],
        ...[saving, saving * achieved, gain, gainIfAlike, listed(measuredOn, MOST_NAMED)],
      ],
    ),
  );
}

/** Promise against measurement. A fleet with nothing on board or on order has no such sheet. */
export function progressSheet(request: PlanRequest, plan: Plan): SheetLayout[] {
  const book = orderBookOf(request, plan.installs);
  if (book.length === 0) return [];
  const measured = book.filter((each) => each.measured !== undefined);
  const poor = book.filter(isWellUnder);
  const ships = widthFor(request.ships.map(({ name }) => name));
  const sheet = new SheetBuilder(
    "Progress",
    [ships, widthFor(technologiesOf(request)), 11, 7, 11, 12, 12, 13, ...(poor.length > 0 ? [ships + 8] : [])],
    "What was promised, and what was measured",
    `Each device on board or on order.${moneyIsIn(request)}`,
  );
  sheet.paragraph(findingInWords(request, measured));
  const columns = [
    ...WHICH,
    { heading: "Measured saving", format: SAVING },
    { heading: "Share of the promise", format: "0%" },
    { heading: "The difference is worth", format: sumsOf(request).format() },
    { heading: "Finding", align: "center" as const },
  ].slice(0, poor.length > 0 ? undefined : measured.length > 0 ? -1 : WHICH.length);
  const rows = book.map((each) => {
    const { ship, retrofit, year, isSigned, promised, measured = null, worth = null } = each;
    const status = isSigned ? "Signed" : pastStatus(request, each);
    const achieved = measured !== null && promised > 0 ? measured / promised : null;
    const finding = isWellUnder(each) ? "Well under" : null;
    return [ship.name, retrofit.technology, status, year, promised, measured, achieved, worth, finding].slice(
      0,
      columns.length,
    );
  });
  const { headingRow } = sheet.table(columns, rows);
  book.forEach((each, at) => {
    if (isWellUnder(each))
      sheet.style(
        { row: headingRow + 1 + at, column: 0, rows: 1, columns: columns.length },
        { fill: COLOURS.paleAmber },
      );
  });
  if (measured.length > 0)
    sheet.paragraph(
      `A difference is worth what it changes in the whole programme over the years to come, with the plan held. Less than ${percent(WELL_UNDER)} of the promise is well under it.`,
      NOTE,
    );
  if (poor.length > 0) addExposed(sheet, request, exposedOrders(request, plan.installs, book));
  return [sheet.done({ print: { landscape: true } })];
}
