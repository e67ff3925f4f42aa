import type { Fault } from "../../contract/faults";
import type { SettingKey } from "../../contract/inputs";
import type { Place } from "../../sheets/grid";
import { technologyKey } from "../cells/trade-names";
import { type ColumnKind, FIELDS } from "../fields/by-table";
import { columnFor, type Row, type Table } from "../layout/table";
import { type Remark, remarkAt } from "../remark";
import type { Figures } from "./devices";
import type { FleetRow, PlacedChange } from "./fleet";
import type { PriceRow } from "./prices";
import type { Settings } from "./settings";
import { type Offers, retrofitsOf } from "./technologies";

interface Sources {
  readonly fleet?: readonly FleetRow[];
  readonly prices?: readonly PriceRow[];
  readonly offers?: Offers;
  readonly changes?: readonly (readonly PlacedChange[])[];
  readonly settings: Settings;
}

/** Points faults in a request back at the cells that it was read from, in the words of their headings. */
export function locator(
  tables: Partial<Record<ColumnKind, Table>>,
  { fleet, prices, offers, changes, settings }: Sources,
): (fault: Fault) => Remark {
  const cellOf = (kind: ColumnKind, row: Row | undefined, key: string): Place | undefined => {
    const table = tables[kind];
    const column = table && (columnFor(table, key) ?? table.columns.find((each) => each.key));
    return column && row?.placeOf(column);
  };
  return ({ path, message }) => {
    const [, list, index] = /^(ships|years)\[(\d+)\]/.exec(path) ?? [];
    const key = /\w+$/.exec(path)?.[0] ?? "";
    const ship = list === "ships" ? fleet?.[Number(index)] : undefined;
    const retrofit =
      ship && retrofitsOf(ship.airLubrication, offers?.[Number(index)])[Number(/retrofits\[(\d+)\]/.exec(path)?.[1])];
    const offer =
      retrofit && !ship.airLubrication[key as keyof Figures]
        ? offers?.[Number(index)].get(technologyKey(retrofit.technology))
        : undefined;
    const [kind, row] = offer
      ? (["technologies", offer.row] as const)
      : ship
        ? (["fleet", ship.row] as const)
        : (["prices", prices?.[Number(index)]?.row] as const);
    const change = ship && changes?.[Number(index)][Number(/changes\[(\d+)\]/.exec(path)?.[1])];
    const place = list ? (change?.place ?? cellOf(kind, row, key)) : settings[key as SettingKey]?.place;
    const inWords = message.replace(/\b[a-z]+[A-Z]\w+\b/g, (name) =>
      (FIELDS[kind][name]?.label ?? name.replace(/[A-Z]/g, " $&")).toLowerCase(),
    );
    return place ? remarkAt(place, inWords, row?.subject) : { text: inWords };
  };
}
