import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { byDevice, deviceKey, type MarkedInstall, markRenewals } from "./renewals";

/** A row of the install matrix: one device of one ship, or a ship that has none to choose. */
export interface MatrixRow {
  readonly ship: Ship;
  readonly retrofit?: Retrofit;
  /** Earliest first. */
  readonly fittings: readonly MarkedInstall[];
  /** On a ship's first row alone, so that the column adds up. */
  readonly shipNpv?: number;
}

export function matrixRows(request: PlanRequest, plan: Pick<Plan, "installs" | "ships">): MatrixRow[] {
  const devices = byDevice(markRenewals(request, plan.installs));
  return request.ships.flatMap((ship, v) =>
    (ship.retrofits.length > 0 ? ship.retrofits : [undefined]).map((retrofit, k) => ({
      ship,
      retrofit,
      fittings: (retrofit && devices.get(deviceKey(ship.name, retrofit.technology))) ?? [],
      shipNpv: k === 0 ? plan.ships[v].npv : undefined,
    })),
  );
}

export const technologiesOf = ({ ships }: PlanRequest): string[] => [
  ...new Set(ships.flatMap(({ retrofits }) => retrofits.map(({ technology }) => technology))),
];
