import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { TableReading } from "../../../shared/read/layout/table";
import { Button } from "../controls/button";
import { asksForColumns, hasCorrections } from "./corrections";
import { OtherCells } from "./other-cells";
import { type ColumnControls, TableColumns } from "./table-columns";

interface Props extends ColumnControls {
  readonly tables: readonly TableReading[];
  readonly onForgetChoices: () => void;
}

/** What was understood of each table, and the means to correct it. */
export function ColumnsView({ tables, onForgetChoices, ...controls }: Props): JSX.Element | null {
  const { faults, mapping, disabled } = controls;
  const fold = useRef<HTMLDetailsElement>(null);
  const isCorrected = hasCorrections(mapping);
  // It opens for a question, and stays open once that is answered, so that the planner sees the effect.
  useLayoutEffect(() => {
    if (fold.current && faults.some(asksForColumns)) fold.current.open = true;
  }, [faults]);
  if (tables.length === 0 && !isCorrected) return null;

  return (
    <details ref={fold} class="fold columns">
      <summary>
        <h2>Columns</h2> <span class="hint">How your tables were read</span>
      </summary>
      {tables.map((table) => (
        <TableColumns key={table.kind} table={table} {...controls} />
      ))}
      <OtherCells {...controls} />
      {isCorrected && (
        // A wrong choice can hide a whole table, and with it the drop-down that would undo that choice.
        <section>
          <Button class="link" disabled={disabled} onClick={onForgetChoices}>
            Set all columns to Automatic
          </Button>
        </section>
      )}
    </details>
  );
}
