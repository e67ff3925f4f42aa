import { fittingsByShip } from "../../audit/audit";
import { isRenewal } from "../../audit/calendar";
import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { counted } from "../../words";

// A result lists every fitting alike. These tell the renewals apart, for whatever shows or counts them.

/** How a renewal is marked in a table. */
export const RENEWAL = "R";

export interface MarkedInstall extends Install {
  readonly isRenewal: boolean;
}

export const deviceKey = (ship: string, technology: string): string => JSON.stringify([ship, technology]);
export const installKey = ({ ship, technology, year }: Install): string => deviceKey(ship, technology) + year;

export const wearsOut = ({ ships }: PlanRequest): boolean =>
  ships.some(({ retrofits }) => retrofits.some(({ life }) => life !== undefined));

export function renewalsIn(request: PlanRequest, installs: readonly Install[]): Install[] {
  if (!wearsOut(request)) return [];
  return fittingsByShip(request, installs).flatMap((fittings, v) =>
    fittings
      .filter((fitting) => isRenewal(fittings, fitting))
      .map(({ retrofit, year }) => ({ ship: request.ships[v].name, technology: retrofit.technology, year })),
  );
}

export function markRenewals(request: PlanRequest, installs: readonly Install[]): MarkedInstall[] {
  const renewals = new Set(renewalsIn(request, installs).map(installKey));
  return installs.map((install) => ({ ...install, isRenewal: renewals.has(installKey(install)) }));
}

/** The fittings of each device, earliest first, under its `deviceKey`. */
export function byDevice(installs: readonly MarkedInstall[]): Map<string, MarkedInstall[]> {
  const devices = new Map<string, MarkedInstall[]>();
  for (const install of installs) {
    const key = deviceKey(install.ship, install.technology);
    if (!devices.get(key)?.push(install)) devices.set(key, [install]);
  }
  for (const fittings of devices.values()) fittings.sort((a, b) => a.year - b.year);
  return devices;
}

/** One device's years in a cell: 2027, or "2027, R 2032". */
export const yearsCell = (fittings: readonly MarkedInstall[]): string | number =>
  fittings.length === 1
    ? fittings[0].year
    : fittings.map(({ year, isRenewal }) => (isRenewal ? `${RENEWAL} ${year}` : year)).join(", ");

/** What a table of a plan counts: its installs and, where a device wears out, apart from them its renewals. */
export const countHeadings = (request: PlanRequest): string[] => [
  "Installs",
  ...(wearsOut(request) ? ["Renewals"] : []),
];

export function countsOf(request: PlanRequest, installs: readonly Install[]): number[] {
  const renewals = renewalsIn(request, installs).length;
  return [installs.length - renewals, ...(wearsOut(request) ? [renewals] : [])];
}

export const countsInWords = ([installs, renewals = 0]: readonly number[]): string =>
  counted(installs, "install") + (renewals > 0 ? ` and ${counted(renewals, "renewal")}` : "");
