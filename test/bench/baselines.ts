import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { interruptWhen, withModel } from "../../shared/highs/model";
import { highs } from "../support/solver";
import { cpuSeconds } from "./cpu-clock";
import { auditedNpv } from "./measure";
import { textbookLp } from "./textbook";

/** The names of the variables that CBC sets to 1, and its CPU time. */
export function runCbc(lp, ...options) {
  const folder = mkdtempSync(join(tmpdir(), "bubbleplan-bench-"));
  const [model, solution] = ["model.lp", "solution.txt"].map((name) => join(folder, name));
  try {
    writeFileSync(model, lp);
    const { error, stdout } = spawnSync("cbc", [model, ...options, "solve", "solution", solution], {
      encoding: "utf8",
    });
    if (error) throw new Error("The benchmark needs `cbc` on PATH. Debian and Ubuntu package it as coinor-cbc.");
    const seconds = Number(/Total time \(CPU seconds\):\s*([\d.]+)/.exec(stdout)[1]);
    const [verdict, ...lines] = readFileSync(solution, "utf8").trim().split("\n");
    const rows = lines.map((line) => line.replace("**", "").trim().split(/\s+/));
    const chosen = rows.filter(([, , value]) => Number(value) > 0.5).map(([, name]) => name);
    return { seconds, chosen: /no integer solution/.test(verdict) ? undefined : chosen };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The installs of outcome s, from the names of the variables that are 1. */
export function installsNamed({ ships, years }, chosen, s = 0) {
  return chosen
    .filter((name) => name.startsWith(`x${s}_`))
    .map((name) => name.split("_").slice(1).map(Number))
    .map(([v, k, t]) => ({ ship: ships[v].name, technology: ships[v].retrofits[k].technology, year: years[t].year }));
}

const npvOfTextbook = (request, chosen) => (chosen ? auditedNpv(request, installsNamed(request, chosen)) : null);

export const textbookByCbc = (request, limit) =>
  npvOfTextbook(request, runCbc(textbookLp(request), "seconds", String(limit)).chosen);

export function textbookByHighs(request, limit) {
  const { chosen, bound } = runHighs(textbookLp(request), limit);
  return { npv: npvOfTextbook(request, chosen), bound };
}

/** The names of the variables that HiGHS sets to 1, and the upper bound that it has proven. */
export function runHighs(lp, limit) {
  return withModel(highs, undefined, (model) => {
    model.readModel({ format: "lp", data: lp });
    const started = cpuSeconds();
    model.run({
      [highs.constants.callbackType.mipInterrupt]: interruptWhen(() => cpuSeconds() - started > limit),
    });
    const found = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    const values = found ? [...model.getSolution().colValue] : undefined;
    const chosen = values?.flatMap((value, column) => (value > 0.5 ? [model.getColName(column)] : []));
    return { chosen, bound: 1e6 * Math.abs(Number(model.info.get("mip_dual_bound"))) };
  });
}
