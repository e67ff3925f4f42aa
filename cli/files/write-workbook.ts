import { crc32, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import type { SheetLayout } from "../../shared/report/layout";
import { bytesOf, checked, loadExcelize } from "./draw/excelize";
import { graftSheets } from "./graft/graft-sheets";
import { Parts } from "./graft/parts";
import type { AddedSheet } from "./graft/sheet-list";
import { writeAtomically } from "./output-file";
import { type Archive, DEFLATE } from "./xlsx/archive";

/** A fixed date, so that the same workbook is the same bytes. */
const DATE = new Date(2000, 0, 1);

/** Packs one part at a time with Node's zlib, which is faster than fflate's own. */
export function zipped(archive: Archive): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const filename of archive.names()) {
    const bytes = archive.read(filename);
    const file: ZipInputFile = { filename, size: bytes.length, crc: crc32(bytes), compression: DEFLATE, mtime: DATE };
    zip.add(file);
    file.ondata?.(null, deflateRawSync(bytes), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** A new workbook that holds the layouts alone. */
export async function workbookWith(layouts: readonly SheetLayout[]): Promise<{ parts: Parts; added: AddedSheet[] }> {
  const parts = new Parts(bytesOf(checked((await loadExcelize()).NewFile())));
  return { parts, added: await graftSheets(parts, layouts, ["Sheet1"]) };
}

/** Writes sheets that are the planner's own from then on, such as a template's. */
export async function writeWorkbook(path: string, layouts: readonly SheetLayout[]): Promise<void> {
  await writeAtomically(path, zipped((await workbookWith(layouts)).parts));
}
