import { type Fault, InputError } from "../contract/faults";
import { withSettings } from "../contract/inputs";
import { parseRequest } from "../contract/parse-request";
import type { PlanRequest, Scenario } from "../contract/request";
import type { Grid } from "../sheets/grid";
import { type Default, type Entry, type Exclusion, type Source, unexplainedWarning } from "./account";
import { nameKey } from "./cells/trade-names";
import type { ColumnKind } from "./fields/by-table";
import type { Mapping } from "./fields/mapping";
import { blocksOf } from "./layout/blocks";
import type { Tables } from "./layout/find-tables";
import { openTable } from "./layout/open-table";
import { entryOf, type Table, type TableReading, whereIs } from "./layout/table";
import { doubtScaleInNotes } from "./layout/units-around";
import { type Remark, remarkAt, type Remarks } from "./remark";
import { assumedFuel, checkDeviceColumns, defaultsOf, warnOfStaleDockings } from "./tables/between-tables";
import { readChanges } from "./tables/changes";
import { currencyOf, euroOf } from "./tables/currency";
import { questionNames, warnOfDevices } from "./tables/device-warnings";
import { devicesOf, retrofitsOf } from "./tables/devices";
import { type FleetRow, readFleet } from "./tables/fleet";
import { readFleetDevices } from "./tables/fleet-devices";
import { joinLists } from "./tables/join";
import { locator, type Read } from "./tables/locate";
import { hasHeading } from "./tables/match-columns";
import { readPrices, scenariosOf } from "./tables/prices";
import { accountForBlocks, isIgnored, restOf } from "./tables/rest";
import { readSettings, type SettingOverrides, type Settings, settingValues } from "./tables/settings";
import { sourcesOf } from "./tables/sources";
import { readTechnologies } from "./tables/technologies";
import type { Figures } from "./tables/terms";
import { warnOfTypicalFigures } from "./tables/typical";
import { judgeUnread } from "./tables/unread";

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

/** Reads each table's rows. Prices come first, since the fleet's years are read by theirs. */
function readRows(tables: Read["tables"], settings: Settings, options: ReadOptions): Read {
  const opened = Object.values(tables).filter((table) => table !== undefined);
  const { eurRate, currency } = settingValues(settings, options.settings);
  const euro = euroOf(opened, eurRate, currency);
  for (const table of opened) table.euro = euro;
  const prices = tables.prices && readPrices(tables.prices, options.thisYear ?? new Date().getFullYear());
  const years = prices?.map(({ year }) => year.year) ?? [];
  for (const table of opened) table.inCalendarYears = years[0] > 1900;

  const fleet =
    tables.fleet &&
    readFleet(tables.fleet, {
      hasOffHire: hasHeading(tables.technologies, "offHireDays"),
      fromDockMonth: settings.fromDockMonth && (settings.fromDockMonth.value === "on" ? "on" : "off"),
      firstYear: years[0] > 1900 ? years[0] : undefined,
    });
  const offers = (tables.technologies && readTechnologies(tables.technologies, fleet ?? [])) ?? [];
  const offered = [...new Set(offers.map(({ technology }) => technology))];
  const terms = [
    ...offers,
    ...(fleet ? readFleetDevices(tables.fleet!, offered, options.airLubrication, years[0]) : []),
  ];
  const devices = devicesOf(terms, fleet ?? [], years);
  if (fleet) checkDeviceColumns(tables.fleet!, terms, tables.technologies !== undefined, options.airLubrication);
  if (fleet && years.length > 0) warnOfStaleDockings(tables.fleet!, fleet, years[0]);
  questionNames(terms);
  warnOfDevices(devices);
  const changes = readChanges(tables.changes, fleet ?? []);
  opened.forEach(doubtScaleInNotes);
  return { tables, fleet, prices, devices, changes, settings };
}

/** Gives every column and every one of the `blocks` its state. */
function accountFor(
  read: Read,
  blocks: readonly Grid[],
  grids: Tables,
  mapping?: Mapping,
): { readings: TableReading[]; ofBlocks: Entry[] } {
  const opened = Object.values(read.tables).filter((table) => table !== undefined);
  const names = new Set([
    ...(read.fleet ?? []).flatMap(({ aliases }) => aliases.slice(0, 2).filter(Boolean).map(nameKey)),
    ...new Set(read.devices.flatMap((own) => own.map(({ technology }) => nameKey(technology)))),
  ]);
  const readings = opened.map((table): TableReading => {
    judgeUnread(table, names);
    const columns = table.columns.filter(({ heading }) => heading.text).map((column) => entryOf(table, column));
    return {
      kind: table.kind,
      where: whereIs(table.grid),
      rowsRead: table.rows.length,
      columns,
      skipped: table.skipped,
    };
  });
  const all = opened.flatMap((table) => [table, ...table.listsJoined]);
  const sheetsRead = new Set([...all.map(({ grid }) => grid), grids.settings].flatMap((grid) => grid?.sheet ?? []));
  const rest = [...blocks, ...all.flatMap(({ above }) => blocksOf(above))];
  return { readings, ofBlocks: accountForBlocks(rest, { tables: grids, sheetsRead, names, mapping }) };
}

