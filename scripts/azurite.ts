import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createRequire } from "node:module";

export interface Azurite {
  readonly connectionString: string;
  stop(): Promise<void>;
}

const ACCOUNT = "bubbleplan";
const SERVICES = ["Blob", "Queue", "Table"];
const FEWER_COLLECTIONS = "--min-semi-space-size=32";
const END_WITH_PARENT = 'data:text/javascript,process.on("disconnect",()=>process.exit())';

/** Starts the storage emulator on free loopback ports. It keeps everything in memory, and ends with this process. */
export async function startAzurite(): Promise<Azurite> {
  const key = randomBytes(32).toString("base64");
  const entry = createRequire(import.meta.url).resolve("azurite/dist/src/azurite.js");
  const addresses = SERVICES.map((name) => name.toLowerCase()).flatMap((name) => [
    `--${name}Host`,
    "127.0.0.1",
    `--${name}Port`,
    "0",
  ]);
  const flags = ["--inMemoryPersistence", "--silent", "--disableTelemetry", "--skipApiVersionCheck", ...addresses];
  const child = spawn(process.execPath, [FEWER_COLLECTIONS, "--import", END_WITH_PARENT, entry, ...flags], {
    env: { ...process.env, AZURITE_ACCOUNTS: `${ACCOUNT}:${key}` },
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  const ended = once(child, "exit");
  let output = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => (output += text));
  const endpoints = await new Promise<string[]>((resolve, reject) => {
    child.stdout?.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      const found = [...output.matchAll(/(\w+) service is successfully listening at (\S+)\s/g)];
      if (found.length === SERVICES.length) resolve(found.map(([, name, url]) => `${name}Endpoint=${url}/${ACCOUNT}`));
    });
    ended.then(() => reject(new Error(`Azurite did not start.\n${output}`)), reject);
  });
  return {
    connectionString: [
      "DefaultEndpointsProtocol=http",
      `AccountName=${ACCOUNT}`,
      `AccountKey=${key}`,
      ...endpoints,
    ].join(";"),
    async stop() {
      child.kill("SIGKILL");
      await ended;
    },
  };
}
