import type { Highs, ModelData } from "highs";
import type { Effort } from "../../highs/effort";
import { type IntegerOptions, integerWork, solveInteger } from "./integer-programme";
import { PROOF } from "../params";
import type { Packing } from "./packing";

export interface Picked {
  /** The item of each ship in the best choice found. */
  readonly items?: Int32Array;
  /** No choice of these items gains more. Minus infinity if none keeps the limits. */
  readonly upperBound: number;
}

export interface PickOptions extends Omit<IntegerOptions, "start"> {
  /** The item of each ship in a plan that is known. */
  readonly start?: Int32Array;
}

/** With less, HiGHS would stop before it had begun to branch. */
export function leastUsefulWork({ entryRow, gain, shipCounts }: Packing): number {
  return integerWork(
    entryRow.length + gain.length,
    shipCounts.length,
    Math.min(PROOF.rootPivots.most, PROOF.rootPivots.anItem * gain.length),
  );
}

/** HiGHS picks whole schedules: an integer programme with a variable for each item, the ships that follow it. */
export function pickItems(highs: Highs, packing: Packing, options: PickOptions, effort: Effort): Picked {
  const { data, unit, bestGain } = integerProgramme(highs, packing);
  const start = options.start && new Float64Array(data.numCols);
  for (const item of options.start ?? []) start![item]++;
  const { values, floor } = solveInteger(
    highs,
    data,
    { ...options, start, allowedLoss: options.allowedLoss / unit },
    effort,
  );
  const items = values && [...values].flatMap((count, item) => new Array<number>(Math.round(count)).fill(item));
  return { upperBound: bestGain - floor * unit, items: items && Int32Array.from(items) };
}

/** Minimises the gain given up against each group's best item, so that the objective holds only what is at stake. */
function integerProgramme(highs: Highs, packing: Packing): { data: ModelData; unit: number; bestGain: number } {
  const { firstItem, shipCounts, gain, firstEntry, entryRow, entryAmount, capacity, typicalAmount } = packing;
  const [loss, colUpper, starts, indices, values] = [
    [] as number[],
    [] as number[],
    [0],
    [] as number[],
    [] as number[],
  ];
  let bestGain = 0;
  shipCounts.forEach((count, g) => {
    bestGain += count * gain[firstItem[g]];
    for (let item = firstItem[g]; item < firstItem[g + 1]; item++) {
      loss.push(gain[firstItem[g]] - gain[item]);
      colUpper.push(count);
      for (let entry = firstEntry[item]; entry < firstEntry[item + 1]; entry++) {
        indices.push(entryRow[entry]);
        values.push(entryAmount[entry] / typicalAmount[entryRow[entry]]);
      }
      indices.push(capacity.length + g);
      starts.push(indices.length);
      values.push(1);
    }
  });
  const unit = loss.reduce((a, b) => Math.max(a, b), 0) / PROOF.largestLoss || 1;
  const size = { numCols: loss.length, numRows: capacity.length + shipCounts.length };
  const data: ModelData = {
    ...size,
    colCost: loss.map((each) => each / unit),
    colLower: loss.map(() => 0),
    colUpper,
    integrality: loss.map(() => 1),
    rowLower: [...capacity.map(() => -highs.infinity), ...shipCounts],
    rowUpper: [...capacity.map((each, row) => each / typicalAmount[row]), ...shipCounts],
    matrix: { format: "csc", ...size, starts, indices, values },
  };
  return { data, unit, bestGain };
}
