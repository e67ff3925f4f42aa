import type { Command } from "commander";
import { auditPlan } from "../../shared/audit/audit";
import { sumsOf } from "../../shared/contract/sums";
import { type Rolled, rolled } from "../../shared/next-year/next-year";
import type { Run } from "../../shared/next-year/year-on";
import { yearName } from "../../shared/words";
import { badInput } from "../exit";
import { checkOutput, keptAs, writeAtomically } from "../files/output-file";
import { extensionOf, readBytes } from "../files/read-bytes";
import { checkWorkbookOutput } from "../files/report-output";
import { inputFiles, type InputFlags, withInputFlags, withSolverFlags } from "../inputs/flags";
import { faultless, type Inputs, printRemarks } from "../inputs/input-reading";
import { ownInstalls, type OwnPlanFlags, withOwnPlanFlags } from "../inputs/own-installs";
import { asReported, type SourcedRun } from "../inputs/runs";
import { withServerFlag } from "../task-command";
import { page, paragraph, table } from "../terminal/layout";
import { asWord, printable, printAside, printWarnings } from "../terminal/text";

interface RollFlags extends InputFlags, OwnPlanFlags {
  readonly out: string;
  readonly overwrite?: boolean;
  readonly server?: string;
}

export function declare(command: Command): void {
  command.description("start next year, with this year's fittings on board");
  withServerFlag(withSolverFlags(withInputFlags(withOwnPlanFlags(command))).optionsGroup("Output:"))
    .requiredOption("--out <file>", "next year's workbook, or its request if FILE is JSON")
    .option("--overwrite", "let --out be the input workbook, of which a copy is kept")
    .action(roll);
}

async function roll(file: string, flags: RollFlags, command: Command): Promise<void> {
  const { readInputs } = await import("../inputs/read-inputs");
  const inputs = faultless(await readInputs(file, flags));
  const { reading } = inputs;
  const { out } = flags;
  if (!reading) await checkOutput(out, [".json"], inputFiles(command));
  else if (!(await checkWorkbookOutput(out, inputFiles(command), flags.overwrite)))
    throw badInput(`${file} has no room for an Order book. Open it in Excel and save it as .xlsx.`);
  if (flags.settings) throw badInput(`--settings cannot be moved on a year. Copy that table into ${file}.`);
  printRemarks(inputs);

  const run = await runToRoll(file, flags, inputs);
  printWarnings(auditPlan(run.request, run.installs).breaches.map((breach) => `The plan breaks a rule. ${breach}`));
  if (!reading) {
    const next = rolled(run);
    const copy = await writeAtomically(out, `${JSON.stringify(next.run.request, null, 2)}\n`, true);
    if (copy) printAside([keptAs(out, copy)]);
    return console.log(rolledText(file, out, run.source, next));
  }
  const { writeNextYear } = await import("../workbook/write-next-year");
  const next = await writeNextYear(out, await readBytes(file), inputs, run.installs);
  printAside(next.kept);
  console.log(rolledText(file, out, run.source, next));
  // The flags that only answered questions are saved in the copy, and the order date is written there.
  const { request } = await readInputs(out, {
    ...flags,
    orderDate: undefined,
    answer: undefined,
    column: undefined,
  } as InputFlags);
  if (request) printWarnings(differences(next.run, request, out));
  else printWarnings([`${out} has questions or faults of its own. To see them, run bubbleplan read on it.`]);
}

async function runToRoll(file: string, flags: RollFlags, inputs: Inputs): Promise<SourcedRun> {
  if (flags.plan === undefined && flags.planSheet === undefined) return asReported(file, inputs, flags.server);
  return { request: inputs.request, installs: await ownInstalls(file, flags, inputs), source: "The plan is your own." };
}

/** An owner's sheets can hang on the first year in ways of their own, such as a ship's age. */
function differences({ request, installs }: Run, asRead: Run["request"], out: string): string[] {
  const [meant, read] = [request, asRead].map((each) => auditPlan(each, installs).npv);
  const { least, inWords } = sumsOf(request);
  if (Math.abs(meant - read) < least) return [];
  return [
    `The rest of the plan should be worth ${inWords(meant)}, but is worth ${inWords(read)} as ${out} is read. Something in it hangs on the first year. To see what, run bubbleplan compare.`,
  ];
}

function rolledText(file: string, out: string, source: string, { year, entries, notes }: Rolled): string {
  const rows = entries.flatMap(({ ship, technology, status, year: own }) =>
    own ? [[ship, technology, status, String(own)]] : [],
  );
  return page(
    `Wrote ${out}, which starts in ${yearName(year)}. ${source}`,
    rows.length > 0 ? table([["Ship", "Technology", "Status", "Year"], ...rows], 3) : [],
    notes.flatMap(paragraph),
    "Correct it where the year went otherwise: give a late fitting the status Ordered and the year of its docking, a device its measured saving, and a ship that is sold its last year. Bring the prices up to date. Then:",
    [
      `plan ${asWord(out)}${extensionOf(out) === ".json" ? "" : ` --out ${asWord(out)} --overwrite`}`,
      ...(file === out ? [] : [`compare ${asWord(file)} ${asWord(out)}`]),
    ].map((line) => printable(`  bubbleplan ${line}`)),
  );
}