/** Turns the planner's tables into a request, or into all that is wrong with them. */
export function readRequest(grids: Tables, options: ReadOptions = {}): Reading {
  const { mapping } = options;
  const remarks: Remarks = { faults: [], warnings: warnOfTypicalFigures(grids.technologies) };
  const rest = restOf(grids);
  const unjoined = new Set(rest.filter((block) => !isIgnored(block, mapping)));
  const ignored = rest.filter((block) => !unjoined.has(block));
  const open = (kind: ColumnKind): Table | undefined => {
    const table = grids[kind] && openTable(kind, grids[kind], mapping, remarks);
    return table && (kind === "fleet" || kind === "prices") ? joinLists(table, unjoined, mapping) : table;
  };
  const tables = {
    fleet: open("fleet"),
    prices: open("prices"),
    technologies: open("technologies"),
    changes: open("changes"),
  };
  const opened = Object.values(tables).filter((table) => table !== undefined);
  const { settings = {}, reading } = grids.settings ? readSettings(grids.settings, remarks, mapping) : {};
  const read = readRows(tables, settings, options);
  const { fleet, prices, devices, changes } = read;

  for (const kind of ["fleet", "prices"] as const) {
    const place = tables[kind]?.columns.at(0)?.place;
    if (!tables[kind])
      remarks.faults.push({ text: `No ${kind} table was found. It needs the headings ${NEEDS[kind]}.` });
    else if (place && read[kind]?.length === 0 && tables[kind].rows.length === 0)
      remarks.faults.push(remarkAt(place, `the ${kind} table has no rows under its headings.`));
  }
  const fuel = fleet && prices?.length ? assumedFuel(tables.fleet!, fleet, prices) : undefined;
  const currency = currencyOf(opened, settings, remarks);
  const { readings, ofBlocks } = accountFor(read, [...unjoined, ...ignored], grids, mapping);
  const tablesRead = [...readings, ...(reading ? [reading] : [])];
  const account = [...tablesRead.flatMap(({ columns }) => columns), ...ofBlocks];

  const locate = locator(read);
  const hasRate = (options.settings?.interestRate ?? settings.interestRate?.value) !== undefined;
  const answer = (request?: PlanRequest): Reading => ({
    request,
    scenarios: request && prices ? scenariosOf(prices, tables.prices?.weights) : [],
    fleet: fleet ?? [],
    faults: inSheetOrder(distinct(remarks.faults)),
    warnings: [...unexplainedWarning(account), ...distinct(remarks.warnings)],
    tablesRead,
    account,
    cellsUsed: () => (request ? sourcesOf(request, read) : []),
    defaults: request
      ? [...defaultsOf(request, fleet!, fuel, hasRate), ...opened.flatMap(({ defaults }) => defaults)]
      : [],
    exclusions: devices.flatMap((own) =>
      own.flatMap(({ excluded, isOnOffer }) => (excluded && isOnOffer ? [excluded] : [])),
    ),
    locate,
  });
  if (!fleet || !prices || remarks.faults.length > 0) return answer();

  const values = { ...settingValues(settings, options.settings), currency: options.settings?.currency ?? currency };
  const ships = fleet.map(({ ship }, v) => ({
    ...ship,
    fuel: ship.fuel ?? fuel,
    changes: changes[v].length > 0 ? changes[v].map(({ change }) => change) : undefined,
    retrofits: retrofitsOf(devices[v]),
  }));
  const draft = withSettings({ years: prices.map(({ year }) => year), ships }, values);
  if (
    values.minBalance === 0 &&
    settings.minBalance &&
    devices.some((own) => own.some(({ isPlanned, figures }) => isPlanned && figures.upfrontCost))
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
    remarks.faults.push(...error.faults.map(locate));
    return answer();
  }
}

const distinct = (remarks: readonly Remark[]): Remark[] => [
  ...new Map(remarks.map((each) => [each.text, each])).values(),
];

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
