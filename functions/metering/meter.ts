import type { TableClient } from "@azure/data-tables";
import { billedSeconds, estimatedCost, type Prices } from "../../shared/service/cost";
import { toRow } from "../../shared/service/stored";
import type { TaskKind } from "../../shared/studies/tasks";
import type { Service } from "../service";
import { changeRow, contending, readRow, type RowAddress } from "../storage/rows";
import { hasStatus, STATUS } from "../storage/storage";
import { EMPTY_MONTH, type MonthRecord, type Reservation, withHold, withRelease } from "./month";

/** The one customer of a host that runs open. No key has this id. */
export const UNMETERED_CUSTOMER = "local";

/** One execution's work: a call, a batch or a merge. */
export interface Charge {
  readonly kind: TaskKind;
  readonly step: string;
  readonly seconds: number;
  /** The first step counts as a solve, and the last frees what is left of the reservation. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

export interface Meter {
  read(month: string): Promise<MonthRecord>;
  /** Throws a 429 if the quota cannot cover `seconds`. */
  reserve(reservation: Reservation, seconds: number, untilMs: number, quota: number | null): Promise<unknown>;
  release(reservation: Reservation): Promise<unknown>;
  /** Bills a step once, however often it is called. */
  bill(reservation: Reservation, charge: Charge): Promise<unknown>;
}

const nothing = (): Promise<void> => Promise.resolve();
const NO_METER: Meter = { read: () => Promise.resolve(EMPTY_MONTH), reserve: nothing, release: nothing, bill: nothing };

export async function meterOf(service: Service, customer: string): Promise<Meter> {
  if (customer === UNMETERED_CUSTOMER) return NO_METER;
  return storedMeter((await service.storage()).usage, customer, service.prices());
}

function storedMeter(table: TableClient, partition: string, prices: Prices): Meter {
  const monthRow = (month: string): RowAddress => ({ table, partition, row: `month-${month}` });

  async function bill({ id, month }: Reservation, { kind, step, isFirst, isLast, ...charge }: Charge): Promise<void> {
    const [seconds, cost] = [billedSeconds(charge.seconds), estimatedCost(charge.seconds, prices)];
    const address = monthRow(month);
    const found = await readRow<MonthRecord>(address);
    const before = withRelease(found?.record ?? EMPTY_MONTH, id, isLast ? Infinity : seconds);
    const totals = toRow(partition, address.row, {
      ...before,
      solves: before.solves + Number(isFirst),
      seconds: before.seconds + seconds,
      cost: before.cost + cost,
    });
    const row = `solve-${month}-${id}-${step}`;
    try {
      // The step's row can be created only once, and the totals change with it or not at all.
      await table.submitTransaction([
        ["create", toRow(partition, row, { kind, seconds, cost, at: new Date().toISOString() })],
        found ? ["update", totals, "Replace", { etag: found.etag }] : ["create", totals],
      ]);
    } catch (error) {
      if (!hasStatus(error, STATUS.exists) || !(await readRow({ table, partition, row }))) throw error;
    }
  }

  return {
    read: async (month) => (await readRow<MonthRecord>(monthRow(month)))?.record ?? EMPTY_MONTH,
    reserve: ({ id, month }, seconds, untilMs, quota) =>
      changeRow<MonthRecord>(monthRow(month), (record = EMPTY_MONTH) =>
        withHold(record, id, [seconds, untilMs], quota),
      ),
    release: ({ id, month }) =>
      changeRow<MonthRecord>(monthRow(month), (record = EMPTY_MONTH) => withRelease(record, id)),
    bill: (reservation, charge) => contending(monthRow(reservation.month), () => bill(reservation, charge)),
  };
}
