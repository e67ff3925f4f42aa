import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { type Grid, placeIn, textOf } from "../../sheets/grid";
import { isReport } from "../../sheets/report-mark";
import { listed, quoted } from "../../words";
import { parseHeading } from "../cells/heading";
import { nameKey, technologyKey } from "../cells/trade-names";
import { yearOf } from "../cells/year-text";
import { fieldNamed } from "../fields/guess";
import { areaAround, newEye, withMarksSeen } from "../layout/looks";
import { type Remark, remarkAt } from "../remark";

/** Whether a fitting is a renewal follows from the years, so R and 1 say the same. */
const FITTED = /^(1|true|yes|r|renew(al|ed)?)$/i;
const NOT_FITTED = /^(|0|false|no|none|never|left out|[×·.–-])$/i;
/** Beside the years, these may hold a 1 that is no fitting. */
const NO_YEAR = /total|sum|count|number|npv|life|since|signed|\?/i;
const YEAR_OF_FITTING =
  /^((install(ation)?|fit(ting)?|retrofit|plan(ned)?) )?(years?|date)( (of )?(fit\w*|install\w*))?$|^when$/i;

/** A matrix has a column for each year. A list has one, `yearColumn`, whose cells are years. */
interface Layout {
  readonly top: number;
  readonly shipColumn: number;
  readonly deviceColumn: number;
  readonly years: readonly (number | undefined)[];
  readonly yearColumn: number;
}

const namesShips = (text: string): boolean =>
  /^(ship|vessel)s?$/i.test(text) || fieldNamed("fleet", text)?.key === "name";
const namesDevices = (text: string): boolean => fieldNamed("technologies", text)?.key === "technology";

function layoutOf({ cells, dates1904 }: Grid): Layout | undefined {
  for (const [top, row] of cells.slice(0, 200).entries()) {
    const headings = row.map(textOf);
    const shipColumn = headings.findIndex((text) => text && namesShips(text));
    if (shipColumn < 0 || headings.some((text) => /^fuel/i.test(text))) continue;
    const years = row.map((cell, column) =>
      headings[column] && column > shipColumn ? yearOf(cell, dates1904) : undefined,
    );
    const yearColumn = years.some(Boolean) ? -1 : headings.findIndex((text) => YEAR_OF_FITTING.test(text));
    if (years.some(Boolean) || yearColumn >= 0)
      return {
        top,
        shipColumn,
        deviceColumn: headings.findIndex((text) => text && namesDevices(text)),
        years,
        yearColumn,
      };
  }
  return undefined;
}

/** Whether a sheet holds an install matrix. A report's CII sheet has ships and years too, but names no devices. */
export function holdsMatrix(grid: Grid): boolean {
  const layout = layoutOf(grid);
  if (!layout || layout.yearColumn >= 0) return false;
  const headings = grid.cells[layout.top];
  return !isReport(grid) || (headings[1] === "Technology" && typeof headings[3] === "number");
}

/** A column that looks like one of a matrix's years, but whose heading is none, would drop its fittings. */
function unreadColumns(
  grid: Grid,
  { top, shipColumn, deviceColumn, years }: Layout,
  rows: readonly number[],
): Remark[] {
  const width = rows.reduce((most, row) => Math.max(most, grid.cells[row].length), 0);
  return Array.from({ length: width }, (_, column) => column).flatMap((column) => {
    const heading = textOf(grid.cells[top][column]);
    if (column <= shipColumn || column === deviceColumn || years[column] || NO_YEAR.test(heading)) return [];
    const marks = rows.map((row) => textOf(grid.cells[row][column])).filter((text) => !NOT_FITTED.test(text));
    const isDated = !heading || /\d/.test(heading);
    const areFittings = marks.every((text) => (isDated ? FITTED : /^[1r]$/i).test(text));
    if (marks.length === 0 || !(areFittings || (parseHeading(heading).year && marks.some((text) => FITTED.test(text)))))
      return [];
    const cause = heading
      ? `${quoted(heading)} is not a year, but its column has fittings`
      : "this column has fittings, but no heading";
    return [remarkAt(placeIn(grid, top, column), `${cause}. Head it with one year, such as 2027, or clear it.`)];
  });
}

