import { exportModel } from "../../shared/paper/export";
import { checkOutput, writeAtomically } from "../files/output-file";
import { extensionOf } from "../files/read-bytes";
import { inputFiles, type InputFlags } from "../inputs/flags";
import { faultless, locatingFaults, readInputs } from "../inputs/read-inputs";
import { localHighs } from "../solver";
import { printable, printWarnings } from "../terminal-text";

export interface ExportFlags extends InputFlags {
  readonly out: string;
}

export async function exportTo(file: string, flags: ExportFlags): Promise<void> {
  await checkOutput(flags.out, [".lp", ".mps"], inputFiles(file, flags));
  const inputs = faultless(await readInputs(file, flags));
  const format = extensionOf(flags.out) === ".lp" ? "lp" : "mps";
  const model = await locatingFaults(inputs, async (request) => exportModel(await localHighs(), request, format));
  await writeAtomically(flags.out, model);
  printWarnings(inputs.warnings);
  console.log(printable(`Model: ${flags.out}`));
}
