import type { Highs, ModelData } from "highs";
import type { PlanRequest } from "../../contract/request";
import type { Effort } from "../../highs/effort";
import { type Fittings, keyOf } from "../ship/fittings";
import { fleetProblem, type Problem } from "../fleet/problem";
import { scheduleOf } from "../fleet/schedule";
import { PROOF } from "../params";
import { relax } from "../relax/column-generation";
import { solveInteger } from "./integer-programme";
import { shortlist } from "./shortlist";

interface Row {
  readonly capacity: number;
  /** By column. */
  readonly amounts: readonly number[];
  /** Whether it says that the worst case is at most one scenario's NPV. */
  readonly capsWorst: boolean;
}

interface Column {
  readonly group: number;
  readonly fittings: Fittings;
}

/** Each scenario's NPV and its balance floors, and once the limits that prices do not touch. */
function rowsOf(scenarios: readonly Problem[], columns: readonly Column[]): Row[] {
  return scenarios.flatMap((problem, s) => {
    const schedules = columns.map(({ group, fittings }) =>
      scheduleOf(problem, problem.groups[group].options, fittings),
    );
    const limits = problem.limits.flatMap(({ figure, capacity }, r) =>
      s === 0 || figure === "balance"
        ? [{ capacity, capsWorst: false, amounts: schedules.map((each) => each.amounts[each.limits.indexOf(r)] ?? 0) }]
        : [],
    );
    return [{ capacity: 0, capsWorst: true, amounts: schedules.map(({ gain }) => -gain) }, ...limits];
  });
}

const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;

/** A variable for the ships on each schedule, and a last for the worst case, in multiples of `unit`. */
function integerProgramme(
  highs: Highs,
  counts: readonly number[],
  columns: readonly Column[],
  rows: readonly Row[],
  unit: number,
): ModelData {
  const [starts, indices, values, rowUpper] = [[0], [] as number[], [] as number[], [] as number[]];
  const addRow = (amounts: readonly number[], upper: number, scale: number): void => {
    amounts.forEach((amount, column) => {
      if (amount === 0) return;
      indices.push(column);
      values.push(amount / scale);
    });
    starts.push(indices.length);
    rowUpper.push(upper / scale);
  };
  for (const { amounts, capacity, capsWorst } of rows)
    addRow([...amounts, capsWorst ? unit : 0], capacity, capsWorst ? unit : largest(amounts));
  const byGroup = counts.map((): number[] => []);
  columns.forEach(({ group }, column) => byGroup[group].push(column));
  for (const own of byGroup) {
    indices.push(...own);
    starts.push(indices.length);
    values.push(...own.map(() => 1));
  }
  const size = { numCols: columns.length + 1, numRows: rows.length + counts.length };
  return {
    ...size,
    colCost: [...columns.map(() => 0), -1],
    colLower: [...columns.map(() => 0), -highs.infinity],
    colUpper: [...columns.map(({ group }) => counts[group]), highs.infinity],
    integrality: [...columns.map(() => 1 as const), 0],
    rowLower: [...rows.map(() => -highs.infinity), ...counts],
    rowUpper: [...rowUpper, ...counts],
    matrix: { format: "csr", ...size, starts, indices, values },
  };
}

/** HiGHS maximises the lowest NPV over `requests`, among the schedules of least reduced cost at the duals of `weighted`. */
export function pickForWorstCase(
  highs: Highs,
  requests: readonly PlanRequest[],
  weighted: PlanRequest,
  known: { readonly fittings: readonly Fittings[]; readonly worst: number } | undefined,
  effort: Effort,
): { fittings?: Fittings[]; upperBound: number } {
  const problem = fleetProblem(weighted);
  const relaxation = relax(highs, problem, effort);
  if (relaxation === "infeasible") return { upperBound: -Infinity };
  const { pricing } = relaxation;
  const current = problem.groups.map(({ options, ships }) =>
    known ? ships.map((v) => scheduleOf(problem, options, known.fittings[v])) : [],
  );
  const size = {
    most: PROOF.schedules.worstCase,
    leastCutoff: -Infinity,
    mostReducedCost: pricing.upperBound - (known?.worst ?? -Infinity),
  };
  const listed = shortlist(problem, pricing, current, size, effort);
  if (!listed) return { upperBound: pricing.upperBound };

  const columns = listed.schedules.flatMap((own, group) => own.map(({ fittings }) => ({ group, fittings })));
  const rows = rowsOf(
    requests.map((request) => fleetProblem(request)),
    columns,
  );
  const unit = largest(rows[0].amounts) / 1000;
  const data = integerProgramme(
    highs,
    problem.groups.map(({ ships }) => ships.length),
    columns,
    rows,
    unit,
  );
  const shipsOn = ({ group, fittings }: Column): number =>
    current[group].filter((each) => keyOf(each.fittings) === keyOf(fittings)).length;
  const start = known && Float64Array.from([...columns.map(shipsOn), known.worst / unit - 1e-6]);
  const { values, floor } = solveInteger(
    highs,
    data,
    { start, allowedLoss: problem.moneyTolerance / unit, work: effort.workLeft, tolerance: 1e-9 },
    effort,
  );

  const upperBound = Math.min(pricing.upperBound, Math.max(-floor * unit, pricing.upperBound - listed.cutoff));
  if (!values) return { upperBound };
  const waiting = problem.groups.map(({ ships }) => [...ships]);
  const fittings: Fittings[] = [];
  columns.forEach((column, c) =>
    waiting[column.group].splice(0, Math.round(values[c])).forEach((v) => (fittings[v] = column.fittings)),
  );
  return { fittings, upperBound };
}
