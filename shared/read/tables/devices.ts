import { MAXIMA } from "../../contract/ranges";
import type { Retrofit } from "../../contract/request";
import { groupedBy } from "../../grouped";
import { tonnesOf } from "../../rules/fuels";
import { placeOf, textOf } from "../../sheets/grid";
import type { Exclusion } from "../account";
import { hasAny } from "../cells/heading";
import { saysNotAvailable } from "../cells/number-text";
import { AIR_LUBRICATION, technologyKey } from "../cells/trade-names";
import { RANK } from "../facts/ship-finder";
import { DEVICE_FIELDS } from "../fields/retrofit-fields";
import type { Findings } from "../findings";
import type { Figure } from "../meaning/figures";
import { isGiven, valueOf } from "../meaning/join";
import { FAULTS } from "../wording/faults";
import { QUESTIONS } from "../wording/questions";
import { WARNINGS } from "../wording/warnings";
import { bySupplier, groupsByName, withKnownDevices } from "./alternatives";
import type { FleetRow } from "./fleet";
import { pastOf, type Years } from "./history";
import { offerOf, type Values } from "./offer";
import { type Traced, warnOfEach } from "./origin";
import { type OwnFigures, saves, saysNoSaving, type Term } from "./terms";

/** One device on one ship. */
export interface Device extends Traced<Values & Pick<Retrofit, "technology">> {
  /** All that is said of it, and the most specific term that stands. */
  readonly terms: readonly Term[];
  readonly last?: Term;
  readonly excluded?: Exclusion;
  /** Whether it goes into the request. */
  readonly isPlanned: boolean;
}

const costOf = ({ annualCost = 0, upfrontCost = 0 }: Values): number => annualCost + upfrontCost;
/** "Silicone coating (5-year life)" */
const lifeInName = (name: string): number | undefined =>
  Number(/\((?:lasts |life )?(\d\d?)[ -]y(?:ea)?rs?(?: life)?\)/i.exec(name)?.[1]) || undefined;
const isAir = (device: string): boolean => technologyKey(device) === technologyKey(AIR_LUBRICATION);
/** Rules may take some devices off a ship, so a few more than it can be planned with are still read. */
const MOST_OFFERED = 4 * MAXIMA.retrofitsPerShip;

/** By ship, the terms for each device. Gives nothing, having said why, if a ship is offered far too many. */
function termsByShip(
  terms: readonly Term[],
  fleet: readonly FleetRow[],
  findings: Findings,
): Map<number, Map<string, Term[]>> | undefined {
  const byShip = new Map(fleet.map(({ index }) => [index, new Map<string, Term[]>()]));
  for (const term of terms)
    for (const v of term.ships.keys()) {
      const own = byShip.get(v);
      if (!own?.get(term.device)?.push(term)) own?.set(term.device, [term]);
      if (own && (own.size > MOST_OFFERED || own.get(term.device)!.length > MOST_OFFERED))
        return findings.fault(
          term.about.spot,
          FAULTS.tooManyDevices(fleet.find(({ index }) => index === v)!.ship.name),
        );
    }
  return byShip;
}

/** A device with no price on a ship is not offered to it if others have one. If none has, it is asked about. */
function isPriced(device: Device, isQuotedByShip: boolean, findings: Findings): boolean {
  const { values, origins, last, spot, subject } = device;
  const costs = ["upfrontCost", "annualCost"].flatMap((key) => origins[key]?.figures ?? []);
  const cell = costs.at(0);
  if (values.fittedYear || values.ordered || values.upfrontCost || costs.some(({ isFaulty }) => isFaulty)) return true;
  const saysNo = costs.some((figure) => saysNotAvailable(textOf(figure.cell))) && costOf(values) === 0;
  if (saysNo || (isQuotedByShip && !origins.upfrontCost?.figures.some(isGiven))) {
    const isMeant = cell?.about.isInMatrix ? saysNo : false;
    return (isMeant ? undefined : findings.warn(cell ?? spot, WARNINGS.noQuote(values.technology), subject)) ?? false;
  }
  if (costOf(values) > 0) return true;
  // In the fleet's own column, a blank among other ships' costs is a 0.
  const isZero = (figure: Figure): boolean =>
    isGiven(figure) || figure.cell === 0 || (!figure.about.device && figure.claim.series.sample.length > 0);
  const isTyped = costs.some(isZero) || values.upfrontCost === 0 || values.annualCost === 0;
  const at = cell ?? origins.saving?.figures.at(0) ?? spot;
  return (
    findings.ask(QUESTIONS.free(values.technology), {
      at: [at],
      stops: !isTyped && (cell !== undefined || last?.about.device !== undefined),
    }) !== "out"
  );
}

