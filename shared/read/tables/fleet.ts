import type { RequestDraft } from "../../contract/request";
import { LNG_ENGINES } from "../../rules/eu";
import { FUEL_NAMES } from "../../rules/fuels";
import { listed, quoted } from "../../words";
import { fuelNamed, lngEngineNamed, nameKey, shipTypeNamed } from "../cells/trade-names";
import { FLEET_FIELDS } from "../fields/ship-fields";
import { skipNotesAndTotals } from "../layout/rows";
import { columnFor, type Row, type Table } from "../layout/table";
import { choices, complain, numbers, texts, warnOfRows, years } from "./columns";
import { type Figures, readFigures } from "./devices";
import { matchColumns } from "./match-columns";
import { columnsOfMrv, euSharesOfMrv, isMrv } from "./mrv";

export interface FleetRow {
  readonly row: Row;
  readonly ship: Omit<RequestDraft["ships"][number], "retrofits">;
  /** Its name and IMO number as written, and its type, by which a technology may apply to it. */
  readonly aliases: readonly string[];
  readonly type: string;
  readonly airLubrication: Figures;
}

export function readFleet(table: Table): FleetRow[] | undefined {
  const mrv = isMrv(table);
  if (!matchColumns(table, mrv ? columnsOfMrv(table) : undefined)) return undefined;
  const label = (columnFor(table, "name") ?? columnFor(table, "imo"))!;
  skipNotesAndTotals(table, label, columnFor(table, "fuelTonnes"), () => true);

  const imos = texts(table, "imo")?.map((text) => text.replace(/^imo[ .:]*|\.0$/gi, ""));
  const written = texts(table, "name");
  const names = distinctNames(table, written, imos);
  table.rows.forEach((row, i) => {
    row.subject = names[i];
    if (!names[i])
      complain(table, row, label, 'this row has figures but no ship. Name the ship, or call the row "Total".');
  });

  const fuelTonnes = numbers(table, "fuelTonnes")!;
  const fuel = choices(
    table,
    "fuel",
    fuelNamed,
    `the one fuel that it mostly burns: ${listed(FUEL_NAMES, FUEL_NAMES.length, "or")}`,
  );
  const fuelOfHeading = fuel ? undefined : columnFor(table, "fuelTonnes")!.heading.fuel;
  const carbonShare = numbers(table, "carbonShare") ?? (mrv ? euSharesOfMrv(table) : undefined);
  const [ownerShare, dockInterval, extraDockCost] = ["ownerShare", "dockInterval", "extraDockCost"].map((key) =>
    numbers(table, key),
  );
  const [firstYear, lastYear, nextDock] = ["firstYear", "lastYear", "nextDock"].map((key) => years(table, key));
  const types = texts(table, "type");
  const ciiTypes = new Map([...new Set(types)].map((text) => [text, shipTypeNamed(text)?.type]));
  const [dwt, gt, distanceNm] = ["dwt", "gt", "distanceNm"].map((key) => numbers(table, key));
  const lngEngine = choices(
    table,
    "lngEngine",
    lngEngineNamed,
    listed(LNG_ENGINES.map(quoted), LNG_ENGINES.length, "or"),
  );
  const figures = readFigures(table);

  const warn = (key: string, test: (i: number) => boolean, say: (which: string) => string): void =>
    warnOfRows(
      table,
      key,
      table.rows.filter((_, i) => test(i)),
      say,
    );
  warn(
    "fuelTonnes",
    (i) => fuelTonnes[i] === 0,
    (which) => `no fuel is given for ${which}, so nothing is fitted there.`,
  );
  const tiny = fuelTonnes.every((tonnes) => tonnes < FLEET_FIELDS.fuelTonnes.usual[0]);
  warn(
    "fuelTonnes",
    (i) => tiny && fuelTonnes[i] > 0,
    () =>
      "no ship burns even 100 t a year. If these are thousands, head the column \"Fuel (kt)\". If they are a day's fuel, give a year's.",
  );
  warn(
    "fuel",
    (i) => !fuel?.[i] && Boolean(fuel?.some(Boolean)),
    (which) => `no fuel type is given for ${which}, so HFO is assumed.`,
  );
  warn(
    "ownerShare",
    (i) => ownerShare?.[i] === 0,
    (which) => `the owner share is blank or 0 for ${which}, so the owner keeps none of the savings.`,
  );
  warn(
    "carbonShare",
    (i) => carbonShare?.[i] === 0 && !carbonShare.some(Boolean),
    () => "the EU share is blank or 0 for every ship, so carbon prices and EU rules have no effect.",
  );
  warn(
    "nextDock",
    (i) => !nextDock?.[i] && Boolean(nextDock?.some(Boolean)),
    (which) => `no docking is given for ${which}, so any year is taken to be open.`,
  );

  return table.rows.map((row, i) => ({
    row,
    aliases: [names[i], written?.[i] ?? "", imos?.[i] ?? "", `IMO ${imos?.[i]}`],
    type: types?.[i] ?? "",
    airLubrication: figures[i],
    ship: {
      name: names[i],
      fuelTonnes: fuelTonnes[i],
      fuel: fuel?.[i] ?? fuelOfHeading,
      carbonShare: carbonShare?.[i],
      ownerShare: ownerShare?.[i],
      firstYear: firstYear?.[i],
      lastYear: lastYear?.[i],
      nextDock: nextDock?.[i],
      type: ciiTypes.get(types?.[i] ?? ""),
      dwt: dwt?.[i] || undefined,
      gt: gt?.[i] || undefined,
      distanceNm: distanceNm?.[i] || undefined,
      lngEngine: lngEngine?.[i],
      dockInterval: dockInterval?.[i] || undefined,
      // A free extra docking would undo the docking dates, so 0 here is blank: none is allowed.
      extraDockCost: extraDockCost?.[i] || undefined,
    },
  }));
}

function repeatsIn(values: readonly string[]): (value: string) => boolean {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return (value) => value !== "" && counts.get(value)! > 1;
}

/** Ships of one name are told apart by IMO number, or else by row. */
function distinctNames(
  table: Table,
  written: readonly string[] | undefined,
  imos: readonly string[] | undefined,
): string[] {
  const plain = table.rows.map((_, i) => written?.[i] || (imos?.[i] ? `IMO ${imos[i]}` : ""));
  const [nameRepeats, imoRepeats] = [repeatsIn(plain.map(nameKey)), repeatsIn(imos ?? [])];
  const byRow = (i: number): boolean => nameRepeats(nameKey(plain[i])) && (!imos?.[i] || imoRepeats(imos[i]));
  const names = plain.map((name, i) =>
    byRow(i)
      ? `${name} (row ${table.rows[i].number})`
      : nameRepeats(nameKey(name))
        ? `${name} (IMO ${imos?.[i]})`
        : name,
  );
  const doubted = table.rows.flatMap((row, i) =>
    byRow(i) || imoRepeats(imos?.[i] ?? "") ? [{ ...row, subject: names[i] }] : [],
  );
  warnOfRows(
    table,
    written ? "name" : "imo",
    doubted,
    (which) => `${which} share a name or an IMO number. Each row is planned as a ship of its own.`,
  );
  return names;
}
