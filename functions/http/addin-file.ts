import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { contentPolicy } from "../../shared/service/content-policy";
import { frameAncestorsIn } from "../settings";
import { HttpError, type Route } from "./problem";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
};

/** Serves the add-in from the API's own origin, so that its calls need no CORS. */
export function addinFile(folder: URL): Route {
  return async ({ url, params: { file } }) => {
    if (!(await readdir(folder)).includes(file)) throw new HttpError(404, "The add-in has no such file.");
    const content = await readFile(new URL(file, folder));
    const filled = file === "help.html" ? withSupport(content, process.env.BUBBLEPLAN_SUPPORT?.trim()) : content;
    return {
      body: file === "functions.json" ? withFullHelpUrls(content, url) : filled,
      headers: {
        "content-type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream",
        "x-content-type-options": "nosniff",
        "content-security-policy": contentPolicy({ frameAncestors: frameAncestorsIn(process.env) }),
        // Excel on Windows drops a ribbon icon that may not be cached.
        "cache-control": file.endsWith(".png") ? "public, max-age=86400" : "no-cache",
        // Excel on the web fetches the function metadata from its own origin.
        ...(file === "functions.json" && { "access-control-allow-origin": "*" }),
      },
    };
  };
}

/** Excel needs a whole address, and the build does not know where it will be served. */
function withFullHelpUrls(metadata: Buffer, base: string): Buffer {
  const resolve = (key: string, value: string): string => (key === "helpUrl" ? new URL(value, base).href : value);
  return Buffer.from(JSON.stringify(JSON.parse(metadata.toString(), resolve)));
}

/** The deployer's contact stays text, and is a link only if it is wholly an email address or an https address. */
function withSupport(page: Buffer, contact = ""): Buffer {
  const text = contact.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const href = /^https:\/\/\S+$/.test(contact) ? text : /^[^\s@:]+@[^\s@]+$/.test(contact) && `mailto:${text}`;
  const shown = href ? `<a href="${href}">${text}</a>` : text || "whoever runs Bubbleplan in your company";
  return Buffer.from(page.toString().replace("<!-- support -->", () => shown));
}
