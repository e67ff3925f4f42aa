// The command seals a file that holds nothing but its own output. Whatever saves that file again breaks the seal.
import { readFile } from "node:fs/promises";
import { crc32 } from "node:zlib";
import { keptAs, writeAtomically } from "../../files/output-file";
import { Unreadable } from "../../files/unreadable";
import { Parts } from "./parts";
import { keyOf } from "./archive";
import { addCustomPart, customPart } from "./custom-xml";
import { zipped } from "./zip";

const SEAL = { namespace: "urn:bubbleplan:seal:1", id: "3E0A7C19-5B62-4F8D-A1C4-90D2E6B7F548" };

interface Saving {
  /** Whether the old file may hold work that the new one lacks. */
  readonly mayLoseWork: boolean;
  /** A planner's own workbook is never sealed, since it may be the only copy of what they typed. */
  readonly seals?: "always" | "if sealed";
}

/** Saves a workbook, and keeps beside it an old file that is not sealed. Returns the sentence that says so, if it did. */
export async function saveOver(path: string, parts: Parts, { mayLoseWork, seals }: Saving): Promise<string[]> {
  const wasSealed = await readFile(path).then(isSealed, () => false);
  if (seals === "always" || (seals && wasSealed)) seal(parts);
  const copy = await writeAtomically(path, zipped(parts), mayLoseWork && !wasSealed);
  return copy ? [keptAs(path, copy)] : [];
}

function sealXml(parts: Parts, own: string): string {
  const others = parts.names().filter((name) => keyOf(name) !== keyOf(own));
  const checksum = others.reduce((sum, name) => crc32(`${sum} ${name} ${parts.packed(name).crc}`), 0);
  return `<seal xmlns="${SEAL.namespace}">${checksum}</seal>`;
}

function seal(parts: Parts): void {
  const own = customPart(parts, SEAL) ?? addCustomPart(parts, SEAL);
  parts.write(own, sealXml(parts, own));
}

function isSealed(file: Buffer): boolean {
  try {
    const parts = new Parts(file);
    const own = customPart(parts, SEAL);
    return own !== undefined && parts.text(own) === sealXml(parts, own);
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}
