import type { Command } from "commander";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { manifestAt } from "../../shared/service/manifest";
import { badInput, CommandFailure } from "../exit";
import { writeAtomically } from "../files/output-file";
import { DEFAULT_PORT, parsePort, storageOption } from "../host/flags";
import type { Host, HostOptions } from "../host/server";

interface ServeFlags extends Pick<HostOptions, "storage" | "requireKeys" | "log"> {
  readonly port: number;
  readonly https?: boolean;
}

/** Every chunk of the built command lies directly in dist/cli. */
const DIST = fileURLToPath(new URL("..", import.meta.url));

export function declare(command: Command): void {
  command
    .description("serve the API and the Excel add-in on this computer")
    .addOption(storageOption("Azure Storage or Azurite, which jobs and keys need"))
    .option("--require-keys", "ask for keys and meter them, as a deployed server does")
    .option("--log", "print a line for each solve")
    .option("--port <number>", "the port, or 0 for any free one", parsePort, DEFAULT_PORT)
    .option("--https", "use HTTPS, which Excel needs to load the add-in")
    .action(serve);
}

async function serve({ port, https, storage, requireKeys, log }: ServeFlags): Promise<void> {
  if (requireKeys && !storage) throw badInput("Keys are kept in storage. Add --storage, or set AzureWebJobsStorage.");
  if (storage) await requireConnectionString(storage);
  const tls = https
    ? await (await import("../host/certificate")).localCertificate().catch(explainCertificate)
    : undefined;
  const host = await listen({ appFolder: join(DIST, "app"), port, tls, storage, requireKeys, log });
  try {
    const next = tls
      ? [
          `Certificate to trust: ${tls.trustFile}`,
          `Manifest to load:     ${await writeManifest(dirname(tls.trustFile), host.origin)}`,
        ]
      : ["To load the add-in into Excel, add --https."];
    const jobs = storage ? [] : ["Jobs need storage: add --storage for work that takes over a minute."];
    console.log([`Bubbleplan is listening on ${host.origin}`, ...next, ...jobs, "Press Ctrl+C to stop."].join("\n"));
  } catch (error) {
    await host.close();
    throw error;
  }
}

async function requireConnectionString(storage: string): Promise<void> {
  const { QueueServiceClient } = await import("@azure/storage-queue");
  try {
    QueueServiceClient.fromConnectionString(storage);
  } catch {
    throw badInput("--storage is not a connection string. Copy it whole, in quotes.");
  }
}

function explainCertificate(error: NodeJS.ErrnoException): never {
  if (!error.syscall) throw error;
  throw new CommandFailure(`Cannot save the certificate (${error.message}). Make that folder writable.`);
}

async function listen(options: HostOptions): Promise<Host> {
  const { startHost } = await import("../host/server");
  try {
    return await startHost(options);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== "listen") throw error;
    const state = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
    throw new CommandFailure(`Port ${options.port} ${state}. Choose another with --port.`);
  }
}

/** The built manifest, pointed at this server. */
async function writeManifest(folder: string, origin: string): Promise<string> {
  const built = await readFile(join(DIST, "manifest.xml"), "utf8");
  const path = join(folder, "manifest.xml");
  await writeAtomically(path, manifestAt(built, origin));
  return path;
}
