import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const OUT = join(ROOT, "dist/playground");
const STAMP = join(OUT, "sources.json");

/** The files that a build was made from, and a digest of what they held. */
interface Stamp {
  readonly sources: readonly string[];
  readonly digest: string;
}

async function digestOf(sources: readonly string[]): Promise<string> {
  const contents = await Promise.all(sources.map((source) => readFile(join(ROOT, source))));
  return contents.reduce((hash, content) => hash.update(content), createHash("sha256")).digest("hex");
}

async function isBuilt(): Promise<boolean> {
  try {
    const { sources, digest } = JSON.parse(await readFile(STAMP, "utf8")) as Stamp;
    return (await digestOf(sources)) === digest;
  } catch {
    return false;
  }
}

/** Builds into dist/playground, which is neither deployed nor packed. The grid is slow to bundle, so a build is kept. */
export async function buildPlayground(): Promise<void> {
  if (await isBuilt()) return;
  await rm(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["index.html", "main.ts", "playground.css"].map((file) => `playground/page/${file}`),
    outdir: OUT,
    bundle: true,
    format: "esm",
    // Univer imports a hyphenation dictionary for each language on demand.
    splitting: true,
    minify: true,
    metafile: true,
    loader: { ".html": "copy" },
    logLevel: "warning",
  });
  const own = Object.keys(metafile.inputs).filter((path) => !/node_modules|:/.test(path));
  const sources = ["playground/build.ts", "package-lock.json", ...own];
  await writeFile(STAMP, JSON.stringify({ sources, digest: await digestOf(sources) }));
}
