import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import type { Exclusion } from "../../read/account";
import type { Verdict } from "../../solve/explain/verdict";
import { explainPlan } from "../../solve/explain/why";
import { reasonsInWords } from "../../solve/explain/why-words";
import { moneyIsIn } from "../figures/headlines";
import type { SheetLayout } from "../layout/layout";
import { byDevice, deviceKey, type MarkedInstall, markRenewals, wearsOut } from "../figures/renewals";
import { SheetBuilder, widthFor } from "../layout/sheet-builder";
import { COLOURS, FORMATS } from "../layout/theme";

type Row = (string | number | null)[];

export const whyHeadings = (request: PlanRequest): string[] => [
  ...["Ship", "Technology", "Fitted in", "Gain", "Why"],
  ...(wearsOut(request) ? ["Renewed in"] : []),
];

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

/** Each ship's devices, and then those that the planner kept off it. */
export function whyRows(
  request: PlanRequest,
  plan: Plan,
  exclusions: readonly Exclusion[] = [],
  verdicts = explainPlan(request, plan.installs),
): Row[] {
  const excluded = exclusions.map((each): Row => {
    const why = `${EXCLUDED[each.reason](each)}, in ${each.place.label}.`;
    return [each.ship, each.technology, "Excluded", null, why, ...(wearsOut(request) ? [null] : [])];
  });
  const order = new Map<Row[number], number>(request.ships.map(({ name }, v) => [name, v]));
  return [...verdictRows(request, plan, verdicts), ...excluded].sort(([a], [b]) => order.get(a)! - order.get(b)!);
}

function verdictRows(request: PlanRequest, plan: Plan, verdicts: readonly Verdict[]): Row[] {
  const reasons = reasonsInWords(request, verdicts);
  const devices = wearsOut(request) ? byDevice(markRenewals(request, plan.installs)) : undefined;
  return verdicts.map(({ ship, technology, year, gain }, index) => [
    ship,
    technology,
    year ?? "Left out",
    year === undefined ? null : (gain ?? null),
    reasons[index],
    ...(devices ? [laterYears(devices.get(deviceKey(ship, technology)))] : []),
  ]);
}

export function whySheet(
  request: PlanRequest,
  plan: Plan,
  exclusions?: readonly Exclusion[],
  verdicts?: Verdict[],
): SheetLayout {
  const rows = whyRows(request, plan, exclusions, verdicts);
  const [ship, technology, year, gain, why, ...later] = whyHeadings(request);
  const widths = [
    widthFor(request.ships.map(({ name }) => name)),
    widthFor(rows.map((row) => String(row[1]))),
    10,
    15,
    2,
    widthFor(
      rows.map((row) => String(row[4])),
      40,
      100,
    ),
    ...later.map(() => 18),
  ];
  const sheet = new SheetBuilder(
    "Why",
    widths,
    "Why each device is fitted, or not",
    `A gain is what the NPV would lose without that one device, the rest of the plan unchanged.${moneyIsIn(request)}`,
  );
  const { headingRow } = sheet.table(
    [
      { heading: ship },
      { heading: technology },
      { heading: year, format: FORMATS.year },
      { heading: gain, format: sumsOf(request).format(FORMATS.whole) },
      { heading: "" },
      { heading: why, wrap: rows.some((row) => String(row[4]).length > widths[5]) },
      ...later.map((heading) => ({ heading, wrap: true })),
    ],
    rows.map((row) => [...row.slice(0, 4), null, ...row.slice(4)]),
  );
  const area = { row: headingRow + 1, column: 0, rows: rows.length, columns: widths.length };
  sheet.highlight({ area, formula: `=ISNUMBER($C${headingRow + 2})`, fill: COLOURS.wash });
  return sheet.done({
    freeze: { rows: headingRow + 1, columns: 0 },
    print: { landscape: true, repeatRow: headingRow },
  });
}
