import { RANGES } from "../../../shared/contract/ranges";

const MOST_SECONDS = RANGES.timeLimitSeconds.max;

/** Reads the time limit field, which is in seconds and takes either decimal mark. */
export function parseTimeLimit(text: string): { readonly seconds?: number; readonly fault?: string } {
  if (text.trim() === "") return {};
  const seconds = Number(/^(\d*[.,]?\d+)\s*s?$/.exec(text.trim())?.[1].replace(",", "."));
  return seconds >= 1 && seconds <= MOST_SECONDS ? { seconds } : { fault: `Enter 1 to ${MOST_SECONDS} seconds.` };
}
