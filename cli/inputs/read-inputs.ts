import { type Fault, InputError } from "../../shared/contract/faults";
import type { PlanRequest, Scenario } from "../../shared/contract/request";
import type { TableReading } from "../../shared/read/layout/table";
import { readRequest } from "../../shared/read/read-request";
import type { Grid } from "../../shared/sheets/grid";
import { badInput } from "../exit";
import { readContent } from "../files/read-content";
import { mappingOf } from "./column-flag";
import type { InputFlags } from "./flags";
import { gatherTables } from "./gather-tables";
import { fleetHas, idleFlags } from "./idle-flags";
import { fromJson } from "./json-inputs";

/** What a file and its flags were taken to mean. */
export interface InputReading {
  /** Absent when there are faults. */
  readonly request?: PlanRequest;
  /** What a JSON file holds beside its request, not yet checked. */
  readonly study: Readonly<Record<string, unknown>>;
  /** The main file's sheets and the scenarios of its prices. A JSON file has neither. */
  readonly grids?: readonly Grid[];
  readonly scenarios?: readonly Scenario[];
  readonly tablesRead: readonly TableReading[];
  readonly faults: readonly string[];
  /** Flags that might mend the faults. */
  readonly hints: readonly string[];
  readonly warnings: readonly string[];
  /** Points a fault in the request at the cell that it came from, if there is one. */
  readonly locate: (fault: Fault) => Fault;
}

export type Inputs = InputReading & { readonly request: PlanRequest };

export async function readInputs(file: string, flags: InputFlags): Promise<InputReading> {
  const content = await readContent(file);
  return "json" in content ? fromJson(file, content.json, flags) : fromGrids(file, content.grids, flags);
}

/** Throws all of a reading's faults at once. */
export function faultless(reading: InputReading): Inputs {
  if (!reading.request) throw badInput([...reading.faults, ...reading.hints]);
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

const switchOf = (flag?: boolean): string | undefined => (flag === undefined ? undefined : flag ? "on" : "off");

async function fromGrids(file: string, grids: readonly Grid[], flags: InputFlags): Promise<InputReading> {
  const { rate: interestRate, timeLimit: timeLimitSeconds, gap, saving, annualCost, upfrontCost } = flags;
  const { fuelEuPrice, eurRate, minCii, ciiStep: ciiYearlyStep } = flags;
  const rules = {
    euEts: switchOf(flags.euEts),
    fuelEu: switchOf(flags.fuelEu),
    fuelEuPrice,
    eurRate,
    minCii,
    ciiYearlyStep,
  };
  const mapping = mappingOf(flags.column ?? []);
  const found = await gatherTables(grids, flags, mapping);
  const read = readRequest(found.tables, {
    mapping,
    settings: { interestRate, timeLimitSeconds, gap, ...rules },
    airLubrication: { saving, annualCost, upfrontCost },
  });
  const { tablesRead } = read;
  const { fleet, prices, technologies } = found.tables;
  // A table with two candidates is left out. It is not missing, and the flags that are meant for it are not idle.
  const isSettled = found.faults.length === 0;
  const faults = [
    ...(isSettled ? idleFlags(file, flags, read) : []),
    ...[...found.faults, ...read.faults.filter(({ place }) => isSettled || place)].map(({ text }) => text),
  ];
  const lacksSaving = fleetHas(tablesRead, "fuelTonnes") && !fleetHas(tablesRead, "saving") && saving === undefined;
  const hints = [
    !isSettled && !fleet && flags.sheet === undefined && "To say which sheet holds the fleet, add --sheet NAME.",
    lacksSaving && !technologies && "To give every ship the same saving, add a flag such as --saving 5%.",
    !prices && flags.prices === undefined && "To take the prices from another file, add --prices FILE.",
  ];
  return {
    request: faults.length ? undefined : read.request,
    study: {},
    grids,
    scenarios: read.scenarios,
    tablesRead,
    faults,
    hints: hints.filter((hint) => hint !== false),
    warnings: [...found.warnings, ...read.warnings].map(({ text }) => text),
    locate: ({ path, message }) => ({
      path: "",
      message: read.locate({ path: path.replace(/^request\./, ""), message }).text,
    }),
  };
}
