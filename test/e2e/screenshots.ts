// Takes the pictures of the docs: npm run build && npx tsx test/e2e/screenshots.ts
import { writeFile } from "node:fs/promises";
import { cellAddress } from "../../shared/sheets/grid";
import { BUSY_MS, openPlayground } from "./harness";
import { askQuestion, showTab } from "./pane-helpers";
import { setTheme } from "./pane-looks";

const FOLDER = "docs/images";
const LARGEST_BYTES = 250_000;
/** The grid paints on a canvas, a few frames after its cells change, and does not say when. */
const PAINT_MS = 700;

const excel = await openPlayground();
excel.page.setDefaultTimeout(BUSY_MS);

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

/** Presses what docs/tutorial.md says to press. */
async function followTutorial(): Promise<void> {
  const { page, pane } = excel;
  page.once("dialog", (loseChanges) => void loseChanges.accept());
  await page.locator("#file").setInputFiles("docs/tutorial.xlsx");
  await pane.getByRole("button", { name: "Accept and plan" }).waitFor();
  await capture("tutorial-review");
  await excel.press("Accept and plan");
  await pane.locator(".npv").waitFor();
  await capture("tutorial-plan");

  await showTab(excel, "What if");
  await askQuestion(excel, "Should we try it first?");
  await excel.press("Weigh a trial");
  await capture("tutorial-trial");
  await excel.press("Make these first orders the plan");

  await excel.press("Start next year");
  await excel.press("Start 2028");
  const book = await excel.cells("Order book");
  const row = book.findIndex((cells) => cells.includes("Air lubrication"));
  const column = Math.max(...book.map((cells) => cells.indexOf("Measured saving")));
  // Typing starts with a click on the sheet in view, which on the Order book would open a drop-down.
  await excel.select("Quotes", "A1");
  await excel.typeFormula("Quotes", "B4", "2.5%");
  await excel.typeFormula("Order book", cellAddress(row, column), "2.5%");
  await excel.press("Plan");
  const bridge = pane.getByRole("region", { name: "Bridge" });
  await bridge.evaluate((section) => void (section.style.padding = "12px"));
  await capture("tutorial-bridge", bridge);
}

try {
  await excel.page.setViewportSize({ width: 1360, height: 940 });
  await excel.press("Example fleet");
  await excel.press("Plan");
  await showShadedPlan();
  await capture("playground");

  await excel.pane.getByLabel("Interest rate").fill("11");
  await excel.pane.getByText("Your inputs have changed").waitFor();
  await excel.press("Plan");
  await excel.pane.locator(".change summary").click();
  await setTheme(excel, "dark");
  await excel.page.setViewportSize({ width: 1360, height: 1100 });
  await capture("pane-changed", excel.pane.getByRole("region", { name: "Result" }));

  await excel.reset();
  await excel.page.setViewportSize({ width: 1360, height: 600 });
  await excel.press("The paper's example");
  await excel.typeFormula("Sheet1", "A1", "=BUBBLEPLAN(Fleet!A1:D11,Prices!A1:B9)");
  await excel.page.waitForFunction(`playground.cells("Sheet1", "A1")[0][0] === "Ship"`);
  await excel.select("Sheet1", "A1");
  await capture("playground-formula");

  await excel.reset();
  await excel.page.setViewportSize({ width: 1360, height: 980 });
  await followTutorial();
} finally {
  await excel.close();
}
