import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { type Grid, isBlank, placeIn, textOf } from "../../sheets/grid";
import { isReport } from "../../sheets/report-mark";
import { listed, quoted } from "../../words";
import { nameKey, technologyKey } from "../cells/trade-names";
import { yearOf } from "../cells/year-text";
import { type Remark, remarkAt } from "../remark";

/** Whether a fitting is a renewal follows from the years, so R and 1 say the same. */
export const FITTED = /^(1|true|yes|r|renew(al|ed)?)$/i;
const NOT_FITTED = /^(0|false|no|[×·.–-])$/i;

function headingRowOf({ cells }: Grid): number {
  const hasYear = (row: Grid["cells"][number]): boolean =>
    row.some((cell) => !isBlank(cell) && yearOf(cell) !== undefined);
  return cells.findIndex(
    (row) =>
      row.some((cell) => /^(ship|vessel)$/i.test(textOf(cell))) &&
      hasYear(row) &&
      !row.some((cell) => /^fuel/i.test(textOf(cell))),
  );
}

/** Whether a sheet holds an install matrix. A report's CII sheet has ships and years too, but names no devices. */
export function holdsMatrix(grid: Grid): boolean {
  const headings = grid.cells[headingRowOf(grid)] as Grid["cells"][number] | undefined;
  return (
    headings !== undefined && (!isReport(grid) || (headings[1] === "Technology" && typeof headings[3] === "number"))
  );
}

/** Reads an install matrix as the Plan sheet or =BUBBLEPLAN lays it out, after the planner has moved its 1s. */
export function readOwnPlan(grid: Grid, request: PlanRequest): { installs: Install[]; faults: Remark[] } {
  const top = headingRowOf(grid);
  if (top < 0)
    return {
      installs: [],
      faults: [
        { text: `${grid.sheet} holds no install matrix. It needs the heading "Ship", with the years beside it.` },
      ],
    };
  const headings = grid.cells[top].map(textOf);
  const [shipColumn, deviceColumn] = [/^(ship|vessel)$/i, /^(technology|device)$/i].map((pattern) =>
    headings.findIndex((text) => pattern.test(text)),
  );
  const years = headings.map((text, column) => (text && column > shipColumn ? yearOf(text) : undefined));
  const ships = new Map([
    ...request.ships.map((ship) => [nameKey(ship.name), ship] as const),
    ...request.ships.map((ship) => [ship.name, ship] as const),
  ]);
  const installs: Install[] = [];
  const faults: Remark[] = [];

  grid.cells.forEach((cells, row) => {
    const name = textOf(cells[shipColumn]);
    const ship = ships.get(name) ?? ships.get(nameKey(name));
    if (row <= top || (!ship && /^total$/i.test(name))) return;
    const complain = (column: number, message: string): void =>
      void faults.push(remarkAt(placeIn(grid, row, column), message, name));
    const options = ship?.retrofits.map(({ technology }) => technology) ?? [];
    const written = textOf(cells[deviceColumn]);
    const technology = written
      ? (options.find((option) => option === written) ??
        options.find((option) => technologyKey(option) === technologyKey(written)))
      : options.length === 1
        ? options[0]
        : undefined;
    const wearsOut = ship?.retrofits.some((each) => each.technology === technology && each.life !== undefined);
    let fittedIn: number | undefined;
    years.forEach((year, column) => {
      const text = textOf(cells[column]);
      if (year === undefined || !text || NOT_FITTED.test(text)) return;
      if (!FITTED.test(text))
        complain(column, `${quoted(text)} is neither 1 nor blank. Type 1 in the year of fitting.`);
      else if (!ship) complain(shipColumn, "this ship is not in the fleet.");
      else if (!technology)
        complain(
          Math.max(deviceColumn, shipColumn),
          `say which device this is. The ship can take ${listed(options, 8, "or") || "none"}.`,
        );
      else if (!request.years.some((each) => each.year === year))
        complain(column, `${year} is not a year of the plan.`);
      else if (fittedIn !== undefined && !wearsOut)
        complain(column, `${technology} is fitted in both ${fittedIn} and ${year}. Clear one.`);
      else installs.push({ ship: ship.name, technology, year: (fittedIn = year) });
    });
  });
  return { installs, faults };
}
