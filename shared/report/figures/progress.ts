import { fittingsByShip, valueOfShip } from "../../audit/audit";
import { type Fitting, historyOf, isSigned, lapseOf } from "../../audit/calendar";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { isMeasured } from "../../contract/saving-range";
import { groupedBy } from "../../grouped";
import { overShips } from "./appraisal";
import { choiceOf } from "./break-even";
import { ownerSavesIn, savingsWorth, worthOf } from "./years-apart";

/** A device that saves less than this share of its promise is well under it. Measuring is seldom closer than that. */
export const WELL_UNDER = 0.8;

/** A device on board or on order. */
export interface Booked extends Fitting {
  readonly ship: Ship;
  readonly isSigned: boolean;
  readonly promised: number;
  readonly measured?: number;
  /** What the whole programme is worth with the measured saving, less with the promised one. The plan is held. */
  readonly worth?: number;
}

/** Of a fitting from before the plan, as the plan starts. */
export const pastStatus = ({ years }: PlanRequest, fitting: Fitting): string =>
  lapseOf(fitting) >= years[0].year ? "On board" : "Worn out";

export const isWellUnder = ({ promised, measured = promised }: Booked): boolean => measured < WELL_UNDER * promised;

function worthOfMeasured(request: PlanRequest, ship: Ship, fittings: readonly Fitting[], device: Retrofit): number {
  const [measured, promised] = [device.saving, device.promisedSaving!].map((saving) => {
    const changed = { ...device, saving };
    const swapped = (each: Retrofit): Retrofit => (each === device ? changed : each);
    const held = fittings.map(({ retrofit, year }) => ({ retrofit: swapped(retrofit), year }));
    const { npv, onBoardNpv } = valueOfShip(request, { ...ship, retrofits: ship.retrofits.map(swapped) }, held);
    return npv + onBoardNpv;
  });
  return measured - promised;
}

export function orderBookOf(request: PlanRequest, installs: readonly Install[]): Booked[] {
  return fittingsByShip(request, installs).flatMap((fittings, v) => {
    const ship = request.ships[v];
    const booked = [...historyOf(ship), ...fittings.filter(isSigned)];
    return booked.map((fitting, at) => {
      const { retrofit } = fitting;
      // A signed renewal of a device on board shares its measurement, which counts once.
      const isFirst = booked.findIndex((each) => each.retrofit === retrofit) === at;
      const measurement = isMeasured(retrofit) &&
        isFirst && { measured: retrofit.saving, worth: worthOfMeasured(request, ship, fittings, retrofit) };
      const promised = retrofit.promisedSaving ?? retrofit.saving;
      return { ...fitting, ship, isSigned: isSigned(fitting), promised, ...measurement };
    });
  });
}

/** An order that rests on a promise which another ship has not seen kept. */
export interface Exposed extends Fitting {
  readonly ship: Ship;
  readonly isSigned: boolean;
  readonly measuredOn: readonly string[];
  /** The share of the promise that they measured, on average. */
  readonly achieved: number;
  readonly gain: number;
  readonly gainIfAlike: number;
}

/** Ships share a promise if they were promised the same saving, or are of one type and about one size. */
function promisesOf({ type, dwt, gt }: Ship, { technology }: Retrofit, promised: number): string[] {
  const size = dwt ?? gt;
  const sisters = type && size ? [`${type} ${size.toPrecision(2)}`] : [];
  return [promised.toFixed(6), ...sisters].map((each) => `${each} ${technology}`);
}

export function exposedOrders(request: PlanRequest, installs: readonly Install[], book: readonly Booked[]): Exposed[] {
  const broken = book
    .filter(isWellUnder)
    .flatMap((each) => promisesOf(each.ship, each.retrofit, each.promised).map((promise) => ({ promise, ...each })));
  const findings = new Map(
    groupedBy(broken, ({ promise }) => promise).map((own) => {
      const achieved = own.reduce((sum, { measured, promised }) => sum + measured! / promised, 0) / own.length;
      return [own[0].promise, { measuredOn: own.map(({ ship }) => ship.name), achieved }];
    }),
  );
  if (findings.size === 0) return [];
  return overShips(request, installs, (valuer, fittings) =>
    fittings.flatMap((fitting) => {
      const [{ ship }, { retrofit, year }] = [valuer, fitting];
      const finding = promisesOf(ship, retrofit, retrofit.saving)
        .flatMap((each) => findings.get(each) ?? [])
        .at(0);
      if (!finding || isMeasured(retrofit)) return [];
      const before = fittings.filter((each) => each.retrofit !== retrofit || each.year < year);
      const { years, gain } = choiceOf(valuer, before, fitting);
      const alike = new Map([[retrofit, { ...retrofit, saving: retrofit.saving * finding.achieved }]]);
      const gainIfAlike = gain + savingsWorth(years, alike) - worthOf(years, ownerSavesIn);
      return [{ ...fitting, ship, isSigned: isSigned(fitting), ...finding, gain, gainIfAlike }];
    }),
  ).sort((a, b) => a.year - b.year);
}
