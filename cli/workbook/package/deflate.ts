import { constants, crc32, deflateRawSync } from "node:zlib";

/** A part as a zip file holds it. */
export interface Packed {
  readonly deflated: Uint8Array;
  readonly size: number;
  readonly crc: number;
}

/** Far quicker than the default level, for a file that is hardly larger. */
const LEVEL = 3;

/** Packs each piece as it comes, so that a large sheet is never whole in memory. Flushed blocks join into one stream. */
export function packed(pieces: Iterable<string | Uint8Array>): Packed {
  const blocks: Buffer[] = [];
  let [size, crc] = [0, 0];
  for (const piece of pieces) {
    const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
    if (bytes.length === 0) continue;
    [size, crc] = [size + bytes.length, crc32(bytes, crc)];
    blocks.push(deflateRawSync(bytes, { level: LEVEL, finishFlush: constants.Z_SYNC_FLUSH }));
  }
  return { deflated: Buffer.concat([...blocks, deflateRawSync("")]), size, crc };
}
