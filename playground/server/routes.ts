import type { IncomingMessage, ServerResponse } from "node:http";
import { type Changes, FILE_ROUTES } from "../page/files/transfer";
import { MB, SIZE_LIMITS, Unreadable } from "../../cli/files/unreadable";
import { openFile } from "./open-file";
import { savedWorkbook } from "./save-file";

/** A file at its largest, and the changes to it. */
const MOST_BYTES = 4 * SIZE_LIMITS.fileBytes;

/** Answers the two routes for files, and returns false for all others. Nothing is kept between calls. */
export async function serveFiles(request: IncomingMessage, response: ServerResponse, url: URL): Promise<boolean> {
  const isOpening = url.pathname === FILE_ROUTES.open;
  if (request.method !== "POST" || !(isOpening || url.pathname === FILE_ROUTES.save)) return false;
  const name = url.searchParams.get("name") ?? "";
  try {
    const body = await bodyOf(request, isOpening ? SIZE_LIMITS.fileBytes : MOST_BYTES);
    const answer = isOpening ? JSON.stringify(await openFile(name, body)) : save(name, body);
    response.writeHead(200, { "content-type": isOpening ? "application/json" : "application/zip" }).end(answer);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    response.writeHead(422, { "content-type": "text/plain; charset=utf-8" }).end(error.message);
  }
  return true;
}

/** The body is the changes as one line of JSON, and then the workbook that was opened. */
function save(name: string, body: Buffer): Buffer {
  const end = body.indexOf("\n");
  const original = body.subarray(end + 1);
  const changes = JSON.parse(body.toString("utf8", 0, end)) as Changes;
  return savedWorkbook(name, changes, original.length > 0 ? original : undefined);
}

/** Reads to the end even past the limit, since a browser that is cut off shows no answer. */
async function bodyOf(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= mostBytes) chunks.push(chunk);
  if (size <= mostBytes) return Buffer.concat(chunks);
  throw new Unreadable(`it is over the limit of ${mostBytes / MB} MB. Copy the plan's tables to a new file.`);
}
