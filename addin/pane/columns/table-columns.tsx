import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Mapping, Scope } from "../../../shared/read/fields/mapping";
import type { TableReading } from "../../../shared/read/layout/table";
import type { Entry, Remark } from "../../../shared/read/remark";
import { capitalised, counted } from "../../../shared/words";
import { type GoToCell, Remarks } from "../remark-list";
import { ColumnSelect } from "./column-select";
import { AUTOMATIC, choiceFor, type ColumnReading, isAbout, stateInWords } from "./corrections";

/** So few unread columns are not worth a click to unfold. */
const UNREAD_SHOWN = 3;

export interface ColumnControls {
  readonly mapping: Mapping;
  readonly account: readonly Entry[];
  readonly faults: readonly Remark[];
  readonly warnings: readonly Remark[];
  readonly disabled: boolean;
  readonly onChoose: (scope: Scope, id: string, choice: string) => void;
  readonly onGoTo: GoToCell;
}

export function TableColumns(props: ColumnControls & { readonly table: TableReading }): JSX.Element {
  const { table, mapping, faults, warnings, disabled, onChoose, onGoTo } = props;
  const { kind, where, rowsRead, columns, skipped } = table;
  const [unfolded, setUnfolded] = useState(false);
  // The column in hand must not fold away under the keyboard.
  const [inHand, setInHand] = useState<string>();
  const choiceOf = ({ id }: ColumnReading): string => choiceFor(mapping, kind, id);
  const isIn = (remarks: readonly Remark[], column: ColumnReading): boolean =>
    remarks.some((remark) => isAbout(remark, column));
  const stateOf = (column: ColumnReading): Entry["state"] => (isIn(faults, column) ? "doubt" : column.state);
  const unread = columns.filter(
    (column) => !column.field && ["ignored", "harmless"].includes(stateOf(column)) && !isIn(warnings, column),
  );
  const foldable = unread.length > UNREAD_SHOWN ? unread : [];
  const shown = columns.filter((column) => unfolded || column.id === inHand || !foldable.includes(column));

  return (
    <section aria-label={`${capitalised(kind)} columns`}>
      <div>
        <h3>{capitalised(kind)}</h3>
        <p class="hint">
          {where} · {counted(rowsRead, "row")} read
        </p>
      </div>
      <ul class="column-list">
        {shown.map((column) => (
          <li key={column.id} class="row" onFocusIn={() => setInHand(column.id)}>
            <Understood column={column} state={stateOf(column)} />
            {(kind !== "settings" || !column.field || choiceOf(column) !== AUTOMATIC) && (
              <ColumnSelect
                scope={kind}
                heading={column.id}
                choice={choiceOf(column)}
                disabled={disabled}
                onChoose={(choice) => onChoose(kind, column.id, choice)}
              />
            )}
          </li>
        ))}
      </ul>
      {foldable.length > 0 && (
        <button class="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? "Hide" : "Show"} {counted(foldable.length, "unread column")}
        </button>
      )}
      {skipped.length > 0 && (
        <details class="skipped">
          <summary>{counted(skipped.length, "row")} skipped</summary>
          <Remarks remarks={skipped} onGoTo={onGoTo} />
        </details>
      )}
    </section>
  );
}

function Understood({ column, state }: { column: ColumnReading; state: Entry["state"] }): JSX.Element {
  const { id, field, unit } = column;
  return (
    <div class="grow">
      <p>{id}</p>
      <p class={state === "doubt" && !field ? "hint invalid" : "hint"}>{stateInWords({ state, field, unit })}</p>
    </div>
  );
}
