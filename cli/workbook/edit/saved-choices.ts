import { type Choices, CHOICES_KEY, parseChoices, storedChoices } from "../../../shared/choices/choices";
import type { Answers } from "../../../shared/read/review";
import { attributesOf, childrenOf } from "../package/elements";
import { Parts } from "../package/parts";
import { escaped } from "../write/markup";
import { keepPaneState, paneStateIn } from "./pane-state";

const ADD_IN_PART = /(^|\/)webextensions\/[^/]+\.xml$/i;

/** Where Excel itself has saved the pane's choices: one of its add-ins' parts, and the element in it. */
function savedByExcel(parts: Parts): { part: string; element: string } | undefined {
  for (const part of parts.names().filter((name) => ADD_IN_PART.test(name))) {
    const element = childrenOf(parts.text(part), "properties").find((each) => attributesOf(each).name === CHOICES_KEY);
    if (element) return { part, element };
  }
}

/** What the pane saved in the workbook, in Excel or else in the playground. What cannot be read counts as nothing. */
function savedChoices(parts: Parts): Choices {
  const inExcel = savedByExcel(parts);
  const text = inExcel ? attributesOf(inExcel.element).value : paneStateIn(parts).settings[CHOICES_KEY];
  try {
    return parseChoices(JSON.parse(text ?? "null"));
  } catch {
    return parseChoices(null);
  }
}

export const choicesIn = (workbook: Buffer): Choices => savedChoices(new Parts(workbook));

/** They go where `savedChoices` looks first. Excel's part is never made, since Excel would then look for the add-in. */
export function saveAnswers(parts: Parts, mapping: Answers): void {
  const text = JSON.stringify(storedChoices({ ...savedChoices(parts), mapping }));
  const inExcel = savedByExcel(parts);
  if (inExcel) {
    const element = `<property name="${CHOICES_KEY}" value="${escaped(text)}"/>`;
    parts.write(
      inExcel.part,
      parts.text(inExcel.part).replace(inExcel.element, () => element),
    );
  } else {
    const { settings, sheetIds } = paneStateIn(parts);
    keepPaneState(parts, { settings: { ...settings, [CHOICES_KEY]: text }, sheetIds });
  }
}
