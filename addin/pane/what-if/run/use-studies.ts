import { useRef, useState } from "preact/hooks";
import { caveatOf } from "../../../../shared/report/figures/provenance";
import { type Report, withWarnings } from "../../../../shared/report/report";
import type { StudyStamp } from "../../../../shared/sheets/report-mark";
import { dateInWords } from "../../date-in-words";
import { loadPendingJob } from "../../jobs/pending-job";
import { basisOfStudy, type Staleness } from "../../staleness/staleness";
import type { Reports } from "../../staleness/use-reports";
import { type Refusal, useReportRun } from "../../use-report-run";
import type { Workbook } from "../../use-workbook";
import { type CellSource, findOwnPlan } from "../ask/cell-source";
import { type Form, type FormProps, NEW_FORM, orderOf } from "../ask/form";
import { type StudyOrder, WORKING } from "../ask/orders";
import type { ShownFinding } from "../show/finding-view";
import { picturesOf } from "../show/pictures";
import { runStudy } from "./run-study";

export interface Studies extends FormProps {
  /** Absent while the question cannot be asked. */
  readonly ask?: () => void;
  readonly drawPaperFigures: () => void;
  readonly refusal?: Refusal;
  readonly answer?: ShownFinding;
  /** What has changed since the answer. */
  readonly staleness?: Staleness | "question";
  readonly caveat?: string;
}

type Kind = StudyOrder["kind"];

/** An order with the form that it came from, which a reopened pane restores with the job. An older job has none. */
type Asked = StudyOrder & { readonly form?: Form };

interface Answer extends ShownFinding {
  readonly order: StudyOrder;
  readonly stamp: StudyStamp;
  readonly caveat?: string;
}

function restoredForm(): Form {
  const job = loadPendingJob();
  const asked = job?.view === "whatIf" ? (job.order as Asked) : undefined;
  return asked && asked.kind !== "paper" ? { ...NEW_FORM, ...asked.form, question: asked.kind } : NEW_FORM;
}

/** Puts the date in each sheet's second row, after the words that mark it as a report. */
const dated = (report: Report, stamp: StudyStamp): Report => ({
  ...report,
  stamp,
  sheets: report.sheets.map(({ rows: [title, [subtitle, ...rest], ...rows], ...sheet }) => ({
    ...sheet,
    rows: [title, [(subtitle as string).replace(" · ", ` · ${dateInWords(stamp.date)} · `), ...rest], ...rows],
  })),
});

/** The What if tab's state, which outlives a visit to the other tab. */
export function useStudies(workbook: Workbook, reports: Reports): Studies {
  const { inputs } = workbook;
  const [form, setForm] = useState(restoredForm);
  const [answers, setAnswers] = useState<Partial<Record<Kind, Answer>>>({});
  const [shown, setShown] = useState<Kind>(form.question);
  const lastChecked = useRef<CellSource | undefined>(undefined);

  const { canStart, start, refusal, dismissRefusal } = useReportRun<Asked>(workbook, reports, {
    view: "whatIf",
    labelOf: ({ kind }) => WORKING[kind],
    async run(order, fresh, solve) {
      const { kind } = order;
      setShown(kind);
      const basis = await basisOfStudy(kind, fresh, kind === "check" ? order.source : undefined);
      const stamp = { date: new Date().toISOString(), ...basis };
      const outcome = await runStudy(order, fresh, solve);
      if (!("report" in outcome)) {
        setAnswers((all) => ({ ...all, [kind]: undefined }));
        return outcome;
      }
      const { finding, along } = outcome;
      const report = withWarnings(dated(outcome.report, stamp), kind === "paper" ? undefined : fresh);
      const answer = { ...finding, pictures: picturesOf(report, along), order, stamp, caveat: caveatOf(fresh) };
      return { report, onWritten: (sheets) => setAnswers((all) => ({ ...all, [kind]: { ...answer, sheets } })) };
    },
  });

  function change(edits: Partial<Form>): void {
    setForm((now) => ({ ...now, ...edits }));
    if (edits.question) setShown(edits.question);
    dismissRefusal();
  }

  async function checkOrder(): Promise<StudyOrder> {
    const inputSheets = inputs?.account.flatMap(({ state, place }) => (state === "read" ? place.sheet : [])) ?? [];
    return { kind: "check", source: (lastChecked.current = await findOwnPlan(inputSheets, lastChecked.current)) };
  }

  const order = orderOf(form, inputs);
  const makeOrder = form.question === "check" ? checkOrder : order && ((): Asked => ({ ...order, form }));
  // An answer goes with its sheets.
  const answer = reports.studies.some(({ stamp }) => stamp?.date === answers[shown]?.stamp.date)
    ? answers[shown]
    : undefined;
  const staleness = reports.stalenessOf(answer?.stamp);
  const isOtherQuestion =
    answer && order?.kind === shown && JSON.stringify(order) !== JSON.stringify({ ...answer.order, form: undefined });
  return {
    form,
    change,
    ask: canStart && makeOrder ? () => start(makeOrder) : undefined,
    drawPaperFigures: () => start(() => ({ kind: "paper" })),
    refusal,
    answer,
    staleness: staleness ?? (isOtherQuestion ? "question" : undefined),
    caveat: shown === "paper" ? undefined : staleness ? answer?.caveat : caveatOf(inputs),
  };
}
