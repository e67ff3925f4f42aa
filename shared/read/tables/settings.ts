import type { SettingKey } from "../../contract/inputs";
import { type Cell, formatIn, type Grid, isBlank, type Place, placeIn, textOf } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import type { SourceCell } from "../account";
import { type Heading, isUnitText, parseHeading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { inSentence, readAmounts } from "../fields/amounts";
import {
  headsSettingNames,
  type Setting,
  settingInOneCell,
  settingMisspelt,
  settingNamed,
  SETTINGS,
  type SheetSettingKey,
} from "../fields/setting-fields";
import { choiceIn, isIgnore, type Mapping } from "../fields/mapping";
import { type TableReading, whereIs } from "../layout/table";
import { type Entry, remarkAt, type Remarks } from "../remark";
import { isTelling } from "./unread";

export type Settings = Partial<
  Record<
    SheetSettingKey,
    { readonly value: number | string | undefined; readonly place: Place; readonly cell: SourceCell }
  >
>;

export type SettingOverrides = Partial<Record<SettingKey, number | string>>;

const TIME_UNIT = /^(s|secs?|seconds|mins?|minutes|h|hrs?)$/i;

function readValue(
  setting: Setting,
  heading: Heading,
  cell: Cell | undefined,
  grid: Grid,
  format?: string,
): number | string | undefined | { fault: string } {
  const { words, label } = setting;
  if (words) {
    const word = Object.keys(words).find((each) => words[each].test(textOf(cell)));
    return (
      word ??
      (isBlank(cell)
        ? undefined
        : { fault: `${inSentence(label)} is ${quoted(textOf(cell))}. Enter ${listed(Object.keys(words), 6, "or")}.` })
    );
  }
  if (setting.holds === "text") return /[\p{L}\p{Sc}]/u.test(textOf(cell)) ? textOf(cell) : undefined;
  const seconds = /\bmin/i.test(heading.text) ? 60 : /\b(h|hrs?|hours?)\b/i.test(heading.text) ? 3600 : 1;
  const unit = setting === SETTINGS.timeLimitSeconds ? { scale: seconds } : heading.unit;
  const [amount] = readAmounts(setting, unit, [cell], () => grid.decimalMark ?? ".", [format]).amounts;
  return amount === "none" || amount === "unknown" ? undefined : amount;
}

const isUnit = (cell: Cell | undefined): boolean =>
  typeof cell === "string" &&
  /[\p{L}%$€£]/u.test(cell) &&
  !/^no$/i.test(cell) &&
  isUnitText(cell.replace(TIME_UNIT, ""));

/** Where a row's value stands: under a heading such as "Value", or else next to its name, or next to its unit. */
function valueColumn(cells: readonly Cell[], nameColumn: number, headings: readonly Cell[]): number | "unclear" {
  const headed = headings.findIndex((cell) => /^(values?|base( case)?|input|selected|used)$/i.test(textOf(cell)));
  if (headed > nameColumn) return headed;
  const figures = cells.slice(nameColumn + 1).filter((cell) => !isBlank(cell) && parseNumberText(textOf(cell)));
  if (figures.length > 1) return "unclear";
  const next = cells[nameColumn + 1];
  return nameColumn + (isUnit(next) && figures.some((cell) => cell !== next) ? 2 : 1);
}

/** The settings as a request holds them. `overrides` take the place of the table's. */
export function settingValues(
  settings: Settings,
  overrides: SettingOverrides = {},
): Partial<Record<SettingKey, unknown>> {
  const values = (Object.keys(SETTINGS) as SettingKey[]).map((key): [SettingKey, unknown] => {
    const value = overrides[key] ?? settings[key]?.value;
    const isUnset = value === "off" || (value === 0 && SETTINGS[key].zeroIsUnset);
    return [key, isUnset ? undefined : value === "on" || value];
  });
  return Object.fromEntries(values);
}

/** Reads a name and a value from each row. */
export function readSettings(
  grid: Grid,
  { faults, warnings }: Remarks,
  mapping?: Mapping,
): { settings: Settings; reading: TableReading } {
  const settings: Settings = {};
  const columns: Entry[] = [];
  let headings: readonly Cell[] = [];
  grid.cells.forEach((cells, row) => {
    const column = cells.findIndex((cell) => !isBlank(cell));
    if (column < 0) return;
    if (headsSettingNames(cells[column])) return void (headings = cells);
    const [text, inOneCell] = settingInOneCell(cells[column]) ?? [textOf(cells[column])];
    const chosen = choiceIn(mapping, "settings", text);
    const [key, setting] = settingNamed(chosen ?? text) ?? [];
    const found = inOneCell ? column : valueColumn(cells, column, headings);
    const at = found === "unclear" ? column + 1 : found;
    const place = placeIn(grid, row, at);
    if (!key || !setting) {
      const own = { scope: "settings", id: text, place: placeIn(grid, row, column) } as const;
      const { label } = settingMisspelt(text) ?? {};
      const hint = label && { reason: `${quoted(text)} may be meant as "${label}".`, answers: [label] };
      const isInput = hint ?? [...cells, /[:=](.+)/.exec(text)?.[1]].some((cell) => isTelling(cell, new Set()));
      const state = isIgnore(chosen) ? "ignored" : isInput ? "unexplained" : "harmless";
      return void columns.push({ ...own, state, ...hint });
    }
    const unit = textOf(cells.find((cell, index) => index > column && index !== at && isUnit(cell)));
    const value =
      found === "unclear"
        ? { fault: `${inSentence(setting.label)} has several figures beside it. Keep one, or head its column "Value".` }
        : readValue(setting, parseHeading(`${text} (${unit})`), inOneCell ?? cells[at], grid, formatIn(grid, row, at));
    if (settings[key])
      faults.push(
        remarkAt(place, `${inSentence(setting.label)} is also set at ${settings[key].place.label}. Keep one.`),
      );
    else if (typeof value === "object") faults.push(remarkAt(place, value.fault));
    else settings[key] = { value, place, cell: { place, heading: text, written: cells[at] ?? null } };
    columns.push({ scope: "settings", id: text, place, state: "read", field: setting.label });
  });
  const { currency } = settings;
  const money = parseHeading(String(currency?.value ?? "")).unit;
  if (currency && money.scale) {
    const text = `${quoted(String(currency.value))} speaks of a scale, which is not applied. Put it in each heading that it covers, such as "Upfront cost (thousands)".`;
    warnings.push(remarkAt(currency.place, text));
    settings.currency = { ...currency, value: money.currency };
  }
  if (settings.interestRate?.value === 0)
    warnings.push(
      remarkAt(settings.interestRate.place, "the interest rate is blank or 0, so later savings are not discounted."),
    );
  const rowsRead = columns.filter(({ field }) => field).length;
  return { settings, reading: { kind: "settings", where: whereIs(grid), rowsRead, columns, skipped: [] } };
}
