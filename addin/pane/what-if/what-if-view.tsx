import type { JSX } from "preact";
import { Button } from "../controls/button";
import { SelectField } from "../controls/select-field";
import { RemarkList } from "../remark-list";
import { TaskView } from "../task-view";
import type { Workbook } from "../use-workbook";
import { FindingView } from "./finding-view";
import { type Question, QUESTIONS } from "./orders";
import { QuestionFields } from "./question-fields";
import type { Studies } from "./use-studies";

const OPTIONS = Object.entries(QUESTIONS).map(([question, { title }]) => [question as Question, title] as const);

export function WhatIfView({ workbook, studies }: { workbook: Workbook; studies: Studies }): JSX.Element {
  const { inputs, task, busy, goTo, onAnswer } = workbook;
  const { form, change, ask, drawPaperFigures, refusal, answer, isStale, caveat } = studies;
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
        {isStale && !task.step?.cancellable && (
          <section class="remarks warning">
            <h2>Your inputs have changed</h2>
            <p>
              The answer below is from before. {!refusal && !task.failure && `Press ${action} to bring it up to date.`}
            </p>
          </section>
        )}
        {answer && <FindingView answer={answer} caveat={caveat} onGoTo={goTo} />}
      </div>
      <RemarkList
        tone="warning"
        title="Worth a look"
        remarks={inputs?.warnings ?? []}
        onGoTo={goTo}
        onAnswer={onAnswer}
      />
      <div class="row">
        <Button class="link" disabled={busy} onClick={drawPaperFigures}>
          Draw the paper’s five figures
        </Button>
      </div>
    </div>
  );
}
