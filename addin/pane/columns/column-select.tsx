import type { JSX } from "preact";
import { columnChoices, IGNORE, type Scope } from "../../../shared/read/fields/mapping";
import { AUTOMATIC } from "./corrections";

interface Props {
  readonly scope: Scope;
  readonly heading: string;
  readonly choice: string;
  readonly disabled: boolean;
  readonly onChoose: (choice: string) => void;
}

export function ColumnSelect({ scope, heading, choice, disabled, onChoose }: Props): JSX.Element {
  const fields = scope === "blocks" || scope === "settings" ? [] : columnChoices(scope);
  const usual = fields.flatMap(({ label, units }) => [label, ...units.map((unit) => `${label} (${unit})`)]);
  // The answer to a question may be none of the usual choices.
  const targets = [AUTOMATIC, IGNORE, ...usual].includes(choice) ? usual : [choice, ...usual];
  return (
    <select
      class={choice === AUTOMATIC ? undefined : "chosen"}
      aria-label={`Read ${heading} in ${scope} as`}
      value={choice}
      disabled={disabled}
      onChange={(event) => onChoose(event.currentTarget.value)}
    >
      <option value={AUTOMATIC}>Automatic</option>
      <option value={IGNORE}>Ignore</option>
      {targets.map((target) => (
        <option key={target} value={target}>
          {target}
        </option>
      ))}
    </select>
  );
}
