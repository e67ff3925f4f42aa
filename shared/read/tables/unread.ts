import { type Cell, isBlank, textOf } from "../../sheets/grid";
import { nearlyEqual, quoted } from "../../words";
import type { Heading } from "../cells/heading";
import { isErrorText, parseNumberText, saysNotAvailable } from "../cells/number-text";
import { fuelNamed, isDeviceName, nameKey, ruleNamed, shipTypeNamed, yesOrNo } from "../cells/trade-names";
import { unitIn, wordsOf } from "../cells/units";
import { yearOf } from "../cells/year-text";
import { fieldHeaded, fieldOf, FIELDS, REQUIRED } from "../fields/by-table";
import { type Field, fitsUnit } from "../fields/field";
import { isIgnore, onTopOf } from "../fields/mapping";
import { settingNamed } from "../fields/setting-fields";
import { DEVICE_FIELDS } from "../fields/ship-fields";
import { ask, type Column, columnFor, columnsFor, type Table } from "../layout/table";
import { roughly } from "../layout/units-around";
import { isSumOf, totalOf } from "./parts";

// A column that became no field is judged by what it holds, so that no heading, however odd, hides a figure.

/** The plan's ships and devices, each by its `nameKey`. */
export type Names = ReadonlySet<string>;

/** "12 kn", "4-6%", "approx. 1.5m" and "15/03/2028" are figures. A sentence with a number in it is not. */
export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  const text = textOf(cell);
  if (isErrorText(text)) return true;
  if (!/\p{Nd}/u.test(text)) return false;
  return (
    /^(?:(?:ca|c|approx|about|est|max|min|up to)\.? ?|[A-Z]{3} |[^\p{L}\p{Nd}]+)?\p{Nd}[^\p{L}]*(?:\p{L}\S{0,9} ?){0,2}$/iu.test(
      text,
    ) ||
    parseNumberText(text) !== undefined ||
    yearOf(text) !== undefined
  );
}

/** Whether a cell holds what a plan is made of: a figure, a date, yes or no, or a ship, type, fuel or device. */
export function isTelling(cell: Cell | undefined, names: Names): boolean {
  if (typeof cell !== "string") return typeof cell === "boolean" || isFigure(cell);
  if (cell.length > 200) return false;
  const isName = (text: string): boolean =>
    names.has(nameKey(text)) ||
    isDeviceName(text) ||
    (text.split(" ").length < 4 && (fuelNamed(text) ?? shipTypeNamed(text)) !== undefined);
  const text = textOf(cell);
  return (
    isFigure(text) ||
    (yesOrNo(text) ?? ruleNamed(text)) !== undefined ||
    /^(on|off|sold|scrapped|laid up|for sale)$/i.test(text) ||
    (text !== "" && text.split(/ ?[,;] ?/).every(isName))
  );
}

/** Among other countries, "NO" is Norway. */
const areCountryCodes = (values: readonly Cell[]): boolean =>
  values.every((value) => /^[A-Z]{2}$/.test(textOf(value))) && new Set(values.map(textOf)).size > 2;

const OF_THE_SHIP =
  /\b(fuel|bunkers?|crew|charter|hire|insurance|port|carbon|ets|value|newbuild\w*|purchase|sale|ship|vessel|dock\w*)\b/;
const COST = /\b(costs?|price|fees?|quot\w+|capex|opex|invest\w*)\b/;
const FUEL = /\b(fuel|bunkers?|cons|consum\w+|burnt?|foc|oil|boiler|bio\w*|b\d\d+|ammonia)\b/;
const NOT_BURNT = /\b(co2e?|ch4|n2o|emi\w+|capacity|tanks?|rob|sav\w+|cargo|price|costs?|eu|ets)\b/;

/** Why the plan is very likely wrong without this column, if it is, and what the column may be. */
function questionOn(table: Table, column: Column, values: readonly Cell[]): [string, string[]?] | undefined {
  const { kind } = table;
  const { text, phrase, unit, fuel } = column.heading;
  const has = (key: string): boolean => columnFor(table, key) !== undefined;
  const units = values.map((value) => unitIn(wordsOf(String(value))).unit);
  const currencies = new Set(units.map(({ currency }) => currency));
  if (!values.some(isFigure)) {
    if (currencies.size > 1 && !currencies.has(undefined))
      return [`${quoted(text)} names several currencies, and nothing is converted. Give all money in one.`];
    if (
      /^(units?|uom)$/.test(phrase) &&
      units.some((each) => each.scale ?? each.unusable ?? each.measure === "kilograms")
    )
      return [`${quoted(text)} gives a unit row by row, which is not read. Give each column one unit, in its heading.`];
    if (
      kind === "fleet" &&
      fieldHeaded("technologies", column.heading)?.key === "technology" &&
      has("saving") &&
      values.length > 1
    )
      return [
        `${quoted(text)} names several devices, but the Fleet table has one row a ship, and its saving is air lubrication's. List the devices in a Technologies table.`,
      ];
    return undefined;
  }
  const isLarge = table.rows.some((row) => roughly(row, column) >= 10_000) && !unit.measure && !unit.unusable;
  const mayBeCost =
    kind === "technologies"
      ? (unit.currency ??
        (COST.test(phrase) || (isLarge && !/\b(dwt|gt|teu|imo|id|ref|date|size)\b/.test(text.toLowerCase()))))
      : kind === "fleet" &&
        !column.list &&
        has("saving") &&
        COST.test(phrase) &&
        !OF_THE_SHIP.test(phrase.replaceAll("off hire", "")) &&
        !unit.unusable &&
        (!has("upfrontCost") || /retrofit|device|\bals\b|air lub|install|design|yard|quot/.test(phrase));
  if (mayBeCost && !/\b(sav\w+|npv|payback|irr)\b/.test(phrase)) {
    const answers = (["upfrontCost", "annualCost"] as const).map((key) =>
      has(key) ? onTopOf(DEVICE_FIELDS[key].label) : DEVICE_FIELDS[key].label,
    );
    return [`is ${quoted(text)} paid once or every year? Read it as "${answers[0]}" or "${answers[1]}".`, answers];
  }
  const isFuel = fuel ?? (FUEL.test(phrase) && (unit.measure === "tonnes" || /cons/.test(phrase)));
  if (
    kind === "fleet" &&
    !column.list &&
    isFuel &&
    !unit.currency &&
    unit.measure !== "percent" &&
    !NOT_BURNT.test(phrase) &&
    !unit.unusable
  ) {
    const onTop = onTopOf(FIELDS.fleet[fuel ?? "fuelTonnes"].label);
    return [`is ${quoted(text)} burnt on top of the ship's other fuel? If so, read it as "${onTop}".`, [onTop]];
  }
  const countsShips = /^((no|number|nr) (ships|vessels|sisters)|ships|vessels|sisters|count|quantity|qty)$/.test(
    phrase,
  );
  if (kind === "fleet" && countsShips && table.rows.some((row) => roughly(row, column) > 1))
    return [`${quoted(text)} counts ships, but each row is planned as one ship. Give each sister a row.`];
  return undefined;
}

