import { MAXIMA } from "../../shared/contract/ranges";
import { billedSeconds } from "../../shared/service/cost";
import type { TaskKind } from "../../shared/studies/tasks";
import { counted } from "../../shared/words";
import { newReservation } from "../metering/month";
import type { Service } from "../service";
import type { TaskOutput, Checked } from "../solver/messages";
import { type AnswerOrStop, OVERRAN } from "../solver/solver";
import { Watch } from "../solver/watch";
import { keepResult, recallResult } from "../storage/blobs";
import { callRow, sharingCall } from "../storage/calls";
import { bodyOf, type Customer, type CustomerRoute } from "./customer";
import { HttpError } from "./problem";
import { type RunningSolves, solveIdOf, solveName } from "./running-solves";

/** Longer than any call lasts, so that only the reservation of an instance that died runs out. */
const RESERVED_MS = 10 * 60_000;

function refuseIfLong({ kind, seconds }: Checked): void {
  if (kind === "plan" || seconds <= MAXIMA.callSeconds) return;
  const most = `and the most for one call is ${MAXIMA.callSeconds}`;
  throw new HttpError(422, `This study could take ${counted(seconds, "second")}, ${most}. Send it to /api/jobs.`);
}

/** `keep` stores an answer, and tells whether it is new. Of equal calls that overlap, only the first to end is billed. */
async function solveMetered(
  service: Service,
  customer: Customer,
  task: Checked,
  watch: Watch,
  keep: (answer: TaskOutput) => Promise<boolean>,
): Promise<AnswerOrStop> {
  const { kind, body, seconds, wasCut } = task;
  const { meter, quotaSeconds } = customer;
  const reservation = newReservation();
  await meter.reserve(reservation, billedSeconds(seconds), Date.now() + RESERVED_MS, quotaSeconds);
  let outcome: AnswerOrStop;
  try {
    outcome = await service.callSolver.solve({ kind, body, wasCut }, seconds, watch);
  } catch (error) {
    await meter.release(reservation);
    throw error;
  }
  if ("json" in outcome && !(await keep(outcome))) await meter.release(reservation);
  else await meter.bill(reservation, { kind, step: "call", seconds: outcome.seconds, isFirst: true, isLast: true });
  return outcome;
}

/** Solves a task within the call that asks for it. */
export function taskRoute(service: Service, running: RunningSolves, kind: TaskKind): CustomerRoute {
  return async (request, customer, facts) => {
    const id = solveIdOf(request);
    const [name, watch] = [solveName(customer, id ?? crypto.randomUUID()), new Watch()];
    running.set(name, watch);
    try {
      const task = await service.checker.check(await bodyOf(request, facts), kind);
      refuseIfLong(task);
      const storage = service.hasStorage ? await service.storage() : undefined;
      const stored = storage && (await recallResult(storage, customer.id, task.fingerprint));
      facts.stored = stored !== undefined;
      if (stored) return { body: stored.json };

      const keep = async (answer: TaskOutput): Promise<boolean> => {
        try {
          return !storage || (await keepResult(storage, customer.id, task.fingerprint, answer));
        } catch {
          // The work is done, so its answer is given even if it cannot be kept.
          facts.kept = false;
          return true;
        }
      };
      const solve = (): Promise<AnswerOrStop> => solveMetered(service, customer, task, watch, keep);
      const outcome = await (storage && id && task.seconds > 1
        ? sharingCall(callRow(storage, customer.id, id), watch, Date.now() + RESERVED_MS, solve)
        : solve());
      facts.seconds = outcome.seconds;
      if ("stopped" in outcome) {
        throw outcome.stopped === "overran"
          ? new HttpError(422, OVERRAN)
          : new HttpError(409, "The solve was cancelled.");
      }
      facts.bytesOut = Buffer.byteLength(outcome.json);
      return { body: outcome.json };
    } finally {
      if (running.get(name) === watch) running.delete(name);
    }
  };
}
