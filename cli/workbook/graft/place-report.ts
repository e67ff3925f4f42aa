import { renamed, type SheetLayout } from "../../../shared/report/layout/layout";
import { type ExistingSheet, placeReport, wasCopiedOrRenamed } from "../../../shared/report/placement";
import type { Report } from "../../../shared/report/report";
import { SheetBuilder } from "../../../shared/report/layout/sheet-builder";
import type { Grid } from "../../../shared/sheets/grid";
import { isReport, isSuperseded } from "../../../shared/sheets/report-mark";
import { relationshipsOf } from "../package/archive";
import { mainPart } from "../read/workbook";
import { elementsOf } from "../package/xml";
import { graftSheets } from "./graft-sheets";
import type { Parts } from "../package/parts";
import { digestOf, hasAdditions, markOf, supersede, withMarks } from "./report-mark";
import { type SheetEntry, sheetsOf } from "./sheet-list";

/** Sheets that a kind of report has only at times. Where a mark was lost, their names are all that tells their kind. */
const OCCASIONAL_SHEETS: Readonly<Record<string, readonly string[]>> = {
  plan: ["Limits", "CII", "Inputs", "Progress", "Charters"],
};

/** Reads one sheet of the workbook, with its formulas' results hidden. */
type ReadSheet = (name: string) => Grid | undefined;

interface Recognised extends SheetEntry, ExistingSheet {
  readonly grid?: Grid;
}

export interface Placed {
  /** The earlier sheets that stay beside the new ones. */
  readonly superseded: readonly string[];
  /** Whether a sheet was replaced that bore no digest, and so may have been typed on. */
  readonly mayLoseEdits: boolean;
}

/**
 * Puts a report in the place of the earlier one of its kind. As in the pane, a sheet that was typed on stays, superseded.
 * A left-over sheet that a formula points into stays, empty.
 */
export function placeInWorkbook(parts: Parts, read: ReadSheet, report: Report, discardsEdits = false): Placed {
  const { names, replaced, superseded } = placeReport(report, recognisedSheets(parts, read, report, discardsEdits));
  const emptied = replaced.filter(
    ({ name }) => ![...names.values()].includes(name) && isReferredTo(parts, name, replaced),
  );
  const layouts = [...renamed(report.sheets, names), ...emptied.map(({ name }) => emptySheet(name))];
  const wanted = [...names.keys(), ...emptied.map(({ name, mark }) => mark?.layout ?? name)];
  const newly = superseded.filter(({ grid }) => !isSuperseded(grid!));
  for (const { part, grid } of newly) supersede(parts, part, grid!);
  graftSheets(
    parts,
    withMarks(report.kind, layouts, wanted),
    replaced.map(({ name }) => name),
    new Map(newly.map(({ name, mark }) => [name, names.get(mark!.layout!)])),
  );
  return { superseded: newly.map(({ name }) => name), mayLoseEdits: replaced.some(({ mark }) => !mark?.digest) };
}

/** Every sheet, with a mark on those that read as part of this kind of report. */
function recognisedSheets(parts: Parts, read: ReadSheet, report: Report, discardsEdits: boolean): Recognised[] {
  const { kind, sheets: layouts } = report;
  const sheets = sheetsOf(parts);
  const ownNames = [...layouts.map(({ name }) => name), ...(OCCASIONAL_SHEETS[kind] ?? [])];
  const has = (wanted: string): boolean => sheets.some(({ name }) => name.toLowerCase() === wanted.toLowerCase());

  const found = new Set<string>();
  return sheets.map((sheet) => {
    if (!parts.has(sheet.part)) return sheet;
    // LibreOffice drops custom properties, which leaves the name and the words in A2 to go by.
    const saved = markOf(parts, sheet.part);
    const layout = saved?.layout ?? ownNames.find((name) => name === sheet.name) ?? sheet.name.replace(/ \d$/, "");
    const isOfThisKind = saved
      ? (saved.kind ?? (ownNames.includes(layout) && kind)) === kind
      : ownNames.includes(layout) && has(layout) && !found.has(layout);
    const grid = isOfThisKind ? read(sheet.name) : undefined;
    if (!grid || !isReport(grid)) return sheet;
    const isEdited =
      saved?.digest !== undefined && (saved.digest !== digestOf(grid.cells) || hasAdditions(parts, sheet.part));
    const isKept = isSuperseded(grid) || (isEdited && !discardsEdits);
    const mark = { ...saved, kind, layout, sheetName: saved ? saved.sheetName : sheet.name };
    if (!isKept && !wasCopiedOrRenamed({ ...sheet, mark })) found.add(layout);
    return { ...sheet, mark, isKept, grid };
  });
}

/** Whether a formula, name or chart outside the earlier report points into one of its sheets. */
function isReferredTo(parts: Parts, sheet: string, earlier: readonly SheetEntry[]): boolean {
  const own = new Set(earlier.map(({ part }) => part));
  for (const from of own) for (const { part } of relationshipsOf(parts, from)) own.add(part);
  const mentions = (text: string): boolean =>
    [`${sheet}!`, `${sheet}'!`, `${sheet}&apos;!`, `${sheet}&#39;!`].some((each) => text.includes(each));
  const main = mainPart(parts);
  return (
    elementsOf(parts.read(main)).some(
      ({ attributes: { name = "" }, text }) => !name.startsWith("_xlnm.") && mentions(text),
    ) ||
    parts
      .names()
      .some(
        (name) =>
          name.endsWith(".xml") &&
          `/${name}` !== main &&
          !own.has(`/${name}`) &&
          !name.startsWith("docProps") &&
          mentions(parts.text(name)),
      )
  );
}

function emptySheet(name: string): SheetLayout {
  const note = "This sheet is kept, empty, because a formula of yours points to it.";
  return new SheetBuilder(name, [90], "Not part of the latest report", note).done({});
}
