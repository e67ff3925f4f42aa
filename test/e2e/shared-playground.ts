import { beforeEach, expect, test } from "vitest";
import { BUSY_MS, openPlayground, type Playground } from "./harness";

// eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to learn what a fixture needs.
const inWorker = test.extend("opened", { scope: "worker" }, async ({}, { onCleanup }) => {
  const playground = await openPlayground({ hasSmallGrid: true });
  onCleanup(playground.close);
  return playground;
});
let isUsed = false;

/** One server, browser and page for all files of a worker, and a new workbook for each test. Usable once a test has begun. */
export function sharePlayground(): Playground {
  const playground = {} as Playground;
  inWorker.beforeAll(({ opened }) => void Object.assign(playground, opened));
  beforeEach(async () => {
    if (isUsed) await playground.reset();
    isUsed = true;
  });
  return playground;
}

/** For what the grid calculates in its own time. */
export const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: BUSY_MS });
