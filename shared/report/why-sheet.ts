import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import { explainPlan } from "../solve/explain/why";
import { reasonsInWords } from "../solve/explain/why-words";
import type { SheetLayout } from "./layout";
import { technologiesOf } from "./matrix";
import { SheetBuilder, widthFor } from "./sheet-builder";
import { COLOURS, FORMATS } from "./theme";

export const WHY_HEADINGS = ["Ship", "Technology", "Fitted in", "Gain", "Why"] as const;

export function whyRows(request: PlanRequest, plan: Plan): (string | number | null)[][] {
  const verdicts = explainPlan(request, plan.installs);
  const reasons = reasonsInWords(request, verdicts);
  return verdicts.map(({ ship, technology, year, gain }, index) => [
    ship,
    technology,
    year ?? "Left out",
    year === undefined ? null : (gain ?? null),
    reasons[index],
  ]);
}

export function whySheet(request: PlanRequest, plan: Plan): SheetLayout {
  const rows = whyRows(request, plan);
  const widths = [
    widthFor(request.ships.map(({ name }) => name)),
    widthFor(technologiesOf(request)),
    10,
    15,
    2,
    widthFor(
      rows.map((row) => String(row[4])),
      40,
      100,
    ),
  ];
  const sheet = new SheetBuilder(
    "Why",
    widths,
    "Why each device is fitted, or not",
    "A gain is what the NPV would lose without that one device, the rest of the plan unchanged.",
  );
  const [ship, technology, year, gain, why] = WHY_HEADINGS;
  const { headingRow } = sheet.table(
    [
      { heading: ship },
      { heading: technology },
      { heading: year, format: FORMATS.year },
      { heading: gain, format: FORMATS.whole },
      { heading: "" },
      { heading: why, wrap: rows.some((row) => String(row[4]).length > widths[5]) },
    ],
    rows.map((row) => [...row.slice(0, 4), null, row[4]]),
  );
  const area = { row: headingRow + 1, column: 0, rows: rows.length, columns: widths.length };
  sheet.highlight({ area, formula: `=ISNUMBER($C${headingRow + 2})`, fill: COLOURS.wash });
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 0 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
