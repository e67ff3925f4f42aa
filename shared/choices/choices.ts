import type { SettingKey } from "../contract/inputs";
import type { TableKind } from "../read/fields/by-table";
import type { Answers } from "../read/review";
import type { Area } from "../sheets/grid";

/** The document setting that holds them. */
export const CHOICES_KEY = "Bubbleplan.choices";
/** Raise it when a saved `Choices` would be misread. A new field with a default needs no new version. */
const FORMAT_VERSION = 1;

/** Cells that the planner pointed to. The sheet's id outlives a change of its name, but in some builds not a reopening. */
export interface ChosenRange {
  readonly sheetId: string;
  readonly sheetName: string;
  readonly area: Area;
}

/** What the planner set in the pane. It travels with the workbook, so it must never hold a secret. */
export interface Choices {
  readonly ranges: Partial<Record<TableKind, ChosenRange>>;
  /** As typed. Empty when the planner gave none. */
  readonly rateText: string;
  readonly timeText: string;
  /** In the Settings table's words, such as "on" or "C". A rule that is absent follows that table. */
  readonly rules?: Partial<Record<SettingKey, string>>;
  /** The review's answers. Earlier releases kept their choices of columns here. */
  readonly mapping: Answers;
  /** An example that stands in for the planner's own tables, and the ranges to go back to. */
  readonly example?: { readonly sheetIds: readonly string[]; readonly ownRanges: Choices["ranges"] };
  /** The sheets of examples that were left, which are no longer searched. */
  readonly setAside?: readonly string[];
  /** The workbook counts its dates from 1904. The pane notes it for the formulas, which may not ask Excel. */
  readonly dates1904?: boolean;
}

const NO_CHOICES: Choices = { ranges: {}, rateText: "", timeText: "", mapping: {} };

/** `saved` is the setting's value, if the workbook has one. */
export function parseChoices(saved: unknown): Choices {
  const { version, choices } = (saved ?? {}) as { version?: number; choices?: Choices };
  return version === FORMAT_VERSION ? { ...NO_CHOICES, ...choices } : NO_CHOICES;
}

export const storedChoices = (choices: Choices): object => ({ version: FORMAT_VERSION, choices });
