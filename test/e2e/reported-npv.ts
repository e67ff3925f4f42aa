import type { Playground } from "./harness";
import { eventually } from "./shared-playground";

/** Presses Plan, and gives the NPV of the report. */
export async function plannedNpv(excel: Playground) {
  await excel.press("Plan");
  const alerts = await excel.pane.getByRole("alert").allInnerTexts();
  if (alerts.length > 0) throw new Error(alerts.join("\n"));
  return reportedNpv(excel);
}

/** Waits for the Summary's formula to be calculated. */
export async function reportedNpv(excel: Playground) {
  const read = async () => (await excel.cells("Summary")).find(([label]) => label === "Net present value (NPV)")?.[1];
  await eventually(read).toBeTypeOf("number");
  return read();
}

/** Presses Plan, takes the server's NPV, and cancels. A test of reading is so spared the report, which costs the most. */
export async function solvedNpv(excel: Playground) {
  const { pane, page } = excel;
  let onSolved;
  const solved = new Promise((resolve) => (onSolved = resolve));
  await page.route("**/api/plan", async (route) => onSolved((await (await route.fetch()).json()).npv), { times: 1 });
  await pane.getByRole("button", { name: "Plan", exact: true }).click();
  const npv = await solved;
  await excel.press("Cancel");
  return npv;
}
