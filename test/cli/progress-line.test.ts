import { expect, test } from "vitest";
import { withProgress } from "../../cli/terminal/progress-line";

test.each([
  [true, ["Solving: 0%", "Solving: 50%, NPV 1,200, at most 1,300", ""]],
  [false, []],
])("where isTTY is %s, the line reads %j", async (isTTY, lines) => {
  let written = "";
  const terminal = { isTTY, columns: 80, write: (text: string) => Boolean((written += text)) };
  await withProgress(terminal, async (show) => show?.({ done: 0.5, npv: 1200, bound: 1300 }));
  expect(written.split("\r\x1b[K").slice(1)).toEqual(lines);
});
