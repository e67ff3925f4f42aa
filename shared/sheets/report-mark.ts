import { type Area, type Grid, textOf } from "./grid";

// A report's sheet is marked twice: by words in its cells, which every program keeps, and by a custom property.

/** Every sheet of a report has this in its first rows, so that it is never taken for input. */
export const REPORT_MARK = "Bubbleplan report";

/** Takes the place of those words on a sheet that is kept beside a newer report. */
export const SUPERSEDED_NOTE = `${REPORT_MARK} · SUPERSEDED: a newer report has taken its place`;

const opensWith = ({ cells }: Grid, words: string): boolean =>
  cells.slice(0, 3).some(([first]) => textOf(first).startsWith(words));

export const isReport = (grid: Grid): boolean => opensWith(grid, REPORT_MARK);
export const isSuperseded = (grid: Grid): boolean => opensWith(grid, SUPERSEDED_NOTE);

export const isOurFormula = (formula: unknown): boolean =>
  typeof formula === "string" && /^=.*BUBBLE[A-Z]+\(/is.test(formula);

/** Starts the name of each chart that we draw, which tells it from one that the planner added. */
export const CHART_NAME = "Bubbleplan chart";

/** The name of the worksheet custom property that holds a `ReportMark`. */
export const MARK_KEY = "Bubbleplan";
/** Raise it when a saved mark would be misread. */
const MARK_VERSION = 1;

/** When a study was made, and fingerprints of what from. */
export interface StudyStamp {
  /** In ISO 8601. */
  readonly date: string;
  /** Absent for a study that reads none of the planner's tables. */
  readonly inputs?: string;
  /** For a study that holds a plan fixed. */
  readonly plan?: string;
  /** Where that plan is, if it is the planner's own. */
  readonly source?: { readonly sheetId: string; readonly area?: Area };
}

export interface ReportMark {
  /** The kind of report that the sheet belongs to. */
  readonly kind?: string;
  /** The name of the layout that was drawn. */
  readonly layout?: string;
  /** The name that we gave the sheet. A sheet with another was copied or renamed. */
  readonly sheetName?: string;
  /** The other sheets that its formulas and charts read. Only the pane writes it. */
  readonly sources?: readonly string[];
  /** Of the cells as we left them. Only the pane writes it, once drawing has finished. */
  readonly fingerprint?: string;
  /** Only the pane writes it. */
  readonly stamp?: StudyStamp;
  /** Of the cells as the command wrote them into a file, where they read otherwise than in Excel. */
  readonly digest?: string;
  /** It was kept beside a newer report, and is never drawn over. */
  readonly superseded?: true;
}

export const markText = (mark: ReportMark): string => JSON.stringify({ version: MARK_VERSION, ...mark });

/** A mark of another version comes back empty: its sheet is still no input, and is left alone. */
export function parseMark(text: string): ReportMark | undefined {
  try {
    const { version, ...mark } = { ...(JSON.parse(text) as ReportMark & { version?: number }) };
    return version === MARK_VERSION ? mark : {};
  } catch {
    return undefined;
  }
}
