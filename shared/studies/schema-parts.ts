import { array, string } from "zod";
import { horizonOf } from "../contract/changes";
import type { PlanRequest } from "../contract/request";
import { listed, nearlyEqual, quoted } from "../words";

/** Answers that an earlier release stored have none. */
export const warningsSchema = array(string()).default([]);

/** A study of a fixed plan has no result without one, so it tells of that as a fault that starts so. */
export const NO_PLAN_TO_TEST = "There is no plan to test.";

export const secondsOfAudit = (request: PlanRequest): number => 4e-6 * request.ships.length * horizonOf(request);

export const technologiesIn = ({ ships }: PlanRequest): string[] => [
  ...new Set(ships.flatMap(({ retrofits }) => retrofits.map(({ technology }) => technology))),
];

/** What to say of a device that no ship has. */
export function unknownDevice(request: PlanRequest, technology: string): string | undefined {
  const known = technologiesIn(request);
  if (known.includes(technology)) return undefined;
  const meant = known.find((each) => nearlyEqual(each.toLowerCase(), technology.toLowerCase()));
  const choice = known.length > 0 ? `Enter ${listed(known.map(quoted), 12, "or")}.` : "List it for a ship first.";
  return `No ship has the device ${quoted(technology)}. ${meant ? `Did you mean ${quoted(meant)}?` : choice}`;
}
