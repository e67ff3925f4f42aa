import type { Install } from "../../../shared/contract/result";
import { byDevice, type MarkedInstall } from "../../../shared/report/figures/renewals";
import { listed, yearName } from "../../../shared/words";

export type Fitting = readonly [ship: string, technology: string, year: number, isRenewal?: boolean];

export const installsOf = (fittings: readonly Fitting[]): Install[] =>
  fittings.map(([ship, technology, year]) => ({ ship, technology, year }));

export interface Comparable {
  readonly npv: number;
  /** Absent where nothing is on board. */
  readonly onBoardNpv?: number;
  /** Absent in what an earlier release stored. */
  readonly firstYear?: number;
  /** Absent for a plan with too many to keep. */
  readonly fittings?: readonly Fitting[];
}

export interface PlanChange {
  /** Of the whole programme. Absent between plans that start in different years, whose worths do not compare. */
  readonly npv?: number;
  readonly devices?: {
    readonly added: number;
    readonly dropped: number;
    readonly moved: number;
    /** First fitted in the same year, but renewed in others. Absent if there are none. */
    readonly renewed?: number;
    /** The first few, in words. */
    readonly lines: readonly string[];
  };
}

const MOST_LINES = 30;

const devicesIn = (fittings: readonly Fitting[]): Map<string, MarkedInstall[]> =>
  byDevice(fittings.map(([ship, technology, year, isRenewal = false]) => ({ ship, technology, year, isRenewal })));

/** What follows a device's first fitting, such as "renewed in 2032 and 2037". */
function laterInWords([, ...later]: readonly MarkedInstall[]): string[] {
  return [true, false].flatMap((isRenewal) => {
    const years = later.filter((each) => each.isRenewal === isRenewal).map(({ year }) => yearName(year));
    return years.length > 0 ? [`${isRenewal ? "renewed" : "fitted anew"} in ${listed(years)}`] : [];
  });
}

/** The NPV alone can show bad news as a gain: a poor device on board leaves the next one more to save. */
export const worthOf = ({ npv, onBoardNpv = 0 }: Comparable): number => npv + onBoardNpv;

export function changeBetween(before: Comparable, after: Comparable): PlanChange {
  const { firstYear: from = 0 } = after;
  const npv = (before.firstYear ?? from) === from ? worthOf(after) - worthOf(before) : undefined;
  if (!before.fittings || !after.fittings) return { npv };
  const left = devicesIn(before.fittings.filter(([, , year]) => year >= from));
  const [added, moved, renewed]: string[][] = [[], [], []];
  const yearsOf = (fittings: readonly MarkedInstall[]): string => fittings.map(({ year }) => year).join();
  for (const [key, fittings] of devicesIn(after.fittings)) {
    const [{ ship, technology, year }] = fittings;
    const [earlier, later] = [left.get(key), laterInWords(fittings)];
    const line = (...parts: string[]): string => `${ship}: ${technology} ${parts.join(", ")}`;
    left.delete(key);
    if (!earlier) added.push(line(`added in ${yearName(year)}`, ...later));
    else if (earlier[0].year !== year)
      moved.push(line(`moved from ${yearName(earlier[0].year)} to ${yearName(year)}`, ...later));
    else if (yearsOf(earlier) !== yearsOf(fittings))
      renewed.push(line(later.length > 0 ? `now ${later.join(", ")}` : "no longer renewed"));
  }
  const dropped = [...left.values()].map(([{ ship, technology }]) => `${ship}: ${technology} dropped`);
  const lines = [...added, ...dropped, ...moved, ...renewed].slice(0, MOST_LINES);
  const counts = { added: added.length, dropped: dropped.length, moved: moved.length };
  return { npv, devices: { ...counts, ...(renewed.length > 0 && { renewed: renewed.length }), lines } };
}
