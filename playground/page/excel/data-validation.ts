import { DataValidationErrorStyle, DataValidationRenderMode } from "@univerjs/presets";
import { contains, intersection } from "./area";
import { gridRange } from "./cells";
import { type ExcelDocument, type Place, refuseIfProtected } from "./document";
import { invalidArgument, notEmulated } from "./errors";
import type { HostObject } from "./host-object";

export interface Validation extends Place {
  rule?: Excel.DataValidationRule;
  prompt?: Excel.DataValidationPrompt;
  errorAlert?: Excel.DataValidationErrorAlert;
}

const LONGEST_TITLE = 32;
const LONGEST_TEXT = 255;

export const validationsAt = (excel: ExcelDocument, { sheet, area }: Place): Validation[] =>
  [...excel.validations].filter((each) => each.sheet.equalTo(sheet) && intersection(each.area, area));

export function dataValidation(excel: ExcelDocument, place: Place): HostObject {
  function change(parts: Partial<Validation>): void {
    refuseIfProtected(excel, place.sheet);
    const [validation = { ...place }] = validationsAt(excel, place);
    if (!contains(validation.area, place.area) || !contains(place.area, validation.area)) {
      throw notEmulated("overlapping data validations");
    }
    excel.validations.add(Object.assign(validation, parts));
    showDropDown(excel, validation);
  }
  return {
    set rule(rule: Excel.DataValidationRule) {
      const source = rule.list?.source;
      if (typeof source !== "string" || source.startsWith("=")) throw notEmulated("rules other than a typed list");
      if (source.length > LONGEST_TEXT) throw invalidArgument();
      change({ rule });
    },
    set prompt(prompt: Excel.DataValidationPrompt) {
      if (prompt.title.length > LONGEST_TITLE || prompt.message.length > LONGEST_TEXT) throw invalidArgument();
      change({ prompt });
    },
    set errorAlert(errorAlert: Excel.DataValidationErrorAlert) {
      change({ errorAlert });
    },
    clear() {
      refuseIfProtected(excel, place.sheet);
      clearValidations(excel, place);
    },
  };
}

export function clearValidations(excel: ExcelDocument, place: Place): void {
  for (const validation of validationsAt(excel, place)) {
    if (!contains(place.area, validation.area)) throw notEmulated("clearing part of a data validation");
    excel.validations.delete(validation);
    if (validation.rule) gridRange(validation).setDataValidation(null);
  }
}

function showDropDown({ univer }: ExcelDocument, validation: Validation): void {
  const { rule, errorAlert } = validation;
  if (typeof rule?.list?.source !== "string") return;
  const range = gridRange(validation);
  // Unless told otherwise, Excel refuses a value that is not on the list.
  const refuses = !errorAlert || (errorAlert.showAlert && errorAlert.style === "Stop");
  const options = {
    showDropDown: rule.list.inCellDropDown,
    showErrorMessage: errorAlert?.showAlert ?? true,
    errorStyle: refuses ? DataValidationErrorStyle.STOP : DataValidationErrorStyle.WARNING,
    renderMode: DataValidationRenderMode.ARROW,
  };
  const builder = univer.newDataValidation();
  range.setDataValidation(null);
  range.setDataValidation(
    builder.requireValueInList(rule.list.source.split(",")).setAllowBlank(true).setOptions(options).build(),
  );
}
