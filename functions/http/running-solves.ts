import type { HttpRequest } from "@azure/functions";
import type { Progress } from "../../shared/contract/result";
import { SOLVE_ID_HEADER } from "../../shared/service/client";
import type { Service } from "../service";
import type { Watch } from "../solver/watch";
import { type CallRecord, callRow, changeCall } from "../storage/calls";
import { readRow } from "../storage/rows";
import type { Customer, CustomerRoute } from "./customer";
import { HttpError } from "./problem";

/** The calls in hand on this instance, by `solveName`. */
export type RunningSolves = Map<string, Watch>;

const SOLVE_ID = /^[\w-]{16,64}$/;

export const solveName = (customer: Customer, id: string): string => `${customer.id}/${id}`;

export function solveIdOf({ headers }: HttpRequest): string | undefined {
  const id = headers.get(SOLVE_ID_HEADER) ?? undefined;
  if (id === undefined || SOLVE_ID.test(id)) return id;
  throw new HttpError(400, `${SOLVE_ID_HEADER} must be 16 to 64 letters, digits and hyphens, such as a UUID.`);
}

/** GET tells how far a solve has come. DELETE ends it, and its own call then answers with the best plan so far. */
export function runningSolveRoute(service: Service, running: RunningSolves): CustomerRoute {
  async function reach(customer: Customer, id: string, cancels: boolean): Promise<Progress | undefined> {
    const here = running.get(solveName(customer, id));
    if (cancels) here?.cancel();
    if (here || !service.hasStorage || !SOLVE_ID.test(id)) return here?.progress;
    const row = callRow(await service.storage(), customer.id, id);
    const call = cancels ? await changeCall(row, { cancelled: true }) : (await readRow<CallRecord>(row))?.record;
    return call && Date.parse(call.expires) > Date.now() ? call.progress : undefined;
  }

  return async ({ method, params: { id } }, customer) => {
    const progress = await reach(customer, id, method === "DELETE");
    if (!progress) throw new HttpError(404, "No such solve is running.");
    return { status: method === "DELETE" ? 202 : 200, jsonBody: progress };
  };
}
