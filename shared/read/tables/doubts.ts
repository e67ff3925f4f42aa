import { textOf } from "../../sheets/grid";
import { nearlyEqual, quoted } from "../../words";
import type { Heading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { unitIn, wordsOf } from "../cells/units";
import { fieldHeaded, FIELDS } from "../fields/by-table";
import { settingNamed } from "../fields/setting-fields";
import { DEVICE_FIELDS, TECHNOLOGY_FIELDS } from "../fields/ship-fields";
import { type Column, columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";

const LIMIT_FIELDS = Object.values(FIELDS.prices).filter(({ isLimit }) => isLimit);

const BARE_COST = /^((retrofit|device|system|total|unit) )?(costs?|price)$/;
const OF_THE_SHIP = /\b(fuel|bunkers?|crew|charter|(?<!off )hire|insurance|port|carbon|ets|value|newbuild\w*)\b/;

const hasFigures = (values: ReadonlySet<string>): boolean => [...values].some((value) => parseNumberText(value));

/** Why the plan would be wrong without this column, if it would. */
function faultOf(table: Table, { heading: { text, phrase } }: Column, values: ReadonlySet<string>): string | undefined {
  const has = (key: string): boolean => columnFor(table, key) !== undefined;
  // In a fleet list that has a device's cost already, a bare "Price" is more likely the ship's.
  const costs = ["annualCost", "upfrontCost"].filter(has).length;
  if (BARE_COST.test(phrase) && costs < { fleet: 1, technologies: 2, prices: 0, changes: 0 }[table.kind])
    return `is ${quoted(text)} paid once or every year? Head it "Upfront cost" or "Annual cost", or set it to be ignored.`;
  const units = /^(units?|uom)$/.test(phrase) ? [...values].map((value) => unitIn(wordsOf(value)).unit) : [];
  if (units.some(({ scale, unusable, measure }) => scale ?? unusable ?? measure === "kilograms"))
    return `${quoted(text)} gives a unit row by row, which is not read. Give each column in one unit and put that in its heading. Then remove this column, or set it to be ignored.`;
  if (table.kind === "fleet" && TECHNOLOGY_FIELDS.technology.names.test(phrase) && has("saving") && values.size > 1) {
    return `${quoted(text)} names several devices, but the Fleet table has one row a ship, and its saving is air lubrication's. List the devices in a Technologies table, or set this column to be ignored.`;
  }
  return undefined;
}

/** Why a column that is no field of ours may still matter. */
function cautionOn(table: Table, heading: Heading, values: ReadonlySet<string>): string | undefined {
  const [{ kind }, { phrase, fuel, unit, scenario }] = [table, heading];
  if (/^(currency|ccy)$/.test(phrase) && values.size > 1)
    return "Nothing is converted, so the plan is right only if all money is in one currency.";
  if (!hasFigures(values)) return undefined;
  if (kind === "changes")
    return "A change holds from its year on, and can give fuel, EU share, owner share and distance.";
  if (kind === "prices" && /fuel ?eu.* price|\b(global|imo)\b.* (price|levy)/.test(phrase))
    return scenario
      ? "Only the prices of fuel and of EU carbon have scenarios."
      : 'It is read under "FuelEU price", in euros a tonne of CO2e, or under "Global carbon price".';
  if (kind === "prices") return fuel && `If it is the ${fuel} price, head it "${fuel} price".`;
  if (kind === "fleet" && fuel && !unit.currency && !/cost|price/.test(phrase))
    return `If it is burnt on top of the ship's other fuel, give its tonnes a year under "Extra ${fuel} (t)".`;
  if (kind === "fleet" && /^((no|number) (ships|vessels|sisters)|count|quantity|qty)$/.test(phrase))
    return "Each row is planned as one ship, so give each sister a row.";
  const ofDevice = kind === "fleet" && columnFor(table, "saving") && fieldHeaded("technologies", heading)?.key;
  const meant = ofDevice && ofDevice in DEVICE_FIELDS && FIELDS.fleet[ofDevice].label;
  return meant ? `If it is air lubrication's, and not the ship's, head it "${meant}".` : undefined;
}

function cautionOnCost({ kind }: Table, { phrase, unit }: Heading, values: ReadonlySet<string>): string | undefined {
  const isCost = /\b(costs?|price|fees?)\b/.test(phrase) || (kind === "technologies" && unit.currency);
  const matters = kind !== "prices" && isCost && !OF_THE_SHIP.test(phrase) && hasFigures(values);
  return matters ? 'If a device costs this, add it to "Upfront cost" or "Annual cost".' : undefined;
}

function adviceOn(table: Table, { heading: { text, phrase, unit } }: Column): string | undefined {
  const limit = table.kind === "prices" ? undefined : LIMIT_FIELDS.find(({ names }) => names.test(phrase));
  if (limit) return `A limit by year belongs in the Prices table, as "${limit.label}".`;
  // A ship's present rating, its charter rate or its currency is no setting.
  const [, setting] = (!/^(cii( rating)?|rate|currency)$/.test(phrase) && settingNamed(text)) || [];
  if (setting) return `There is one ${quoted(setting.label)} for the whole plan: give it in the Settings table.`;
  const open = Object.entries(FIELDS[table.kind]).flatMap(([key, field]) =>
    columnFor(table, key) && !field.isLimit ? [] : [field],
  );
  const meant =
    open.find(({ label }) => label.length > 4 && nearlyEqual(phrase, label.toLowerCase())) ??
    open.find(({ keyword }) => keyword?.test(unit.measure === "percent" ? `${phrase} %` : phrase));
  return meant && `If it is the ${meant.label}, head it "${meant.label}".`;
}

/** Speaks up about a column that is not read, but looks as if it was meant to be. */
export function doubtColumn(table: Table, column: Column): void {
  const values = new Set(table.rows.map(({ cells }) => textOf(cells[column.index]).toLowerCase()).filter(Boolean));
  if (values.size === 0) return;
  const fault = faultOf(table, column, values);
  const advice =
    cautionOn(table, column.heading, values) ?? adviceOn(table, column) ?? cautionOnCost(table, column.heading, values);
  if (fault) table.faults.push(remarkAt(column.place, fault));
  else if (advice)
    table.warnings.push(remarkAt(column.place, `the column ${quoted(column.heading.text)} is not used. ${advice}`));
}

const SCALE_IN_WORDS = /\b(thousands|millions)\b|\bin (thousand|million)\b|(?<![\d,.])['’]?000s?\b/i;

/** "In kNOK" and "USD m" do. An amount such as "a budget of $10m" or "10 MUSD" does not. */
function statesScale(text: string): boolean {
  const withoutAmounts = text.replace(/\bin (\S+) ?1[,. ]?000\b/i, "$1 k").replace(/\d[\d,.]* ?\S*/g, " ");
  const words = wordsOf(withoutAmounts);
  const pairs = words.map((_, index) => unitIn(words.slice(index, index + 2)).unit);
  return SCALE_IN_WORDS.test(text) || pairs.some(({ scale, currency }) => scale && currency);
}

/** A note such as "All costs in USD '000" does not say which columns it covers, so it is a question and not a unit. */
export function doubtScaleInNotes({ kind, notes, columns, faults }: Table): void {
  for (const { text, place } of notes.filter((note) => statesScale(note.text))) {
    const isOfMoney = /\b(costs?|money|budgets?)\b/i.test(text) || unitIn(wordsOf(text)).unit.currency !== undefined;
    const covers = isOfMoney ? ["money"] : ["money", "tonnes"];
    const scalable = columns.filter(({ key }) => key && covers.includes(FIELDS[kind][key].holds));
    if (scalable.length === 0 || scalable.some(({ heading }) => heading.unit.scale)) continue;
    const advice = `Put the scale in each heading that it covers, such as "${FIELDS[kind][scalable.at(-1)!.key!].label} (thousands)", or choose the unit under "Columns". If it covers none, reword it.`;
    return void faults.push(remarkAt(place, `${quoted(text)} speaks of a scale, but no heading does. ${advice}`));
  }
}
