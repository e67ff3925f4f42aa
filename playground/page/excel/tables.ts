import { type FWorksheet, ISuperTableService } from "@univerjs/preset-sheets-core";
import { type Area, areaAt, boundingArea, intersection, localAddress } from "./area";
import { gridRange, readValues, writeValues } from "./cells";
import { type ExcelDocument, type Place, placeOf, refuseIfProtected, type Table } from "./document";
import { ExcelError, invalidArgument, itemAlreadyExists, notEmulated } from "./errors";
import { collection, freeName, type HostObject, sameName } from "./host-object";
import { range } from "./range";
import { worksheet } from "./worksheet";

const BANDED_ROWS_THEME = "default";

/** The tables of one sheet, or of the whole workbook. */
export function tables(excel: ExcelDocument, home?: FWorksheet): HostObject {
  return collection(
    () => [...excel.tables].filter(({ sheet }) => !home || sheet.equalTo(home)),
    ({ id, name }) => [id, name],
    (model) => table(excel, model),
    {
      add(address: string, hasHeaders: boolean) {
        if (!hasHeaders) throw notEmulated("tables without headers");
        return table(excel, addTable(excel, placeOf(excel, address, home)));
      },
    },
  );
}

export function deleteTablesWithin(excel: ExcelDocument, { sheet, area }: Place): void {
  for (const model of excel.tables) {
    const isInside = localAddress(boundingArea(area, model.area)) === localAddress(area);
    if (model.sheet.equalTo(sheet) && isInside) removeTable(excel, model);
  }
}

function addTable(excel: ExcelDocument, { sheet, area }: Place): Table {
  refuseIfProtected(excel, sheet);
  const others = [...excel.tables];
  if (others.some((other) => other.sheet.equalTo(sheet) && intersection(other.area, area))) {
    throw new ExcelError("InvalidOperation", "A table can't overlap another table.");
  }
  // Excel turns every heading of a table into text.
  const header = { sheet, area: headerOf(area) };
  writeValues(header, [
    readValues(header)[0].map((heading, index) => `'${heading === "" ? `Column${index + 1}` : heading}`),
  ]);

  const name = freeName(
    "Table",
    others.map((other) => other.name),
  );
  const model = {
    id: `{${crypto.randomUUID()}}`,
    sheet,
    area,
    name,
    style: "TableStyleMedium2",
    showFilterButton: true,
  };
  excel.tables.add(model);
  gridRange(model).useThemeStyle(BANDED_ROWS_THEME);
  announceToFormulas(excel, model);
  return model;
}

function removeTable(excel: ExcelDocument, model: Table): void {
  excel.tables.delete(model);
  gridRange(model).removeThemeStyle(BANDED_ROWS_THEME);
  model.sheet.getInject().get(ISuperTableService).remove(excel.grid.getId(), model.name);
}

/** Makes references such as `Fleet[#All]` work. */
export function announceToFormulas(excel: ExcelDocument, { sheet, area, name }: Table): void {
  const [headings] = readValues({ sheet, area: headerOf(area) });
  sheet
    .getInject()
    .get(ISuperTableService)
    .registerTable(excel.grid.getId(), name, {
      sheetId: sheet.getSheetId(),
      range: { ...area },
      titleMap: new Map(headings.map((heading, index) => [String(heading), index])),
    });
}

const headerOf = (area: Area): Area => ({ ...area, endRow: area.startRow });

function table(excel: ExcelDocument, model: Table): HostObject {
  const { id, sheet, area } = model;
  return {
    scalars: ["id", "name", "style", "showHeaders", "showTotals", "showFilterButton"],
    id,
    showHeaders: true,
    get showTotals() {
      return model.showTotals ?? false;
    },
    set showTotals(shown) {
      if (shown === (model.showTotals ?? false)) return;
      model.showTotals = shown;
      writeValues({ sheet, area: areaAt(area.endRow + 1, area.startColumn) }, [[shown ? "Total" : ""]]);
    },
    get name() {
      return model.name;
    },
    set name(name) {
      if (!/^[\p{L}_][\p{L}\d_.]*$/u.test(name)) throw invalidArgument();
      const isTaken = [...excel.tables].some((other) => other !== model && sameName(other.name, name));
      if (isTaken || excel.grid.getDefinedName(name)) throw itemAlreadyExists();
      sheet.getInject().get(ISuperTableService).remove(excel.grid.getId(), model.name);
      model.name = name;
      announceToFormulas(excel, model);
    },
    get style() {
      return model.style;
    },
    set style(style) {
      model.style = style;
    },
    get showFilterButton() {
      return model.showFilterButton;
    },
    set showFilterButton(shown) {
      model.showFilterButton = shown;
    },
    get worksheet() {
      return worksheet(excel, sheet);
    },
    getRange: () => range(excel, { sheet, area: { ...area, endRow: area.endRow + (model.showTotals ? 1 : 0) } }),
    getHeaderRowRange: () => range(excel, { sheet, area: headerOf(area) }),
    getDataBodyRange: () => range(excel, { sheet, area: { ...area, startRow: area.startRow + 1 } }),
    delete() {
      refuseIfProtected(excel, sheet);
      removeTable(excel, model);
      gridRange(model).clear();
    },
  };
}
