import type { LayoutCell } from "../report/layout/layout";
import { SheetBuilder } from "../report/layout/sheet-builder";
import { axisFormat, COLOURS, NOTE } from "../report/layout/theme";
import type { Report } from "../report/report";
import { amount } from "../words";
import { type Bridge, STEPS } from "./bridge";

export const WORTH_MEANS =
  "A run's worth is its NPV and what the devices already on board are still worth. Each step but the last holds the older plan and ignores limits.";

/** Time gone by is no news, and its gain would hide a bad year. So it is told apart. */
export function bridgeInWords({ from, to, steps: [time, ...news], currency, decimals }: Bridge): string {
  const money = (value: number): string => `${currency ? `${currency} ` : ""}${amount(Math.abs(value), decimals - 2)}`;
  const change = (value: number): string =>
    Number(value.toFixed(decimals)) === 0 ? "the same" : `${money(value)} ${value > 0 ? "more" : "less"}`;
  const largest = news.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
  const worth = `The programme is worth ${change(to - from)}`;
  if (largest.value === 0) return time.value === 0 ? `${worth}.` : `${worth}, all of it from time gone by.`;
  const apart = time.value === 0 ? "" : ` Apart from time gone by, it is worth ${change(to - from - time.value)}.`;
  const step = `${largest.label.toLowerCase()}, a ${largest.value > 0 ? "gain" : "loss"} of ${money(largest.value)}`;
  return `${worth}.${apart} The largest ${apart && "other "}step is ${step}.`;
}

const NAME = "Bridge";
const [GAIN, LOSS] = [2, 3];

/** `names` are those of the older and the newer run. */
export function bridgeReport(bridge: Bridge, names: readonly [string, string], notes: readonly string[] = []): Report {
  const { from, to, steps, currency, decimals } = bridge;
  const title = `From ${names[0]} to ${names[1]}`;
  const sheet = new SheetBuilder(NAME, [18, 70, 16, 16, 18], title, `the bridge${currency ? `, in ${currency}` : ""}`);
  sheet.paragraph(bridgeInWords(bridge), { bold: true });
  sheet.gap();

  const format = `#,##${(0).toFixed(decimals)}`;
  const opening = sheet.row(["Older run", null, null, null, from], {
    bold: true,
    fill: COLOURS.wash,
    numberFormat: format,
  });
  let worth = from;
  const rows = steps.map(({ step, label, value }, index): LayoutCell[] => {
    const own = opening + index + 3;
    const formula = `=E${index === 0 ? opening + 1 : own - 1}+SUM(C${own}:D${own})`;
    return [
      label,
      STEPS[step].about,
      value > 0 ? value : null,
      value < 0 ? value : null,
      { formula, value: (worth += value) },
    ];
  });
  const { headingRow } = sheet.table(
    [
      { heading: "Step" },
      { heading: "What it holds", wrap: true },
      ...["Gain", "Loss", "Worth after it"].map((heading) => ({ heading, format })),
    ],
    rows,
    ["Newer run", null, null, null, to],
  );
  sheet.gap();
  sheet.chart({
    title: "What each step adds or takes away",
    type: "bar",
    data: { sheet: NAME, headingRow, rows: steps.length, categoryColumn: 0 },
    series: [
      { column: GAIN, color: COLOURS.teal },
      { column: LOSS, color: COLOURS.red },
    ],
    numberFormat: axisFormat(steps.map(({ value }) => value)),
  });
  for (const note of [WORTH_MEANS, ...notes]) sheet.paragraph(note, NOTE);
  return { kind: "bridge", sheets: [sheet.done({ print: { landscape: true, onePage: true } })] };
}
