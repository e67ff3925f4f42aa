import { Zip, type ZipInputFile } from "fflate";
import { DEFLATE } from "./archive";
import type { Parts } from "./parts";

/** A fixed date, so that the same workbook is the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);

export function zipped(parts: Parts): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const filename of parts.names()) {
    const { deflated, size, crc } = parts.packed(filename);
    const file: ZipInputFile = { filename, size, crc, compression: DEFLATE, mtime: ZIP_DATE };
    zip.add(file);
    file.ondata?.(null, new Uint8Array(deflated), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
