import type { Playground } from "./harness";

/** Runs the body of an `Excel.run` batch in the pane, with `context` and `workbook` at hand. */
export const inExcel = (excel: Playground, body: string) =>
  excel.pane.evaluate(`Excel.run(async (context) => { const { workbook } = context; ${body} })`);

export const selectedAddress = (excel: Playground) =>
  inExcel(
    excel,
    `const range = workbook.getSelectedRange().load("address"); await context.sync(); return range.address;`,
  );

/** Reloads the pane, and waits until it has read the workbook. */
export async function reopenPane(excel: Playground): Promise<void> {
  await excel.reloadPane();
  await excel.pane.getByRole("heading", { name: "Review" }).waitFor();
}

export const showTab = (excel: Playground, name: string) => excel.pane.getByRole("tab", { name }).click();

export const askQuestion = (excel: Playground, label: string) =>
  excel.pane.getByLabel("Question").selectOption({ label });
