export const COLOURS = {
  navy: "#0B3C5D",
  blue: "#0F6CBD",
  paleBlue: "#CFE4FA",
  wash: "#F0F6FC",
  teal: "#1A8A7A",
  paleTeal: "#CDE8DF",
  amber: "#D9822B",
  paleAmber: "#FFF4CE",
  red: "#B3261E",
  grey: "#5F6B76",
  paleGrey: "#F0F0F0",
  line: "#D9DEE3",
  black: "#000000",
  white: "#FFFFFF",
} as const;

export const NOTE = { color: COLOURS.grey, italic: true } as const;

export const ASIDE = { color: COLOURS.grey, size: 10 } as const;
export const SMALL_PRINT = { color: COLOURS.grey, size: 9 } as const;

export const FORMATS = {
  whole: '#,##0;-#,##0;"–"',
  cents: "#,##0.00",
  year: "0",
  percent: "0.0#%",
} as const;

/** For prices a tonne, which are far below 1 where money is counted in millions. */
export function priceFormat(values: readonly number[]): string {
  const middle =
    Float64Array.from(values, Math.abs)
      .sort()
      .at(values.length >> 1) || 100;
  return `#,##${(0).toFixed(Math.min(12, Math.max(0, 1 - Math.floor(Math.log10(middle)))))}`;
}

/** An axis in the unit that suits its figures. */
export function axisFormat(values: readonly number[]): string {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest >= 1e10) return '#,##0,,,"bn"';
  if (largest > 0 && largest < 10) return `#,##${(0).toFixed(Math.min(12, 1 - Math.floor(Math.log10(largest))))}`;
  return largest >= 1e7 ? '#,##0,,"m"' : largest >= 1e6 ? '#,##0.0,,"m"' : largest >= 1e4 ? '#,##0,"k"' : "#,##0";
}
