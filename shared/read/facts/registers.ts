import { textOf } from "../../sheets/grid";
import { shareOf } from "../cells/contents";
import { hasAny, isWording } from "../cells/heading";
import { nameKey } from "../cells/trade-names";
import { calendarYear } from "../cells/year-text";
import { LIKELY } from "../fields/guess";
import type { Mapping } from "../fields/mapping";
import type { Findings } from "../findings";
import { QUESTIONS } from "../wording/questions";
import { claimTo, type Column, columnNamed, type Described, firstGuess, isStale } from "./columns";
import { holdsSavings } from "./device-finder";

/** A list that could say which ships there are. */
export interface ListOfShips {
  readonly list: Described;
  readonly name?: Column;
  readonly imo?: Column;
  readonly label: Column;
  readonly fuel?: Column;
  readonly names: ReadonlySet<string>;
  /** It has a row for each device, year or fuel of a ship. */
  readonly isLong: boolean;
}

/** Whether a column tells a ship's rows apart: by device, by year, or by what their figures are. */
const tellsRowsApart = ({ heading, isText, sample }: Column): boolean =>
  isText
    ? hasAny(heading, "device", "item") || shareOf(sample, (cell) => isWording(textOf(cell))) > 0.8
    : hasAny(heading, "year", "date") && !hasAny(heading, "last", "first", "aside");

function asListOfShips(list: Described, { answers }: Findings, guessed?: Column): ListOfShips[] {
  if (list.block.headings.length === 0 || (list.block.given ?? "fleet") !== "fleet") return [];
  const columns = list.columns.filter(({ sample }) => sample.length > 0 || list.rows.length === 0);
  const [name = guessed, imo] = ["name", "imo"].map((key) => columnNamed(columns, "fleet", key, answers));
  const label = name ?? imo;
  if (!label || (list.isTurned && label.sample.every(calendarYear))) return [];
  const names = new Set(list.rows.map(({ cells }) => nameKey(textOf(cells[label.index]))));
  const fuel = columns.find((column) => {
    const guess = firstGuess(column, "fleet", answers);
    return guess?.key === "fuelTonnes" && (guess.isSure || (guess.score >= LIKELY && !holdsSavings(column)));
  });
  const repeats =
    names.size <= 0.75 * list.rows.length && columns.some((column) => column !== label && tellsRowsApart(column));
  const isOfChanges =
    columns.some(({ heading }) => hasAny(heading, "from") && heading.ideas.size === 2 && hasAny(heading, "year")) &&
    !columns.some(({ heading }) => hasAny(heading, "saving"));
  return [{ list, name, imo, label, fuel, names, isLong: repeats || isOfChanges }];
}

const MOST_GUESSED = 20;

/** With no heading that says so, the ships are the names beside the fuel. */
function guessedList(lists: readonly Described[], findings: Findings): ListOfShips[] {
  const holdsNames = ({ isText, sample }: Column): boolean =>
    isText && new Set(sample).size === sample.length && shareOf(sample, (cell) => isWording(textOf(cell))) < 0.5;
  const all = lists.flatMap((list) => {
    const label = list.columns[0].sample.every(calendarYear) ? undefined : list.columns.find(holdsNames);
    return label ? asListOfShips(list, findings, label) : [];
  });
  const withFuel = all.filter(({ fuel }) => fuel).slice(0, MOST_GUESSED);
  // Its fuel may stand in another list, by ship or by class.
  const reachesFuel = ({ list, label }: ListOfShips): boolean =>
    hasAny(label.heading, "unit")
      ? lists.some((other) => other !== list && other.columns.some(({ sample }) => sample.includes(label.sample[0])))
      : !list.columns.some(({ heading }) => hasAny(heading, "saving", "device", "capex", "quote", "price")) &&
        withFuel.some(({ names }) =>
          list.columns.some(({ sample }) => shareOf(sample, (cell) => names.has(nameKey(textOf(cell)))) > 0.5),
        );
  const likeliest = [...withFuel, ...all.filter((each) => !each.fuel && reachesFuel(each))].sort(
    (a, b) => b.names.size - a.names.size,
  );
  for (const found of likeliest) {
    const { label } = found;
    const asking = { at: [label.spot], samples: label.sample, proposed: "Ship", stops: true };
    if (findings.ask(QUESTIONS.column("fleet", label.id, ["Ship"]), asking) === "Ship") return [found];
  }
  return [];
}

/** Beside a fleet with a "Fuel" column, a list by fuel is more likely its breakdown. */
const hasPlainFuel = ({ fuel }: ListOfShips): boolean => fuel !== undefined && !fuel.heading.fuel;

const standingOf = (each: ListOfShips, mapping: Mapping): number[] =>
  [
    each.list.block.given === "fleet",
    !isStale(each.list),
    !each.isLong,
    each.fuel !== undefined,
    claimTo("fleet", each.list),
    hasPlainFuel(each),
    each.names.size,
    each.list.columns.filter(
      (column) => firstGuess(column, "fleet", mapping)?.isSure ?? hasAny(column.heading, "class", "aside"),
    ).length,
  ].map(Number);

const OTHERS_SHIPS = /chartered|charter.in|sold|peer|competitor|benchmark|candidate|third.party/i;

/** The best list of ships, with those that hold the rest of the fleet. It is used in place of its `rivals`. */
export function chooseRegisters(
  lists: readonly Described[],
  findings: Findings,
): { chosen: ListOfShips[]; rivals: Described[] } {
  const named = lists.flatMap((list) => asListOfShips(list, findings));
  const all = named.length > 0 ? named : guessedList(lists, findings);
  if (all.length === 0) return { chosen: [], rivals: [] };
  const [best, ...others] = all
    .map((each) => ({ ...each, standing: standingOf(each, findings.answers) }))
    .sort((a, b) => b.standing.map((each, i) => each - a.standing[i]).find(Boolean) ?? 0);
  const headingsOf = ({ list }: ListOfShips): string => list.columns.map(({ id }) => id).join();
  const [{ block }, isMeant] = [best.list, claimTo("fleet", best.list) > 0];
  const alike = others.filter((other) => !other.isLong && (other.fuel ?? headingsOf(other) === headingsOf(best)));
  const more = alike.filter(
    ({ names, list }) =>
      [...names].every((name) => !name || /total/.test(name) || !best.names.has(name)) &&
      !isStale(list) &&
      list.block.given === block.given,
  );
  const rivals = alike.filter(
    (other) =>
      !more.includes(other) &&
      other.fuel &&
      (isMeant || isStale(other.list) || (hasPlainFuel(best) && !hasPlainFuel(other))),
  );
  const stops = !isMeant || more.some(({ list }) => list.block.grid === block.grid);
  const isWhole =
    more.length === 0 ||
    findings.ask(QUESTIONS.moreShips(more.map(({ label }) => label.spot)), {
      at: [more[0].label.spot],
      samples: more[0].label.sample,
      proposed: more.some(({ list }) => OTHERS_SHIPS.test(list.topics.map(({ text }) => text).join()))
        ? undefined
        : "yes",
      stops,
    }) === "yes";
  return {
    chosen: isWhole ? [best, ...more] : [best],
    rivals: [...rivals, ...(isWhole ? [] : more)].map(({ list }) => list),
  };
}
