import type { JSX } from "preact";
import type { ColumnKind } from "../../../shared/read/fields/by-table";
import { columnChoices, IGNORE } from "../../../shared/read/fields/mapping";
import { AUTOMATIC } from "./corrections";

interface Props {
  readonly kind: ColumnKind;
  readonly heading: string;
  readonly choice: string;
  readonly disabled: boolean;
  readonly onChoose: (choice: string) => void;
}

export function ColumnSelect({ kind, heading, choice, disabled, onChoose }: Props): JSX.Element {
  const targets = columnChoices(kind).flatMap(({ label, units }) => [
    label,
    ...units.map((unit) => `${label} (${unit})`),
  ]);
  return (
    <select
      class={choice === AUTOMATIC ? undefined : "chosen"}
      aria-label={`Read ${heading} in ${kind} as`}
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
