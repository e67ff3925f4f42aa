import { InputError } from "../../shared/contract/faults";
import { parameter, PARAMETER_NAMES, parameterNamed } from "../../shared/contract/parameters";
import { isBlank, textOf } from "../../shared/sheets/grid";
import type { SweepStudy } from "../../shared/studies/sweep/schema";
import { listed, quoted } from "../../shared/words";
import { type Arguments, cellOf, rowsOf } from "./arguments";

type Variation = SweepStudy["vary"][number];

/** Such as "Fuel price", "Fuel price ×", "CO2 cap from 2031 factor" or "Rotor sails: Saving". */
const NAME = /^(?:(.+): ?)?(.*?)(?: from (\d+))?( ?[×*]| x| factor)?$/i;
/** After either name, it keeps the best plan at every value. */
const HELD = /,? plan held$/i;

function refuse(message: string): never {
  throw new InputError([{ path: "", message }]);
}

export function variationsIn({ parameter, values, parameter2, values2 }: Arguments): Variation[] {
  const hasSecond = !isBlank(cellOf(parameter2)) || rowsOf(values2).some((row) => row.some(Boolean));
  return [variationOf(parameter, values), ...(hasSecond ? [variationOf(parameter2, values2)] : [])];
}

export const asksToHold = ({ parameter, parameter2 }: Arguments): boolean =>
  [parameter, parameter2].some((named) => HELD.test(textOf(cellOf(named))));

function variationOf(named: unknown, values: unknown): Variation {
  const text = textOf(cellOf(named)).replace(HELD, "");
  const [, technology, bare = "", year, times] = NAME.exec(text) ?? [];
  const name = parameterNamed(bare);
  if (!name) {
    const labels = PARAMETER_NAMES.map((each) => parameter(each).label);
    const wrong = text ? `${quoted(text)} cannot be varied.` : "Name the input to vary.";
    refuse(`${wrong} Choose ${listed(labels, labels.length, "or")}.`);
  }
  return {
    parameter: name,
    values: numbersIn(values, parameter(name).label),
    ...(technology && { technology }),
    ...(times && { scale: true }),
    ...(year && { fromYear: Number(year) }),
  };
}

/** Some Excel builds send a blank as 0, so both end the list where nothing follows, and both are 0 elsewhere. */
function numbersIn(argument: unknown, label: string): number[] {
  const all = rowsOf(argument).flat();
  const cells = all.slice(0, all.findLastIndex((value) => !isBlank(cellOf(value))) + 1).map(cellOf);
  if (cells.length === 0) refuse(`${label} has no values to try. Give at least one that is not 0.`);
  return cells.map((cell) => {
    if (isBlank(cell)) return 0;
    return typeof cell === "number" ? cell : refuse(`${label}: the value ${quoted(textOf(cell))} is not a number.`);
  });
}
