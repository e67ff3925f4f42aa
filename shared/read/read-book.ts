import { type Area, type Grid, isBlank, placeIn, widthOf } from "../sheets/grid";
import { counted } from "../words";
import { TABLE_KINDS, type TableKind } from "./fields/by-table";
import { IGNORE } from "./fields/mapping";
import { findTables, type Tables } from "./layout/find-tables";
import { whereIs } from "./layout/table";
import { type Reading as TablesReading, readRequest, type ReadOptions as TableOptions } from "./read-request";
import type { Remark } from "./remark";
import type { Answers, Looks, Question, Review } from "./review";
import { readSettings, type Settings } from "./tables/settings";

/** All the cells that a host has. */
export interface Book {
  /** Sheets or ranges that may hold anything. */
  readonly grids: readonly Grid[];
  /** Where the planner says that a table is: a chosen range, a file of its own, or a formula's argument. */
  readonly given?: Partial<Record<TableKind, readonly Grid[]>>;
}

export interface ReadOptions extends Omit<TableOptions, "mapping"> {
  readonly answers?: Answers;
  /** Takes every proposal for an answer, but for those that are `isOptIn`. */
  readonly accept?: boolean;
}

/** Where the Order book stands on its sheet, zero-based. `area` runs from its headings to its last row. */
export interface OrderBookPlace {
  readonly sheet: string;
  readonly area: Area;
  readonly columns: Partial<
    Record<
      "name" | "technology" | "year" | "status" | "paid" | "promisedSaving" | "measuredSaving" | "chartererPays",
      number
    >
  >;
  /** With the names that the request has. */
  readonly rows: readonly {
    readonly row: number;
    readonly ship: string;
    readonly technology: string;
    readonly year?: number;
    readonly isOrdered: boolean;
  }[];
}

export interface Reading extends TablesReading {
  readonly review: Review;
  /** Each answer that was used, in words, to be stated with the result. */
  readonly accepted: readonly Remark[];
  /** To be saved with the answers, for formulas. */
  readonly looks: Looks;
  /** What the sheets set, and where, whatever the options say. */
  readonly settings: Settings;
  readonly orderBooks: readonly OrderBookPlace[];
  /** "no", or the year up to which the fleet's fuel includes the devices that were fitted. */
  readonly fuelIncludes: "no" | number;
  /** Whose figures each device has: its supplier, or its source. */
  readonly credits: readonly { readonly technology: string; readonly text: string }[];
}

/** Turns a planner's sheets into a request, or into all that stands in its way. */
export function readBook({ grids, given = {} }: Book, options: ReadOptions = {}): Reading {
  const mapping = options.answers;
  const all = [
    findTables(grids, { mapping, kinds: TABLE_KINDS.filter((kind) => !given[kind]) }),
    ...TABLE_KINDS.flatMap((kind) => {
      const found = given[kind] && findTables(given[kind], { mapping, kinds: [kind] });
      const whole = given[kind]?.find(({ cells }) => cells.some((row) => !row.every(isBlank)));
      if (found && whole && found.faults.length === 0) found.tables[kind] ??= whole;
      return found ?? [];
    }),
  ];
  const tables = all.reduce<Tables>((merged, found) => ({ ...merged, ...found.tables }), {});
  const reading = readRequest(
    { ...tables, rest: all.flatMap((each) => each.tables.rest ?? []) },
    { ...options, mapping },
  );
  const unsettled = all.flatMap(({ faults }) => faults);
  const questions = reading.account.flatMap(({ scope, id, place, state, reason = "", answers = [] }): Question[] => {
    const options = [...answers, IGNORE].map((value) => ({ value, label: value }));
    return state === "doubt" ? [{ id: `${scope}:${id}`, text: reason, place, samples: [], options, stops: true }] : [];
  });
  const found = reading.tablesRead.map(({ kind, rowsRead }) => {
    const grid = tables[kind]!;
    const area = grid.origin && { ...grid.origin, rows: grid.cells.length, columns: widthOf(grid) };
    return {
      text: `${kind}: ${counted(rowsRead, "row")}`,
      where: whereIs(grid),
      place: placeIn(grid, 0, 0),
      area,
      kind,
    };
  });
  const idOf = ({ entries }: Remark): string | undefined => entries && `${entries[0].scope}:${entries[0].id}`;
  const faults = reading.faults.filter(({ place }) => unsettled.length === 0 || place);
  return {
    ...reading,
    request: unsettled.length === 0 ? reading.request : undefined,
    faults: [...unsettled, ...faults.map((fault) => ({ ...fault, question: idOf(fault) }))],
    review: { found, questions },
    accepted: [],
    looks: {},
    orderBooks: [],
    fuelIncludes: "no",
    credits: [],
    settings: tables.settings ? readSettings(tables.settings, { faults: [], warnings: [] }).settings : {},
  };
}
