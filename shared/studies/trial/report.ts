import { gapInWords, inCurrency } from "../../report/figures/headlines";
import type { SheetLayout } from "../../report/layout/layout";
import { SheetBuilder } from "../../report/layout/sheet-builder";
import { COLOURS, NOTE } from "../../report/layout/theme";
import type { Report } from "../../report/report";
import { percent } from "../../words";
import { programmeInWords } from "../on-board";
import { addWarnings, plansSideBySide } from "../sheet-parts";
import { drawTree, TREE_WIDTHS } from "./picture";
import type { TrialResult, TrialStudy } from "./schema";
import { poorestFirst, savingIn, trialInWords, trialSentences } from "./words";

/** What the figures rest on. */
export function trialNotes(study: TrialStudy, { advice, commit, trial }: TrialResult): string {
  const outcomes = study.outcomes
    ? "The outcomes and their chances are your own."
    : "The outcomes are the means of the lowest, the middle and the highest third of each ship's range.";
  const gap = Math.max(commit?.gap ?? 0, trial?.gap ?? 0);
  const proof = gap > 0 ? `within ${gapInWords(gap)} of the best of its kind` : "proven the best of its kind";
  const programme = programmeInWords(study.request, (advice === "trial" ? trial : commit)?.npv ?? null, "on average");
  return [
    `${outcomes} A trial is taken to tell which comes, for every ship. Every limit holds in every outcome, and each course is ${proof}. Measuring is not costed.`,
    ...programme,
  ].join(" ");
}

function decisionSheet(study: TrialStudy, result: TrialResult): SheetLayout {
  const { request } = study;
  const subtitle = `Should we try it first? NPV at ${percent(request.interestRate)} interest${inCurrency(request)}`;
  const sheet = new SheetBuilder("Trial", TREE_WIDTHS, trialInWords(study, result), subtitle);
  for (const [question, answer] of trialSentences(study, result)) {
    const row = sheet.row([question, answer]);
    sheet.flow(row, 1);
    sheet.style({ row, column: 0, rows: 1, columns: TREE_WIDTHS.length }, { lineBelow: COLOURS.line });
    sheet.style({ row, column: 0, rows: 1, columns: 1 }, { bold: true, color: COLOURS.navy });
  }
  sheet.gap();
  const boxes = result.advice ? drawTree(sheet, study, result) : [];
  sheet.gap();
  if (result.advice) sheet.paragraph(trialNotes(study, result), NOTE);
  addWarnings(sheet, result.warnings);
  const layout = sheet.done({ print: { landscape: false, onePage: true } });
  return { ...layout, merges: [...(layout.merges ?? []), ...boxes] };
}

export function trialReport(study: TrialStudy, result: TrialResult): Report {
  const { commit, trial } = result;
  const branches = poorestFirst(result).flatMap((s) =>
    trial ? [{ name: `Trial, if it saves ${savingIn(result, s)}`, ...trial.outcomes[s] }] : [],
  );
  const plans = [...branches, ...(commit ? [{ name: "Decide now", ...commit }] : [])];
  const details =
    plans.length > 0 ? [plansSideBySide(study.request, plans, "Trial plans", "Each branch's whole plan", "last")] : [];
  return { kind: "trial", sheets: [decisionSheet(study, result), ...details] };
}
