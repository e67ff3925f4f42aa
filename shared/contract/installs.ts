import { quoted } from "../words";
import type { Fault } from "./faults";
import { MAXIMA, RANGES } from "./ranges";
import type { Install } from "./result";
import { listOf, name, numberIn, record } from "./schema-parts";

/** A plan of the caller's own. */
export const installsSchema = listOf(
  record({ ship: name(), technology: name(), year: numberIn(RANGES.year) }),
  "installs",
  0,
  MAXIMA.ships * MAXIMA.retrofitsPerShip,
);

interface Choices {
  readonly years: readonly { readonly year: number }[];
  readonly ships: readonly { readonly name: string; readonly retrofits: readonly { readonly technology: string }[] }[];
}

/** A fault for each install that names a ship, a device or a year which the request lacks. */
export function installFaults(request: Choices, installs: readonly Install[], path: string): Fault[] {
  const ships = new Map(request.ships.map((ship) => [ship.name, ship]));
  return installs.flatMap(({ ship, technology, year }, i) => {
    const fault = (field: string, message: string): Fault[] => [{ path: `${path}[${i}].${field}`, message }];
    if (!ships.has(ship)) return fault("ship", `${quoted(ship)} is not in the fleet.`);
    if (!ships.get(ship)?.retrofits.some((each) => each.technology === technology))
      return fault("technology", `${quoted(technology)} is not among the options of ${ship}.`);
    return request.years.some((row) => row.year === year) ? [] : fault("year", `${year} is not a year of the plan.`);
  });
}
