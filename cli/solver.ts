import type { Highs } from "highs";
import type { Progress } from "../shared/contract/result";
import { KeyError, requestTask } from "../shared/service/client";
import type { TaskBodies, TaskKind, TaskResults } from "../shared/studies/tasks";
import { CommandFailure, Interrupted } from "./exit";

type OnProgress = (progress: Progress) => void;

let highs: Promise<Highs> | undefined;

/** HiGHS in this process, loaded on first use. */
export function localHighs(): Promise<Highs> {
  return (highs ??= import("highs").then(({ default: load }) => load()));
}

/** Solves on `server` if one is given, and otherwise in this process. */
export async function solve<Kind extends TaskKind>(
  kind: Kind,
  body: TaskBodies[Kind],
  server?: string,
  onProgress?: OnProgress,
): Promise<TaskResults[Kind]> {
  if (server !== undefined) return solveOn(server, kind, body, onProgress);
  const { runTask } = await import("../shared/studies/run-task");
  return runTask(await localHighs(), kind, body, { onProgress });
}

async function solveOn<Kind extends TaskKind>(
  server: string,
  kind: Kind,
  body: TaskBodies[Kind],
  onProgress?: OnProgress,
): Promise<TaskResults[Kind]> {
  const call = new AbortController();
  const cancel = (): void => call.abort(new Interrupted("Cancelled. The server is asked to stop."));
  // The process lives on until the server has been told. A second Ctrl+C ends it at once.
  process.once("SIGINT", cancel);
  try {
    // There is no flag for the key, which would leave it in the shell's history.
    const key = process.env.BUBBLEPLAN_KEY || undefined;
    return await requestTask(server, kind, body, { onProgress, key, signal: call.signal });
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    throw new CommandFailure(`${error.message} The command takes its key from the environment: set BUBBLEPLAN_KEY.`);
  } finally {
    process.off("SIGINT", cancel);
  }
}
