import { roughly } from "../cells/contents";
import { parseHeading } from "../cells/heading";
import type { Series, Table } from "../facts/series";
import { SHIP_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import { type Claim, RANKS } from "../meaning/claim";
import type { Read } from "../meaning/figures";
import { WARNINGS } from "../wording/warnings";

// The workbooks that the EU publishes from its MRV system. Their columns change order and number from year to year.

const OWN = [/^ship type$/, /^total fuel consumption \[m tonnes\]$/];
/** Voyages between EU ports and time in them count in full, and voyages with one end outside by half. */
const VOYAGES = [
  /^co2 emissions from all voyages between ports/,
  /^co2 emissions which occurred within ports/,
  /^co2 emissions from all voyages which departed/,
  /^co2 emissions from all voyages to ports/,
];
const OFFICIAL =
  /^(imo number|name|[a-d]|address|company.*|port of registry|home port|ice class|through ice)$|\[.*\]$|^(doc|verifier|technical|reporting|additional|average density|(annual )?(total )?time spent)\b/;

const ownHeading = ({ headings }: Series): string => headings.at(-1)!.text.normalize("NFKC").toLowerCase();

function euShares(voyages: readonly (readonly Series[])[]): Read {
  const [[series]] = voyages;
  const claim: Claim = {
    series,
    key: "carbonShare",
    field: SHIP_FIELDS.carbonShare,
    heading: parseHeading("EU share"),
    rank: RANKS.misfit,
  };
  const figures = series.facts().map((fact, i) => {
    // From 2024 "within ports" stands beside "at berth", and contains it.
    const tonnes = voyages.map((some) => Math.max(0, ...some.map((each) => roughly(each.facts()[i].cell)?.value ?? 0)));
    const [whole, halved] = [tonnes[0] + tonnes[1], tonnes[2] + tonnes[3]];
    return {
      ...fact,
      claim,
      unit: {},
      value: whole + halved > 0 ? (whole + halved / 2) / (whole + halved) : 1,
    };
  });
  return { claim, figures };
}

/**
 * Sets aside the MRV columns that are not for the plan, and works the EU share out of its voyages. A column that the
 * planner added is left to the reader.
 */
export function readMrv(
  table: Table,
  all: readonly Series[],
  isChosen: (series: Series) => boolean,
  findings: Findings,
): Read[] {
  const series = all.filter((each) => each.table === table);
  const own = OWN.map((pattern) => series.find((each) => pattern.test(ownHeading(each))));
  if (!table.register?.imo || own.includes(undefined)) return [];
  findings.warn(own[1]!.spot, WARNINGS.mrv);
  for (const each of series)
    if (
      !own.includes(each) &&
      !isChosen(each) &&
      OFFICIAL.test(ownHeading(each)) &&
      !/^(saving|annual cost|upfront)/.test(ownHeading(each))
    )
      findings.passedOver.set(each, { cause: "format" });
  const voyages = VOYAGES.map((pattern) => series.filter((each) => pattern.test(ownHeading(each))));
  return voyages.every(({ length }) => length > 0) ? [euShares(voyages)] : [];
}
