import { isIdle, type ParameterName, type Variation } from "../../contract/parameters";
import type { PlanRequest, Retrofit } from "../../contract/request";
import { isMeasured } from "../../contract/saving-range";

/** What a planner would not expect of varying these inputs in this request. */
export function inputNotes(request: PlanRequest, inputs: readonly Pick<Variation, "parameter">[]): string[] {
  const { ships, rules } = request;
  const has = (test: (device: Retrofit) => boolean): boolean => ships.some(({ retrofits }) => retrofits.some(test));
  const notes: Partial<Record<ParameterName, (string | false | undefined)[]>> = {
    fuelTonnes: [
      rules?.minCii &&
        `Fuel burnt changes while each ship's distance stays, so its CII rating changes too. With more fuel, more ships fall short of ${rules.minCii}, and ${rules.ciiPrice ? "each tonne that their devices save earns the CII price as well" : "they must fit devices to reach it"}. So fuel burnt can move the NPV much further than the saving does. The NPV counts what is saved, and not the larger bills.`,
    ],
    saving: [
      has(isMeasured) && "A saving that has been measured stays as it is.",
      has((device) => device.fittedYear !== undefined && !isMeasured(device)) &&
        "The savings of devices on board change too. The NPV leaves out their own worth, and counts only what more is fitted.",
    ],
    ownerShare: [
      !isIdle(request, "ownerShare") &&
        "The owner share changes only where it is under 100%, so each charter still ends when it does.",
    ],
    grant: [!isIdle(request, "grant") && "Where some ships have a grant for what is varied, only their grants change."],
  };
  const names = new Set(inputs.map(({ parameter }) => parameter));
  return [...names].flatMap((name) => notes[name] ?? []).filter((note) => typeof note === "string");
}
