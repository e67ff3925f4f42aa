import type { ComponentChildren, JSX } from "preact";
import type { Remark } from "../../../shared/read/remark";
import { inCurrency, VALUE_AFTER } from "../../../shared/report/figures/headlines";
import { percent, roundedPercent, amount, whole, yearName } from "../../../shared/words";
import type { Picture } from "../../chart/chart-view";
import { type GoToCell, Remarks } from "../remark-list";
import { type Figure, Figures, FittedChart, SheetLinks } from "../result-parts";
import { ChangeView } from "./change-view";
import type { LastRun } from "./last-run";

interface Props {
  readonly run: LastRun;
  readonly caveat?: string;
  readonly defaults: readonly Remark[];
  /** It is not the answer to the inputs as they stand. */
  readonly isOutdated: boolean;
  readonly onGoTo: GoToCell;
  readonly children?: ComponentChildren;
}

const IN_CASH = { investment: "Investment", irr: "Rate of return (IRR)", debt: "Deepest debt" };
const WITH_A_LOAN = { investment: "Own money invested", irr: "Return on it (IRR)", debt: "Most of it out" };

export function ResultView({ run, caveat, defaults, isOutdated, onGoTo, children }: Props): JSX.Element {
  const money = (value: number): string => amount(value, run.decimals);
  const labels = run.hasLoan ? WITH_A_LOAN : IN_CASH;
  const further = (run.furtherFigures ?? []).map(([label, sum]): Figure => [label, money(sum)]);
  const figures: Figure[] = [
    [labels.investment, money(run.investment)],
    ["Payback", run.payback],
    ...(run.irr === undefined ? [] : [[labels.irr, roundedPercent(run.irr)] as const]),
    ...(run.debt ? [[`${labels.debt}, in ${yearName(run.debt.year)}`, money(run.debt.amount)] as const] : []),
    ...(run.residualValue === undefined ? [] : [[VALUE_AFTER, money(run.residualValue)] as const]),
    ["Fuel saved", `${whole(run.fuelSaved)} t`],
    ["CO2 saved", `${whole(run.co2Saved)} t`],
  ];
  return (
    <section class={`card result${isOutdated ? " outdated" : ""}`} aria-label="Result">
      <h2 class="lead">{run.decision}</h2>
      {run.approval && <p>{run.approval}.</p>}
      <dl class="npv">
        <dt class="hint">Net present value (NPV) at {percent(run.interestRate) + inCurrency(run)}</dt>
        <dd>{money(run.npv)}</dd>
      </dl>
      {run.change && <ChangeView run={run} change={run.change} />}
      {further.length > 0 && <Figures figures={further} />}
      {children}
      {run.balances.length > 0 && (
        <>
          <Figures figures={figures} />
          <FittedChart chart={balanceChart(run)} height={150} />
        </>
      )}
      <p class="hint">{run.quality}</p>
      {caveat && <p class="remarks warning">{caveat}</p>}
      {defaults.length > 0 && (
        <div class="hint">
          <Remarks remarks={defaults} onGoTo={onGoTo} />
        </div>
      )}
      <SheetLinks sheets={run.sheets} onGoTo={onGoTo} />
    </section>
  );
}

const balanceChart = ({ balances }: LastRun): Picture => ({
  title: "Balance at each year’s end",
  type: "column",
  categories: balances.map(([year]) => year),
  series: [{ name: "Balance", color: "var(--accent)", values: balances.map(([, balance]) => balance) }],
});
