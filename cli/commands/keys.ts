import type { TableClient } from "@azure/data-tables";
import { type Command, InvalidArgumentError } from "commander";
import { MAXIMA } from "../../shared/contract/ranges";
import { idOfKey, isPast, issueKey, type KeyRecord, KEYS_PARTITION, KEYS_TABLE } from "../../shared/service/keys";
import { isEmulator } from "../../shared/service/local-host";
import { fromRow, type Row, toRow } from "../../shared/service/stored";
import { counted, quoted } from "../../shared/words";
import { badInput, CommandFailure } from "../exit";
import { storageOption } from "../host/flags";
import { printable } from "../terminal/text";

interface StorageFlags {
  readonly storage?: string;
  readonly account?: string;
}

interface CreateFlags extends StorageFlags {
  readonly quota: number | "none";
  readonly rateLimit: number;
  readonly expires?: string;
}

interface ListFlags extends StorageFlags {
  readonly json?: boolean;
}

const DEFAULT_TERMS = { quotaSeconds: 36_000, callsPerMinute: 120 };

export function declare(keys: Command): void {
  keys.description("create, list and revoke customers' keys");
  const command = (name: string, description: string): Command =>
    keys
      .command(name)
      .description(description)
      .addOption(storageOption("the server's storage"))
      .option("--account <name>", "the server's storage account, reached with your `az login`", accountName);

  command("create", "create a key, and show it once")
    .argument("<name>", "whom the key is for")
    .option(
      "--quota <seconds>",
      'seconds of solving a month, or "none"',
      (text): number | "none" => (text === "none" ? text : wholeNumber(text)),
      DEFAULT_TERMS.quotaSeconds,
    )
    .option("--rate-limit <calls>", "solving calls a minute", wholeNumber, DEFAULT_TERMS.callsPerMinute)
    .option("--expires <day>", "the last day on which it works, by UTC, such as 2027-12-31", lastDay)
    .action(createKey);

  command("list", "list the keys").option("--json", "print the list as JSON").action(listKeys);

  command("revoke", "stop a key from working, at once")
    .argument("<id>", "the id that `keys list` shows")
    .action(revokeKey);
}

function wholeNumber(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0, with no separators.");
}

function lastDay(text: string): string {
  // A day that the calendar lacks, such as 30 February, comes back as another.
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || !new Date(text).toJSON()?.startsWith(text))
    throw new InvalidArgumentError("Give a day of the calendar as year-month-day, such as 2027-12-31.");
  if (isPast(text)) throw new InvalidArgumentError("That day has passed. Give today or a later one.");
  return text;
}

function accountName(text: string): string {
  if (/^[a-z0-9]{3,24}$/.test(text)) return text;
  throw new InvalidArgumentError("A storage account's name is 3 to 24 lower-case letters and digits.");
}

async function connect({ storage, account }: StorageFlags): Promise<TableClient> {
  const { TableClient } = await import("@azure/data-tables");
  if (account) {
    const { AzureCliCredential } = await import("@azure/identity");
    return new TableClient(`https://${account}.table.core.windows.net`, KEYS_TABLE, new AzureCliCredential());
  }
  if (!storage) throw badInput("Say where the keys are kept: give --account or --storage, or set AzureWebJobsStorage.");
  try {
    return TableClient.fromConnectionString(storage, KEYS_TABLE, { allowInsecureConnection: isEmulator(storage) });
  } catch {
    throw badInput("--storage is not a connection string. Copy it whole, in quotes.");
  }
}

async function withTable<Result>(flags: StorageFlags, use: (table: TableClient) => Promise<Result>): Promise<Result> {
  const table = await connect(flags);
  try {
    await table.createTable();
    return await use(table);
  } catch (error) {
    const { name, code, statusCode } = error as Error & { code?: string; statusCode?: number };
    if (!/^(Rest|Credential\w+|Authentication\w*)Error$/.test(name)) throw error;
    const mend = flags.account
      ? "Run `az login`, and check that you have the role Storage Table Data Contributor on the account."
      : "Check the connection string, and that the storage is running.";
    throw new CommandFailure(`Cannot use the storage (${code ?? statusCode ?? name}). ${mend}`);
  }
}

async function recordsIn(table: TableClient): Promise<KeyRecord[]> {
  const records: KeyRecord[] = [];
  for await (const row of table.listEntities<Row>()) records.push(fromRow(row));
  return records.sort((a, b) => a.created.localeCompare(b.created));
}

function described({ id, name, quotaSeconds, callsPerMinute, expires, revoked }: KeyRecord): string {
  const quota = quotaSeconds === null ? "no quota" : `${counted(quotaSeconds, "second")} a month`;
  const inForce = `${quota}, ${counted(callsPerMinute, "call")} a minute${expires ? `, until ${expires}` : ""}`;
  const terms = revoked ? `revoked on ${revoked.slice(0, 10)}` : isPast(expires) ? `expired after ${expires}` : inForce;
  return printable(`${id}  ${name}: ${terms}`);
}

/** The key alone goes to standard output, so that a script can take it. */
async function createKey(name: string, flags: CreateFlags): Promise<void> {
  if (!name.trim() || name.length > MAXIMA.nameLength)
    throw badInput(`Give a name of 1 to ${MAXIMA.nameLength} characters.`);
  const quotaSeconds = flags.quota === "none" ? null : flags.quota;
  const { key, record } = await issueKey({
    name,
    quotaSeconds,
    callsPerMinute: flags.rateLimit,
    expires: flags.expires,
  });
  await withTable(flags, (table) => table.createEntity(toRow(KEYS_PARTITION, record.id, record)));
  console.error(`${described(record)}\nCopy the key now. Only its hash is stored, so it cannot be shown again.`);
  console.log(key);
}

async function listKeys(flags: ListFlags): Promise<void> {
  const records = await withTable(flags, recordsIn);
  if (flags.json)
    console.log(
      JSON.stringify(
        records.map((record) => ({ ...record, hash: undefined })),
        null,
        2,
      ),
    );
  else console.log(records.map(described).join("\n") || "There are no keys. Create one with `bubbleplan keys create`.");
}

async function revokeKey(idOrKey: string, flags: StorageFlags): Promise<void> {
  const id = idOfKey(idOrKey) ?? idOrKey;
  await withTable(flags, async (table) => {
    const record = (await recordsIn(table)).find((each) => each.id === id);
    if (!record) throw badInput(`No key has the id ${quoted(id)}. \`bubbleplan keys list\` shows the ids.`);
    const revoked = { ...record, revoked: record.revoked ?? new Date().toISOString() };
    await table.updateEntity(toRow(KEYS_PARTITION, id, revoked), "Replace");
    console.log(described(revoked));
  });
}
