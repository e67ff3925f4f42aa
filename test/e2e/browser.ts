import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type LaunchOptions } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];
const NO_TRAFFIC = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];
/** The grid spends half of its time on painting, collecting garbage and optimising code that runs only briefly. */
const LESS_WORK = [
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--js-flags=--min-semi-space-size=64 --max-semi-space-size=64 --single-threaded-gc --no-turbofan",
];

/** Launches an installed Chrome, Edge or Chromium, or else the Linux build that npm installed. */
export async function launchBrowser(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const executablePath = [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  const args = [...NO_TRAFFIC, ...LESS_WORK];
  return chromium.launch({ args, ...(executablePath ? { executablePath } : await packagedChromium()) });
}

async function packagedChromium(): Promise<LaunchOptions> {
  // The package unpacks its own NSS libraries and fonts only where it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return { executablePath: await packaged.executablePath() };
}
