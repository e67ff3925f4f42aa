import type { JSX } from "preact";
import { capitalised, counted, amount, whole } from "../../../shared/words";
import type { PlanChange } from "./plan-change";

export function ChangeView({
  change: { npv, devices },
  decimals,
  isChosen,
}: {
  change: PlanChange;
  decimals?: number;
  /** The planner chose to keep the last plan. */
  isChosen: boolean;
}): JSX.Element {
  const direction = npv === 0 ? undefined : npv > 0 ? "up" : "down";
  const kept = `The same devices, in the same years${isChosen ? ", kept by your choice" : ""}.`;
  const same = direction ? `${kept} Only your changed inputs move the NPV.` : kept;
  return (
    <div class="change">
      <p>
        <strong class={direction}>
          {direction ? `${capitalised(direction)} ${amount(Math.abs(npv), decimals)}` : "Unchanged"}
        </strong>{" "}
        since the last run
      </p>
      {devices && <Devices devices={devices} same={same} />}
    </div>
  );
}

function Devices({ devices, same }: Required<Pick<PlanChange, "devices">> & { same: string }): JSX.Element {
  const { added, dropped, moved, renewed = 0 } = devices;
  const kinds = Object.entries({ added, dropped, moved, "renewed differently": renewed }).filter(
    ([, count]) => count > 0,
  );
  if (kinds.length === 0) return <p class="hint">{same}</p>;
  const more = added + dropped + moved + renewed - devices.lines.length;
  return (
    <details>
      <summary>
        {kinds.map(([kind, count], index) => `${index === 0 ? counted(count, "device") : count} ${kind}`).join(", ")}
      </summary>
      <ul class="remark-items hint">
        {devices.lines.map((line) => (
          <li>{line}</li>
        ))}
        {more > 0 && <li>And {whole(more)} more.</li>}
      </ul>
    </details>
  );
}
