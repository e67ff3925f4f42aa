import { counted, percent } from "../../shared/words";
import type { InputFlags } from "../inputs/flags";
import { faultless, readInputs } from "../inputs/read-inputs";
import { printable, printWarnings } from "../terminal-text";
import { describeTable } from "../understood";

export interface ReadFlags extends InputFlags {
  readonly json?: boolean;
}

/** Shows the tables before any faults, since a column taken for another is often their cause. */
export async function read(file: string, flags: ReadFlags): Promise<void> {
  const reading = await readInputs(file, flags);
  if (!flags.json) {
    for (const table of reading.tablesRead) console.log(`${describeTable(table).map(printable).join("\n")}\n`);
  }
  printWarnings(reading.warnings);
  const { request } = faultless(reading);
  const size = `${counted(request.ships.length, "ship")} over ${counted(request.years.length, "year")}`;
  console.log(
    flags.json ? JSON.stringify(request, null, 2) : `Ready to plan ${size} at ${percent(request.interestRate)}.`,
  );
}
