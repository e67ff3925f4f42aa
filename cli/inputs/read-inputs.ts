import { unexplainedIn } from "../../shared/read/account";
import { readRequest } from "../../shared/read/read-request";
import type { Provenance } from "../../shared/report/figures/provenance";
import { badInput } from "../exit";
import { readContent, type Sheets } from "../files/read-content";
import { catalogueFor } from "./catalogue-flag";
import { mappingOf, withAnswers } from "./column-flag";
import type { InputFlags } from "./flags";
import { gatherTables } from "./gather-tables";
import { fleetHas, idleFlags } from "./idle-flags";
import type { InputReading } from "./input-reading";
import { fromJson } from "./json-inputs";
import { settingsForSheet } from "./setting-flags";

const WITHOUT_DEVICES =
  "For typical devices, add --catalogue. To give every ship the same saving, add a flag such as --saving 5%.";

const TO_SETTLE = 'To read a column, add --column "HEADING=TARGET". To ignore all that is unread, add --ignore-unread.';

const ignoringUnread = (provenance: Provenance): Provenance => ({
  ...provenance,
  account: provenance.account.map((entry) => (entry.state === "unexplained" ? { ...entry, state: "ignored" } : entry)),
  warnings: provenance.warnings.filter(({ entries }) => !entries),
});

export async function readInputs(file: string, flags: InputFlags): Promise<InputReading> {
  const content = await readContent(file);
  return "json" in content ? fromJson(file, content.json, flags) : fromGrids(file, content, flags);
}

async function fromGrids(file: string, { grids, overlong }: Sheets, flags: InputFlags): Promise<InputReading> {
  const { saving, annualCost, upfrontCost } = flags;
  const mapping = mappingOf(flags.column ?? []);
  const found = await gatherTables(grids, flags, mapping);
  if (overlong.length > 0 && !(found.tables.fleet && found.tables.prices)) throw badInput(overlong);
  const options = { mapping, settings: settingsForSheet(flags), airLubrication: { saving, annualCost, upfrontCost } };
  const own = readRequest(flags.catalogue ? { ...found.tables, technologies: undefined } : found.tables, options);
  const catalogue = flags.catalogue ? catalogueFor(own, flags, grids) : undefined;
  const read = catalogue ? readRequest({ ...found.tables, technologies: catalogue.grid }, options) : own;
  const { tablesRead } = read;
  const { fleet, prices, technologies } = found.tables;
  // A table with two candidates is left out. It is not missing, and the flags that are meant for it are not idle.
  const isSettled = found.faults.length === 0;
  const faults = [
    ...(isSettled ? idleFlags(file, flags, read) : []),
    ...[...found.faults, ...read.faults.filter(({ place }) => isSettled || place)].map(withAnswers),
  ];
  const remarks = [...overlong, catalogue?.leftOut].flatMap((text) => (text ? [{ text }] : []));
  const inFull: Provenance = { ...read, warnings: [...found.warnings, ...read.warnings, ...remarks] };
  const provenance = flags.ignoreUnread ? ignoringUnread(inFull) : inFull;
  const lacksSaving = fleetHas(tablesRead, "fuelTonnes") && !fleetHas(tablesRead, "saving") && saving === undefined;
  const hints = [
    // A table that is missed may be in a block that was not read.
    ...unexplainedIn(read.account).map(
      ({ scope, place, reason }) =>
        scope === "blocks" && reason !== undefined && `${place.label} is not read. ${reason}`,
    ),
    !isSettled && !fleet && flags.sheet === undefined && "To say which sheet holds the fleet, add --sheet NAME.",
    lacksSaving && !technologies && !flags.catalogue && WITHOUT_DEVICES,
    !prices && flags.prices === undefined && "To take the prices from another file, add --prices FILE.",
  ];
  return {
    request: faults.length ? undefined : read.request,
    study: {},
    grids,
    catalogue: catalogue?.sheet,
    scenarios: read.scenarios,
    tablesRead,
    faults,
    hints: faults.length
      ? hints.filter((hint) => hint !== false)
      : provenance.warnings.some(({ entries }) => entries)
        ? [TO_SETTLE]
        : [],
    provenance,
    locate: ({ path, message }) => ({
      path: "",
      message: read.locate({ path: path.replace(/^request\./, ""), message }).text,
    }),
  };
}
