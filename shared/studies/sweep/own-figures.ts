import { parameter, valuesOf, type Variation, varied } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";

/** Tells whether a value of a variation leaves the planner's figures as they are. */
export function ownValueTest(request: PlanRequest, variation: Variation): (value: number) => boolean {
  const own = valuesOf(request, variation);
  const round = parameter(variation.parameter).range.whole ? Math.round : (value: number): number => value;
  if (variation.scale) return (factor) => own.every((old) => round(old * factor) === old);
  return (value) => {
    if (own.some((old) => old !== value)) return false;
    // Other inputs mean one thing at 0 and another where they are left out.
    if (["globalCarbonPrice", "grant"].includes(variation.parameter) && value === 0) return true;
    return valuesOf(varied(request, variation, value), variation).length === own.length;
  };
}

/** Tells whether a sweep's point, given by its values, is the planner's own request. */
export function ownPointTest(request: PlanRequest, vary: readonly Variation[]): (values: readonly number[]) => boolean {
  const tests = vary.map((variation) => ownValueTest(request, variation));
  return (values) => values.every((value, axis) => tests[axis](value));
}
