import { CommanderError } from "commander";
import { InputError } from "../shared/contract/faults";
import { ServerError } from "../shared/service/client";
import { NO_PLAN_TO_TEST } from "../shared/studies/schema-parts";
import { counted } from "../shared/words";
import { printable, printAside } from "./terminal/text";

export const EXIT = { done: 0, failed: 1, badInput: 2, noPlan: 3, interrupted: 130 } as const;

const MOST_FAULTS_SHOWN = 100;

/** Something outside the input stopped the command, such as a port in use. The message says how to mend it. */
export class CommandFailure extends Error {
  override readonly name = "CommandFailure";
}

/** The user pressed Ctrl+C. */
export class Interrupted extends CommandFailure {}

/** The command needs a plan to go on, and there is none. */
export class NoPlan extends CommandFailure {}

/** Its advice is printed after the faults, however many those are. */
class AdvisedError extends InputError {
  constructor(
    messages: readonly string[],
    readonly advice: readonly string[],
  ) {
    super(messages.map((message) => ({ path: "", message })));
  }
}

/** An `InputError` from messages that already say where the fault is. */
export const badInput = (messages: string | readonly string[], advice: readonly string[] = []): InputError =>
  new AdvisedError([messages].flat(), advice);

/** Tells the user what went wrong, and returns the exit code. Only a bug of ours prints a stack. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    for (const { path, message } of error.faults.slice(0, MOST_FAULTS_SHOWN)) {
      console.error(printable(path ? `${path}: ${message}` : message));
    }
    const hidden = error.faults.length - MOST_FAULTS_SHOWN;
    if (hidden > 0) console.error(`And ${counted(hidden, "more fault")}.`);
    if (error instanceof AdvisedError) printAside(error.advice);
    return error.faults.some(({ message }) => message.startsWith(NO_PLAN_TO_TEST)) ? EXIT.noPlan : EXIT.badInput;
  }
  console.error(error instanceof ServerError || error instanceof CommandFailure ? printable(error.message) : error);
  if (error instanceof NoPlan) return EXIT.noPlan;
  return error instanceof Interrupted ? EXIT.interrupted : EXIT.failed;
}
