import type { Choices } from "../../../shared/choices/choices";

/** An example stands alone: the planner's own devices or settings must not mix with it, nor its with theirs. */
export function sheetsToSearch<T extends { readonly id: string }>(
  sheets: readonly T[],
  { example, setAside }: Choices,
): T[] {
  const ofExample = sheets.filter(({ id }) => example?.sheetIds.includes(id));
  return ofExample.length > 0 ? ofExample : sheets.filter(({ id }) => !setAside?.includes(id));
}

export function leavingExample({
  example,
  ranges,
  setAside = [],
}: Choices): Pick<Choices, "example" | "ranges" | "setAside"> {
  return {
    example: undefined,
    ranges: example?.ownRanges ?? ranges,
    setAside: [...setAside, ...(example?.sheetIds ?? [])],
  };
}

export function usingExample(choices: Choices, sheetIds: readonly string[]): Partial<Choices> {
  const { ranges, setAside } = leavingExample(choices);
  return { example: { sheetIds, ownRanges: ranges }, ranges: {}, setAside };
}
