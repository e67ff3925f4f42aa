import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../controls/button";
import { SelectField } from "../controls/select-field";
import { dateInWords } from "../date-in-words";
import type { Planning } from "../plan/use-planning";
import { messageOf } from "../use-task";
import type { Workbook } from "../use-workbook";
import { BridgeView } from "./bridge-view";
import { ComparisonView } from "./comparison-view";
import { isSameRun, keepRun, type KeptRun, keptRunOf, loadKeptRuns, removeRun } from "./kept-runs";

const LATEST = "Latest plan";
const LONGEST_NAME = 40;

/** Keeps the latest plan under a name, and compares any two runs. */
export function RunsView({
  workbook,
  planning: { run, isCurrent },
}: {
  workbook: Workbook;
  planning: Planning;
}): JSX.Element | null {
  const { inputs, busy } = workbook;
  const [saves, setSaves] = useState(0);
  // Other work keeps runs too, as Start next year does.
  const kept = useMemo(loadKeptRuns, [saves, busy]);
  const [name, setName] = useState("");
  const [fault, setFault] = useState<string>();
  // Only while the sheets still hold the plan's inputs can they be kept with it.
  const request = isCurrent ? inputs?.request : undefined;
  const latest = useMemo(
    () => run && request && keptRunOf(LATEST, run, request),
    [run, request && inputs?.fingerprint],
  );
  if (!run && kept.length === 0) return null;

  function save(saving: Promise<void>, onSaved?: () => void): void {
    saving.then(
      () => {
        setSaves((count) => count + 1);
        setFault(undefined);
        onSaved?.();
      },
      (error: unknown) => setFault(messageOf(error)),
    );
  }

  function keep(event: Event): void {
    event.preventDefault();
    const wanted = name.trim();
    if (!latest || busy) return;
    if (!wanted || wanted.toLowerCase() === LATEST.toLowerCase())
      return setFault("Type a name for this run, such as Base case.");
    save(keepRun({ ...latest, name: wanted, date: new Date().toISOString() }), () => setName(""));
  }

  const isKept = kept.some((each) => latest && isSameRun(each, latest));
  return (
    <section class="card runs" aria-label="Kept runs">
      <h2>Keep and compare</h2>
      {latest && !isKept && (
        <form class="keep" onSubmit={keep}>
          <label class="field">
            Name of this run
            <span class="with-unit">
              <input
                value={name}
                maxLength={LONGEST_NAME}
                onInput={({ currentTarget }) => setName(currentTarget.value)}
              />
            </span>
          </label>
          <button aria-disabled={busy}>Keep</button>
        </form>
      )}
      {fault && (
        <p class="remarks fault" role="alert">
          {fault}
        </p>
      )}
      {!latest && <p class="hint">A run can be kept only while its inputs are unchanged.</p>}
      {isKept && kept.length === 1 && <p class="hint">Kept. Change an input and press Plan to compare the two.</p>}
      <Compared workbook={workbook} runs={latest && !isKept ? [...kept, latest] : kept} />
      {kept.length > 0 && (
        <ul class="dated-items">
          {kept.map((each) => (
            <li key={each.name}>
              <span>
                {each.name} <span class="hint">{dateInWords(each.date)}</span>
              </span>
              <Remove name={each.name} onRemove={() => save(removeRun(each.name))} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

/** It asks twice, since Excel's Undo cannot bring a run back. */
function Remove({ name, onRemove }: { name: string; onRemove: () => void }): JSX.Element {
  const [isAsked, setAsked] = useState(false);
  const label = isAsked ? "Remove for good" : "Remove";
  return (
    <Button
      class="subtle"
      aria-label={`${label} ${name}`}
      onBlur={() => setAsked(false)}
      onClick={isAsked ? onRemove : () => setAsked(true)}
    >
      {label}
    </Button>
  );
}

/** The two newest, until others are chosen. */
function Compared({ runs, workbook }: { runs: readonly KeptRun[]; workbook: Workbook }): JSX.Element | null {
  const [chosen, setChosen] = useState<{ first?: string; second?: string }>({});
  if (runs.length < 2) return null;
  const second = runs.find(({ name }) => name === chosen.second) ?? runs[runs.length - 1];
  const first = runs.find(({ name }) => name === chosen.first) ?? runs.findLast((each) => each !== second)!;
  const options = runs.map(({ name }) => [name, name] as const);
  return (
    <>
      {runs.length > 2 && (
        <div class="fields">
          <SelectField
            label="Compare"
            value={first.name}
            options={options}
            onChange={(name) => setChosen({ ...chosen, first: name })}
          />
          <SelectField
            label="With"
            value={second.name}
            options={options}
            onChange={(name) => setChosen({ first: first.name, second: name })}
          />
        </div>
      )}
      <BridgeView first={first} second={second} workbook={workbook} />
      <ComparisonView first={first} second={second} />
    </>
  );
}
