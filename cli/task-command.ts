import type { Report } from "../shared/report/report";
import { parseTask, type TaskBodies, type TaskKind, type TaskResults } from "../shared/studies/tasks";
import { EXIT } from "./exit";
import { type OutputFlags, reportOutput } from "./files/report-output";
import type { InputFlags } from "./inputs/flags";
import { faultless, type Inputs, locatingFaults, readInputs } from "./inputs/read-inputs";
import { withProgress } from "./progress-line";
import { solve } from "./solver";
import { printable, printWarnings } from "./terminal-text";

export interface RunFlags extends OutputFlags {
  readonly json?: boolean;
  readonly server?: string;
}

export type TaskFlags = InputFlags & RunFlags;

/** The ways to tell a result. Only those that the flags ask for are built. */
export interface Answer {
  readonly json: unknown;
  /** For standard error. */
  readonly warnings?: readonly string[];
  /** Either why there is no plan, or how to show what there is. */
  readonly outcome:
    | { readonly noPlan: readonly string[] }
    | { readonly report: () => Report; readonly text: (lastLine: string) => string };
}

interface TaskCommand<Kind extends TaskKind> {
  readonly kind: Kind;
  readonly draft: (inputs: Inputs) => object | Promise<object>;
  readonly answer: (body: TaskBodies[Kind], result: TaskResults[Kind], inputs: Inputs) => Answer;
}

/** What every command that solves a file does: read, check, solve, then print and write. */
export async function runCommand<Kind extends TaskKind>(
  file: string,
  flags: TaskFlags,
  { kind, draft, answer }: TaskCommand<Kind>,
): Promise<void> {
  const inputs = faultless(await readInputs(file, flags));
  const drafted = await draft(inputs);
  const body = await locatingFaults(inputs, () => parseTask(kind, drafted));
  const writeOut = await reportOutput(file, flags);
  const result = await locatingFaults(inputs, () =>
    withProgress(process.stderr, (onProgress) => solve(kind, body, flags.server, onProgress)),
  );
  await deliver({ warnings: inputs.warnings, ...answer(body, result, inputs) }, flags, writeOut);
}

export async function deliver(
  { json, warnings = [], outcome }: Answer,
  flags: RunFlags,
  writeOut?: (report: Report) => Promise<void>,
): Promise<void> {
  printWarnings(warnings);
  if ("noPlan" in outcome) {
    if (flags.json) console.log(JSON.stringify(json, null, 2));
    console.error(outcome.noPlan.map(printable).join("\n"));
    process.exitCode = EXIT.noPlan;
    return;
  }
  await writeOut?.(outcome.report());
  const lastLine = flags.out ? `Report: ${flags.out}` : "Add --out report.xlsx or --json for every figure.";
  console.log(flags.json ? JSON.stringify(json, null, 2) : outcome.text(lastLine));
}

export function noPlanInWords(results: readonly { readonly status: string }[]): string {
  return results.every(({ status }) => status === "infeasible")
    ? "No plan keeps within every limit."
    : "No plan was found in time.";
}
