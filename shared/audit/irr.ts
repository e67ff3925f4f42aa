import type { YearResult } from "../contract/result";

const BISECTIONS = 60;
/** A sum this small beside the largest is what rounding left of nothing. */
const ROUNDING = 1e-12;

/** The money that moves at each turn of the year: one year's savings, less the next one's spend. Any debt is paid last. */
export function flowsOf(
  years: readonly Pick<YearResult, "spend" | "cash">[],
  tail: readonly number[] = [],
  closingDebt = 0,
): number[] {
  const received = [0, ...years.map(({ cash }) => cash), ...tail];
  received[received.length - 1] -= closingDebt;
  return received.map((cash, t) => cash - (years.at(t)?.spend ?? 0));
}

/** The rate at which sums a year apart are worth 0. Null if no rate above −100% does that, or if several do. */
export function irrOf(flows: readonly number[]): number | null {
  const least = ROUNDING * Math.max(...flows.map(Math.abs));
  const roots = rootsOf(flows.map((flow) => (Math.abs(flow) > least ? flow : 0)));
  return roots.length === 1 ? 1 / roots[0] - 2 : null;
}

// The NPV is a polynomial in x = 1 / (1 + rate). Points are given as u = x / (1 + x), so that all lie between 0 and 1.

function signAt(coefficients: readonly number[], u: number): number {
  const x = u / (1 - u);
  // Above 1 it is divided by the highest power of x, which keeps its sign and cannot overflow.
  return Math.sign(
    x <= 1
      ? coefficients.reduceRight((sum, each) => sum * x + each, 0)
      : coefficients.reduce((sum, each) => sum / x + each, 0),
  );
}

/** Every point at which the sign changes. There is at most one between two turning points, the derivative's roots. */
function rootsOf(all: readonly number[]): number[] {
  const signs = all.filter(Boolean).map(Math.sign);
  const changes = signs.filter((sign, index) => index > 0 && sign !== signs[index - 1]).length;
  if (changes === 0) return [];
  const coefficients = all.slice(all.findIndex(Boolean), all.findLastIndex(Boolean) + 1);
  // By Descartes' rule, one change of sign means one root.
  const turns = changes === 1 ? [] : rootsOf(coefficients.map((each, power) => each * power).slice(1));
  const ends = [0, ...turns, 1].filter((u) => signAt(coefficients, u) !== 0);
  return ends.slice(1).flatMap((end, index) => {
    let [low, high] = [ends[index], end];
    const lowSign = signAt(coefficients, low);
    if (lowSign === signAt(coefficients, high)) return [];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (signAt(coefficients, middle) === lowSign) low = middle;
      else high = middle;
    }
    return [high];
  });
}
