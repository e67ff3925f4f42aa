import { type Choices, CHOICES_KEY, parseChoices, storedChoices } from "../../../shared/choices/choices";
import { excelIsReady, WorkbookError } from "../host";
import { loadSetting, refreshSettings, saveSetting } from "./document-settings";

const START_UP_SECONDS = 60;

export const loadChoices = (): Choices => parseChoices(loadSetting(CHOICES_KEY));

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

export const saveChoices = (choices: Choices): Promise<void> => saveSetting(CHOICES_KEY, storedChoices(choices));
