import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { ExcelDocument } from "./document";
import { collection, type HostObject } from "./host-object";

export function customProperties(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  const values = excel.customPropertiesBySheetId.get(sheet.getSheetId()) ?? new Map<string, string>();
  excel.customPropertiesBySheetId.set(sheet.getSheetId(), values);

  const property = (key: string): HostObject => ({
    scalars: ["key", "value"],
    itemKey: key,
    key,
    get value() {
      return values.get(key) ?? "";
    },
    set value(value) {
      values.set(key, value);
    },
    delete: () => void values.delete(key),
  });

  return collection(
    () => [...values.keys()],
    (key) => [key],
    property,
    {
      add(key: string, value: string) {
        values.set(key, value);
        return property(key);
      },
    },
  );
}
