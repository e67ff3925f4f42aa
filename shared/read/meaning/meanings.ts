import { groupedBy } from "../../grouped";
import { textOf } from "../../sheets/grid";
import { roughly, shareOf } from "../cells/contents";
import { hasAny, parseHeading } from "../cells/heading";
import { yesOrNo } from "../cells/trade-names";
import { claimTo } from "../facts/columns";
import { HEADS_NAMES } from "../facts/pairs";
import type { Series } from "../facts/series";
import { LABEL_KEYS } from "../fields/by-table";
import { fitsUnit } from "../fields/field";
import { fieldNamed, type Guess, LIKELY } from "../fields/guess";
import { asChosen, isIgnore, labelOf } from "../fields/mapping";
import { LOAN, SETTINGS } from "../fields/setting-fields";
import { DAY_FIELDS } from "../fields/ship-fields";
import type { Findings } from "../findings";
import { QUESTIONS } from "../wording/questions";
import { type Claim, RANKS } from "./claim";
import { type Scored, scoredAll } from "./scores";
import { ledger } from "./ledger";
import { MOST_OPTIONS, neededGuess, strayOptions } from "./by-contents";

/** A proposal must lead the next guess by this much. */
const LEAD = 0.4;

function claimOf({ series, heading }: Scored, { key, field, isFallback }: Guess): Claim {
  const rank = !fitsUnit(field, heading.unit)
    ? RANKS.misfit
    : field.isBurn && heading.unit.period
      ? RANKS.byTheDay
      : isFallback
        ? RANKS.fallback
        : RANKS.named;
  return { series, key, field, heading, rank };
}

export function claimChosen(
  { series, heading }: Pick<Scored, "series" | "heading">,
  choice: string | undefined,
): Claim[] {
  const guess = choice === undefined || isIgnore(choice) ? undefined : fieldNamed(series.kind, choice);
  return guess && !LABEL_KEYS.has(guess.key)
    ? [{ series, key: guess.key, field: guess.field, heading: asChosen(heading, choice!), rank: RANKS.chosen }]
    : [];
}

export const optionsFor = ({ guesses, heading }: Scored): string[] =>
  [...new Set(guesses.filter(({ score }) => score >= 1).map(({ field }) => labelOf(field, heading)))].slice(
    0,
    MOST_OPTIONS,
  );

/** Among settings, or beside the plan's tables, a bare "Rate" or "CII" is a setting. Elsewhere it could be anything. */
function isAtHome({ table }: Series, sheetsWithTables: ReadonlySet<object>): boolean {
  const isLoans = table.topics.some((topic) => /loan|debt|mortgage|lease|bond|bank/i.test(topic.text));
  return (
    claimTo("settings", table) > 0 ||
    (!isLoans &&
      (sheetsWithTables.has(table.block.grid) ||
        HEADS_NAMES.test(textOf(table.rows[0]?.cells[0])) ||
        /input|basis/i.test(table.block.grid.sheet)))
  );
}

/**
 * Says what each series is. A sure match is read, and so is the planner's choice. Any other that could move the plan is
 * a question, with a proposal where one guess is likely and leads the rest. `hasOwnSaving` says that the caller gives one.
 */
