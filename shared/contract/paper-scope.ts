import { whole } from "../words";
import type { Fault } from "./faults";
import { type InputPart, inputsOf } from "./inputs";
import type { PlanRequest } from "./request";

/** The inputs of one part of a request that are in use, and that [M0] has no place for. */
const unsuited = (part: InputPart, holder: Readonly<Record<string, unknown>> = {}): string[] =>
  inputsOf(part).flatMap(([key, { suitsPaper, neutral }]) =>
    suitsPaper || holder[key] === undefined || holder[key] === neutral ? [] : [key],
  );

/** One fault for each kind of field in use that [M0] has no place for. */
export function beyondThePaper(request: PlanRequest): Fault[] {
  const firstUse = new Map<string, string>();
  const note = (path: string, fields: readonly string[]): void => {
    for (const field of fields) if (!firstUse.has(field)) firstUse.set(field, path + field);
  };
  note("", [...unsuited("request", request), ...(unsuited("rules", request.rules).length > 0 ? ["rules"] : [])]);
  if (request.loan) note("", ["loan"]);
  request.years.forEach((row, t) => note(`years[${t}].`, unsuited("years", row)));
  request.ships.forEach((ship, v) => {
    note(`ships[${v}].`, [...unsuited("ships", ship), ...(ship.retrofits.length > 1 ? ["retrofits"] : [])]);
    note(`ships[${v}].retrofits[0].`, unsuited("retrofits", ship.retrofits[0]));
  });
  return [...firstUse].map(([field, path]) => ({
    path,
    message: `The paper's model has no ${field === "retrofits" ? "second retrofit on a ship" : field}. Remove it, or use the default formulation.`,
  }));
}

export function tooLargeForThePaper({ ships, years }: PlanRequest, mostShipYears: number): Fault[] {
  const most = Math.floor(mostShipYears / years.length);
  const message = `The paper's model as printed takes at most ${whole(most)} ships over ${years.length} years, and this fleet has ${whole(ships.length)}. The default formulation finds the same plan at any size.`;
  return ships.length > most ? [{ path: "ships", message }] : [];
}
