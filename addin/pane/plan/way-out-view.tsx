import type { JSX } from "preact";
import { type ValueToType, WAY_OUT } from "../../../shared/report/figures/way-out";
import type { GoToCell } from "../remark-list";

export function WayOutView({ values, onGoTo }: { values: readonly ValueToType[]; onGoTo: GoToCell }): JSX.Element {
  return (
    <table class="way-out">
      <caption>{WAY_OUT}:</caption>
      <thead>
        <tr>
          <th scope="col">Limit</th>
          <th scope="col">Now</th>
          <th scope="col">Type</th>
        </tr>
      </thead>
      <tbody>
        {values.map(({ limit, place, now, value }) => (
          <tr key={limit}>
            <th scope="row">
              {limit}
              {place?.address && (
                <button class="link" title="Go to this cell" onClick={() => onGoTo(place.sheet, place.address!)}>
                  {place.label}
                </button>
              )}
            </th>
            <td>{now}</td>
            <td>
              <strong>{value}</strong>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
