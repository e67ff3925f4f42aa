import type { Fault } from "../../contract/faults";
import { INPUTS, SETTING_INPUTS, type SettingKey } from "../../contract/inputs";
import type { PlanRequest } from "../../contract/request";
import { isBlank, placeOf } from "../../sheets/grid";
import type { Source } from "../account";
import { FIELDS } from "../fields/by-table";
import { type Remark, remarkAt } from "../remark";
import { WORKINGS } from "../wording/warnings";
import type { Device } from "./devices";
import type { FleetRow } from "./fleet";
import type { Origin, Traced } from "./origin";
import type { Settings } from "./settings";

/** All that was read, in the order of the request. */
export interface Parts {
  readonly fleet: readonly FleetRow[];
  readonly years: readonly Traced<object>[];
  /** Only those that are planned. */
  readonly devices: readonly (readonly Device[])[];
  readonly settings: Settings;
}

type Labels = Readonly<Partial<Record<string, { readonly label: string }>>>;
const LABELS: Labels = { ...FIELDS.fleet, ...FIELDS.prices, ...FIELDS.technologies, ...INPUTS.retrofits };

/** A request's values, with those by fuel under their fuels' names. */
function valuesIn(values: object): [string, Source["value"]][] {
  return Object.entries(values).flatMap(([key, value]: [string, unknown]): [string, Source["value"]][] =>
    Array.isArray(value) || value === undefined
      ? []
      : typeof value === "object"
        ? valuesIn(value ?? {})
        : [[key, value as Source["value"]]],
  );
}

function cellsIn({ figures, working }: Origin): Pick<Source, "cells" | "working"> {
  const filled = figures.filter(({ cell }) => cell === 0 || !isBlank(cell));
  const isSum = filled.every(
    ({ claim }) => claim.field.holds === filled[0].claim.field.holds && (claim.field.parts ?? claim.field.isBurn),
  );
  const products = filled.map(({ value, rate }) => [Number(value) / (rate ?? 1), rate] as const);
  return {
    cells: filled.map((figure) => ({ place: placeOf(figure), heading: figure.claim.series.id, written: figure.cell })),
    working: working ?? ((filled.length > 1 && isSum) || filled.at(0)?.rate ? WORKINGS.products(products) : undefined),
  };
}

/** The cells behind each value of a request. A value that no cell gave, such as a default, is not listed. */
export function sourcesOf(request: PlanRequest, { fleet, years, devices, settings }: Parts): Source[] {
  const sources: Source[] = [];
  const add = (
    { ship, technology, year }: Partial<Source>,
    values: object,
    origins: Traced<object>["origins"],
    byFuel: string,
  ): void => {
    for (const [key, value] of valuesIn(values)) {
      const { cells = [], working } = origins[key] ? cellsIn(origins[key]) : {};
      if (cells.length > 0)
        sources.push({
          ship,
          technology,
          year,
          key,
          field: LABELS[key]?.label ?? `${key} ${byFuel}`,
          value,
          cells,
          working,
        });
    }
  };
  request.ships.forEach((ship, v) => {
    add({ ship: ship.name }, ship, fleet[v].origins, "burnt");
    for (const { values, origins } of fleet[v].changes)
      add({ ship: ship.name, year: values.year }, values, origins, "burnt");
    ship.retrofits.forEach((retrofit, k) =>
      add({ ship: ship.name, technology: retrofit.technology }, retrofit, devices[v][k].origins, ""),
    );
  });
  request.years.forEach((year, t) => add({ year: year.year }, year, years[t].origins, "price"));
  for (const [key, { path, label }] of Object.entries(SETTING_INPUTS)) {
    const value = path
      .split(".")
      .reduce<unknown>((part, name) => (part as Partial<Record<string, unknown>> | undefined)?.[name], request) as
      Source["value"] | undefined;
    const own = settings[key as SettingKey];
    // A value that was typed in the pane, or given as a flag, is not the cell's.
    if (value !== undefined && own?.value === (value === true ? "on" : value))
      sources.push({ key, field: label, value, cells: [own.cell] });
  }
  return sources;
}

/** Points faults in a request back at the cells that it was read from, in the words of their headings. */
export function locator({ fleet, years, devices, settings }: Parts): (fault: Fault) => Remark {
  return ({ path, message }) => {
    const indexIn = (list: string): number => Number(new RegExp(`${list}\\[(\\d+)\\]`).exec(path)?.[1]);
    const [key, v] = [/\w+$/.exec(path)?.[0] ?? "", indexIn("ships")];
    const device = devices[v]?.[indexIn("retrofits")] as Device | undefined;
    const part = (device ?? fleet[v]?.changes[indexIn("changes")] ?? fleet[v] ?? years[indexIn("years")]) as
      Omit<Traced<object>, "values"> | undefined;
    const figure = part?.origins[key]?.figures.at(0);
    const ofPath = (start: string): (typeof settings)[SettingKey] =>
      Object.entries(SETTING_INPUTS)
        .flatMap(([name, input]) => (input.path.startsWith(start) ? (settings[name as SettingKey] ?? []) : []))
        .at(0);
    const place = part
      ? placeOf(figure ?? part.spot)
      : (ofPath(path) ?? (path.startsWith("loan") ? ofPath("loan") : undefined))?.place;
    const setting = Object.values(SETTING_INPUTS).find((input) => input.path === path && path.startsWith("loan"));
    const inWords = (setting ? message.replace(/^\w+/, setting.label.toLowerCase()) : message).replace(
      /\b[a-z]+[A-Z]\w+\b/g,
      (name) => (LABELS[name]?.label ?? name.replace(/[A-Z]/g, " $&")).toLowerCase(),
    );
    return place
      ? remarkAt(place, inWords, figure?.about.subject ?? device?.last?.about.subject ?? part?.subject)
      : { text: inWords };
  };
}