function warnOfDevices(fleet: readonly FleetRow[], byShip: readonly (readonly Device[])[], findings: Findings): void {
  const all = byShip.flat();
  const warn = (key: string, test: (device: Device) => unknown, say: (which: string) => string): void => {
    for (const some of groupedBy(all.filter(test), ({ last }) => last?.table)) {
      const noun = some[0].last?.table.kind === "technologies" ? "row" : "ship";
      warnOfEach(
        findings,
        some.map(({ origins, spot, last, subject }) => ({
          at: origins[key]?.figures.at(0) ?? spot,
          name: last?.about.subject ?? subject,
        })),
        say,
        noun,
      );
    }
  };
  const isIdle = ({ values, origins, last }: Device): boolean =>
    values.saving === 0 &&
    !values.fittedYear &&
    !last?.rule &&
    !!origins.saving?.figures.length &&
    !origins.saving.figures.some(({ cell }) => saysNotAvailable(textOf(cell)));
  warn(
    "saving",
    (device) =>
      isIdle(device) &&
      !device.isPlanned &&
      costOf(device.values) > 0 &&
      !(device.excluded && !valueOf(device.last?.figures.upfrontCost) && !valueOf(device.last?.figures.annualCost)),
    WARNINGS.noSaving,
  );
  warn("saving", (device) => isIdle(device) && device.isPlanned, WARNINGS.paidForNothing);
  warn(
    "installYear",
    ({ isPlanned, excluded, values, last }) =>
      !isPlanned && !excluded && values.saving === 0 && (values.installYear ?? last?.rule === "must"),
    WARNINGS.fixedWithoutSaving,
  );
  warn(
    "saving",
    ({ isPlanned, values }) => isPlanned && values.saving > DEVICE_FIELDS.saving.usual![1],
    (which) => WARNINGS.hugeSaving(DEVICE_FIELDS.saving.usual![1], which),
  );
  const priced = new Set(
    all.flatMap(({ values, origins }) => (values.upfrontCost ? (origins.upfrontCost?.figures[0]?.claim ?? []) : [])),
  );
  warn(
    "upfrontCost",
    ({ isPlanned, values, origins }) =>
      isPlanned &&
      !values.upfrontCost &&
      values.annualCost &&
      priced.has(origins.upfrontCost?.figures[0]?.claim as never),
    WARNINGS.blankUpfront,
  );
  warn(
    "offHireDays",
    ({ values, origins }) =>
      values.offHireDays &&
      origins.upfrontCost?.figures.some(({ claim, value }) => value && hasAny(claim.heading, "offHire")),
    WARNINGS.offHireTwice,
  );
  const isBare = (devices: readonly Device[]): boolean =>
    devices.every(({ isPlanned, excluded, values }) => !isPlanned && !excluded && costOf(values) === 0);
  if (all.some(({ isPlanned }) => isPlanned))
    warnOfEach(
      findings,
      fleet.filter((_, i) => isBare(byShip[i])).map(({ spot, subject }) => ({ at: spot, name: subject })),
      WARNINGS.noDevice,
    );
}

