import { afterAll, beforeAll } from "vitest";
import { openPlayground, type Playground } from "./harness";

const ECHO = {
  id: "ECHO",
  name: "ECHO",
  parameters: [
    { name: "cells", dimensionality: "matrix" },
    { name: "extra", optional: true },
  ],
  options: { cancelable: true },
};

// The add-in's own script is replaced by one function that reports what it is given.
const ECHO_SCRIPT = `
  CustomFunctions.associate("ECHO", (cells, extra, invocation) => {
    if (cells[0][0] === "fail") throw new CustomFunctions.Error("#N/A", "No such ship.");
    if (cells[0][0] !== "hang") return cells.map((row) => [...row, extra].map((value) => JSON.stringify(value)));
    window.hanging = true;
    return new Promise(() => (invocation.onCanceled = () => (window.cancelled = true)));
  });`;

/** One playground for a file, without Bubbleplan's add-in, for tests of the emulation itself. */
export function barePlayground() {
  const playground = {} as Playground;
  async function prepare(page) {
    await page.route("**/api/addin/*.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: ECHO_SCRIPT }),
    );
    await page.route("**/functions.json", (route) => route.fulfill({ json: { functions: [ECHO] } }));
  }
  beforeAll(
    async () => void Object.assign(playground, await openPlayground({ blanks: "", prepare, hasSmallGrid: true })),
  );
  afterAll(() => playground.close?.());

  /** Runs a batch on a new sheet in the pane, and gives its result or the code of its error. */
  const run = (batch: (sheet: Excel.Worksheet, context: Excel.RequestContext) => unknown, options = {}) =>
    playground.pane.evaluate(`
    Excel.run(${JSON.stringify(options)}, async (context) => {
      const result = await (${batch})(context.workbook.worksheets.add(), context);
      await context.sync();
      return JSON.parse(JSON.stringify(result ?? null));
    }).catch((error) => error.code)`);

  return { playground, run };
}
