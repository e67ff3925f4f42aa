import { auditPlan } from "../audit/audit";
import { InputError } from "../contract/faults";
import type { PlanRequest } from "../contract/request";
import { sumsOf } from "../contract/sums";
import { type Run, yearOn } from "../next-year/year-on";
import { yearName, yearSpan } from "../words";
import { afterStep, INPUT_STEPS } from "./steps";

export const STEPS = {
  time: { label: "Time gone by", about: "Past years' spending and savings drop out, and the rest comes nearer." },
  ships: { label: "Ships in and out", about: "Ships added or sold, and their years in service." },
  prices: { label: "Prices and rules", about: "Fuel and carbon prices, the rules, and the years that are counted." },
  trade: { label: "Fuel and trade", about: "What the ships burn, and where they sail." },
  savings: { label: "Savings", about: "What the devices save, as quoted or measured, and how long they last." },
  terms: {
    label: "Costs and terms",
    about: "Quotes, deposits paid, grants, charters, dockings, the loan and the rate.",
  },
  afresh: {
    label: "Planning afresh",
    about: "The newer plan in place of the older, with new limits, new devices and late orders.",
  },
} as const;

export interface BridgeStep {
  readonly step: keyof typeof STEPS;
  readonly label: string;
  readonly value: number;
}

/** From one run's `npv + onBoardNpv` to another's. Each figure is rounded to `decimals`, and they add up as they stand. */
export interface Bridge {
  readonly from: number;
  readonly to: number;
  readonly steps: readonly BridgeStep[];
  readonly currency?: string;
  /** 2 for cents, and more where money is counted in millions. */
  readonly decimals: number;
}

/** Each step but the last holds the older plan and ignores limits. Throws an `InputError` for runs that cannot be bridged. */
export function bridge(older: Run, newer: Run): Bridge {
  const message = whyNot(older.request, newer.request);
  if (message) throw new InputError([{ path: "", message }]);
  const decimals = sumsOf(newer.request).decimals + 2;
  const centsOf = ({ request, installs }: Run): number => {
    const { npv, onBoardNpv } = auditPlan(request, installs);
    return Math.round((npv + onBoardNpv) * 10 ** decimals);
  };

  let held = older;
  while (startOf(held.request) < startOf(newer.request)) held = yearOn(held);
  const levels = [centsOf(older), centsOf(held)];
  for (const step of INPUT_STEPS) {
    held = afterStep(step, held, newer.request, startOf(older.request));
    levels.push(centsOf(held));
  }
  levels.push(centsOf(newer));

  const inMoney = (cents: number): number => cents / 10 ** decimals + 0;
  const steps = (["time", ...INPUT_STEPS, "afresh"] as const).map((step, index) => ({
    step,
    label: STEPS[step].label,
    value: inMoney(levels[index + 1] - levels[index]),
  }));
  const currency = newer.request.currency ?? older.request.currency;
  return { from: inMoney(levels[0]), to: inMoney(levels.at(-1)!), steps, currency, decimals };
}

const startOf = ({ years }: PlanRequest): number => years[0].year;

function whyNot(older: PlanRequest, newer: PlanRequest): string | undefined {
  if (older.currency && newer.currency && older.currency !== newer.currency)
    return `The older run is in ${older.currency} and the newer in ${newer.currency}. Compare runs in one currency.`;
  if (startOf(newer) < startOf(older))
    return `The newer run starts in ${yearName(startOf(newer))}, before the older one's ${yearName(startOf(older))}. Give the two the other way round.`;
  if (startOf(newer) > older.years.at(-1)!.year)
    return `The older run covers ${yearSpan(older.years)} and the newer ${yearSpan(newer.years)}. Compare runs that share a year.`;
}
