import { spawnSync } from "node:child_process";
import { InvalidArgumentError } from "commander";

type Failure = string | ((errors: string) => string);

export interface AzureCli {
  /** What it printed, or nothing if it failed. It shows its own errors. */
  run(words: readonly string[]): string | undefined;
  /** Its answer. If it fails, so does the script, with `failure`, which may depend on its errors. */
  read<Answer>(failure: Failure, words: readonly string[]): Answer;
}

/** On Windows `az` is a batch file and runs through a shell, so no argument may hold a shell's characters. */
export function plain(text: string): string {
  if (/^\w[\w.-]*$/.test(text)) return text;
  throw new InvalidArgumentError("Use letters, digits, dots, hyphens and underscores.");
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

export function jsonIn(text = ""): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function azureCli(patienceMinutes: number): AzureCli {
  let lastErrors = "";
  function run(words: readonly string[]): string | undefined {
    const { status, stdout, stderr, error } = spawnSync("az", words, {
      stdio: ["inherit", "pipe", "pipe"],
      encoding: "utf8",
      shell: process.platform === "win32",
      timeout: Math.round(60_000 * patienceMinutes),
    });
    process.stderr.write((lastErrors = stderr ?? ""));
    if (!error) return status === 0 ? stdout : undefined;
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") fail("The Azure CLI is not installed. Install it, run `az login`, and try again.");
    const step = `az ${words.join(" ").split(" --")[0]}`;
    if (code !== "ETIMEDOUT") fail(`\`${step}\` could not be run (${code}).`);
    fail(`\`${step}\` did not end in time, though Azure may finish it. Run this again, perhaps with more --patience.`);
  }
  return {
    run,
    read: <Answer>(failure: Failure, words: readonly string[]) =>
      (jsonIn(run([...words, "--output", "json"])) ??
        fail(typeof failure === "string" ? failure : failure(lastErrors))) as Answer,
  };
}
