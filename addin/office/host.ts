/** A failure whose message is written for the planner. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";
}

const PLAIN_WORDS: Partial<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  InvalidSelection: "Select one block of cells, then try again.",
  AccessDenied:
    "Excel does not allow changes here. If the sheet or workbook is protected, turn that off on the Review tab. If it is read-only, save a copy.",
};

/** Excel cuts off, or drops, a longer message on a cell. */
const LONGEST_CELL_MESSAGE = 255;

/** False in a plain browser tab, and where office.js could not be loaded. */
export async function excelIsReady(): Promise<boolean> {
  if (typeof Office === "undefined") return false;
  const { host } = await Office.onReady();
  return host === Office.HostType.Excel;
}

const editWatchers = new Set<(isEditing: boolean) => void>();

/** Tells when a batch waits for the planner to leave a cell, and when it goes on. Returns the way to stop. */
export function watchCellEditing(watcher: (isEditing: boolean) => void): () => void {
  editWatchers.add(watcher);
  return () => editWatchers.delete(watcher);
}

/** A delayed batch waits in silence. Only one that is refused shows that a cell is being edited. */
async function untilCellIsLeft(): Promise<void> {
  const touch = async (context: Excel.RequestContext): Promise<void> => {
    context.workbook.load("name");
    await context.sync();
  };
  try {
    await Excel.run(touch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error) || error.code !== "InvalidOperationInCellEditMode") throw error;
    const tell = (isEditing: boolean): void => editWatchers.forEach((watcher) => watcher(isEditing));
    tell(true);
    await Excel.run({ delayForCellEdit: true }, touch).finally(() => tell(false));
  }
}

/** Runs a batch once the planner has left the cell that they are editing. */
export async function inWorkbook<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    await untilCellIsLeft();
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new WorkbookError(PLAIN_WORDS[error.code] ?? `Excel could not finish: ${error.message}`, { cause: error });
  }
}

export function registerFunctions(functions: Record<string, (...args: never[]) => unknown>): void {
  if (typeof CustomFunctions === "undefined") return;
  for (const [id, implementation] of Object.entries(functions)) CustomFunctions.associate(id, implementation);
}

/** The two errors that can carry a message: #VALUE! for input to mend, #N/A for an answer that cannot be had. */
export function failCell(shown: "#VALUE!" | "#N/A", message: string): never {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const fitted = message.length > LONGEST_CELL_MESSAGE ? `${message.slice(0, LONGEST_CELL_MESSAGE - 1)}…` : message;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel shows the message of this class alone.
  throw new CustomFunctions.Error(shown === "#VALUE!" ? invalidValue : notAvailable, fitted);
}
