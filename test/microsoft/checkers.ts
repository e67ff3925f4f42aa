import { execFileSync, spawnSync } from "node:child_process";
import { resolve } from "node:path";

const FOLDER = resolve("dist/checkers");
const QUIET = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_NOLOGO: "1" };

export function setup() {
  const flags = ["--artifacts-path", FOLDER, "--output", FOLDER, "--disable-build-servers", "--verbosity", "quiet"];
  execFileSync("dotnet", ["build", "test/microsoft/checkers", ...flags], { env: QUIET, stdio: "inherit" });
}

export const bicep = (...words: string[]) => spawnSync(`${FOLDER}/bicep`, words, { env: QUIET, encoding: "utf8" });

/** What the Open XML SDK finds wrong with the workbooks. */
export const faultsOf = (...workbooks: string[]) =>
  execFileSync("dotnet", [`${FOLDER}/checkers.dll`, ...workbooks], { env: QUIET, encoding: "utf8" })
    .split(/\r?\n/)
    .filter(Boolean);
