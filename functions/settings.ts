import { DEFAULT_PRICES, type Prices } from "../shared/service/cost";
import { HttpError } from "./http/problem";

export type StorageAccount =
  { readonly connectionString: string } | { readonly name: string; readonly clientId?: string };

type Environment = Readonly<Record<string, string | undefined>>;

export function storageAccountIn(environment: Environment): StorageAccount | undefined {
  const { AzureWebJobsStorage: connectionString, AzureWebJobsStorage__accountName: name } = environment;
  if (connectionString) return { connectionString };
  const hasIdentity = environment.AzureWebJobsStorage__credential?.toLowerCase() === "managedidentity";
  return name && hasIdentity ? { name, clientId: environment.AzureWebJobsStorage__clientId } : undefined;
}

export function pricesIn(environment: Environment): Prices {
  function read(setting: string, usual: number): number {
    const text = environment[setting]?.trim();
    const value = text ? Number(text) : usual;
    if (Number.isFinite(value) && value >= 0) return value;
    throw new HttpError(503, `The server is not set up: ${setting} is not a number. Tell whoever runs it.`);
  }
  return {
    perGbSecond: read("BUBBLEPLAN_PRICE_PER_GB_SECOND", DEFAULT_PRICES.perGbSecond),
    perMillionExecutions: read("BUBBLEPLAN_PRICE_PER_MILLION_EXECUTIONS", DEFAULT_PRICES.perMillionExecutions),
    memoryMb: read("BUBBLEPLAN_MEMORY_MB", DEFAULT_PRICES.memoryMb),
  };
}

export function frameAncestorsIn(environment: Environment): string[] {
  const sites = environment.BUBBLEPLAN_FRAME_ANCESTORS?.match(/[^\s,]+/g) ?? [];
  if (sites.every((site) => /^https:\/\/(\*\.)?[\w.-]+(:\d+)?\/?$/.test(site))) return sites;
  throw new HttpError(
    503,
    "The server is not set up: BUBBLEPLAN_FRAME_ANCESTORS must list sites such as https://portal.example.com. Tell whoever runs it.",
  );
}
