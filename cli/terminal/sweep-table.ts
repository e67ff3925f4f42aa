import { parameter, type Variation } from "../../shared/contract/parameters";
import { type Sums, sumsOf } from "../../shared/contract/sums";
import { hasHistory } from "../../shared/studies/on-board";
import {
  figureOf,
  inputLabel,
  installsHeading,
  PROGRAMME,
  programmeAt,
  variationLabel,
} from "../../shared/studies/sweep/report";
import type { SweepPoint, SweepResult, SweepStudy } from "../../shared/studies/sweep/schema";
import { figure, percent } from "../../shared/words";
import { amount, paragraph, table } from "./layout";

/** More columns than this would not fit a terminal. */
const MOST_ACROSS = 6;

export const npvOf = (point: SweepPoint, { text }: Sums): string =>
  point.npv === null ? String(figureOf(point)) : text(point.npv) + (point.breachCount ? " (breaks a rule)" : "");

const valueOf = ({ parameter: name, scale }: Variation, value: number): string =>
  scale || parameter(name).range.fraction ? percent(value) : figure(value);

/** A grid of NPVs for two parameters, where it fits, and otherwise a row for each point. */
export function sweepTable({ request, vary }: SweepStudy, { points }: SweepResult): string[] {
  const [down, across] = vary;
  const sums = sumsOf(request);
  if (vary.length === 2 && across.values.length <= MOST_ACROSS) {
    const width = across.values.length;
    const rows = down.values.map((value, row) => [
      valueOf(down, value),
      ...points.slice(row * width, (row + 1) * width).map((point) => npvOf(point, sums)),
    ]);
    return [
      ...paragraph(`NPV. Down the side: ${variationLabel(down)}. Across the top: ${variationLabel(across)}.`),
      ...table([["", ...across.values.map((value) => valueOf(across, value))], ...rows], 0),
    ];
  }
  const hasPast = hasHistory(request);
  const rows = points.map((point) => [
    ...point.values.map((value, v) => valueOf(vary[v], value)),
    npvOf(point, sums),
    amount(point.finalBalance, sums.text),
    amount(point.installCount),
    amount(point.co2),
    ...(hasPast ? [amount(programmeAt(point), sums.text)] : []),
  ]);
  // A heading has no room for a device's name.
  const inputs = vary.map((each) => variationLabel({ ...each, technology: undefined }));
  const headings = [
    ...inputs,
    "NPV",
    "Final balance",
    installsHeading(request),
    "CO2 (t)",
    ...(hasPast ? [PROGRAMME] : []),
  ];
  const devices = vary
    .filter(({ technology }) => technology)
    .flatMap((each) => paragraph(`${inputLabel(each)} alone is varied.`));
  return [...devices, ...table([headings, ...rows], 0)];
}
