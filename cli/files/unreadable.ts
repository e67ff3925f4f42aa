import { MAXIMA } from "../../shared/contract/ranges";
import { whole } from "../../shared/words";

export const MB = 2 ** 20;

/** The EU's MRV workbook, the largest real input, is 4 MB and unpacks to 38 MB in 62 columns. It may have 113. */
export const SIZE_LIMITS = {
  fileBytes: 50 * MB,
  unpackedBytes: 300 * MB,
  /** Counts a sheet's rows, and the blanks to the left of each row's last value, since they take memory too. */
  cells: 30_000_000,
  /** Of one sheet, not counting blank ones. */
  rows: 100_000,
} as const;

/** Why a file's content cannot be read, and what to do. The message follows the file's name. */
export class Unreadable extends Error {
  override readonly name = "Unreadable";
}

export class Overlong extends Unreadable {
  constructor(subject: string) {
    super(
      `${subject} is over the limit of ${whole(SIZE_LIMITS.rows)} rows. A plan takes at most ${whole(MAXIMA.ships)} ships, with one row for each.`,
    );
  }
}

export const brokenWorkbook = (): Unreadable =>
  new Unreadable(
    "the workbook is damaged or cut short. Copy or download it again, or let Excel repair it and save it.",
  );

export const tooManyCells = (subject: string): Unreadable =>
  new Unreadable(
    `${subject} takes it over the limit of ${whole(SIZE_LIMITS.cells)} cells. Clear what lies far to the right, or copy the plan's tables to a new file.`,
  );
