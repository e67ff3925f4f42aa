import { isBlank, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { parseHeading } from "../cells/heading";
import {
  AIR_LUBRICATION,
  isDeviceName,
  nameKey,
  type Rule,
  ruleNamed,
  technologyKey,
  yesOrNo,
} from "../cells/trade-names";
import { yearOf } from "../cells/year-text";
import { fieldHeaded } from "../fields/by-table";
import { DEVICE_FIELDS, RULE_FIELDS } from "../fields/ship-fields";
import { ask, type Column, columnFor, entryOf, type Row, type Table } from "../layout/table";
import { saves } from "./devices";
import { assignFields } from "./match-columns";
import { readColumns, texts } from "./read-columns";
import { IS_OPEN, ruleIn, saysNoSaving } from "./technologies";
import { type Figures, givenIn, RANK, type Term } from "./terms";

// What the Fleet table says of devices: air lubrication's figures, "Rotor saving", "Duct fitted", "Already fitted".

type DeviceFinder = (name: string) => string | undefined;

/** "Rotor" is the "Rotor sails" of the Technologies table, if no other there has that word. */
function deviceFinder(offered: readonly string[]): DeviceFinder {
  const known = [...new Map([AIR_LUBRICATION, ...offered].map((name) => [technologyKey(name), name]))];
  const bare = (key: string): string => ` ${key} `.replace(/s(?= )/g, "");
  return (name) => {
    const key = technologyKey(name);
    const alike = isDeviceName(name) ? known.filter(([other]) => bare(other).includes(bare(key))) : [];
    const same = known.find(([other]) => bare(other) === bare(key)) ?? (alike.length === 1 ? alike[0] : undefined);
    return same?.[1] ?? (isDeviceName(name) && alike.length === 0 ? name : undefined);
  };
}

const ofShip = (v: number): Map<number, number> => new Map([[v, RANK.inFleet]]);

/** A term for each ship from columns that hold one device's figures. Over a row of Technologies, a blank changes nothing. */
function termsOf(table: Table, technology: string, isOffered: boolean, defaults: Figures = {}): Term[] {
  const first = table.columns.find(({ key = "" }) => key in DEVICE_FIELDS) ?? table.columns.find(({ key }) => key);
  return readColumns<Figures>(table, DEVICE_FIELDS as Record<keyof Figures, typeof DEVICE_FIELDS.saving>).flatMap(
    (read, v) => {
      const row = table.rows[v];
      const all = { ...givenIn(defaults), ...read };
      const isOut = isOffered && !saves(read) && saysNoSaving(table, row) && !all.installYear;
      const figures = isOffered ? { ...givenIn(all), ...(isOut && { saving: 0 }) } : { ...defaults, ...read };
      const { rule, column = first } = ruleIn(table, row);
      const isSaid = rule ?? Object.values(figures).some((value) => value !== undefined);
      return column && isSaid
        ? [{ technology, ships: ofShip(v), figures, isWhole: !isOffered, rule, table, row, column }]
        : [];
    },
  );
}

/** Splits a heading such as "Rotor capex (USD)" into a device and what is said of it. */
function split({ heading }: Column, deviceNamed: DeviceFinder): { device: string; said: string } | undefined {
  const [, plain, unit] = /^([^([]*)(.*)$/.exec(heading.text)!;
  const words = plain.split(/[\s_:?,]+|\s-\s/).filter(Boolean);
  for (let count = words.length; count > 0; count--) {
    for (const [name, said] of [
      [words.slice(0, count), words.slice(count)],
      [words.slice(-count), words.slice(0, -count)],
    ]) {
      const device = deviceNamed(name.join(" "));
      if (device) return { device, said: `${said.join(" ")} ${unit}`.trim() };
    }
  }
  return undefined;
}

/** A column of must, never, fitted or years for one device. Gives nothing if a cell is none of those. */
function rulesIn(table: Table, column: Column, technology: string, said: string, firstYear = 0): Term[] | undefined {
  const saysFitted = ruleNamed(said.replace(/ ?\(.*/, "")) === "already fitted";
  if (!saysFitted && !/^(status|plan|rule|decision|year|)$/i.test(said)) return undefined;
  const own = { ...column, key: "installYear" };
  const view = { ...table, columns: [own] };
  const terms = table.rows.map((row, v): Term[] | undefined => {
    const text = textOf(row.cells[column.index]);
    const [year = 0, isYes] = [text ? yearOf(text, table.grid.dates1904) : 0, saysFitted ? yesOrNo(text) : undefined];
    const term = { technology, ships: ofShip(v), figures: {}, table: view, row, column: own };
    const rule = ruleNamed(text) ?? (isYes || (year > 1900 && year < firstYear) ? "already fitted" : undefined);
    if (rule) return [{ ...term, rule }];
    if (year > 1900) return [{ ...term, figures: { installYear: year } }];
    return isYes === false || IS_OPEN.test(text) ? [] : undefined;
  });
  return terms.includes(undefined) ? undefined : terms.flatMap((each) => each!);
}

/** `offered` are the devices of the Technologies table, and `defaults` air lubrication's figures where the fleet has none. */
export function readFleetDevices(
  table: Table,
  offered: readonly string[],
  defaults?: Figures,
  firstYear?: number,
): Term[] {
  const deviceNamed = deviceFinder(offered);
  const isOffered = (device: string): boolean => offered.some((name) => technologyKey(name) === technologyKey(device));
  const terms = termsOf(table, AIR_LUBRICATION, isOffered(AIR_LUBRICATION), defaults);

  const byDevice = new Map<string, Map<Column, Column>>();
  for (const column of table.columns.filter(({ key, verdict, chosen }) => !key && !verdict && !chosen)) {
    const { device, said } = split(column, deviceNamed) ?? {};
    const isFilled = ({ cells }: Row): boolean => !isBlank(cells[column.index]);
    if (device === undefined || said === undefined || !table.rows.some(isFilled)) continue;
    const heading = { ...parseHeading(said), text: column.heading.text };
    const rules = rulesIn(table, column, device, said, firstYear);
    if (rules) {
      terms.push(...rules);
      column.verdict = { state: "read", field: `${device}: must, never or fitted` };
    } else if ((fieldHeaded("technologies", heading)?.key ?? "") in DEVICE_FIELDS && device !== AIR_LUBRICATION)
      byDevice.set(device, (byDevice.get(device) ?? new Map<Column, Column>()).set(column, { ...column, heading }));
    else if (said === "")
      ask(
        table,
        column,
        `what does ${quoted(column.id)} say of each ship? Write "already fitted", "never", "must" or a year in its cells, or set it to be ignored.`,
      );
  }
  for (const [device, copies] of byDevice) {
    const view: Table = { ...table, kind: "technologies", columns: [...copies.values()] };
    assignFields(view);
    if (!isOffered(device) && !columnFor(view, "saving") && !columnFor(view, "savingTonnes")) continue;
    terms.push(...termsOf(view, device, isOffered(device)));
    for (const [column, copy] of copies) {
      const { state, field, reason, unit } = entryOf(view, copy);
      Object.assign(column, { unit, verdict: { state, reason, field: field && `${device}: ${field}` } });
    }
  }

  for (const rule of Object.keys(RULE_FIELDS) as Rule[]) {
    const column = columnFor(table, rule);
    texts(table, rule)?.forEach((text, v) => {
      const names = yesOrNo(text)
        ? [AIR_LUBRICATION]
        : /^(no|n|false|none)$/.test(nameKey(text))
          ? []
          : text.split(/ ?[,;+] ?/);
      for (const name of names.filter(Boolean))
        terms.push({
          technology: deviceNamed(name) ?? name,
          ships: ofShip(v),
          figures: {},
          rule,
          table,
          row: table.rows[v],
          column: column!,
        });
    });
  }
  return terms;
}
