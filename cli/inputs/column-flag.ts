import { parseHeading } from "../../shared/read/cells/heading";
import { nameKey } from "../../shared/read/cells/trade-names";
import { type ColumnKind, FIELDS } from "../../shared/read/fields/by-table";
import { columnChoices, IGNORE, isChoice, isIgnore, type Scope } from "../../shared/read/fields/mapping";
import { settingNamed } from "../../shared/read/fields/setting-fields";
import type { Reading } from "../../shared/read/read-book";
import { FUEL_NAMES } from "../../shared/rules/fuels";
import { listed, quoted } from "../../shared/words";
import { badInput } from "../exit";
import { asTyped, type TypedAnswer } from "./answer-flag";

const KINDS = Object.keys(FIELDS) as ColumnKind[];
const SCOPES: readonly Scope[] = [...KINDS, "settings", "blocks"];
const MOST_HEADINGS_LISTED = 40;

function suits(scope: Scope, target: string): boolean {
  if (scope === "blocks") return isIgnore(target);
  return scope === "settings" ? isIgnore(target) || settingNamed(target) !== undefined : isChoice(scope, target);
}

const VARIANT = new RegExp(`^(Extra|${FUEL_NAMES.join("|")}) | (Low|High)$`);
const VARIANTS =
  'A target can also name a fuel or a scenario, as in "MGO burnt" or "LNG price High", or add to a column, as in "Extra upfront cost".';

function targetsOf(kind: ColumnKind): string {
  const targets = columnChoices(kind)
    .filter(({ label }) => !VARIANT.test(label))
    .map(({ label, units }) => (units.length ? `${label} (${units.join("|")})` : label));
  return `A ${kind} column can be: ${[...targets, IGNORE].join(", ")}.`;
}

/** A heading may carry any remark in brackets, but in a target that is a misspelt unit. */
const hasUnknownUnit = (target: string): boolean =>
  /[([]/.test(target) && !Object.values(parseHeading(target).unit).some(Boolean);

const scopesFor = (target: string): Scope[] =>
  hasUnknownUnit(target) ? [] : SCOPES.filter((scope) => suits(scope, target));

/** Each `--column` answers for every kind of table that has such a target. */
export function columnAnswers(choices: readonly TypedAnswer[]): TypedAnswer[] {
  const unknown = choices.filter(({ value }) => scopesFor(value).length === 0);
  if (unknown.length) {
    const faults = unknown.map(
      (choice) => `${asTyped("--column", choice)}: ${quoted(choice.value)} is not a known target.`,
    );
    throw badInput([...faults, ...KINDS.map(targetsOf), VARIANTS]);
  }
  return choices.flatMap(({ id, value }) => scopesFor(value).map((scope) => ({ id: `${scope}:${id}`, value })));
}

/** The flag that gives an answer: `--column` where that can. */
export function flagFor({ id, value }: TypedAnswer): string {
  const scope = scopesFor(value).find((each) => id.startsWith(`${each}:`));
  return scope ? asTyped("--column", { id: id.slice(scope.length + 1), value }) : asTyped("--answer", { id, value });
}

/** A fault for each choice that no table took up. */
export function idleChoices(choices: readonly TypedAnswer[], { tablesRead, account }: Reading): string[] {
  const tables = tablesRead.flatMap(({ kind, columns }) =>
    kind === "settings" ? [] : [{ kind, headings: columns.map(({ id }) => id) }],
  );
  return choices.flatMap((choice) => {
    if (account.some(({ scope, id }) => nameKey(id) === nameKey(choice.id) && suits(scope, choice.value))) return [];
    const holders = tables.filter(({ headings }) => headings.map(nameKey).includes(nameKey(choice.id)));
    if (holders.length) return [`${asTyped("--column", choice)} has no effect. ${targetsOf(holders[0].kind)}`];
    const present = tables.map(
      ({ kind, headings }) =>
        `The ${kind} table has ${listed(
          headings.map((each) => `"${each}"`),
          MOST_HEADINGS_LISTED,
        )}.`,
    );
    return [[`${asTyped("--column", choice)}: no table has that heading.`, ...present].join(" ")];
  });
}
