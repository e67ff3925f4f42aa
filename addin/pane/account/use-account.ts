import { useEffect, useRef, useState } from "preact/hooks";
import type { Usage } from "../../../shared/service/answers";
import { KeyError, requestUsage } from "../../../shared/service/client";
import { recalculateFormulas } from "../../office/recalculate";
import { forgetKey, loadKey, saveKey } from "../../office/storage/customer-key";
import type { Workbook } from "../use-workbook";

export interface Account {
  /** Absent until the server has told it. */
  readonly usage?: Usage;
  /** Set while the server wants a key that the pane lacks. */
  readonly lack?: "missing" | "refused";
  /** The server's reason for refusing the key that is kept. */
  readonly refusal?: string;
  /** Keeps a key if the server accepts it, and throws the reason if not. */
  readonly enter: (key: string) => Promise<void>;
  readonly forget: () => void;
}

export function useAccount({ task, busy }: Workbook): Account {
  const [state, setState] = useState<Pick<Account, "usage" | "lack" | "refusal">>({});
  const turn = useRef(0);

  async function refresh(): Promise<void> {
    const own = ++turn.current;
    const key = await loadKey();
    try {
      const usage = await requestUsage(location.origin, { key });
      if (own === turn.current) setState({ usage });
    } catch (error) {
      // Nobody asked for the spend, so any other failure is left for the next solve to report.
      if (error instanceof KeyError && own === turn.current)
        setState(key ? { lack: "refused", refusal: error.message } : { lack: "missing" });
    }
  }

  // A formula with no key sends the planner here, so the pane finds out before any button is pressed.
  useEffect(() => void refresh(), []);
  useEffect(() => {
    if (!busy && state.usage?.metered) void refresh();
  }, [busy]);

  async function enter(key: string): Promise<void> {
    const usage = await requestUsage(location.origin, { key });
    await saveKey(key);
    turn.current++;
    setState({ usage });
    if (task.failure?.needsKey) task.failure.retry?.();
    recalculateFormulas().catch(task.fail);
  }

  const forget = (): void => void forgetKey().then(refresh, task.fail);
  const lack = state.lack ?? (task.failure?.needsKey ? (state.usage?.metered ? "refused" : "missing") : undefined);
  return { ...state, lack, enter, forget };
}
