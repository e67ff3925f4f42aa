import { InvalidArgumentError } from "commander";
import { parseHeading } from "../../shared/read/cells/heading";
import { nameKey } from "../../shared/read/cells/trade-names";
import { type ColumnKind, FIELDS } from "../../shared/read/fields/by-table";
import { columnChoices, IGNORE, isChoice, isIgnore, type Mapping, type Scope } from "../../shared/read/fields/mapping";
import { settingNamed } from "../../shared/read/fields/setting-fields";
import type { Reading } from "../../shared/read/read-request";
import type { Remark } from "../../shared/read/remark";
import { textOf } from "../../shared/sheets/grid";
import { listed, quoted } from "../../shared/words";
import { badInput } from "../exit";

/** One `--column "HEADING=TARGET"`. */
export interface ColumnChoice {
  readonly heading: string;
  readonly target: string;
}

const KINDS = Object.keys(FIELDS) as ColumnKind[];
const SCOPES: readonly Scope[] = [...KINDS, "settings", "blocks"];
const MOST_HEADINGS_LISTED = 40;

/** Splits at the last "=", since a heading may hold one and a target does not. */
export function addColumnChoice(text: string, earlier: readonly ColumnChoice[] = []): ColumnChoice[] {
  const [heading, target] = /^(.*)=(.*)$/s.exec(text)?.slice(1).map(textOf) ?? [];
  if (heading && target) return [...earlier, { heading, target }];
  throw new InvalidArgumentError('Write HEADING=TARGET, such as "Burn=Fuel (kt)" or "Notes=ignore".');
}

const asTyped = ({ heading, target }: ColumnChoice): string => `--column "${heading}=${target}"`;

function suits(scope: Scope, target: string): boolean {
  if (scope === "blocks") return isIgnore(target);
  return scope === "settings" ? isIgnore(target) || settingNamed(target) !== undefined : isChoice(scope, target);
}

function targetsOf(kind: ColumnKind): string {
  const targets = columnChoices(kind).map(({ label, units }) =>
    units.length ? `${label} (${units.join("|")})` : label,
  );
  return `A ${kind} column can be: ${[...targets, IGNORE].join(", ")}.`;
}

/** A heading may carry any remark in brackets, but in a target that is a misspelt unit. */
const hasUnknownUnit = (target: string): boolean =>
  /[([]/.test(target) && !Object.values(parseHeading(target).unit).some(Boolean);

/** Each choice holds for every kind of table that has such a target. */
export function mappingOf(choices: readonly ColumnChoice[]): Mapping {
  const unknown = choices.filter(
    ({ target }) => hasUnknownUnit(target) || !SCOPES.some((scope) => suits(scope, target)),
  );
  if (unknown.length) {
    const faults = unknown.map((choice) => `${asTyped(choice)}: ${quoted(choice.target)} is not a known target.`);
    throw badInput([...faults, ...KINDS.map(targetsOf)]);
  }
  const repeated = choices.find(({ heading }, index) =>
    choices.slice(index + 1).some((later) => nameKey(later.heading) === nameKey(heading)),
  );
  if (repeated) throw badInput(`--column names ${quoted(repeated.heading)} twice. Keep one.`);
  const entriesFor = (scope: Scope): [string, string][] =>
    choices.filter(({ target }) => suits(scope, target)).map(({ heading, target }) => [heading, target]);
  return Object.fromEntries(SCOPES.map((scope) => [scope, Object.fromEntries(entriesFor(scope))]));
}

/** A question, with the flags that answer it. */
export function withAnswers({ text, entries = [] }: Remark): string {
  const flags = entries.flatMap(({ id, answers = [] }) =>
    [...answers, IGNORE].map((target) => asTyped({ heading: id, target })),
  );
  return flags.length > 0 ? `${text} To answer, add ${listed(flags, flags.length, "or")}.` : text;
}

/** A fault for each choice that no table took up. */
export function idleChoices(choices: readonly ColumnChoice[], { tablesRead, account }: Reading): string[] {
  const tables = tablesRead.flatMap(({ kind, columns }) =>
    kind === "settings" ? [] : [{ kind, headings: columns.map(({ id }) => id) }],
  );
  return choices.flatMap((choice) => {
    if (account.some(({ scope, id }) => nameKey(id) === nameKey(choice.heading) && suits(scope, choice.target)))
      return [];
    const holders = tables.filter(({ headings }) => headings.map(nameKey).includes(nameKey(choice.heading)));
    if (holders.length) return [`${asTyped(choice)} has no effect. ${targetsOf(holders[0].kind)}`];
    const present = tables.map(
      ({ kind, headings }) =>
        `The ${kind} table has ${listed(
          headings.map((each) => `"${each}"`),
          MOST_HEADINGS_LISTED,
        )}.`,
    );
    return [[`${asTyped(choice)}: no table has that heading.`, ...present].join(" ")];
  });
}
