import { nearlyEqual } from "../../words";
import { isWording } from "../cells/heading";
import { saysNotAvailable, withoutFootnote } from "../cells/number-text";
import { nameKey, shipTypeNamed } from "../cells/trade-names";
import type { Listed } from "./roster";

/** Ships by their index in the roster, each with how specifically it is meant. The more specific figure wins. */
export type Ships = ReadonlyMap<number, number>;

export const RANK = { inFleet: 5, ship: 4, group: 2, type: 1, all: 0, wholePlan: -1 };

/** A column that sorts the ships: by class, by type, or by anything else. */
export interface Grouping {
  readonly heading: string;
  /** Its values mean its ships anywhere, and not only under the same heading. */
  readonly isClass: boolean;
  /** Each ship's value. They are worked out only if some other list needs them. */
  readonly values: () => ReadonlyMap<number, string>;
}

export interface Match {
  readonly ships: Ships;
  /** The parts of the text that mean no ship. */
  readonly unknown: readonly string[];
}

export interface ShipFinder {
  readonly all: Ships;
  /** The ships that a text means: a ship, a class or a type, or several. */
  find(text: string, heading?: string): Match;
  /** Whether a text is a ship's or a class's very name, which "Carrier 8200" may be for all its common words. */
  readonly isName: (text: string) => boolean;
  /** The one ship whose name is a slip of the keyboard away. */
  near(text: string): string | undefined;
}

const EVERY_SHIP =
  /^((all|any|every|each)( (ships?|vessels?|types|classes|sizes|segments|categories|series|designs))?|(whole |entire )?fleet([ -]?wide)?|\*|)$/i;
const EXCEPT = /^(.*?)[ ,(]*\b(?:except(?: for)?|excl\.?|excluding|but not|other than) (.+?)\)?$/i;
const SEPARATORS = /\s*(?:,(?!\d{3})|[;/&+|]|\band\b|\bor\b)\s*/i;
const MERE_WORDS =
  /^(class|classe|type|serie|design|ship|vessel|sister|size|only|the|all|dwt|teu|ceu|cbm|mv|mt|ms|imo)$/;
const MOST_COMPARED = 2000;

