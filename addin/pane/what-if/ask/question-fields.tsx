import type { JSX } from "preact";
import type { Scenario } from "../../../../shared/contract/request";
import { listed, percent } from "../../../../shared/words";
import { NumberField } from "../../settings/number-field";
import type { Workbook } from "../../use-workbook";
import { type FormProps, swingFault } from "./form";
import { RiskFields } from "./risk-fields";
import { SweepFields } from "./sweep-fields";

export function QuestionFields({ form, change, workbook }: FormProps & { workbook: Workbook }): JSX.Element | null {
  switch (form.question) {
    case "sweep":
      return <SweepFields form={form} change={change} request={workbook.inputs?.request} />;
    case "tornado":
      return (
        <div class="fields">
          <NumberField
            label="Move each by"
            unit="%"
            hint="Of your own figure"
            text={form.swing}
            fault={swingFault(form.swing)}
            onInput={(swing) => change({ swing })}
          />
        </div>
      );
    case "scenarios":
      return <ScenarioNote scenarios={workbook.inputs?.scenarios ?? []} />;
    case "risk":
      return <RiskFields form={form} change={change} workbook={workbook} />;
    case "check":
      return null;
  }
}

function ScenarioNote({ scenarios }: { scenarios: readonly Scenario[] }): JSX.Element {
  const total = scenarios.reduce((sum, { weight }) => sum + weight, 0);
  const weighted = scenarios.map(({ name, weight }) => `${name} (${percent(Number((weight / total).toFixed(2)))})`);
  if (scenarios.length > 0) return <p>Your prices have {listed(weighted)}.</p>;
  return (
    <section class="card">
      <h2>Add your low and high prices</h2>
      <p>
        In your Prices table, add columns headed “Fuel price Low” and “Fuel price High”, with a price for each year. To
        say how likely each is, add a row with “Weight” in place of a year.
      </p>
    </section>
  );
}
