import { YEAR_LIMIT_KINDS, type YearLimitKind } from "../contract/limits";
import type { PlanRequest } from "../contract/request";
import type { Plan, YearResult } from "../contract/result";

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
} as const satisfies Record<CashColumn["key"], string>;

const WITHOUT_TOTAL: readonly CashColumn["key"][] = ["year", "balance", ...YEAR_LIMIT_KINDS];

/** The yearly table. It has the same columns for every plan, so that formulas which point into it keep working. */
export function cashColumns({ years, interestRate, rules }: PlanRequest, plan: Pick<Plan, "years">): CashColumn[] {
  const rows = plan.years.map((year, t) => {
    const presentValue = year.cash / (1 + interestRate) ** (t + 1) - year.spend / (1 + interestRate) ** t;
    return { ...years[t], ...year, presentValue };
  });
  return (Object.keys(HEADINGS) as CashColumn["key"][]).map((key) => ({
    key,
    heading: key === "carbonSaving" && rules?.euEts ? "Saved on EU ETS" : HEADINGS[key],
    values: rows.map((row) => row[key] ?? null),
    addsUp: !WITHOUT_TOTAL.includes(key),
  }));
}

export const sumOf = ({ values }: CashColumn): number => values.reduce<number>((sum, value) => sum + (value ?? 0), 0);
