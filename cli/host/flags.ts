import { InvalidArgumentError, Option } from "commander";

export const DEFAULT_PORT = 7071;
const HIGHEST_PORT = 65_535;

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a port from 1 to ${HIGHEST_PORT}, or 0 for any free one.`);
}

export const storageOption = (use: string): Option =>
  new Option("--storage <connection-string>", use).env("AzureWebJobsStorage");
