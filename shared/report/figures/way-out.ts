import { limitIn, limitRule } from "../../contract/limits";
import type { PlanRequest } from "../../contract/request";
import type { Easing } from "../../contract/result";
import type { Source } from "../../read/account";
import { parseHeading } from "../../read/cells/heading";
import type { Place } from "../../sheets/grid";
import { figure, yearName } from "../../words";
import type { Provenance } from "./provenance";

/** A limit's new value, in the unit of the cell that holds it. */
export interface ValueToType {
  /** Such as "Budget in 2029". */
  readonly limit: string;
  readonly now: string;
  readonly value: string;
  readonly place?: Place;
}

export const WAY_OUT = "With these values there is a plan";

/** What one unit in a limit's cells counts for, such as a million under "Budget ($m)". */
function unitOfCells(sources: readonly Source[], heading = ""): number {
  for (const { value, cells } of sources) {
    const [{ written }] = cells;
    if (value && typeof written === "number") return Number((Number(value) / written).toPrecision(12));
  }
  return parseHeading(heading).unit.scale ?? 1;
}

export function valuesToType(request: PlanRequest, easing: readonly Easing[], provenance?: Provenance): ValueToType[] {
  const sources = (easing.length > 0 && provenance?.cellsUsed()) || [];
  return easing.map(({ limit, year, value }) => {
    const { label, isFloor } = limitRule(limit);
    const t = year === undefined ? 0 : year - request.years[0].year;
    const ofLimit = sources.filter(({ key }) => key === limit);
    const own = ofLimit.filter((source) => source.year === year);
    // A blank cell is a limit of 0, and is no source.
    const blank = year === undefined ? undefined : provenance?.locate({ path: `years[${t}].${limit}`, message: "" });
    const place = own.at(0)?.cells[0].place ?? blank?.place;
    const heading = provenance?.account.find(({ field }) => field === label)?.id;
    const unit = place ? unitOfCells([...own, ...ofLimit], heading) : 1;
    // A converted value is rounded so that it still eases enough.
    const inCell = value / unit;
    const isRound = unit === 1 || Number(inCell.toPrecision(9)) === Number(inCell.toPrecision(14));
    const eased = isRound ? inCell : Number((inCell + (isFloor ? -1e-6 : 1e-6) * Math.abs(inCell)).toPrecision(7));
    return {
      limit: year === undefined ? label : `${label} in ${yearName(year)}`,
      now: figure((limitIn(request, limit, t) ?? 0) / unit),
      value: figure(eased),
      place,
    };
  });
}
