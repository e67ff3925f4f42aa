import {
  CFRuleType,
  CFSubRuleType,
  type IConditionFormattingRule,
} from "@univerjs/preset-sheets-conditional-formatting";
import { contains, intersection } from "./area";
import { gridRange } from "./cells";
import { type ExcelDocument, type Place, refuseIfProtected } from "./document";
import { notEmulated } from "./errors";
import { collection, type HostObject } from "./host-object";
import { COLOUR, oneOf, type Stored, TEXT, withStored } from "./stored";

const PROPERTIES = {
  "custom.rule.formula": TEXT,
  "custom.format.fill.color": COLOUR,
  "custom.format.font.color": COLOUR,
};

/** Formats by formula, kept and drawn by Univer. */
export function conditionalFormats(excel: ExcelDocument, place: Place): HostObject {
  return collection(
    () => rulesAt(place),
    ({ cfId }) => [cfId],
    (rule) => conditionalFormat(place, rule),
    {
      add(type: string) {
        refuseIfProtected(excel, place.sheet);
        oneOf("Custom")(type);
        const ranges = [gridRange(place).getRange()];
        const rule = { cfId: crypto.randomUUID(), ranges, stopIfTrue: false, rule: univerRule({}) };
        place.sheet.addConditionalFormattingRule(rule);
        return conditionalFormat(place, rule);
      },
      clearAll() {
        refuseIfProtected(excel, place.sheet);
        clearConditionalFormats(place);
      },
    },
  );
}

const rulesAt = ({ sheet, area }: Place): IConditionFormattingRule[] =>
  sheet.getConditionalFormattingRules().filter(({ ranges }) => ranges.some((range) => intersection(range, area)));

export function clearConditionalFormats(place: Place): void {
  for (const { cfId, ranges } of rulesAt(place)) {
    if (!ranges.every((range) => contains(place.area, range)))
      throw notEmulated("clearing part of a conditional format");
    place.sheet.deleteConditionalFormattingRule(cfId);
  }
}

function conditionalFormat({ sheet }: Place, rule: IConditionFormattingRule): HostObject {
  const store = propertiesOf(rule);
  const update = (): void => void sheet.setConditionalFormattingRule(rule.cfId, { ...rule, rule: univerRule(store) });
  return withStored({ scalars: ["id", "type"], id: rule.cfId, type: "Custom" }, store, PROPERTIES, update);
}

export function propertiesOf({ rule }: IConditionFormattingRule): Stored {
  if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula) {
    throw notEmulated("conditional formats that are not by formula");
  }
  return {
    "custom.rule.formula": rule.value,
    "custom.format.fill.color": rule.style.bg?.rgb,
    "custom.format.font.color": rule.style.cl?.rgb,
  };
}

function univerRule(store: Stored): IConditionFormattingRule["rule"] {
  const [value = "=FALSE", fill, color] = Object.keys(PROPERTIES).map((path) => store[path] as string | undefined);
  const style = { ...(fill && { bg: { rgb: fill } }), ...(color && { cl: { rgb: color } }) };
  return { type: CFRuleType.highlightCell, subType: CFSubRuleType.formula, value, style };
}
