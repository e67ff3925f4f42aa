import { fittingsByShip } from "../../audit/audit";
import type { Retrofit } from "../../contract/request";
import type { Install } from "../../contract/result";
import { type Triangle, triangleOf } from "../../contract/saving-range";
import type { RiskStudy } from "./schema";

/** What a device's saving is drawn from: its own range, or else the study's spread on either side of it. */
export function doubtAbout({ savingSpread }: RiskStudy, device: Retrofit): Triangle {
  const { saving: peak } = device;
  const reach = Math.min(savingSpread * peak, 1 - peak);
  return triangleOf(device) ?? { low: peak - reach, peak, high: peak + reach };
}

/** The devices whose savings move a plan's NPV: those that it fits, and those that it finds on board beside them. */
export const devicesAtStake = ({ request }: RiskStudy, installs: readonly Install[]): Retrofit[] =>
  fittingsByShip(request, installs).flatMap((fittings, v) =>
    request.ships[v].retrofits.filter((device) =>
      fittings.some(({ retrofit }) => retrofit === device || device.fittedYear !== undefined),
    ),
  );

export const namesOf = (devices: readonly Retrofit[]): string[] => [
  ...new Set(devices.map(({ technology }) => technology)),
];
