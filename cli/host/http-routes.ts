import { randomUUID } from "node:crypto";
import { type IncomingHttpHeaders, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { ProblemDetails } from "../../shared/contract/faults";
import { MAXIMA } from "../../shared/contract/ranges";
import { SOLVE_ID_HEADER } from "../../shared/service/client";
import type { Trigger } from "./function-app";

interface WireResponse {
  readonly http: { statusCode: string; headers: Record<string, string>; body?: { bytes?: Uint8Array } };
}

export function refuse(response: ServerResponse, status: number, detail: string): void {
  const problem: ProblemDetails = {
    type: "about:blank",
    title: STATUS_CODES[status] ?? "Error",
    status,
    detail,
    errors: [],
  };
  response.writeHead(status, { "content-type": "application/problem+json" }).end(JSON.stringify(problem));
}

function routeParameters({ binding, name }: Trigger, path: string): Record<string, string> | undefined {
  const pattern = (binding.route ?? name).replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
  const match = new RegExp(`^/api/${pattern}/?$`, "i").exec(path);
  return match ? { ...match.groups } : undefined;
}

/** Keeps one byte more than the limit: enough for the function to refuse it, and no more in memory. */
async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if (size <= MAXIMA.bodyBytes) chunks.push(chunk);
    size += chunk.length;
  }
  return Buffer.concat(chunks);
}

async function cancelSolve(triggers: readonly Trigger[], { origin }: URL, headers: IncomingHttpHeaders): Promise<void> {
  const params = { id: String(headers[SOLVE_ID_HEADER]) };
  const http = { method: "DELETE", url: `${origin}/api/solves/${encodeURIComponent(params.id)}`, headers, params };
  await triggers.find(({ name }) => name === "solves")?.invoke({ http });
}

/** Does what the Functions host does: finds the trigger for a URL, and runs it. */
export async function routeToFunction(
  triggers: readonly Trigger[],
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const method = request.method ?? "GET";
  const onRoute = triggers.filter((each) => each.binding.type === "httpTrigger" && routeParameters(each, url.pathname));
  const trigger = onRoute.find(({ binding }) => binding.methods?.includes(method));
  if (!onRoute.length) return refuse(response, 404, `There is nothing at ${url.pathname}.`);
  if (!trigger) {
    const allowed = onRoute.flatMap(({ binding }) => binding.methods ?? []).join(", ");
    return refuse(response.setHeader("allow", allowed), 405, `${url.pathname} takes ${allowed}, not ${method}.`);
  }
  const bytes = await readBody(request);
  const params = routeParameters(trigger, url.pathname);
  const body = method === "GET" ? undefined : { bytes };
  const headers = { [SOLVE_ID_HEADER]: randomUUID(), ...request.headers };
  // Azure does not tell a function that its caller has left. This host can, through the route that cancels.
  response.on("close", () => {
    if (method === "POST" && !response.writableEnded) cancelSolve(triggers, url, headers).catch(console.error);
  });
  const { http } = (await trigger.invoke({ http: { method, url: url.href, headers, params, body } })) as WireResponse;
  response.writeHead(Number(http.statusCode), http.headers).end(http.body?.bytes);
}
