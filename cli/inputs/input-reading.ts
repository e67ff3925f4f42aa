import { type Fault, InputError } from "../../shared/contract/faults";
import type { PlanRequest, Scenario } from "../../shared/contract/request";
import type { Reading } from "../../shared/read/read-book";
import type { Answers } from "../../shared/read/review";
import type { SheetLayout } from "../../shared/report/layout/layout";
import type { Provenance } from "../../shared/report/figures/provenance";
import type { Grid } from "../../shared/sheets/grid";
import { badInput } from "../exit";
import { printAside, printWarnings } from "../terminal/text";

/** What a file and its flags were taken to mean. */
export interface InputReading {
  /** Absent when there are faults. */
  readonly request?: PlanRequest;
  /** What a JSON file holds beside its request, not yet checked. */
  readonly study: Readonly<Record<string, unknown>>;
  /** The main file's sheets and the scenarios of its prices. A JSON file has neither. */
  readonly grids?: readonly Grid[];
  readonly scenarios?: readonly Scenario[];
  /** The table that --catalogue made. */
  readonly catalogue?: SheetLayout;
  /** The workbook's saved answers with those of this run, if it added any. */
  readonly answers?: Answers;
  /** Absent for a JSON file. */
  readonly reading?: Reading;
  readonly faults: readonly string[];
  /** Lines of advice: the review's open questions, and flags that might mend a fault or settle a warning. */
  readonly hints: readonly string[];
  readonly provenance?: Provenance;
  /** Points a fault in the request at the cell that it came from, if there is one. */
  readonly locate: (fault: Fault) => Fault;
}

export type Inputs = InputReading & { readonly request: PlanRequest };

export const warningsIn = ({ provenance }: InputReading): string[] =>
  provenance?.warnings.map(({ text }) => text) ?? [];

export const acceptedIn = ({ reading }: InputReading): string[] => reading?.accepted.map(({ text }) => text) ?? [];

/** Those of `warnings` that the `hints` do not repeat, or put as questions. */
export function besideHints(warnings: readonly string[], { reading, hints }: InputReading): string[] {
  const asked = new Set(reading?.warnings.flatMap(({ question, text }) => (question ? text : [])));
  return warnings.filter((text) => !asked.has(text) && !hints.includes(`Warning: ${text}`));
}

/** Prints what was accepted, what is warned of and what is still open, for a command that shows no summary. */
export function printRemarks(inputs: InputReading): void {
  printAside(acceptedIn(inputs));
  printWarnings(besideHints(warningsIn(inputs), inputs));
  if (inputs.request) printAside(inputs.hints);
}

/** Throws all of a reading's faults at once. */
export function faultless(reading: InputReading): Inputs {
  if (!reading.request) throw badInput(reading.faults, reading.hints);
  return { ...reading, request: reading.request };
}

/** Runs `work` on the request, so that the faults which it finds name cells too. */
export async function locatingFaults<T>(inputs: Inputs, work: (request: PlanRequest) => T | Promise<T>): Promise<T> {
  try {
    return await work(inputs.request);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(inputs.locate)) : error;
  }
}
