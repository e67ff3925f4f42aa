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

const DEFAULT_LEASE_SECONDS = 20;

function numberIn(environment: Environment, setting: string, usual: number, least = 0): number {
  const text = environment[setting]?.trim();
  const value = text ? Number(text) : usual;
  if (Number.isFinite(value) && value >= least) return value;
  const fault = `${setting} is not a number of ${least} or more`;
  throw new HttpError(503, `The server is not set up: ${fault}. Tell whoever runs it.`);
}

export function pricesIn(environment: Environment): Prices {
  const { perGbSecond, perMillionExecutions, memoryMb } = DEFAULT_PRICES;
  return {
    perGbSecond: numberIn(environment, "BUBBLEPLAN_PRICE_PER_GB_SECOND", perGbSecond),
    perMillionExecutions: numberIn(environment, "BUBBLEPLAN_PRICE_PER_MILLION_EXECUTIONS", perMillionExecutions),
    memoryMb: numberIn(environment, "BUBBLEPLAN_MEMORY_MB", memoryMb),
  };
}

export const leaseSecondsIn = (environment: Environment): number =>
  numberIn(environment, "BUBBLEPLAN_LEASE_SECONDS", DEFAULT_LEASE_SECONDS, 1);

export function frameAncestorsIn(environment: Environment): string[] {
  const sites = environment.BUBBLEPLAN_FRAME_ANCESTORS?.match(/[^\s,]+/g) ?? [];
  if (sites.every((site) => /^https:\/\/(\*\.)?[\w.-]+(:\d+)?\/?$/.test(site))) return sites;
  throw new HttpError(
    503,
    "The server is not set up: BUBBLEPLAN_FRAME_ANCESTORS must list sites such as https://portal.example.com. Tell whoever runs it.",
  );
}
