import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { Inflate, type UnzipFileFilter, type Unzipped, unzipSync } from "fflate";
import { brokenWorkbook, MB, SIZE_LIMITS, Unreadable } from "../../files/unreadable";
import type { Packed } from "./deflate";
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

const DIRECTORY_ENTRY = {
  signature: "PK\x01\x02",
  methodAt: 10,
  crcAt: 16,
  packedSizeAt: 20,
  sizeAt: 24,
  nameLengthAt: 28,
  offsetAt: 42,
  nameAt: 46,
} as const;
const LOCAL_HEADER = { nameLengthAt: 26, extraLengthAt: 28, nameAt: 30 } as const;
export const DEFLATE = 8;
/** Stands for a figure that is given elsewhere, in a zip64 record. */
const ELSEWHERE = 0xffffffff;
const PACKED_CHUNK_BYTES = 2 ** 15;

export const keyOf = (part: string): string => part.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

export interface PackedArchive extends Archive {
  /** A part piece by piece, so that a reader who stops early has not inflated the rest. */
  readonly chunks: (part: string) => Iterable<Uint8Array>;
  /** A part as the file holds it, unless that is in some rare form. */
  readonly packed: (part: string) => Packed | undefined;
}

export function openArchive(zip: Buffer): PackedArchive {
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
    if (crc32(bytes) !== directoryEntry(zip, wanted).readUInt32LE(DIRECTORY_ENTRY.crcAt)) throw brokenWorkbook();
    return bytes;
  };
  const packed = (part: string): Packed | undefined => {
    const name = names.get(keyOf(part));
    if (name === undefined) throw brokenWorkbook();
    return packedAt(zip, directoryEntry(zip, name));
  };
  const chunks = (part: string): Iterable<Uint8Array> => {
    const stored = packed(part);
    return stored ? inflated(stored) : [read(part)];
  };
  return { names: () => [...names.values()], has: (part) => names.has(keyOf(part)), read, chunks, packed };
}

function packedAt(zip: Buffer, entry: Buffer): Packed | undefined {
  const { methodAt, crcAt, packedSizeAt, sizeAt, offsetAt } = DIRECTORY_ENTRY;
  const [packedSize, size, offset] = [packedSizeAt, sizeAt, offsetAt].map((at) => entry.readUInt32LE(at));
  if ([packedSize, size, offset].includes(ELSEWHERE) || entry.readUInt16LE(methodAt) !== DEFLATE) return undefined;
  const { nameLengthAt, extraLengthAt, nameAt } = LOCAL_HEADER;
  const header = zip.subarray(offset);
  if (header.length < nameAt) throw brokenWorkbook();
  const start = nameAt + header.readUInt16LE(nameLengthAt) + header.readUInt16LE(extraLengthAt);
  return { deflated: header.subarray(start, start + packedSize), size, crc: entry.readUInt32LE(crcAt) };
}

function* inflated({ deflated: packed, size: statedSize, crc }: Packed): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => ready.push(chunk));
  let [checksum, size] = [0, 0];
  for (let at = 0; at < packed.length; at += PACKED_CHUNK_BYTES) {
    try {
      inflate.push(packed.subarray(at, at + PACKED_CHUNK_BYTES), at + PACKED_CHUNK_BYTES >= packed.length);
    } catch {
      throw brokenWorkbook();
    }
    for (const chunk of ready.splice(0)) {
      if ((size += chunk.length) > statedSize) throw brokenWorkbook();
      if (chunk.length === 0) continue;
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  }
  if (checksum !== crc) throw brokenWorkbook();
}

function unzip(zip: Buffer, filter: UnzipFileFilter): Unzipped {
  try {
    return unzipSync(zip, { filter });
  } catch {
    throw brokenWorkbook();
  }
}

/** It has the checksum, which fflate does not check, though a damaged byte can inflate to another number. */
function directoryEntry(zip: Buffer, name: string): Buffer {
  const { signature, nameLengthAt, nameAt } = DIRECTORY_ENTRY;
  for (let at = zip.lastIndexOf(name); at >= nameAt; at = zip.lastIndexOf(name, at - 1)) {
    const entry = zip.subarray(at - nameAt, at);
    const isEntry = entry.toString("latin1", 0, signature.length) === signature;
    if (isEntry && entry.readUInt16LE(nameLengthAt) === Buffer.byteLength(name)) return entry;
  }
  throw brokenWorkbook();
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
