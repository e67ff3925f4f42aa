import type { TableClient, TransactionAction } from "@azure/data-tables";
import { billedSeconds, estimatedCost, type Prices } from "../../shared/service/cost";
import { toRow } from "../../shared/service/stored";
import type { TaskKind } from "../../shared/studies/tasks";
import { changeRow, contending, readRow, type RowAddress, type Versioned } from "../storage/rows";
import { hasStatus, STATUS, type Storage } from "../storage/storage";
import {
  EMPTY_MONTH,
  type MonthRecord,
  type Reservation,
  withHold,
  withRelease,
  withRenewal,
  withSolveReleased,
} from "./month";
import { NOTHING_PAID, type PaidRecord, paymentFor, type Step } from "./paid";

/** The one customer of a host that runs open. No key has this id. */
export const UNMETERED_CUSTOMER = "local";

/** One execution's work. */
export interface Charge {
  readonly kind: TaskKind;
  readonly step: Step;
  readonly seconds: number;
  /** Names the solve that it pays towards. Work that was stopped has none, and is billed by itself. */
  readonly fingerprint?: string;
}

export interface Meter {
  read(month: string): Promise<MonthRecord>;
  /** Holds `seconds` on a lease. Throws a 429 if the quota cannot cover them. */
  reserve(reservation: Reservation, seconds: number, quota: number | null): Promise<unknown>;
  renew(reservation: Reservation, untilMs: number): Promise<unknown>;
  release(reservation: Reservation): Promise<unknown>;
  /** Bills a step of a solve once, however often it is called and under whatever reservation, and frees its hold. */
  bill(reservation: Reservation, charge: Charge): Promise<unknown>;
}

const nothing = (): Promise<void> => Promise.resolve();
const NO_METER: Meter = {
  read: () => Promise.resolve(EMPTY_MONTH),
  reserve: nothing,
  renew: nothing,
  release: nothing,
  bill: nothing,
};

interface Books {
  storage(): Promise<Storage>;
  prices(): Prices;
}

export async function meterOf(service: Books, customer: string): Promise<Meter> {
  if (customer === UNMETERED_CUSTOMER) return NO_METER;
  return storedMeter((await service.storage()).usage, customer, service.prices());
}

/** A row's name cannot hold a slash. */
export const paidRowOf = (fingerprint: string): string => `paid-${fingerprint.replaceAll("/", "-")}`;

function storedMeter(table: TableClient, partition: string, prices: Prices): Meter {
  const at = (row: string): RowAddress => ({ table, partition, row });
  const monthRow = (month: string): RowAddress => at(`month-${month}`);
  const changeMonth = (month: string, change: (record: MonthRecord) => MonthRecord): Promise<unknown> =>
    changeRow<MonthRecord>(monthRow(month), (record = EMPTY_MONTH) => change(record));

  function writing(row: string, found: Versioned<unknown> | undefined, record: object): TransactionAction {
    const entity = toRow(partition, row, record);
    return found ? ["update", entity, "Replace", { etag: found.etag }] : ["create", entity];
  }

  async function bill({ id, month }: Reservation, { kind, step, seconds: took, fingerprint }: Charge): Promise<void> {
    const [totalsRow, paidRow] = [monthRow(month).row, fingerprint && paidRowOf(fingerprint)];
    const [totals, before] = await Promise.all([
      readRow<MonthRecord>(at(totalsRow)),
      paidRow ? readRow<PaidRecord>(at(paidRow)) : undefined,
    ]);
    const payment = paymentFor(before?.record ?? NOTHING_PAID, step, took);
    const held = totals?.record ?? EMPTY_MONTH;
    const own = withRelease(held, id, typeof step === "number" ? billedSeconds(took) : Infinity);
    const freed =
      fingerprint && (payment?.paid ?? before?.record)?.isInFull ? withSolveReleased(own, fingerprint) : own;
    if (!payment) {
      if (typeof step !== "number" && freed !== held)
        await table.submitTransaction([writing(totalsRow, totals, freed)]);
      return;
    }
    const { seconds, isFirst, paid } = payment;
    const cost = estimatedCost(took, prices) * (seconds / billedSeconds(took));
    const row = `solve-${month}-${id}-${step}`;
    try {
      // The step's row can be created only once, and the others change with it or not at all.
      await table.submitTransaction([
        writing(row, undefined, { kind, seconds, cost, at: new Date().toISOString() }),
        writing(totalsRow, totals, {
          ...freed,
          solves: freed.solves + Number(isFirst),
          seconds: freed.seconds + seconds,
          cost: freed.cost + cost,
        }),
        ...(paidRow ? [writing(paidRow, before, paid)] : []),
      ]);
    } catch (error) {
      if (!hasStatus(error, STATUS.exists) || !(await readRow(at(row)))) throw error;
    }
  }

  return {
    read: async (month) => (await readRow<MonthRecord>(monthRow(month)))?.record ?? EMPTY_MONTH,
    reserve: ({ id, month }, seconds, quota) => changeMonth(month, (record) => withHold(record, id, seconds, quota)),
    renew: ({ id, month }, untilMs) => changeMonth(month, (record) => withRenewal(record, id, untilMs)),
    release: ({ id, month }) => changeMonth(month, (record) => withRelease(record, id)),
    bill: (reservation, charge) => contending(monthRow(reservation.month), () => bill(reservation, charge)),
  };
}
