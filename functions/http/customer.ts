import type { HttpRequest, HttpResponseInit } from "@azure/functions";
import { MAXIMA } from "../../shared/contract/ranges";
import { idOfKey, isPast, isValidKey, type KeyRecord, KEYS_PARTITION } from "../../shared/service/keys";
import type { Facts } from "../log";
import { type Meter, meterOf, UNMETERED_CUSTOMER } from "../metering/meter";
import { countCall } from "../metering/rate-limit";
import type { Service } from "../service";
import { readRow } from "../storage/rows";
import { HttpError, type Route } from "./problem";

export async function bodyOf(request: HttpRequest, facts: Facts): Promise<ArrayBuffer> {
  const refuseOver = (bytes: number): void => {
    facts.bytesIn = bytes;
    if (bytes > MAXIMA.bodyBytes)
      throw new HttpError(413, `The request is larger than ${MAXIMA.bodyBytes / 2 ** 20} MB.`);
  };
  refuseOver(Number(request.headers.get("content-length")));
  const body = await request.arrayBuffer();
  refuseOver(body.byteLength);
  return body;
}

export interface Customer {
  readonly id: string;
  readonly quotaSeconds: number | null;
  readonly expires?: string;
  readonly meter: Meter;
}

export type CustomerRoute = (
  request: HttpRequest,
  customer: Customer,
  facts: Facts,
) => HttpResponseInit | Promise<HttpResponseInit>;

async function keyOf(service: Service, { headers }: HttpRequest): Promise<KeyRecord> {
  const { keys } = await service.storage();
  const key = /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (!key) throw new HttpError(401, "This server needs a key. Ask whoever runs it for one.");
  const id = idOfKey(key);
  // Read on every call, so that a revocation holds at once on every instance.
  const found = id && (await readRow<KeyRecord>({ table: keys, partition: KEYS_PARTITION, row: id }));
  if (!found || !(await isValidKey(key, found.record)))
    throw new HttpError(401, "The key is wrong or has been revoked. Check it, or ask for a new one.");
  const { expires } = found.record;
  if (isPast(expires)) throw new HttpError(401, `The key has expired: its last day was ${expires}. Ask for a new one.`);
  return found.record;
}

/** Lets only a customer through. A POST asks for work and counts against the rate limit. Polling does not. */
export function forCustomers(service: Service, route: CustomerRoute): Route {
  return async (request, _context, facts) => {
    const key = service.needsKey ? await keyOf(service, request) : undefined;
    const { id, quotaSeconds } = key ?? { id: UNMETERED_CUSTOMER, quotaSeconds: null };
    facts.customer = id;
    const meter = await meterOf(service, id);
    if (key && request.method === "POST") await countCall(await service.storage(), key);
    const response = await route(request, { id, quotaSeconds, expires: key?.expires, meter }, facts);
    return { ...response, headers: { "content-type": "application/json", "cache-control": "no-store" } };
  };
}
