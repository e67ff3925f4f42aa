import { MAXIMA } from "../../contract/ranges";
import { type Spot, textOf } from "../../sheets/grid";
import { roughly } from "../cells/contents";
import { withoutFootnote } from "../cells/number-text";
import { nameKey, shipTypeNamed } from "../cells/trade-names";
import type { Findings } from "../findings";
import { looksLikeNote } from "../layout/lines";
import { type Row, spotIn } from "../layout/list";
import { FAULTS } from "../wording/faults";
import { which } from "../wording/phrases";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import { choiceFor, type Column, type Described, idsOf } from "./columns";
import { chooseRegisters, type ListOfShips } from "./registers";
import { type SortedRows, sortRows } from "./rows";

export interface Listed {
  /** No two ships share it. */
  readonly name: string;
  /** Its name and its IMO number, as written. */
  readonly written: string;
  readonly imo: string;
  readonly spot: Spot;
  /** Other lists may speak of it, but it is not planned. */
  readonly isOut: boolean;
}

/** A list that says which ships there are. */
export interface Register extends ListOfShips {
  /** A column that counts the sisters in a row. */
  readonly count?: Column;
  readonly rows: SortedRows;
  readonly shipsOf: ReadonlyMap<Row, readonly number[]>;
}

export interface Roster {
  readonly ships: readonly Listed[];
  readonly registers: readonly Register[];
  /** Other lists of ships and their fuel, in whose place a register is used. */
  readonly rivals: readonly Described[];
  readonly isTooLarge?: boolean;
}

/** Whether to leave out a row that is struck through or hidden. Each sheet is asked about once. */
export function isLeftOut(list: Described, row: Row, label: Column, findings: Findings): boolean {
  if (!row.mark && !row.struck?.length) return false;
  const mark = row.mark ?? "struck";
  const wording = QUESTIONS[mark](list.block.grid.sheet);
  const rows = findings.questions.has(wording.id)
    ? []
    : list.rows.filter((each) => each.mark === row.mark && (each.mark ?? each.struck?.length));
  const at = rows.map((each) => spotIn(list, each.line, each.mark ? label.index : each.struck![0]));
  if (!row.mark) return findings.assume("struck", at[0], WARNINGS.struckCells) ?? false;
  return (
    findings.ask(wording, { at, ...(mark === "struck" ? { proposed: "out", stops: true } : { stops: false }) }) ===
    "out"
  );
}

/** Ships of one name are told apart by IMO number, or else by row. */
function withDistinctNames(ships: readonly Listed[], findings: Findings): Listed[] {
  const repeatsIn = (keyOf: (ship: Listed) => string): ((ship: Listed) => boolean) => {
    const counts = new Map<string, number>();
    for (const ship of ships) if (!ship.isOut) counts.set(keyOf(ship), (counts.get(keyOf(ship)) ?? 0) + 1);
    return (ship) => !ship.isOut && keyOf(ship) !== "" && counts.get(keyOf(ship))! > 1;
  };
  const [nameRepeats, imoRepeats] = [repeatsIn(({ name }) => nameKey(name)), repeatsIn(({ imo }) => imo)];
  const byRow = (ship: Listed): boolean => nameRepeats(ship) && (!ship.imo || imoRepeats(ship));
  const named = ships.map((ship) => {
    const { name, imo, spot } = ship;
    const mark = byRow(ship) ? `row ${(spot.grid.origin?.row ?? 0) + spot.row + 1}` : nameRepeats(ship) && `IMO ${imo}`;
    return mark ? { ...ship, name: `${name} (${mark})` } : ship;
  });
  const doubted = named.filter((_, v) => byRow(ships[v]) || imoRepeats(ships[v]));
  if (doubted.length > 0) findings.warn(doubted[0].spot, WARNINGS.sameName(which(doubted.map(({ name }) => name))));
  return named;
}

