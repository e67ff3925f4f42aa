import { WorkbookError } from "../host";

// office.js holds a copy of the settings, made when the add-in started, and saves all of them at once. So the copy is
// refreshed before it is relied on, and before it is saved over what a co-author has set.

/** office.js cannot list the settings, and each must be guarded while they are refreshed. */
const KEYS = [
  "Bubbleplan.choices",
  "Bubbleplan.start",
  "Bubbleplan.job",
  "Bubbleplan.lastRun",
  "Bubbleplan.keptRuns",
] as const;
type Key = (typeof KEYS)[number];

/** After this long, the copy at hand has to do. */
const REFRESH_MS = 5000;

/** What was set here and has not reached the workbook, which may be read-only. */
const unsaved = new Map<Key, object>();
/** The copy, as it was before the refresh that is under way. */
const known = new Map<Key, unknown>();
let refreshing: Promise<void> | undefined;
let saving: Promise<void> | undefined;

export const loadSetting = (key: Key): unknown => unsaved.get(key) ?? Office.context.document.settings.get(key);

/** Fetches what co-authors have saved. A save that is under way has just done so. */
export const refreshSettings = (): Promise<void> => (saving ? (refreshing ?? Promise.resolve()) : refresh());

function refresh(): Promise<void> {
  const { settings } = Office.context.document;
  return (refreshing ??= new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, REFRESH_MS);
    for (const key of KEYS) known.set(key, settings.get(key));
    settings.refreshAsync(() => {
      // Excel on the web can answer with no settings at all. We never remove one, so one that is gone was lost.
      for (const [key, value] of known) if (value && !settings.get(key)) settings.set(key, value);
      clearTimeout(timer);
      resolve();
    });
  }).finally(() => (refreshing = undefined)));
}

/** A setting travels with the workbook, so it must never hold a secret. Saving clears Excel's undo. */
export function saveSetting(key: Key, value: object): Promise<void> {
  unsaved.set(key, value);
  const own = (saving ?? Promise.resolve()).then(saveUnsaved, saveUnsaved).finally(() => {
    if (saving === own) saving = undefined;
  });
  return (saving = own);
}

async function saveUnsaved(): Promise<void> {
  if (unsaved.size === 0) return;
  await refresh();
  const { settings } = Office.context.document;
  const sent = [...unsaved];
  for (const [key, value] of sent) {
    settings.set(key, value);
    known.set(key, value);
  }
  const { status, error } = await new Promise<Office.AsyncResult<void>>((resolve) => settings.saveAsync(resolve));
  if (status !== Office.AsyncResultStatus.Succeeded)
    throw new WorkbookError(`Excel could not keep Bubbleplan's settings in the workbook: ${error.message}`);
  for (const [key, value] of sent) if (unsaved.get(key) === value) unsaved.delete(key);
}
