import type { Reading } from "../../shared/read/read-book";
import { type SheetLayout, shownValue } from "../../shared/report/layout/layout";
import { nameSheets } from "../../shared/report/placement";
import type { Grid } from "../../shared/sheets/grid";
import { typicalDevices } from "../../shared/templates/typical-devices";
import { badInput } from "../exit";
import type { InputFlags } from "./flags";
import { fleetHas } from "./idle-flags";

export interface Catalogue {
  /** For --out, under a name that FILE does not have. */
  readonly sheet: SheetLayout;
  readonly grid: Grid;
  readonly leftOut?: string;
}

const NAME = "Typical devices";

/** The table that --catalogue stands for. Nothing where the fleet could not be read. */
export function catalogueFor(reading: Reading, flags: InputFlags, grids: readonly Grid[]): Catalogue | undefined {
  if (reading.fleet.length === 0) return undefined;
  const hasOwn = flags.saving !== undefined || fleetHas(reading.tablesRead, "saving");
  const { sheet, leftOut } = typicalDevices(NAME, reading.fleet, hasOwn);
  if (!sheet) throw badInput(`--catalogue has no effect. ${leftOut}`);
  const taken = grids.map((grid) => ({ name: grid.sheet }));
  const name = nameSheets([sheet], taken).get(NAME)!;
  const cells = sheet.rows.map((row) => row.map(shownValue));
  return { sheet: { ...sheet, name }, grid: { sheet: name, origin: { row: 0, column: 0 }, cells }, leftOut };
}
