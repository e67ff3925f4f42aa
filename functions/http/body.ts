import type { HttpRequest } from "@azure/functions";
import { MAXIMA } from "../../shared/contract/ranges";
import type { Facts } from "../log";
import { HttpError } from "./problem";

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
