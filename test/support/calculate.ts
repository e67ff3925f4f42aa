import { isFormula } from "../../shared/report/layout/layout";

/** Works out a report's formulas, which use only arithmetic, SUM and COUNTIF. */
export function calculate(sheets, sheet, cell) {
  if (!isFormula(cell)) return cell;
  const at = (name, letters, row) =>
    calculate(sheets, name, sheets.find((each) => each.name === name).rows[row - 1][letters.charCodeAt(0) - 65]);
  const rows = (from, to) => Array.from({ length: to - from + 1 }, (_, r) => Number(from) + r);
  const script = cell.formula
    .slice(1)
    .replace(
      /COUNTIF\(([A-Z])(\d+):[A-Z](\d+),"(\w+)"\)/,
      (_, letter, from, to, text) => rows(from, to).filter((row) => at(sheet, letter, row) === text).length,
    )
    .replace(
      /SUM\(([A-Z])(\d+):[A-Z](\d+)\)/,
      (_, letter, from, to) =>
        `(${rows(from, to)
          .map((row) => letter + row)
          .join("+")})`,
    )
    .replace(
      /(?:'([^']+)'!)?\$?([A-Z])\$?(\d+)/g,
      (_, name = sheet, letter, row) => `(${Number(at(name, letter, row)) || 0})`,
    )
    .replaceAll("^", "**");
  return new Function(`return ${script}`)();
}
