import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { HttpRequest, HttpResponseInit } from "@azure/functions";

/** A smaller body fits one packet as it is. */
const SMALLEST_COMPRESSED_BYTES = 1024;

/** It runs off the main thread, so a large answer holds up no other caller. */
const compressed = promisify(gzip);

const entriesOf = ({ headers }: HttpRequest, name: string): string[] =>
  (headers.get(name) ?? "").split(",").map((entry) => entry.replaceAll(/\s/g, ""));

const acceptsGzip = (request: HttpRequest): boolean =>
  entriesOf(request, "accept-encoding").some((entry) => /^gzip(;q=(1|0\.0*[1-9]).*)?$/i.test(entry));

/** Adds what the Functions host leaves to the app: compression, validation of a cached copy, and exposed headers. */
export async function delivered(request: HttpRequest, response: HttpResponseInit): Promise<HttpResponseInit> {
  const { body, status = 200 } = response;
  const headers = new Headers(response.headers);
  // The host says which origins may call, but lets them read no header of ours.
  if (headers.has("retry-after")) headers.set("access-control-expose-headers", "Retry-After");
  if (typeof body !== "string" && !(body instanceof Uint8Array)) return { ...response, headers };

  headers.set("vary", "Accept-Encoding");
  if (request.method === "GET" && status === 200 && headers.get("cache-control") !== "no-store") {
    const tag = `"${createHash("sha256").update(body).digest("base64url")}"`;
    // Weak, since it stands for the compressed bytes too.
    headers.set("etag", `W/${tag}`);
    if (entriesOf(request, "if-none-match").some((entry) => entry.endsWith(tag))) return { status: 304, headers };
  }
  const isWorthIt = body.length >= SMALLEST_COMPRESSED_BYTES && !headers.get("content-type")?.startsWith("image/png");
  if (!isWorthIt || !acceptsGzip(request)) return { ...response, headers };
  headers.set("content-encoding", "gzip");
  return { status, headers, body: await compressed(body) };
}
