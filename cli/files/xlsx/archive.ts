import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { type UnzipFileFilter, type Unzipped, unzipSync } from "fflate";
import { brokenWorkbook, MB, SIZE_LIMITS, Unreadable } from "../unreadable";
import { elementsOf } from "./xml";

/** The parts of a zip file, each inflated only when it is read. Their names ignore case. */
export interface Archive {
  readonly names: () => string[];
  readonly has: (part: string) => boolean;
  readonly read: (part: string) => Uint8Array;
}

export interface Relationship {
  readonly id?: string;
  /** The last word of its URI, such as "worksheet". */
  readonly type: string;
  readonly part: string;
}

const DIRECTORY_ENTRY = { signature: "PK\x01\x02", crcAt: 16, nameLengthAt: 28, nameAt: 46 } as const;

export const keyOf = (part: string): string => part.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

export function openArchive(zip: Buffer): Archive {
  const names = new Map<string, string>();
  let unpackedBytes = 0;
  unzip(zip, ({ name, originalSize }) => {
    names.set(keyOf(name), name);
    unpackedBytes += originalSize;
    return false;
  });
  if (unpackedBytes > SIZE_LIMITS.unpackedBytes) {
    throw new Unreadable(
      `it unpacks to over the limit of ${SIZE_LIMITS.unpackedBytes / MB} MB. Copy the plan's tables to a new workbook.`,
    );
  }
  const read = (part: string): Uint8Array => {
    const wanted = names.get(keyOf(part));
    if (wanted === undefined) throw brokenWorkbook();
    const bytes = unzip(zip, ({ name }) => name === wanted)[wanted];
    if (crc32(bytes) !== statedChecksum(zip, wanted)) throw brokenWorkbook();
    return bytes;
  };
  return { names: () => [...names.values()], has: (part) => names.has(keyOf(part)), read };
}

function unzip(zip: Buffer, filter: UnzipFileFilter): Unzipped {
  try {
    return unzipSync(zip, { filter });
  } catch {
    throw brokenWorkbook();
  }
}

/** fflate checks no checksums, and a damaged byte can inflate to another number. */
function statedChecksum(zip: Buffer, name: string): number | undefined {
  const { signature, crcAt, nameLengthAt, nameAt } = DIRECTORY_ENTRY;
  for (let at = zip.lastIndexOf(name); at >= nameAt; at = zip.lastIndexOf(name, at - 1)) {
    const entry = zip.subarray(at - nameAt, at);
    const isEntry = entry.toString("latin1", 0, signature.length) === signature;
    if (isEntry && entry.readUInt16LE(nameLengthAt) === Buffer.byteLength(name)) return entry.readUInt32LE(crcAt);
  }
  return undefined;
}

/** The parts that a part points to. The archive itself is the part "". */
export function relationshipsOf(archive: Archive, part: string): Relationship[] {
  const folder = posix.dirname(part);
  const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  if (!archive.has(list)) return [];
  return elementsOf(archive.read(list))
    .filter(({ tag }) => tag === "Relationship")
    .map(({ attributes: { Id, Type = "", Target = "" } }) => ({
      id: Id,
      type: posix.basename(Type),
      part: posix.resolve("/", folder, Target.replaceAll("\\", "/")),
    }));
}
