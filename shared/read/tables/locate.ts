import type { Fault } from "../../contract/faults";
import type { SettingKey } from "../../contract/inputs";
import type { Place } from "../../sheets/grid";
import { type ColumnKind, FIELDS } from "../fields/by-table";
import { columnFor, type Row, type Table } from "../layout/table";
import { type Remark, remarkAt } from "../remark";
import type { Device } from "./devices";
import type { FleetRow, PlacedChange } from "./fleet";
import type { PriceRow } from "./prices";
import type { Settings } from "./settings";
import type { Figures } from "./terms";

/** All that was read, row by row. */
export interface Read {
  readonly tables: Partial<Record<ColumnKind, Table>>;
  readonly fleet?: readonly FleetRow[];
  readonly prices?: readonly PriceRow[];
  readonly devices: readonly (readonly Device[])[];
  readonly changes: readonly (readonly PlacedChange[])[];
  readonly settings: Settings;
}

/** Points faults in a request back at the cells that it was read from, in the words of their headings. */
export function locator({ tables, fleet, prices, devices, changes, settings }: Read): (fault: Fault) => Remark {
  const cellOf = (table: Table | undefined, row: Row | undefined, key: string): Place | undefined => {
    const column = table && (columnFor(table, key) ?? table.columns.find((each) => each.key));
    return column && row?.placeOf(column);
  };
  return ({ path, message }) => {
    const indexIn = (list: string): number => Number(new RegExp(`${list}\\[(\\d+)\\]`).exec(path)?.[1]);
    const key = /\w+$/.exec(path)?.[0] ?? "";
    const v = indexIn("ships");
    const device = devices[v]?.filter(({ isPlanned }) => isPlanned)[indexIn("retrofits")];
    const { table, row } = device
      ? (device.origins[key as keyof Figures] ?? device.last)
      : fleet?.[v]
        ? { table: tables.fleet, row: fleet[v].row }
        : { table: tables.prices, row: prices?.[indexIn("years")]?.row };
    const kind = table?.kind ?? "prices";
    const place = /^(ships|years)\[/.test(path)
      ? (changes[v]?.[indexIn("changes")]?.place ?? cellOf(table, row, key))
      : settings[key as SettingKey]?.place;
    const inWords = message.replace(/\b[a-z]+[A-Z]\w+\b/g, (name) =>
      (FIELDS[kind][name]?.label ?? name.replace(/[A-Z]/g, " $&")).toLowerCase(),
    );
    return place ? remarkAt(place, inWords, row?.subject) : { text: inWords };
  };
}
