import { groupedBy } from "../../grouped";
import { roughly } from "../cells/contents";
import { hasAny } from "../cells/heading";
import type { About } from "../facts/series";
import { labelOf, onTopOf } from "../fields/mapping";
import { CHANGED_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import { QUESTIONS } from "../wording/questions";
import { type Claim, contains, overlaps, RANKS } from "./claim";
import { claimChosen } from "./meanings";

// Several columns of a table for one field. Those that cannot hold the same tonne or dollar are its parts, and are added
// up. One that is the sum of others is their total. Any other two that overlap are a question.

/** Past so many columns for one field, the rest are not compared, which would take too long. */
const MOST_RIVALS = 60;

function sumsOf(claims: readonly Claim[]): Map<About, number> {
  const sums = new Map<About, number>();
  for (const { series, heading } of claims)
    for (const { about, cell } of series.facts()) {
      const { value = 0, unit = {} } = roughly(cell) ?? {};
      sums.set(about, (sums.get(about) ?? 0) + value * (unit.scale ?? heading.unit.scale ?? 1));
    }
  return sums;
}

function isSumOf(total: Claim, parts: readonly Claim[]): boolean {
  const [own, sums] = [sumsOf([total]), sumsOf(parts)];
  return parts.length > 1 && [...sums].every(([about, sum]) => Math.abs(sum - (own.get(about) ?? 0)) <= 0.005 * sum);
}

const isEmpty = ({ series }: Claim): boolean => series.sample.length === 0;
const idsOf = (claims: readonly Claim[]): string[] => claims.map(({ series }) => series.id);

/** Of a supplier's claim and the owner's own estimate, the estimate is proposed. */
function trusted(rivals: readonly Claim[]): Claim | undefined {
  const standing = ({ heading }: Claim): number =>
    hasAny(heading, "own") ? 2 : hasAny(heading, "claimed", "supplier", "promised", "quote") ? 0 : 1;
  const [best, next] = rivals.toSorted((a, b) => standing(b) - standing(a));
  return best.key === "saving" && standing(best) > standing(next) ? best : undefined;
}

function withoutTotals(family: readonly Claim[], findings: Findings): Claim[] {
  let claims = [...family];
  const breadth = (claim: Claim): number => family.filter((other) => contains(claim, other)).length;
  for (const claim of family.toSorted((a, b) => breadth(a) - breadth(b))) {
    const parts = claims.filter(
      (other) =>
        contains(claim, other) && !contains(other, claim) && other.heading.unit.period === claim.heading.unit.period,
    );
    if (!isSumOf(claim, parts) && !(isEmpty(claim) && !parts.every(isEmpty))) continue;
    findings.passedOver.set(claim.series, { cause: "total", by: idsOf(parts) });
    claims = claims.filter((other) => other !== claim);
  }
  return claims;
}

function settled(family: readonly Claim[], findings: Findings): Claim[] {
  const claims = withoutTotals(family, findings);
  // The planner's choice comes first. Then a whole comes before its parts, unless it is in another unit.
  const width = (claim: Claim): number =>
    claim.rank === RANKS.misfit || isEmpty(claim) ? 0 : claims.filter((other) => contains(claim, other)).length;
  const uses = ({ heading }: Claim): number => [heading.consumer, heading.mode].filter(Boolean).length;
  const pass = (claim: Claim, cause: "outranked" | "notChosen", by: Claim): unknown =>
    findings.passedOver.set(claim.series, { cause, by: idsOf([by]) });
  const read: Claim[] = [];
  for (const claim of claims.toSorted(
    (a, b) => Number(a.rank > 0) - Number(b.rank > 0) || width(b) - width(a) || uses(a) - uses(b) || a.rank - b.rank,
  )) {
    const { series, field, heading, rank } = claim;
    const better = read.find((other) => overlaps(claim, other));
    if (findings.passedOver.has(series) || read.some((other) => other.series === series)) continue;
    const isSame = (other: Claim): boolean =>
      contains(claim, other) &&
      contains(other, claim) &&
      !isEmpty(other) &&
      (other.rank === rank ||
        (claim.key === "saving" &&
          other.rank > RANKS.chosen &&
          other.rank < RANKS.misfit &&
          rank > RANKS.chosen &&
          rank < RANKS.misfit));
    const rivals = better || field.repeats ? [] : claims.filter(isSame);
    if (rivals.length > 1) {
      const wording = QUESTIONS.whichColumn(
        labelOf(field, heading),
        rivals.map((each) => each.series),
        series.splitBy,
      );
      const answer = findings.ask(wording, {
        at: rivals.map((each) => each.series.spot),
        proposed: trusted(rivals)?.series.id,
        stops: true,
      });
      // The first stands in until the planner answers, so that the table's other faults are found now too.
      const winner = rivals.find((each) => each.series.id === answer) ?? claim;
      // Where the estimate is blank, the claim still holds.
      const others = rivals.filter((each) => each !== winner);
      read.push(
        winner,
        ...(winner === trusted(rivals) ? others.map((each) => ({ ...each, rank: winner.rank + 1 })) : []),
      );
      for (const other of others) pass(other, "notChosen", winner);
    } else if (!better || (field.repeats && rank <= better.rank)) read.push(claim);
    else if (isEmpty(claim)) continue;
    else if (better.rank === RANKS.chosen && contains(claim, better)) pass(claim, "notChosen", better);
    else if (
      !(field.parts ?? field.isBurn) ||
      (rank >= RANKS.fallback && rank > better.rank && contains(claim, better)) ||
      rank === RANKS.misfit ||
      (rank === RANKS.byTheDay && better.rank < rank && contains(better, claim)) ||
      better.rank === RANKS.misfit
    )
      pass(claim, "outranked", better);
    else {
      const onTop = onTopOf(labelOf(field, heading));
      const answer = findings.ask(QUESTIONS.onTop(series.table.kind, series.id, better.series.id, onTop), {
        at: [series.spot],
        samples: series.sample,
        proposed: hasAny(better.heading, "total", "turnkey", "fitted") && field.parts ? "ignore" : undefined,
        stops: true,
      });
      read.push(...claimChosen(claim, answer));
    }
  }
  return read;
}

/** The claims that are read, once each table's rivals are settled. */
export function withoutRivals(claims: readonly Claim[], findings: Findings): Claim[] {
  const kept = groupedBy(claims, ({ series }) => series.table).flatMap((ofTable) =>
    groupedBy(ofTable, ({ key, series }) => `${series.kind} ${key}`).flatMap((ofField) => {
      if (ofField.length === 1 || ofField[0].series.kind === "settings") return ofField;
      const isDated =
        ofField[0].key in CHANGED_FIELDS && new Set(ofField.flatMap(({ heading }) => heading.year ?? [])).size > 1;
      const dated = ofField.map((claim) => (isDated ? { ...claim, year: claim.heading.year } : claim));
      // Figures in a matrix and figures beside it are about different things.
      const labelsOf = ({ series }: Claim): unknown =>
        series.facts().at(0)?.about.isInMatrix ? series.facts()[0].about : undefined;
      return groupedBy(dated, ({ year }) => year).flatMap((ofYear) =>
        groupedBy(ofYear, labelsOf).flatMap((family) => settled(family.slice(0, MOST_RIVALS), findings)),
      );
    }),
  );
  const order = new Map(claims.map(({ series }, i) => [series, i]));
  return kept.sort((a, b) => order.get(a.series)! - order.get(b.series)!);
}
