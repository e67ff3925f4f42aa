import type { PlanRequest } from "../contract/request";
import type { Constraint, LinearModel, Term, Variable } from "../highs/model";

export interface PaperModel extends LinearModel {
  /** `x[v][t]` is the variable that installs on ship v in year t. */
  readonly x: readonly (readonly number[])[];
}

/**
 * [M0] of Ma, Tian, Liu, Jin and Wang (2024) as printed, in its symbols and with its equation numbers.
 * Money is counted in multiples of `moneyUnit`.
 */
export function paperModel({ interestRate: alpha, years, ships }: PlanRequest, moneyUnit = 1): PaperModel {
  const p = years.map((year) => (year.fuelPrice ?? 0) / moneyUnit);
  const q = ships.map((ship) => ship.fuelTonnes);
  const a = ships.map((ship) => ship.retrofits[0]?.saving ?? 0);
  const c = ships.map((ship) => (ship.retrofits[0]?.annualCost ?? 0) / moneyUnit);
  const V = [...ships.keys()];
  const T = [...years.keys()];
  const upTo = (t: number): number[] => T.slice(0, t + 1);

  const variables: Variable[] = [];
  const variable = (name: string, binary: boolean, gain = 0): number => variables.push({ name, binary, gain }) - 1;
  const constraints: Constraint[] = [];
  const define = (name: string, defined: number, sum: readonly Term[]): void => {
    const terms = [[1, defined] as const, ...sum.map(([coefficient, other]): Term => [-coefficient, other])];
    constraints.push({ name, terms, relation: "=", constant: 0 });
  };

  // (6) x is binary, (7) y is binary, (8) m ≥ 0, (9) n ≥ 0; and (1) maximise n(T)
  const x = V.map((v) => T.map((t) => variable(`x_${v + 1}_${t + 1}`, true)));
  const y = V.map((v) => T.map((t) => variable(`y_${v + 1}_${t + 1}`, true)));
  const m = V.map((v) => T.map((t) => variable(`m_${v + 1}_${t + 1}`, false)));
  const n = T.map((t) => variable(`n_${t + 1}`, false, t === T.length - 1 ? 1 : 0));

  // (2) A ship installs at most once.
  for (const v of V) {
    constraints.push({ name: `once_${v + 1}`, terms: T.map((t) => [1, x[v][t]]), relation: "<=", constant: 1 });
  }

  // (3) It is equipped from then on.
  for (const v of V) {
    for (const t of T) {
      const installed = upTo(t).map((s): Term => [1, x[v][s]]);
      define(`equipped_${v + 1}_${t + 1}`, y[v][t], installed);
    }
  }

  // (4) The fuel cost that it saves.
  for (const v of V) {
    for (const t of T) define(`saved_${v + 1}_${t + 1}`, m[v][t], [[p[t] * a[v] * q[v], y[v][t]]]);
  }

  // (5) The balance at the end of each year.
  for (const t of T) {
    const profit = (v: number, s: number): Term[] => [
      [(1 + alpha) ** (t - s), m[v][s]],
      [(1 + alpha) ** (t - s) * -c[v], y[v][s]],
    ];
    const profits = V.flatMap((v) => upTo(t).flatMap((s) => profit(v, s)));
    define(`balance_${t + 1}`, n[t], profits);
  }

  return { variables, constraints, x };
}
