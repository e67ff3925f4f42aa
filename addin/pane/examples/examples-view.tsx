import type { JSX } from "preact";
import { type Template, TEMPLATES } from "../../../shared/templates/templates";
import { listed } from "../../../shared/words";
import { insertSheets } from "../../office/draw/write-sheets";
import { idsOf } from "../add-input-sheets";
import type { Choices } from "../../../shared/choices/choices";
import { Button } from "../controls/button";
import { hasBegun } from "../inputs";
import { READING, type Workbook } from "../use-workbook";
import { leavingExample, usingExample } from "./example-choices";

export function Welcome({ workbook }: { workbook: Workbook }): JSX.Element {
  return (
    <section class="card">
      <h2 class="lead">Start with an example</h2>
      <p>Pick one and press Plan. Then type your own ships and prices over it.</p>
      <ExampleButtons workbook={workbook} />
    </section>
  );
}

export function ExampleButtons({
  workbook: { task, busy, choices, choose, read },
}: {
  workbook: Workbook;
}): JSX.Element {
  function insert(template: Template): void {
    task.start({ label: "Inserting the example…" }, async (signal) => {
      const hasRivals = hasBegun(await read(signal)) || Object.values(choices.ranges).some(Boolean);
      const names = (await insertSheets(template.sheets())).map(({ name }) => name);
      if (hasRivals) choose(usingExample(choices, await idsOf(names)));
      await read(signal);
    });
  }

  return (
    <>
      {Object.entries(TEMPLATES).map(([key, template]) => (
        <div key={key} class="choice">
          <Button disabled={busy} aria-describedby={`about-${key}`} onClick={() => insert(template)}>
            {template.title}
          </Button>
          <p class="hint" id={`about-${key}`}>
            {template.about}
          </p>
        </div>
      ))}
    </>
  );
}

/** Says which sheets are passed over for the sake of an example, since nothing may be left out in silence. */
export function ExampleNote({ workbook }: { workbook: Workbook }): JSX.Element | null {
  const { choices, inputs, task, busy, choose, read } = workbook;
  const namesOf = (ids: readonly string[] = []): string[] =>
    (inputs?.sheets ?? []).filter(({ id }) => ids.includes(id)).map(({ name }) => `“${name}”`);
  const note = (text: string, action: string, change: Partial<Choices>): JSX.Element => (
    <p class="hint">
      {text}{" "}
      <Button
        class="link"
        disabled={busy}
        onClick={() => {
          choose(change);
          task.start(READING, async (signal) => void (await read(signal)));
        }}
      >
        {action}
      </Button>
    </p>
  );
  if (namesOf(choices.example?.sheetIds).length > 0)
    return note("Using the example’s sheets.", "Back to my tables", leavingExample(choices));
  const setAside = namesOf(choices.setAside);
  return setAside.length > 0 ? note(`Not searched: ${listed(setAside)}.`, "Search all sheets", { setAside: [] }) : null;
}
