import { type Command, Option } from "commander";
import { existsSync } from "node:fs";
import { TEMPLATES } from "../../shared/templates/templates";
import { badInput } from "../exit";
import { checkOutput } from "../files/output-file";
import { asWord, printable } from "../terminal/text";

interface InitFlags {
  readonly template: keyof typeof TEMPLATES;
  readonly overwrite?: boolean;
}

export function declare(command: Command): void {
  command
    .description("write an example workbook to start from")
    .argument("[file]", "the workbook to write", "fleet.xlsx")
    .addOption(new Option("--template <name>", "the example").choices(Object.keys(TEMPLATES)).default("fleet"))
    .option("--overwrite", "replace the file if it exists")
    .action(init);
}

async function init(file: string, { template, overwrite }: InitFlags): Promise<void> {
  await checkOutput(file, [".xlsx"], [], "The file");
  if (!overwrite && existsSync(file)) throw badInput(`${file} exists. Choose another name, or add --overwrite.`);
  const { about, sheets } = TEMPLATES[template];
  const { writeWorkbook } = await import("../workbook/write-workbook");
  await writeWorkbook(file, sheets());
  const out = /(^|[\\/])plan\.xlsx$/i.test(file) ? "report.xlsx" : "plan.xlsx";
  const lines = [
    `Wrote ${file}: ${about}`,
    "Plan it as it is, or type your own figures over it first:",
    "",
    `  bubbleplan plan ${asWord(file)} --out ${out}`,
  ];
  console.log(lines.map(printable).join("\n"));
}
