import { Command, Option } from "commander";
import { version } from "../package.json";
import { TEMPLATES } from "../shared/templates/templates";
import type { ExportFlags } from "./commands/export";
import type { InitFlags } from "./commands/init";
import type { PlanFlags } from "./commands/plan";
import type { ReadFlags } from "./commands/read";
import type { ServeFlags } from "./commands/serve";
import { DEFAULT_PORT, parsePort } from "./flag-values";
import { asTask, withInputs, withSolverFlags } from "./flags/common";
import { declareKeys, withServiceFlags } from "./service-commands";
import { addWhatIfCommands } from "./what-if-commands";

/** Declares the commands. Each is imported only when it runs, so that it loads only its own libraries. */
export function program(): Command {
  const root = new Command("bubbleplan")
    .description("Decides which ships get fuel-saving devices, and in which year.")
    .version(version)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();

  root
    .command("init")
    .description("write an example workbook to start from")
    .argument("[file]", "the workbook to write", "fleet.xlsx")
    .addOption(new Option("--template <name>", "the example").choices(Object.keys(TEMPLATES)).default("fleet"))
    .option("--overwrite", "replace the file if it exists")
    .action(async (file: string, flags: InitFlags) => (await import("./commands/init")).init(file, flags));

  asTask(root.command("plan").description("plan a fleet's retrofits"))
    .option("--discard-edits", "let --out replace a Plan sheet whose 1s were moved")
    .action(async (file: string, flags: PlanFlags) => (await import("./commands/plan")).plan(file, flags));

  addWhatIfCommands(root);

  withSolverFlags(
    withInputs(root.command("read").description("show what is understood of the files, without planning")),
  )
    .optionsGroup("Output:")
    .option("--json", "print only the request, as JSON")
    .action(async (file: string, flags: ReadFlags) => (await import("./commands/read")).read(file, flags));

  withInputs(root.command("export").description("write the paper's model for another solver"))
    .optionsGroup("Output:")
    .requiredOption("--out <file>", "a file that ends in .lp or .mps")
    .action(async (file: string, flags: ExportFlags) => (await import("./commands/export")).exportTo(file, flags));

  withServiceFlags(root.command("serve"))
    .description("serve the API and the Excel add-in on this computer")
    .option("--port <number>", "the port, or 0 for any free one", parsePort, DEFAULT_PORT)
    .option("--https", "use HTTPS, which Excel needs to load the add-in")
    .action(async (flags: ServeFlags) => (await import("./commands/serve")).serve(flags));

  declareKeys(root);
  return root;
}
