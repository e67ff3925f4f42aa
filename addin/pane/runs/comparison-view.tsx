import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { whole } from "../../../shared/words";
import { figureRows, fittingRows, inputRows, type Row } from "./comparison";
import type { KeptRun } from "./kept-runs";

const SHOWN_AT_FIRST = 6;

export function ComparisonView({ first, second }: { first: KeptRun; second: KeptRun }): JSX.Element {
  const [inputs, fittings] = useMemo(() => [inputRows(first, second), fittingRows(first, second)], [first, second]);
  return (
    <>
      <table class="comparison" aria-label="Two runs side by side">
        <thead>
          <tr>
            <th scope="col">Figures</th>
            <th scope="col">{first.name}</th>
            <th scope="col">{second.name}</th>
          </tr>
        </thead>
        <Rows rows={figureRows(first, second)} />
        <Rows title="Inputs that differ" rows={inputs} ifNone="None." />
        <Rows
          title="Fittings that differ"
          rows={fittings ?? []}
          ifNone={fittings ? "None: the same devices, in the same years." : "These plans have too many to compare."}
        />
      </table>
      {[first, second].map(({ name, caveat }) => caveat && <p class="remarks warning">{`${name}: ${caveat}`}</p>)}
    </>
  );
}

function Rows({ title, rows, ifNone }: { title?: string; rows: readonly Row[]; ifNone?: string }): JSX.Element {
  const [isWhole, setWhole] = useState(!title);
  const shown = isWhole ? rows : rows.slice(0, SHOWN_AT_FIRST);
  return (
    <tbody>
      {title && (
        <tr>
          <th scope="rowgroup" colSpan={3}>
            {title}
          </th>
        </tr>
      )}
      {shown.map(([label, first, second]) => (
        <tr>
          <th scope="row">{label}</th>
          <td>{first}</td>
          <td>{second}</td>
        </tr>
      ))}
      {(rows.length === 0 || shown.length < rows.length) && (
        <tr>
          <td colSpan={3}>
            {rows.length === 0 ? (
              ifNone
            ) : (
              <button class="link" onClick={() => setWhole(true)}>
                Show all {whole(rows.length)}
              </button>
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
}
