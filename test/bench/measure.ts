import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { auditPlan } from "../../shared/audit/audit";

export const SEEDS = [1, 2, 3];

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
export const millions = (npv) => (npv === null ? "no plan" : (npv / 1e6).toFixed(2));
export const share = (fraction) => `${(fraction * 100).toFixed(3)}%`;
export const seconds = (value) => `${value.toPrecision(3)} s`;

export async function timed(work) {
  const started = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - started) / 1000 };
}

/** The NPV of anyone's plan, which must keep every rule. */
export function auditedNpv(request, installs) {
  const { npv, breaches } = auditPlan(request, installs);
  if (breaches.length) throw new Error(`A benchmarked plan breaks a rule: ${breaches[0]}`);
  return npv;
}

/** Solves in a new process, so that its peak memory is that solve's alone. */
export function solveInIsolation(family, size, solver?) {
  const script = fileURLToPath(new URL("isolated.ts", import.meta.url));
  const job = JSON.stringify({ family, size, solver });
  return JSON.parse(execFileSync(process.execPath, ["--import", "tsx", script, job], { encoding: "utf8" }));
}

/** Prints a Markdown table a row at a time. */
export function table(title, headings) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}

/** The mark for a row. A miss fails the benchmark. */
export function target(met) {
  if (!met) process.exitCode = 1;
  return met ? "met" : "MISSED";
}
