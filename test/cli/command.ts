import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const BUILT = resolve("dist/cli/bubbleplan.mjs");

/** Aurora gains 100,000 in 2027 and 200,000 in 2028. Borealis never gains. */
export const FILES = {
  "fleet.csv": "Ship,Fuel (t/yr),Saving,Annual cost\nAurora,10000,5%,200000\nBorealis,1000,5%,200000\n",
  "prices.csv": "Year,Fuel price\n2027,600\n2028,800\n",
  "request.json": JSON.stringify({
    years: [
      { year: 2027, fuelPrice: 600 },
      { year: 2028, fuelPrice: 800 },
    ],
    ships: [
      {
        name: "Aurora",
        fuelTonnes: 10000,
        retrofits: [{ technology: "Air lubrication", saving: 0.05, annualCost: 2e5 }],
      },
    ],
  }),
};
export const npvAt = (rate: number) => 100_000 / (1 + rate) + 200_000 / (1 + rate) ** 2;

export const wordsOf = (line: string) => line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ""));

/** A folder for one test, which is also the home folder of the commands run in it. Needs `npm run build`. */
export function workspace(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "bubbleplan-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries({ ...FILES, ...files })) writeFileSync(join(folder, name), text);

  function start(line: string) {
    const env = { ...process.env, HOME: folder, USERPROFILE: folder };
    const child = spawn(process.execPath, [BUILT, ...wordsOf(line)], { cwd: folder, env });
    const output = { stdout: "", stderr: "" };
    child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
    const ended = once(child, "close").then(([code]) => ({ code, ...output }));
    const stop = () => (child.kill(), ended);
    onTestFinished(async () => void (await stop()));
    return { child, output, ended, stop };
  }

  async function serve(flags = "") {
    const { child, output, ended, stop } = start(`serve --port 0 ${flags}`.trim());
    await new Promise((ready, fail) => {
      child.stdout.on("data", () => output.stdout.includes("Ctrl+C") && ready(undefined));
      ended.then(({ stderr }) => fail(new Error(stderr)));
    });
    return { origin: /https?:\S+/.exec(output.stdout)![0], stdout: output.stdout, stop };
  }

  return { folder, path: (name: string) => join(folder, name), run: (line: string) => start(line).ended, start, serve };
}
