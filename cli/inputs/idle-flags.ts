import { AIR_LUBRICATION, technologyKey } from "../../shared/read/cells/trade-names";
import { FLEET_FIELDS } from "../../shared/read/fields/ship-fields";
import type { Reading } from "../../shared/read/read-book";
import { idleAnswers } from "./answer-flag";
import { idleChoices } from "./column-flag";
import { FIGURE_FLAGS, flagName, type InputFlags, TABLE_FLAGS } from "./flags";
import { idleSettingFlags } from "./setting-flags";

export function fleetHas(tablesRead: Reading["tablesRead"], key: keyof typeof FLEET_FIELDS): boolean {
  return tablesRead.some(
    ({ kind, columns }) => kind === "fleet" && columns.some(({ field }) => field === FLEET_FIELDS[key].label),
  );
}

/** A fault for each flag that changed nothing in what was read. */
export function idleFlags(file: string, flags: InputFlags, reading: Reading): string[] {
  const { tablesRead, request } = reading;
  const isNeverOffered = request?.ships.every(({ retrofits }) =>
    retrofits.every(({ technology }) => technologyKey(technology) !== technologyKey(AIR_LUBRICATION)),
  );
  const figures = FIGURE_FLAGS.filter((key) => flags[key] !== undefined).flatMap((key) => {
    const idle = `${flagName(key)} has no effect`;
    if (fleetHas(tablesRead, key)) return [`${idle}: ${file} has that column. Drop the flag or the column.`];
    return isNeverOffered ? [`${idle}: no ship has a saving from air lubrication. Give one, or drop the flag.`] : [];
  });
  const files = TABLE_FLAGS.filter((flag) => {
    const table = tablesRead.find(({ kind }) => kind === flag);
    return flags[flag] !== undefined && (!table || (flag === "settings" && table.rowsRead === 0));
  }).map((flag) => `${flagName(flag)} has no effect: ${flags[flag]} holds no ${flag} table.`);
  return [
    ...idleChoices(flags.column ?? [], reading),
    ...idleAnswers(flags.answer ?? [], reading.review),
    ...figures,
    ...files,
    ...(request ? idleSettingFlags(flags, request) : []),
  ];
}
