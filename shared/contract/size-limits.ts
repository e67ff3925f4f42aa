import { figure } from "../words";
import { type Fault, InputError, pathText } from "./faults";
import { MAXIMA } from "./ranges";

// The schemas look at every entry of a list before they count it, which takes too long for millions.

const MOST_FITTINGS = MAXIMA.ships * MAXIMA.retrofitsPerShip;
/** By the name of a list. */
const LONGEST: Readonly<Record<string, number | undefined>> = {
  ships: MAXIMA.ships,
  years: MAXIMA.years,
  changes: MAXIMA.years,
  retrofits: MAXIMA.retrofitsPerShip,
  scenarios: MAXIMA.scenarios,
  values: MAXIMA.sweepPoints,
  installs: MOST_FITTINGS,
  start: MOST_FITTINGS,
};
const DEEPEST = 5;
/** With fewer entries too many, the schemas can go on to find every other fault as well. */
const TOLERATED = 10_000;

/** Throws an `InputError` if a body's lists are far too long. */
export function refuseIfVast(body: unknown): void {
  let first: Fault | undefined;
  let excess = 0;
  function visit(value: unknown, path: PropertyKey[]): void {
    if (typeof value !== "object" || value === null || path.length > DEEPEST) return;
    if (!Array.isArray(value)) {
      for (const key in value) {
        const entry = (value as Record<string, unknown>)[key];
        if (typeof entry === "object") visit(entry, [...path, key]);
      }
      return;
    }
    const name = String(path.at(-1) ?? "The request");
    const most = (Object.hasOwn(LONGEST, name) && LONGEST[name]) || MAXIMA.ships;
    if (value.length <= most) return value.forEach((entry, index) => visit(entry, [...path, index]));
    first ??= {
      path: pathText(path),
      message: `${name} is a list of ${figure(value.length)}. The most is ${figure(most)}.`,
    };
    if ((excess += value.length - most) > TOLERATED) throw new InputError([first]);
  }
  visit(body, []);
}
