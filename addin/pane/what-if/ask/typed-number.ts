const GROUPED = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** Takes "1,250,000" as the pane writes it, and otherwise either decimal mark. NaN for anything else. */
export function typedNumber(text: string): number {
  const bare = text.replace(/\s|%\s*$/g, "").replace("−", "-");
  const plain = GROUPED.test(bare) ? bare.replaceAll(",", "") : bare.replace(",", ".");
  return /^-?\d*\.?\d+$/.test(plain) ? Number(plain) : NaN;
}

/** Free of the noise that dividing leaves. */
export const fractionOf = (percentage: number): number => Number((percentage / 100).toPrecision(12));

export function percentFault(text: string, least = 0, most = 100): string | undefined {
  const value = typedNumber(text);
  if (value > 0 && value < 1 && !text.includes("%")) return "This is in per cent. If you mean it, add the % sign.";
  return value >= least && value <= most ? undefined : `Enter ${least} to ${most}.`;
}
