import { readFileSync } from "node:fs";
import type { Playground } from "./harness";
import { KEY, requireKey } from "./mock-service";
import { askQuestion, showTab } from "./pane-helpers";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

export const THEMES = {
  light: { colorScheme: "light", forcedColors: "none" },
  dark: { colorScheme: "dark", forcedColors: "none" },
  contrast: { colorScheme: "dark", forcedColors: "active" },
} as const;

export async function setTheme(excel: Playground, theme: keyof typeof THEMES) {
  await excel.page.emulateMedia(THEMES[theme]);
  await excel.pane.locator(`html[data-theme=${THEMES[theme].colorScheme}]`).waitFor();
}

export const setPaneWidth = (excel: Playground, pixels: number) =>
  excel.page.locator("iframe[name=pane]").evaluate((frame, width) => {
    frame.style.width = `${width}px`;
    document.body.style.gridTemplateColumns = `minmax(0, 1fr) ${width + 1}px`;
  }, pixels);

/** What axe finds wrong with the pane as it stands, and whether it scrolls sideways. */
export async function flawsOf(excel: Playground) {
  if (!(await excel.pane.evaluate("'axe' in window"))) await excel.pane.evaluate(AXE);
  return excel.pane.evaluate(`axe.run({ resultTypes: ["violations"] }).then(({ violations }) => [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html)),
    ...(document.documentElement.scrollWidth > innerWidth ? ["scrolls sideways"] : []),
  ])`);
}

const button = (excel: Playground, name: string) => excel.pane.getByRole("button", { name, exact: true });

/** Takes the pane through each of its states, and calls `visit` in each. */
export async function tourStates(excel: Playground, visit: (state: string) => Promise<void>) {
  const { pane, page } = excel;
  await button(excel, "Example fleet").waitFor();
  await visit("empty");
  await excel.press("Example fleet");
  await excel.press("Plan");
  await visit("result");

  await pane.getByLabel("Interest rate").fill("11");
  await pane.getByText("Your inputs have changed").waitFor();
  await visit("stale");

  let held;
  await page.route("**/api/plan", (route) => void (held = route), { times: 1 });
  await page.route("**/api/solves/*", (route) => route.fulfill({ json: { npv: 21_480_000, bound: 3e7, done: 0.4 } }));
  await button(excel, "Plan").click();
  await pane.getByText("Best NPV so far").waitFor();
  await visit("solving");
  await held.fulfill({ status: 503, headers: { "retry-after": "600" } });
  await button(excel, "Try again").waitFor();
  await visit("failed");

  await page.unroute("**/api/solves/*");
  await excel.press("Try again");
  await pane.locator(".change summary").click();
  await visit("changed");

  await excel.setCells("Fleet", "D3", [["lots"]]);
  await pane.getByLabel("Time limit").fill("soon");
  await pane.getByRole("alert").waitFor();
  for (const name of ["Review", "Insert formulas", "Examples"]) await pane.getByRole("heading", { name }).click();
  await visit("faults");
}

/** The same for the What if tab, the rules and the key. It needs a fleet with price scenarios. */
export async function tourWhatIf(excel: Playground, visit: (state: string) => Promise<void>) {
  const { pane, page } = excel;
  await showTab(excel, "What if");
  for (const [state, question, action] of [
    ["sweep", "What if an input changes?", "Try these values"],
    ["tornado", "What matters most?", "Rank the inputs"],
    ["scenarios", "What if prices are low or high?", "Compare the scenarios"],
    ["risk", "How risky is the plan?", "Work out the risk"],
  ]) {
    await askQuestion(excel, question);
    await excel.press(action);
    await pane.getByRole("region", { name: "Answer" }).getByRole("img").waitFor();
    await visit(state);
  }

  await askQuestion(excel, "What if an input changes?");
  await excel.press("Add a second input");
  await pane.getByLabel("Second input", { exact: true }).selectOption("CO2 cap");
  await pane.getByRole("heading", { name: "Rules" }).click();
  await requireKey(page);
  await showTab(excel, "Plan");
  await excel.press("Plan");
  await showTab(excel, "What if");
  await visit("key");

  await pane.getByLabel("Key", { exact: true }).fill(KEY);
  await excel.press("Save key");
  await pane.getByRole("heading", { name: "Your key", exact: true }).click();
  await pane.getByRole("progressbar").waitFor({ state: "detached" });
  await visit("spend");
}
