import { vi } from "vitest";
import { reportFailure } from "../../cli/exit";
import { program } from "../../cli/program";
import { wordsOf, workspace } from "./command";

/** A workspace whose commands run in this process, which is far quicker. A word with a file's ending is a path in it. */
export function inProcess(files: Record<string, string | Buffer> = {}) {
  const { folder, path, serve } = workspace(files);

  async function run(line: string | string[]) {
    const output = { stdout: "", stderr: "" };
    const spies = [
      vi.spyOn(console, "log").mockImplementation((text) => (output.stdout += `${text}\n`)),
      vi.spyOn(console, "error").mockImplementation((text) => (output.stderr += `${text}\n`)),
    ];
    const root = await program();
    for (const command of [root, ...root.commands])
      command.configureOutput({ writeErr: (text) => (output.stderr += text) });
    const words = (Array.isArray(line) ? line : wordsOf(line)).map((word) =>
      /\.(csv|json|txt|xlsx|lp|mps)$/.test(word) ? path(word) : word,
    );
    try {
      const code = await root.parseAsync(words, { from: "user" }).then(() => process.exitCode ?? 0, reportFailure);
      return { code, ...output };
    } finally {
      process.exitCode = undefined;
      for (const spy of spies) spy.mockRestore();
    }
  }

  async function json(line: string) {
    const { stdout, stderr } = await run(`${line} --json`);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  return { folder, path, serve, run, json };
}
