import { percent, quoted } from "../words";
import type { Fault } from "./faults";

type Fields = Readonly<Record<string, unknown>>;

/** What the schema refuses is NaN here, with which no comparison holds. */
const numberOr = (value: unknown, otherwise = NaN): number => (typeof value === "number" ? value : otherwise);

/** Faults between the fields that give a ship's devices their past, their deals and their doubt. */
export function termsFaults(retrofits: readonly Fields[], path: string, start: number): Fault[] {
  const onBoard = new Map<unknown, Fields>();
  return retrofits.flatMap((device, k) => {
    const faults = [...historyFaults(device, start), ...dealFaults(device), ...rangeFaults(device)];
    if (device.group !== undefined && numberOr(device.fittedYear) + numberOr(device.life, Infinity) >= start) {
      const rival = onBoard.get(device.group);
      const both = rival && [rival, device].map(({ technology }) => quoted(String(technology))).join(" and ");
      if (both)
        faults.push([
          "fittedYear",
          `${both} are of one group, so both cannot be on board at once. Correct a year, a life or the group.`,
        ]);
      onBoard.set(device.group, device);
    }
    return faults.map(([field, message]) => ({ path: `${path}[${k}].${field}`, message }));
  });
}

type FieldFault = [field: string, message: string];

function historyFaults({ fittedYear, installYear, life, ordered, paid }: Fields, start: number): FieldFault[] {
  const faults: FieldFault[] = [];
  if (numberOr(fittedYear) >= start)
    faults.push([
      "fittedYear",
      `The fitted year, ${String(fittedYear)}, is not before the plan's first year, ${start}. A fitting from ${start} on is an order: give it as the install year, or start the plan later.`,
    ]);
  else if (fittedYear !== undefined && installYear !== undefined && life === undefined)
    faults.push([
      "installYear",
      "The device is on board for good, so it cannot be fitted again. Give it a life, or remove the install year.",
    ]);
  if (ordered === true && installYear === undefined)
    faults.push(["ordered", "The order has no year. Give the year in which it will be fitted, as the install year."]);
  if (numberOr(paid) > 0 && ordered !== true)
    faults.push([
      "paid",
      "Something is paid for a fitting that is not ordered. Mark it as ordered, or remove the payment.",
    ]);
  return faults;
}

function dealFaults({ grant, chartererPays }: Fields): FieldFault[] {
  const together = numberOr(grant) + numberOr(chartererPays);
  const message = `The grant and the charterer's part come to ${percent(together)} of the price. Together they may be 100% at most.`;
  return together > 1 + 1e-12 ? [["chartererPays", message]] : [];
}

function rangeFaults({ saving, savingLow, savingHigh }: Fields): FieldFault[] {
  const [low, likely, high] = [savingLow, saving, savingHigh].map((each) => numberOr(each));
  const faults: FieldFault[] = [];
  if (low > likely)
    faults.push([
      "savingLow",
      `The low saving, ${percent(low)}, is above the saving, ${percent(likely)}. Give one at or below it.`,
    ]);
  if (high < likely)
    faults.push([
      "savingHigh",
      `The high saving, ${percent(high)}, is below the saving, ${percent(likely)}. Give one at or above it.`,
    ]);
  return faults;
}
