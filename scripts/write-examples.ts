import { mkdir } from "node:fs/promises";
import { writeWorkbook } from "../cli/workbook/write-workbook";
import { TEMPLATES } from "../shared/templates/templates";

await mkdir("examples", { recursive: true });
for (const [name, { sheets }] of Object.entries(TEMPLATES)) await writeWorkbook(`examples/${name}.xlsx`, sheets());
