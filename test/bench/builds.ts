import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

/** Where each build keeps what runs a task. The releases are commits of this repository. */
const LAYOUTS = {
  now: { runner: "studies/run-task", parser: "studies/tasks" },
  "5c6c2f8": { runner: "studies/run-task", parser: "studies/tasks" },
  "29ea303": { runner: "analysis/run-task", parser: "contract/tasks" },
};

// Inside the project, so that every build finds its packages.
const cache = resolve("node_modules/.cache");
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, "bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const programOf = ({ runner, parser }) => `
  import { readFileSync } from "node:fs";
  import loadHighs from "highs";
  import { cpuSeconds } from ${JSON.stringify(resolve("test/bench/cpu-clock"))};
  import { runTask } from "./shared/${runner}";
  import { parseTask } from "./shared/${parser}";
  const highs = await loadHighs();
  const runs = JSON.parse(readFileSync(0, "utf8")).map(([kind, body]) => {
    const started = cpuSeconds();
    const result = runTask(highs, kind, parseTask(kind, body));
    return { result, seconds: cpuSeconds() - started, peakMb: Math.round(process.resourceUsage().maxRSS / 1024) };
  });
  console.log(JSON.stringify(runs, (key, value) => (key === "ships" || key === "installs" ? undefined : value)));`;

const programs = new Map();

function programFor(build) {
  if (programs.has(build)) return programs.get(build);
  const root = build === "now" ? resolve(".") : join(folder, build);
  if (build !== "now") {
    mkdirSync(root);
    const input = execFileSync("git", ["archive", build, "shared"], { maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x", "-C", root], { input });
  }
  const outfile = join(folder, `${build}.mjs`);
  const stdin = { contents: programOf(LAYOUTS[build]), resolveDir: root };
  buildSync({ stdin, outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
  programs.set(build, outfile);
  return outfile;
}

/** Runs tasks, each `[kind, body]`, one after another in a new process. Each gives its result, CPU seconds and the peak memory so far. */
export function runAll(build, tasks) {
  const options = { input: JSON.stringify(tasks), encoding: "utf8", maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync(process.execPath, [programFor(build)], options));
}

export const run = (build, kind, body) => runAll(build, [[kind, body]])[0];

const TELL_USAGE = `import "./cpu-clock"; process.on("exit", () => console.error("\\n" + JSON.stringify(process.resourceUsage())))`;

/** The whole CPU time and peak memory of the built command. */
export function runCommand(...args) {
  const hook = join(folder, "usage.mjs");
  buildSync({ stdin: { contents: TELL_USAGE, resolveDir: "test/bench" }, outfile: hook, bundle: true, format: "esm" });
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", pathToFileURL(hook).href, "dist/cli/bubbleplan.mjs", ...args],
    {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, peakMb: Math.round(maxRSS / 1024) };
}

export const scratch = folder;
