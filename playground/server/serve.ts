import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { contentPolicy } from "../../shared/service/content-policy";
import { serveFiles } from "./routes";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PLAYGROUND = "/playground/";
const PANE = `${PLAYGROUND}pane.html`;
const OFFICE_JS = `${PLAYGROUND}office-js/`;
const OFFICE_JS_ON_CDN = /<script src="https:[^"]+\/office\.js"><\/script>/;
const CONTENT_TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Answers the playground's URLs, and returns false for all others. */
export async function servePlayground(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  // Parsing resolves every "..", and the path is never decoded, so it cannot leave its folder.
  const url = new URL(request.url ?? "/", "http://localhost");
  const { pathname, search } = url;
  if (pathname === "/" || `${pathname}/` === PLAYGROUND) {
    response.writeHead(302, { location: PLAYGROUND + search }).end();
    return true;
  }
  if (!pathname.startsWith(PLAYGROUND)) return false;
  if (await serveFiles(request, response, url)) return true;

  const path = pathname === PLAYGROUND ? `${PLAYGROUND}index.html` : pathname;
  const type = CONTENT_TYPES[extname(path)];
  const body = type && (await contentOf(path).catch(ignoreMissingFile));
  if (!body) return false;
  if (path === PANE)
    response.setHeader("content-security-policy", contentPolicy({ scriptHashes: inlineScriptHashes(String(body)) }));
  response.writeHead(200, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-cache" }).end(body);
  return true;
}

async function contentOf(path: string): Promise<string | Buffer> {
  if (path === PANE) {
    return overEmulatedExcel(await readFile(join(ROOT, "dist/app/addin/taskpane.html"), "utf8"));
  }
  return path.startsWith(OFFICE_JS)
    ? readFile(join(ROOT, "node_modules/@microsoft/office-js/dist", path.slice(OFFICE_JS.length)))
    : readFile(join(ROOT, "dist", path));
}

/** The built task pane, with a local office.js and a host for it to find. */
function overEmulatedExcel(taskPane: string): string {
  const scripts = `
    <script>window.external = parent.connectToExcel()</script>
    <script src="${OFFICE_JS}office.js"></script>
    <script>Office.onReady(() => { OfficeExtension.CommonUtility._doApiNotSupportedCheck = true })</script>`;
  return taskPane.replace("<head>", `<head><base href="/api/addin/">`).replace(OFFICE_JS_ON_CDN, scripts);
}

/** The pane runs under the policy that it has when deployed, but for the scripts that are added above. */
function inlineScriptHashes(page: string): string[] {
  const hashOf = (script: string): string => `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  return [...page.matchAll(/<script>(.*?)<\/script>/g)].map(([, script]) => hashOf(script));
}

function ignoreMissingFile(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}
