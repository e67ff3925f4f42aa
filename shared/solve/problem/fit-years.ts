import { fittingsByShip } from "../../audit/audit";
import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { type FitYears, NEVER } from "./recursion";

export function installsOf({ ships, years }: PlanRequest, fitYears: readonly FitYears[]): Install[] {
  return ships.flatMap(({ name, retrofits }, v) =>
    fitYears[v].flatMap((t, k) =>
      t === NEVER ? [] : [{ ship: name, technology: retrofits[k].technology, year: years[t].year }],
    ),
  );
}

export function fitYearsOf(request: PlanRequest, installs: readonly Install[]): FitYears[] {
  return fittingsByShip(request, installs).map((fittings, v) =>
    request.ships[v].retrofits.map((retrofit) => {
      const fitting = fittings.find((each) => each.retrofit === retrofit);
      return fitting ? fitting.year - request.years[0].year : NEVER;
    }),
  );
}
