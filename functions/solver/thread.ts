import { parentPort } from "node:worker_threads";
import loadHighs from "highs";
import type { SolveHooks } from "../../shared/solve/solve";
import { Cancelled } from "../../shared/studies/progress";
import { doWork } from "./do-work";
import type { Message, Reply, Task } from "./messages";

// HiGHS looks for highs.wasm beside this bundle.
const highs = await loadHighs();

const send = (message: Message<Reply>): void => parentPort?.postMessage(message);

function answer(task: Task): Reply {
  const started = performance.now();
  const used = (): Pick<Reply, "seconds" | "heapBytes"> => ({
    seconds: Math.round(performance.now() - started) / 1000,
    heapBytes: highs.memoryBytes,
  });
  const isPast = (seconds: number): boolean => performance.now() - started > 1000 * seconds;
  const hooks: SolveHooks = {
    onProgress: (progress) => send({ progress }),
    isCancelled: () => Atomics.load(task.cancelled, 0) !== 0 || isPast(task.trialSeconds),
  };
  try {
    return { ...doWork(highs, task, hooks, () => isPast(task.lastSecond)), ...used() };
  } catch (error) {
    if (error instanceof Cancelled) return { stopped: hooks.isCancelled?.() ? "cancelled" : "overran", ...used() };
    // Any other error may have left HiGHS's memory broken, so it ends this thread.
    throw error;
  }
}

parentPort?.on("message", (task: Task) => send({ reply: answer(task) }));
