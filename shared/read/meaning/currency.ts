import { parseHeading } from "../cells/heading";
import { TO_THE_DOLLAR } from "../cells/units";
import { tidy } from "../fields/amounts";
import { isMoney } from "../fields/field";
import { currenciesIn } from "../fields/setting-fields";
import type { Findings } from "../findings";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import type { Figure, Read } from "./figures";

export interface CurrencySettings {
  readonly currency?: string;
  /** The plan's money for one euro. */
  readonly eurRate?: number;
}

/** A rate is believed if it is within this factor of what its currencies are roughly worth. */
const DRIFT = 2;

/** A pair such as "EUR/USD" is written both ways round, so its size tells which is meant. */
function rateBetween(from: string, to: string, pairs: readonly Figure[], findings: Findings): number | undefined {
  const figure = pairs.find(({ claim }) => [from, to].every((code) => currenciesIn(claim.heading.text).includes(code)));
  if (!figure) return undefined;
  const [value, rough] = [Number(figure.value), TO_THE_DOLLAR[to]! / TO_THE_DOLLAR[from]!];
  const distance = (rate: number): number => Math.abs(Math.log(rate / rough));
  const rates = [value, 1 / value].sort((a, b) => distance(a) - distance(b));
  const wording = QUESTIONS.exchangeRate(figure.claim.series.id, rates[0] === value ? [from, to] : [to, from], value);
  const answer = findings.ask(wording, {
    at: [figure],
    proposed: distance(rates[0]) < Math.log(DRIFT) ? "yes" : undefined,
    stops: true,
  });
  return answer === "no" ? rates[1] : rates[0];
}

/** Turns all money into one currency, where the workbook gives the rates. Money that stays mixed is a question. */
export function inOneCurrency(
  all: readonly Read[],
  { currency, eurRate }: CurrencySettings,
  findings: Findings,
): { read: Read[]; currency?: string } {
  const isConverted = ({ claim }: Read): boolean => isMoney(claim.field) && !claim.field.isEuro;
  const uses = all.filter(isConverted).flatMap(({ figures }) =>
    [
      ...new Map(
        figures
          .filter(({ value, unit }) => value && unit.currency)
          .map((figure) => [figure.unit.currency, figure] as const)
          .reverse(),
      ).values(),
    ].reverse(),
  );
  const codeOf = ({ unit }: Figure): string => unit.currency!;
  // Allowances are quoted in euros to owners who count in anything.
  const isCarbon = ({ claim }: Figure): boolean => claim.key === "carbonPrice";
  const own = uses.filter((use) => !isCarbon(use));
  const byEuroRate = eurRate !== undefined && eurRate !== 1 && eurRate !== 0;
  const leading =
    (byEuroRate ? own.find((use) => codeOf(use) !== "EUR") : undefined) ??
    own.find(({ claim }) => claim.key === "budget") ??
    own.find(({ claim }) => claim.key === "fuelPrice") ??
    own.at(0);
  const plan = (currency && parseHeading(currency).unit.currency) ?? (leading && codeOf(leading));
  const pairs = all.flatMap(({ claim, figures }) =>
    claim.key === "exchangeRate" ? figures.filter(({ value }) => value) : [],
  );
  const isSame = (code: string): boolean => code === plan || (code === "kr" && plan?.endsWith("K") === true);

  const rates = new Map<string, number | undefined>();
  for (const code of new Set(uses.map(codeOf)))
    if (!isSame(code))
      rates.set(
        code,
        code === "EUR" && byEuroRate
          ? eurRate
          : (plan && rateBetween(code, plan, pairs, findings)) ||
              (code === "USD" && plan === "EUR" && byEuroRate ? 1 / eurRate : undefined),
      );
  const mixed = plan ? uses.filter((use) => rates.has(codeOf(use)) && !rates.get(codeOf(use))) : [];
  const named = [
    ...new Map([...(leading ? [leading] : []), ...mixed].map((use) => [codeOf(use), use.claim.series.id] as const)),
  ];
  if (mixed.length > 0 && mixed.every(isCarbon))
    findings.warn(mixed[0].claim.series.spot, WARNINGS.mixedMoney(named, currency));
  else if (mixed.length > 0)
    findings.ask(QUESTIONS.mixedMoney(named, currency), {
      at: [mixed[0].claim.series.spot],
      samples: mixed.map(({ cell }) => cell),
      stops: true,
    });

  const converted = (figure: Figure): Figure => {
    const rate = rates.get(figure.unit.currency ?? "");
    return rate && typeof figure.value === "number" ? { ...figure, rate, value: tidy(figure.value * rate) } : figure;
  };
  return {
    read: all.map((read) =>
      rates.size > 0 && isConverted(read) ? { ...read, figures: read.figures.map(converted) } : read,
    ),
    currency:
      mixed.length > 0 && !mixed.every(isCarbon) ? undefined : (currency ?? (mixed.length > 0 ? undefined : plan)),
  };
}
