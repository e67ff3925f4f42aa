import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { fullAddress, localAddress, WHOLE_SHEET } from "./excel/area";
import { chartsOn } from "./excel/charts";
import { propertiesOf } from "./excel/conditional-formats";
import { validationsAt } from "./excel/data-validation";
import type { ExcelDocument, Place } from "./excel/document";
import type { Stored } from "./excel/stored";

/** All that a sheet has beside its cells' contents, as plain data. Properties are named by their paths in Office.js. */
export interface SheetLooks {
  readonly charts: Stored[];
  readonly conditionalFormats: Stored[];
  readonly validations: Stored[];
  readonly pageLayout: Stored;
  readonly merges: string[];
  readonly frozen: { rows: number; columns: number };
  readonly gridlines: boolean;
}

const addressOf = (place?: Place): string | undefined => place && fullAddress(place.sheet.getSheetName(), place.area);

export function sheetLooks(excel: ExcelDocument, sheet: FWorksheet): SheetLooks {
  return {
    charts: chartsOn(excel, sheet).map(({ type, area, series, properties }) => ({
      type,
      address: localAddress(area),
      ...properties,
      series: series.map((each) => ({
        values: addressOf(each.values),
        categories: addressOf(each.categories),
        ...each.properties,
      })),
    })),
    conditionalFormats: sheet
      .getConditionalFormattingRules()
      .map((rule) => ({ address: rule.ranges.map((area) => localAddress(area)).join(), ...propertiesOf(rule) })),
    validations: validationsAt(excel, { sheet, area: WHOLE_SHEET }).map(({ area, rule, prompt, errorAlert }) => ({
      address: localAddress(area),
      rule,
      prompt,
      errorAlert,
    })),
    pageLayout: excel.pageLayoutsBySheetId.get(sheet.getSheetId()) ?? {},
    merges: sheet.getMergedRanges().map((range) => localAddress(range.getRange())),
    frozen: { rows: sheet.getFreeze().ySplit, columns: sheet.getFreeze().xSplit },
    gridlines: !sheet.hasHiddenGridLines(),
  };
}
