import { useRef, useState } from "preact/hooks";
import { caveatOf } from "../../../../shared/report/figures/provenance";
import { withWarnings } from "../../../../shared/report/report";
import type { Inputs } from "../../inputs";
import { type Refusal, useReportRun } from "../../use-report-run";
import type { Workbook } from "../../use-workbook";
import { type CellSource, findOwnPlan } from "../ask/cell-source";
import type { ShownFinding } from "../show/finding-view";
import { type Form, type FormProps, NEW_FORM, orderOf } from "../ask/form";
import { type StudyOrder, WORKING } from "../ask/orders";
import { picturesOf } from "../show/pictures";
import { runStudy } from "./run-study";
import { dated, type Staleness, stampOf } from "./study-stamp";
import { type StudySheets, useStudySheets } from "./use-study-sheets";

export interface Studies extends FormProps {
  /** Absent while the question cannot be asked. */
  readonly ask?: () => void;
  readonly drawPaperFigures: () => void;
  readonly refusal?: Refusal;
  readonly answer?: ShownFinding;
  /** What has changed since the answer. */
  readonly staleness?: Staleness | "question";
  readonly sheets: readonly StudySheets[];
  readonly caveat?: string;
}

type Kind = StudyOrder["kind"];

/** What an answer was made from. */
interface Origin {
  readonly basis: string;
  readonly order: StudyOrder;
  readonly date: string;
  readonly caveat?: string;
}

/** Changes with whatever a study of this kind reads from the tables. */
const basisOf = (kind: Kind, inputs?: Inputs): string =>
  kind === "paper" ? "" : JSON.stringify([inputs?.fingerprint, kind === "scenarios" && inputs?.scenarios]);

/** The What if tab's state, which outlives a visit to the other tab. */
export function useStudies(workbook: Workbook, isInView: boolean): Studies {
  const { inputs } = workbook;
  const [form, setForm] = useState(NEW_FORM);
  const [answers, setAnswers] = useState<Partial<Record<Kind, ShownFinding & Origin>>>({});
  const [shown, setShown] = useState<Kind>(form.question);
  const sheets = useStudySheets(workbook, isInView);
  const lastChecked = useRef<CellSource | undefined>(undefined);

  const { canStart, start, refusal, dismissRefusal } = useReportRun<StudyOrder>(workbook, {
    view: "whatIf",
    labelOf: ({ kind }) => WORKING[kind],
    async run(order, fresh, solve) {
      const { kind } = order;
      // A job that was picked up may answer another question than the one in view.
      if (kind !== "paper") setForm((now) => ({ ...now, question: kind }));
      setShown(kind);
      const stamp = await stampOf(order, fresh);
      const outcome = await runStudy(order, fresh, solve);
      if (!("report" in outcome)) {
        setAnswers((all) => ({ ...all, [kind]: undefined }));
        return outcome;
      }
      const { finding, along } = outcome;
      const report = withWarnings(dated(outcome.report, stamp), kind === "paper" ? undefined : fresh);
      const answer = {
        ...finding,
        pictures: picturesOf(report, along),
        basis: basisOf(kind, fresh),
        order,
        date: stamp.date,
        caveat: caveatOf(fresh),
      };
      return { report, onWritten: (sheets) => setAnswers((all) => ({ ...all, [kind]: { ...answer, sheets } })) };
    },
  });

  function change(edits: Partial<Form>): void {
    setForm((now) => ({ ...now, ...edits }));
    if (edits.question) setShown(edits.question);
    dismissRefusal();
  }

  const checkOrder = async (): Promise<StudyOrder> => ({
    kind: "check",
    source: (lastChecked.current = await findOwnPlan(lastChecked.current)),
  });
  const order = orderOf(form, inputs?.request);
  const lacksScenarios = form.question === "scenarios" && !inputs?.scenarios.length;
  const makeOrder = form.question === "check" ? checkOrder : order && (() => order);
  const answer = answers[shown];
  const isStale = answer !== undefined && answer.basis !== basisOf(shown, inputs);
  const isOtherQuestion = answer && order?.kind === shown && JSON.stringify(order) !== JSON.stringify(answer.order);
  const ofSheets = sheets.find(({ date }) => date === answer?.date)?.staleness;
  return {
    form,
    change,
    ask: canStart && makeOrder && !lacksScenarios ? () => start(makeOrder) : undefined,
    drawPaperFigures: () => start(() => ({ kind: "paper" })),
    refusal,
    answer,
    staleness: isStale ? "inputs" : isOtherQuestion ? "question" : ofSheets === "inputs" ? undefined : ofSheets,
    sheets,
    caveat: shown === "paper" ? undefined : isStale ? answer.caveat : caveatOf(inputs),
  };
}
