import { basename } from "node:path";
import type { Grid } from "../../shared/sheets/grid";
import { badInput } from "../exit";
import type { PaneChoices } from "../workbook/edit/saved-choices";
import { extensionOf, readBytes } from "./read-bytes";
import { decodeText } from "./text/decode";
import { Unreadable } from "./unreadable";

/** A grid for each sheet of a workbook, or the one grid of a CSV file. */
export interface Sheets {
  readonly grids: Grid[];
  /** A sentence for each sheet that is too long to read. The plan's tables may still be on the others. */
  readonly overlong: string[];
  /** What the pane saved in a workbook. */
  readonly choices?: PaneChoices;
}

export type Content = Sheets | { readonly json: string };

const ZIP = "504b0304";
const COMPOUND_FILE = "d0cf11e0a1b11ae1";

export const isZip = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === ZIP;

/** Goes by what a file holds, since exports are often named for a format that they are not in. */
export async function readContent(path: string): Promise<Content> {
  const bytes = await readBytes(path);
  try {
    return await contentOf(path, bytes);
  } catch (error) {
    throw error instanceof Unreadable ? badInput(`Cannot read ${path}: ${error.message}`) : error;
  }
}

export async function readGrids(path: string): Promise<Grid[]> {
  const content = await readContent(path);
  if ("json" in content) throw badInput(`Cannot read tables from ${path}: it is JSON. Give a workbook or a CSV file.`);
  if (content.overlong.length > 0) throw badInput(content.overlong);
  return content.grids;
}

export async function contentOf(path: string, bytes: Buffer): Promise<Content> {
  const signature = bytes.toString("hex", 0, 8);
  if (isZip(bytes)) {
    const overlong: string[] = [];
    const onOverlong = ({ message }: Error): void => void overlong.push(`Cannot read all of ${path}: ${message}`);
    const grids = (await import("../workbook/read/workbook")).workbookGrids(bytes, { onOverlong });
    return { grids, overlong, choices: (await import("../workbook/edit/saved-choices")).choicesIn(bytes) };
  }
  if (signature === COMPOUND_FILE) {
    throw new Unreadable(
      bytes.includes("EncryptedPackage", 0, "utf16le")
        ? "the workbook is encrypted. Open it in Excel, remove its password or protection label, and save a copy."
        : "it is in the old .xls format. Open it in Excel and save it as .xlsx.",
    );
  }
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new Unreadable("it is a PDF. Give a workbook or a CSV file.");
  const text = decodeText(bytes);
  if (!text.trim()) throw new Unreadable("the file is empty. Save or download it again.");
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) {
    throw new Unreadable("it is a web page or XML. Open it in Excel and save it as .xlsx.");
  }
  if (extensionOf(path) === ".json" || /^\s*\{\s*"/.test(text)) return { json: text };
  return { grids: [(await import("./text/csv")).csvGrid(basename(path), text)], overlong: [] };
}
