import { CHANGE_INPUTS } from "../../contract/inputs";
import { type Field, fieldsOf, phrases } from "./field";
import { FLEET_FIELDS, FUEL_FIELDS } from "./ship-fields";

/** It is headed as in the Fleet table, but a blank leaves the figure as it was. */
const changing = (field: Field): Field => ({ ...field, isBurn: false, zeroIsUnset: false, blankIsUnset: true });

const { year, ...figures } = fieldsOf<Exclude<keyof typeof CHANGE_INPUTS, "otherFuels">>(CHANGE_INPUTS, {
  year: { holds: "year", names: phrases("from year") },
  fuelTonnes: changing(FLEET_FIELDS.fuelTonnes),
  carbonShare: changing(FLEET_FIELDS.carbonShare),
  ownerShare: changing(FLEET_FIELDS.ownerShare),
  distanceNm: changing(FLEET_FIELDS.distanceNm),
});

/** What a row of the Changes table can replace. */
export const CHANGED_FIELDS = {
  ...figures,
  ...(Object.fromEntries(
    Object.entries(FUEL_FIELDS).map(([fuel, field]) => [fuel, changing(field)]),
  ) as typeof FUEL_FIELDS),
};

export const CHANGE_FIELDS = { name: FLEET_FIELDS.name, imo: FLEET_FIELDS.imo, year, ...CHANGED_FIELDS };
