import type { Prompt } from "../../shared/report/layout";
import { rangeAt } from "./areas";

export function drawPrompt(sheet: Excel.Worksheet, { area, title, hint, choices }: Prompt): void {
  const { dataValidation } = rangeAt(sheet, area);
  if (choices?.length) {
    dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
    // With no alert, Excel takes a value that is not on the list.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
  dataValidation.prompt = { showPrompt: true, title, message: hint };
}
