import { type Input, type InputPart, inputsOf } from "../../../shared/contract/inputs";
import type { PlanRequest } from "../../../shared/contract/request";
import { groupedBy } from "../../../shared/grouped";
import { amount, whole, yearName } from "../../../shared/words";
import { worthOf } from "../plan/plan-change";
import { type KeptRun, requestOf } from "./kept-runs";

/** One line of a comparison: what it is, and its value in each of two runs. */
export type Row = readonly [label: string, first: string, second: string];

const NONE = "–";
/** Enough that two figures which differ never look alike. */
const EXACT = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });

export function figureRows(first: KeptRun, second: KeptRun): Row[] {
  const row = (label: string, valueIn: (run: KeptRun) => string): Row => [label, valueIn(first), valueIn(second)];
  return [
    ...((first.currency ?? second.currency) ? [row("Currency", ({ currency = NONE }) => currency)] : []),
    row("NPV", ({ npv, decimals }) => amount(npv, decimals)),
    ...((first.onBoardNpv ?? second.onBoardNpv)
      ? [row("With what is on board", (run) => amount(worthOf(run), run.decimals))]
      : []),
    row("Investment", ({ investment, decimals }) => amount(investment, decimals)),
    row("Payback", ({ payback }) => payback),
    row("Fuel saved (t)", ({ fuelSaved }) => whole(fuelSaved)),
    row("CO2 saved (t)", ({ co2Saved }) => whole(co2Saved)),
  ];
}

/** The years of each device on a ship, where they differ and both runs cover them. Absent if a run had too many fittings to keep. */
export function fittingRows(first: KeptRun, second: KeptRun): Row[] | undefined {
  if (!first.fittings || !second.fittings) return undefined;
  const from = Math.max(...[first, second].map((run) => requestOf(run).years[0].year));
  const [a, b] = [first.fittings, second.fittings].map((fittings) => {
    const devices = groupedBy(
      fittings.filter(([, , year]) => year >= from),
      ([ship, technology]) => `${ship}\n${technology}`,
    );
    return new Map(
      devices.map((own) => [`${own[0][0]}: ${own[0][1]}`, own.map(([, , year]) => yearName(year)).join(", ")]),
    );
  });
  return differing(a, b);
}

const differing = (a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): Row[] =>
  [...new Set([...a.keys(), ...b.keys()])].flatMap((label): Row[] =>
    a.get(label) === b.get(label) ? [] : [[label, a.get(label) ?? NONE, b.get(label) ?? NONE]],
  );

/** The inputs that differ. A ship, device or year that only one run has is one row. */
export function inputRows(first: KeptRun, second: KeptRun): Row[] {
  const [a, b] = [first, second].map((run) => subjectsOf(requestOf(run)));
  return [...new Set([...a.keys(), ...b.keys()])].flatMap((name): Row[] => {
    const [one, other] = [a.get(name), b.get(name)];
    if (one && other) return differing(one.values, other.values);
    const { ship } = (one ?? other)!;
    return ship && !(a.has(ship) && b.has(ship)) ? [] : [[name, one ? "Included" : NONE, other ? "Included" : NONE]];
  });
}

interface Subject {
  readonly values: ReadonlyMap<string, string>;
  /** For a device, the subject that is its ship. */
  readonly ship?: string;
}

function subjectsOf(request: PlanRequest): Map<string, Subject> {
  const subjects = new Map<string, Subject>();
  const add = (name: string, part: InputPart, holder: object = {}, ship?: string): void => {
    const values = inputsOf(part).flatMap(([key, input]): [string, string][] => {
      const value = (holder as Record<string, unknown>)[input.field ?? key] ?? input.neutral;
      return value === undefined
        ? []
        : [[name === part ? input.label : `${name}: ${input.label}`, inWords(value, input)]];
    });
    subjects.set(name, { values: new Map(values), ship });
  };
  add("request", "request", request);
  add("loan", "loan", request.loan);
  add("rules", "rules", request.rules);
  add("solver", "solver", request.solver);
  for (const each of request.years) add(`Year ${each.year}`, "years", each);
  for (const ship of request.ships) {
    add(ship.name, "ships", ship);
    for (const device of ship.retrofits) add(`${ship.name}, ${device.technology}`, "retrofits", device, ship.name);
  }
  return subjects;
}

const SHIP_INPUTS = new Map<string, Input>(inputsOf("ships"));

function inWords(value: unknown, input?: Input): string {
  if (typeof value === "boolean") return value ? "On" : "Off";
  if (typeof value === "number")
    return input?.range?.fraction
      ? `${EXACT.format(100 * value)}%`
      : !input || input.range?.whole
        ? String(value)
        : EXACT.format(value);
  if (Array.isArray(value)) return value.map((each) => inWords(each)).join("; ");
  if (typeof value !== "object" || value === null) return String(value);
  return Object.entries(value)
    .map(([key, each]) => `${SHIP_INPUTS.get(key)?.label ?? key} ${inWords(each, SHIP_INPUTS.get(key) ?? input)}`)
    .join(", ");
}
