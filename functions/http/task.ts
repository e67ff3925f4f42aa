import { MAXIMA } from "../../shared/contract/ranges";
import { billedSeconds } from "../../shared/service/cost";
import type { TaskKind } from "../../shared/studies/tasks";
import { counted } from "../../shared/words";
import { leaseEndMs, renewalSeconds, repeatingDuring } from "../lease";
import { newReservation } from "../metering/month";
import { storedResult } from "../metering/stored-result";
import type { Service } from "../service";
import type { AnswerOrStop, Checked, TaskOutput } from "../solver/messages";
import { OVERRAN } from "../solver/solver";
import { Watch } from "../solver/watch";
import { keepResult } from "../storage/blobs";
import { callRow, sharingCall } from "../storage/calls";
import { bodyOf, type Customer, type CustomerRoute } from "./customer";
import { HttpError } from "./problem";
import { type RunningSolves, solveIdOf, solveName } from "./running-solves";

function refuseIfLong({ kind, seconds }: Checked): void {
  if (kind === "plan" || seconds <= MAXIMA.callSeconds) return;
  const most = `and the most for one call is ${MAXIMA.callSeconds}`;
  throw new HttpError(422, `This study could take ${counted(seconds, "second")}, ${most}. Send it to /api/jobs.`);
}

/** The answer is kept before it is billed, so that a retry after an outage finds it and settles the bill. */
async function solveMetered(
  service: Service,
  customer: Customer,
  task: Checked,
  watch: Watch,
  keep: (answer: TaskOutput) => Promise<unknown>,
): Promise<AnswerOrStop> {
  const { kind, body, mostSeconds, wasCut } = task;
  const { meter, quotaSeconds } = customer;
  const reservation = newReservation(task.fingerprint);
  await meter.reserve(reservation, billedSeconds(mostSeconds), quotaSeconds);
  let outcome: AnswerOrStop;
  try {
    outcome = await repeatingDuring(
      renewalSeconds(),
      () => meter.renew(reservation, leaseEndMs()),
      () => service.callSolver.solve({ kind, body, wasCut }, mostSeconds, watch),
    );
  } catch (error) {
    await meter.release(reservation);
    throw error;
  }
  if ("json" in outcome) await keep(outcome);
  const fingerprint = "json" in outcome && outcome.repeatable ? task.fingerprint : undefined;
  await meter.bill(reservation, { kind, step: "whole", seconds: outcome.seconds, fingerprint });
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
      const stored = storage && (await storedResult(storage, customer, task));
      facts.stored = stored !== undefined;
      if (stored) return { body: stored.json };

      // The work is done, so its answer is given even if it cannot be kept.
      const keep = async (answer: TaskOutput): Promise<unknown> =>
        storage && keepResult(storage, customer.id, task.fingerprint, answer).catch(() => (facts.kept = false));
      const solve = (): Promise<AnswerOrStop> => solveMetered(service, customer, task, watch, keep);
      const outcome = await (storage && id && task.seconds > 1
        ? sharingCall(callRow(storage, customer.id, id), watch, solve)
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
