/** Every stored row, blob and message carries this. Raise it when a reader of the last format would go wrong. */
export const FORMAT = 1;

/** A stored record that this version cannot read. It is refused, never guessed at. */
class UnknownFormat extends Error {
  override readonly name = "UnknownFormat";
}

export function requireFormat(format: unknown): void {
  if (format !== FORMAT) throw new UnknownFormat("A stored record is in a format that this version cannot read.");
}

/** A table row. The record is one JSON column, since table columns hold no null, list or large whole number. */
export type Row = {
  readonly partitionKey: string;
  readonly rowKey: string;
  readonly format: number;
  readonly record: string;
  /** Copies of the record's own, which a query can filter on. */
  readonly expires?: string;
  readonly status?: string;
};

export function toRow(partitionKey: string, rowKey: string, record: object): Row {
  const { expires, status } = record as Pick<Row, "expires" | "status">;
  const copies = { ...(expires && { expires }), ...(status && { status }) };
  return { partitionKey, rowKey, format: FORMAT, record: JSON.stringify(record), ...copies };
}

export function fromRow<Stored>({ format, record }: Pick<Row, "format" | "record">): Stored {
  requireFormat(format);
  return JSON.parse(record) as Stored;
}
