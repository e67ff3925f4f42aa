import type { JSX } from "preact";
import { Button } from "../controls/button";
import { SelectField } from "../controls/select-field";
import { RemarkList } from "../remark-list";
import { TaskView } from "../task-view";
import type { Workbook } from "../use-workbook";
import { FindingView } from "./show/finding-view";
import { type Question, QUESTIONS } from "./ask/orders";
import { QuestionFields } from "./ask/question-fields";
import { StudySheetsView } from "./show/study-sheets-view";
import type { Studies } from "./run/use-studies";

const OPTIONS = Object.entries(QUESTIONS).map(([question, { title }]) => [question as Question, title] as const);

const CHANGES: Record<NonNullable<Studies["staleness"]>, string> = {
  inputs: "Your inputs have changed",
  question: "Your question has changed",
  plan: "The plan has changed",
  "own plan": "Your plan has changed",
};

export function WhatIfView({ workbook, studies }: { workbook: Workbook; studies: Studies }): JSX.Element {
  const { inputs, task, goTo, onAnswer } = workbook;
  const { form, change, ask, refusal, answer, staleness, sheets, caveat } = studies;
  const { about, action } = QUESTIONS[form.question];
  return (
    <div class="stack">
      <section>
        <SelectField
          label="Question"
          value={form.question}
          options={OPTIONS}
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
          <section class="remarks warning">
            <h2>{CHANGES[staleness]}</h2>
            <p>
              The answer below is from before. {!refusal && !task.failure && `Press ${action} to bring it up to date.`}
            </p>
          </section>
        )}
        {answer && <FindingView answer={answer} isOutdated={staleness !== undefined} caveat={caveat} onGoTo={goTo} />}
      </div>
      <RemarkList
        tone="warning"
        title="Worth a look"
        remarks={inputs?.warnings ?? []}
        onGoTo={goTo}
        onAnswer={onAnswer}
      />
      <StudySheetsView workbook={workbook} studies={sheets} />
    </div>
  );
}
