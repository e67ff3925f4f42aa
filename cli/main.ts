#!/usr/bin/env node
import { reportFailure } from "./exit";
import { program } from "./program";

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = reportFailure(error);
});

try {
  const root = await program(process.argv[2]);
  await root.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
