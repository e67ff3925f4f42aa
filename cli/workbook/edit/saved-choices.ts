import { type Choices, CHOICES_KEY, parseChoices, storedChoices } from "../../../shared/choices/choices";
import type { Answers } from "../../../shared/read/review";
import { attributesOf, childrenOf } from "../package/elements";
import { Parts } from "../package/parts";
import { escaped } from "../write/markup";
import { keepPaneState, paneStateIn } from "./pane-state";

const START_KEY = "Bubbleplan.start";
const ADD_IN_PART = /(^|\/)webextensions\/[^/]+\.xml$/i;

/** Where Excel itself has saved a setting of the pane's: one of its add-ins' parts, and the element in it. */
function savedByExcel(parts: Parts, key: string): { part: string; element: string } | undefined {
  for (const part of parts.names().filter((name) => ADD_IN_PART.test(name))) {
    const element = childrenOf(parts.text(part), "properties").find((each) => attributesOf(each).name === key);
    if (element) return { part, element };
  }
}

/** What the pane saved in the workbook, in Excel or else in the playground. What cannot be read counts as nothing. */
function savedSetting(parts: Parts, key: string): unknown {
  try {
    const inExcel = savedByExcel(parts, key);
    return JSON.parse((inExcel ? attributesOf(inExcel.element).value : paneStateIn(parts).settings[key]) ?? "null");
  } catch {
    return null;
  }
}

const savedChoices = (parts: Parts): Choices => parseChoices(savedSetting(parts, CHOICES_KEY));

export interface PaneChoices extends Choices {
  /** The pane's last plan was bound to a trial's first orders, or to the plan before it. */
  readonly isPlanBound: boolean;
}

export function choicesIn(workbook: Buffer): PaneChoices {
  const parts = new Parts(workbook);
  const { firstOrders, keepStart } = (savedSetting(parts, START_KEY) ?? {}) as Record<string, unknown>;
  return { ...savedChoices(parts), isPlanBound: Boolean(firstOrders ?? keepStart) };
}

/** They go where `savedChoices` looks first. Excel's part is never made, since Excel would then look for the add-in. */
export function saveAnswers(parts: Parts, mapping: Answers): void {
  const text = JSON.stringify(storedChoices({ ...savedChoices(parts), mapping }));
  const inExcel = savedByExcel(parts, CHOICES_KEY);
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
