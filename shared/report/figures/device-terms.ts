import { firstOrderMonth, monthName } from "../../contract/months";
import { DEFAULT_PROPULSION_SHARE, MAXIMA } from "../../contract/ranges";
import type { PlanRequest, Retrofit } from "../../contract/request";
import { isMeasured, triangleOf } from "../../contract/saving-range";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { counted, figure, listed, percent, whole } from "../../words";
import { technologiesOf } from "./matrix";

// What a plan assumes of its devices, in sentences.

const MOST_DEVICES = MAXIMA.retrofitsPerShip;

/** "600", or "450 to 900". */
export function spanOf(values: readonly number[], show: (value: number) => string = whole): string {
  const [low, high] = [Math.min, Math.max].map((pick) => show(values.reduce((a, b) => pick(a, b))));
  return low === high ? low : `${low} to ${high}`;
}

/** Those of the sentences that apply. */
export const sentences = (...all: unknown[]): string =>
  all.filter((each) => each && typeof each === "string").join(" ");

const devicesOf = ({ ships }: PlanRequest): Retrofit[] => ships.flatMap(({ retrofits }) => retrofits);

/** The technologies that have a field, each with its values: "Coating (5 years)". */
export function devicesWith(request: PlanRequest, field: keyof Retrofit, show: (values: number[]) => string): string {
  const values = new Map<string, number[]>();
  for (const { technology, [field]: value } of devicesOf(request))
    if (value && !values.get(technology)?.push(Number(value))) values.set(technology, [Number(value)]);
  return listed(
    [...values].map(([name, each]) => name + show(each)),
    MOST_DEVICES,
  );
}

const inBrackets =
  (unit: string) =>
  (values: readonly number[]): string =>
    ` (${spanOf(values, figure)} ${unit}${values.every((value) => value === 1) ? "" : "s"})`;

export function devicesInWords(request: PlanRequest): string {
  const all = devicesOf(request);
  const savingOf = (name: string): string => {
    const own = all.filter(({ technology }) => technology === name);
    const loads = [...new Set(own.map(({ savesOn = "all" }) => savesOn))];
    const savings = own.map(({ saving }) => saving);
    return spanOf(savings, percent) + (loads.join() === "all" ? "" : ` of ${listed(loads, loads.length, "or")} fuel`);
  };
  const devices = technologiesOf(request).map((name, k) => (k < MOST_DEVICES ? `${name} (${savingOf(name)})` : name));
  const shares = request.ships
    .filter(({ retrofits }) => retrofits.some(({ savesOn = "all" }) => savesOn !== "all"))
    .map(({ propulsionShare = DEFAULT_PROPULSION_SHARE }) => propulsionShare);
  return sentences(
    `${listed(devices, MOST_DEVICES) || "None"}.`,
    shares.length > 0 && `Propulsion takes ${spanOf(shares, percent)} of a ship's fuel.`,
  );
}

export function fittingInWords(request: PlanRequest): string {
  const lives = devicesWith(request, "life", inBrackets("year"));
  const afloat = devicesWith(request, "afloat", () => "");
  const earliest = devicesWith(request, "earliestYear", (years) => ` (${spanOf(years, String)})`);
  const offHire = devicesWith(request, "offHireDays", inBrackets("day"));
  return sentences(
    lives && `Lapsing unless renewed: ${lives}.`,
    afloat && `Fitted afloat, in any year: ${afloat}.`,
    earliest && `Not before a given year: ${earliest}.`,
    offHire && `Off hire, at each ship's day rate: ${offHire}.`,
  );
}

const inShares = (values: readonly number[]): string => ` (${spanOf(values, percent)})`;

export function deliveryInWords(request: PlanRequest): string {
  const leads = devicesWith(request, "leadMonths", inBrackets("month"));
  if (!leads && request.orderDate === undefined) return "";
  return sentences(
    `Orders can be placed from ${monthName(firstOrderMonth(request))}.`,
    leads && `From order to fitting: ${leads}.`,
    leads &&
      request.ships.some(({ dockMonth }) => !dockMonth) &&
      "A ship with no docking month is taken to be fitted in June.",
  );
}

export function pastInWords(request: PlanRequest): string {
  const devices = devicesOf(request);
  const count = (test: (device: Retrofit) => unknown): number => devices.filter(test).length;
  const [onBoard, signed] = [count(({ fittedYear }) => fittedYear !== undefined), count(({ ordered }) => ordered)];
  const paid = devices.reduce((sum, device) => sum + (device.paid ?? 0), 0);
  return sentences(
    onBoard &&
      `${counted(onBoard, "device was", "devices were")} fitted before the plan. The NPV and all that is saved count against fitting nothing more.`,
    signed &&
      `${counted(signed, "order is", "orders are")} signed. What is still to pay counts in the budgets and the NPV.`,
    paid && `${sumsOf(request).inWords(paid)} is paid already, and counts in neither.`,
  );
}

export function dealsInWords(request: PlanRequest): string {
  const [grants, parts] = (["grant", "chartererPays"] as const).map((field) => devicesWith(request, field, inShares));
  const { loan, budgetOmitsOffHire } = request;
  return sentences(
    grants && `Grants, as a share of the price: ${grants}.`,
    parts && `A charterer's part, at the next chance to fit: ${parts}.`,
    loan &&
      `A loan pays ${percent(loan.share)} of the owner's part of each price, at ${percent(loan.rate)} over ${counted(loan.years, "year")}. The budgets, the interest rate and the IRR are those of the owner's own money.`,
    budgetOmitsOffHire && "Lost hire does not come out of the budgets.",
  );
}

export function rangesInWords(request: PlanRequest): string {
  const ranged = devicesOf(request).filter((device) => !isMeasured(device) && triangleOf(device));
  const ranges = groupedBy(ranged, ({ technology }) => technology).map((own) => {
    const ends = own.flatMap((device) => [triangleOf(device)!.low, triangleOf(device)!.high]);
    return own[0].technology + inShares(ends);
  });
  return ranges.length > 0 ? `${listed(ranges, MOST_DEVICES)}. The plan uses each device's likeliest saving.` : "";
}
