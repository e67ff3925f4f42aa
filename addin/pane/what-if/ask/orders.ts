import type { RiskStudy } from "../../../../shared/studies/risk/schema";
import type { SweepStudy } from "../../../../shared/studies/sweep/schema";
import type { EstimateSource } from "../../../../shared/studies/risk/volatility";
import type { TrialStudy } from "../../../../shared/studies/trial/schema";
import type { CellSource } from "./cell-source";
import type { PriceShift } from "./shifted-prices";

export type Variation = SweepStudy["vary"][number];
export type RiskOptions = Pick<RiskStudy, "fuelVolatility" | "carbonVolatility" | "savingSpread" | "seed">;

/** All that a study needs besides the workbook's cells. */
export type StudyOrder =
  | { readonly kind: "sweep" | "held"; readonly vary: readonly Variation[] }
  | { readonly kind: "tornado"; readonly swing: number }
  | { readonly kind: "scenarios"; readonly shift?: PriceShift }
  | { readonly kind: "risk"; readonly options: RiskOptions; readonly volatilitySource?: EstimateSource }
  | { readonly kind: "trial"; readonly options: Pick<TrialStudy, "technology" | "learnYears" | "pilotShips"> }
  | { readonly kind: "check"; readonly source: CellSource }
  | { readonly kind: "paper" };

export type Question = Exclude<StudyOrder["kind"], "paper">;

export const QUESTIONS: Record<Question, { readonly title: string; readonly about: string; readonly action: string }> =
  {
    sweep: {
      title: "What if an input changes?",
      about: "Plans afresh for each value, and draws the NPV.",
      action: "Try these values",
    },
    held: {
      title: "What if it changes once we have ordered?",
      about: "Holds the plan fixed for each value, so that a loss shows and is not planned away.",
      action: "Value the plan at these",
    },
    tornado: {
      title: "What matters most?",
      about: "Moves each input down and up by itself, and ranks them by what that does to the NPV.",
      action: "Rank the inputs",
    },
    scenarios: {
      title: "What if prices are low or high?",
      about: "Finds the best plan for each price scenario, and the installs that all of them agree on.",
      action: "Compare the scenarios",
    },
    risk: {
      title: "How risky is the plan?",
      about: "Holds the best plan fixed through 10,000 futures of prices and savings.",
      action: "Work out the risk",
    },
    trial: {
      title: "Should we try it first?",
      about: "Weighs fitting a ship or a few, measuring and then deciding, against committing now.",
      action: "Weigh a trial",
    },
    check: {
      title: "How good is my own plan?",
      about: "Move the 1s on the Plan sheet, or select a table of your own with ships and their years.",
      action: "Check my plan",
    },
  };

export const WORKING: Record<StudyOrder["kind"], string> = {
  sweep: "Planning for each value…",
  held: "Valuing the plan at each value…",
  tornado: "Moving each input…",
  scenarios: "Planning for each scenario…",
  risk: "Trying 10,000 futures…",
  trial: "Weighing a trial against committing now…",
  check: "Checking your plan…",
  paper: "Working out the paper’s figures…",
};
