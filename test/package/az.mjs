// Stands in for the Azure CLI, over the state in azure.json. Like Azure, it lets a deployment replace the whole app.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

const [file, ...words] = process.argv.slice(2);
const azure = JSON.parse(readFileSync(file, "utf8"));
const command = words.join(" ").split(" --")[0];
const NAME = "bubbleplan-0123456789abc";

const flag = (name) => words[words.indexOf(name) + 1];

function deploy() {
  const { parameters } = JSON.parse(readFileSync(flag("--parameters"), "utf8"));
  azure.app = Object.fromEntries(Object.entries(parameters).map(([name, { value }]) => [name, value]));
  return { appName: { value: NAME }, origin: { value: azure.origin }, storageAccount: { value: "store" } };
}

function resources(app) {
  const ours = (type, location) => ({ name: NAME, type, location, tags: app?.tags?.[type.toLowerCase()] ?? null });
  return [
    { name: "another-site", type: "Microsoft.Web/sites", location: "japaneast" },
    ...(azure.leftIn ? [ours("Microsoft.Web/serverFarms", azure.leftIn)] : []),
    ...(app ? [ours("Microsoft.Web/sites", app.location)] : []),
  ].filter(({ type }) => !words.includes("--resource-type") || type === flag("--resource-type"));
}

const ANSWERS = {
  "group exists": () => Boolean(azure.group),
  "group create": () => (azure.group = { location: flag("--location") }),
  "resource list": resources,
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
if (fails) {
  process.stderr.write(azure.error ?? "ERROR");
  process.exit(1);
}
process.stdout.write(JSON.stringify(answer));
