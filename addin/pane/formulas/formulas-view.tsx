import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { sumsOf } from "../../../shared/contract/sums";
import { formulaAtSelection, formulaOnNewSheet, type NewFormula } from "../../office/draw/write-formula";
import { Button } from "../controls/button";
import type { Workbook } from "../use-workbook";
import { formulaText } from "./formula-text";
import { FORMULAS } from "./offered";
import { allIn } from "./references";

export function FormulasView({ workbook: { task, busy, read } }: { workbook: Workbook }): JSX.Element {
  const [picked, setPicked] = useState(FORMULAS[0]);
  const [done, setDone] = useState("");
  // Try again must use what is picked by then.
  const latest = useRef(picked);
  latest.current = picked;

  function insert(write: (formula: NewFormula) => Promise<string>): void {
    task.start({ label: "Inserting the formula…" }, async (signal) => {
      setDone("");
      const { references, request } = await read(signal);
      const { name, args = {}, ...looks } = latest.current;
      // The rate is left out, so that it follows the pane.
      const text = formulaText({ name, args }, references);
      const hasDecimals = request && sumsOf(request).decimals > 0;
      setDone(`${name} is in ${await write({ text, reads: allIn(references), hasDecimals, ...looks })}.`);
    });
  }

  return (
    <>
      <fieldset>
        <legend class="hint">A formula plans again whenever your tables, or the settings above, change.</legend>
        {FORMULAS.map((formula) => (
          <label key={formula.name} class="option">
            <input type="radio" name="formula" checked={formula === picked} onChange={() => setPicked(formula)} />
            <span>
              {formula.about} <span class="hint">={formula.name}</span>
            </span>
          </label>
        ))}
      </fieldset>
      <div class="row wrap">
        <Button disabled={busy} onClick={() => insert(formulaOnNewSheet)}>
          On a new sheet
        </Button>
        <Button disabled={busy} onClick={() => insert(formulaAtSelection)}>
          At the selected cell
        </Button>
      </div>
      <p class="hint" role="status">
        {done}
      </p>
    </>
  );
}
