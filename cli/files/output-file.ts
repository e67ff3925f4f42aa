import { randomUUID } from "node:crypto";
import { type BigIntStats, constants } from "node:fs";
import { access, chmod, chown, copyFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { listed } from "../../shared/words";
import { badInput, CommandFailure } from "../exit";
import { extensionOf } from "./read-bytes";

const WRITE_BITS = 0o222n;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const statOf = (path: string): Promise<BigIntStats | undefined> => stat(path, { bigint: true }).catch(() => undefined);

/** Files are compared and not names, since a link or another case can spell the same file. */
export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([statOf(a), statOf(b)]);
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

/** Refuses a bad `--out` before any time is spent on solving. */
export async function checkOutput(
  path: string,
  extensions: readonly string[],
  inputs: readonly string[],
  label = "--out",
): Promise<void> {
  if (!extensions.includes(extensionOf(path))) {
    throw badInput(`${label} is "${path}". Give a name that ends in ${listed(extensions, extensions.length, "or")}.`);
  }
  if (!(await statOf(dirname(path)))?.isDirectory()) {
    throw badInput(`${label}: there is no folder ${dirname(path)}. Create it, or choose another.`);
  }
  const existing = await statOf(path);
  if (!existing) return;
  if (existing.isDirectory()) throw badInput(`${label}: ${path} is a folder. Name a file.`);
  for (const input of inputs) {
    if (await isSameFile(path, input)) {
      throw badInput(`--out would replace the input file ${input}. Choose another name.`);
    }
  }
  // A rename would replace a read-only file, and the system lets an administrator write to any.
  const isWritable = await access(path, constants.W_OK).then(
    () => (existing.mode & WRITE_BITS) !== 0n,
    () => false,
  );
  if (!isWritable) throw badInput(`${label}: ${path} is read-only. Choose another name, or make it writable.`);
}

/**
 * Leaves either the old file or the whole new one, whenever the command is stopped.
 * With `keepsOld`, the old one is first copied beside it, and the copy's name is returned.
 */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  keepsOld = false,
): Promise<string | undefined> {
  // A link keeps pointing at its file.
  const file = await realpath(path).catch(() => path);
  const old = await statOf(file);
  const draft = join(dirname(file), `.bubbleplan-${randomUUID()}.tmp`);
  // Writing is the command's last step and takes a moment, so Ctrl+C lets it finish rather than leave the draft behind.
  const carryOn = (): void => {};
  for (const signal of STOP_SIGNALS) process.on(signal, carryOn);
  try {
    await writeFile(draft, content, { flag: "wx", mode: Number(old?.mode ?? 0o666) });
    if (old) await takePermissions(draft, old);
    const copy = old && keepsOld ? await copyBeside(path) : undefined;
    await rename(draft, file);
    return copy;
  } catch (error) {
    await rm(draft, { force: true });
    const { code } = error as NodeJS.ErrnoException;
    throw new CommandFailure(`Cannot write ${path} (${code}). Close it if it is open, or choose another folder.`);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, carryOn);
  }
}

/** As far as the system allows: only an administrator may give a file away, and some drives have no permissions. */
async function takePermissions(path: string, { uid, gid, mode }: BigIntStats): Promise<void> {
  await chown(path, Number(uid), Number(gid))
    .catch(() => chown(path, -1, Number(gid)))
    .catch(() => undefined);
  await chmod(path, Number(mode)).catch(() => undefined);
}

/** To the first free name of "plan (old).xlsx", "plan (old 2).xlsx"… */
async function copyBeside(path: string): Promise<string> {
  const ending = extname(path);
  for (let number = 1; ; number++) {
    const copy = `${path.slice(0, path.length - ending.length)} (old${number > 1 ? ` ${number}` : ""})${ending}`;
    try {
      await copyFile(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}

export const keptAs = (path: string, copy: string): string =>
  `${path} may have held work of yours, so the old file is kept as ${copy}.`;
