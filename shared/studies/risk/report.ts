import { isMeasured, meanOf, triangleOf } from "../../contract/saving-range";
import { sumsOf } from "../../contract/sums";
import { inCurrency } from "../../report/figures/headlines";
import { type Spill, spillOf } from "../../report/layout/layout";
import { countsInWords, countsOf } from "../../report/figures/renewals";
import type { Report } from "../../report/report";
import { SheetBuilder } from "../../report/layout/sheet-builder";
import { axisFormat, COLOURS, FORMATS, NOTE } from "../../report/layout/theme";
import { counted, figure, listed, percent, roundedPercent, whole } from "../../words";
import { programmeInWords } from "../on-board";
import { addWarnings } from "../sheet-parts";
import { devicesAtStake, doubtAbout, namesOf } from "./doubts";
import type { RiskResult, RiskStudy } from "./schema";
import { estimatedFrom, type EstimateSource } from "./volatility";

const HEADINGS = ["Year", "Bad (P10)", "Middle (P50)", "Good (P90)", "At your forecast"];
const CHART_ROWS = 15;
const CHANCE_FORMAT = '[=0]"None seen";[<0.001]"Under 0.1%";0.0%';

/** A simulation cannot show that a loss is impossible, so none is never "0%". */
export function lossInWords({ futures }: RiskStudy, { chanceOfLoss }: RiskResult): string {
  if (chanceOfLoss === 0) return `The plan lost money in none of ${counted(futures, "future")}`;
  return `The chance of a loss is ${chanceOfLoss < 0.001 ? "under 0.1%" : roundedPercent(chanceOfLoss)}`;
}

/** One sentence, or none for a plan that keeps every rule. */
export function breachesInWords({ breaches }: RiskResult): string[] {
  if (breaches.length === 0) return [];
  return [
    `This plan cannot be carried out as it is: it breaks ${counted(breaches.length, "rule")}. ${breaches.slice(0, 3).join(" ")}`,
  ];
}

/** Where the savings were drawn from. */
export function savingsInWords(study: RiskStudy, { installs, withoutRange }: RiskResult): string {
  const devices = devicesAtStake(study, installs);
  const named = (names: readonly string[], words: string): string[] =>
    names.length > 0 ? [`${words}: ${listed(names, 12)}.`] : [];
  const spread = `${percent(1 - study.savingSpread)} to ${percent(1 + study.savingSpread)} of the stated saving`;
  return (
    [
      ...named(namesOf(devices.filter((each) => triangleOf(each) && !isMeasured(each))), "Drawn from its own range"),
      ...named(withoutRange, `With no range, and so drawn from ${spread}`),
      ...named(namesOf(devices.filter(isMeasured)), "Not drawn where it is measured"),
    ].join(" ") || "The plan fits nothing, so none is drawn."
  );
}

/** Why the mean is not the NPV at the forecast. Prices average to the forecast, so they are never the cause. */
export function meanInWords(study: RiskStudy, { installs, mean, npv, p10, p90 }: RiskResult): string {
  const { request } = study;
  const { least, inWords } = sumsOf(request);
  if (Math.abs(mean - npv) < least) return "The mean is the NPV at your forecast.";
  const devices = devicesAtStake(study, installs);
  const doubts = devices.map((device) => doubtAbout(study, device));
  const leaning = namesOf(devices.filter((_, d) => Math.abs(meanOf(doubts[d]) - doubts[d].peak) > 1e-9));
  const isRated = request.rules?.minCii && request.rules.ciiPrice && doubts.some(({ low, high }) => low < high);
  const causes = [
    ...(leaning.length > 0
      ? [`The range reaches further on one side of the stated saving than on the other for ${listed(leaning)}.`]
      : []),
    ...(isRated
      ? [
          "What a ship saves on its CII rating stops at the rating's boundary, so a good saving need not make up for a poor one.",
        ]
      : []),
  ];
  const difference = `The mean is ${inWords(Math.abs(mean - npv))} ${mean < npv ? "below" : "above"} the NPV at your forecast`;
  // P10 and P90 lie about 2.56 standard deviations apart.
  const luck = inWords(Number(((p90 - p10) / 2.56 / Math.sqrt(study.futures)).toPrecision(2)));
  return causes.length > 0
    ? `${difference}. The luck of the draw moves it by about ${luck}, but the two can differ after any number of futures. ${causes.join(" ")}`
    : `${difference}, by the luck of the draw alone.`;
}

const yearRows = ({ years }: RiskResult): number[][] =>
  years.map(({ year, p10, p50, p90, planned }) => [year, p10, p50, p90, planned]);

