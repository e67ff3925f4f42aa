import { groupedBy } from "../../grouped";
import { isBlank, type Place, placeOf, textOf } from "../../sheets/grid";
import type { SourceCell } from "../account";
import { hasAny, parseHeading } from "../cells/heading";
import { monthOf } from "../cells/year-text";
import { claimTo } from "../facts/columns";
import { SETTINGS, type SheetSettingKey } from "../fields/setting-fields";
import type { Findings } from "../findings";
import type { Figure, Read } from "../meaning/figures";
import { FAULTS } from "../wording/faults";
import { WARNINGS } from "../wording/warnings";

type Value = number | string | undefined;

export type Settings = Partial<
  Record<SheetSettingKey, { readonly value: Value; readonly place: Place; readonly cell: SourceCell }>
>;

/** A switch is "on" or "off". */
export type SettingOverrides = Partial<Record<SheetSettingKey, number | string>>;

const LOAN = ["loanShare", "loanRate", "loanYears"];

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

/** What the sheets set. A setting that is named plainly, or that stands among the settings, comes before another. */
export function settingsOf(all: readonly Read[], findings: Findings): Settings {
  const standing = ({ claim }: Read): number =>
    4 * Math.min(claim.rank, 2) - claimTo("settings", claim.series.table) + Number(hasAny(claim.heading, "interest"));
  const settings: Settings = {};
  for (const rivals of groupedBy(
    all.filter(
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
