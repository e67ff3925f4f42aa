import type { JSX } from "preact";
import { capitalised, counted, amount, whole } from "../../../shared/words";
import type { LastRun } from "./last-run";
import type { PlanChange } from "./plan-change";

export function ChangeView({ run, change: { npv, devices } }: { run: LastRun; change: PlanChange }): JSX.Element {
  const direction = npv ? (npv > 0 ? "up" : "down") : undefined;
  const kept = `The same devices, in the same years${run.earlier?.isChosen ? ", kept by your choice" : ""}.`;
  const same = direction ? `${kept} Only your changed inputs move the NPV.` : kept;
  return (
    <div class="change">
      {npv === undefined ? (
        <p>This plan starts in another year than the last run.</p>
      ) : (
        <p>
          <strong class={direction}>
            {direction ? `${capitalised(direction)} ${amount(Math.abs(npv), run.decimals)}` : "Unchanged"}
          </strong>{" "}
          since the last run{run.onBoardNpv !== undefined && ", with what is on board"}
        </p>
      )}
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
