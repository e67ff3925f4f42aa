import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { isWholeColumns, isWholeRows, localAddress } from "./area";
import { type ExcelDocument, type Place, placeOf } from "./document";
import { invalidArgument } from "./errors";
import type { HostObject } from "./host-object";
import { between, oneOf, type Stored, TEXT, withStored } from "./stored";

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

const MOST_PAGE_BREAKS = 1026;

type Reference = string | { place: Place };

function storeOf({ pageLayoutsBySheetId: stores }: ExcelDocument, sheet: FWorksheet): Stored {
  if (!stores.has(sheet.getSheetId())) stores.set(sheet.getSheetId(), {});
  return stores.get(sheet.getSheetId())!;
}

/** Kept and read back. The playground does not print. */
export function pageLayout(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  const store = storeOf(excel, sheet);
  const titles = (key: string, isWhole: typeof isWholeRows) => (reference: Reference) => {
    const { area } = placeOf(excel, reference, sheet);
    if (!isWhole(area)) throw invalidArgument();
    store[key] = localAddress(area);
  };
  const members = {
    setPrintArea: titles("printArea", () => true),
    setPrintTitleRows: titles("printTitleRows", isWholeRows),
    setPrintTitleColumns: titles("printTitleColumns", isWholeColumns),
  };
  return withStored(members, store, PROPERTIES);
}

export function horizontalPageBreaks(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  const store = storeOf(excel, sheet);
  return {
    add(before: Reference): HostObject {
      const rows = (store.pageBreaks ?? []) as number[];
      const { startRow } = placeOf(excel, before, sheet).area;
      if (startRow === 0 || rows.length === MOST_PAGE_BREAKS) throw invalidArgument();
      store.pageBreaks = [...rows, startRow];
      return {};
    },
    removePageBreaks: () => void delete store.pageBreaks,
  };
}
