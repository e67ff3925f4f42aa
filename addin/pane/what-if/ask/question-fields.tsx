import type { JSX } from "preact";
import type { Scenario } from "../../../../shared/contract/request";
import { listed, percent } from "../../../../shared/words";
import { NumberField } from "../../settings/number-field";
import type { Workbook } from "../../use-workbook";
import { type FormProps, highPricesFault, swingFault } from "./form";
import { TrialFields } from "./trial-fields";
import { percentFault } from "./typed-number";
import { RiskFields } from "./risk-fields";
import { SweepFields } from "./sweep-fields";

export function QuestionFields({ form, change, workbook }: FormProps & { workbook: Workbook }): JSX.Element | null {
  switch (form.question) {
    case "sweep":
    case "held":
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
      return <ScenarioFields form={form} change={change} scenarios={workbook.inputs?.scenarios ?? []} />;
    case "risk":
      return <RiskFields form={form} change={change} workbook={workbook} />;
    case "trial":
      return <TrialFields form={form} change={change} request={workbook.inputs?.request} />;
    case "check":
      return null;
  }
}

function ScenarioFields({ form, change, scenarios }: FormProps & { scenarios: readonly Scenario[] }): JSX.Element {
  const total = scenarios.reduce((sum, { weight }) => sum + weight, 0);
  const weighted = scenarios.map(({ name, weight }) => `${name} (${percent(Number((weight / total).toFixed(2)))})`);
  if (scenarios.length > 0) return <p>Your prices have {listed(weighted)}.</p>;
  return (
    <>
      <div class="fields">
        <NumberField
          label="Low fuel prices"
          unit="% lower"
          text={form.lowPrices}
          fault={percentFault(form.lowPrices)}
          onInput={(lowPrices) => change({ lowPrices })}
        />
        <NumberField
          label="High fuel prices"
          unit="% higher"
          text={form.highPrices}
          fault={highPricesFault(form.highPrices)}
          onInput={(highPrices) => change({ highPrices })}
        />
      </div>
      <p class="hint">
        Every fuel moves alike, in every year. For outlooks of your own, add the columns “Fuel price Low” and “Fuel
        price High” to your Prices table.
      </p>
    </>
  );
}
