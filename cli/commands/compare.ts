import type { Command } from "commander";
import { basename } from "node:path";
import { type Bridge, bridge } from "../../shared/bridge/bridge";
import { bridgeInWords, bridgeReport, WORTH_MEANS } from "../../shared/bridge/report";
import { InputError } from "../../shared/contract/faults";
import { caveatOf } from "../../shared/report/figures/provenance";
import { reportOutput } from "../files/report-output";
import { inputFiles, withReadingFlags, withSolverFlags } from "../inputs/flags";
import { acceptedIn, faultless, type Inputs, warningsIn } from "../inputs/input-reading";
import { asReported, plannedAfresh } from "../inputs/runs";
import { deliver, type TaskFlags, withRunFlags } from "../task-command";
import { COLUMNS, page, table, widthOf } from "../terminal/layout";
import { printAside } from "../terminal/text";

export function declare(command: Command): void {
  command
    .description("show, step by step, why the worth changed from one run to another")
    .argument("<old>", "the older workbook or request")
    .argument("<new>", "the newer one; the flags below hold for both");
  withRunFlags(withSolverFlags(withReadingFlags(command)))
    .option("--overwrite", "let --out be the newer workbook")
    .action(compare);
}

async function compare(oldFile: string, newFile: string, flags: TaskFlags, command: Command): Promise<void> {
  const files = [oldFile, newFile];
  const both = [await inputsOf(oldFile, flags), await inputsOf(newFile, flags)];
  const writeOut = await reportOutput(flags, [newFile, ...inputFiles(command)], both[1]);
  const [older, newer] = [
    await asReported(oldFile, both[0], flags.server),
    await plannedAfresh(newFile, both[1], flags.server),
  ];
  const steps = bridge(older, newer);

  const ofEach = (textsOf: (inputs: Inputs) => readonly string[]): string[] =>
    both.flatMap((inputs, index) => textsOf(inputs).map((text) => `${files[index]}: ${text}`));
  const notes = [`${older.source} ${newer.source}`, ...ofEach(({ provenance }) => [caveatOf(provenance) ?? []].flat())];
  printAside(ofEach(acceptedIn));
  const shown = {
    report: () => bridgeReport(steps, [basename(oldFile), basename(newFile)], [...notes, ...ofEach(acceptedIn)]),
    text: (lastLine: string) => page(bridgeInWords(steps), bridgeTable(steps), WORTH_MEANS, ...notes, lastLine),
  };
  await deliver({ json: steps, warnings: ofEach(warningsIn), shown }, flags, writeOut);
}

/** A fault names its sheet and cell, which both files may have. */
async function inputsOf(file: string, flags: TaskFlags): Promise<Inputs> {
  const { readInputs } = await import("../inputs/read-inputs");
  try {
    return faultless(await readInputs(file, flags));
  } catch (error) {
    if (error instanceof InputError) printAside([`In ${file}:`]);
    throw error;
  }
}

/** Losses run to the left of the line, and gains to its right. */
function bridgeTable({ from, to, steps, decimals }: Bridge): string[] {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const lines = table([
    ["Older run", from.toLocaleString("en-US", digits)],
    ...steps.map(({ label, value }) => [
      label,
      value.toLocaleString("en-US", { ...digits, signDisplay: "exceptZero" }),
    ]),
    ["Newer run", to.toLocaleString("en-US", digits)],
  ]);
  const values = steps.map(({ value }) => value);
  const [loss, gain] = [-Math.min(0, ...values), Math.max(0, ...values)];
  const room = COLUMNS - widthOf(lines[0]) - 6;
  const barOf = (value: number): string =>
    value > 0 ? "█".repeat(Math.max(1, Math.round((room * value) / (loss + gain)))) : "";
  return lines.map((line, index) => {
    const value = steps[index - 1]?.value;
    return value === undefined ? line : `${line}  ${barOf(-value).padStart(barOf(loss).length)}│${barOf(value)}`;
  });
}
