import { type Fault, InputError } from "../contract/faults";
import { withSettings } from "../contract/inputs";
import { parseRequest } from "../contract/parse-request";
import type { PlanRequest, Scenario } from "../contract/request";
import type { Default, Entry, Exclusion, Source } from "./account";
import type { ColumnKind } from "./fields/by-table";
import type { Mapping } from "./fields/mapping";
import type { Tables } from "./layout/find-tables";
import { openTable, readingOf, type Table, type TableReading } from "./layout/table";
import { type Remark, remarkAt, type Remarks } from "./remark";
import { checkDeviceColumns, currencyOf, warnOfDevices, warnOfShipsAgainstPrices } from "./tables/between-tables";
import { readChanges } from "./tables/changes";
import { hasHeading } from "./tables/match-columns";
import type { Figures } from "./tables/devices";
import { doubtScaleInNotes } from "./tables/doubts";
import { type FleetRow, readFleet } from "./tables/fleet";
import { locator } from "./tables/locate";
import { readPrices, scenariosOf } from "./tables/prices";
import { readSettings, type SettingOverrides, settingValues } from "./tables/settings";
import { readTechnologies, retrofitsOf } from "./tables/technologies";
import { warnOfTypicalFigures } from "./tables/typical";

export interface ReadOptions {
  /** Values that take the place of the Settings table's. A switch is "on" or "off". */
  readonly settings?: SettingOverrides;
  /** Air lubrication's figures, for a fleet without those columns. */
  readonly airLubrication?: Figures;
  readonly mapping?: Mapping;
  /** Prices for earlier years get a warning. The default is today's year. */
  readonly thisYear?: number;
}

export interface Reading extends Remarks {
  /** Absent when there are faults. */
  readonly request?: PlanRequest;
  /** Empty unless the prices have Low or High columns. The request has the base prices. */
  readonly scenarios: readonly Scenario[];
  /** The ships as far as they could be read, even when there are faults. */
  readonly fleet: readonly FleetRow[];
  readonly tablesRead: readonly TableReading[];
  /** Every column, setting and block, each in one state. `warnings` and `faults` already speak of those that need it. */
  readonly account: readonly Entry[];
  /** The cells behind each value of the request. They are worked out when asked for, since a fleet may be large. */
  readonly cellsUsed: () => Source[];
  /** These are not among the `warnings`, since a clean sheet has them too. */
  readonly defaults: readonly Default[];
  readonly exclusions: readonly Exclusion[];
  /** Points a fault in the request at the cell that it came from. */
  readonly locate: (fault: Fault) => Remark;
}

const NEEDS = { fleet: '"Ship" and "Fuel (t/yr)"', prices: '"Year" and "Fuel price"' };

/** Turns the planner's tables into a request, or into all that is wrong with them. */
export function readRequest(grids: Tables, options: ReadOptions = {}): Reading {
  const remarks: Remarks = { faults: [], warnings: warnOfTypicalFigures(grids.technologies) };
  const open = (kind: ColumnKind): Table | undefined =>
    grids[kind] && openTable(kind, grids[kind], options.mapping, remarks);
  const tables = {
    fleet: open("fleet"),
    prices: open("prices"),
    technologies: open("technologies"),
    changes: open("changes"),
  };
  const ofSettings: Remarks = { faults: [], warnings: [] };
  const { settings = {}, reading } = grids.settings ? readSettings(grids.settings, ofSettings) : {};
  const fleet =
    tables.fleet &&
    readFleet(tables.fleet, {
      hasOffHire: hasHeading(tables.technologies, "offHireDays"),
      fromDockMonth: settings.fromDockMonth && (settings.fromDockMonth.value === "on" ? "on" : "off"),
    });
  const prices = tables.prices && readPrices(tables.prices, options.thisYear ?? new Date().getFullYear());
  const offers = tables.technologies && readTechnologies(tables.technologies, fleet ?? []);
  const changes = readChanges(tables.changes, fleet ?? []);
  remarks.faults.push(...ofSettings.faults);
  remarks.warnings.push(...ofSettings.warnings);
  const opened = Object.values(tables).filter((table) => table !== undefined);

  for (const [kind, rows] of [
    ["fleet", fleet],
    ["prices", prices],
  ] as const) {
    const place = tables[kind]?.columns.at(0)?.place;
    if (!tables[kind])
      remarks.faults.push({ text: `No ${kind} table was found. It needs the headings ${NEEDS[kind]}.` });
    else if (place && rows?.length === 0 && tables[kind].rows.length === 0)
      remarks.faults.push(remarkAt(place, `the ${kind} table has no rows under its headings.`));
  }
  if (fleet && tables.fleet)
    checkDeviceColumns(tables.fleet, tables.technologies !== undefined, options.airLubrication);
  if (fleet && tables.fleet && prices?.length) warnOfShipsAgainstPrices(tables.fleet, fleet, prices);
  if (fleet && offers && tables.technologies) warnOfDevices(tables.technologies, fleet, offers);
  opened.forEach(doubtScaleInNotes);
  const currency = currencyOf(opened, settings, remarks);

  const locate = locator(tables, { fleet, prices, offers, changes, settings });
  const tablesRead = [...opened.map(readingOf), ...(reading ? [reading] : [])];
  const answer = (request?: PlanRequest): Reading => ({
    request,
    scenarios: request && prices ? scenariosOf(prices, tables.prices?.weights) : [],
    fleet: fleet ?? [],
    faults: inSheetOrder(remarks.faults),
    warnings: remarks.warnings,
    tablesRead,
    account: tablesRead.flatMap(({ kind, columns }) =>
      columns.map((column): Entry => ({ ...column, scope: kind, state: column.field ? "read" : "unexplained" })),
    ),
    cellsUsed: () => [],
    defaults: [],
    exclusions: [],
    locate,
  });
  if (!fleet || !prices || remarks.faults.length > 0) return answer();

  const values = { ...settingValues(settings, options.settings), currency: options.settings?.currency ?? currency };
  const ships = fleet.map(({ ship, airLubrication }, v) => ({
    ...ship,
    changes: changes[v].length > 0 ? changes[v].map(({ change }) => change) : undefined,
    retrofits: retrofitsOf({ ...options.airLubrication, ...airLubrication }, offers?.[v]),
  }));
  const draft = withSettings({ years: prices.map(({ year }) => year), ships }, values);
  if (
    values.minBalance === 0 &&
    settings.minBalance &&
    ships.some(({ retrofits }) => retrofits.some(({ upfrontCost }) => upfrontCost))
  ) {
    remarks.warnings.push(
      remarkAt(
        settings.minBalance.place,
        'the lowest balance is blank or 0, so retrofits must be paid from savings alone. For no floor, type "none".',
      ),
    );
  }
  try {
    // Through JSON, as it will travel, which drops the fields that are not set.
    return answer(parseRequest(JSON.parse(JSON.stringify(draft))));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    remarks.faults.push(...new Map(error.faults.map(locate).map((remark) => [remark.text, remark])).values());
    return answer();
  }
}

/** Columns are read one after another, but a planner mends a sheet row by row. */
function inSheetOrder(faults: readonly Remark[]): Remark[] {
  const sheets = [...new Set(faults.map(({ place }) => place?.sheet))];
  const position = ({ place }: Remark): number =>
    sheets.indexOf(place?.sheet) * 1e7 + Number(/(\d+)(, column \d+)?$/.exec(place?.label ?? "")?.[1] ?? 0);
  return faults
    .map((fault) => [position(fault), fault] as const)
    .sort(([a], [b]) => a - b)
    .map(([, fault]) => fault);
}