export function riskSpill(result: RiskResult): Spill {
  const { p10, p50, p90, npv, mean, chanceOfLoss } = result;
  return spillOf([
    ["", ...HEADINGS.slice(1)],
    ["NPV", p10, p50, p90, npv],
    ["Mean NPV", mean],
    ["Chance of a loss", chanceOfLoss],
    ["Balance by year"],
    ...yearRows(result),
  ]);
}

function assumptionsOf(study: RiskStudy, result: RiskResult, estimate?: EstimateSource): [string, string][] {
  const { fuelVolatility, carbonVolatility, correlation, persistence, futures, seed, request } = study;
  const { tailYears = 0 } = request;
  const after = `Each NPV counts ${counted(tailYears, "more year")}, in which prices go on straying from your last year's forecast. The balances do not count them.`;
  return [
    [
      "The plan",
      `Held fixed, with ${countsInWords(countsOf(request, result.installs))}, at ${percent(request.interestRate)} interest. A planner who changes course could do better.`,
    ],
    [
      "Fuel prices",
      `A typical shock of ${percent(fuelVolatility)} a year, to all fuels alike${estimatedFrom(estimate, "fuel")}. They average to your forecast.`,
    ],
    [
      "Carbon prices",
      `A typical shock of ${percent(carbonVolatility)} a year${estimatedFrom(estimate, "carbon")}, with a correlation of ${figure(correlation)} to fuel's. They average to your forecast.`,
    ],
    ["Shocks", `Lognormal. ${percent(persistence)} of a shock carries into the next year.`],
    [
      "Savings",
      `${savingsInWords(study, result)} A draw is most often near the stated saving. Half of the luck is shared by all ships with that device.`,
    ],
    [
      "Held as given",
      `Costs, ${request.loan ? "repayments, " : ""}fuel burnt, FuelEU, and the ships' years in service. Limits are not checked again.`,
    ],
    ["Futures", `${whole(futures)}, from seed ${seed}. The same seed gives the same figures.`],
    ...(tailYears ? [["After the plan", after] satisfies [string, string]] : []),
  ];
}

export function riskReport(study: RiskStudy, result: RiskResult, estimate?: EstimateSource): Report {
  const sheet = new SheetBuilder(
    "Risk",
    [22, 25, 25, 25, 25],
    lossInWords(study, result),
    `The plan under uncertain prices and savings${inCurrency(study.request)}`,
  );
  for (const warning of breachesInWords(result)) sheet.paragraph(warning, { fill: COLOURS.paleAmber });
  const figures = [
    ["NPV in a bad case", result.p10, "P10: one future in ten is worse"],
    ["NPV in the middle", result.p50, "P50: half are worse, and half better"],
    ["NPV in a good case", result.p90, "P90: one future in ten is better"],
    ["Mean NPV", result.mean, "Over all the futures"],
    ["NPV at your forecast", result.npv, "The plan's own figure, at your prices and the stated savings"],
    ["Chance of a loss", result.chanceOfLoss, "The share of futures with an NPV below zero"],
  ] as const;
  figures.forEach(([label, value, note], index) => {
    const row = sheet.row([label, value, `   ${note}`, null, null], { lineBelow: COLOURS.line });
    sheet.flow(row, 2);
    sheet.style(
      { row, column: 1, rows: 1, columns: 1 },
      {
        bold: true,
        align: "right",
        numberFormat: index === figures.length - 1 ? CHANCE_FORMAT : sumsOf(study.request).format(),
      },
    );
    sheet.style({ row, column: 2, rows: 1, columns: 1 }, { color: COLOURS.grey });
  });
  sheet.paragraph(
    [meanInWords(study, result), ...programmeInWords(study.request, result.npv, "at your forecast")].join(" "),
    NOTE,
  );
  const data = {
    sheet: sheet.name,
    headingRow: sheet.nextRow + CHART_ROWS + 1,
    rows: result.years.length,
    categoryColumn: 0,
  };
  const series = [COLOURS.amber, COLOURS.navy, COLOURS.teal].map((color, index) => ({ column: index + 1, color }));
  sheet.chart(
    {
      title: "The balance: eight futures in ten lie between the outer lines",
      type: "line",
      data,
      series,
      numberFormat: axisFormat(yearRows(result).flat()),
    },
    CHART_ROWS,
  );
  sheet.table(
    HEADINGS.map((heading, column) =>
      column === 0
        ? { heading, format: FORMATS.year, align: "left" as const }
        : { heading, format: sumsOf(study.request).format(FORMATS.whole) },
    ),
    yearRows(result),
  );
  sheet.gap();
  sheet.heading("Assumptions");
  for (const assumption of assumptionsOf(study, result, estimate)) sheet.flow(sheet.row(assumption), 1);
  addWarnings(sheet, result.warnings);
  return { kind: "risk", sheets: [sheet.done({ print: { landscape: false } })] };
}
