import type { JSX } from "preact";
import { estimateVolatility } from "../../../../shared/studies/risk/volatility";
import { capitalised, figure } from "../../../../shared/words";
import { WorkbookError } from "../../../office/host";
import { Button } from "../../controls/button";
import { NumberField } from "../../settings/number-field";
import type { Workbook } from "../../use-workbook";
import { readSource, selectedSource } from "./cell-source";
import { type FormProps, seedFault } from "./form";
import { percentFault } from "./typed-number";

const SHARES = [
  { field: "fuelVolatility", label: "Fuel volatility", unit: "% a year", hint: "A typical price move" },
  { field: "carbonVolatility", label: "Carbon volatility", unit: "% a year", hint: "A typical price move" },
  { field: "savingSpread", label: "Saving spread", unit: "%", hint: "At most, either way" },
] as const;

export function RiskFields({ form, change, workbook }: FormProps & { workbook: Workbook }): JSX.Element {
  const { task, busy, inputs } = workbook;

  function estimate(): void {
    task.start({ label: "Reading the price history…" }, async () => {
      const grid = await readSource(await selectedSource());
      if (!grid)
        throw new WorkbookError("Select your past prices with their dates, or go to their sheet. Then try again.");
      const found = estimateVolatility(grid, inputs?.request);
      if ("fault" in found) throw new WorkbookError(found.fault.text);
      change({ [`${found.of}Volatility`]: figure(found.volatility * 100), volatilitySource: found });
    });
  }

  return (
    <>
      <div class="fields">
        {SHARES.map(({ field, ...words }) => (
          <NumberField
            key={field}
            {...words}
            text={form[field]}
            fault={percentFault(form[field])}
            onInput={(text) =>
              change({
                [field]: text,
                ...(field === `${form.volatilitySource?.of}Volatility` && { volatilitySource: undefined }),
              })
            }
          />
        ))}
        <NumberField
          label="Seed"
          unit=""
          hint="Picks the futures"
          text={form.seed}
          fault={seedFault(form.seed)}
          onInput={(seed) => change({ seed })}
        />
      </div>
      <section>
        <Button disabled={busy} onClick={estimate}>
          Estimate from a price history
        </Button>
        <p class="hint" role="status">
          {form.volatilitySource
            ? `${capitalised(form.volatilitySource.of)} volatility is from ${form.volatilitySource.source}.`
            : "First select past fuel prices with their dates, or go to their sheet."}
        </p>
      </section>
    </>
  );
}
