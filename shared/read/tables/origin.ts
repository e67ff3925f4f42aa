import type { Spot } from "../../sheets/grid";
import type { Findings } from "../findings";
import type { Figure } from "../meaning/figures";
import { which } from "../wording/phrases";

/** The figures behind a value of the request, and how they give it if they are not simply added up. */
export interface Origin {
  readonly figures: readonly Figure[];
  readonly working?: string;
}

/** Some values of a request, each with its origin under the same key. One by fuel has its fuel's name. */
export interface Traced<Values> {
  readonly values: Values;
  readonly origins: Readonly<Partial<Record<string, Origin>>>;
  /** The cell that names what they are about. */
  readonly spot: Spot;
  readonly subject?: string;
}

/** One warning for many ships or years, which points at the first. A cell with a fault has no value to warn of. */
export function warnOfEach(
  findings: Findings,
  suspects: readonly { at?: Spot & { isFaulty?: boolean }; name?: string | number }[],
  say: (which: string) => string,
  noun = "ship",
): void {
  const sound = suspects.filter(({ at }) => !at?.isFaulty);
  if (sound.length > 0)
    findings.warn(
      sound.find(({ at }) => at)?.at,
      say(which([...new Set(sound.map(({ name = "" }) => String(name)))], noun)),
    );
}
