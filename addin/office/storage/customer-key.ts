import { WorkbookError } from "../host";

/** Part of SharedRuntime 1.1, which the manifest requires. It belongs to the user and the add-in, not to a workbook. */
declare const OfficeRuntime: {
  readonly storage: {
    getItem(name: string): Promise<string | null>;
    setItem(name: string, value: string): Promise<void>;
    removeItem(name: string): Promise<void>;
  };
};

const NAME = "Bubbleplan.key";

export async function loadKey(): Promise<string | undefined> {
  try {
    return (await OfficeRuntime.storage.getItem(NAME)) ?? undefined;
  } catch {
    // A browser may block storage, and a server that needs no key must still be usable there.
    return undefined;
  }
}

export async function saveKey(key: string): Promise<void> {
  try {
    await OfficeRuntime.storage.setItem(NAME, key);
  } catch (cause) {
    throw new WorkbookError("Excel could not keep the key. In a browser, allow this site to store data.", { cause });
  }
}

export const forgetKey = (): Promise<void> => OfficeRuntime.storage.removeItem(NAME);
