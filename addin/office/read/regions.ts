import { parseAddress, quotedSheet } from "../../../shared/sheets/addresses";
import type { Area } from "../../../shared/sheets/grid";

export interface Region {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  /** How a formula on any sheet refers to it. */
  readonly reference: string;
}

const NAME_PROPERTIES = "items/name,items/type,items/visible,items/scope,items/formula";
/** Excel makes these names itself, and they say nothing of where a table ends. */
const BUILT_IN_NAME = /(^|[.!])(Print_Area|Print_Titles|_FilterDatabase)$/i;

/** The workbook's Excel tables, without their totals rows. */
export async function listTables(context: Excel.RequestContext): Promise<Region[]> {
  const tables = context.workbook.tables.load("items/name,items/showTotals");
  await context.sync();
  const ranges = tables.items.map((table) => table.getRange().load("address"));
  await context.sync();
  return tables.items.flatMap(({ name, showTotals }, index) => {
    const found = parseAddress(ranges[index].address);
    if (!found) return [];
    const area = { ...found.area, rows: found.area.rows - Number(showTotals) };
    return [{ name, reference: `${name}[[#Headers],[#Data]]`, sheet: found.sheet, area }];
  });
}

/** The names of the workbook and of its sheets. Absent while another workbook is in front, when Excel refuses them. */
export async function loadNames(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<Excel.NamedItem[] | undefined> {
  const scopes = [context.workbook, ...sheets].map((scope) => scope.names.load(NAME_PROPERTIES));
  try {
    await context.sync();
  } catch (error) {
    if (error instanceof OfficeExtension.Error && error.code === "InvalidSelection") return undefined;
    throw error;
  }
  return scopes.flatMap(({ items }) => items);
}

export async function namedRanges(context: Excel.RequestContext, all: readonly Excel.NamedItem[]): Promise<Region[]> {
  const names = all.filter(({ name, type, visible }) => type === "Range" && visible && !BUILT_IN_NAME.test(name));
  const ranges = names.map((item) => item.getRangeOrNullObject().load("address"));
  await context.sync();
  return names.flatMap(({ name, scope }, index) => {
    const found = ranges[index].isNullObject ? undefined : parseAddress(ranges[index].address);
    if (!found) return [];
    return [{ name, reference: scope === "Worksheet" ? `${quotedSheet(found.sheet)}!${name}` : name, ...found }];
  });
}
