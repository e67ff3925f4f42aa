import { INPUTS } from "../../contract/inputs";
import type { Retrofit } from "../../contract/request";
import type { Place } from "../../sheets/grid";
import type { Exclusion } from "../account";
import { AIR_LUBRICATION, technologyKey } from "../cells/trade-names";
import { remarkAt } from "../remark";
import type { FleetRow } from "./fleet";
import { complain } from "./read-columns";
import type { Figures, Term } from "./terms";

/** What all the terms make of one device on one ship. */
export interface Device {
  readonly technology: string;
  readonly figures: Omit<Figures, "savingTonnes"> & { readonly saving: number };
  /** The term that gave each figure, and the most specific of all. */
  readonly origins: Partial<Record<keyof Figures, Term>>;
  readonly last: Term;
  /** Whether any term gives it a saving, on any ship. */
  readonly isOnOffer: boolean;
  readonly excluded?: Exclusion;
  /** Whether it goes into the request. */
  readonly isPlanned: boolean;
}

export const placeOfTerm = ({ row, column }: Term): Place => row.placeOf(column);
export const costOf = ({ annualCost = 0, upfrontCost = 0 }: Figures): number => annualCost + upfrontCost;
export const saves = ({ saving, savingTonnes }: Figures): boolean => Boolean(saving) || Boolean(savingTonnes);

export const retrofitsOf = (devices: readonly Device[]): Pick<Retrofit, "technology" | "saving">[] =>
  devices.flatMap(({ technology, figures, isPlanned }) => (isPlanned ? [{ technology, ...figures }] : []));

/** The first year of the plan in which a ship can take a device without an extra docking. */
function firstChance(
  { ship }: FleetRow,
  { earliestYear = 0, afloat }: Figures,
  years: readonly number[],
): number | undefined {
  const {
    firstYear = 0,
    lastYear = Infinity,
    nextDock,
    dockInterval = INPUTS.ships.dockInterval.neutral as number,
  } = ship;
  const docks = (year: number): boolean =>
    nextDock === undefined || (year >= nextDock && (year - nextDock) % dockInterval === 0);
  return years.find((year) => year >= Math.max(firstYear, earliestYear) && year <= lastYear && (afloat || docks(year)));
}

/** The most specific whole term stands. Others then change it, unless they are less specific and it gives that figure. */
function settle(
  terms: readonly Term[],
  v: number,
): Pick<Device, "origins" | "last"> & { figures: Figures; ruled?: Term; clash?: Term[] } {
  const rankOf = (term: Term): number => term.ships.get(v)!;
  const sorted = terms.toSorted((a, b) => rankOf(a) - rankOf(b));
  const [whole, rival] = sorted.filter(({ isWhole }) => isWhole).reverse() as (Term | undefined)[];
  const isBelow = (term: Term): boolean => whole !== undefined && rankOf(term) < rankOf(whole);
  const figures: Record<string, unknown> = {};
  const origins: Record<string, Term> = {};
  const applied = [...(whole ? [whole] : []), ...sorted.filter(({ isWhole }) => !isWhole)];
  for (const term of applied) {
    for (const [key, value] of Object.entries(term.figures)) {
      if (isBelow(term) && (whole!.figures[key as keyof Figures] || !saves(whole!.figures))) continue;
      [figures[key], origins[key]] = [value, term];
    }
    // A saving given anew, either way, takes the place of the earlier one.
    if (term !== whole && !isBelow(term) && "saving" in term.figures !== "savingTonnes" in term.figures)
      figures["saving" in term.figures ? "savingTonnes" : "saving"] = undefined;
  }
  const standing = applied.filter((term) => !isBelow(term));
  const clash = whole && rival && rankOf(rival) === rankOf(whole) ? [whole, rival] : undefined;
  return { figures, origins, last: standing.at(-1)!, ruled: standing.findLast(({ rule }) => rule), clash };
}

/** By ship, its devices: air lubrication, then the others in the order of the sheets. */
export function devicesOf(terms: readonly Term[], fleet: readonly FleetRow[], years: readonly number[]): Device[][] {
  const spellings = new Map<string, string>();
  const onOffer = new Set<string>();
  const byShip = fleet.map(() => new Map<string, Term[]>([[technologyKey(AIR_LUBRICATION), []]]));
  for (const term of terms) {
    const key = technologyKey(term.technology);
    if (!spellings.has(key)) spellings.set(key, term.technology);
    if (saves(term.figures)) onOffer.add(key);
    for (const v of term.ships.keys()) byShip[v].set(key, [...(byShip[v].get(key) ?? []), term]);
  }
  const refused = new Set<Term>();
  const refuse = (term: Term, message: string): void => {
    if (!refused.has(term)) complain(term.table, term.row, term.column, message);
    refused.add(term);
  };

  return fleet.map((own, v) => {
    const { name, fuelTonnes, otherFuels = {} } = own.ship;
    const tonnes = Object.values(otherFuels).reduce((sum, each) => sum + each, fuelTonnes);
    const devices = [...byShip[v]].flatMap(([key, said]): Device[] => {
      if (said.length === 0) return [];
      const {
        figures: { savingTonnes, ...given },
        origins,
        last,
        ruled,
        clash,
      } = settle(said, v);
      const technology = spellings.get(key)!;
      if (clash)
        refuse(
          clash[0],
          `this row and ${placeOfTerm(clash[1]).label} both apply to ${name}. Keep one, or give them different names and one group.`,
        );
      const figures = { ...given, saving: given.saving || (savingTonnes && tonnes ? savingTonnes / tonnes : 0) };
      if (!given.saving && savingTonnes) origins.saving = origins.savingTonnes;
      if (figures.saving > 1 && !given.saving)
        refuse(origins.saving!, `${name} burns less than this device saves. Give it a row of its own.`);
      if (ruled?.rule === "must" && figures.saving > 0 && !figures.installYear && years.length > 0) {
        figures.installYear = firstChance(own, figures, years);
        origins.installYear = ruled;
        const text = `${technology} must be fitted to ${name}, and with no year given it is fitted at the first chance, in ${figures.installYear}.`;
        if (figures.installYear)
          ruled.table.defaults.push({ key: "installYear", ...remarkAt(placeOfTerm(ruled), text) });
        else
          refuse(
            ruled,
            `${technology} must be fitted to ${name}, which has no docking in the plan. Give it an install year.`,
          );
      }
      const isOnOffer = onOffer.has(key);
      const isTakenOut =
        figures.saving === 0 && !figures.installYear && !savingTonnes && said.some((term) => saves(term.figures));
      const reason = ruled?.rule && ruled.rule !== "must" ? ruled.rule : isTakenOut ? "never" : undefined;
      const excluded = reason && { ship: name, technology, reason, place: placeOfTerm(ruled ?? last) };
      // A fixed year with neither a saving nor a cost is no device.
      const isPlanned = !excluded && (figures.saving > 0 || (Boolean(figures.installYear) && costOf(figures) > 0));
      return [{ technology, figures, origins, last, isOnOffer, excluded, isPlanned }];
    });
    return devices.map((device) => {
      const { group } = device.figures;
      const rival =
        group &&
        device.isPlanned &&
        devices.find(({ excluded, figures }) => excluded?.reason === "already fitted" && figures.group === group);
      if (!rival) return device;
      const excluded = {
        ...rival.excluded!,
        technology: device.technology,
        reason: "group",
        fitted: rival.technology,
      } as const;
      return { ...device, excluded, isPlanned: false };
    });
  });
}