/** By ship, its devices: air lubrication, then the others in the order of the sheets. `own` is air lubrication's. */
export function devicesOf(
  all: readonly Term[],
  fleet: readonly FleetRow[],
  years: Years,
  own: OwnFigures,
  findings: Findings,
): Device[][] {
  const offered = new Set(all.filter((term) => saves(term) && !term.isOrder).map(({ device }) => device));
  const air = all.find(({ device }) => isAir(device))?.device ?? AIR_LUBRICATION;
  const terms = withKnownDevices(
    all,
    (device) => offered.has(device) || (device === air && own.saving !== undefined),
    findings,
  );
  const quotedByShip = new Set(
    terms
      .filter((term) => (term.about.isInMatrix || !saves(term)) && !term.isOrder && valueOf(term.figures.upfrontCost))
      .map(({ device }) => device),
  );
  const byType = terms.find(({ ships }) => ships.values().next().value === RANK.type);
  const unknown = byType
    ? fleet.filter(
        ({ ship, type, index }) =>
          type &&
          !ship.type &&
          !terms.some(({ ships, device }) => device === byType.device && ships.get(index)! > RANK.type),
      )
    : [];
  if (unknown.length > 0)
    findings.warn(byType!.spot, WARNINGS.unknownTypes([...new Set(unknown.map(({ type }) => type))]));
  const said = termsByShip(terms, fleet, findings);
  if (!said) return fleet.map(() => []);
  const groups = new Map<string, Map<string, string>>();

  const byShip = fleet.map(({ ship, index: v, spot: shipsSpot }) => {
    const burn = { name: ship.name, tonnes: tonnesOf({ fuel: "HFO", ...ship }) };
    const ofAir = said.get(v)!.get(air) ?? [];
    const variants = [
      ...(ofAir.length > 0
        ? bySupplier(ofAir, v, findings)
        : own.saving === undefined
          ? []
          : [{ technology: air, terms: [] }]),
      ...[...said.get(v)!].flatMap(([device, some]) => (device === air ? [] : bySupplier(some, v, findings))),
    ];
    const devices = variants.map(({ technology, terms: some, group }): Device => {
      const offer = offerOf(some, v, burn, technology === air ? own : {}, findings);
      const { values, origins, excluded: ruledOut } = pastOf(offer, some, ship, technology, years, findings);
      const last = offer.terms.at(-1);
      const isTakenOut =
        last &&
        values.saving === 0 &&
        !values.installYear &&
        !values.fittedYear &&
        some.some(saves) &&
        (last.isWhole || saysNoSaving(last));
      const excluded =
        ruledOut ??
        (isTakenOut
          ? ({ ship: ship.name, technology, reason: "never", place: placeOf(last.spot) } as const)
          : undefined);
      const device = {
        values: { technology, ...values, life: values.life ?? lifeInName(technology), group: values.group ?? group },
        origins,
        terms: some,
        last,
        excluded,
        spot: last?.spot ?? shipsSpot,
        subject: ship.name,
        isPlanned: false,
      };
      // A fixed year with neither a saving nor a cost is no device.
      const isWorthIt =
        values.saving > 0 || values.promisedSaving !== undefined || (Boolean(values.installYear) && costOf(values) > 0);
      return {
        ...device,
        isPlanned: !excluded && isWorthIt && isPriced(device, quotedByShip.has(last?.device ?? ""), findings),
      };
    });
    const open = devices.flatMap(({ values, isPlanned, last }) =>
      isPlanned && !values.group && last ? [{ technology: values.technology, term: last }] : [],
    );
    const names = open.map(({ technology }) => technology).join("|");
    const agreed = groups.get(names) ?? groups.set(names, groupsByName(open, findings)).get(names)!;
    return devices.map((device): Device => {
      const { technology, group = agreed.get(technology) } = device.values;
      const rival =
        group &&
        device.isPlanned &&
        devices.find(({ excluded, values }) => excluded?.reason === "already fitted" && values.group === group);
      if (rival)
        return {
          ...device,
          isPlanned: false,
          excluded: { ...rival.excluded!, technology, reason: "group", fitted: rival.values.technology },
        };
      return {
        ...device,
        values: { ...device.values, group },
        excluded: offered.has(device.last?.device ?? "") || technology === air ? device.excluded : undefined,
      };
    });
  });
  warnOfDevices(fleet, byShip, findings);
  return byShip;
}
