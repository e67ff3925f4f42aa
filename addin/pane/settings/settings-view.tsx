import type { JSX } from "preact";
import { controlsOf } from "../../../shared/choices/chosen-settings";
import type { Workbook } from "../use-workbook";
import { NumberField } from "./number-field";

export function SettingsView({ workbook: { choices, inputs, choose } }: { workbook: Workbook }): JSX.Element {
  return (
    <div class="fields">
      {controlsOf("typed").map(({ key, input, savedAs, unit, about, parse, fallback }) => {
        const text = choices[savedAs];
        const value = inputs?.settings[key]?.value;
        // Where 0 is out of range, as for a time limit, the table means by it that there is none.
        const isSet = value !== undefined && (value !== 0 || (input.range?.min ?? 0) <= 0);
        return (
          <NumberField
            key={key}
            label={input.label}
            unit={unit}
            text={text}
            fallback={fallback(isSet ? Number(value) : undefined)}
            hint={!isSet ? about : text.trim() ? "Overrides Settings" : "From your Settings"}
            fault={parse(text).fault}
            onInput={(typed) => choose({ [savedAs]: typed })}
          />
        );
      })}
    </div>
  );
}
