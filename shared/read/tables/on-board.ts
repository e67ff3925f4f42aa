import { DEFAULT_PROPULSION_SHARE } from "../../contract/ranges";
import type { Area } from "../../sheets/grid";
import { textAt } from "../../sheets/grid";
import { groupedBy } from "../../grouped";
import type { Findings } from "../findings";
import { QUESTIONS } from "../wording/questions";
import { WORKINGS } from "../wording/warnings";
import type { Device } from "./devices";
import type { FleetRow, Ship } from "./fleet";
import type { Term } from "./terms";

/** Where an Order book stands on its sheet, zero-based. `area` runs from its headings to its last row. */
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

const COLUMNS = {
  year: "installYear",
  status: "rule",
  paid: "paid",
  promisedSaving: "saving",
  measuredSaving: "measuredSaving",
  chartererPays: "chartererPays",
};

export function orderBooksOf(byShip: readonly (readonly Device[])[]): OrderBookPlace[] {
  const isInRow = ({ isOrder, table, about }: Term): boolean => isOrder && !table.isTurned && !about.isInMatrix;
  const rows = byShip
    .flat()
    .flatMap(({ terms, subject, values }) =>
      terms.filter(isInRow).map((term) => ({ term, ship: subject!, technology: values.technology })),
    );
  return groupedBy(rows, ({ term }) => term.table).map((own) => {
    const { table, figures } = own[0].term;
    const { sheet, origin = { row: 0, column: 0 } } = table.block.grid;
    const spots = [
      ["name", table.ships[0].spot],
      ["technology", table.device?.spot],
      ...Object.entries(COLUMNS).map(([name, key]) => [name, figures[key]?.[0]] as const),
    ] as const;
    return {
      sheet,
      area: { ...table.area, row: origin.row + table.area.row, column: origin.column + table.area.column },
      columns: Object.fromEntries(spots.flatMap(([name, spot]) => (spot ? [[name, origin.column + spot.column]] : []))),
      rows: own
        .map(({ term: { about, year, rule }, ...names }) => ({
          ...names,
          row: origin.row + about.spot.row,
          year,
          isOrdered: rule === "ordered",
        }))
        .sort((a, b) => a.row - b.row),
    };
  });
}

const SAYS_WITHOUT =
  /\b(baseline|as built|bare|design)\b|\b(before|without|pre|excl\w*)[ .-]+(any |the )?(retrofit|device|esd|upgrade|fitting|saving)/i;

/** The year up to which the fleet's fuel includes the devices that were fitted: by the `setting`, or else by asking. */
export function fuelIncludes(
  fleet: readonly FleetRow[],
  byShip: readonly (readonly Device[])[],
  setting: number | string | undefined,
  first: number,
  findings: Findings,
): "no" | number {
  const onBoard = byShip.findIndex((devices) =>
    devices.some(
      ({ isPlanned, values }) =>
        isPlanned && values.fittedYear !== undefined && values.fittedYear + (values.life ?? Infinity) >= first,
    ),
  );
  const figure = fleet[onBoard]?.origins.fuelTonnes?.figures.at(0);
  if (setting !== undefined || !figure)
    return typeof setting === "number" ? setting : setting === "on" ? first - 1 : "no";
  const { spot, id, sample, table } = figure.claim.series;
  const isWithout = [id, ...[...table.titles, ...table.notes].map(textAt)].some((text) => SAYS_WITHOUT.test(text));
  return findings.ask(QUESTIONS.fuelIncludes, {
    at: [spot],
    samples: sample,
    proposed: isWithout ? "without" : "with",
    stops: true,
  }) === "with"
    ? first - 1
    : "no";
}

/** A ship as it would burn with none of its devices, where its fuel is given with those that were on board in `year`. */
export function withoutDevices(row: FleetRow, devices: readonly Device[], year: number): FleetRow {
  const left = { all: 1, propulsion: 1, auxiliary: 1 };
  for (const {
    isPlanned,
    values: { fittedYear = Infinity, life = Infinity, savesOn = "all", saving },
  } of devices)
    if (isPlanned && fittedYear <= year && fittedYear + life > year) left[savesOn] *= 1 - saving;
  const { propulsionShare = DEFAULT_PROPULSION_SHARE } = row.ship;
  const share = left.all * (left.auxiliary + propulsionShare * (left.propulsion - left.auxiliary));
  if (share === 1 || share === 0) return row;
  const bare = <Burn extends Partial<Pick<Ship, "fuelTonnes" | "otherFuels">>>(burn: Burn): Burn => ({
    ...burn,
    fuelTonnes: burn.fuelTonnes && burn.fuelTonnes / share,
    otherFuels:
      burn.otherFuels &&
      Object.fromEntries(Object.entries(burn.otherFuels).map(([fuel, tonnes]) => [fuel, tonnes / share])),
  });
  const origin = row.origins.fuelTonnes!;
  return {
    ...row,
    ship: bare(row.ship),
    changes: row.changes.map((change) => ({ ...change, values: bare(change.values) })),
    origins: {
      ...row.origins,
      fuelTonnes: { ...origin, working: WORKINGS.withoutDevices(row.ship.fuelTonnes, share) },
    },
  };
}
