import type { Change, RequestDraft } from "../../contract/request";
import { type Fuel, tonnesOf } from "../../rules/fuels";
import { cellAt, textOf } from "../../sheets/grid";
import { saysNotAvailable } from "../cells/number-text";
import { saysGone, shipTypeNamed } from "../cells/trade-names";
import { datesIn, yearOf } from "../cells/year-text";
import type { Listed } from "../facts/roster";
import { RANK } from "../facts/ship-finder";
import { SHIP_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import type { Figure, Read } from "../meaning/figures";
import { type Figures, joined, valueOf } from "../meaning/join";
import { DEFAULTS, WARNINGS } from "../wording/warnings";
import { byYear, changesOf } from "./changes";
import { charterOf } from "./charters";
import { type Calendar, dockingOf } from "./dockings";
import { burnOf, MOST_IN_A_DAY, withDailyFuel } from "./fuels";
import { type Origin, type Traced, warnOfEach } from "./origin";

export type Ship = Omit<RequestDraft["ships"][number], "retrofits" | "changes">;

export interface FleetRow extends Omit<Traced<Ship>, "values"> {
  readonly ship: Ship;
  /** Its index in the roster. */
  readonly index: number;
  /** Its type as written. */
  readonly type: string;
  readonly changes: readonly Traced<Change>[];
}

/** These go into the request as they are read. */
const PLAIN = [
  "firstYear",
  "lastYear",
  "dwt",
  "gt",
  "distanceNm",
  "lngEngine",
  "extraDockCost",
  "propulsionShare",
  "dayRate",
] as const;

/** The last year of a ship that is marked as sold or scrapped. With no year, it has gone already. */
function goneIn({ written, spot }: Listed, own: Figures, first: number, findings: Findings): number | undefined {
  const mark = [...(own.standing ?? []), ...(own.employment ?? [])].find(({ cell }) => saysGone(textOf(cell)));
  if (!mark && !/\(.*\)/.test(written)) return undefined;
  const text = mark ? textOf(mark.cell) : written;
  if (!saysGone(text)) return undefined;
  // A last year that is far off is the end of its life, and no handover.
  const last = valueOf(own.lastYear);
  const handover = /^to be/i.test(text) || last! <= first + 1 ? last : undefined;
  const { table } = mark?.claim.series ?? {};
  const when = table?.columns.find(({ id }) => /^(year|date)$/i.test(id));
  const year =
    yearOf(datesIn(text).at(-1)) ?? handover ?? (when && yearOf(cellAt({ ...mark!, column: when.spot.column })));
  if (year === undefined && /^to be/i.test(text)) return findings.warn(mark, WARNINGS.saleWithoutYear(text), written);
  return findings.assume("lastYear", mark ?? spot, DEFAULTS.gone(written, text, year)) ?? year ?? -Infinity;
}

function rowOf(
  listed: Listed,
  index: number,
  all: Figures,
  given: ReadonlySet<string>,
  calendar: Calendar,
  findings: Findings,
): FleetRow[] {
  const { name, spot } = listed;
  const { own, later } = byYear(all, calendar.first, findings);
  const gone = goneIn(listed, own, calendar.first, findings);
  if (gone !== undefined && gone < calendar.first) return [];
  const { origins: ofBurn, ...burn } = burnOf(own.fuelTonnes ?? [], own, findings);
  const { origins: ofDocking, ...docking } = dockingOf(name, own, calendar, findings);
  const charter = charterOf(name, own, findings);
  const type = valueOf<string>(own.type) ?? "";
  const ship: Record<string, unknown> = {
    name,
    type: type ? shipTypeNamed(type)?.type : undefined,
    ...burn,
    ...docking,
  };
  for (const key of PLAIN)
    if (own[key])
      ship[key] = (SHIP_FIELDS[key].zeroIsUnset ? valueOf(own[key]) || undefined : valueOf(own[key])) ?? ship[key];
  for (const key of ["carbonShare", "ownerShare"]) if (given.has(key)) ship[key] = valueOf(own[key]) ?? 0;
  if (charter) ship.ownerShare = charter.ownerShare;
  if (gone !== undefined) ship.lastYear = gone;
  const origins: Record<string, Origin | undefined> = {
    ...Object.fromEntries(Object.entries(own).map(([key, figures = []]) => [key, { figures }])),
    ...ofBurn,
    ...ofDocking,
    ...(charter && { ownerShare: { figures: charter.figures } }),
  };
  if (own.propulsionShare?.some(({ value }) => value !== undefined))
    origins.propulsionShare = { figures: own.propulsionShare };
  const changes =
    later.length > 0 || charter ? changesOf(ship as Ship & { fuel?: Fuel }, own, later, charter, findings) : [];
  return [{ ship: ship as Ship, index, type, origins, spot, subject: name, changes }];
}

function warnOfBlanks(fleet: readonly FleetRow[], joinedFigures: readonly Figures[], findings: Findings): void {
  const warn = (
    key: string,
    test: (row: FleetRow, own: readonly Figure[]) => unknown,
    say: (which: string) => string,
  ): void => {
    const suspects = fleet.filter((row) => test(row, joinedFigures[row.index][key] ?? []));
    const cellOf = ({ index, spot }: FleetRow): Figure | typeof spot =>
      joinedFigures[index][key]?.find(({ isFaulty }) => isFaulty) ?? joinedFigures[index][key]?.[0] ?? spot;
    warnOfEach(
      findings,
      suspects.map((row) => ({ name: row.subject, at: cellOf(row) })),
      say,
    );
  };
  const anyHas = (key: keyof Ship): boolean => fleet.some(({ ship }) => ship[key]);
  const tonnes = ({ ship }: FleetRow): number => tonnesOf({ fuel: "HFO", ...ship });
  warn("fuelTonnes", (row, own) => tonnes(row) === 0 && !own.some(({ value }) => value), WARNINGS.noFuel);
  if (fleet.every((row) => tonnes(row) < MOST_IN_A_DAY))
    warn(
      "fuelTonnes",
      (row, own) => tonnes(row) > 0 && !own[0].unit.period,
      () => WARNINGS.littleFuel(MOST_IN_A_DAY),
    );
  warn("fuelTonnes", (row) => tonnes(row) > MOST_IN_A_DAY * 365, WARNINGS.muchFuel);
  if (anyHas("fuel")) warn("fuel", ({ ship }, own) => !ship.fuel && own.length > 0, WARNINGS.noFuelType);
  warn(
    "ownerShare",
    ({ ship, origins }) =>
      ship.ownerShare === 0 && origins.ownerShare?.figures.every(({ claim }) => claim.key === "ownerShare") !== false,
    WARNINGS.noOwnerShare,
  );
  if (anyHas("carbonShare"))
    warn(
      "carbonShare",
      ({ ship }, [own]) =>
        ship.carbonShare === 0 && (!own || (saysNotAvailable(textOf(own.cell)) && !/^[-–—]$/.test(textOf(own.cell)))),
      WARNINGS.unknownEuShare,
    );
  else
    warn(
      "carbonShare",
      ({ ship }) => ship.carbonShare === 0,
      () => WARNINGS.noEuShare,
    );
  if (anyHas("nextDock")) warn("nextDock", ({ ship }) => !ship.nextDock, WARNINGS.noDocking);
}

/** Joins all that is said of each ship. One that is struck through, or sold before the plan, is left out. */
export function fleetOf(
  all: readonly Read[],
  ships: readonly Listed[],
  calendar: Calendar,
  findings: Findings,
): FleetRow[] {
  const read = withDailyFuel(all, findings);
  // The fleet's own figure and another list's for the same ship are rivals.
  const rankOf = ({ about }: Figure, v: number): number => Math.min(RANK.ship, about.ships?.get(v) ?? RANK.wholePlan);
  const figures = joined(read, ships.length, ({ about }) => (about.ships ?? ships).keys(), rankOf, findings);
  const given = new Set(read.flatMap(({ claim }) => (claim.series.kind === "changes" ? [] : claim.key)));
  const fleet = ships.flatMap((listed, v) =>
    listed.isOut ? [] : rowOf(listed, v, figures[v], given, calendar, findings),
  );
  if (given.has("fuelTonnes")) warnOfBlanks(fleet, figures, findings);
  return fleet;
}
