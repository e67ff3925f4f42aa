import type { JSX } from "preact";
import { isIdle, parameter, PARAMETER_NAMES } from "../../../../shared/contract/parameters";
import type { PlanRequest } from "../../../../shared/contract/request";
import { technologiesIn } from "../../../../shared/studies/schema-parts";
import { counted, yearName } from "../../../../shared/words";
import { SelectField } from "../../controls/select-field";
import { NumberField } from "../../settings/number-field";
import { type AxisEdits, axisOf, isInPercent, variationOf } from "./axis";
import type { FormProps } from "./form";

const MEASURES = [
  ["scale", "% of mine"],
  ["values", "Own values"],
] as const;
const ENDS = [
  ["from", "From"],
  ["to", "To"],
  ["step", "Step"],
] as const;

export function SweepFields({ form: { axes }, change, request }: FormProps & { request?: PlanRequest }): JSX.Element {
  const [first] = axes;
  const second: AxisEdits = { parameter: first.parameter === "saving" ? "fuelPrice" : "saving" };
  return (
    <>
      {axes.map((edits, index) => (
        <AxisFields
          key={index}
          label={index === 0 ? "Input" : "Second input"}
          edits={edits}
          request={request}
          onEdit={(next) => change({ axes: axes.map((each) => (each === edits ? next : each)) })}
        />
      ))}
      <div class="row">
        <button class="link" onClick={() => change({ axes: axes.length > 1 ? [first] : [first, second] })}>
          {axes.length > 1 ? "Remove the second input" : "Add a second input"}
        </button>
      </div>
    </>
  );
}

interface AxisProps {
  readonly label: string;
  readonly edits: AxisEdits;
  readonly request?: PlanRequest;
  readonly onEdit: (edits: AxisEdits) => void;
}

function AxisFields({ label, edits, request, onEdit }: AxisProps): JSX.Element {
  const axis = axisOf(edits, request);
  const variation = variationOf(axis, request);
  const offered = PARAMETER_NAMES.filter((name) => name === axis.parameter || !isIdle(request, name));
  const devices = request && parameter(axis.parameter).on === "retrofits" ? technologiesIn(request) : [];
  const meaning = axis.scale ? "100% is your own figure" : "Each takes the place of yours";
  const since = axis.fromYear ? ` from ${yearName(axis.fromYear)} on` : "";
  return (
    <fieldset aria-label={`${label} and its values`}>
      <div class="fields">
        <SelectField
          label={label}
          value={axis.parameter}
          options={offered.map((name) => [name, parameter(name).label] as const)}
          onChange={(name) => onEdit({ parameter: name })}
        />
        <SelectField
          label="Given as"
          value={axis.scale ? "scale" : "values"}
          options={MEASURES}
          onChange={(measure) =>
            onEdit({ parameter: axis.parameter, technology: axis.technology, scale: measure === "scale" })
          }
        />
      </div>
      {(devices.length > 1 || axis.technology) && (
        <SelectField
          label="Of"
          value={axis.technology ?? ""}
          options={[["", "Every device"], ...devices.map((name) => [name, `${name} alone`] as const)]}
          onChange={(name) => onEdit({ parameter: axis.parameter, scale: edits.scale, technology: name || undefined })}
        />
      )}
      <div class="fields three">
        {ENDS.map(([end, name]) => (
          <NumberField
            key={end}
            label={name}
            unit={isInPercent(axis) ? "%" : ""}
            text={axis[end]}
            onInput={(text) => onEdit({ ...edits, scale: axis.scale, [end]: text })}
          />
        ))}
      </div>
      <p class={"fault" in variation ? "hint invalid" : "hint"} aria-live="polite">
        {"fault" in variation ? variation.fault : `${counted(variation.values.length, "value")}. ${meaning}${since}.`}
      </p>
    </fieldset>
  );
}
