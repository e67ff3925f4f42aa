import type { ReadOptions } from "../shared/read/read-request";
import type { Choices } from "./office/choices";
import { parseRate } from "./pane/settings/rate";
import { parseTimeLimit } from "./pane/settings/time-limit";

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
