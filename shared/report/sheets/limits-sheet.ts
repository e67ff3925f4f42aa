import { limitedFigure, limitHeading, limitIn, type LimitKind, LIMITS, limitsInUse } from "../../contract/limits";
import { stepOf } from "../../contract/money";
import type { PlanRequest } from "../../contract/request";
import type { BindingLimit, Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { unlimitedOf } from "../../solve/explain/unlimited";
import type { Verdict } from "../../solve/explain/verdict";
import { counted, listed, whole } from "../../words";
import { moneyIsIn } from "../figures/headlines";
import type { SheetLayout } from "../layout/layout";
import { SheetBuilder } from "../layout/sheet-builder";
import { COLOURS, FORMATS } from "../layout/theme";

const MOST_NAMED = 2;

const EASED_BY: Record<LimitKind, (step: string) => string> = {
  budget: (step) => `${step} more to spend`,
  yardSlots: () => "One more slot",
  co2Cap: (step) => `A cap ${step} t higher`,
  minBalance: (step) => `A floor ${step} lower`,
};

/** Why a limit that is not used up can still be in the way, and whom it holds back. */
function reasonFor(
  request: PlanRequest,
  { year, limit }: BindingLimit,
  allowed: number,
  used: number,
  verdicts: readonly Verdict[],
): string {
  const { inWords, least } = sumsOf(request);
  const { unit } = LIMITS[limit];
  const left = Math.abs(allowed - used);
  const room = unit === "money" ? inWords(left) : unit === "slots" ? counted(left, "slot") : `${whole(left)} t`;
  const held = verdicts.flatMap(({ ship, technology, reason }) =>
    "obstacle" in reason &&
    reason.kind !== "needed" &&
    reason.obstacle?.limit === limit &&
    reason.obstacle.year === year &&
    !reason.obstacle.others?.length
      ? `${technology} on ${ship}`
      : [],
  );
  return [
    left < (unit === "money" ? least : 0.5)
      ? allowed === 0 && limit !== "minBalance"
        ? "It allows nothing."
        : "It is used in full."
      : `The ${room} left is too little for a better plan: devices come whole.`,
    ...(held.length > 0 ? [`It holds back ${listed(held, MOST_NAMED)}.`] : []),
  ].join(" ");
}

function limitRow(
  request: PlanRequest,
  plan: Plan,
  binding: BindingLimit,
  verdicts: readonly Verdict[],
): (string | number | null)[] {
  const { year, limit, worth, exact, step = stepOf(request, limit), enough = step } = binding;
  const t = year - request.years[0].year;
  const { unit } = LIMITS[limit];
  const [allowed = 0, used] = [limitIn(request, limit, t), limitedFigure(request, limit, plan.years[t])];
  return [
    year,
    limitHeading(limit),
    allowed,
    used,
    null,
    EASED_BY[limit](unit === "money" ? sumsOf(request).inWords(enough) : whole(enough)),
    exact ? worth * step : Number((worth * step).toPrecision(3)),
    exact ? "Exact" : "Estimate",
    reasonFor(request, binding, allowed, used, verdicts),
  ];
}

function costInWords(request: PlanRequest, { npv, binding, solver }: Plan): string {
  const [least, most] = (["worth", "upperBound"] as const).map((of) => unlimitedOf(request).total(of) - npv);
  const sums = sumsOf(request);
  const rounding = sums.least + 1e-11 * Math.abs(npv);
  if (most < rounding) return "No limit holds this plan back: without them the NPV would be the same.";
  const higher =
    most - least < rounding
      ? sums.inWords(least)
      : least < rounding
        ? `at most ${sums.inWords(most)}`
        : `at least ${sums.inWords(least)}`;
  const inAll = `With no limits at all, the NPV would be ${higher} higher.`;
  if (binding.length > 0) return inAll;
  return solver.stopReason === "time" || solver.stopReason === "cancelled"
    ? `${inAll} The search ended before it could tell what each limit costs.`
    : `${inAll} No small change to a single limit was found to add to it: see the Why sheet for those in the way.`;
}

/** Which limits bind. A plan with no limits has no such sheet. */
export function limitsSheet(request: PlanRequest, plan: Plan, verdicts: readonly Verdict[]): SheetLayout[] {
  if (limitsInUse(request).length === 0) return [];
  const sheet = new SheetBuilder(
    "Limits",
    plan.binding.length > 0 ? [7, 15, 13, 13, 2, 27, 12, 11, 62] : [95],
    "Which limits hold the plan back",
    `One change at a time. To be sure of an estimate, change the limit and plan again.${moneyIsIn(request)}`,
  );
  sheet.paragraph(costInWords(request, plan));
  if (plan.binding.length === 0) return [sheet.done({ print: { landscape: false } })];
  sheet.gap();
  const figure = (heading: string): { heading: string; format: string } => ({
    heading,
    format: sumsOf(request).format(),
  });
  const obstructed = verdicts.filter(({ reason }) => "obstacle" in reason && reason.obstacle);
  const { headingRow } = sheet.table(
    [
      { heading: "Year", format: FORMATS.year, align: "left" },
      { heading: "Limit" },
      figure("Allowed"),
      figure("In the plan"),
      { heading: "" },
      { heading: "Eased by" },
      figure("Would add to NPV"),
      { heading: "Figure is", align: "center" },
      { heading: "Why", wrap: true },
    ],
    plan.binding.map((binding) => limitRow(request, plan, binding, obstructed)),
  );
  plan.binding.forEach(({ limit }, index) => {
    if (LIMITS[limit].unit !== "money")
      sheet.style({ row: headingRow + 1 + index, column: 2, rows: 1, columns: 2 }, { numberFormat: "#,##0" });
  });
  if (plan.binding.some(({ limit }) => LIMITS[limit].unit === "money")) {
    sheet.gap();
    sheet.paragraph(
      "A limit on money is tried with enough for one more device of middling cost. Where less earns as much, that is shown.",
      {
        color: COLOURS.grey,
        italic: true,
      },
    );
  }
  return [
    sheet.done({ freeze: { rows: headingRow + 1, columns: 0 }, print: { landscape: true, repeatRow: headingRow } }),
  ];
}
