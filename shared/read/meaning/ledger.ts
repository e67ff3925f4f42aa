import { median, roughly } from "../cells/contents";
import { hasAny } from "../cells/heading";
import { isOrderBook } from "../facts/keys";
import type { Series } from "../facts/series";
import type { Guess } from "../fields/guess";
import { AIR_LUBRICATION_FIELDS } from "../fields/retrofit-fields";
import { DAY_FIELDS } from "../fields/ship-fields";
import { type Claim, overlaps } from "./claim";
import type { Scored } from "./scores";

/** What is known of the workbook from the claims so far. */
export interface Ledger {
  add(claim: Claim): void;
  claims: Claim[];
  has: (...keys: string[]) => boolean;
  isTaken(claim: Claim): boolean;
  mayBe(each: Scored, guess: Guess): boolean;
}

const isDaily = ({ heading, series }: Claim): boolean =>
  heading.unit.period !== undefined || median(series.sample.map((cell) => roughly(cell)?.value ?? 0)) < 400;

export function ledger(hasOwnSaving: boolean): Ledger {
  const [claims, byKey, byTable] = [[] as Claim[], new Map<string, Claim[]>(), new Map<object, Claim[]>()];
  const has = (...keys: string[]): boolean => keys.some((key) => byKey.has(key));
  const beside = ({ table }: Series): Claim[] => byTable.get(table) ?? [];
  let isByTheDay = false;
  return {
    claims,
    has,
    add(claim) {
      claims.push(claim);
      if (claim.key === "fuelTonnes") isByTheDay ||= isDaily(claim);
      if (!byKey.get(claim.key)?.push(claim)) byKey.set(claim.key, [claim]);
      if (!byTable.get(claim.series.table)?.push(claim)) byTable.set(claim.series.table, [claim]);
    },
    isTaken: (claim) =>
      (claim.series.kind === "technologies" ? beside(claim.series) : (byKey.get(claim.key) ?? [])).some(
        (other) =>
          other.key === claim.key &&
          other.series.sample.length > 0 &&
          (claim.series.kind === "settings" || overlaps(claim, other)),
      ) && claim.key !== "exchangeRate",
    mayBe({ series }, { key, isSure, isFallback, foreign }) {
      // Under "Terms" or "Price basis", "Installed" says what the price covers.
      if (key === "rule") return foreign === 0;
      // Beside a list of what is fitted already, what was measured is that device's.
      if (key === "measuredSaving" && series.kind === "fleet")
        return !series.table.columns.some(({ heading }) => hasAny(heading, "fitted"));
      if (key === "loanYears" && !isSure) return has("loanShare");
      // Beside a quote, a bare year or date is more likely the quote's own.
      if (key === "installYear" && (isFallback || !isSure))
        return (
          isOrderBook(series.table) ||
          (series.table.ships.length > 0 &&
            beside(series).some((other) => other.key === "rule" || other.key === "isFitted")) ||
          !!series.facts().at(0)?.about.isInMatrix
        );
      // A bare "Until" ends a charter where there are charters. Any other document may expire too.
      if (
        key === "lastYear" &&
        !isSure &&
        !hasAny(series.headings[0], "fleet", "operation", "year", "exit", "sale", "service", "life")
      )
        return (
          !has("employment") &&
          !/expir|valid/i.test(series.id) &&
          series.headings[0].ideas.size === 1 &&
          series.headings[0].unknown.length === 0
        );
      if (key === "savingTonnes") return !hasAny(series.headings[0], "carbon") && (!isFallback || has("fuelTonnes"));
      if (key === "suits") return series.sample.length > 0;
      if (
        key === "chartererPays" &&
        series.kind === "fleet" &&
        series.sample.every((cell) => (roughly(cell)?.value ?? 0) <= 100)
      )
        return true;
      const isOfAir = series.kind === "fleet" && key in AIR_LUBRICATION_FIELDS && !key.startsWith("saving");
      if (isOfAir)
        return (
          beside(series).some((other) => other.key.startsWith("saving") && other.series.kind === "fleet") ||
          (!!series.table.register && !series.headings[0].unit.period && (isSure || hasOwnSaving))
        );
      if (key in DAY_FIELDS || key === "seaShare") return isByTheDay;
      return key === "charterEnds"
        ? isSure || has("employment") || hasAny(series.headings[0], "charter")
        : key !== "dayRate" || has("offHireDays");
    },
  };
}
