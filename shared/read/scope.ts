import { groupedBy } from "../grouped";
import { textOf } from "../sheets/grid";
import { shipTypeNamed } from "./cells/trade-names";
import { claimTo, isStale } from "./facts/columns";
import { isOrderBook } from "./facts/keys";
import type { Roster } from "./facts/roster";
import type { Series, Table } from "./facts/series";
import { fieldNamed } from "./fields/guess";
import { SETTINGS } from "./fields/setting-fields";
import type { Findings } from "./findings";
import { whereIs } from "./found";
import type { Book } from "./layout/sheets";
import type { Claim } from "./meaning/claim";
import { isIgnored } from "./verdicts";
import { FAULTS } from "./wording/faults";
import { WARNINGS } from "./wording/warnings";

// Which tables count at all, and whether those that a plan needs are there.

const devicesIn = ({ device, rows }: Table): Set<string> =>
  new Set(rows.map(({ cells }) => textOf(cells[device?.index ?? -1]).toLowerCase()).filter(Boolean));

/** Another table of devices gives way to one that the planner has given or named, if it repeats it or looks outdated. */
function rivalOffers(tables: readonly Table[], { given = {} }: Book): [Table, Table | undefined][] {
  const offers = tables.filter((table) => table.kind === "technologies" && !isOrderBook(table));
  const [best] = offers.toSorted(
    (a, b) => Number(isStale(a)) - Number(isStale(b)) || claimTo("technologies", b) - claimTo("technologies", a),
  );
  const headings = (table: Table): string => table.columns.map(({ id }) => id).join();
  const own = offers.length > 1 ? devicesIn(best) : new Set<string>();
  const isRival = (table: Table): boolean =>
    given.technologies && !table.block.grid.valuesOnly
      ? table.block.given !== "technologies"
      : table !== best &&
        (isStale(table) !== isStale(best) ||
          (claimTo("technologies", table) < claimTo("technologies", best) &&
            headings(table) === headings(best) &&
            [...devicesIn(table)].some((name) => own.has(name))));
  return offers.filter(isRival).map((table) => [table, table === best ? undefined : best]);
}

/** The series of the tables that count. A file that is given for one table is not searched for settings or devices. */
export function inScope(
  tables: readonly Table[],
  series: readonly Series[],
  roster: Roster,
  book: Book,
  findings: Findings,
): Series[] {
  const pass = (table: Table, by?: Table): unknown =>
    findings.passedOver.set(
      table,
      by ? { cause: "rival", by: [whereIs(by)] } : { cause: "notChosen", by: ["Technologies"] },
    );
  const [register, rivals] = [tables.find((table) => table.register), new Set(roster.rivals.map(({ block }) => block))];
  for (const table of tables)
    // From 2024 the EU's MRV workbook has a second sheet, of part-year reports by ships that changed company.
    if (/^\d{4} Partial ERs$/i.test(table.block.grid.sheet) && !table.register)
      findings.passedOver.set(table, { cause: "format" });
    else if (rivals.has(table.block)) pass(table, register);
  for (const [table, by] of rivalOffers(tables, book)) pass(table, by);
  const isStray = ({ table: { block }, kind, id }: Series): boolean =>
    !block.grid.valuesOnly &&
    block.given !== undefined &&
    block.given !== "fleet" &&
    block.given !== kind &&
    (kind === "technologies" || (kind === "settings" && fieldNamed(kind, id) !== undefined)) &&
    !book.given?.[kind]?.some(({ sheet }) => sheet === block.grid.sheet);
  // A table that is given takes the place of the workbook's own. A formula's further ranges only add to its arguments.
  const isReplaced = ({ table: { block }, kind, headings }: Series): boolean => {
    if (!book.given?.[kind]?.length || block.given === kind || block.grid.valuesOnly) return false;
    const key = fieldNamed(kind, headings[0].text)?.key ?? "";
    return kind === "changes" || (kind === "prices" ? key === "fuelPrice" : kind === "settings" && key in SETTINGS);
  };
  for (const { table, kind } of series.filter(isReplaced))
    findings.passedOver.set(table, { cause: "notChosen", by: [book.given![kind]![0].sheet] });
  const strays = new Set(series.filter(isStray));
  for (const [{ table, kind }] of groupedBy([...strays], (each) => each.table))
    findings.warn({ grid: table.block.grid, ...table.area }, WARNINGS.notGiven(kind));
  const ignored = new Set(tables.filter((table) => !table.register && isIgnored(table, findings.answers)));
  return series.filter((each) => !findings.passedOver.has(each.table) && !strays.has(each) && !ignored.has(each.table));
}

