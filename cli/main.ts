#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { reportFailure } from "./exit";
import { program } from "./program";

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = reportFailure(error);
});

try {
  const root = await program(process.argv[2]);
  // Left alone, the heap grows to four times what is in use, which for a large fleet's report is most of a gigabyte.
  root.hook("preAction", (_, command) => {
    if (command.getOptionValue("out")) setFlagsFromString("--heap-growing-percent=50");
  });
  await root.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
