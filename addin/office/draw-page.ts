import type { SheetLayout } from "../../shared/report/layout";

export function drawPage(sheet: Excel.Worksheet, { landscape, repeatRow }: NonNullable<SheetLayout["print"]>): void {
  const { pageLayout } = sheet;
  pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  pageLayout.paperSize = "A4";
  // A height of 0 is Excel's "Automatic": as many pages as it takes.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  const footers = pageLayout.headersFooters.defaultForAllPages;
  footers.leftFooter = "&A";
  footers.rightFooter = "Page &P of &N";
  if (repeatRow !== undefined) pageLayout.setPrintTitleRows(`$${repeatRow + 1}:$${repeatRow + 1}`);
}
