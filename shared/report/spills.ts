import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import { sumsOf } from "../contract/sums";
import { percent } from "../words";
import { furtherFigures } from "./figures/answers";
import { approvalInWords, approvalOf } from "./figures/approval";
import { assumptionsOf } from "./figures/assumptions";
import { cashColumns, closingRows, hasValueAfter, presentValueAfter, sumOf } from "./figures/cash-table";
import { refusalsInWords } from "./figures/charters";
import { COVER_ASSUMPTIONS, pricesCii } from "./figures/cii-cover";
import { qualityInWords } from "./figures/headlines";
import { type Spill, spillOf } from "./layout/layout";
import { matrixRows, technologiesOf } from "./figures/matrix";
import { caveatOf, takenIn, type Provenance, warningsOf } from "./figures/provenance";

export { whySpill } from "./sheets/why-sheet";

/**
 * The install matrix as in the paper's Table 2: 1 in each year of fitting or renewal, then each ship's NPV, and the total.
 * With several technologies a ship has a row for each, and a column names them.
 */
export function planSpill(request: PlanRequest, plan: Plan): Spill {
  const years = request.years.map(({ year }) => year);
  const ifSeveral = technologiesOf(request).length > 1 ? (cell?: string): string[] => [cell ?? ""] : (): string[] => [];
  return spillOf([
    ["Ship", ...ifSeveral("Technology"), ...years, "NPV"],
    ...matrixRows(request, plan).map((row) => [
      row.ship.name,
      ...ifSeveral(row.retrofit?.technology),
      ...years.map((year) => Number(row.fittings.some((fitting) => fitting.year === year))),
      row.shipNpv,
    ]),
    [
      "Total",
      ...ifSeveral(),
      ...years.map((year) => plan.installs.filter((install) => install.year === year).length),
      plan.npv,
    ],
  ]);
}

export function cashSpill(request: PlanRequest, plan: Plan): Spill {
  const columns = cashColumns(request, plan);
  const closing = hasValueAfter(request, plan)
    ? closingRows(plan.residualValue, presentValueAfter(request, plan), plan.npv)
    : [];
  return spillOf([
    columns.map(({ heading }) => heading),
    ...plan.years.map((_, t) => columns.map(({ values }) => values[t])),
    columns.map((column) => (column.addsUp ? sumOf(column) : column.key === "year" ? "Total" : "")),
    ...closing.map((cells) => columns.map(({ key }) => cells[key])),
  ]);
}

/** What the Summary sheet says beside its figures. */
export function notesSpill(request: PlanRequest, plan: Plan, provenance?: Provenance): Spill {
  return [
    ["Topic", "Note"],
    ...[...refusalsInWords(request, plan), ...warningsOf(plan, provenance)].map((warning) => ["Warning", warning]),
    ["Quality", [qualityInWords(request, plan), caveatOf(provenance)].filter(Boolean).join(" ")],
    ["Interest rate", `${percent(plan.interestRate)} a year.`],
    ...assumptionsOf(request),
    ...(pricesCii(request) ? [["Covering the CII", COVER_ASSUMPTIONS]] : []),
    ...takenIn(provenance),
    ["Request", `${approvalInWords(request, approvalOf(request, plan.installs))}.`],
    ...furtherFigures(request, plan).map(([label, money, note]) => [
      label,
      `${sumsOf(request).inWords(money)}. ${note}.`,
    ]),
  ];
}
