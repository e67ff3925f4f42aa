import { YEAR_LIMIT_KINDS, type YearLimitKind } from "../../contract/limits";
import type { PlanRequest } from "../../contract/request";
import type { Plan, YearResult } from "../../contract/result";
import { discounted, presentValue } from "../../discounting";
import { pricesCii } from "./cii-cover";
import { VALUE_AFTER } from "./headlines";

export interface CashColumn {
  readonly key: keyof YearResult | "presentValue" | YearLimitKind;
  readonly heading: string;
  /** By year. Null for a limit that the year does not have. */
  readonly values: readonly (number | null)[];
  readonly addsUp: boolean;
}

const HEADINGS = {
  year: "Year",
  spend: "Investment",
  fuelSaving: "Saved on fuel",
  carbonSaving: "Saved on carbon",
  fuelEuSaving: "Saved on FuelEU",
  annualCost: "Annual costs",
  cash: "Net saving",
  balance: "Balance",
  presentValue: "Present value",
  budget: "Budget",
  yardVisits: "Slots used",
  yardSlots: "Yard slots",
  fuelSaved: "Fuel saved (t)",
  co2Saved: "CO2 saved (t)",
  co2: "CO2 emitted (t)",
  co2Cap: "CO2 cap (t)",
  ciiSaving: "Saved on CII",
  lostHire: "Lost hire in investment",
  borrowed: "Borrowed",
  repayment: "Repayments",
  debt: "Debt",
} as const satisfies Record<CashColumn["key"], string>;

const WITHOUT_TOTAL: readonly CashColumn["key"][] = ["year", "balance", "debt", ...YEAR_LIMIT_KINDS];

/** The yearly table. Formulas point into it, so every plan has the same columns, but for the last, which come with their fields. */
export function cashColumns(request: PlanRequest, plan: Pick<Plan, "years">): CashColumn[] {
  const { years, interestRate, rules } = request;
  const isEtsAlone = rules?.euEts && !years.some(({ globalCarbonPrice }) => globalCarbonPrice);
  const rows = plan.years.map((year, t) => ({
    ...years[t],
    ...year,
    presentValue: presentValue(year, interestRate, t),
  }));
  const borrows = plan.years.some(({ borrowed }) => borrowed > 0);
  const applies: Partial<Record<CashColumn["key"], boolean>> = {
    ciiSaving: pricesCii(request),
    lostHire: request.budgetOmitsOffHire === true,
    borrowed: borrows,
    repayment: borrows,
    debt: borrows,
  };
  const keys = (Object.keys(HEADINGS) as CashColumn["key"][]).filter((key) => applies[key] ?? true);
  return keys.map((key) => ({
    key,
    heading: key === "carbonSaving" && isEtsAlone ? "Saved on EU ETS" : HEADINGS[key],
    values: rows.map((row) => row[key] ?? null),
    addsUp: !WITHOUT_TOTAL.includes(key),
  }));
}

/** The cells of a row below the totals, by column. */
export type ClosingRow<Cell> = Partial<Record<CashColumn["key"], Cell | string>>;

/** Years after the plan count, or a loan outlasts it. */
export const hasValueAfter = ({ tailYears }: PlanRequest, { residualValue }: Pick<Plan, "residualValue">): boolean =>
  Boolean(tailYears) || residualValue !== 0;

/** The rows that take the total of the present values on to the NPV. */
export const closingRows = <Cell>(residualValue: Cell, presentValue: Cell, npv: Cell): ClosingRow<Cell>[] => [
  { year: VALUE_AFTER, balance: residualValue, presentValue },
  { year: "NPV", presentValue: npv },
];

export const presentValueAfter = (
  { years, interestRate }: PlanRequest,
  { residualValue }: Pick<Plan, "residualValue">,
): number => discounted(residualValue, interestRate, years.length);

export const sumOf = ({ values }: Pick<CashColumn, "values">): number =>
  values.reduce<number>((sum, value) => sum + (value ?? 0), 0);
