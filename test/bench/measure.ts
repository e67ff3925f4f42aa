import { parseArgs } from "node:util";
import { auditPlan } from "../../shared/audit/audit";
import { cpuSeconds } from "./cpu-clock";

const { values, positionals } = parseArgs({
  options: { seeds: { type: "string", default: "3" } },
  allowPositionals: true,
});
export const GROUPS_ASKED = positionals;
export const SEEDS = Array.from({ length: Number(values.seeds) }, (_, index) => index + 1);
if (SEEDS.length === 0) throw new Error("--seeds takes a count, such as 1.");
/** The CPU time that another solver gets. */
export const RIVAL_SECONDS = 20;

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
export const millions = (npv) => (npv === null ? "no plan" : (npv / 1e6).toFixed(2));
export const share = (fraction) => `${(fraction * 100).toFixed(3)}%`;
export const seconds = (value) => `${value.toPrecision(3)} s`;

export const ratio = (time, baseline) => (time / baseline).toFixed(2);

export async function timed(work) {
  const started = cpuSeconds();
  const value = await work();
  return { value, seconds: cpuSeconds() - started };
}

/** The NPV of anyone's plan, which must keep every rule. */
export function auditedNpv(request, installs) {
  const { npv, breaches } = auditPlan(request, installs);
  if (breaches.length) throw new Error(`A benchmarked plan breaks a rule: ${breaches[0]}`);
  return npv;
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
