/** Functions that came after Excel 2007, which a file must name with a prefix. */
const NEWER =
  /\b(XLOOKUP|XMATCH|IFS|IFNA|SWITCH|MAXIFS|MINIFS|CONCAT|TEXTJOIN|TEXTBEFORE|TEXTAFTER|DAYS|XOR|NUMBERVALUE|(?:STDEV|VAR)\.[SP]|(?:PERCENTILE|QUARTILE)\.(?:INC|EXC)|RANK\.(?:EQ|AVG)|(?:CEILING|FLOOR)\.MATH)(?=\()/gi;

const outsideText = (formula: string, change: (code: string) => string): string =>
  formula.replace(/("[^"]*")|[^"]+/g, (piece, text?: string) => text ?? change(piece));

/** A file's formula as Excel shows it. */
export const shownFormula = (stored: string): string =>
  `=${outsideText(stored, (code) => code.replace(/_xl(fn|ws|pm)\.|_xldudf_/g, ""))}`;

export const storedFormula = (shown: string): string =>
  outsideText(shown.slice(1), (code) => code.replace(NEWER, (name) => `_xlfn.${name.toUpperCase()}`));
