import { renamed, type SheetLayout } from "../../../shared/report/layout/layout";
import { type ExistingSheet, placeReport, wasCopiedOrRenamed } from "../../../shared/report/placement";
import type { Report } from "../../../shared/report/report";
import { SheetBuilder } from "../../../shared/report/layout/sheet-builder";
import { relationshipsOf } from "../read/archive";
import { sharedStrings } from "../read/strings";
import { mainPart } from "../read/workbook";
import { elementsOf } from "../read/xml";
import type { Parts } from "./parts";
import { markOf, readsAsReport } from "./report-mark";
import { type SheetEntry, sheetsOf } from "./sheet-list";

/** Sheets that a kind of report has only at times. Where a mark was lost, their names are all that tells their kind. */
const OCCASIONAL_SHEETS: Readonly<Record<string, readonly string[]>> = { plan: ["Limits", "CII", "Inputs"] };

export interface PlacedReport {
  /** Under the names that they get. */
  readonly layouts: readonly SheetLayout[];
  /** The name that each layout asked for. */
  readonly wanted: readonly string[];
  /** The sheets of the earlier report. */
  readonly dropped: readonly string[];
}

/** Places a report in a saved workbook. A left-over sheet that a formula points into stays, empty. */
export function placeInWorkbook(parts: Parts, report: Report): PlacedReport {
  const { names, replaced } = placeReport(report, recognisedSheets(parts, report));
  const emptied = replaced.filter(
    ({ name }) => ![...names.values()].includes(name) && isReferredTo(parts, name, replaced),
  );
  return {
    layouts: [...renamed(report.sheets, names), ...emptied.map(({ name }) => emptySheet(name))],
    wanted: [...names.keys(), ...emptied.map(({ name, mark }) => mark?.layout ?? name)],
    dropped: replaced.map(({ name }) => name),
  };
}

/** Every sheet, with a mark on those that read as part of this kind of report. */
function recognisedSheets(parts: Parts, { kind, sheets: layouts }: Report): (SheetEntry & ExistingSheet)[] {
  const sheets = sheetsOf(parts);
  const ownNames = [...layouts.map(({ name }) => name), ...(OCCASIONAL_SHEETS[kind] ?? [])];
  const stringsPart = relationshipsOf(parts, mainPart(parts)).find(({ type }) => type === "sharedStrings")?.part;
  let strings: string[] | undefined;
  const readStrings = (): string[] => (strings ??= stringsPart ? sharedStrings(parts.read(stringsPart)) : []);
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
    if (!isOfThisKind || !readsAsReport(parts, sheet.part, readStrings)) return sheet;
    const marked = { ...sheet, mark: { kind, layout, sheetName: saved ? saved.sheetName : sheet.name } };
    if (!wasCopiedOrRenamed(marked)) found.add(layout);
    return marked;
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
