import { BorderStyleTypes } from "@univerjs/presets";
import { heightOf } from "./area";
import { writeCells } from "./cells";
import { type ExcelDocument, type Place, refuseIfProtected } from "./document";
import type { HostObject } from "./host-object";
import { COLOUR, oneOf, type Stored, withStored } from "./stored";

const PROPERTIES = { style: oneOf("Continuous"), weight: oneOf("Thin"), color: COLOUR };

/** Thin lines under rows. As in Excel, setting any property of a border draws it. */
export function borders(excel: ExcelDocument, { sheet, area }: Place): HostObject {
  return {
    getItem(side: string) {
      oneOf("EdgeBottom", "InsideHorizontal")(side);
      const rows = side === "EdgeBottom" ? { ...area, startRow: area.endRow } : { ...area, endRow: area.endRow - 1 };
      const store: Stored = {};
      return withStored({ itemKey: side }, store, PROPERTIES, () => {
        refuseIfProtected(excel, sheet);
        const line = { s: BorderStyleTypes.THIN, cl: { rgb: (store.color as string | undefined) ?? "#000000" } };
        if (heightOf(rows) > 0) writeCells({ sheet, area: rows }, line, (b) => ({ s: { bd: { b } } }));
      });
    },
  };
}
