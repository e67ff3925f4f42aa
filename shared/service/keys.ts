export const KEYS_TABLE = "keys";
export const KEYS_PARTITION = "key";

export interface KeyTerms {
  readonly name: string;
  /** Seconds of solving in a month. Null for no quota. */
  readonly quotaSeconds: number | null;
  readonly callsPerMinute: number;
  /** The last day on which it works, by UTC, such as "2027-12-31". */
  readonly expires?: string;
}

export interface KeyRecord extends KeyTerms {
  /** The public part of the key. It names the customer in logs, usage and jobs. */
  readonly id: string;
  readonly hash: string;
  readonly created: string;
  readonly revoked?: string;
}

const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
const randomHex = (bytes: number): string => hex(crypto.getRandomValues(new Uint8Array(bytes)));

/** A key holds 256 random bits, so it needs neither a salt nor a slow hash. */
async function hashOf(key: string): Promise<string> {
  return hex(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key))));
}

export async function issueKey(terms: KeyTerms): Promise<{ key: string; record: KeyRecord }> {
  const id = randomHex(6);
  const key = `bp_${id}_${randomHex(32)}`;
  return { key, record: { ...terms, id, hash: await hashOf(key), created: new Date().toISOString() } };
}

export const idOfKey = (key: string): string | undefined => /^bp_([0-9a-f]{12})_[0-9a-f]{64}$/.exec(key)?.[1];

export const isPast = (day: string | undefined): boolean =>
  day !== undefined && day < new Date().toISOString().slice(0, 10);

/** What is compared is a hash, so the time that it takes tells nothing of the key. */
export async function isValidKey(key: string, { hash, revoked }: KeyRecord): Promise<boolean> {
  return (await hashOf(key)) === hash && !revoked;
}
