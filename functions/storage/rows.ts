import { setTimeout as sleep } from "node:timers/promises";
import type { TableClient } from "@azure/data-tables";
import { fromRow, type Row, toRow } from "../../shared/service/stored";
import { HttpError } from "../http/problem";
import { hasStatus, ignoring, STATUS } from "./storage";

export interface RowAddress {
  readonly table: TableClient;
  readonly partition: string;
  readonly row: string;
}

export interface Versioned<Stored> {
  readonly record: Stored;
  readonly etag: string;
}

const MOST_TRIES = 30;

export async function readRow<Stored>({ table, partition, row }: RowAddress): Promise<Versioned<Stored> | undefined> {
  const found = await table.getEntity<Row>(partition, row).catch(ignoring(STATUS.missing));
  return found && { record: fromRow<Stored>(found), etag: found.etag };
}

/** Resolves with false if the row exists already. */
export async function createRow({ table, partition, row }: RowAddress, record: object): Promise<boolean> {
  return (await table.createEntity(toRow(partition, row, record)).catch(ignoring(STATUS.exists))) !== undefined;
}

const turns = new Map<string, Promise<unknown>>();

/** Runs a read and its conditional write, again if another instance wrote first. Calls in this process take turns. */
export function contending<Result>(address: RowAddress, attempt: () => Promise<Result>): Promise<Result> {
  async function untilWritten(): Promise<Result> {
    for (let tries = 1; tries <= MOST_TRIES; tries++) {
      try {
        return await attempt();
      } catch (error) {
        if (!hasStatus(error, STATUS.exists, STATUS.changed)) throw error;
        await sleep(Math.random() * 10 * tries);
      }
    }
    throw new HttpError(503, "The server is busy. Try again in a moment.", 2);
  }
  const name = `${address.table.tableName}/${address.partition}/${address.row}`;
  const turn = (turns.get(name) ?? Promise.resolve()).then(untilWritten, untilWritten);
  turns.set(name, turn);
  return turn.finally(() => turns.get(name) === turn && turns.delete(name));
}

/** Changes a row atomically, and resolves with what it then holds. `change` may run again, or return its argument. */
export function changeRow<Stored extends object, Changed extends Stored | undefined = Stored>(
  address: RowAddress,
  change: (record: Stored | undefined) => Changed,
): Promise<Changed> {
  const { table, partition, row } = address;
  return contending(address, async () => {
    const found = await readRow<Stored>(address);
    const changed = change(found?.record);
    if (!changed || changed === found?.record) return changed;
    const entity = toRow(partition, row, changed);
    await (found ? table.updateEntity(entity, "Replace", { etag: found.etag }) : table.createEntity(entity));
    return changed;
  });
}
