import type { Area, Grid, Run } from "../../../shared/sheets/grid";
import { rangeAt } from "../areas";

/** Excel answers each with true or false for a range that is the same throughout, and otherwise with null. */
const MARKS = {
  struck: { path: "format/font/strikethrough", of: (range) => range.format.font.strikethrough },
  raised: { path: "format/font/superscript", of: (range) => range.format.font.superscript },
  hiddenRow: { path: "rowHidden", of: (range) => range.rowHidden },
  hiddenColumn: { path: "columnHidden", of: (range) => range.columnHidden },
} satisfies Record<string, { path: string; of: (range: Excel.Range) => boolean | null }>;

interface Probe {
  readonly mark: keyof typeof MARKS;
  readonly area: Area;
}

/** A mixed range is cut into this many, so that few rounds reach single cells. */
const PIECES = 16;
const PROBES_PER_REQUEST = 1000;

function piecesOf(area: Area): Area[] {
  const [start, size] = area.rows > 1 ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const step = Math.ceil(area[size] / PIECES);
  return Array.from({ length: Math.ceil(area[size] / step) }, (_, index) => ({
    ...area,
    [start]: area[start] + index * step,
    [size]: Math.min(step, area[size] - index * step),
  }));
}

/**
 * Narrows down where each mark holds, and the cells in which it holds for part of the text. A sheet with no marks
 * takes one request. `getCellProperties` would tell all at once, but is sent as a write, which can clear undo.
 */
async function locateMarks(
  sheet: Excel.Worksheet,
  area: Area,
  signal?: AbortSignal,
): Promise<Record<"whole" | "partly", Probe[]>> {
  const waiting: Probe[] = [
    { mark: "struck", area },
    { mark: "raised", area },
    { mark: "hiddenRow", area: { ...area, columns: 1 } },
    { mark: "hiddenColumn", area: { ...area, rows: 1 } },
  ];
  const found = { whole: [] as Probe[], partly: [] as Probe[] };
  while (waiting.length > 0) {
    signal?.throwIfAborted();
    const probes = waiting.splice(0, PROBES_PER_REQUEST);
    const ranges = probes.map((probe) => rangeAt(sheet, probe.area).load(MARKS[probe.mark].path));
    await sheet.context.sync();
    probes.forEach((probe, index) => {
      const holds = MARKS[probe.mark].of(ranges[index]) as boolean | null;
      if (holds) found.whole.push(probe);
      if (holds !== null) return;
      if (probe.area.rows * probe.area.columns === 1) found.partly.push(probe);
      else waiting.push(...piecesOf(probe.area).map((piece) => ({ ...probe, area: piece })));
    });
  }
  return found;
}

export type Marks = Pick<Grid, "struck" | "hiddenRows" | "hiddenColumns"> & {
  /** The cells of which a part is raised or struck. */
  readonly partlyMarked: readonly Area[];
};

export async function readMarks(sheet: Excel.Worksheet, area: Area, signal?: AbortSignal): Promise<Marks> {
  const { whole, partly } = await locateMarks(sheet, area, signal);
  const areasOf = (wanted: Probe["mark"]): Area[] => whole.flatMap((each) => (each.mark === wanted ? each.area : []));
  const counting = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);
  return {
    struck: areasOf("struck"),
    hiddenRows: new Set(areasOf("hiddenRow").flatMap(({ row, rows }) => counting(row, rows))),
    hiddenColumns: new Set(areasOf("hiddenColumn").flatMap(({ column, columns }) => counting(column, columns))),
    partlyMarked: [...new Map(partly.map(({ area: cell }) => [`${cell.row} ${cell.column}`, cell])).values()],
  };
}

/** The text of each cell in runs. Excel tells them from ExcelApi 1.18. */
export async function readRuns(sheet: Excel.Worksheet, cells: readonly Area[]): Promise<Run[][] | undefined> {
  if (cells.length === 0 || !Office.context.requirements.isSetSupported("ExcelApi", "1.18")) return undefined;
  const asked = cells.map((cell) => rangeAt(sheet, cell).getCellProperties({ textRuns: true }));
  try {
    await sheet.context.sync();
  } catch (error) {
    if (error instanceof OfficeExtension.Error) return undefined;
    throw error;
  }
  return asked.map(({ value: [[{ textRuns = [] }]] }) =>
    textRuns.map(({ text, font }) => ({ text, isRaised: font?.superscript, isStruck: font?.strikethrough })),
  );
}
