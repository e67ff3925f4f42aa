import { parseAddress, quotedSheet } from "../../../shared/sheets/addresses";
import type { Area } from "../../../shared/sheets/grid";

export interface Region {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  /** How a formula on any sheet refers to it. */
  readonly reference: string;
}

const NAME_PROPERTIES = "items/name,items/type,items/visible";
/** Excel makes these names itself, and they say nothing of where a table ends. */
const BUILT_IN_NAME = /(^|[.!])(Print_Area|Print_Titles|_FilterDatabase)$/i;

/** The workbook's Excel tables, without their totals rows, and then its named ranges. */
export async function listRegions(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<Region[]> {
  const tables = context.workbook.tables.load("items/name,items/showTotals");
  const scopes = [context.workbook, ...sheets].map((scope) => scope.names.load(NAME_PROPERTIES));
  await context.sync();
  const names = scopes
    .flatMap(({ items }) => items)
    .filter(({ name, type, visible }) => type === "Range" && visible && !BUILT_IN_NAME.test(name));
  const loading = [
    ...tables.items.map((table) => ({
      name: table.name,
      range: table.getRange(),
      suffix: "[[#Headers],[#Data]]",
      isLocal: false,
      hasTotals: table.showTotals,
    })),
    ...names.map((item) => ({
      name: item.name,
      range: item.getRangeOrNullObject(),
      suffix: "",
      isLocal: !scopes[0].items.includes(item),
      hasTotals: false,
    })),
  ];
  for (const { range } of loading) range.load("address");
  await context.sync();
  return loading.flatMap(({ name, range, suffix, isLocal, hasTotals }) => {
    const found = range.isNullObject ? undefined : parseAddress(range.address);
    if (!found) return [];
    const reference = (isLocal ? `${quotedSheet(found.sheet)}!` : "") + name + suffix;
    return [
      { name, reference, sheet: found.sheet, area: { ...found.area, rows: found.area.rows - (hasTotals ? 1 : 0) } },
    ];
  });
}
