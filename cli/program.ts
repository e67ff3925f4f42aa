import { Command } from "commander";
import { version } from "../package.json";
import type { TaskKind } from "../shared/studies/tasks";

type Load = () => Promise<{ declare: (command: Command) => void }>;

/** Every command, in the order of the help. Its file declares its flags and what it does. Each task must have one. */
const COMMANDS: Record<TaskKind, Load> & Record<string, Load> = {
  init: () => import("./commands/init"),
  plan: () => import("./commands/plan"),
  sweep: () => import("./commands/sweep"),
  tornado: () => import("./commands/tornado"),
  scenarios: () => import("./commands/scenarios"),
  risk: () => import("./commands/risk"),
  check: () => import("./commands/check"),
  trial: () => import("./commands/trial"),
  roll: () => import("./commands/roll"),
  compare: () => import("./commands/compare"),
  figures: () => import("./commands/figures"),
  read: () => import("./commands/read"),
  export: () => import("./commands/export"),
  serve: () => import("./commands/serve"),
  keys: () => import("./commands/keys"),
};

/** Where the first word typed names a command, no other is loaded. */
export async function program(firstWord = ""): Promise<Command> {
  const root = new Command("bubbleplan")
    .description("Decides which ships get fuel-saving devices, and in which year.")
    .version(version)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  const names = Object.hasOwn(COMMANDS, firstWord) ? [firstWord] : Object.keys(COMMANDS);
  for (const name of names) {
    (await COMMANDS[name]()).declare(root.command(name));
  }
  return root;
}
