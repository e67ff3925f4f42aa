import { readFile, stat } from "node:fs/promises";
import { extname } from "node:path";
import { badInput } from "../exit";
import { MB, SIZE_LIMITS } from "./unreadable";

const ADVICE: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file. Check its name and folder.",
  EISDIR: "it is a folder. Name a file in it.",
  EACCES: "you have no permission. Copy it to a folder of your own.",
  EBUSY: "another program has locked it. Close it there.",
};

export const extensionOf = (path: string): string => extname(path).toLowerCase();

export async function readBytes(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size <= SIZE_LIMITS.fileBytes) return await readFile(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw badInput(`Cannot read ${path}: ${ADVICE[code] ?? message}`);
  }
  throw badInput(
    `Cannot read ${path}: it is over the limit of ${SIZE_LIMITS.fileBytes / MB} MB. Copy the plan's tables to a new file.`,
  );
}
