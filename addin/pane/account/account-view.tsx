import type { JSX } from "preact";
import { money, whole } from "../../../shared/words";
import { Fold } from "../controls/fold";
import { Figures } from "../result-parts";
import { KeyForm } from "./key-form";
import type { Account } from "./use-account";

/** `isUrgent`: some work is waiting for the key. */
export function KeyRequest({ account, isUrgent }: { account: Account; isUrgent?: boolean }): JSX.Element | null {
  if (!account.lack) return null;
  return (
    <section class="remarks warning">
      <h2>{account.lack === "refused" ? "Your key is no longer accepted" : "Enter your key, once"}</h2>
      {account.refusal && <p>{account.refusal}</p>}
      <p>Whoever runs Bubbleplan for your company can give you one.</p>
      <KeyForm label="Key" isUrgent={isUrgent} onEnter={account.enter} />
      {account.lack === "refused" && (
        <button class="link" onClick={account.forget}>
          Forget my key
        </button>
      )}
    </section>
  );
}

export function SpendFold({ account: { usage, lack, enter, forget } }: { account: Account }): JSX.Element | null {
  if (!usage?.metered || lack) return null;
  const { solves, seconds, quotaSeconds, cost, currency, expires } = usage;
  const spend = `${cost > 0 && cost < 0.005 ? "Under 0.01" : money(cost)} ${currency}`;
  return (
    <Fold title="Your key" hint={`${spend} this month`}>
      <Figures
        figures={[
          ["Runs this month", whole(solves)],
          ["Seconds used", whole(seconds) + (quotaSeconds === null ? "" : ` of ${whole(quotaSeconds)}`)],
          ["Estimated cost", spend],
          ...(expires ? [["Last day", expires] as const] : []),
        ]}
      />
      <KeyForm label="Change to another key" onEnter={enter} />
      <div class="row">
        <button onClick={forget}>Forget my key</button>
      </div>
    </Fold>
  );
}
