import { crc32, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import type { SheetLayout } from "../../shared/report/layout/layout";
import { xlsxOf, ZIP_DATE } from "./write/workbook";
import { writeAtomically } from "../files/output-file";
import { type Archive, DEFLATE } from "./read/archive";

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
    file.ondata?.(null, deflateRawSync(bytes), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** Writes sheets that are the planner's own from then on, such as a template's. */
export async function writeWorkbook(path: string, layouts: readonly SheetLayout[]): Promise<void> {
  await writeAtomically(path, xlsxOf(layouts));
}
