import { docksIn, inService } from "../audit/calendar";
import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import { cellAddress, columnLetters } from "../sheets/grid";
import { decisionInWords } from "./headlines";
import type { Formula, LayoutCell, SheetLayout } from "./layout";
import { type MatrixRow, matrixRows, technologiesOf } from "./matrix";
import { SheetBuilder, widthFor } from "./sheet-builder";
import { COLOURS, FORMATS } from "./theme";

const OUT_OF_SERVICE = "×";
const FIRST_YEAR_COLUMN = 3;

function mark({ ship, retrofit, year: fitted }: MatrixRow, year: number): LayoutCell {
  if (!inService(ship, year)) return OUT_OF_SERVICE;
  return year === fitted ? 1 : retrofit && docksIn(ship, year) ? 0 : null;
}

/** The install matrix, shaded like a timeline. The shading follows the 1s, so it stays true when a planner moves one. */
export function planSheet(request: PlanRequest, plan: Plan): SheetLayout {
  const years = request.years.map(({ year }) => year);
  const rows = matrixRows(request, plan);
  const widths = [
    widthFor(request.ships.map(({ name }) => name)),
    widthFor(technologiesOf(request)),
    15,
    ...years.map(() => 5.7),
  ];
  const sheet = new SheetBuilder("Plan", widths, "Who gets what, and when", decisionInWords(plan));
  const docks = request.ships.some(({ nextDock }) => nextDock !== undefined) ? ", a dot is a docking" : "";
  const retires = rows.some((row) => years.some((year) => !inService(row.ship, year)))
    ? `, and ${OUT_OF_SERVICE} is out of service`
    : "";
  sheet.row([`1 is the year of fitting, blue is on board${docks}${retires}.`], {
    color: COLOURS.grey,
    italic: true,
  });

  const first = sheet.nextRow + 1;
  const sumOf = (column: number, value: number): Formula => ({
    formula: `=SUM(${cellAddress(first, column)}:${cellAddress(first + rows.length - 1, column)})`,
    value,
  });
  const { headingRow } = sheet.table(
    [
      { heading: "Ship" },
      { heading: "Technology" },
      { heading: "Ship's NPV", format: '#,##0_);-#,##0_);"–"_)' },
      ...years.map((heading) => ({ heading, format: '0;-0;"·"', align: "center" as const })),
    ],
    rows.map((row) => [
      row.ship.name,
      row.retrofit?.technology ?? null,
      row.shipNpv ?? null,
      ...years.map((year) => mark(row, year)),
    ]),
    [
      "Total",
      null,
      sumOf(2, plan.npv),
      ...years.map((year, t) =>
        sumOf(FIRST_YEAR_COLUMN + t, plan.installs.filter((install) => install.year === year).length),
      ),
    ],
  );

  // A dot means a docking, so a total of 0 shows none.
  sheet.style(
    { row: first + rows.length, column: FIRST_YEAR_COLUMN, rows: 1, columns: years.length },
    { numberFormat: FORMATS.whole },
  );

  const area = { row: first, column: FIRST_YEAR_COLUMN, rows: rows.length, columns: years.length };
  const cell = cellAddress(first, FIRST_YEAR_COLUMN);
  const soFar = `SUM($${columnLetters(FIRST_YEAR_COLUMN)}${first + 1}:${cell})`;
  sheet.highlight({ area, formula: `=${cell}=1`, fill: COLOURS.blue, color: COLOURS.white });
  sheet.highlight({
    area,
    formula: `=AND(${soFar}>0,${cell}<>1,${cell}<>"${OUT_OF_SERVICE}")`,
    fill: COLOURS.paleBlue,
  });
  sheet.highlight({ area, formula: `=${cell}="${OUT_OF_SERVICE}"`, fill: COLOURS.paleGrey, color: "#B0B7BD" });
  if (rows.length > request.ships.length) {
    // A repeated name stays in its cell, for sorting and for "Check my plan", but steps back.
    const names = { row: first, column: 0, rows: rows.length, columns: 1 };
    sheet.highlight({
      area: names,
      formula: `=${cellAddress(first, 0)}=${cellAddress(first - 1, 0)}`,
      fill: COLOURS.white,
      color: "#98A1A9",
    });
  }
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 2 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
