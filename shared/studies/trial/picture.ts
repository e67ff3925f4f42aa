import { boardFigure, boardFormat } from "../../report/figures/board-money";
import type { LayoutCell, Style } from "../../report/layout/layout";
import type { SheetBuilder } from "../../report/layout/sheet-builder";
import { COLOURS } from "../../report/layout/theme";
import type { Area } from "../../sheets/grid";
import { counted, yearName } from "../../words";
import type { TrialResult, TrialStudy } from "./schema";
import { ofDevice, poorestFirst, savingIn, shipsAfter } from "./words";

// The decision tree is drawn in cells, which every host shows and prints alike. A box is two rows high, so that the line
// under its first row meets it in the middle. An upright line is a narrow column.

export const TREE_WIDTHS = [21, 1.5, 0.3, 1.5, 24, 1.5, 0.3, 1.5, 19, 8, 17, 12];
const [DECISION, COURSE, OUTCOME] = [0, 4, 8];
const ROWS_A_LEAF = 3;

interface Limb {
  readonly text: string;
  readonly isAdvised: boolean;
  /** What it saves, the chance of that, what is then done, and the NPV. */
  readonly leaves: readonly (readonly [string, number, string, number])[];
}

function limbsOf(study: TrialStudy, result: TrialResult): Limb[] {
  const { advice, commit, trial, outcomes } = result;
  const leavesOf = (course: { outcomes: readonly { npv: number }[] }, then: (s: number) => string): Limb["leaves"] =>
    poorestFirst(result).map((s) => [
      `Saves ${savingIn(result, s)}`,
      outcomes[s].weight,
      then(s),
      course.outcomes[s].npv,
    ]);
  const ships = (course: NonNullable<typeof commit>): number =>
    new Set(ofDevice(study, course.installs).map(({ ship }) => ship)).size;
  const mean = ({ npv }: { npv: number }): string => `Mean NPV: ${boardFigure(study.request, npv)}`;
  const limbs: Limb[] = [];
  if (trial)
    limbs.push({
      text: `Try it on ${counted(ships(trial), "ship")},\nand decide in ${yearName(trial.knownFrom)}\n${mean(trial)}`,
      isAdvised: advice === "trial",
      leaves: leavesOf(trial, (s) => {
        const { length } = shipsAfter(study, trial, trial.outcomes[s]);
        return length > 0 ? `Fit ${counted(length, "more ship")}` : "Fit no more";
      }),
    });
  if (commit)
    limbs.push({
      text: `Decide now:\n${ships(commit) > 0 ? `fit ${counted(ships(commit), "ship")}` : "leave it out"}\n${mean(commit)}`,
      isAdvised: advice !== "trial",
      leaves: leavesOf(commit, () => "Carry on"),
    });
  return limbs;
}

/** Draws the decision and its branches. Returns the cells that must be merged. */
export function drawTree(sheet: SheetBuilder, study: TrialStudy, result: TrialResult): Area[] {
  const limbs = limbsOf(study, result);
  const leaves = limbs.flatMap((limb) => limb.leaves);
  const headings: LayoutCell[] = [
    ...new Array<null>(OUTCOME).fill(null),
    result.trial?.measuredOn ? "On the ship measured" : "On the average ship",
    "Chance",
    "Then",
    "NPV",
  ];
  const top = sheet.row(headings, { color: COLOURS.grey, align: "center" }) + 1;
  const cells = Array.from({ length: ROWS_A_LEAF * leaves.length - 1 }, () => TREE_WIDTHS.map((): LayoutCell => null));
  const merges: Area[] = [];

  /** Its middle is the line under `row`. */
  function box(row: number, column: number, value: LayoutCell, style: Style, rows = 2): void {
    const area = { row: top + row + 1 - rows / 2, column, rows, columns: 1 };
    cells[area.row - top][column] = value;
    merges.push(area);
    sheet.style(area, { wrap: true, align: "center", verticalAlign: "center", ...style });
  }
  /** From the box in `column` whose middle is under row `from`, to those of the next. */
  function fork(column: number, from: number, to: readonly number[]): void {
    const line = (row: number, start: number, columns: number): void =>
      sheet.style({ row: top + row, column: start, rows: 1, columns }, { lineBelow: COLOURS.grey });
    const [first, last] = [Math.min(from, ...to), Math.max(from, ...to)];
    line(from, column + 1, 2);
    for (const row of to) line(row, column + 2, 2);
    sheet.style({ row: top + first + 1, column: column + 2, rows: last - first, columns: 1 }, { fill: COLOURS.grey });
  }
  const middleOf = (rows: readonly number[]): number => (rows[0] + rows[rows.length - 1]) >> 1;

  const npvs = leaves.map((leaf) => leaf[3]);
  const formats = [undefined, "0%", undefined, boardFormat(study.request, npvs)];
  const limbRows = limbs.map(({ text, isAdvised, leaves: own }, l) => {
    const rows = own.map((_, s) => ROWS_A_LEAF * (l * own.length + s));
    const fill = isAdvised ? COLOURS.paleBlue : COLOURS.paleGrey;
    own.forEach((leaf, s) =>
      leaf.forEach((value, c) =>
        box(rows[s], OUTCOME + c, value, { fill, ...(formats[c] && { numberFormat: formats[c] }) }),
      ),
    );
    const style = isAdvised ? { fill: COLOURS.blue, color: COLOURS.white, bold: true } : { fill };
    box(middleOf(rows), COURSE, isAdvised ? `Advised\n${text}` : text, style, 4);
    fork(COURSE, middleOf(rows), rows);
    return middleOf(rows);
  });
  const root = { fill: COLOURS.navy, color: COLOURS.white, bold: true };
  box(middleOf(limbRows), DECISION, "Should we try it first?", root, 4);
  fork(DECISION, middleOf(limbRows), limbRows);
  for (const row of cells) sheet.row(row);
  return merges;
}
