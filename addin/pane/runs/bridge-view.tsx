import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { bridgeInWords, bridgeReport, WORTH_MEANS } from "../../../shared/bridge/report";
import { amount } from "../../../shared/words";
import type { Picture } from "../../chart/picture";
import { writeReport } from "../../office/draw/write-sheets";
import { Button } from "../controls/button";
import { FittedChart } from "../result-parts";
import type { Workbook } from "../use-workbook";
import { picturesOf } from "../what-if/show/pictures";
import { bridgeOfRuns } from "./bridge-of-runs";
import type { KeptRun } from "./kept-runs";

interface Props {
  readonly first: KeptRun;
  readonly second: KeptRun;
  readonly workbook: Workbook;
}

function withoutEmptyBars(picture: Picture): Picture {
  const hasBar = (_: unknown, at: number): boolean => picture.series.some(({ values }) => values[at]);
  return {
    ...picture,
    categories: picture.categories.filter(hasBar),
    series: picture.series.map((series) => ({ ...series, values: series.values.filter(hasBar) })),
  };
}

export function BridgeView({ first, second, workbook: { task, busy } }: Props): JSX.Element {
  const found = useMemo(() => bridgeOfRuns(first, second), [first, second]);
  if ("whyNot" in found) return <p class="hint">{found.whyNot}</p>;
  const { bridge, names } = found;
  const money = (value: number): string => amount(value, bridge.decimals);
  const steps = bridge.steps.filter(({ value }) => value !== 0);
  const report = bridgeReport(bridge, names);
  const write = (): void =>
    task.start({ label: "Writing the bridge…" }, async () => {
      await writeReport({ ...report, stamp: { date: new Date().toISOString() } });
    });
  const end = (name: string, worth: number): JSX.Element => (
    <tr class="end">
      <th scope="row">{name}</th>
      <td>{money(worth)}</td>
    </tr>
  );
  return (
    <section aria-label="Bridge">
      <h3>The bridge</h3>
      <p>{bridgeInWords(bridge)}</p>
      {steps.length > 0 && (
        <>
          <table class="comparison bridge" aria-label="From one run’s worth to the other’s">
            <tbody>
              {end(names[0], bridge.from)}
              {steps.map(({ label, value }) => (
                <tr>
                  <th scope="row">{label}</th>
                  <td>{(value > 0 ? "+" : "") + money(value)}</td>
                </tr>
              ))}
              {end(names[1], bridge.to)}
            </tbody>
          </table>
          <FittedChart chart={withoutEmptyBars(picturesOf(report)[0])} height={70 + 20 * steps.length} />
          <p class="hint">
            {WORTH_MEANS}{" "}
            <Button class="link" disabled={busy} onClick={write}>
              Put it on a sheet
            </Button>
          </p>
        </>
      )}
    </section>
  );
}
