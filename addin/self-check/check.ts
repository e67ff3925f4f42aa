/** One thing that Bubbleplan assumes of Excel. */
export interface Check {
  /** The assumption, as a sentence with no full stop. */
  readonly name: string;
  /** Throws where Excel differs. It may return what it saw, where several ways are fine. */
  readonly run: (scratch: Scratch) => Promise<string | void>;
}

export interface Scratch {
  readonly sheet: Excel.Worksheet;
  readonly name: string;
  readonly signal: AbortSignal;
}

/** A check that could not be made, through no fault of Excel's. */
export class NotTried extends Error {}

export function expectSame(seen: unknown, expected: unknown): void {
  const [ours, theirs] = [expected, seen].map((value) => JSON.stringify(value ?? null));
  if (ours !== theirs) throw new Error(`Expected ${ours}, but saw ${theirs}.`);
}

export async function loaded(sheet: Excel.Worksheet, address: string, properties: string): Promise<Excel.Range> {
  const range = sheet.getRange(address).load(properties);
  await sheet.context.sync();
  return range;
}
