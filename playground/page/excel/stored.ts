import { invalidArgument, notEmulated } from "./errors";
import type { HostObject } from "./host-object";

/** Properties that are kept and read back, under their paths in Office.js, such as "legend.visible". */
export type Stored = Record<string, unknown>;

/** Throws for a value that Excel refuses, or that is not emulated. */
export type Check = (value: unknown) => void;

const must =
  (holds: (value: unknown) => boolean): Check =>
  (value) => {
    if (!holds(value)) throw invalidArgument();
  };

export const TEXT = must((value) => typeof value === "string");
export const FLAG = must((value) => typeof value === "boolean");
export const COLOUR = must((value) => typeof value === "string" && /^#[\dA-F]{6}$/i.test(value));
export const between = (least: number, most: number): Check =>
  must((value) => typeof value === "number" && value >= least && value <= most);
export const oneOf =
  (...options: string[]): Check =>
  (value) => {
    if (!options.includes(value as string)) throw notEmulated(`the value ${JSON.stringify(value)}`);
  };

/** Gives `root` a property at each path of `checks`, with the objects that lead to it. */
export function withStored(
  root: HostObject,
  store: Stored,
  checks: Record<string, Check>,
  changed?: () => void,
): HostObject {
  for (const [path, check] of Object.entries(checks)) {
    const steps = path.split(".");
    const owner = steps.slice(0, -1).reduce((parent, step) => (parent[step] ??= {}) as HostObject, root);
    Object.defineProperty(owner, steps[steps.length - 1], {
      // A batch's `load` would take a plain object for one of Excel's, so those can only be written.
      get: () => (typeof store[path] === "object" ? undefined : store[path]),
      set(value: unknown) {
        check(value);
        store[path] = value;
        changed?.();
      },
    });
  }
  return root;
}
