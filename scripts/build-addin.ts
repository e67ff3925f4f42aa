import { copyFile, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { FUNCTIONS_METADATA } from "../addin/functions/signatures";
import { BROWSER_FLOOR, refuseLookbehind } from "./browser-floor";
import { manifestFaults } from "./check-manifest";
import { drawIcon } from "./draw-icon";
import { helpPage } from "./help-page";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const OUT = join(ROOT, "dist/app/addin");
const SOURCE_ORIGIN = "https://localhost:7071";
const ICON_SIZES = [16, 32, 64, 80];

/** Builds the add-in's files, and a manifest that loads them from `origin`. */
export async function buildAddin(origin: string): Promise<void> {
  await mkdir(OUT, { recursive: true });
  await Promise.all([
    build({
      ...BROWSER_FLOOR,
      absWorkingDir: ROOT,
      entryPoints: ["addin/main.tsx", "addin/pane/taskpane.css"].map((file) => ({ in: file, out: "taskpane" })),
      outdir: OUT,
      bundle: true,
      minify: true,
      format: "iife",
    }).then(async () => refuseLookbehind(await readFile(join(OUT, "taskpane.js"), "utf8"))),
    copyFile(join(ROOT, "addin/pane/taskpane.html"), join(OUT, "taskpane.html")),
    writeFunctionsAndHelp(),
    ...ICON_SIZES.map((size) => writeFile(join(OUT, `icon-${size}.png`), drawIcon(size))),
  ]);
  await writeManifest(new URL(origin).origin);
}

async function writeFunctionsAndHelp(): Promise<void> {
  await writeFile(join(OUT, "functions.json"), JSON.stringify(FUNCTIONS_METADATA, null, 2));
  const template = await readFile(join(ROOT, "addin/help/help.html"), "utf8");
  await writeFile(join(OUT, "help.html"), helpPage(template, FUNCTIONS_METADATA.functions));
}

async function writeManifest(origin: string): Promise<void> {
  const path = join(ROOT, "dist/manifest.xml");
  const source = await readFile(join(ROOT, "manifest.xml"), "utf8");
  await writeFile(path, source.replaceAll(SOURCE_ORIGIN, origin));
  const served = (await readdir(OUT)).map((file) => `${origin}/api/addin/${file}`);
  const faults = await manifestFaults(path, served);
  if (faults.length > 0) throw new Error(`manifest.xml is not valid:\n${faults.join("\n")}`);
}
