import type { InputError } from "../shared/contract/faults";
import type { Reading } from "../shared/read/read-book";
import type { Remark } from "../shared/read/remark";
import { capitalised } from "../shared/words";

const IN_REQUEST = "request.";

/** A study's faults in a planner's words. Of a run of bad values, the first stands for all. */
export function studyFaults({ faults }: InputError, { locate }: Pick<Reading, "locate">): Remark[] {
  const remarks = new Map<string, Remark>();
  for (const { path, message } of faults) {
    const group = path.replace(/\.values\[\d+\]$/, "");
    if (path.startsWith(IN_REQUEST)) remarks.set(path, locate({ path: path.slice(IN_REQUEST.length), message }));
    else if (!remarks.has(group)) remarks.set(group, { text: capitalised(spacedOut(message)) });
  }
  return [...remarks.values()];
}

const spacedOut = (message: string): string =>
  message.replace(/^[a-z]+[A-Z]\w+/, (field) => field.replace(/[A-Z]/g, " $&").toLowerCase());
