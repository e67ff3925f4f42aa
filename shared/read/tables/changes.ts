import type { Change, Ship } from "../../contract/request";
import { groupedBy } from "../../grouped";
import { placeOf } from "../../sheets/grid";
import type { Fuel } from "../../rules/fuels";
import { CHANGED_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import type { Figure } from "../meaning/figures";
import { type Figures, isGiven, valueOf, yearOfFigure } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { DEFAULTS, WARNINGS } from "../wording/warnings";
import type { Charter } from "./charters";
import { burnOf } from "./fuels";
import type { Traced } from "./origin";

const isChange = ({ claim }: Figure): boolean => claim.series.kind === "changes";
/** A year's fuel that is under this share of the year before may be only part of that year's. */
const PART_YEAR = 0.8;

/** Parts a ship's figures into its own and its later ones. Of figures by year, the latest up to the plan's first is its own. */
export function byYear(all: Figures, first: number, findings: Findings): { own: Figures; later: Figure[] } {
  const [own, later] = [{ ...all }, [] as Figure[]];
  for (const key of Object.keys(CHANGED_FIELDS)) {
    const figures = all[key] ?? [];
    if (figures.every((figure) => yearOfFigure(figure) === undefined && !isChange(figure))) continue;
    const ofYear = (year?: number): Figure[] =>
      figures.filter((figure) => yearOfFigure(figure) === year && !isChange(figure));
    const years = [
      ...new Set(
        figures.flatMap((figure) => (isGiven(figure) && !isChange(figure) ? (yearOfFigure(figure) ?? []) : [])),
      ),
    ].sort((a, b) => a - b);
    const base = ofYear().some(isGiven) ? undefined : (years.findLast((year) => year <= first) ?? years.at(0));
    own[key] = ofYear(base).length > 0 ? ofYear(base) : undefined;
    later.push(...figures.filter((figure) => isChange(figure) || yearOfFigure(figure)! > Math.max(base ?? 0, first)));
    const before = base && years[years.indexOf(base) - 1];
    if (!before || key !== "fuelTonnes") continue;
    const { spot } = ofYear(base)[0].claim.series;
    if (valueOf(ofYear(base))! < PART_YEAR * valueOf(ofYear(before))!)
      findings.warn(spot, WARNINGS.partYear(base, before));
    else findings.assume(key, spot, DEFAULTS.fuelOfYear(base));
  }
  return { own, later };
}

/** A ship's changes in order of year: its `later` figures, and the end of its charter. */
export function changesOf(
  ship: Pick<Ship, "name" | "otherFuels"> & { fuel?: Fuel },
  own: Figures,
  later: readonly Figure[],
  charter: Charter | undefined,
  findings: Findings,
): Traced<Change>[] {
  for (const figure of later.filter(isChange)) {
    if (figure.about.year === undefined && isGiven(figure))
      findings.fault(
        figure.about.spot.grid === figure.grid
          ? { ...figure, column: figure.claim.series.table.year!.spot.column }
          : figure,
        FAULTS.noChangeYear,
        ship.name,
      );
    if (figure.cell === 0 && figure.value === undefined)
      findings.fault(figure, FAULTS.zeroOrBlank(figure.claim.field.label), ship.name);
  }
  const years = groupedBy(
    later.filter((figure) => yearOfFigure(figure) !== undefined),
    yearOfFigure,
  ).filter((figures) => figures.some(isGiven));
  // A change replaces all of a ship's other fuels, so those that a row of changes leaves blank are carried on.
  let { otherFuels } = ship;
  const changes = years
    .sort(([a], [b]) => yearOfFigure(a)! - yearOfFigure(b)!)
    .map((figures): Traced<Change> => {
      const of = (key: string): Figure[] =>
        figures.filter((figure) => figure.claim.key === key && (isGiven(figure) || !isChange(figure)));
      const burn = of("fuelTonnes").some(isGiven)
        ? burnOf(of("fuelTonnes"), own, findings, ship.fuel ?? "HFO")
        : undefined;
      const isWhole = !figures.some(isChange);
      if (burn && !isWhole && otherFuels && !burn.otherFuels && !of("fuelTonnes")[0].claim.heading.fuel)
        findings.warn(of("fuelTonnes")[0], WARNINGS.ownFuelOnly(ship.fuel ?? "HFO", ship.name));
      const replaces = burn && (burn.otherFuels ?? (isWhole ? otherFuels : undefined));
      if (replaces) otherFuels = { ...(isWhole ? {} : otherFuels), ...burn.otherFuels };
      const values = {
        year: yearOfFigure(figures[0])!,
        fuelTonnes: isWhole || burn?.origins.fuelTonnes?.figures.length ? burn?.fuelTonnes : undefined,
        otherFuels: replaces && otherFuels,
        ...Object.fromEntries(["carbonShare", "ownerShare", "distanceNm"].map((key) => [key, valueOf(of(key))])),
      };
      const { year } = figures[0].claim.series.table;
      const origins = {
        ...Object.fromEntries(Object.keys(CHANGED_FIELDS).map((key) => [key, { figures: of(key) }])),
        ...burn?.origins,
      };
      return {
        values,
        origins,
        spot:
          year && !figures[0].claim.series.table.isTurned ? { ...figures[0], column: year.spot.column } : figures[0],
        subject: ship.name,
      };
    });
  if (charter?.offFrom === undefined) return changes;
  const same = changes.find(({ values }) => values.year === charter.offFrom);
  if (same?.values.ownerShare !== undefined)
    findings.fault(same.spot, FAULTS.bothChange(placeOf(charter.figures[0]), charter.offFrom), ship.name);
  const ending = {
    ...{ spot: charter.figures[0], subject: ship.name },
    values: { ...same?.values, year: charter.offFrom, ownerShare: charter.afterwards },
    origins: { ...same?.origins, ownerShare: { figures: charter.figures.slice(0, 1) } },
  };
  return [...changes.filter((each) => each !== same), ending].sort((a, b) => a.values.year - b.values.year);
}
