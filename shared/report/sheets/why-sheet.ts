import { historyOf } from "../../audit/calendar";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import type { Exclusion } from "../../read/account";
import type { Verdict } from "../../solve/explain/verdict";
import { explainPlan } from "../../solve/explain/why";
import { reasonsInWords } from "../../solve/explain/why-words";
import { type Appraisal, leftOutOf } from "../figures/appraisal";
import { moneyIsIn } from "../figures/headlines";
import { type SheetLayout, type Spill, spillOf } from "../layout/layout";
import { pastStatus } from "../figures/progress";
import { byDevice, deviceKey, type MarkedInstall, markRenewals, wearsOut } from "../figures/renewals";
import { SheetBuilder, type TableColumn, widthFor } from "../layout/sheet-builder";
import { COLOURS, FORMATS } from "../layout/theme";
import { BREAK_EVEN, breakEvenColumns, type Column } from "./order-columns";

type Row = (string | number | null)[];

/** A device's fittings after its first. One that follows a lapse is no renewal, and costs the full price. */
function laterYears([, ...later]: readonly MarkedInstall[] = []): string | number | null {
  const years = later.map(({ year, isRenewal }) => (isRenewal ? year : `${year} (anew)`));
  return years.length > 1 ? years.join(", ") : (years.at(0) ?? null);
}

const EXCLUDED: Record<Exclusion["reason"], (exclusion: Exclusion) => string> = {
  never: () => "You ruled it out",
  "already fitted": () => "It is already fitted",
  group: ({ fitted }) => `${fitted}, of the same group, is already fitted`,
};

export interface WhyParts {
  readonly exclusions?: readonly Exclusion[];
  readonly verdicts?: readonly Verdict[];
  readonly leftOut?: readonly Appraisal[];
}

const REASON_COLUMN = 4;
const IF_FITTED = "If fitted in";
const TRIED = "One that is left out is tried in the year when it could bear the highest price, whatever the limits.";

/** Each ship's devices, and then those that the planner kept off it. Formulas point into it, so a new column goes last. */
function whyTable(request: PlanRequest, plan: Plan, parts: WhyParts): { columns: TableColumn[]; rows: Row[] } {
  const { exclusions = [], verdicts = explainPlan(request, plan.installs) } = parts;
  const leftOut = parts.leftOut ?? leftOutOf(request, plan.installs);
  const reasons = reasonsInWords(request, verdicts, plan.keptByChoice);
  const renewed = wearsOut(request) ? byDevice(markRenewals(request, plan.installs)) : undefined;
  const appraised = new Map(leftOut.map((each) => [deviceKey(each.ship, each.technology), each]));
  const past = new Map(
    request.ships.flatMap((ship) =>
      historyOf(ship).map((fitting) => [
        deviceKey(ship.name, fitting.retrofit.technology),
        pastStatus(request, fitting),
      ]),
    ),
  );
  const inYear: Column<Appraisal> = { heading: IF_FITTED, format: FORMATS.year, cellOf: ({ year }) => year };
  const terms = leftOut.length > 0 ? [inYear, ...breakEvenColumns(request, leftOut)] : [];
  const judged = verdicts.map(({ ship, technology, year, gain }, index): Row => {
    const key = deviceKey(ship, technology);
    const appraisal = appraised.get(key);
    return [
      ship,
      technology,
      year ?? past.get(key) ?? "Left out",
      year === undefined ? null : (gain ?? null),
      reasons[index],
      ...(renewed ? [laterYears(renewed.get(key))] : []),
      ...terms.map(({ cellOf }) => (appraisal ? cellOf(appraisal) : null)),
    ];
  });
  const excluded = exclusions.map((each): Row => {
    const why = `${EXCLUDED[each.reason](each)}, in ${each.place.label}.`;
    return [each.ship, each.technology, "Excluded", null, why];
  });
  const spokenFor = new Set(exclusions.map(({ ship }) => ship));
  const bare = request.ships
    .filter(({ name, retrofits }) => retrofits.length === 0 && !spokenFor.has(name))
    .map(({ name }): Row => [name, null, "Left out", null, "No device applies to this ship."]);
  const order = new Map<Row[number], number>(request.ships.map(({ name }, v) => [name, v]));
  return {
    columns: [
      { heading: "Ship" },
      { heading: "Technology" },
      { heading: "Fitted in", format: FORMATS.year },
      { heading: "Gain", format: sumsOf(request).format(FORMATS.whole) },
      { heading: "Why", wrap: true },
      ...(renewed ? [{ heading: "Renewed in", wrap: true }] : []),
      ...terms,
    ],
    rows: [...judged, ...excluded, ...bare].sort(([a], [b]) => order.get(a)! - order.get(b)!),
  };
}

export function whySpill(request: PlanRequest, plan: Plan, { exclusions }: WhyParts = {}): Spill {
  const { columns, rows } = whyTable(request, plan, { exclusions });
  return spillOf([columns.map(({ heading }) => heading), ...rows]);
}

export function whySheet(request: PlanRequest, plan: Plan, parts: WhyParts = {}): SheetLayout {
  const { columns, rows } = whyTable(request, plan, parts);
  const textsIn = (column: number): string[] => rows.map((row) => String(row[column] ?? ""));
  const widths = columns.map(({ format }, column) =>
    format
      ? 9.5
      : column === REASON_COLUMN
        ? widthFor(textsIn(column), 40, columns.length > 9 ? 52 : 66)
        : widthFor(textsIn(column), 11, 26),
  );
  const tried = columns.some(({ heading }) => heading === IF_FITTED) ? ` ${TRIED} ${BREAK_EVEN}` : "";
  const sheet = new SheetBuilder(
    "Why",
    widths.toSpliced(REASON_COLUMN, 0, 2),
    "Why each device is fitted, or not",
    `A gain is what the NPV would lose without that one device, the rest of the plan unchanged.${tried}${moneyIsIn(request)}`,
  );
  const { headingRow } = sheet.table(
    columns.toSpliced(REASON_COLUMN, 0, { heading: "" }),
    rows.map((row) => row.toSpliced(REASON_COLUMN, 0, null)),
  );
  const area = { row: headingRow + 1, column: 0, rows: rows.length, columns: widths.length + 1 };
  sheet.highlight({ area, formula: `=ISNUMBER($C${headingRow + 2})`, fill: COLOURS.wash });
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 0 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
