import type { CellValue } from "./coercion";
import type { HostObject } from "./host-object";

const MESSAGE_CATEGORY = 1;
const MessageType = { invoke: 1000, cancel: 1001 } as const;
const Flag = { cancelable: 1, takesErrors: 4 } as const;
const ERROR_BY_CODE: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!", 10: "#NAME?" };

/** A message from Excel to the add-in. */
export interface HostMessage {
  readonly category: number;
  readonly type: number;
  readonly targetId?: string;
  readonly body: unknown;
}

export interface Invocation {
  readonly functionId: string;
  readonly parameters: readonly unknown[];
  readonly address: string;
  /** For a function that asks for them. */
  readonly parameterAddresses?: readonly string[];
  readonly cancelable: boolean;
  readonly takesErrors: boolean;
}

export type FormulaResult = { value: CellValue | null | (CellValue | null)[][] } | { error: string; message?: string };

type WireResult = [id: number, succeeded: boolean, value: unknown, errorCode?: number];

export interface CustomFunctionsRuntime {
  /** What office.js reports to. */
  readonly service: HostObject;
  /** The add-in is loading afresh, and knows no function until it says that it is ready. */
  restart(): void;
  /** Never rejects. A call waits until the add-in is ready, and is made again if the add-in restarts. */
  call(invocation: Invocation, signal: AbortSignal): Promise<FormulaResult>;
}

export function customFunctionsRuntime(send: (message: HostMessage) => void): CustomFunctionsRuntime {
  const pending = new Map<number, { start(): void; finish(result: FormulaResult): void }>();
  let isReady = false;
  let lastId = 0;

  return {
    service: {
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions() {
        isReady = true;
        for (const call of pending.values()) call.start();
      },
      setInvocationArrayResults(results: WireResult[]) {
        for (const result of results) pending.get(result[0])?.finish(formulaResultOf(result));
      },
    },

    restart: () => void (isReady = false),

    call: ({ functionId, parameters, address, parameterAddresses, cancelable, takesErrors }, signal) =>
      new Promise((resolve) => {
        const id = ++lastId;
        const flags = (cancelable ? Flag.cancelable : 0) | (takesErrors ? Flag.takesErrors : 0);
        const start = (): void =>
          send({
            category: MESSAGE_CATEGORY,
            type: MessageType.invoke,
            body: [id, functionId, parameters, address, flags, parameterAddresses],
          });
        const finish = (result: FormulaResult): void => {
          pending.delete(id);
          resolve(result);
        };
        signal.addEventListener("abort", () => {
          send({ category: MESSAGE_CATEGORY, type: MessageType.cancel, body: { invocationId: id } });
          finish({ error: "#N/A" });
        });
        pending.set(id, { start, finish });
        if (isReady) start();
      }),
  };
}

function formulaResultOf([, succeeded, value, errorCode = 0]: WireResult): FormulaResult {
  if (!succeeded) return failure(ERROR_BY_CODE[errorCode] ?? "#VALUE!", value as string);
  if (typeof value !== "object" || value === null || Array.isArray(value)) return { value } as FormulaResult;
  const returnedError = value as { code: string; message?: string };
  return failure(returnedError.code, returnedError.message);
}

/** Excel shows a message for these two errors only. */
const failure = (error: string, message?: string): FormulaResult =>
  message && ["#VALUE!", "#N/A"].includes(error) ? { error, message } : { error };
