import { parseArea } from "../../../shared/sheets/addresses";
import type { Grid } from "../../../shared/sheets/grid";
import { type Archive, relationshipsOf } from "../package/archive";
import { elementsOf, isTrue, type XmlElement } from "../package/xml";

type Regions = NonNullable<Grid["regions"]>;

/** One fixed block on one sheet, such as 'Our ships'!$A:$D. Only Excel can work out any other name. */
const FIXED_BLOCK = /^=?(?:'((?:[^']|'')+)'|([^'!(),]+))!((?:\$[A-Z]+|\$\d+){1,2}(?::(?:\$[A-Z]+|\$\d+){1,2})?)$/;

/** A sheet's Excel tables, without their totals rows. */
export function tablesOn(archive: Archive, sheetPart: string): Regions {
  return relationshipsOf(archive, sheetPart)
    .filter(({ type }) => type === "table")
    .flatMap(({ part }) => elementsOf(archive.read(part)).slice(0, 1))
    .flatMap(({ attributes: { name = "", displayName = name, ref, totalsRowCount = "0" } }) => {
      if (!ref) return [];
      const area = parseArea(ref);
      return [{ name: displayName, area: { ...area, rows: area.rows - Number(totalsRowCount) } }];
    });
}

/** The ranges on a sheet that the planner named. Print areas, filters and add-ins' hidden names are not theirs. */
export function namesOn(workbook: readonly XmlElement[], sheet: string): Regions {
  return workbook.flatMap(({ tag, attributes: { name = "", hidden }, text }) => {
    if (tag !== "definedName" || /^_xlnm\./i.test(name) || isTrue(hidden)) return [];
    const [, inQuotes, bare, reference] = FIXED_BLOCK.exec(text.trim()) ?? [];
    const owner = inQuotes?.replaceAll("''", "'") ?? bare;
    return owner?.toLowerCase() === sheet.toLowerCase() ? [{ name, area: parseArea(reference) }] : [];
  });
}
