import type { JSX } from "preact";
import type { FirstOrders } from "../../../shared/studies/trial/first-orders";
import { Button } from "../controls/button";
import { SelectField } from "../controls/select-field";
import { RemarkList } from "../remark-list";
import { StaleNotice } from "../staleness/stale-notice";
import type { Reports } from "../staleness/use-reports";
import { TaskView } from "../task-view";
import type { Workbook } from "../use-workbook";
import { FindingView } from "./show/finding-view";
import { type Question, QUESTIONS } from "./ask/orders";
import { mayTry } from "./ask/trial-choices";
import { QuestionFields } from "./ask/question-fields";
import { StudySheetsView } from "./show/study-sheets-view";
import type { Studies } from "./run/use-studies";

const OPTIONS = Object.entries(QUESTIONS).map(([question, { title }]) => [question as Question, title] as const);

interface Props {
  readonly workbook: Workbook;
  readonly reports: Reports;
  readonly studies: Studies;
  readonly onFollow: (orders: FirstOrders) => void;
}

export function WhatIfView({ workbook, reports, studies, onFollow }: Props): JSX.Element {
  const { inputs, task, goTo, onAnswer } = workbook;
  const { form, change, ask, refusal, answer, staleness, caveat } = studies;
  const { about, action } = QUESTIONS[form.question];
  return (
    <div class="stack">
      <section>
        <SelectField
          label="Question"
          value={form.question}
          options={OPTIONS.filter(
            ([question]) => question !== "trial" || question === form.question || mayTry(inputs?.request),
          )}
          onChange={(question) => change({ question })}
        />
        <p class="hint">{about}</p>
      </section>
      <QuestionFields form={form} change={change} workbook={workbook} />
      <Button class="primary" disabled={!ask} onClick={() => ask?.()}>
        {action}
      </Button>
      <TaskView task={task} />
      {refusal && <RemarkList tone="fault" {...refusal} onGoTo={goTo} onAnswer={onAnswer} />}
      <div class="stack" aria-live="polite">
        {staleness && !task.step?.cancellable && (
          <StaleNotice staleness={staleness} action={refusal || task.failure ? undefined : action} />
        )}
        {answer && (
          <FindingView answer={answer} isOutdated={staleness !== undefined} caveat={caveat} onGoTo={goTo}>
            {answer.firstOrders && !staleness && (
              <Button disabled={!ask} onClick={() => onFollow(answer.firstOrders!)}>
                Make these first orders the plan
              </Button>
            )}
          </FindingView>
        )}
      </div>
      <RemarkList
        tone="warning"
        title="Worth a look"
        remarks={inputs?.warnings ?? []}
        onGoTo={goTo}
        onAnswer={onAnswer}
      />
      <StudySheetsView workbook={workbook} reports={reports} />
    </div>
  );
}
