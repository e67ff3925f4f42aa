import { chosenSettings } from "../../shared/choices/chosen-settings";
import { INPUTS } from "../../shared/contract/inputs";
import type { PlanRequest } from "../../shared/contract/request";
import type { Remark } from "../../shared/read/remark";
import { percent } from "../../shared/words";
import type { PaneChoices } from "../workbook/edit/saved-choices";

const BOUND =
  "The pane's last plan was held to a trial's first orders or to an earlier plan. The command is not, so its plan may differ.";

/** The pane plans with the rate and rules that were set in it, and the command with the sheets' and the flags'. */
export function differencesFromPane(choices: PaneChoices, { interestRate, rules }: PlanRequest): Remark[] {
  const saved = chosenSettings(choices).settings;
  const switched = (key: "euEts" | "fuelEu", flag: string) =>
    [
      INPUTS.rules[key].label,
      saved[key],
      rules?.[key] ? "on" : "off",
      `--${saved[key] === "on" ? "" : "no-"}${flag}`,
    ] as const;
  const rate = typeof saved.interestRate === "number" ? percent(saved.interestRate) : undefined;
  const settings = [
    [INPUTS.request.interestRate.label, rate, percent(interestRate), `--rate ${rate}`],
    switched("euEts", "eu-ets"),
    switched("fuelEu", "fuel-eu"),
    [INPUTS.rules.minCii.label, saved.minCii, rules?.minCii ?? "off", `--min-cii ${saved.minCii}`],
  ] as const;
  const differences = settings
    .filter(([, inPane, used]) => inPane !== undefined && inPane !== used)
    .map(([label, inPane, used, flag]) => ({
      text: `${label} is ${inPane} in the workbook's pane, but ${used} here. To plan as the pane does, add ${flag}.`,
    }));
  return choices.isPlanBound ? [...differences, { text: BOUND }] : differences;
}
