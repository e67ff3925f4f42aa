import type { PlanRequest } from "../../shared/contract/request";
import type { Install, Plan } from "../../shared/contract/result";
import { sumsOf } from "../../shared/contract/sums";
import { furtherFigures } from "../../shared/report/figures/answers";
import { approvalInWords, approvalOf } from "../../shared/report/figures/approval";
import { refusalsInWords } from "../../shared/report/figures/charters";
import { pricesCii } from "../../shared/report/figures/cii-cover";
import {
  decisionInWords,
  gapInWords,
  inCurrency,
  paybackInWords,
  totalOf,
} from "../../shared/report/figures/headlines";
import { caveatOf, caveatsInFull, type Provenance } from "../../shared/report/figures/provenance";
import { installKey, renewalsIn } from "../../shared/report/figures/renewals";
import { counted, listed, percent, roundedPercent, amount, whole, yearName, yearSpan } from "../../shared/words";
import { COLUMNS, fitted, widthOf, wrapped } from "./layout";

/** A screen of 24 lines, less one for the prompt. */
const LINES = 23;
const MOST_SHIPS = 10;
const MOST_YEARS = 3;
const MOST_WARNINGS = 2;

function moneyIn(request: PlanRequest): (value: number) => string {
  const { decimals, least } = sumsOf(request);
  return (value) => amount(Math.abs(value) < least ? 0 : value, Math.max(2, decimals));
}

/** The plan on one screen, whatever the fleet's size. `lastLine` says where to see more. */
export function summary(request: PlanRequest, plan: Plan, lastLine: string, provenance?: Provenance): string {
  const [title, ...figures] = headline(request, plan);
  const caveat = caveatOf(provenance);
  const head = [title, ...(caveat ? wrapped(caveat, COLUMNS, 3) : []), ...figures];
  const assumed = (provenance?.defaults ?? []).map(({ text }) => text).join(" ");
  const foot = [
    "",
    ...(assumed ? wrapped(assumed, COLUMNS, 3) : []),
    ...refusalsInWords(request, plan)
      .slice(0, 1)
      .flatMap((text) => wrapped(text, COLUMNS, 2)),
    ...warningLines(plan.warnings, provenance),
    lastLine,
  ];
  const lines = [...head, ...bestShips(request, plan, LINES - head.length - foot.length), ...foot];
  return lines.map((line) => fitted(line, COLUMNS).trimEnd()).join("\n");
}

function headline(request: PlanRequest, plan: Plan): string[] {
  const { ships, years, tailYears } = request;
  const money = moneyIn(request);
  const busyYears = plan.years.filter(({ yardVisits }) => yardVisits > 0);
  const visits = busyYears
    .slice(0, MOST_YEARS)
    .map(({ year, yardVisits }) => `${whole(yardVisits)} in ${yearName(year)}`);
  const later = busyYears.slice(MOST_YEARS).reduce((sum, { yardVisits }) => sum + yardVisits, 0);
  if (later > 0) visits.push(`${whole(later)} later`);
  const tonnes = (field: "short" | "shortWithout"): number =>
    plan.ships.flatMap(({ cii = [] }) => cii).reduce((sum, rated) => sum + (rated[field] ?? 0), 0);
  const figures = [
    ["NPV", money(plan.npv)],
    ["Final balance", money(plan.finalBalance)],
    ...(tailYears
      ? [["After the plan", `${money(plan.residualValue)} at its end, from ${counted(tailYears, "more year")}`]]
      : []),
    ["Investment", money(totalOf(plan, "spend"))],
    ["Payback", paybackInWords(plan)],
    [
      "Interest rate",
      percent(plan.interestRate) + (plan.irr === null ? "" : `, against an IRR of ${roundedPercent(plan.irr)}`),
    ],
    ...(visits.length ? [["Yard visits", listed(visits)]] : []),
    ["Fuel saved", `${whole(totalOf(plan, "fuelSaved"))} t`],
    ...(pricesCii(request)
      ? [
          [
            "Short of CII",
            `${whole(tonnes("short"))} t of CO2, and ${whole(tonnes("shortWithout"))} t without the plan`,
          ],
        ]
      : []),
  ];
  const further = furtherFigures(request, plan).map(([label, sum]) => `${label}: ${sumsOf(request).text(sum)}.`);
  const quality = plan.status === "optimal" ? "optimal" : `within ${gapInWords(plan.gap)} of the best`;
  return [
    `Plan for ${counted(ships.length, "ship")}, ${yearSpan(years)}${inCurrency(request)}: ${quality}`,
    `${decisionInWords(request, plan)}.`,
    ...(totalOf(plan, "spend") > 0
      ? wrapped(`${approvalInWords(request, approvalOf(request, plan.installs))}.`, COLUMNS, 2)
      : []),
    "",
    ...figures.map(([label, value]) => label.padEnd(15) + value),
    ...(further.length > 0 ? wrapped(further.join(" "), COLUMNS, 3) : []),
  ];
}