export function meaningsOf(
  all: readonly Series[],
  hasOwnSaving: boolean,
  findings: Findings,
): { claims: Claim[]; scores: Scored[] } {
  const scores = scoredAll(all, findings);
  const known = ledger(hasOwnSaving);
  const sheetsWithTables = new Set(all.filter(({ kind }) => kind !== "settings").map(({ table }) => table.block.grid));
  const ask = (each: Scored, options: readonly string[], proposed?: string): string | undefined => {
    const { table, id, spot, sample } = each.series;
    const wording = QUESTIONS.column(
      table.kind,
      id,
      options,
      options[0] === DAY_FIELDS.seaDays.label
        ? known.claims.find(({ key }) => key === "fuelTonnes")?.series.id
        : undefined,
    );
    return findings.ask(wording, { at: [spot], samples: sample, proposed, stops: true, answer: each.choice });
  };
  const isSure = ({ series }: Scored, { key, isSure: byWords, isFallback }: Guess): boolean =>
    byWords &&
    (series.kind !== "settings" ||
      (key in SETTINGS &&
        !series.isInNote &&
        (!isFallback || LOAN.includes(key) || isAtHome(series, sheetsWithTables))));

  const chosen = scores.filter(({ choice }) => choice !== undefined);
  for (const each of chosen) {
    // To agree with a guess leaves the heading all that it says.
    const agreed = each.guesses.find(
      ({ field }) => labelOf(field, each.heading) === each.choice && fitsUnit(field, each.heading.unit),
    );
    const claims = agreed ? [{ ...claimOf(each, agreed), rank: RANKS.chosen }] : claimChosen(each, each.choice);
    claims.forEach((claim) => known.add(claim));
    if (!isIgnore(each.choice) || (each.guesses.at(0)?.score ?? 0) >= LIKELY)
      ask(each, [...new Set([...(isIgnore(each.choice) ? [] : [each.choice!]), ...optionsFor(each)])]);
  }
  let open = scores.filter(({ choice }) => choice === undefined);
  /** Settles those that `decide` has claims for. The rest stay open. */
  const settle = (decide: (each: Scored, guesses: Guess[]) => Claim[] | undefined): void => {
    open = open.filter((each) => {
      const claims = decide(
        each,
        each.guesses.filter((guess) => known.mayBe(each, guess)),
      );
      claims?.forEach((claim) => known.add(claim));
      return claims === undefined;
    });
  };
  const sure = (each: Scored, [best]: Guess[]): Claim[] | undefined => {
    const claim = best === each.guesses.at(0) && best && isSure(each, best) ? claimOf(each, best) : undefined;
    return claim &&
      !(
        best.isFallback &&
        !each.series.splitBy &&
        known.isTaken(claim) &&
        each.guesses.length > 1 &&
        hasAny(each.heading, "own")
      )
      ? [claim]
      : undefined;
  };
  const likely = (each: Scored, guesses: Guess[]): Claim[] | undefined => {
    const { series, heading } = each;
    const [best, next] = guesses.filter((guess) => !known.isTaken(claimOf(each, guess))) as (Guess | undefined)[];
    const first = guesses.at(0);
    if (series.sample.length === 0 || !first || first.score < LIKELY) return undefined;
    // It may be a part or a rival of what is read already.
    const estimate = hasAny(heading, "own")
      ? guesses.find(({ key, score }) => key === "saving" && score >= LIKELY)
      : undefined;
    const adds = series.splitBy ?? (!first.isFallback && (first.field.parts ?? first.field.isBurn));
    const rival =
      estimate ??
      (adds && series.kind !== "settings" && first.foreign <= Number(hasAny(heading, "bio", "type", "class"))
        ? first
        : undefined);
    if (rival && known.isTaken(claimOf(each, rival))) return [claimOf(each, rival)];
    if (
      !best ||
      best.score < LIKELY ||
      (series.kind === "settings" &&
        best.isFallback &&
        (best.isSure || !hasAny(heading, "interest")) &&
        !series.isInNote &&
        !isAtHome(series, sheetsWithTables))
    )
      return undefined;
    const { field, key } = best;
    if (
      field.isQuiet ||
      LOAN.includes(key) ||
      // A fuel's price often names its port.
      (key === "fuelPrice" && series.kind === "prices" && heading.fuel && best.foreign === 0) ||
      key === "employment" ||
      key === "rule" ||
      key === "standing" ||
      series.sample.every((cell) => roughly(cell)?.value === field.neutral && key === "dockInterval")
    )
      return [claimOf(each, best)];
    const isForEachYear =
      key !== "budget" ||
      series.kind !== "settings" ||
      [heading, parseHeading(textOf(series.sample[0])), ...series.table.topics.slice(0, 1)].some((text) =>
        hasAny(text, "annual"),
      );
    const isClear = isForEachYear && best.score - (next?.score ?? 0) >= LEAD && !hasAny(heading, "bio");
    const label = labelOf(field, heading);
    const answer = ask(each, [...new Set([label, ...optionsFor({ ...each, guesses })])], isClear ? label : undefined);
    return answer === label ? [claimOf(each, best)] : claimChosen(each, answer);
  };
  // What some fields mean depends on others, so each step is taken twice.
  open = open.toSorted((a, b) => (b.guesses.at(0)?.score ?? 0) - (a.guesses.at(0)?.score ?? 0));
  for (const step of [sure, sure, likely, sure, likely]) settle(step);
  const needed = groupedBy(
    open.filter(
      (each) =>
        each.series.sample.length > 0 &&
        neededGuess({ ...each, guesses: each.guesses.filter((guess) => known.mayBe(each, guess)) }, known),
    ),
    (each) => neededGuess(each, known)!.key,
  );
  const alone = new Map(
    needed
      // Of a docking's first day and its last, the first will do.
      .map((some) => (neededGuess(some[0], known)!.key === "nextDock" ? some.slice(0, 1) : some))
      .flatMap((some) =>
        some
          .slice(0, MOST_OPTIONS)
          .map((each) => [each, { label: neededGuess(each, known)!.field.label, isOnly: some.length === 1 }] as const),
      ),
  );
  settle((each) => {
    const { label, isOnly } = alone.get(each) ?? {};
    const options = [...new Set([...(label ? [label] : []), ...strayOptions(each, known)])];
    // Few ships have most of the devices on offer already.
    const suits =
      options.includes("Suits") &&
      each.series.sample.length > 5 &&
      shareOf(each.series.sample, (cell) => yesOrNo(textOf(cell))) > 0.5
        ? "Suits"
        : undefined;
    return options.length > 0 ? claimChosen(each, ask(each, options, isOnly ? label : suits)) : undefined;
  });
  for (const { series, guesses } of open)
    if (guesses.at(0)?.key === "dayRate" || guesses.at(0)?.key === "source")
      findings.passedOver.set(series, { cause: "idle" });
  const order = new Map(all.map((series, i) => [series, i]));
  return { claims: known.claims.toSorted((a, b) => order.get(a.series)! - order.get(b.series)!), scores };
}
