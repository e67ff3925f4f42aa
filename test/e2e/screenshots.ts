// Takes the pictures of the docs: npm run build && npx tsx test/e2e/screenshots.ts
import { mkdir, writeFile } from "node:fs/promises";
import { cellAddress } from "../../shared/sheets/grid";
import { openPlayground } from "./harness";
import { reopenPane } from "./pane-helpers";
import { setPaneWidth, setTheme, tourStates, tourWhatIf } from "./pane-looks";
import { enterPartlyKnown } from "./small-fleet";

const FOLDER = "docs/images";
const LARGEST_BYTES = 250_000;
/** The grid paints on a canvas, a few frames after its cells change, and does not say when. */
const PAINT_MS = 700;

const excel = await openPlayground();

async function capture(name: string, subject: { screenshot(): Promise<Buffer> } = excel.page): Promise<void> {
  await excel.page.mouse.move(0, 0);
  await excel.page.waitForTimeout(PAINT_MS);
  const picture = await subject.screenshot();
  if (picture.length >= LARGEST_BYTES) throw new Error(`${name}.png would take ${picture.length} bytes.`);
  await writeFile(`${FOLDER}/${name}.png`, picture);
  console.log(`${FOLDER}/${name}.png`);
}

/** The grid shades a sheet some time after it first shows it. */
async function showShadedPlan(): Promise<void> {
  const matrix = await excel.cells("Plan");
  const row = matrix.findIndex((cells) => cells.includes(1));
  const fitted = cellAddress(row, matrix[row].indexOf(1));
  await excel.select("Plan", "A1");
  await excel.page.waitForFunction(`/#0F6CBD|15, ?108, ?189/i.test(playground.shownFill("Plan", "${fitted}"))`);
}

try {
  await mkdir(FOLDER, { recursive: true });
  await excel.pane.getByRole("button", { name: "Example fleet" }).waitFor();
  await capture("playground-empty");

  await excel.page.setViewportSize({ width: 1440, height: 940 });
  await excel.press("Example fleet");
  await excel.press("Plan");
  await showShadedPlan();
  await capture("playground");

  await excel.reset();
  await excel.page.setViewportSize({ width: 1360, height: 800 });
  await excel.press("The paper's example");
  await excel.typeFormula("Sheet1", "A1", "=BUBBLEPLAN(Fleet!A1:D11,Prices!A1:B9)");
  await excel.page.waitForFunction(`playground.cells("Sheet1", "A1")[0][0] === "Ship"`);
  await excel.select("Sheet1", "A1");
  await capture("playground-formula");

  await excel.setCells("Fleet", "C4", [[1.5]]);
  await excel.press("Plan");
  await excel.page.waitForFunction(`playground.errorMessage("Sheet1", "A1")`);
  await excel.select("Sheet1", "A1");
  await capture("playground-fault");

  await excel.reset();
  await excel.page.setViewportSize({ width: 1360, height: 1700 });
  await setPaneWidth(excel, 380);
  await tourStates(excel, async (state) => {
    if (!["empty", "result", "changed"].includes(state)) return;
    await setTheme(excel, state === "changed" ? "dark" : "light");
    await capture(`pane-${state}`, excel.pane.locator("body"));
  });

  await excel.reset();
  await excel.press("Example fleet");
  await tourWhatIf(excel, async (state) => {
    if (!["sweep", "risk"].includes(state)) return;
    await setTheme(excel, state === "risk" ? "dark" : "light");
    await capture(`pane-${state}`, excel.pane.getByRole("tabpanel"));
  });

  await excel.reset();
  await enterPartlyKnown(excel);
  await reopenPane(excel);
  await capture("pane-question", excel.pane.getByRole("tabpanel"));
  await excel.press("Read as Upfront cost");
  await excel.press("Plan");
  await capture("pane-unread", excel.pane.getByRole("tabpanel"));
} finally {
  await excel.close();
}
