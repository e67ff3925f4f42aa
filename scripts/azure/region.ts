import { type AzureCli, fail } from "./cli";
import type { InUse } from "./in-use";

const LIST_REGIONS = "`az functionapp list-flexconsumption-locations` lists the regions.";

/** What Azure says when a region is closed to a subscription, by its own choice, by a quota or by a company's policy. */
const REFUSAL =
  /RequestDisallowedByAzure|not accepting new customers|LocationNotAvailable|LocationIsOfferRestricted|OverQuota|quota of 0|RequestDisallowedByPolicy.*location/is;

const startAfresh = (group: string): string =>
  `Resources cannot move, so give a new --group too, or first delete those named bubbleplan… in ${group}.`;

/** An update keeps the app's own region. */
export function chooseRegion({ app, location }: InUse, group: string, asked: string | undefined): string {
  if (!location) return asked ?? fail(`A new app needs --location, such as swedencentral. ${LIST_REGIONS}`);
  if (asked && asked !== location) {
    if (!app) fail(`An earlier try left resources in ${location}, and you ask for ${asked}. ${startAfresh(group)}`);
    console.log(`The app is in ${location}, and stays there. For one in ${asked}, give a new --group.`);
  }
  return location;
}

export function requireRuntime(az: AzureCli, location: string, nodeVersion: string): void {
  const words = ["functionapp", "list-flexconsumption-runtimes", "--location", location, "--runtime", "node"];
  const offered = az
    .read<{ version: string }[]>(`The runtimes of ${location} could not be listed. ${LIST_REGIONS}`, words)
    .map((runtime) => runtime.version);
  if (offered.includes(nodeVersion)) return;
  const others = offered.length > 0 ? `It has ${offered.join(", ")}. Choose another --node or` : "Choose another";
  fail(`Flex Consumption in ${location} has no Node ${nodeVersion}. ${others} --location.`);
}

/** The message for a step that failed: what to do if it was the region that refused, and else `failure`. */
export function orRegionRefused(failure: string, group: string, location: string): (errors: string) => string {
  return (errors) =>
    REFUSAL.test(errors)
      ? `Azure will not create these resources in ${location} for your subscription. Run this again with another --location. ${LIST_REGIONS} ${startAfresh(group)}`
      : failure;
}