function bestShips(request: PlanRequest, { ships, installs }: Plan, lines: number): string[] {
  const money = moneyIn(request);
  const fittedNames = new Set(installs.map(({ ship }) => ship));
  const ranked = ships.filter(({ name }) => fittedNames.has(name)).sort((a, b) => b.npv - a.npv);
  if (!ranked.length || lines < 3) return [];
  const shown = ranked.slice(0, Math.min(MOST_SHIPS, lines - 2));
  const heading = shown.length < ranked.length ? `Best ${shown.length} of ${whole(ranked.length)} ships` : "Ship";
  const shipColumns = Math.min(28, Math.max(heading.length, ...shown.map(({ name }) => widthOf(name))) + 1);
  const npvColumns = Math.max(...shown.map(({ npv }) => money(npv).length));
  const row = (ship: string, retrofits: string, npv: string): string =>
    `${fitted(ship, shipColumns)} ${fitted(retrofits, COLUMNS - shipColumns - npvColumns - 3)}  ${npv.padStart(npvColumns)}`;
  const retrofitsOf = (name: string): string => {
    const own = installs.filter(({ ship }) => ship === name).sort((a, b) => a.year - b.year);
    const renewals = renewalsIn(request, own);
    const isNew = (install: Install): boolean => !renewals.map(installKey).includes(installKey(install));
    return [
      ...own.filter(isNew).map(({ technology, year }) => `${yearName(year)} ${technology}`),
      ...(renewals.length > 0 ? [counted(renewals.length, "renewal")] : []),
    ].join(", ");
  };
  return ["", row(heading, "Fit", "NPV"), ...shown.map(({ name, npv }) => row(name, retrofitsOf(name), money(npv)))];
}

const warningInBrief = (warning: string): string[] => wrapped(`Warning: ${warning}`, COLUMNS, 2);

/** Those that the caveat stands for need no room of their own. */
function warningsShown(warnings: readonly string[], provenance?: Provenance): string[] {
  const told = provenance ? caveatsInFull(provenance) : [];
  return warnings.filter((warning) => !told.includes(warning)).slice(0, MOST_WARNINGS);
}

/** The warnings that the summary cuts short or has no room for. */
export function warningsLeftOut(warnings: readonly string[], provenance?: Provenance): string[] {
  const shown = warningsShown(warnings, provenance);
  return warnings.filter((warning) => !shown.includes(warning) || warningInBrief(warning).at(-1)?.endsWith("…"));
}

function warningLines(warnings: readonly string[], provenance?: Provenance): string[] {
  const shown = warningsShown(warnings, provenance);
  const hidden = warnings.length - shown.length;
  const rest = shown.length > 0 ? `And ${counted(hidden, "more warning")}` : counted(hidden, "warning");
  return [...shown.flatMap(warningInBrief), ...(hidden > 0 ? [`${rest}, printed above.`] : [])];
}
