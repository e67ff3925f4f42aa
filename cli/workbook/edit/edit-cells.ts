import type { CellEdit } from "./contents";
import { attributesOf, childrenOf, withAttribute, withChildren } from "../package/elements";
import type { Parts } from "../package/parts";
import { relationshipsOf } from "../package/archive";
import { groupedBy } from "../../../shared/grouped";
import { parseArea, parsePosition } from "../../../shared/sheets/addresses";
import { cellAddress } from "../../../shared/sheets/grid";
import { escaped, sheetText } from "../write/markup";
import { styleWithFormat } from "./cell-styles";
import { storedFormula } from "./formula-text";

const ERROR = /^#(N\/A|NAME\?|(DIV\/0|NULL|NUM|REF|VALUE)!)$/;

/** Writes cells into a sheet's XML. Every other cell, and all else on the sheet, stays as it was. */
export function editCells(parts: Parts, part: string, edits: readonly CellEdit[]): void {
  const xml = parts.text(part);
  const rows = byPosition(
    childrenOf(xml, "sheetData"),
    (r) => Number(r) - 1,
    (row) => row + 1,
  );
  const cellsIn = (row: number): Map<number, string> =>
    byPosition(
      childrenOf(rows.get(row) ?? "", "row"),
      (r) => parsePosition(r).column!,
      (column) => cellAddress(row, column),
    );
  const styled = ({ like, ...edit }: CellEdit): CellEdit =>
    like ? { ...edit, style: Number(attributesOf(cellsIn(like.row).get(like.column) ?? "<c/>").s ?? 0) } : edit;
  for (const own of groupedBy(edits.map(styled), (edit) => edit.row)) {
    const [{ row }] = own;
    const [old, cells] = [rows.get(row) ?? `<row r="${row + 1}"/>`, cellsIn(row)];
    for (const edit of own) cells.set(edit.column, cellXml(parts, edit, cells.get(edit.column)));
    rows.set(row, withChildren(old.replace(/\sspans=("[^"]*"|'[^']*')/, ""), "row", inOrder(cells)));
  }
  // The sheet's extent is optional, and some readers stop at its edge.
  parts.write(part, withChildren(withChildren(xml, "dimension", []), "sheetData", inOrder(rows)));
  renameTableColumns(parts, part, edits);
}

/** A row or a cell that states no position follows the one before it. It gets one, as others may come between. */
function byPosition(
  elements: readonly string[],
  indexOf: (reference: string) => number,
  referenceOf: (index: number) => string | number,
): Map<number, string> {
  let index = -1;
  return new Map(
    elements.map((element) => {
      const reference = /^<[^>]*?\sr=["'](\w+)/.exec(element)?.[1];
      index = reference ? indexOf(reference) : index + 1;
      return [index, reference ? element : withAttribute(element, "r", referenceOf(index))];
    }),
  );
}

const inOrder = (elements: Map<number, string>): string[] =>
  [...elements].sort(([a], [b]) => a - b).map(([, xml]) => xml);

function cellXml(
  parts: Parts,
  { row, column, value, formula, keepsFormula, numberFormat, style: given }: CellEdit,
  old = "<c/>",
): string {
  const { s = 0, cm } = attributesOf(old);
  const base = given ?? Number(s);
  const style = numberFormat ? styleWithFormat(parts, base, numberFormat) : base;
  const kept = keepsFormula ? childrenOf(old, "c").find((child) => /^<f\b/.test(child)) : undefined;
  const f = kept ?? (formula ? `<f>${escaped(storedFormula(formula))}</f>` : "");
  const start = `<c r="${cellAddress(row, column)}" s="${style}"${kept && cm ? ` cm="${cm}"` : ""}`;
  if (value === null) return `${start}>${f}</c>`;
  if (typeof value === "number") return `${start}>${f}<v>${value}</v></c>`;
  if (typeof value === "boolean") return `${start} t="b">${f}<v>${Number(value)}</v></c>`;
  if (f) return `${start} t="${ERROR.test(value) ? "e" : "str"}">${f}<v>${sheetText(value)}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${sheetText(value)}</t></is></c>`;
}

/** Excel calls a file damaged if a table's own list of headings differs from its cells. */
function renameTableColumns(parts: Parts, sheet: string, edits: readonly CellEdit[]): void {
  for (const { part } of relationshipsOf(parts, sheet).filter(({ type }) => type === "table")) {
    const xml = parts.text(part);
    const { ref = "A1", headerRowCount } = attributesOf(xml);
    const area = parseArea(ref);
    const typed = headerRowCount === "0" ? [] : edits.filter(({ row }) => row === area.row);
    if (typed.length === 0) continue;
    const columns = childrenOf(xml, "tableColumns").map((element, index) => {
      const edit = typed.find(({ column }) => column === area.column + index);
      const name = edit && sheetText(String(edit.value ?? `Column${index + 1}`)).replaceAll("\n", "_x000a_");
      // A replacement's text would take "$" for a pattern.
      return name ? withAttribute(element, "name", name.replaceAll("$", "&#36;")) : element;
    });
    parts.write(part, withChildren(xml, "tableColumns", columns));
  }
}
