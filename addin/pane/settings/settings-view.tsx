import type { JSX } from "preact";
import { DEFAULT_INTEREST_RATE } from "../../../shared/contract/ranges";
import { figure } from "../../../shared/words";
import { parseRate, parseTimeLimit } from "../../chosen-settings";
import type { Workbook } from "../use-workbook";
import { NumberField } from "./number-field";

export function SettingsView({ workbook: { choices, inputs, choose } }: { workbook: Workbook }): JSX.Element {
  const rate = inputs?.settings.interestRate?.value;
  const seconds = inputs?.settings.timeLimitSeconds?.value || undefined;
  const hint = (text: string, inTable: unknown, otherwise: string): string =>
    inTable === undefined ? otherwise : text.trim() ? "Overrides Settings" : "From your Settings";
  return (
    <div class="fields">
      <NumberField
        label="Interest rate"
        unit="% a year"
        text={choices.rateText}
        fallback={figure(Number(rate ?? DEFAULT_INTEREST_RATE) * 100)}
        hint={hint(choices.rateText, rate, "The cost of money")}
        fault={parseRate(choices.rateText).fault}
        onInput={(rateText) => choose({ rateText })}
      />
      <NumberField
        label="Time limit"
        unit="seconds"
        text={choices.timeText}
        fallback={seconds === undefined ? "about 3" : figure(Number(seconds))}
        hint={hint(choices.timeText, seconds, "How long to search")}
        fault={parseTimeLimit(choices.timeText).fault}
        onInput={(timeText) => choose({ timeText })}
      />
    </div>
  );
}
