import { localAddress } from "./area";
import { type Batch, callsIn, type Roots, runBatch, touchesWorkbook } from "./batch";
import { type CustomFunctionsRuntime, customFunctionsRuntime, type HostMessage } from "./custom-functions";
import type { ExcelDocument } from "./document";
import { onEdit } from "./edits";
import { type BatchFlags, createExternal } from "./external";
import type { HostObject } from "./host-object";
import { workbook } from "./workbook";

const WORKSHEET_CHANGED = { category: 65536, type: 10 };
const VISIBILITY_CHANGED = { category: 65536, type: 65539 };
const WORKBOOK_ID = "Workbook";
const CELL_EDIT_POLL_MS = 50;
const CELL_EDIT_REFUSAL = {
  Code: "InvalidOperationInCellEditMode",
  Message:
    "Excel is in cell-editing mode. Please exit the edit mode by pressing ENTER or TAB or selecting another cell, and then try again.",
};

export interface ExcelHost {
  readonly customFunctions: CustomFunctionsRuntime;
  /** Gives a newly loaded task pane its `window.external`. The document outlives the pane. */
  connect(): object;
  /** Tells the add-in that its pane was opened or closed. The playground goes on showing it. */
  showPane(isShown: boolean): void;
  /** Names the calls in each request that can have cleared Excel's undo, since this was last asked. */
  takeWrites(): string[][];
}

/** The add-in must work on 1.12, but a file's merged cells need 1.13, and the marks within its cells 1.18. */
function excelApiOf({ options, quirks }: ExcelDocument): string {
  if (options.has("fromFile")) return "1.18";
  return quirks.has("tells of merges") ? "1.13" : "1.12";
}

/** `afterBatch` hears of changes that Univer does not, such as a new chart. */
export function createExcelHost(excel: ExcelDocument, afterBatch: () => void): ExcelHost {
  let sendToPane: ((message: HostMessage) => void) | undefined;
  const customFunctions = customFunctionsRuntime((message) => sendToPane?.(message));
  const writes: string[][] = [];
  const services = {
    "Microsoft.ExcelServices.CustomFunctions": customFunctions.service,
    "Microsoft.AppRuntime.AppRuntimeService": {},
    "Microsoft.InternalService.AddinInternalService": { notifyActionHandlerReady: () => null },
  };

  onEdit(excel, ({ sheet, area }) => {
    const worksheetId = sheet.getSheetId();
    const body = { worksheetId, address: localAddress(area), changeType: "RangeEdited", source: "Local" };
    for (const targetId of [worksheetId, WORKBOOK_ID]) sendToPane?.({ ...WORKSHEET_CHANGED, targetId, body });
  });

  async function execute(batch: Batch, roots: Roots, { isWrite, delayForCellEdit }: BatchFlags): Promise<object> {
    while (touchesWorkbook(batch) && excel.grid.isCellEditing()) {
      if (!delayForCellEdit) return { Error: CELL_EDIT_REFUSAL };
      await new Promise((resolve) => setTimeout(resolve, CELL_EDIT_POLL_MS));
    }
    if (isWrite && touchesWorkbook(batch)) writes.push(callsIn(batch));
    const answer = runBatch(batch, roots);
    afterBatch();
    return answer;
  }

  return {
    customFunctions,
    takeWrites: () => writes.splice(0),
    showPane: (isShown) =>
      sendToPane?.({ ...VISIBILITY_CHANGED, body: { visibility: isShown ? "Visible" : "Hidden" } }),
    connect() {
      sendToPane = undefined;
      customFunctions.restart();
      const references = new Map<string, HostObject>();
      const roots = { workbook: workbook(excel, references), services, references };
      return createExternal({
        excelApi: excelApiOf(excel),
        excel,
        onSettingsSaved: () => writes.push(["saveAsync"]),
        execute: async (request, flags) => JSON.stringify(await execute(JSON.parse(request) as Batch, roots, flags)),
        onListening: (send) => (sendToPane = send),
      });
    },
  };
}
