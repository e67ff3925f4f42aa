import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { isWholeRows, localAddress } from "./area";
import { type ExcelDocument, type Place, placeOf } from "./document";
import { invalidArgument } from "./errors";
import type { HostObject } from "./host-object";
import { between, oneOf, TEXT, withStored } from "./stored";

const PROPERTIES = {
  orientation: oneOf("Portrait", "Landscape"),
  paperSize: oneOf("A4", "Letter"),
  zoom(value: unknown): void {
    const { scale, horizontalFitToPages: wide, verticalFitToPages: tall } = value as Excel.PageLayoutZoomOptions;
    if (scale === undefined) for (const pages of [wide, tall]) between(0, 32_767)(pages ?? 0);
    else between(10, 400)(scale);
  },
  "headersFooters.defaultForAllPages.leftFooter": TEXT,
  "headersFooters.defaultForAllPages.rightFooter": TEXT,
};

/** Kept and read back. The playground does not print. */
export function pageLayout(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  const store = excel.pageLayoutsBySheetId.get(sheet.getSheetId()) ?? {};
  excel.pageLayoutsBySheetId.set(sheet.getSheetId(), store);
  const setPrintTitleRows = (rows: string | { place: Place }): void => {
    const { area } = placeOf(excel, rows, sheet);
    if (!isWholeRows(area)) throw invalidArgument();
    store.printTitleRows = localAddress(area);
  };
  return withStored({ setPrintTitleRows }, store, PROPERTIES);
}
