import { groupedBy } from "../../grouped";
import { nearlyEqual } from "../../words";
import { deviceKindOf, nameKey, technologyKey } from "../cells/trade-names";
import type { Findings } from "../findings";
import { partOf } from "../meaning/claim";
import { valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import { rankOn, saves, type Term } from "./terms";

// One hull takes one of several suppliers' devices, and one of several sizes.

/** A device on a ship, as one supplier offers it if several do. */
export interface Variant {
  readonly technology: string;
  readonly terms: readonly Term[];
  readonly group?: string;
}

const quotes = (term: Term): boolean =>
  !term.isOrder &&
  (saves(term) ||
    !!term.figures.upfrontCost?.some(({ value, claim }) => value && (partOf(claim) ?? "equipment") === "equipment"));

/** Parts a device's terms on one ship by supplier, where several quote for it. */
export function bySupplier(terms: readonly Term[], v: number, findings: Findings): Variant[] {
  const [{ device }] = terms;
  const offers =
    terms.length > 1
      ? groupedBy(
          terms.filter((term) => term.supplier && quotes(term)),
          ({ supplier }) => nameKey(supplier!),
        )
      : [];
  if (offers.length < 2) return [{ technology: device, terms }];
  const suppliers = offers.map(([{ supplier }]) => supplier!);
  // Where one offer is more specific than the other, it has always taken its place.
  const ranks = offers.map((own) => Math.max(...own.map((term) => rankOn(term, v))));
  const stops = ranks.filter((rank) => rank === Math.max(...ranks)).length > 1;
  const answer = findings.ask(QUESTIONS.suppliers(device, suppliers), {
    at: offers.map(([{ spot }]) => spot),
    samples: suppliers,
    proposed: "one",
    stops,
  });
  if (answer === undefined) return [{ technology: device, terms }];
  return suppliers.map((supplier, i) => ({
    technology: `${device} (${supplier})`,
    group: answer === "one" ? nameKey(device) : undefined,
    terms: terms.filter((term) =>
      term.supplier && suppliers.some((each) => nameKey(each) === nameKey(term.supplier!))
        ? nameKey(term.supplier) === nameKey(supplier)
        : i === 0 || !term.isOrder,
    ),
  }));
}

/** Words that make two devices of one name different jobs, and not two sizes of one. */
const ELSEWHERE =
  /\b(pumps?|fans?|engines?|deck|cargo|holds?|accommodation|hvac|cooling|fwd|forward|aft|stern|bow|port|starboard|me|ae|main|aux\w*|hull|propeller|rudder|bottom|sides?|phase|stage|step)\b/g;
const SIZE =
  /\(.*\)|\b(\d+([.,]\d+)? ?(x|×|m|kw|mw|kwh|mwh)?|x|[a-z]|one|two|three|four|six|single|twin|double|small|medium|large|basic|standard|premium|full|partial|units?|sets?|option|size|type|off)\b/g;

const stemOf = (name: string): string => {
  const key = technologyKey(name).replace(/\bair lub\w*( system)?/, "air lubrication");
  return `${key
    .split(/ ?[–—:,] | - /)[0]
    .replace(SIZE, " ")
    .replace(/s\b|[^\p{L}]+/gu, "")}|${key.match(ELSEWHERE)?.sort().join() ?? ""}`;
};

/** The group that the planner agrees to for each of a ship's devices whose names differ only in size or make. */
export function groupsByName(
  devices: readonly { technology: string; term: Term }[],
  findings: Findings,
): Map<string, string> {
  const groups = new Map<string, string>();
  const ask = (some: typeof devices, isSure: boolean): void => {
    const names = some.map(({ technology }) => technology);
    const asking = {
      at: some.map(({ term }) => term.about.spot),
      samples: names,
      proposed: isSure ? "one" : undefined,
      stops: isSure,
    };
    if (findings.ask(QUESTIONS.sizes(names), asking) === "one")
      for (const name of names) groups.set(name, nameKey(names[0]));
  };
  for (const some of groupedBy(devices, ({ technology }) => stemOf(technology)))
    if (some.length > 1)
      ask(
        some,
        !stemOf(some[0].technology).startsWith("|") &&
          !/^(device|tech\w*|measure|option|retrofit|item)\|/.test(stemOf(some[0].technology)),
      );
  const kindOf = ({ technology }: (typeof devices)[number]): unknown =>
    groups.has(technology) || (deviceKindOf(technology) ?? Infinity) > LAST_EXCLUSIVE_KIND
      ? technology
      : deviceKindOf(technology);
  for (const some of groupedBy(devices, kindOf))
    if (new Set(some.map(({ technology }) => stemOf(technology))).size > 1) ask(some, false);
  return groups;
}

/** Air lubrication, and sails. */
const LAST_EXCLUSIVE_KIND = 1;
const MOST_COMPARED = 200;

/** A term for a device that no row gives a saving changes nothing, and may be a slip for one that is on offer. */
export function withKnownDevices(
  terms: readonly Term[],
  isOffered: (device: string) => boolean,
  findings: Findings,
): Term[] {
  const offered = [...new Set(terms.map(({ device }) => device))].filter(isOffered).slice(0, MOST_COMPARED);
  const said = new Set<string>();
  return terms.map((term) => {
    const { device, rule, spot, isOrder, about } = term;
    if (isOffered(device) || !(rule ?? Object.values(term.figures).some((figures) => valueOf(figures) !== undefined)))
      return term;
    const twin = offered.find(
      (other) =>
        device.length > 4 &&
        nearlyEqual(technologyKey(other), technologyKey(device)) &&
        stemOf(other).replace(/\|.*/, "") !== "" &&
        !/\d|\b\w$/.test(device),
    );
    if (twin)
      return findings.ask(QUESTIONS.sameDevice(device, twin), { at: [about.spot], proposed: twin, stops: true }) ===
        twin
        ? { ...term, device: twin }
        : term;
    if (isOrder) findings.fault(about.spot, FAULTS.unknownDevice(device, offered));
    else if (
      !said.has(device) &&
      (about.device ?? Object.keys(term.figures).length === 0) &&
      !about.isInMatrix &&
      rule !== "must"
    )
      findings.warn(spot, WARNINGS.notOnOffer(device));
    said.add(device);
    return term;
  });
}
