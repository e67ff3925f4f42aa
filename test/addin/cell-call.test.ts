import { expect, onTestFinished, test, vi } from "vitest";
import { answerCell } from "../../addin/functions/cell-call";

test("a preview of a formula that is being typed solves nothing", async () => {
  class CellError {
    constructor(
      readonly code,
      readonly message,
    ) {}
  }
  vi.stubGlobal("CustomFunctions", { Error: CellError, ErrorCode: { notAvailable: "#N/A" } });
  onTestFinished(() => void vi.unstubAllGlobals());
  await expect(answerCell({}, {}, { isInValuePreview: true }, vi.fn())).rejects.toEqual(
    new CellError("#N/A", "Bubbleplan plans once the formula is entered."),
  );
});
