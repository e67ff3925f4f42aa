import type { Job } from "../../shared/service/answers";
import { inLine } from "../jobs/batch-message";
import { endJob, type JobRecord, readJob, resultBlobOf } from "../jobs/job-record";
import { submitJob } from "../jobs/submit";
import type { Service } from "../service";
import { readAnswer } from "../storage/blobs";
import type { Storage } from "../storage/storage";
import { bodyOf, type CustomerRoute } from "./customer";
import { HttpError } from "./problem";

const NO_SUCH_JOB = "There is no such job. It may have expired.";

async function jobJson(storage: Storage, record: JobRecord): Promise<string> {
  const { id, kind, status, progress, expires, problem } = record;
  const json = JSON.stringify({ id, kind, status, url: `/api/jobs/${id}`, progress, expires, problem } satisfies Job);
  if (status !== "done") return json;
  const result = await readAnswer(storage.jobBlobs, resultBlobOf(record));
  if (!result) throw new HttpError(404, NO_SUCH_JOB);
  // Joined as text, since parsing a large result would hold up every other caller.
  return `${json.slice(0, -1)},"result":${result.json}}`;
}

export function newJobRoute(service: Service): CustomerRoute {
  return async (request, customer, facts) => {
    const storage = await service.storage();
    const idempotencyKey = request.headers.get("idempotency-key") ?? undefined;
    if (idempotencyKey !== undefined && !/^.{1,255}$/.test(idempotencyKey)) {
      throw new HttpError(400, "Idempotency-Key must be 1 to 255 characters, such as a UUID.");
    }
    const task = await service.checker.check(await bodyOf(request, facts));
    const job = await submitJob(storage, customer, task, idempotencyKey);
    facts.job = job.id;
    return { status: 202, body: await jobJson(storage, job) };
  };
}

/** GET tells how a job stands. DELETE cancels it, unless it has ended. */
export function jobRoute(service: Service): CustomerRoute {
  return async ({ method, params: { id } }, customer, facts) => {
    const storage = await service.storage();
    let job = /^[0-9a-f]{32}$/.test(id) ? await readJob(storage, { customer: customer.id, id }) : undefined;
    if (job && method === "DELETE") job = await endJob(storage, customer.meter, job, { status: "cancelled" });
    if (!job) throw new HttpError(404, NO_SUCH_JOB);
    facts.job = job.id;
    return { body: await jobJson(storage, await inLine(storage, job)) };
  };
}
