import type { JSX } from "preact";
import { ColumnSelect } from "./column-select";
import { choiceFor, stateInWords } from "./corrections";
import type { ColumnControls } from "./table-columns";

/** The blocks outside every table that were not read, so that each can be ignored, or ignored no longer. */
export function OtherCells({ account, mapping, disabled, onChoose }: ColumnControls): JSX.Element | null {
  const blocks = account.filter(({ scope, state }) => scope === "blocks" && state !== "harmless");
  if (blocks.length === 0) return null;
  return (
    <section aria-label="Other cells">
      <h3>Other cells</h3>
      <ul class="column-list">
        {blocks.map((block) => (
          <li key={block.id} class="row">
            <div class="grow">
              <p>{block.id}</p>
              <p class="hint">
                {block.place.label} · {stateInWords(block)}
              </p>
            </div>
            <ColumnSelect
              scope="blocks"
              heading={block.id}
              choice={choiceFor(mapping, "blocks", block.id)}
              disabled={disabled}
              onChoose={(choice) => onChoose("blocks", block.id, choice)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
