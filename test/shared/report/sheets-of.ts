import { readFileSync } from "node:fs";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { shownValue } from "../../../shared/report/layout/layout";
import { planReport } from "../../../shared/report/report";
import { planWith } from "../../support/real-fleet";

/** The cases that have a plan, each with it. */
export const casesIn = (...names) =>
  names
    .flatMap((name) => JSON.parse(readFileSync(`test/cases/${name}.json`, "utf8")))
    .filter((each) => each.expect.installs)
    .map(({ about, request, expect }) => ({ about, request: parseRequest(request), installs: expect.installs }));

/** Five years at no interest, in which 1% of a ship's fuel is worth 5,000 a year. */
export const fleetOf = (ships, more = {}, year = {}) =>
  parseRequest({
    currency: "USD",
    interestRate: 0,
    years: [2027, 2028, 2029, 2030, 2031].map((each) => ({ year: each, fuelPrice: 500, ...year })),
    ships: Object.entries(ships).map(([name, ship]) => ({ name, fuelTonnes: 1000, ...ship })),
    ...more,
  });

export const fitted = (ship, technology, ...years) => years.map((year) => ({ ship, technology, year }));

export const planOf = (request, installs) => ({ ...planWith(request, installs), ...auditPlan(request, installs) });

export function sheetsOf(request, installs, provenance?, more = {}) {
  const { sheets } = planReport(request, { ...planOf(request, installs), ...more }, provenance, new Date(2026, 2, 9));
  return Object.fromEntries(
    sheets.map((sheet) => {
      const cells = sheet.rows.map((row) => row.map(shownValue));
      return [sheet.name, { ...sheet, cells, text: cells.flat().join("\n") }];
    }),
  );
}

/** The rows under the first heading row that has `heading`, each by its headings. */
export function tableIn({ cells }, heading) {
  const top = cells.findIndex((row) => row.includes(heading));
  const body = cells.slice(top + 1);
  const end = body.findIndex((row) => !row.some((cell) => typeof cell === "number"));
  return body
    .slice(0, end < 0 ? undefined : end)
    .map((row) => Object.fromEntries(cells[top].map((name, column) => [name, row[column]])));
}

/** The figure after a label, wherever it stands. */
export function figureIn({ cells }, label) {
  const row = cells.find((each) => each.includes(label));
  return row?.slice(row.indexOf(label) + 1).find((cell) => cell !== null);
}
