import { crc32, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import { type Archive, DEFLATE } from "./archive";

/** A fixed date, so that the same workbook is the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);
/** A third of the default level's time, for a file that is a fifth larger. */
const LEVEL = 3;

/** Packs one part at a time with Node's zlib, which is faster than fflate's own. */
export function zipped(archive: Archive): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const filename of archive.names()) {
    const bytes = archive.read(filename);
    const file: ZipInputFile = {
      filename,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATE,
      mtime: ZIP_DATE,
    };
    zip.add(file);
    file.ondata?.(null, deflateRawSync(bytes, { level: LEVEL }), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
