import type { Progress } from "../../shared/contract/result";
import { roughly } from "../../shared/words";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

const CLEAR_LINE = "\r\x1b[K";

/** Runs `work` under one line of progress, and clears it after. A log or a pipe gets none. */
export async function withProgress<T>(
  terminal: Terminal,
  work: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  if (!terminal.isTTY) return work();
  let shown = "";
  const show = ({ done, npv, bound }: Progress): void => {
    const best = npv === null ? "" : `, NPV ${roughly(npv)}`;
    const line = `Solving: ${Math.floor(done * 100)}%${best}${bound === null ? "" : `, at most ${roughly(bound)}`}`;
    // A line that wraps cannot be cleared.
    if (line !== shown) terminal.write(CLEAR_LINE + line.slice(0, (terminal.columns || 80) - 1));
    shown = line;
  };
  try {
    show({ done: 0, npv: null, bound: null });
    return await work(show);
  } finally {
    terminal.write(CLEAR_LINE);
  }
}
