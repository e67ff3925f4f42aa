import type { JSX } from "preact";
import type { Rule } from "../../office/storage/choices";
import { Fold } from "../controls/fold";
import { SelectField } from "../controls/select-field";
import type { Workbook } from "../use-workbook";

const SWITCHES = [
  { rule: "euEts", name: "EU ETS", about: "Allowances saved, as the EU counts them" },
  { rule: "fuelEu", name: "FuelEU", about: "What each tonne saved takes off that bill" },
] as const;

const RATINGS = [
  ["off", "Any rating"],
  ["D", "D or better"],
  ["C", "C or better"],
  ["B", "B or better"],
  ["A", "A"],
] as const;

export function RulesView({ workbook: { choices, inputs, choose } }: { workbook: Workbook }): JSX.Element {
  const inTable = (rule: Rule): string => String(inputs?.settings[rule]?.value ?? "off");
  const valueOf = (rule: Rule): string => choices.rules?.[rule] ?? inTable(rule);
  const set = (rule: Rule, value: string): void =>
    choose({ rules: { ...choices.rules, [rule]: value === inTable(rule) ? undefined : value } });
  const isOverridden = Object.values(choices.rules ?? {}).some(Boolean);
  const applied = [
    ...SWITCHES.filter(({ rule }) => valueOf(rule) === "on").map(({ name }) => name),
    ...(valueOf("minCii") === "off" ? [] : [`CII ${valueOf("minCii")}`]),
  ];
  return (
    <Fold title="Rules" hint={applied.join(", ") || "None applied"}>
      {SWITCHES.map(({ rule, name, about }) => (
        <label key={rule} class="option">
          <input
            type="checkbox"
            checked={valueOf(rule) === "on"}
            onChange={(event) => set(rule, event.currentTarget.checked ? "on" : "off")}
          />
          <span>
            {name} <span class="hint">{about}</span>
          </span>
        </label>
      ))}
      <SelectField<string>
        label="Lowest CII rating"
        value={valueOf("minCii")}
        options={RATINGS}
        onChange={(value) => set("minCii", value)}
      />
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
