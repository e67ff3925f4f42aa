import { useRef, useState } from "preact/hooks";
import { caveatOf } from "../../../shared/report/provenance";
import { withWarnings } from "../../../shared/report/report";
import type { Inputs } from "../inputs";
import { type Refusal, useReportRun } from "../use-report-run";
import type { Workbook } from "../use-workbook";
import { type CellSource, findOwnPlan } from "./cell-source";
import type { Answer } from "./finding-view";
import { type Form, type FormProps, NEW_FORM, orderOf } from "./form";
import { type StudyOrder, WORKING } from "./orders";
import { picturesOf } from "./pictures";
import { runStudy } from "./run-study";

export interface Studies extends FormProps {
  /** Absent while the question cannot be asked. */
  readonly ask?: () => void;
  readonly drawPaperFigures: () => void;
  readonly refusal?: Refusal;
  readonly answer?: Answer;
  /** The inputs have changed since the answer. */
  readonly isStale: boolean;
  readonly caveat?: string;
}

type Kind = StudyOrder["kind"];

/** Changes with whatever a study of this kind reads from the tables. */
const basisOf = (kind: Kind, inputs?: Inputs): string =>
  kind === "paper" ? "" : JSON.stringify([inputs?.fingerprint, kind === "scenarios" && inputs?.scenarios]);

/** The What if tab's state, which outlives a visit to the other tab. */
export function useStudies(workbook: Workbook): Studies {
  const { inputs } = workbook;
  const [form, setForm] = useState(NEW_FORM);
  const [answers, setAnswers] = useState<Partial<Record<Kind, Answer & { basis: string; caveat?: string }>>>({});
  const [shown, setShown] = useState<Kind>(form.question);
  const lastChecked = useRef<CellSource | undefined>(undefined);

  const { canStart, start, refusal, dismissRefusal } = useReportRun<StudyOrder>(workbook, {
    view: "whatIf",
    labelOf: ({ kind }) => WORKING[kind],
    async run(order, fresh, solve) {
      const { kind } = order;
      // A job that was picked up may answer another question than the one in view.
      if (kind !== "paper") setForm((now) => ({ ...now, question: kind }));
      setShown(kind);
      const outcome = await runStudy(order, fresh, solve);
      if (!("report" in outcome)) {
        setAnswers((all) => ({ ...all, [kind]: undefined }));
        return outcome;
      }
      const { finding, along } = outcome;
      const report = withWarnings(outcome.report, kind === "paper" ? undefined : fresh);
      const answer = {
        ...finding,
        pictures: picturesOf(report, along),
        basis: basisOf(kind, fresh),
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
  return {
    form,
    change,
    ask: canStart && makeOrder && !lacksScenarios ? () => start(makeOrder) : undefined,
    drawPaperFigures: () => start(() => ({ kind: "paper" })),
    refusal,
    answer,
    isStale,
    caveat: shown === "paper" ? undefined : isStale ? answer.caveat : caveatOf(inputs),
  };
}