/** What a heading may have been meant for. It never guesses from a word or two in common, which could do harm. */
function hintOn(
  table: Table,
  heading: Heading,
): Pick<NonNullable<Column["verdict"]>, "reason" | "answers"> | undefined {
  const { kind } = table;
  const { text, phrase, fuel, unit } = heading;
  const fits = (field: Field): boolean =>
    fitsUnit(field, unit) && !(field.isEuro && unit.currency && unit.currency !== "EUR");
  const open = Object.entries(FIELDS[kind]).flatMap(([key, field]) =>
    columnFor(table, key) || !fits(field) ? [] : [field],
  );
  const ofDevice = kind === "fleet" && columnFor(table, "saving") && fieldHeaded("technologies", heading);
  const meant =
    open.find(({ label }) => label.length > 4 && nearlyEqual(phrase, label.toLowerCase())) ??
    open.find((field) => field.holds === "price" && fuel && field.fuel === fuel && !field.scenario) ??
    (ofDevice && !ofDevice.part && ofDevice.key in DEVICE_FIELDS ? FIELDS.fleet[ofDevice.key] : undefined);
  if (meant && meant.label !== text)
    return { reason: `${quoted(text)} may be meant as "${meant.label}".`, answers: [meant.label] };
  const limit = kind !== "prices" && fieldOf("prices", heading);
  if (limit && limit.isLimit) return { reason: `A limit by year belongs in the Prices table, as "${limit.label}".` };
  // A ship's present rating, its charter rate or its currency is no setting.
  const [, setting] = (!/^(cii( rating)?|rate|currency)$/.test(phrase) && settingNamed(text)) || [];
  if (setting?.label === FIELDS.prices.fuelEuPrice.label) return { reason: "The FuelEU price must be in euros." };
  return (
    setting && { reason: `There is one ${quoted(setting.label)} for the whole plan: give it in the Settings table.` }
  );
}

const countsRows = ({ heading }: Column, values: readonly Cell[]): boolean =>
  /^(#|no\.?|nr\.?|s\/n|id|item|row|no heading)$/i.test(heading.text) &&
  values.every((value, i) => Number(value) === i + 1);

/** Gives every column that is not read its verdict. */
export function judgeUnread(table: Table, names: Names): void {
  // While a table lacks a column that it needs, any of these may be that one.
  const isMatched = REQUIRED[table.kind].every((anyOf) => anyOf.some((key) => columnFor(table, key)));
  for (const column of table.columns.filter(({ key, verdict }) => !key && !verdict)) {
    const values = [...new Set(table.allRows.map(({ cells }) => cells[column.index]))].filter(
      (cell) => !isBlank(cell) && !saysNotAvailable(textOf(cell)) && !/^[-–—]$/.test(textOf(cell)),
    );
    const parts = [...new Set(table.columns.flatMap(({ key }) => key ?? []))]
      .map((key) => columnsFor(table, key))
      .find((each) => /total|sum|turnkey/.test(column.heading.phrase) && isSumOf(table, column, each));
    const question = isMatched && !parts && !column.chosen && values.length > 0 && questionOn(table, column, values);
    const hint = hintOn(table, column.heading);
    if (isIgnore(column.chosen)) column.verdict = { state: "ignored" };
    else if (values.length === 0) column.verdict = { state: "harmless", reason: "It is empty." };
    else if (parts) column.verdict = totalOf(parts);
    else if (countsRows(column, values)) column.verdict = { state: "harmless", reason: "It numbers the rows." };
    else if (question) ask(table, column, `${question[0]} If it does not count, set it to be ignored.`, question[1]);
    else if (hint?.answers || (!areCountryCodes(values) && values.some((value) => isTelling(value, names))))
      column.verdict = { state: "unexplained", ...hint };
    else column.verdict = { state: "harmless", reason: "It holds only text." };
  }
}
