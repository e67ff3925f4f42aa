// Stands in for the Azure CLI, over the state in azure.json. Like Azure, it lets a deployment replace the whole app.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

const [file, ...words] = process.argv.slice(2);
const azure = JSON.parse(readFileSync(file, "utf8"));
const command = words.join(" ").split(" --")[0];
const NAME = "bubbleplan-0123456789abc";

function deploy() {
  const { parameters } = JSON.parse(readFileSync(words[words.indexOf("--parameters") + 1], "utf8"));
  azure.app = Object.fromEntries(Object.entries(parameters).map(([name, { value }]) => [name, value]));
  return { appName: { value: NAME }, origin: { value: azure.origin }, storageAccount: { value: "store" } };
}

const ANSWERS = {
  "group exists": () => Boolean(azure.app),
  "group create": () => ({}),
  "resource list": () => [{ name: "another-site" }, { name: NAME }],
  "resource show": ({ nodeVersion, maximumInstances, memoryMb, alwaysReady = null }) => ({
    runtime: { name: "node", version: nodeVersion },
    scaleAndConcurrency: { maximumInstanceCount: maximumInstances, instanceMemoryMB: memoryMb, alwaysReady },
  }),
  "functionapp config appsettings list": ({ appSettings = {} }) =>
    Object.entries(appSettings).map(([name, value]) => ({ name, value, slotSetting: false })),
  "functionapp cors show": ({ allowedOrigins = ["*"] }) => ({ allowedOrigins, supportCredentials: false }),
  "functionapp list-flexconsumption-runtimes": () => azure.runtimes.map((version) => ({ name: "node", version })),
  "deployment group create": deploy,
  "functionapp deployment source config-zip": () => "Deployment was successful.",
  rest: () => azure.health,
};

azure.calls.push(words.join(" "));
const fails = azure.failsOnce === command;
if (fails) delete azure.failsOnce;
const answer = fails ? undefined : ANSWERS[command](azure.app);
writeFileSync(file, JSON.stringify(azure));
if (azure.hangs === command) await sleep(100_000);
if (fails) process.exit(1);
process.stdout.write(JSON.stringify(answer));
