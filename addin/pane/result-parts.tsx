import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { listed } from "../../shared/words";
import { ChartView, type Picture } from "../chart/chart-view";
import type { WrittenSheet } from "../office/draw/write-sheets";
import type { GoToCell } from "./remark-list";

export type Figure = readonly [label: string, value: string];

export function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A chart as wide as its place, with text that stays the same size. */
export function FittedChart({ chart, height }: { chart: Picture; height: number }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    observer.observe(place.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={place} class="chart" style={{ height: `${height}px` }}>
      {width > 0 && <ChartView chart={chart} width={width} height={height} />}
    </div>
  );
}

export function SheetLinks({
  sheets,
  label = "The report’s sheets",
  onGoTo,
}: {
  sheets: readonly WrittenSheet[];
  label?: string;
  onGoTo: GoToCell;
}): JSX.Element {
  const kept = sheets.filter(({ wanted, name }) => wanted !== name).map(({ wanted }) => `“${wanted}”`);
  const refused = sheets[0]?.refused;
  return (
    <>
      <nav class="row wrap" aria-label={label}>
        {sheets.map(({ name }) => (
          <button key={name} class="link" aria-label={`Open ${name}`} onClick={() => onGoTo(name, "A1")}>
            {name}
          </button>
        ))}
      </nav>
      {kept.length > 0 && (
        <p class="hint">Not replaced, as yours, protected, or read by a sheet that is: {listed(kept)}.</p>
      )}
      {refused && <p class="hint">Every figure is written, but Excel refused to draw {listed(refused)}.</p>}
    </>
  );
}
