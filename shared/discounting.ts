// A year's spend is paid at its start, and its cash comes at its end. The audit keeps arithmetic of its own.

export interface YearMoney {
  readonly spend: number;
  readonly cash: number;
}

/** What a sum comes to after so many years' interest. */
export const compounded = (sum: number, rate: number, years: number): number => sum * (1 + rate) ** years;

/** What a sum that is due in so many years is worth now. */
export const discounted = (sum: number, rate: number, years: number): number => sum / (1 + rate) ** years;

/** The balance at a year's end, from the one at its start. */
export const nextBalance = (balance: number, spend: number, cash: number, rate: number): number =>
  (balance - spend) * (1 + rate) + cash;

/** What the money of the year `t` years from the plan's start is worth at that start. */
export const presentValue = ({ spend, cash }: YearMoney, rate: number, t: number): number =>
  discounted(nextBalance(0, spend, cash, rate), rate, t + 1);
