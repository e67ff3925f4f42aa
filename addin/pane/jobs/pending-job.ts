import type { TaskKind } from "../../../shared/studies/tasks";
import { loadSetting, saveSetting } from "../../office/storage/document-settings";

const KEY = "Bubbleplan.job";
/** Raise it when a saved `PendingJob`, or any view's order, would be misread. */
const FORMAT_VERSION = 1;

export type ViewName = "plan" | "whatIf";

/** Work that goes on at the server while the pane is closed. Its id is of no use without the customer's key. */
export interface PendingJob {
  readonly id: string;
  readonly kind: TaskKind;
  /** Of the body that was sent. The body itself is made again from the workbook. */
  readonly fingerprint: string;
  readonly view: ViewName;
  /** What the planner asked of that view. */
  readonly order: unknown;
}

export function loadPendingJob(): PendingJob | undefined {
  const saved = loadSetting(KEY) as { version?: number; job?: PendingJob } | null;
  return saved?.version === FORMAT_VERSION ? saved.job : undefined;
}

/** A workbook that takes no settings only loses the means to pick the job up, which must not stop the work. */
export function savePendingJob(job: PendingJob | undefined): void {
  saveSetting(KEY, { version: FORMAT_VERSION, job }).catch(() => undefined);
}