/** A name's words, without what only adorns it: "M/V Wren Head (ex Linnea)" is "wren head". */
function wordsIn(text: string): string[] {
  const plain = withoutFootnote(text)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|[,.](?=\d{3})/gu, "")
    .replace(/^m ?[./] ?[vts]\b\.?|(?!^) ?[([].*| (ex|formerly)[ .-].*/g, "");
  return (plain.match(/\p{L}+|\p{N}+/gu) ?? [])
    .map((word) => word.replace(/(\p{L}[^s\P{L}])s$/u, "$1"))
    .filter((word) => !MERE_WORDS.test(word));
}

/** "Star II" and "Star 3" are sisters of "Star I", and no slips for it. */
const numberIn = (name: string): string => name.match(/\d+|\b([IVX]+|\p{L})$/gu)?.join() ?? "";

const union = (all: readonly Ships[]): Ships =>
  all.length === 1 ? all[0] : new Map(all.flatMap((ships) => [...ships]).sort(([, a], [, b]) => a - b));

interface Index {
  readonly byKey: Map<string, Map<number, number>>;
  readonly byWord: Map<string, Set<string>>;
}

function indexOf(ships: readonly Listed[], groupings: readonly Grouping[]): Index {
  const { byKey, byWord }: Index = { byKey: new Map(), byWord: new Map() };
  const add = (key: string, v: number, rank: number): void => {
    if (!byKey.get(key)?.set(v, Math.max(rank, byKey.get(key)!.get(v) ?? 0))) byKey.set(key, new Map([[v, rank]]));
  };
  const spellings = new Map<string, string[]>();
  const addName = (space: string, text: string, v: number, rank: number): void => {
    const words = spellings.get(text) ?? spellings.set(text, wordsIn(text)).get(text)!;
    add(`${space}=${nameKey(text)}`, v, rank);
    if (words.length > 0) add(`${space}~${words.join(" ")}`, v, rank);
    for (const word of words)
      if (!byWord.get(space + word)?.add(words.join(" "))) byWord.set(space + word, new Set([words.join(" ")]));
  };
  ships.forEach(({ name, written, imo }, v) => {
    for (const alias of new Set([name, written, imo])) if (alias) addName("ship", alias, v, RANK.ship);
  });
  for (const { heading, isClass, values: valuesOf } of groupings) {
    const values = valuesOf();
    const types = new Map(
      [...new Set(values.values())].map((text) => [text, isClass ? shipTypeNamed(text) : undefined]),
    );
    // The finer of two groupings is the more specific.
    const rank = RANK.group + types.size / (ships.length + 1);
    for (const [v, text] of values) {
      const known = types.get(text);
      if (known) add(`type=${known.type}`, v, RANK.type);
      if (isClass && !known?.whole) addName("group", text, v, rank);
      add(`${nameKey(heading)}:${nameKey(text)}`, v, rank);
    }
  }
  return { byKey, byWord };
}

export function shipFinder(ships: readonly Listed[], groupings: readonly Grouping[]): ShipFinder {
  const all: Ships = new Map(ships.map((_, v) => [v, RANK.all]));
  let index: Index | undefined;
  const under = (key: string): Ships | undefined => (index ??= indexOf(ships, groupings)).byKey.get(key);

  /** Those whose names hold all of some words: "Kestrel" is the "Ardent Kestrel", and "MR" each kind of MR. */
  function holding(space: string, words: readonly string[]): Ships[] {
    const [fewest] = words
      .map((word) => index!.byWord.get(space + word) ?? new Set<string>())
      .sort((a, b) => a.size - b.size);
    const names =
      fewest.size > MOST_COMPARED
        ? []
        : [...fewest].filter((name) => words.every((word) => name.split(" ").includes(word)));
    return names.map((name) => under(`${space}~${name}`)!);
  }

  function one(text: string): Ships | undefined {
    if (EVERY_SHIP.test(text)) return all;
    const [type, words] = [shipTypeNamed(text.replace(/^all /i, "")), wordsIn(text)];
    const exact = under(`ship=${nameKey(text)}`) ?? under(type?.whole ? `type=${type.type}` : `group=${nameKey(text)}`);
    if (exact ?? (type?.whole || words.length === 0)) return exact;
    const [ship, group] = ["ship", "group"].map((space) => under(`${space}~${words.join(" ")}`));
    // "Aurora class" is not the Aurora alone.
    const isOfClass = /\b(class|series|type)\b/i.test(text);
    const plain = isOfClass ? (group ?? ship) : (ship ?? group);
    if (plain ?? (isWording(text) || SEPARATORS.test(text.replace(/\(.*/, "")) || words.join("").length < 2))
      return plain;
    const [groups, named] = [holding("group", words), holding("ship", words)];
    if (groups.length > 0)
      return union(groups.map((each) => new Map([...each].map(([v, rank]) => [v, (rank + RANK.type) / 2]))));
    // "LR2 tankers" and "Kamsarmax 82k" say more than the fleet's "LR2" and "Kamsarmax".
    const own = words.filter((word) => !shipTypeNamed(word)?.whole && word !== "carrier");
    const sized =
      under(`group~${own.join(" ")}`) ?? under(`group~${own.filter((word) => !/^(\d{2,}|k)$/.test(word)).join(" ")}`);
    return (
      sized ??
      ((isOfClass ? named.length > 0 : named.length === 1 && /\p{L}{4}/u.test(text)) ? union(named) : undefined)
    );
  }

  function several(text: string): Match {
    if (saysNotAvailable(text)) return { ships: new Map(), unknown: [] };
    const [, kept, excepted] = EXCEPT.exec(text) ?? [];
    if (excepted) {
      const [whole, out] = [several(kept), several(excepted)];
      return {
        ships: new Map([...whole.ships].filter(([v]) => !out.ships.has(v))),
        unknown: [...whole.unknown, ...out.unknown],
      };
    }
    const whole = one(text);
    if (whole) return { ships: whole, unknown: [] };
    const parts = text
      .split(/\s*(?:,(?!\d{3})|;)\s*/)
      .flatMap((part) => (one(part) ? [part] : part.split(SEPARATORS)))
      .filter(Boolean);
    // "LR1/2" is the LR1 and the LR2.
    const found = parts.map((part, i) => one(/^\d$/.test(part) && i > 0 ? parts[0].replace(/\d+$/, part) : part));
    return { ships: union(found.filter((each) => each !== undefined)), unknown: parts.filter((_, i) => !found[i]) };
  }

  const known = new Map<string, Match>();
  return {
    all,
    find(text, heading) {
      const match = known.get(text) ?? known.set(text, several(text)).get(text)!;
      const alike = heading && match.ships.size === 0 ? under(`${nameKey(heading)}:${nameKey(text)}`) : undefined;
      return alike ? { ships: alike, unknown: [] } : match;
    },
    isName: (text) => ["ship", "group"].some((space) => under(`${space}=${nameKey(text)}`)),
    near(text) {
      const key = nameKey(text);
      const alike =
        ships.length > MOST_COMPARED || key.length < 5
          ? []
          : ships.filter(({ name }) => nearlyEqual(nameKey(name), key) && numberIn(name) === numberIn(text));
      return alike.length === 1 ? alike[0].name : undefined;
    },
  };
}
