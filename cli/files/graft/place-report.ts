import { renamed, type SheetLayout } from "../../../shared/report/layout";
import type { Report } from "../../../shared/report/report";
import { SheetBuilder } from "../../../shared/report/sheet-builder";
import { relationshipsOf } from "../xlsx/archive";
import { sharedStrings } from "../xlsx/strings";
import { mainPart } from "../xlsx/workbook";
import { elementsOf } from "../xlsx/xml";
import type { Parts } from "./parts";
import { markOf, readsAsReport } from "./report-mark";
import { type SheetEntry, sheetsOf } from "./sheet-list";

/** Sheets that a kind of report has only at times. Where a mark was lost, their names are all that tells their kind. */
const OCCASIONAL_SHEETS: Readonly<Record<string, readonly string[]>> = { plan: ["Limits", "CII"] };

export interface Placement {
  /** Under the names that they get. */
  readonly layouts: readonly SheetLayout[];
  /** The name that each layout asked for. */
  readonly wanted: readonly string[];
  /** The sheets of the earlier report. */
  readonly dropped: readonly string[];
}

interface EarlierSheet extends SheetEntry {
  readonly wanted: string;
}

/** Decides which sheets a report replaces, and what its own are called beside the planner's. */
export function placeReport(parts: Parts, report: Report): Placement {
  const sheets = sheetsOf(parts);
  const earlier = earlierSheets(parts, sheets, report);
  const taken = new Set(sheets.map(({ name }) => name.toLowerCase()));
  const names = new Map<string, string>();
  for (const { name: wanted } of report.sheets) {
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
    name = earlier.find((each) => each.wanted === wanted)?.name ?? name;
    names.set(wanted, name);
    taken.add(name.toLowerCase());
  }
  const emptied = earlier.filter(
    ({ name }) => ![...names.values()].includes(name) && isReferredTo(parts, name, earlier),
  );
  return {
    layouts: [...renamed(report.sheets, names), ...emptied.map(({ name }) => emptySheet(name))],
    wanted: [...names.keys(), ...emptied.map(({ wanted }) => wanted)],
    dropped: earlier.map(({ name }) => name),
  };
}

function earlierSheets(parts: Parts, sheets: readonly SheetEntry[], { kind, sheets: layouts }: Report): EarlierSheet[] {
  const ownNames = [...layouts.map(({ name }) => name), ...(OCCASIONAL_SHEETS[kind] ?? [])];
  const stringsPart = relationshipsOf(parts, mainPart(parts)).find(({ type }) => type === "sharedStrings")?.part;
  let strings: string[] | undefined;
  const readStrings = (): string[] => (strings ??= stringsPart ? sharedStrings(parts.read(stringsPart)) : []);
  const has = (wanted: string): boolean => sheets.some(({ name }) => name.toLowerCase() === wanted.toLowerCase());

  const found: EarlierSheet[] = [];
  for (const sheet of sheets.filter(({ part }) => parts.has(part))) {
    // LibreOffice drops custom properties, which leaves the name and the words in A2 to go by.
    const mark = markOf(parts, sheet.part);
    const wanted = mark?.layout ?? ownNames.find((name) => name === sheet.name) ?? sheet.name.replace(/ \d$/, "");
    const isOurs = mark
      ? mark.sheetName === sheet.name && (mark.kind ?? (ownNames.includes(wanted) && kind)) === kind
      : ownNames.includes(wanted) && has(wanted) && !found.some((each) => each.wanted === wanted);
    if (isOurs && readsAsReport(parts, sheet.part, readStrings)) found.push({ ...sheet, wanted });
  }
  return found;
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
