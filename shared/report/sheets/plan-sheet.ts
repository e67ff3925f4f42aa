import { docksIn, inService } from "../../audit/calendar";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { cellAddress, columnLetters } from "../../sheets/grid";
import { decisionInWords, moneyIsIn } from "../figures/headlines";
import type { Formula, LayoutCell, SheetLayout } from "../layout/layout";
import { type MatrixRow, matrixRows, technologiesOf } from "../figures/matrix";
import { RENEWAL, wearsOut } from "../figures/renewals";
import { SheetBuilder, widthFor } from "../layout/sheet-builder";
import { COLOURS, FORMATS } from "../layout/theme";

const OUT_OF_SERVICE = "×";
const FIRST_YEAR_COLUMN = 3;

function mark({ ship, retrofit, fittings }: MatrixRow, year: number): LayoutCell {
  if (!inService(ship, year)) return OUT_OF_SERVICE;
  const fitting = fittings.find((each) => each.year === year);
  if (fitting) return fitting.isRenewal ? RENEWAL : 1;
  return retrofit && docksIn(ship, year) ? 0 : null;
}

/** For the first cell of the years: whether a mark stands at or before it and, given a column of lives, within one. */
function onBoardFormula(first: number, lifeColumn?: number): string {
  const letters = columnLetters(FIRST_YEAR_COLUMN);
  const soFar = `$${letters}${first + 1}:${letters}${first + 1}`;
  if (lifeColumn === undefined) return `SUM(${soFar})>0`;
  const life = `$${columnLetters(lifeColumn)}${first + 1}`;
  // Years are counted by column: the playground's grid takes a reference to the headings for a circular one.
  const withinLife = `(${life}=0)+(COLUMN(${soFar})>COLUMN(${letters}${first + 1})-${life})`;
  return `SUMPRODUCT(((${soFar}=1)+(${soFar}="${RENEWAL}"))*(${withinLife}))>0`;
}

/** Each ship's NPV, on the row of its first device that is fitted. */
const shipNpvs = (rows: readonly MatrixRow[]): Map<MatrixRow, number | undefined> =>
  new Map(
    groupedBy(rows, ({ ship }) => ship.name).map((own) => [
      own.find(({ fittings }) => fittings.length > 0) ?? own[0],
      own[0].shipNpv,
    ]),
  );

/** The install matrix, shaded like a timeline. The shading follows the 1s, so it stays true when a planner moves one. */
export function planSheet(request: PlanRequest, plan: Plan): SheetLayout {
  const years = request.years.map(({ year }) => year);
  const rows = matrixRows(request, plan);
  const npvs = shipNpvs(rows);
  const hasLives = wearsOut(request);
  const ifLives = <Cell>(cell: Cell): Cell[] => (hasLives ? [cell] : []);
  const widths = [
    widthFor(request.ships.map(({ name }) => name)),
    widthFor(technologiesOf(request)),
    19,
    ...years.map(() => 6.3),
    ...ifLives(6),
  ];
  const sheet = new SheetBuilder(
    "Plan",
    widths,
    "Who gets what, and when",
    `${decisionInWords(request, plan)}.${moneyIsIn(request)}`,
  );
  const docks = request.ships.some(({ nextDock }) => nextDock !== undefined) ? ", a dot is a docking" : "";
  const retires = rows.some((row) => years.some((year) => !inService(row.ship, year)))
    ? `, and ${OUT_OF_SERVICE} is out of service`
    : "";
  const renews = hasLives ? `, ${RENEWAL} of renewal` : "";
  sheet.row([`1 is the year of fitting${renews}, blue is on board${docks}${retires}.`], {
    color: COLOURS.grey,
    italic: true,
  });

  const first = sheet.nextRow + 1;
  const sumOf = (column: number, value: number): Formula => {
    const cells = `${cellAddress(first, column)}:${cellAddress(first + rows.length - 1, column)}`;
    const renewals = hasLives && column >= FIRST_YEAR_COLUMN ? `+COUNTIF(${cells},"${RENEWAL}")` : "";
    return { formula: `=SUM(${cells})${renewals}`, value };
  };
  const { headingRow } = sheet.table(
    [
      { heading: "Ship" },
      { heading: "Technology" },
      { heading: "Whole ship's NPV", format: sumsOf(request).format('#,##0_);-#,##0_);"–"_)') },
      ...years.map((heading) => ({ heading, format: '0;-0;"·"', align: "center" as const })),
      ...ifLives({ heading: "Life", format: "0" }),
    ],
    rows.map((row) => [
      row.ship.name,
      row.retrofit?.technology ?? null,
      npvs.get(row) ?? null,
      ...years.map((year) => mark(row, year)),
      ...ifLives(row.retrofit?.life ?? null),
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
  const onBoard = onBoardFormula(first, hasLives ? FIRST_YEAR_COLUMN + years.length : undefined);
  const unmarked = [1, `"${OUT_OF_SERVICE}"`, ...ifLives(`"${RENEWAL}"`)].map((each) => `${cell}<>${each}`);
  sheet.highlight({ area, formula: `=${cell}=1`, fill: COLOURS.blue, color: COLOURS.white });
  if (hasLives) sheet.highlight({ area, formula: `=${cell}="${RENEWAL}"`, fill: COLOURS.teal, color: COLOURS.white });
  sheet.highlight({ area, formula: `=AND(${onBoard},${unmarked.join()})`, fill: COLOURS.paleBlue });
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
