import { WorkbookError } from "../host";

export const loadSetting = (key: string): unknown => Office.context.document.settings.get(key);

/** A setting travels with the workbook, so it must never hold a secret. */
export function saveSetting(key: string, value: object): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(key, value);
  return new Promise((resolve, reject) => {
    settings.saveAsync(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else reject(new WorkbookError(`Excel could not keep Bubbleplan's settings in the workbook: ${error.message}`));
    });
  });
}
