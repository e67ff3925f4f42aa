import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Command, InvalidArgumentError, Option } from "commander";
import { zipSync } from "fflate";
import { pricesIn } from "../functions/settings";
import { version } from "../package.json";
import { CURRENCY, estimatedCost } from "../shared/service/cost";
import { azureCli, fail, jsonIn, plain } from "./azure/cli";
import { type Parameters, readInUse, regionName } from "./azure/in-use";
import { deployedManifest, manifestSettings } from "./azure/manifest";
import { chooseRegion, orRegionRefused, requireRuntime } from "./azure/region";

const PACKAGE = join("dist", "app.zip");
const PARAMETERS = join("dist", "parameters.json");
const MANIFEST = join("dist", "manifest.azure.xml");
/** A new role takes some minutes to reach storage, and until then a first upload is refused. */
const UPLOAD_PAUSES = [30, 60, 120, 240];
const START_PAUSES = [2, 10, 20, 30, 60];
/** Azure caps each scale group by itself: the calls, and the jobs. The two that only tidy up run for moments. */
const BUSY_SCALE_GROUPS = 2;
const FOR_A_NEW_APP: Parameters = { nodeVersion: "24", maximumInstances: 40, memoryMb: 2048 };

function numberIn(least: number, most: number, isWhole: boolean): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Give a ${isWhole ? "whole " : ""}number from ${least} to ${most}.`);
  };
}

function hourlyCost({ appSettings, memoryMb }: Parameters): number {
  try {
    return estimatedCost(3600, pricesIn({ ...appSettings, BUBBLEPLAN_MEMORY_MB: String(memoryMb) }));
  } catch {
    return fail("An app setting that starts with BUBBLEPLAN_PRICE is not a number. Mend it in the portal first.");
  }
}

function zipOf(folder: string): Uint8Array {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    statSync(join(folder, file)).isFile(),
  );
  return zipSync(
    Object.fromEntries(files.map((file) => [file.replaceAll(sep, "/"), readFileSync(join(folder, file))])),
  );
}

async function retried(
  pauses: readonly number[],
  why: string,
  attempt: () => string | undefined,
): Promise<string | undefined> {
  for (let tries = 0; ; tries++) {
    const printed = attempt();
    if (printed !== undefined || tries === pauses.length) return printed;
    console.log(`Trying again in ${pauses[tries]} s, since ${why}…`);
    await sleep(1000 * pauses[tries]);
  }
}

const { group, node, instances, support, patience, ...asked } = new Command("npm run deploy --")
  .description("Creates or updates Bubbleplan on Azure, as the user of `az login`. An update keeps the app's settings.")
  .requiredOption("--group <name>", "the resource group", plain)
  .option("--location <region>", "for a new app: a region with Flex Consumption, such as swedencentral", regionName)
  .addOption(new Option("--node <version>", "24 for a new app").choices(["22", "24"]))
  .option("--instances <count>", "the most for calls, and as many for jobs: 40 for a new app", numberIn(1, 1000, true))
  .option("--support <contact>", "whom the help page tells planners to ask: an email address, a link or some words")
  .option("--patience <minutes>", "how long to wait for each step of the Azure CLI", numberIn(0.01, 600, false), 20)
  .showHelpAfterError("PowerShell can drop a script's flags. There, write: npm.cmd run deploy -- --group …")
  .parse()
  .opts<{ group: string; location?: string; node?: string; instances?: number; support?: string; patience: number }>();

const az = azureCli(patience);
const inUse = readInUse(az, group);
const location = chooseRegion(inUse, group, asked.location);
const before = inUse.app ?? FOR_A_NEW_APP;
const built = readFileSync(join("dist", "manifest.xml"), "utf8");
const parameters = {
  ...before,
  location,
  tags: inUse.tags ?? {},
  nodeVersion: node ?? before.nodeVersion,
  maximumInstances: instances ?? before.maximumInstances,
  appSettings: {
    ...before.appSettings,
    ...manifestSettings(built, before.appSettings),
    ...(support !== undefined && { BUBBLEPLAN_SUPPORT: support }),
  },
};

const costAnHour = hourlyCost(parameters);
requireRuntime(az, location, parameters.nodeVersion);

console.log(`Creating the resources in ${group}…`);
const notCreated = (what: string): ((errors: string) => string) =>
  orRegionRefused(`${what} could not be created. Azure's reason is above.`, group, location);
// Creating a group that exists would clear its tags.
if (!inUse.hasGroup)
  az.read(notCreated("The resource group"), ["group", "create", "--name", group, "--location", location]);
// In a file, since no shell may see the settings. They can hold secrets, so it is removed however this ends.
process.on("exit", () => rmSync(PARAMETERS, { force: true }));
const values = Object.entries(parameters).map(([name, value]) => [name, { value }] as const);
writeFileSync(PARAMETERS, JSON.stringify({ parameters: Object.fromEntries(values) }), { mode: 0o600 });
const template = ["--template-file", join("functions", "infra", "main.bicep"), "--parameters", PARAMETERS];
const { appName, origin, storageAccount } = az.read<Record<string, { value: string }>>(notCreated("The resources"), [
  "deployment",
  "group",
  "create",
  "--resource-group",
  group,
  ...template,
  "--query",
  "properties.outputs",
]);

console.log("Publishing the code…");
writeFileSync(PACKAGE, zipOf(join("dist", "app")));
const upload = ["--resource-group", group, "--name", plain(appName.value), "--src", PACKAGE, "--build-remote", "false"];
const published = await retried(UPLOAD_PAUSES, "a new role may not have taken effect yet", () =>
  az.run(["functionapp", "deployment", "source", "config-zip", ...upload]),
);
if (published === undefined) fail("The code could not be published. Running this again is safe.");

// Through the Azure CLI, which follows the operator's proxy settings where Node does not.
const healthUrl = `${origin.value}/api/health`;
const health = await retried(START_PAUSES, "the app may still be starting", () =>
  az.run(["rest", "--url", healthUrl, "--skip-authorization-header", "--output", "json"]),
);
if (health === undefined) fail(`The code is published, but ${healthUrl} does not answer. See Application Insights.`);
const expected = { status: "ok", version, needsKey: true, jobs: true };
if (!isDeepStrictEqual(jsonIn(health), expected)) {
  fail(
    `The code is published, but ${healthUrl} says ${health.trim()}, not ${JSON.stringify(expected)}. Check the app's settings.`,
  );
}

writeFileSync(MANIFEST, deployedManifest(built, origin.value, parameters.appSettings));
const revision = parameters.appSettings.BUBBLEPLAN_MANIFEST_REVISION;
const most = BUSY_SCALE_GROUPS * parameters.maximumInstances;
console.log(`Bubbleplan is at ${origin.value}, and answers.
At its busiest:     ${most} instances, whose time costs ${CURRENCY} ${(most * costAnHour).toFixed(2)} an hour
Manifest for Excel: ${MANIFEST}, revision ${revision}. If that is new to your Microsoft 365 administrator, send it.
Next, make a key:   node dist/cli/bubbleplan.mjs keys create NAME --account ${storageAccount.value}`);
