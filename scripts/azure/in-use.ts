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

export interface InUse {
  readonly hasGroup: boolean;
  /** Where the app is, or whatever a first try that failed has left. A resource cannot move. */
  readonly location?: string;
  /** Each resource's, by its type in lower case. */
  readonly tags?: Readonly<Record<string, unknown>>;
  readonly app?: Parameters;
}

interface Resource {
  readonly name: string;
  readonly type?: string;
  readonly location?: string;
  readonly tags?: object | null;
}

interface AppConfig {
  readonly runtime: { readonly version: string };
  readonly scaleAndConcurrency: {
    readonly maximumInstanceCount: number;
    readonly instanceMemoryMB: number;
    readonly alwaysReady: readonly unknown[] | null;
  };
}

/** The template ends each name with a `uniqueString`. */
const isOurs = ({ name }: Resource): boolean => /^bubbleplan-?[a-z0-9]{13}$/.test(name);

/** "West Europe" is westeurope. */
export const regionName = (text: string): string => plain(text.replaceAll(" ", "").toLowerCase());

/** Applying a template replaces all that it describes, so whatever is to stay must be read first and passed back. */
export function readInUse(az: AzureCli, group: string): InUse {
  const read = <Answer>(...words: string[]): Answer =>
    az.read<Answer>(
      `The settings in ${group} could not be read, so nothing was changed. Have you run \`az login\`?`,
      words,
    );
  if (!read<boolean>("group", "exists", "--name", group)) return { hasGroup: false };
  const ours = read<Resource[]>("resource", "list", "--resource-group", group).filter(isOurs);
  const location = ours[0]?.location;
  const found = {
    hasGroup: true,
    location: location && regionName(location),
    tags: Object.fromEntries(ours.flatMap(({ type, tags }) => (type && tags ? [[type.toLowerCase(), tags]] : []))),
  };
  const sites = ["--resource-group", group, "--resource-type", "Microsoft.Web/sites"];
  const name = read<Resource[]>("resource", "list", ...sites).find(isOurs)?.name;
  if (!name) return found;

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
  const { allowedOrigins } = read<{ allowedOrigins: string[] | null }>("functionapp", "cors", "show", ...app);
  return {
    ...found,
    app: {
      nodeVersion: runtime.version,
      maximumInstances: scale.maximumInstanceCount,
      memoryMb: scale.instanceMemoryMB,
      alwaysReady: scale.alwaysReady ?? [],
      allowedOrigins: allowedOrigins ?? [],
      appSettings: Object.fromEntries(settings.map((setting) => [setting.name, setting.value ?? ""])),
    },
  };
}
