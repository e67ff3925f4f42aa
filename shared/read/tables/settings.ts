import { groupedBy } from "../../grouped";
import { isBlank, type Place, placeOf, textOf } from "../../sheets/grid";
import type { SourceCell } from "../account";
import { hasAny, parseHeading } from "../cells/heading";
import { monthOf } from "../cells/year-text";
import { claimTo } from "../facts/columns";
import { LOAN, SETTINGS, type SheetSettingKey } from "../fields/setting-fields";
import type { Findings } from "../findings";
import { RANKS } from "../meaning/claim";
import type { Figure, Read } from "../meaning/figures";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";

type Value = number | string | undefined;

export type Settings = Partial<
  Record<SheetSettingKey, { readonly value: Value; readonly place: Place; readonly cell: SourceCell }>
>;

/** A switch is "on" or "off". */
export type SettingOverrides = Partial<Record<SheetSettingKey, number | string>>;

function settingIn({ claim: { key, field, heading }, value, cell, grid }: Figure): Value {
  if (value === Infinity) return undefined;
  if (key === "orderDate")
    return value === undefined
      ? undefined
      : `${Number(value)}-${String(monthOf(cell, 1, grid.dates1904) ?? 1).padStart(2, "0")}`;
  if (key === "timeLimitSeconds" && /\bmin/i.test(heading.text)) return 60 * Number(value ?? 0);
  // A formula cannot tell a blank from 0, so neither may mean more than the other.
  const isZero = isBlank(cell) && field.holds !== "text" && field.holds !== "year" && !LOAN.includes(key);
  return isZero ? 0 : (value as Value);
}

/**
 * A workbook may speak of debt for many reasons. Its figures are the plan's loan if they have our own names, or if all
 * three are there and the planner agrees. Beside a discount rate, an interest rate is then the loan's.
 */
function withLoanSettled(all: readonly Read[], findings: Findings): Read[] {
  const rates = all.filter(({ claim }) => claim.key === "interestRate");
  const has = (key: string): boolean => all.some(({ claim }) => claim.key === key);
  const interest =
    rates.length > 1 && has("loanShare") && !has("loanRate")
      ? rates.find(({ claim }) => hasAny(claim.heading, "interest"))
      : undefined;
  const read = all.map((each) =>
    each === interest ? { ...each, claim: { ...each.claim, key: "loanRate", field: SETTINGS.loanRate } } : each,
  );
  const loan = read.filter(({ claim }) => LOAN.includes(claim.key));
  const isOurs = ({ claim }: Read): boolean =>
    claim.rank === RANKS.chosen || claim.series.id.toLowerCase().startsWith(claim.field.label.toLowerCase());
  if (loan.every(isOurs)) return read;
  const isWhole = LOAN.every((key) =>
    loan.some(({ claim, figures }) => claim.key === key && figures[0].value !== undefined),
  );
  const stops = loan.some(
    ({ claim: { series } }) =>
      [...series.headings, ...series.table.topics].some((each) => hasAny(each, "device", "item")) ||
      claimTo("settings", series.table) > 0,
  );
  if (
    isWhole &&
    findings.ask(QUESTIONS.loan(loan.map(({ claim }) => claim.series.id)), {
      at: loan.map(({ figures }) => figures[0]),
      proposed: "yes",
      stops,
    }) === "yes"
  )
    return read;
  for (const { claim } of loan)
    findings.passedOver.set(claim.series, { cause: isWhole ? "notChosen" : "partLoan", by: ["No loan"] });
  return read.filter((each) => !loan.includes(each));
}

/** What the sheets set. A setting that is named plainly, or that stands among the settings, comes before another. */
export function settingsOf(all: readonly Read[], findings: Findings): Settings {
  const standing = ({ claim }: Read): number =>
    4 * Math.min(claim.rank, 2) - claimTo("settings", claim.series.table) + Number(hasAny(claim.heading, "interest"));
  const settings: Settings = {};
  for (const rivals of groupedBy(
    withLoanSettled(all, findings).filter(
      ({ claim }) => claim.series.kind === "settings" && claim.key in SETTINGS && claim.key !== "exchangeRate",
    ),
    ({ claim }) => claim.key,
  )) {
    const [best, ...others] = rivals.toSorted((a, b) => standing(a) - standing(b));
    const {
      claim,
      figures: [figure, second],
    } = best;
    const [value, place] = [settingIn(figure), placeOf(figure)];
    if (second) findings.fault(figure, FAULTS.severalFigures(claim.field.label));
    for (const other of others.filter(({ figures }) => settingIn(figures[0]) !== value))
      if (standing(other) === standing(best))
        findings.fault(other.figures[0], FAULTS.alsoSet(claim.field.label, place));
      else findings.passedOver.set(other.claim.series, { cause: "outranked", by: [claim.series.id] });
    const money = claim.key === "currency" ? parseHeading(String(value ?? "")).unit : {};
    if (money.scale) findings.warn(figure, WARNINGS.scaleInCurrency(textOf(figure.cell)));
    if (claim.key === "interestRate" && value === 0 && !figure.isFaulty) findings.warn(figure, WARNINGS.noInterest);
    settings[claim.key as SheetSettingKey] = {
      value: money.scale ? money.currency : value,
      place,
      cell: { place, heading: claim.series.id, written: figure.cell },
    };
  }
  return settings;
}

/** The settings as a request holds them. `overrides` take the place of the sheets'. */
export function settingValues(
  settings: Settings,
  overrides: SettingOverrides = {},
): Partial<Record<SheetSettingKey, number | string | true>> {
  const values = (Object.keys(SETTINGS) as SheetSettingKey[]).map((key) => {
    const value = overrides[key] ?? settings[key]?.value;
    const isUnset = value === "off" || (value === 0 && SETTINGS[key].zeroIsUnset);
    return [key, isUnset ? undefined : value === "on" || value] as const;
  });
  return Object.fromEntries(values);
}
