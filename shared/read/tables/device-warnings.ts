import { nearlyEqual, percent, quoted } from "../../words";
import { AIR_LUBRICATION, technologyKey } from "../cells/trade-names";
import { inSentence } from "../fields/amounts";
import { DEVICE_FIELDS } from "../fields/ship-fields";
import { columnFor, type Row, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { costOf, type Device, placeOfTerm, saves } from "./devices";
import { warnOfRows } from "./read-columns";
import { saysNoSaving } from "./technologies";
import type { Figures, Term } from "./terms";

/** Warns of devices as they are planned, and not of rows as they are written, so that no warning belies the plan. */
export function warnOfDevices(byShip: readonly (readonly Device[])[]): void {
  const devices = byShip.flat();
  const warn = (key: keyof Figures, test: (device: Device) => unknown, say: (which: string) => string): void => {
    const rows = new Map<Table, { term: Term; rows: Set<Row> }>();
    for (const { origins, last } of devices.filter(test)) {
      const term = origins[key] ?? last;
      rows.set(term.table, { term, rows: (rows.get(term.table)?.rows ?? new Set()).add(term.row) });
    }
    for (const [table, { term, rows: own }] of rows)
      warnOfRows(table, columnFor(table, key) ?? term.column, [...own], say);
  };
  // A merged cell, which a formula sees as blank, can leave a ship with nothing.
  const alone = new Set(byShip.flatMap((own) => (own.length === 1 ? own : [])));
  const [, usualMost] = DEVICE_FIELDS.saving.usual!;
  const isIdle = ({ figures, excluded, last }: Device): boolean =>
    figures.saving === 0 && !last.rule && !saves(last.figures) && (excluded?.reason ?? "never") === "never";

  warn(
    "saving",
    (device) => {
      const { isPlanned, excluded, last, isOnOffer, figures } = device;
      // A typed 0, or a row that names a ship and nothing else, is how a planner takes a ship out.
      const isMeant = costOf(last.figures) === 0 && (excluded ?? saysNoSaving(last.table, last.row));
      return (
        isIdle(device) &&
        !isPlanned &&
        !isMeant &&
        (costOf(figures) > 0 || (isOnOffer && alone.has(device) && !figures.installYear))
      );
    },
    (which) => `the saving is blank or 0 for ${which}, so the device is not fitted there.`,
  );
  warn(
    "saving",
    (device) => isIdle(device) && device.isPlanned,
    (which) => `the saving is blank or 0 for ${which}, but the device is fitted and paid for, since its year is fixed.`,
  );
  warn(
    "installYear",
    ({ isPlanned, excluded, figures, last }) =>
      !isPlanned && !excluded && (figures.installYear ?? last.rule === "must"),
    (which) =>
      `an "Install year" or a "must" is given for ${which}, but that device has no saving there, so nothing is fitted.`,
  );
  warn(
    "saving",
    ({ isPlanned, figures }) => isPlanned && figures.saving > usualMost,
    (which) => `the saving is over ${percent(usualMost)} for ${which}, which is far beyond any device at sea.`,
  );
  warn(
    "saving",
    ({ isPlanned, figures }) => isPlanned && (figures.annualCost ?? figures.upfrontCost) === undefined,
    (which) => `there is no "Annual cost" or "Upfront cost" for ${which}, so these devices count as free.`,
  );
  const withUpfront = new Set(
    devices.flatMap(({ figures, origins }) => (figures.upfrontCost ? [origins.upfrontCost?.table] : [])),
  );
  for (const key of ["annualCost", "upfrontCost"] as const) {
    // Many devices cost nothing to run, so a blank annual cost is doubted only where nothing is paid at all.
    warn(
      key,
      ({ isPlanned, figures, origins }) =>
        isPlanned &&
        figures[key] === 0 &&
        origins[key] &&
        columnFor(origins[key].table, key) &&
        (costOf(figures) === 0 || (key === "upfrontCost" && withUpfront.has(origins[key].table))),
      (which) => `the ${inSentence(DEVICE_FIELDS[key].label)} is blank or 0 for ${which}, and counts as 0.`,
    );
  }
}

/** "Coating A" and "Coating B" are meant to differ. */
const stemOf = (key: string): string => key.replace(/ (\w{1,2}|\d+\w*)$|\d+/g, "");

/** A name that is nearly another's makes a second device, or a rule for none. */
export function questionNames(terms: readonly Term[]): void {
  const firsts = new Map<string, Term>();
  // A blank column of the fleet names no device.
  const isNamed = ({ table, rule, figures }: Term): boolean =>
    table.kind !== "fleet" || !!rule || Object.values(figures).some(Boolean);
  for (const term of terms.filter(isNamed))
    if (!firsts.has(technologyKey(term.technology))) firsts.set(technologyKey(term.technology), term);
  const onOffer = new Set(
    terms.filter(({ figures }) => saves(figures)).map(({ technology }) => technologyKey(technology)),
  );
  const air = technologyKey(AIR_LUBRICATION);
  const seen: string[] = [];
  for (const [key, term] of firsts) {
    const isAlike = (other: string): boolean =>
      other !== key &&
      ((key.length > 4 && stemOf(key) !== stemOf(other) && nearlyEqual(key, other)) ||
        ([key, other].includes(air) && [key, other].every((each) => /\bair lub/.test(each))));
    const twin = firsts.get((onOffer.has(key) ? seen : [...onOffer]).find(isAlike) ?? "");
    const [own, other] = [quoted(term.technology), quoted(twin?.technology ?? "")];
    const { faults, warnings } = term.table;
    const say = (message: string): ReturnType<typeof remarkAt> => remarkAt(placeOfTerm(term), message);
    if (onOffer.has(key)) seen.push(key);
    if (twin && !onOffer.has(key))
      faults.push(
        say(
          `is ${own} meant to be ${other}? No row gives it a saving, so it changes nothing. Spell the two alike, or clear it.`,
        ),
      );
    else if (twin && (!term.figures.group || term.figures.group !== twin.figures.group))
      warnings.push(
        say(
          `a ship may get both ${own} and ${other}. If they are one device, spell them alike. If it takes only one, give them a group.`,
        ),
      );
    else if (!onOffer.has(key) && term.rule && term.rule !== "must" && !isKnownElsewhere(term))
      warnings.push(say(`${own} is not among the devices on offer, so this changes nothing.`));
  }
}

/** A column for one device may well be about one that is not on offer. A name in a list may be misspelt. */
const isKnownElsewhere = ({ column }: Term): boolean => column.key === "installYear";
