import { type Bridge, bridge } from "../../../shared/bridge/bridge";
import { InputError } from "../../../shared/contract/faults";
import { whole } from "../../../shared/words";
import { MOST_FITTINGS } from "../plan/last-run";
import { installsOf } from "../plan/plan-change";
import { type KeptRun, requestOf } from "./kept-runs";

export type BridgeOfRuns =
  { readonly bridge: Bridge; readonly names: readonly [older: string, newer: string] } | { readonly whyNot: string };

/** From the first run to the second, unless the second starts in an earlier year. */
export function bridgeOfRuns(first: KeptRun, second: KeptRun): BridgeOfRuns {
  const large = [first, second].find(({ fittings }) => !fittings);
  if (large) {
    const dropped = `“${large.name}” has over ${whole(MOST_FITTINGS)} fittings, so they were not kept, and there is no bridge.`;
    return { whyNot: `${dropped} The command “bubbleplan compare” draws one from two workbooks.` };
  }
  const [older, newer] = [first, second]
    .map((run) => ({ name: run.name, request: requestOf(run), installs: installsOf(run.fittings!) }))
    .sort((a, b) => a.request.years[0].year - b.request.years[0].year);
  try {
    return { bridge: bridge(older, newer), names: [older.name, newer.name] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { whyNot: `There is no bridge. ${error.message}` };
  }
}
