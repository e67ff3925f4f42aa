import { type Command, InvalidArgumentError } from "commander";
import { caveatOf } from "../shared/report/figures/provenance";
import { type Report, withWarnings } from "../shared/report/report";
import { parseTask, type TaskBodies, type TaskKind, type TaskResults } from "../shared/studies/tasks";
import { EXIT } from "./exit";
import { type OutputFlags, reportOutput } from "./files/report-output";
import { DEFAULT_PORT } from "./host/flags";
import { inputFiles, type InputFlags, withInputFlags, withSolverFlags } from "./inputs/flags";
import { acceptedIn, besideHints, faultless, type Inputs, locatingFaults, warningsIn } from "./inputs/input-reading";
import { withProgress } from "./terminal/progress-line";
import { solve } from "./solver";
import { printable, printAside, printWarnings } from "./terminal/text";

export interface RunFlags extends OutputFlags {
  readonly json?: boolean;
  readonly server?: string;
}

export type TaskFlags = InputFlags & RunFlags;

/** The ways to tell a result. Only those that the flags ask for are built. */
export interface Presentation {
  readonly json: object;
  /** For standard error. */
  readonly warnings?: readonly string[];
  /** Either why there is no plan, or how to show what there is. */
  readonly shown:
    | { readonly noPlan: readonly string[] }
    | { readonly report: () => Report; readonly text: (lastLine: string) => string };
}

/** What sets one solving command apart: how its inputs become a body, and how its result is told. */
export interface TaskSteps<Kind extends TaskKind> {
  readonly kind: Kind;
  readonly draft: (inputs: Inputs) => object | Promise<object>;
  readonly answer: (body: TaskBodies[Kind], result: TaskResults[Kind], inputs: Inputs) => Presentation;
}

function parseServer(text: string): string {
  if (/^https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text)) return text.replace(/\/api(\/[a-z]+)?\/*$/, "");
  throw new InvalidArgumentError(`Give the server's address, such as http://127.0.0.1:${DEFAULT_PORT}.`);
}

export const withServerFlag = (command: Command): Command =>
  command.option("--server <url>", "solve on a Bubbleplan server, with the key in BUBBLEPLAN_KEY", parseServer);

export function withRunFlags(command: Command): Command {
  return withServerFlag(command.optionsGroup("Output:"))
    .option("--json", "print only the result, as JSON")
    .option("--out <file.xlsx>", "write the report, beside your own sheets");
}

/** Makes a command that reads FILE, solves it, and can write a report. */
export function asTask<Flags extends TaskFlags, Kind extends TaskKind>(
  command: Command,
  stepsOf: (flags: Flags, file: string) => TaskSteps<Kind>,
): Command {
  return withRunFlags(withSolverFlags(withInputFlags(command)))
    .option("--overwrite", "let --out be the input workbook")
    .action((file: string, flags: Flags) => runSteps(inputFiles(command), flags, stepsOf(flags, file)));
}

/** What every command that solves a file does: read, check, solve, then print and write. */
async function runSteps<Kind extends TaskKind>(
  files: readonly string[],
  flags: TaskFlags,
  { kind, draft, answer }: TaskSteps<Kind>,
): Promise<void> {
  // Loaded late, since the help declares every command and reads nothing.
  const { readInputs } = await import("./inputs/read-inputs");
  const inputs = faultless(await readInputs(files[0], flags));
  const drafted = await draft(inputs);
  const body = await locatingFaults(inputs, () => parseTask(kind, drafted));
  const writeOut = await reportOutput(flags, files, inputs);
  const result = await locatingFaults(inputs, () =>
    withProgress(process.stderr, (onProgress) => solve(kind, body, flags.server, onProgress)),
  );
  const accepted = acceptedIn(inputs);
  printAside(accepted);
  const told = answer(body, result, inputs);
  const { warnings = [], json, shown } = kind === "plan" ? told : withProvenance(told, inputs);
  printWarnings(flags.json ? warnings : besideHints(warnings, inputs));
  if (!flags.json) printAside(inputs.hints);
  await deliver({ json: accepted.length > 0 ? { ...json, accepted } : json, shown }, flags, writeOut);
}

/** A plan tells of its inputs in its own way. Every study does it in this one. */
function withProvenance({ json, warnings: own = [], shown }: Presentation, inputs: Inputs): Presentation {
  const warnings = [...warningsIn(inputs), ...own];
  if ("noPlan" in shown) return { json, warnings, shown };
  const caveat = caveatOf(inputs.provenance);
  return {
    json,
    warnings,
    shown: {
      report: () => withWarnings(shown.report(), inputs.provenance),
      text: (lastLine) => shown.text(caveat ? `${caveat} ${lastLine}` : lastLine),
    },
  };
}

export async function deliver(
  { json, warnings = [], shown }: Presentation,
  flags: RunFlags,
  writeOut?: (report: Report) => Promise<void>,
): Promise<void> {
  printWarnings(warnings);
  if ("noPlan" in shown) {
    if (flags.json) console.log(JSON.stringify(json, null, 2));
    console.error(shown.noPlan.map(printable).join("\n"));
    process.exitCode = EXIT.noPlan;
    return;
  }
  await writeOut?.(shown.report());
  const lastLine = flags.out ? `Report: ${flags.out}` : "Add --out report.xlsx or --json for every figure.";
  console.log(flags.json ? JSON.stringify(json, null, 2) : shown.text(lastLine));
}

export function noPlanInWords(results: readonly { readonly status: string }[]): string {
  return results.every(({ status }) => status === "infeasible")
    ? "No plan keeps within every limit."
    : "No plan was found in time.";
}
