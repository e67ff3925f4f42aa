import type { JSX } from "preact";
import type { PlanRequest } from "../../../../shared/contract/request";
import { technologiesIn } from "../../../../shared/studies/schema-parts";
import { listed } from "../../../../shared/words";
import { SelectField } from "../../controls/select-field";
import { NumberField } from "../../settings/number-field";
import { type FormProps, learnYearsFault } from "./form";
import { candidatesFor, deviceToTry, pilotsOf } from "./trial-choices";

export function TrialFields({ form, change, request }: FormProps & { request?: PlanRequest }): JSX.Element | null {
  const technology = request && deviceToTry(form, request);
  if (!technology) return null;
  const pilots = pilotsOf(form, request, technology) ?? [];
  const toggle = (name: string, isOn: boolean): void =>
    change({ pilotShips: isOn ? [...pilots, name] : pilots.filter((each) => each !== name) });
  return (
    <>
      <div class="fields">
        <SelectField
          label="Device"
          value={technology}
          options={technologiesIn(request).map((name) => [name, name] as const)}
          onChange={(trialDevice) => change({ trialDevice })}
        />
        <NumberField
          label="Time to learn"
          unit="years"
          hint="From its fitting to the next, with lead time"
          text={form.learnYears}
          fault={learnYearsFault(form.learnYears)}
          onInput={(learnYears) => change({ learnYears })}
        />
      </div>
      <details>
        <summary>Try it on: {listed(pilots, 3, "or") || "any ship"}</summary>
        <p class="hint">Tick those whose result would tell for the rest.</p>
        <fieldset class="ship-choices" aria-label="Ships to try it on">
          {candidatesFor(request, technology).map((name) => (
            <label key={name} class="option">
              <input
                type="checkbox"
                checked={pilots.includes(name)}
                onChange={({ currentTarget }) => toggle(name, currentTarget.checked)}
              />
              {name}
            </label>
          ))}
        </fieldset>
      </details>
    </>
  );
}