function deviceOf({ retrofits }: Ship, written: string): Ship["retrofits"][number] | undefined {
  if (!written) return retrofits.length === 1 ? retrofits[0] : undefined;
  return (
    retrofits.find(({ technology }) => technology === written) ??
    retrofits.find(({ technology }) => technologyKey(technology) === technologyKey(written))
  );
}

/**
 * Reads an install matrix as the Plan sheet or =BUBBLEPLAN lays it out, after the planner has moved its 1s, or a list
 * of ships and years. What is struck through is not fitted.
 */
export function readOwnPlan(asGiven: Grid, request: PlanRequest): { installs: Install[]; faults: Remark[] } {
  const grid = withMarksSeen(asGiven, newEye());
  const layout = layoutOf(grid);
  if (!layout) {
    const text = `${grid.sheet} holds no plan. It needs the heading "Ship", with the years or a "Year" column beside it.`;
    return { installs: [], faults: [{ text }] };
  }
  const { top, shipColumn, deviceColumn, years, yearColumn } = layout;
  const ships = new Map([
    ...request.ships.map((ship) => [nameKey(ship.name), ship] as const),
    ...request.ships.map((ship) => [ship.name, ship] as const),
  ]);
  const isStruck = (row: number, column: number): boolean => areaAround({ grid, row, column }, "struck") !== undefined;
  const [installs, faults, rowsRead, shipsMet]: [Install[], Remark[], number[], Set<Ship>] = [[], [], [], new Set()];
  let name = "";

  grid.cells.forEach((cells, row) => {
    if (row <= top) return;
    const written = textOf(cells[deviceColumn]);
    // A ship may be named on the first of its devices' rows alone.
    name = textOf(cells[shipColumn]) || (written && name);
    const ship = ships.get(name) ?? ships.get(nameKey(name));
    // A ship may be named Total too. The row of totals names no device, and comes after that ship's own.
    const isTotal = /^totals?$/i.test(name) && (!ship || (!written && shipsMet.has(ship) && yearColumn < 0));
    if (isTotal || isStruck(row, shipColumn)) return;
    if (ship) shipsMet.add(ship);
    rowsRead.push(row);
    const complain = (column: number, message: string): void =>
      void faults.push(remarkAt(placeIn(grid, row, column), message, name));
    const device = ship && deviceOf(ship, written);
    let fittedIn: number | undefined;

    function fit(year: number, column: number): void {
      const options = listed(ship?.retrofits.map(({ technology }) => technology) ?? [], 8, "or") || "none";
      if (!ship) complain(shipColumn, name ? "this ship is not in the fleet." : "say which ship this is.");
      else if (!device)
        complain(Math.max(deviceColumn, shipColumn), `say which device this is. The ship can take ${options}.`);
      else if (!request.years.some((each) => each.year === year))
        complain(column, `${year} is not a year of the plan.`);
      else if (fittedIn !== undefined && device.life === undefined)
        complain(column, `${device.technology} is fitted in both ${fittedIn} and ${year}. Clear one.`);
      else installs.push({ ship: ship.name, technology: device.technology, year: (fittedIn = year) });
    }

    cells.forEach((cell, column) => {
      const [text, year] = [textOf(cell), years[column]];
      if ((year === undefined && column !== yearColumn) || NOT_FITTED.test(text) || isStruck(row, column)) return;
      if (year !== undefined)
        return FITTED.test(text)
          ? fit(year, column)
          : complain(column, `${quoted(text)} is neither 1 nor blank. Type 1 in the year of fitting.`);
      const whole = yearOf(cell, grid.dates1904);
      const listedYears = whole
        ? [whole]
        : text.split(/[,;]| and /).map((part) => yearOf(part.trim().replace(/^R /, "")));
      if (listedYears.every((each) => each !== undefined)) for (const each of listedYears) fit(each, column);
      else complain(column, `${quoted(text)} is not a year. Type the year of fitting, or leave it blank.`);
    });
  });
  return { installs, faults: [...(yearColumn < 0 ? unreadColumns(grid, layout, rowsRead) : []), ...faults] };
}
