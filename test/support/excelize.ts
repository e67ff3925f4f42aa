// Another library's writer and reader of workbooks, to hold ours against.
import { createRequire } from "node:module";
import { init } from "excelize-wasm";

export type Excelize = Awaited<ReturnType<typeof init>>;
export type Workbook = ReturnType<Excelize["NewFile"]>;

let loading: Promise<Excelize> | undefined;

export function loadExcelize(): Promise<Excelize> {
  return (loading ??= init(createRequire(import.meta.url).resolve("excelize-wasm/excelize.wasm.gz")));
}

/** Excelize returns its errors. This throws them. */
export function checked<Answer extends { error?: string | null }>(answer: Answer): Answer {
  if (answer.error) throw new Error(`Excelize failed: ${answer.error}`);
  return answer;
}

export const bytesOf = (workbook: Workbook): Buffer =>
  Buffer.from(checked(workbook.WriteToBuffer()).buffer as Uint8Array);
