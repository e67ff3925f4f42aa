import { FORMAT, fromRow, type Row } from "../../shared/service/stored";
import { leaseEndMs } from "../lease";
import type { Storage } from "../storage/storage";
import { changeJob, hasExpired, type JobRecord, openBatches } from "./job-record";

export interface Turn {
  readonly job: JobRecord;
  readonly batch: number;
  /** Counting this one. */
  readonly tries: number;
}

function freeBatch(job: JobRecord): number | undefined {
  const { claims } = job;
  return claims && openBatches(job).find((batch) => (claims[batch]?.[0] ?? 0) <= Date.now());
}

async function jobsWithWork({ jobs }: Storage): Promise<JobRecord[]> {
  const filter = `(status eq 'queued' or status eq 'running') and format eq ${FORMAT}`;
  const live: JobRecord[] = [];
  for await (const row of jobs.listEntities<Row>({ queryOptions: { filter } })) live.push(fromRow(row));
  return live.filter((job) => !hasExpired(job) && freeBatch(job) !== undefined);
}

/** Resolves with nothing if other instances were quicker. */
async function claim(storage: Storage, name: JobRecord): Promise<Turn | undefined> {
  let batch: number | undefined;
  const job = await changeJob(storage, name, (stored) => {
    if ((batch = freeBatch(stored)) === undefined) return undefined;
    const tries = (stored.claims?.[batch]?.[1] ?? 0) + 1;
    return { status: "running", claims: { ...stored.claims, [batch]: [leaseEndMs(), tries] } };
  });
  if (job?.status !== "running" || batch === undefined) return undefined;
  return { job, batch, tries: job.claims![batch][1] };
}

/** Fair queueing: an instance next serves the key that has had least of its time, and that key's oldest job. */
export class Turns {
  /** By key: the seconds by which it is ahead of the key that was served last. An idle key saves nothing up. */
  readonly #lead = new Map<string, number>();

  /** Claims the batch whose turn it is, and runs it. Resolves with whether there was one. */
  async takeNext(storage: Storage, run: (turn: Turn) => Promise<void>): Promise<boolean> {
    const jobs = await jobsWithWork(storage);
    jobs.sort((a, b) => this.#leadOf(a) - this.#leadOf(b) || a.expires.localeCompare(b.expires));
    for (const job of jobs) {
      const turn = await claim(storage, job);
      if (!turn) continue;
      const started = performance.now();
      await run(turn).finally(() => this.#charge(job, (performance.now() - started) / 1000));
      return true;
    }
    return false;
  }

  #leadOf({ customer }: JobRecord): number {
    return this.#lead.get(customer) ?? 0;
  }

  #charge(job: JobRecord, seconds: number): void {
    const least = this.#leadOf(job);
    for (const [customer, lead] of this.#lead) {
      if (lead > least) this.#lead.set(customer, lead - least);
      else this.#lead.delete(customer);
    }
    this.#lead.set(job.customer, seconds);
  }
}
