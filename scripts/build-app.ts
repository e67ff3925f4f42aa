import { copyFile, readdir, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { build, type BuildOptions, type Metafile } from "esbuild";
import { dependencies, version } from "../package.json";

const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  outExtension: { ".js": ".mjs" },
  logLevel: "warning",
};

const FOR_APP: BuildOptions = {
  ...FOR_NODE,
  outdir: "dist/app",
  external: ["@azure/functions-core"],
  // Bundled CommonJS packages call require(), which a module lacks.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

/** A chunk is named after its contents, so those of earlier builds would pile up and be packed. */
async function removeOldChunks(folder: string, { outputs }: Metafile): Promise<void> {
  const files = (await readdir(folder)).map((file) => `${folder}/${file}`);
  await Promise.all(files.filter((file) => !(file in outputs)).map((file) => rm(file, { force: true })));
}

/** Stages dist/app: a folder that Azure Functions runs as it is, with no install step. */
export async function buildFunctionApp(): Promise<void> {
  const [{ metafile }] = await Promise.all([
    // The storage libraries are most of the app, and load only when storage is first used.
    build({
      ...FOR_APP,
      entryPoints: ["functions/index.ts"],
      splitting: true,
      chunkNames: "chunks/[name]-[hash]",
      metafile: true,
    }),
    build({
      ...FOR_APP,
      entryPoints: {
        "solver-thread": "functions/solver/thread.ts",
        "checker-thread": "functions/solver/checker-thread.ts",
      },
    }),
  ]);
  await removeOldChunks("dist/app/chunks", metafile);
  const manifest = { name: "bubbleplan-functions", version, private: true, type: "module", main: "index.mjs" };
  await writeFile("dist/app/package.json", JSON.stringify(manifest, null, 2));
  await copyFile("host.json", "dist/app/host.json");
  await copyFile(createRequire(import.meta.url).resolve("highs/runtime"), "dist/app/highs.wasm");
}

export async function buildCommand(): Promise<void> {
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: { bubbleplan: "cli/main.ts" },
    outdir: "dist/cli",
    // The other libraries are bundled, which spares Node from opening their many files at each start.
    external: Object.keys(dependencies),
    // Each command loads only the libraries that it needs.
    splitting: true,
    metafile: true,
  });
  await removeOldChunks("dist/cli", metafile);
}
