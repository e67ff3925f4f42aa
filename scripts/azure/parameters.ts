import { type AzureCli, plain } from "./cli";

/** Those of main.bicep that an operator may have changed in the portal since. */
export interface Parameters {
  readonly nodeVersion: string;
  readonly maximumInstances: number;
  readonly memoryMb: number;
  readonly alwaysReady?: readonly unknown[];
  readonly allowedOrigins?: readonly string[];
  readonly appSettings?: Readonly<Record<string, string>>;
}

interface AppConfig {
  readonly runtime: { readonly version: string };
  readonly scaleAndConcurrency: {
    readonly maximumInstanceCount: number;
    readonly instanceMemoryMB: number;
    readonly alwaysReady: readonly unknown[] | null;
  };
}

const FOR_A_NEW_APP: Parameters = { nodeVersion: "24", maximumInstances: 40, memoryMb: 2048 };

/** The template ends the name with a `uniqueString`. */
const APP_NAME = /^bubbleplan-[a-z0-9]{13}$/;

/** Applying a template replaces all that it describes, so whatever is to stay must be read first and passed back. */
export function parametersInUse(az: AzureCli, group: string): Parameters {
  const read = <Answer>(...words: string[]): Answer =>
    az.read<Answer>(
      `The settings in ${group} could not be read, so nothing was changed. Have you run \`az login\`?`,
      words,
    );
  if (!read<boolean>("group", "exists", "--name", group)) return FOR_A_NEW_APP;
  const sites = ["--resource-group", group, "--resource-type", "Microsoft.Web/sites"];
  const name = read<{ name: string }[]>("resource", "list", ...sites).find((site) => APP_NAME.test(site.name))?.name;
  if (!name) return FOR_A_NEW_APP;

  const app = ["--resource-group", group, "--name", plain(name)];
  const config = ["--name", name, "--api-version", "2024-04-01", "--query", "properties.functionAppConfig"];
  const { runtime, scaleAndConcurrency: scale } = read<AppConfig>("resource", "show", ...sites, ...config);
  const settings = read<{ name: string; value: string | null }[]>(
    "functionapp",
    "config",
    "appsettings",
    "list",
    ...app,
  );
  return {
    nodeVersion: runtime.version,
    maximumInstances: scale.maximumInstanceCount,
    memoryMb: scale.instanceMemoryMB,
    alwaysReady: scale.alwaysReady ?? [],
    allowedOrigins:
      read<{ allowedOrigins: string[] | null }>("functionapp", "cors", "show", ...app).allowedOrigins ?? [],
    appSettings: Object.fromEntries(settings.map((setting) => [setting.name, setting.value ?? ""])),
  };
}