/** Labels that name nothing are a fault among devices and changes, and a warning in any other list that is read. */
export function checkStrangers(claims: readonly Claim[], findings: Findings): void {
  for (const table of new Set(claims.map(({ series }) => series.table))) {
    const { kind, strangers } = table;
    if (kind === "fleet" && strangers.length > 0)
      findings.warn(strangers[0].spot, WARNINGS.strangers([...new Set(strangers.map(({ text }) => text))]));
    for (const { spot, text, subject } of kind === "fleet" ? [] : strangers)
      if (
        kind === "technologies" &&
        shipTypeNamed(text) &&
        !isOrderBook(table) &&
        claims.some(({ key }) => key === "type")
      )
        findings.warn(spot, WARNINGS.absentType(text), subject);
      else if (!findings.questions.has(`Ship ${text}`) || kind === "changes" || isOrderBook(table))
        findings.fault(spot, FAULTS.unknownShip(text, kind === "technologies" && !isOrderBook(table)), subject);
  }
}

/** Says which table or column is missing, if one is. `hasOwnSaving` says that the caller gives a saving. */
export function checkNeeds(
  tables: readonly Table[],
  claims: readonly Claim[],
  hasOwnSaving: boolean,
  findings: Findings,
): void {
  const has = (...keys: string[]): boolean => claims.some(({ key }) => keys.includes(key));
  const isAsked = (table: Table): boolean =>
    [...findings.questions.values()].some(
      ({ id, answer, stops }) => id.startsWith(`${table.kind}:`) && stops && answer === undefined,
    );
  const lacks = (kind: string, table: Table, label: string): void => {
    const headings = table.block.headings.flatMap(({ row, columns }) =>
      columns.map((column) => textOf(table.block.grid.cells[row][column])),
    );
    const top = table.rows.at(0)?.cells.map(textOf).filter(Boolean) ?? [];
    if (!isAsked(table))
      findings.fault(
        { grid: table.block.grid, ...table.area },
        FAULTS.noColumn(kind, label, headings.length > 0 ? headings : top),
      );
  };
  const meant = (kind: Table["kind"]): Table | undefined =>
    tables.find((table) => table.rows.length > 0 && claimTo(kind, table) > 0);
  const register = tables.find((table) => table.register);
  const fleet =
    register ??
    meant("fleet") ??
    (claims.every(({ series }) => series.table.block.given)
      ? tables.find(({ block, rows }) => !block.given && rows.length > 0)
      : undefined);
  const prices = tables.find((table) => table.kind === "prices" && !findings.passedOver.has(table)) ?? meant("prices");
  if (!fleet) findings.fault(undefined, FAULTS.noTable("fleet"));
  else if (!register || !has("fuelTonnes")) lacks("fleet", fleet, register ? "Fuel (t/yr)" : "Ship");
  if (prices?.kind === "prices" && prices.rowsRead === 0) findings.fault(prices.year?.spot, FAULTS.noRows("prices"));
  else if (!has("fuelPrice") && prices && !findings.passedOver.has(prices))
    lacks("prices", prices, prices.year ? "Fuel price" : "Year");
  else if (
    (!has("fuelPrice") || !prices) &&
    !tables.some((table) => findings.passedOver.get(table)?.cause === "history")
  )
    findings.fault(undefined, FAULTS.noTable("prices"));
  const devices =
    tables.find((table) => table.block.given === "technologies" && table.rows.length > 0) ??
    tables.find(
      (table) =>
        table.kind === "technologies" &&
        !findings.passedOver.has(table) &&
        ((table.block.given ?? "fleet") === "fleet" || table.block.grid.valuesOnly),
    );
  if (!register || !has("fuelTonnes") || has("saving", "savingTonnes", "savingLow", "savingHigh", "measuredSaving"))
    return;
  if (devices?.block.given ?? (devices && !hasOwnSaving))
    lacks("technologies", devices, devices.device ? "Saving" : "Technology");
  else if (!hasOwnSaving) findings.fault(register.ships[0].spot, FAULTS.noSaving);
}
