import type { Selection } from "../fleet/solution";
import { keyOf } from "../ship/fittings";
import type { Problem } from "../fleet/problem";
import type { Schedule } from "../fleet/schedule";

/**
 * A shortlist in flat arrays, with all that is not a choice taken out. Each schedule is an *item*. Its amounts count
 * from the least that its group must use, so none is negative, and limits that no choice could break are gone.
 */
export interface Packing {
  readonly schedules: readonly Schedule[];
  /** Group g has the items from `firstItem[g]` up to `firstItem[g + 1]`, in falling order of gain. */
  readonly firstItem: Int32Array;
  readonly shipCounts: readonly number[];
  /** By item. */
  readonly gain: Float64Array;
  /** Item i has the entries from `firstEntry[i]` up to `firstEntry[i + 1]`. */
  readonly firstEntry: Int32Array;
  readonly entryRow: Int32Array;
  readonly entryAmount: Float64Array;
  /** By row, one for each limit that is left. */
  readonly capacity: Float64Array;
  readonly typicalAmount: Float64Array;
}

/** The least and the most of each limit that any of a group's schedules uses. */
function spanOfUse(schedules: readonly Schedule[], limitCount: number): { least: Float64Array; most: Float64Array } {
  const least = new Float64Array(limitCount).fill(Infinity);
  const most = new Float64Array(limitCount).fill(-Infinity);
  const users = new Int32Array(limitCount);
  for (const { limits, amounts } of schedules) {
    for (let i = 0; i < limits.length; i++) {
      const r = limits[i];
      least[r] = Math.min(least[r], amounts[i]);
      most[r] = Math.max(most[r], amounts[i]);
      users[r]++;
    }
  }
  for (let r = 0; r < limitCount; r++) {
    if (users[r] < schedules.length) [least[r], most[r]] = [Math.min(least[r], 0), Math.max(most[r], 0)];
  }
  return { least, most };
}

export function packingOf({ groups, limits }: Problem, listed: readonly (readonly Schedule[])[]): Packing {
  const spans = listed.map((schedules) => spanOfUse(schedules, limits.length));
  const fleetUse = (r: number, end: "least" | "most"): number =>
    spans.reduce((sum, span, g) => sum + groups[g].ships.length * span[end][r], 0);
  const rows = [...limits.keys()].filter((r) => fleetUse(r, "most") > limits[r].capacity);

  const schedules: Schedule[] = [];
  const [firstItem, firstEntry, entryRow, entryAmount] = [[0], [0], [] as number[], [] as number[]];
  const [amountSums, amountCounts] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const use = new Float64Array(limits.length);
  listed.forEach((own, g) => {
    for (const schedule of [...own].sort((a, b) => b.gain - a.gain)) {
      use.fill(0);
      schedule.limits.forEach((r, i) => (use[r] = schedule.amounts[i]));
      for (let row = 0; row < rows.length; row++) {
        const amount = use[rows[row]] - spans[g].least[rows[row]];
        if (amount === 0) continue;
        entryRow.push(row);
        entryAmount.push(amount);
        amountSums[row] += amount;
        amountCounts[row]++;
      }
      schedules.push(schedule);
      firstEntry.push(entryRow.length);
    }
    firstItem.push(schedules.length);
  });
  return {
    schedules,
    firstItem: Int32Array.from(firstItem),
    shipCounts: groups.map(({ ships }) => ships.length),
    gain: Float64Array.from(schedules, ({ gain }) => gain),
    firstEntry: Int32Array.from(firstEntry),
    entryRow: Int32Array.from(entryRow),
    entryAmount: Float64Array.from(entryAmount),
    capacity: Float64Array.from(rows, (r) => limits[r].capacity - fleetUse(r, "least")),
    typicalAmount: amountSums.map((sum, row) => sum / amountCounts[row] || 1),
  };
}

/** The item of each ship of a selection, group after group. */
export function itemsOf({ schedules, firstItem }: Packing, selection: Selection): Int32Array {
  return Int32Array.from(
    selection.flatMap((own, g) => {
      const keys = schedules.slice(firstItem[g], firstItem[g + 1]).map(({ fittings }) => keyOf(fittings));
      return own.map(({ fittings }) => firstItem[g] + keys.indexOf(keyOf(fittings)));
    }),
  );
}

export function selectionOf({ schedules, shipCounts }: Packing, items: ArrayLike<number>): Selection {
  let ship = 0;
  return shipCounts.map((count) => Array.from({ length: count }, () => schedules[items[ship++]]));
}
