import { useEffect, useRef, useState } from "preact/hooks";
import type { Choices } from "../../shared/choices/choices";
import { type Answers, withAnswer } from "../../shared/read/review";
import { watchVisibility } from "../office/pane-window";
import { readWorkbook, selectCell, watchEdits } from "../office/read/read-workbook";
import { loadChoices, saveChoices } from "../office/storage/choices";
import { refreshSettings } from "../office/storage/document-settings";
import { gatherInputs, type Inputs } from "./inputs";
import type { GoToCell, OnAnswer } from "./remark-list";
import { type Task, useTask } from "./use-task";

function useIsShown(): boolean {
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    // A pane that wrongly thought itself closed would fall behind, so any doubt counts as open.
    const show = (): void => setShown(true);
    watchVisibility(setShown).catch(show);
    addEventListener("pointerdown", show);
    addEventListener("keydown", show);
  }, []);
  return isShown;
}

export const READING = { label: "Reading the workbook…" };

/** A paste or a burst of typing raises many events. */
export const QUIET_MS = 600;

/** What every part of the pane shares. */
export interface Workbook {
  readonly choices: Choices;
  /** The choices were last changed by a co-author. */
  readonly areAdopted: boolean;
  /** Kept up to date as the planner types. Absent until first read. */
  readonly inputs?: Inputs;
  readonly task: Task;
  readonly busy: boolean;
  /** A closed pane follows no edits and picks up no job. */
  readonly isShown: boolean;
  readonly choose: (change: Partial<Choices>) => void;
  /** Reads the inputs now, with the latest choices. */
  readonly read: (signal?: AbortSignal) => Promise<Inputs>;
  /** Saves the review's answers, and reads the workbook with them. */
  readonly setAnswers: (answers: Answers) => void;
  /** Absent while the pane is at other work than reading. */
  readonly onAnswer?: OnAnswer;
  readonly goTo: GoToCell;
}

export function useWorkbook(): Workbook {
  const task = useTask();
  const busy = task.step !== undefined;
  const isShown = useIsShown();
  const [choices, setChoices] = useState(loadChoices);
  const [inputs, setInputs] = useState<Inputs>();
  const [changes, setChanges] = useState(0);
  // Work that is under way must see what happened after the render that began it.
  const { current: latest } = useRef({ choices, inputs, reads: 0, isBehind: false, areAdopted: false });

  function noteChange(): void {
    latest.isBehind = true;
    setChanges((count) => count + 1);
  }

  function choose(change: Partial<Choices>): void {
    latest.areAdopted = false;
    setChoices((latest.choices = { ...latest.choices, ...change }));
    saveChoices(latest.choices).catch(task.fail);
    noteChange();
  }

  /** What formulas cannot see for themselves. A workbook that is read-only keeps it for as long as it is open. */
  function keepForFormulas(dates1904: boolean | undefined, { looks }: Inputs): void {
    const { choices: now } = latest;
    if (JSON.stringify([now.dates1904 ?? false, now.mapping.looks ?? {}]) === JSON.stringify([dates1904, looks]))
      return;
    latest.areAdopted = false;
    setChoices((latest.choices = { ...now, dates1904, mapping: { ...now.mapping, looks } }));
    saveChoices(latest.choices).catch(() => undefined);
  }

  async function adoptSavedChoices(): Promise<void> {
    await refreshSettings();
    const saved = loadChoices();
    if (JSON.stringify(saved) === JSON.stringify(latest.choices)) return;
    latest.areAdopted = true;
    setChoices((latest.choices = saved));
  }

  async function read(signal?: AbortSignal, isBackground = false): Promise<Inputs> {
    const turn = ++latest.reads;
    latest.isBehind = false;
    try {
      await adoptSavedChoices();
      const found = await readWorkbook(
        async (sheets, dates1904) => {
          // Saving clears Excel's undo, so a reading that nobody asked for saves nothing.
          const gathered = await gatherInputs(sheets, { ...latest.choices, dates1904 }, !isBackground);
          if (!isBackground) keepForFormulas(dates1904, gathered);
          return gathered;
        },
        { signal, isBackground },
      );
      signal?.throwIfAborted();
      if (turn === latest.reads) setInputs((latest.inputs = found));
      return found;
    } catch (error) {
      latest.isBehind = true;
      throw error;
    }
  }

  useEffect(() => {
    task.start(READING, async (signal) => void (await read(signal)));
    watchEdits((sheetId) => {
      if (!latest.inputs?.sheets.some(({ id, isReport }) => id === sheetId && isReport)) noteChange();
    }).catch(task.fail);
    // Deleting a sheet or refreshing a link edits no cell, so the pane also looks when the planner comes back to it.
    addEventListener("focus", noteChange);
    return () => removeEventListener("focus", noteChange);
  }, []);

  useEffect(() => {
    if (busy || !isShown || !latest.isBehind) return;
    const recheck = new AbortController();
    // Nobody asked for this reading. If its failure lasts, the next button pressed reports it.
    const timer = setTimeout(() => void read(recheck.signal, true).catch(() => undefined), QUIET_MS);
    return () => {
      clearTimeout(timer);
      recheck.abort();
    };
  }, [changes, busy, isShown]);

  function setAnswers(mapping: Answers): void {
    choose({ mapping });
    task.start(READING, async (signal) => void (await read(signal)));
  }

  const answer: OnAnswer = (id, value) => setAnswers(withAnswer(latest.choices.mapping, id, value));
  const goTo: GoToCell = (sheet, address) => void selectCell(sheet, address).catch(task.fail);
  const { areAdopted } = latest;
  return {
    choices,
    areAdopted,
    inputs,
    task,
    busy,
    isShown,
    choose,
    read,
    setAnswers,
    // To disable an answer while it is read would take the keyboard's focus from it.
    onAnswer: busy && task.step !== READING ? undefined : answer,
    goTo,
  };
}
