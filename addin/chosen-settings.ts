import { RANGES } from "../shared/contract/ranges";
import type { ReadOptions } from "../shared/read/read-request";
import type { Choices } from "./office/storage/choices";

export interface TypedRate {
  /** A fraction. Absent when the field is empty or has a fault. */
  readonly rate?: number;
  readonly fault?: string;
}

/** A bare number under this is more likely a fraction than a percentage. */
const SMALLEST_BARE_PERCENT = 0.2;

/** Reads the interest rate field, which is in per cent and takes either decimal mark. */
export function parseRate(text: string): TypedRate {
  if (text.trim() === "") return {};
  const [, digits, percentSign] = /^(\d*[.,]?\d+)\s*(%?)$/.exec(text.trim()) ?? [];
  const percent = Number(digits?.replace(",", "."));
  if (Number.isNaN(percent) || percent > 100) return { fault: "Enter a rate between 0 and 100, such as 4.5." };
  if (!percentSign && percent > 0 && percent < SMALLEST_BARE_PERCENT) {
    const meant = Number((percent * 100).toPrecision(12));
    return { fault: `For ${meant}%, enter ${meant}. If you do mean ${digits}%, add the % sign.` };
  }
  return { rate: Number(`${percent}e-2`) };
}

const MOST_SECONDS = RANGES.timeLimitSeconds.max;

/** Reads the time limit field, which is in seconds and takes either decimal mark. */
export function parseTimeLimit(text: string): { readonly seconds?: number; readonly fault?: string } {
  if (text.trim() === "") return {};
  const seconds = Number(/^(\d*[.,]?\d+)\s*s?$/.exec(text.trim())?.[1].replace(",", "."));
  return seconds >= 1 && seconds <= MOST_SECONDS ? { seconds } : { fault: `Enter 1 to ${MOST_SECONDS} seconds.` };
}

export interface ChosenSettings {
  readonly settings: NonNullable<ReadOptions["settings"]>;
  /** Why a typed setting cannot be used. */
  readonly fault?: string;
}

/** What the pane puts in place of the Settings table. Reports and formulas both take it, so that they agree. */
export function chosenSettings({ rateText, timeText, rules }: Choices): ChosenSettings {
  const [rate, time] = [parseRate(rateText), parseTimeLimit(timeText)];
  const [name, fault] = rate.fault ? ["interest rate", rate.fault] : ["time limit", time.fault];
  return {
    settings: { interestRate: rate.rate, timeLimitSeconds: time.seconds, ...rules },
    fault: fault && `The ${name} in the Bubbleplan pane cannot be used. ${fault}`,
  };
}
