import type { SettingKey } from "../../../shared/contract/inputs";
import type { TableKind } from "../../../shared/read/fields/by-table";
import type { Mapping } from "../../../shared/read/fields/mapping";
import { excelIsReady, WorkbookError } from "../host";
import type { ChosenRange } from "../read/read-workbook";
import { loadSetting, refreshSettings, saveSetting } from "./document-settings";

const KEY = "Bubbleplan.choices";
/** Raise it when a saved `Choices` would be misread. A new field with a default needs no new version. */
const FORMAT_VERSION = 1;

/** What the planner set in the pane. It travels with the workbook, so it must never hold a secret. */
export interface Choices {
  readonly ranges: Partial<Record<TableKind, ChosenRange>>;
  /** As typed. Empty when the planner gave none. */
  readonly rateText: string;
  readonly timeText: string;
  /** In the Settings table's words, such as "on" or "C". A rule that is absent follows that table. */
  readonly rules?: Partial<Record<SettingKey, string>>;
  readonly mapping: Mapping;
  /** An example that stands in for the planner's own tables, and the ranges to go back to. */
  readonly example?: { readonly sheetIds: readonly string[]; readonly ownRanges: Choices["ranges"] };
  /** The sheets of examples that were left, which are no longer searched. */
  readonly setAside?: readonly string[];
  /** The workbook counts its dates from 1904. The pane notes it for the formulas, which may not ask Excel. */
  readonly dates1904?: boolean;
}

const NO_CHOICES: Choices = { ranges: {}, rateText: "", timeText: "", mapping: {} };
const START_UP_SECONDS = 60;

export function loadChoices(): Choices {
  const saved = loadSetting(KEY) as { version?: number; choices?: Choices } | null;
  return saved?.version === FORMAT_VERSION ? { ...NO_CHOICES, ...saved.choices } : NO_CHOICES;
}

/** Excel can call a worksheet function while Office is still starting, before the settings can be read. */
export async function choicesOnceReady(): Promise<Choices> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<false>((resolve) => (timer = setTimeout(() => resolve(false), START_UP_SECONDS * 1000)));
  const isReady = await Promise.race([excelIsReady(), tooLate]);
  clearTimeout(timer);
  if (!isReady) throw new WorkbookError("Excel has not finished starting Bubbleplan. Enter the formula again.");
  await refreshSettings();
  return loadChoices();
}

export const saveChoices = (choices: Choices): Promise<void> => saveSetting(KEY, { version: FORMAT_VERSION, choices });
