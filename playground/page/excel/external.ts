import type { HostMessage } from "./custom-functions";
import type { ExcelDocument } from "./document";

const REQUIREMENT_SETS = {
  customfunctions: "1.9",
  customfunctionsruntime: "1.3",
  sharedruntime: "1.1",
  delayforcelledit: "1.1",
};
const PAYLOAD_LIMIT_BYTES = 5 * 1024 * 1024;
const EXECUTE_BATCH_METHOD = 93;
const HOST_MESSAGE_EVENT = 33;
const WRITE_FLAG = 1;
const DELAY_FOR_CELL_EDIT_FLAG = 64;
const Status = { ok: 0, unsupported: 5001, requestTooLarge: 5103, responseTooLarge: 5104 } as const;

type Callback = (result: object) => void;
type BatchCall = [data: string, verb: string, path: string, headers: unknown, body: string, _: unknown, flags: number];

export interface BatchFlags {
  readonly isWrite: boolean;
  readonly delayForCellEdit: boolean;
}

export interface ExternalOptions {
  readonly excelApi: string;
  readonly excel: Pick<ExcelDocument, "settings" | "quirks">;
  readonly execute: (request: string, flags: BatchFlags) => Promise<string>;
  readonly onSettingsSaved: () => void;
  /** Receives the way to reach the add-in, once office.js listens. */
  readonly onListening: (send: (message: HostMessage) => void) => void;
}

/** The `window.external` through which office.js talks to Excel on Windows. Microsoft does not document it. */
export function createExternal({ excelApi, excel, execute, onSettingsSaved, onListening }: ExternalOptions): object {
  const reply = (callback: Callback, ...result: unknown[]): void => void setTimeout(() => callback(safeArray(result)));

  async function answer([, , , , request, , flags]: BatchCall): Promise<unknown[]> {
    if (isTooLarge(request)) return [Status.requestTooLarge];
    const response = await execute(request, {
      isWrite: (flags & WRITE_FLAG) !== 0,
      delayForCellEdit: (flags & DELAY_FOR_CELL_EDIT_FLAG) !== 0,
    });
    return isTooLarge(response) ? [Status.responseTooLarge] : [Status.ok, safeArray([200, safeArray([]), response])];
  }

  return {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => hostContext(() => hostSettings(excel, onSettingsSaved), excelApi),
    RegisterEvent(event: number, _target: string, handler: (event: number, data: object) => void, done: Callback) {
      if (event === HOST_MESSAGE_EVENT) {
        onListening(({ category, type, targetId = "", body }) => {
          const entry = safeArray([category, type, targetId, JSON.stringify(body), "", false]);
          setTimeout(() => handler(event, safeArray([entry])));
        });
      }
      reply(done, Status.ok);
    },
    UnregisterEvent: (_event: number, _target: string, done: Callback) => reply(done, Status.ok),
    Execute(method: number, [call]: [BatchCall], done: Callback) {
      if (method === EXECUTE_BATCH_METHOD) void answer(call).then((result) => reply(done, ...result));
      else reply(done, Status.unsupported);
    },
  };
}

const isTooLarge = (payload: string): boolean => new TextEncoder().encode(payload).length > PAYLOAD_LIMIT_BYTES;

/** Looks like a COM SAFEARRAY. */
const safeArray = (items: unknown[]): object => ({
  toArray: () => items,
  dimensions: () => 1,
  lbound: () => 0,
  ubound: () => items.length - 1,
  getItem: (index: number) => items[index],
});

const hostContext = (GetSettings: () => object, excelapi: string): object => ({
  GetAppType: () => 1,
  GetSolutionRef: () => "playground",
  GetSolutionToken: () => "",
  GetAppVersionMajor: () => 16,
  GetAppVersionMinor: () => 1,
  GetHostFullVersion: () => "16.0.15407.10000",
  GetAppUILocale: () => "en-US",
  GetAppDataLocale: () => "en-US",
  GetDocUrl: () => "",
  GetAppCapabilities: () => 0,
  GetActivationMode: () => 1,
  GetControlIntegrationLevel: () => 1,
  GetSupportedMatrix: () => JSON.stringify({ ...REQUIREMENT_SETS, excelapi }),
  GetSettings,
});

function hostSettings({ settings, quirks }: ExternalOptions["excel"], onSaved: () => void): object {
  let isEmptied = false;
  return {
    RefreshAsync(done: () => void) {
      isEmptied = quirks.has("refreshing empties settings");
      setTimeout(done);
    },
    Read(keys: string[], values: string[]) {
      if (isEmptied) return;
      keys.push(...settings.keys());
      values.push(...settings.values());
    },
    Write(keys: string[], values: string[]) {
      settings.clear();
      keys.forEach((key, index) => settings.set(key, values[index]));
      onSaved();
    },
  };
}
