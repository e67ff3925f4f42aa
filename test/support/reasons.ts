import { expect } from "vitest";
import { auditPlan } from "../../shared/audit/audit";
import { canFit } from "../../shared/audit/calendar";
import { explainPlan } from "../../shared/solve/explain/why";
import { solve } from "./solver";

const MOST_CHANCES = 6;
const PAYS = ["earliest", "firstDocking", "earliestYear", "delivered", "follows", "waits"];

const atShare = (ship, share) => {
  // At exactly 100% the charterer would no longer pay its part.
  const ownerShare = Math.min(share, 1 - 1e-13);
  const shared = (terms) => (terms.ownerShare < 1 ? { ...terms, ownerShare } : terms);
  return { ...shared(ship), changes: ship.changes?.map(shared) };
};

/** Checks what Why says of a plan by making each change and auditing it. Returns the kinds of reason. */
export function expectTrueReasons(request, installs) {
  const verdicts = explainPlan(request, installs);
  for (const verdict of verdicts) expectTrue(request, installs, verdict);
  return verdicts.map(({ reason }) => reason.kind);
}

function expectTrue(request, installs, { ship: name, technology, year, gain, reason }) {
  const ship = request.ships.find((each) => each.name === name);
  const device = ship.retrofits.find((each) => each.technology === technology);
  const isThis = (install) => install.ship === name && install.technology === technology;
  const planned = installs.filter(isThis).map((install) => install.year);
  const moved = (years, isDropped = isThis) => [
    ...installs.filter((install) => !isDropped(install)),
    ...years.map((to) => ({ ship: name, technology, year: to })),
  ];
  const alone = {
    ...request,
    minBalance: undefined,
    ships: [ship],
    years: request.years.map((row) => ({ ...row, budget: undefined, yardSlots: undefined, co2Cap: undefined })),
  };
  const auditAlone = (years, as = ship) =>
    auditPlan(
      { ...alone, ships: [as] },
      moved(years).filter((install) => install.ship === name),
    );
  const more = (years, as = ship) => auditAlone(years, as).npv - auditAlone(planned, as).npv;
  const expectObstacle = (plan, obstacle) =>
    expect(auditPlan(request, plan).breaches).toEqual(
      obstacle
        ? expect.arrayContaining(
            [obstacle, ...(obstacle.others ?? [])].map((each) => expect.stringMatching(`^${each.year}: `)),
          )
        : [],
    );

  // Every way to fit it, as far as there are few enough to try.
  const chances = request.years.map((row) => row.year).filter((each) => canFit(request, ship, device, each));
  const ways = (
    device.life && chances.length <= MOST_CHANCES
      ? chances.reduce((sets, each) => sets.flatMap((set) => [set, [...set, each]]), [[]]).slice(1)
      : chances.map((each) => [each])
  )
    .filter((years) => !auditAlone(years).breaches.some((breach) => /of one group|on board already/.test(breach)))
    .sort(([a], [b]) => a - b);
  const most = (among, as = ship) => Math.max(...among.map((years) => more(years, as)));

  expect(year).toBe(planned.length > 0 ? Math.min(...planned) : undefined);
  if (year) expect(gain).toBeCloseTo(-more([]), 3);
  if (PAYS.includes(reason.kind)) expect(gain).toBeGreaterThan(-0.01);
  if ([...PAYS, "charter", "doesNotPay", "outdone", "savesNothing", "rival"].includes(reason.kind))
    expect(most(ways)).toBeLessThan(0.01);
  if (["earliest", "firstDocking", "earliestYear", "delivered"].includes(reason.kind)) expect(year).toBe(chances[0]);
  if (reason.kind === "earliestYear") expect(device.earliestYear).toBeGreaterThan(request.years[0].year);
  if (reason.kind === "follows") expect([chances[0] < year, ways[0][0]]).toEqual([true, year]);
  if (["tooEarly", "noDocking", "notInService", "undeliverable"].includes(reason.kind)) expect(chances).toEqual([]);
  if (reason.kind === "delivered" || reason.kind === "undeliverable") {
    const signed = (each) => canFit(request, ship, { ...device, ordered: true, installYear: each }, each);
    expect(request.years.some((row) => row.year < (year ?? Infinity) && signed(row.year))).toBe(true);
  }
  if (reason.kind === "onBoard") expect(device.fittedYear).toBeDefined();
  if (reason.kind === "needed") expectObstacle(moved([]), reason.obstacle);

  const soonest = year ? ways.filter(([first]) => first === ways[0][0]) : ways;
  if (reason.kind === "waits") {
    expect([reason.years[0], reason.more]).toEqual([ways[0][0], expect.closeTo(-more(reason.years), 3)]);
    expect(most(soonest)).toBeLessThan(0.01 - reason.more);
  }
  if (reason.kind === "heldBack") {
    expect(reason.more).toBeCloseTo(more(reason.years), 3);
    expect(most(ways)).toBeLessThan(reason.more + 0.01);
    expectObstacle(moved(reason.years), reason.obstacle);
  }
  if (reason.kind === "rating") {
    const { cost, years = [] } = reason;
    expect(cost).toBeCloseTo(more(years), 3);
    expect(auditAlone(years).breaches).toContainEqual(expect.stringContaining("CII"));
  }
  if (reason.swap) {
    const group = ship.retrofits.filter((each) => each.group === device.group).map((each) => each.technology);
    const swapped = moved(reason.swap.years, (install) => install.ship === name && group.includes(install.technology));
    expect(reason.swap.more).toBeCloseTo(auditPlan(request, swapped).npv - auditPlan(request, installs).npv, 3);
    expectObstacle(swapped, reason.swap.obstacle);
  }

  const charter = reason.kind === "charter" ? reason : reason.charter;
  if (charter) {
    const { years, charterersGain, ownerShare } = charter;
    expect(charterersGain).toBeCloseTo(more(years, atShare(ship, 1)) - more(years), 3);
    expect(more(years, atShare(ship, ownerShare))).toBeCloseTo(0, 3);
    expect(ownerShare >= 0 && ownerShare < 1 && charterersGain > 0).toBe(true);
    expect(most(soonest, atShare(ship, ownerShare))).toBeLessThan(0.01);
  } else if (["waits", "doesNotPay"].includes(reason.kind)) expect(most(soonest, atShare(ship, 1))).toBeLessThan(0.01);

  const isFitted = (years) => solve({ ...alone, years }, { figuresOnly: true }).installs.some(isThis);
  const at = (fuelPrice) => alone.years.map((row) => ({ ...row, fuelPrice, fuelPrices: undefined }));
  if (reason.kind === "together") expect(isFitted(alone.years)).toBe(true);
  if (reason.kind === "outdone") expect(isFitted(at(50_000))).toBe(false);
  if (reason.kind === "doesNotPay" && reason.breakEven > 1)
    expect([-0.01, 0.01].map((step) => isFitted(at(reason.breakEven + step)))).toEqual([false, true]);
}
