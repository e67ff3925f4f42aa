import type { Command } from "commander";
import { exportModel } from "../../shared/paper/export";
import { checkOutput, writeAtomically } from "../files/output-file";
import { extensionOf } from "../files/read-bytes";
import { inputFiles, type InputFlags, withInputFlags } from "../inputs/flags";
import { faultless, locatingFaults, printRemarks } from "../inputs/input-reading";
import { localHighs } from "../solver";
import { printable } from "../terminal/text";

interface ExportFlags extends InputFlags {
  readonly out: string;
}

export function declare(command: Command): void {
  withInputFlags(command.description("write the paper's model for another solver"))
    .optionsGroup("Output:")
    .requiredOption("--out <file>", "a file that ends in .lp or .mps")
    .action(exportTo);
}

async function exportTo(file: string, flags: ExportFlags, command: Command): Promise<void> {
  await checkOutput(flags.out, [".lp", ".mps"], inputFiles(command));
  const { readInputs } = await import("../inputs/read-inputs");
  const inputs = faultless(await readInputs(file, flags));
  const format = extensionOf(flags.out) === ".lp" ? "lp" : "mps";
  const model = await locatingFaults(inputs, async (request) => exportModel(await localHighs(), request, format));
  await writeAtomically(flags.out, model);
  printRemarks(inputs);
  console.log(printable(`Model: ${flags.out}`));
}
