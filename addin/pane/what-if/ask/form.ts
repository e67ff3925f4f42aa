import type { Reading } from "../../../../shared/read/read-book";
import type { EstimateSource } from "../../../../shared/studies/risk/volatility";
import { LEARN_YEARS } from "../../../../shared/studies/trial/body";
import { type AxisEdits, axisOf, variationOf } from "./axis";
import type { Question, StudyOrder } from "./orders";
import { deviceToTry, pilotsOf, type TrialChoices } from "./trial-choices";
import { fractionOf, percentFault, typedNumber } from "./typed-number";

/** The fields of every question, as typed. */
export interface Form extends TrialChoices {
  readonly question: Question;
  readonly axes: readonly AxisEdits[];
  readonly swing: string;
  readonly lowPrices: string;
  readonly highPrices: string;
  readonly fuelVolatility: string;
  readonly carbonVolatility: string;
  readonly savingSpread: string;
  readonly seed: string;
  readonly learnYears: string;
  /** Set for as long as the fuel's volatility is an estimate. */
  readonly volatilitySource?: EstimateSource;
}

export interface FormProps {
  readonly form: Form;
  readonly change: (change: Partial<Form>) => void;
}

export const NEW_FORM: Form = {
  question: "sweep",
  axes: [{ parameter: "fuelPrice" }],
  swing: "20",
  lowPrices: "30",
  highPrices: "30",
  fuelVolatility: "25",
  carbonVolatility: "25",
  savingSpread: "50",
  seed: "1",
  learnYears: "2",
  pilotShips: [],
};

export const swingFault = (text: string): string | undefined => percentFault(text, 1);
export const highPricesFault = (text: string): string | undefined => percentFault(text, 0, 500);
export const seedFault = (text: string): string | undefined =>
  /^\d{1,9}$/.test(text.trim()) ? undefined : "Enter a whole number, of up to 9 digits.";

export function learnYearsFault(text: string): string | undefined {
  const [years, { min, max }] = [typedNumber(text), LEARN_YEARS];
  return Number.isInteger(years) && years >= min && years <= max
    ? undefined
    : `Enter whole years, from ${min} to ${max}.`;
}

const fraction = (text: string): number => fractionOf(typedNumber(text));

/** Nothing while a field has a fault. A check has no fields: its order comes from the selection. */
export function orderOf(form: Form, reading?: Pick<Reading, "request" | "scenarios">): StudyOrder | undefined {
  const request = reading?.request;
  switch (form.question) {
    case "sweep":
    case "held": {
      const vary = form.axes.map((edits) => variationOf(axisOf(edits, request), request));
      return vary.every((each) => "values" in each) ? { kind: form.question, vary } : undefined;
    }
    case "tornado":
      return swingFault(form.swing) ? undefined : { kind: "tornado", swing: fraction(form.swing) };
    case "scenarios":
      if (reading?.scenarios.length) return { kind: "scenarios" };
      if (percentFault(form.lowPrices) ?? highPricesFault(form.highPrices)) return undefined;
      return { kind: "scenarios", shift: { down: fraction(form.lowPrices), up: fraction(form.highPrices) } };
    case "risk": {
      const shares = [form.fuelVolatility, form.carbonVolatility, form.savingSpread];
      if (shares.some((text) => percentFault(text)) || seedFault(form.seed)) return undefined;
      const [fuelVolatility, carbonVolatility, savingSpread] = shares.map(fraction);
      const options = { fuelVolatility, carbonVolatility, savingSpread, seed: Number(form.seed) };
      return { kind: "risk", options, volatilitySource: form.volatilitySource };
    }
    case "trial": {
      const technology = request && deviceToTry(form, request);
      if (!technology || learnYearsFault(form.learnYears)) return undefined;
      const pilotShips = pilotsOf(form, request, technology);
      return { kind: "trial", options: { technology, learnYears: typedNumber(form.learnYears), pilotShips } };
    }
    case "check":
      return undefined;
  }
}
