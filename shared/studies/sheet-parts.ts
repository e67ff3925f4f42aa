import type { PlanRequest } from "../contract/request";
import type { Install } from "../contract/result";
import { technologiesOf } from "../report/figures/matrix";
import { byDevice, deviceKey, markRenewals, RENEWAL, wearsOut, yearsCell } from "../report/figures/renewals";
import type { SheetLayout } from "../report/layout/layout";
import { SheetBuilder, widthFor } from "../report/layout/sheet-builder";
import { COLOURS, FORMATS } from "../report/layout/theme";

export function addWarnings(sheet: SheetBuilder, warnings: readonly string[]): void {
  for (const warning of warnings) sheet.paragraph(warning, { fill: COLOURS.paleAmber, lineBelow: COLOURS.white });
}

/** A row for each device that any of some plans fits, with a column for each plan. */
export function plansSideBySide(
  request: PlanRequest,
  plans: readonly { readonly name: string; readonly installs: readonly Install[] }[],
  sheetName: string,
  title: string,
  agreed: "first" | "last" = "first",
): SheetLayout {
  const renews = wearsOut(request);
  const devicesByPlan = plans.map(({ installs }) => byDevice(markRenewals(request, installs)));
  const rows = request.ships.flatMap(({ name, retrofits }) =>
    retrofits.flatMap(({ technology }) => {
      const years = devicesByPlan
        .map((devices) => devices.get(deviceKey(name, technology)))
        .map((fittings) => fittings && yearsCell(fittings));
      return years.some(Boolean)
        ? [[name, technology, new Set(years).size === 1 ? "Yes" : null, ...years.map((year) => year ?? "–")]]
        : [];
    }),
  );
  const widths = [
    widthFor(request.ships.map(({ name }) => name)),
    widthFor(technologiesOf(request)),
    10,
    ...plans.map(() => (renews ? 16 : 12)),
  ];
  const sheet = new SheetBuilder(
    sheetName,
    widths,
    title,
    `The year in which each plan fits each device. A dash is left out${renews ? `, and ${RENEWAL} is a renewal` : ""}.`,
  );
  const { headingRow } = sheet.table(
    [
      { heading: "Ship" },
      { heading: "Technology" },
      { heading: "All agree", align: "center" },
      ...plans.map((plan) => ({ heading: plan.name, format: FORMATS.year, wrap: renews })),
    ],
    rows.sort((a, b) => (agreed === "first" ? 1 : -1) * (Number(b[2] !== null) - Number(a[2] !== null))),
  );
  sheet.highlight({
    area: { row: headingRow + 1, column: 0, rows: rows.length, columns: widths.length },
    formula: `=$C${headingRow + 2}="Yes"`,
    fill: COLOURS.wash,
  });
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 0 },
    print: { landscape: false, repeatRow: headingRow },
  });
}
