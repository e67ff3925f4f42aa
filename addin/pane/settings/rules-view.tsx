import type { JSX } from "preact";
import type { SettingKey } from "../../../shared/contract/inputs";
import { controlsOf } from "../../../shared/choices/chosen-settings";
import { Fold } from "../controls/fold";
import { SelectField } from "../controls/select-field";
import type { Workbook } from "../use-workbook";

const SWITCHES = controlsOf("switch");
const LISTS = controlsOf("list");

export function RulesView({ workbook: { choices, inputs, choose } }: { workbook: Workbook }): JSX.Element {
  const inTable = (rule: SettingKey): string => String(inputs?.settings[rule]?.value ?? "off");
  const valueOf = (rule: SettingKey): string => choices.rules?.[rule] ?? inTable(rule);
  const set = (rule: SettingKey, value: string): void =>
    choose({ rules: { ...choices.rules, [rule]: value === inTable(rule) ? undefined : value } });
  const isOverridden = Object.values(choices.rules ?? {}).some(Boolean);
  const applied = [
    ...SWITCHES.filter(({ key }) => valueOf(key) === "on").map(({ input }) => input.label),
    ...LISTS.filter(({ key }) => valueOf(key) !== "off").map(({ key, shortLabel }) => `${shortLabel} ${valueOf(key)}`),
  ];
  return (
    <Fold title="Rules" hint={applied.join(", ") || "None applied"}>
      {SWITCHES.map(({ key, input, about }) => (
        <label key={key} class="option">
          <input
            type="checkbox"
            checked={valueOf(key) === "on"}
            onChange={(event) => set(key, event.currentTarget.checked ? "on" : "off")}
          />
          <span>
            {input.label} <span class="hint">{about}</span>
          </span>
        </label>
      ))}
      {LISTS.map(({ key, input, options }) => (
        <SelectField<string>
          key={key}
          label={input.label}
          value={valueOf(key)}
          options={options}
          onChange={(value) => set(key, value)}
        />
      ))}
      {isOverridden ? (
        <p class="hint">
          Set here, for reports and formulas alike.{" "}
          <button class="link" onClick={() => choose({ rules: {} })}>
            Follow my Settings table
          </button>
        </p>
      ) : (
        <p class="hint">These follow your Settings table until you change one.</p>
      )}
    </Fold>
  );
}
