import { InputError } from "./faults";
import { figure } from "../words";

const MOST = { depth: 16, fields: 100, entries: 600_000, brackets: 700_000, names: 5000 };
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\,:[]{}',
);

function refuse(fault: string): never {
  throw new InputError([{ path: "", message: `The request ${fault}. No plan needs that.` }]);
}

/**
 * Refuses, in one pass and before any parsing, JSON whose shape alone would take long or much memory to check.
 * Returns about how many values it holds.
 */
export function refuseCostlyShape(bytes: Uint8Array): number {
  /** For each open bracket: the fields so far of an object, or undefined for a list. */
  const open: (number | undefined)[] = [];
  /** Hashes of the fields' names, and that of the last text. */
  const names = new Set<number>();
  let [hash, entries, brackets, values] = [0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (hash = 0, at++; at < bytes.length && bytes[at] !== QUOTE; at++) {
        hash = (Math.imul(hash, 131) + bytes[at]) | 0;
        if (bytes[at] === BACKSLASH) at++;
      }
    } else if (byte === COLON) {
      if (names.add(hash).size > MOST.names) refuse(`has more than ${figure(MOST.names)} different fields`);
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++brackets > MOST.brackets) refuse(`has more than ${figure(MOST.brackets)} objects and lists`);
      if (open.push(byte === OPEN_OBJECT ? 1 : undefined) > MOST.depth)
        refuse(`is nested more than ${MOST.depth} deep`);
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      open.pop();
    } else if (byte === COMMA) {
      values++;
      const fields = open.at(-1);
      if (fields === undefined) {
        if (++entries > MOST.entries) refuse(`has more than ${figure(MOST.entries)} entries in its lists`);
      } else if ((open[open.length - 1] = fields + 1) > MOST.fields) {
        refuse(`has an object with more than ${MOST.fields} fields`);
      }
    }
  }
  return values + brackets;
}