const COUNTS_SHIPS =
  /^((no\.?|number|nr\.?|#) (of )?(ships|vessels|sisters|units)|(ships|vessels|sisters)( in (class|series))?|count|quantity|qty)$/i;

/** A column that counts ships, if the planner agrees that each row stands for so many. */
function countColumn({ columns }: Described, findings: Findings): Column | undefined {
  const column = columns.find(
    ({ id, sample }) =>
      COUNTS_SHIPS.test(id) && sample.some((cell) => Number(cell) > 1) && sample.every((cell) => Number(cell) < 1000),
  );
  if (!column || choiceFor(findings.answers, "fleet", idsOf(column))) return undefined;
  return findings.ask(QUESTIONS.sisters(column.id), {
    at: [column.spot],
    samples: column.sample,
    proposed: "each",
    stops: true,
  }) === "each"
    ? column
    : undefined;
}

const mayBeShip = (text: string): boolean =>
  !looksLikeNote(text) &&
  !shipTypeNamed(text) &&
  !/:$|\b(class|fleet|series|type)\b/i.test(text) &&
  text.split(" ").length < 5;

/** Adds a list's ships to `ships`. A name with nothing beside it is not planned, but other lists may speak of it. */
function register(found: ListOfShips, ships: Listed[], findings: Findings): Register {
  const { list, name, imo, label, fuel, isLong } = found;
  const imoOf = ({ cells }: Row): string =>
    imo ? textOf(cells[imo.index]).replace(/^imo[ .:]*|\.0$|^(n\/?a|-)$/gi, "") : "";
  const rows = sortRows(list, label, fuel, (row) => /\d{7}/.test(imoOf(row)));
  const count = countColumn(list, findings);
  const seen = new Map<string, number[]>();
  const add = (row: Row, isOut: boolean): number[] => {
    const [written, spot] = [
      name ? withoutFootnote(textOf(row.cells[name.index])) : "",
      spotIn(list, row.line, label.index),
    ];
    const own = written || (imoOf(row) && `IMO ${imoOf(row)}`);
    const earlier = isLong ? seen.get(nameKey(own)) : undefined;
    if (!own && !earlier) findings.fault(spot, FAULTS.noShip);
    const sisters = (count && ships.length <= MAXIMA.ships && roughly(row.cells[count.index])?.value) || 1;
    const indexes =
      earlier ??
      Array.from(
        { length: sisters },
        (_, i) =>
          ships.push({ name: sisters > 1 ? `${own} ${i + 1}` : own, written, imo: imoOf(row), spot, isOut }) - 1,
      );
    // In a long list, a blank name is that of the row above.
    if (isLong) seen.set(nameKey(own), indexes).set("", indexes);
    return indexes;
  };
  const shipsOf = new Map(rows.entries.map((row) => [row, add(row, isLeftOut(list, row, label, findings) && !isLong)]));
  const warnOf = (some: readonly Row[], say: (name: string) => string): void =>
    some.forEach((row) => findings.warn(spotIn(list, row.line, label.index), say(textOf(row.cells[label.index]))));
  const lone = rows.bare.filter(({ cells }) => mayBeShip(textOf(cells[label.index])));
  lone.forEach((row) => add(row, true));
  warnOf(lone, WARNINGS.loneName);
  warnOf(rows.oddSummaries, WARNINGS.oddSummary);
  warnOf(rows.mayBeTotals, WARNINGS.mayBeTotal);
  if (rows.entries.length === 0) findings.fault(label.spot, FAULTS.noRows("fleet"));
  return { ...found, count, rows, shipsOf };
}

/** The fleet's ships. Every other list is joined to these. */
export function rosterOf(lists: readonly Described[], findings: Findings): Roster {
  const { chosen, rivals } = chooseRegisters(lists, findings);
  const ships: Listed[] = [];
  const registers = chosen.map((found) => register(found, ships, findings));
  const count = ships.filter(({ isOut }) => !isOut).length;
  if (count <= MAXIMA.ships) return { ships: withDistinctNames(ships, findings), registers, rivals };
  findings.fault(chosen[0].label.spot, FAULTS.tooManyShips(count));
  return { ships: [], registers: [], rivals, isTooLarge: true };
}
