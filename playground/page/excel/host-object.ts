import { found } from "./errors";

/**
 * The host's side of an Office.js object. Its members carry the names of the public API, and the batch runner finds
 * them by name: a new property is a getter, with a setter if it is writable, and a new method is a method.
 */
export interface HostObject {
  /** What `load()` returns when it names no property. */
  readonly scalars?: readonly string[];
  /** The key under which the parent collection finds this object again in a later batch. */
  readonly itemKey?: string;
  /** Set on objects that no collection holds, such as ranges: later batches find them by reference. */
  readonly keptByReference?: true;
  readonly items?: readonly HostObject[];
  [member: string]: unknown;
}

/** The members that all collections share. Keys ignore case, as in Excel. */
export function collection<T>(
  list: () => readonly T[],
  keysOf: (item: T) => readonly string[],
  expose: (item: T) => HostObject,
  ownMembers: HostObject = {},
): HostObject {
  const find = (key: string): HostObject | null => {
    const item = list().find((candidate) => keysOf(candidate).some((own) => sameName(own, key)));
    return item === undefined ? null : expose(item);
  };
  return {
    get items() {
      return list().map(expose);
    },
    getCount: () => list().length,
    getItem: (key: string) => found(find(key)),
    getItemOrNullObject: find,
    ...ownMembers,
  };
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The first of Sheet1, Sheet2… that is free. */
export function freeName(stem: string, taken: readonly string[]): string {
  let number = 1;
  while (taken.some((name) => sameName(name, `${stem}${number}`))) number++;
  return `${stem}${number}`;
}
