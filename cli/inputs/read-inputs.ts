import { readBook, type Reading } from "../../shared/read/read-book";
import type { Remark } from "../../shared/read/remark";
import { type Answers, withAnswer } from "../../shared/read/review";
import { badInput } from "../exit";
import { readContent, type Sheets } from "../files/read-content";
import { catalogueFor } from "./catalogue-flag";
import { columnAnswers } from "./column-flag";
import type { InputFlags } from "./flags";
import { gatherTables } from "./gather-tables";
import { fleetHas, idleFlags } from "./idle-flags";
import type { InputReading } from "./input-reading";
import { fromJson } from "./json-inputs";
import { differencesFromPane } from "./pane-settings";
import { foundLines, questionLines } from "./printed-review";
import { loanFaults, settingsForSheet } from "./setting-flags";

const WITHOUT_DEVICES =
  "For typical devices, add --catalogue. To give every ship the same saving, add a flag such as --saving 5%.";

const TO_SETTLE = 'To read a column, add --column "HEADING=TARGET". To ignore all that is unread, add --ignore-unread.';

const ignoringUnread = (provenance: Reading): Reading => ({
  ...provenance,
  account: provenance.account.map((entry) => (entry.state === "unexplained" ? { ...entry, state: "ignored" } : entry)),
  warnings: provenance.warnings.filter(({ entries }) => !entries),
});

export async function readInputs(file: string, flags: InputFlags): Promise<InputReading> {
  const content = await readContent(file);
  return "json" in content ? fromJson(file, content.json, flags) : fromGrids(file, content, flags);
}

async function fromGrids(file: string, { grids, overlong, choices }: Sheets, flags: InputFlags): Promise<InputReading> {
  const { saving, annualCost, upfrontCost, accept } = flags;
  const saved = choices?.mapping ?? {};
  const typed = [...columnAnswers(flags.column ?? []), ...(flags.answer ?? [])];
  const answers = typed.reduce((all, { id, value }) => withAnswer(all, id, value), saved);
  const { book, warnings } = await gatherTables(grids, flags, choices?.ranges);
  const options = {
    answers,
    accept,
    settings: settingsForSheet(flags),
    airLubrication: { saving, annualCost, upfrontCost },
  };
  const own = readBook(book, options);
  const catalogue = flags.catalogue ? catalogueFor(own, flags, grids) : undefined;
  const read = catalogue
    ? readBook({ ...book, given: { ...book.given, technologies: [catalogue.grid] } }, options)
    : own;
  if (overlong.length > 0 && !(has(read, "fleet") && has(read, "prices"))) throw badInput(overlong);
  const halfALoan = loanFaults(flags, (key) => read.settings[key]?.value !== undefined);
  if (halfALoan.length > 0) throw badInput(halfALoan);

  const remarks: Remark[] = [
    ...warnings,
    ...(choices && read.request ? differencesFromPane(choices, read.request) : []),
    ...[...overlong, catalogue?.leftOut].flatMap((text) => (text ? [{ text }] : [])),
  ];
  const inFull = { ...read, warnings: [...read.warnings, ...remarks] };
  const reading = flags.ignoreUnread ? ignoringUnread(inFull) : inFull;
  // Without a fleet no flag has had its chance.
  const idle = has(read, "fleet") ? idleFlags(file, flags, read) : [];
  const request = idle.length > 0 ? undefined : read.request;
  return {
    request,
    study: {},
    grids,
    catalogue: catalogue?.sheet,
    scenarios: read.scenarios,
    answers: typed.length > 0 || accept ? answersUsed(read, answers, saved) : undefined,
    reading,
    provenance: reading,
    faults: [...idle, ...read.faults.filter(({ question }) => !question).map(({ text }) => text)],
    hints: request ? hintsBesideResult(reading, flags) : hintsWithoutResult(reading, flags),
    locate: ({ path, message }) => ({
      path: "",
      message: read.locate({ path: path.replace(/^request\./, ""), message }).text,
    }),
  };
}

const has = ({ tablesRead }: Reading, wanted: string): boolean => tablesRead.some(({ kind }) => kind === wanted);

/** Nothing if the workbook has them all already. */
function answersUsed({ review }: Reading, answers: Answers, saved: Answers): Answers | undefined {
  const used = review.questions.reduce((all, { id, answer }) => (answer ? withAnswer(all, id, answer) : all), answers);
  return used === saved ? undefined : used;
}

function hintsBesideResult({ review, warnings }: Reading, { ignoreUnread }: InputFlags): string[] {
  const questions = questionLines(review);
  const isUnread = !ignoreUnread && warnings.some(({ entries }) => entries);
  return [...(isUnread ? [TO_SETTLE] : []), ...questions];
}

function hintsWithoutResult(reading: Reading, flags: InputFlags): string[] {
  const { tablesRead, warnings, review } = reading;
  const hasSaving = fleetHas(tablesRead, "saving") || flags.saving !== undefined || has(reading, "technologies");
  const lacksDevices = fleetHas(tablesRead, "fuelTonnes") && !hasSaving && !flags.catalogue;
  const hasTwoFleets = review.questions.some(({ id, answer }) => id === "More ships" && !answer);
  // A table that is missed may be in cells that a warning calls unread.
  const isTableMissing = lacksDevices || !has(reading, "fleet") || !has(reading, "prices");
  const clues = isTableMissing ? warnings.filter(({ question }) => !question) : [];
  const questions = questionLines(review);
  return [
    ...(questions.length > 0 ? [...foundLines(review), ...questions] : []),
    ...clues.map(({ text }) => `Warning: ${text}`),
    (hasTwoFleets || !has(reading, "fleet")) &&
      flags.sheet === undefined &&
      "To say which sheet holds the fleet, add --sheet NAME.",
    lacksDevices && WITHOUT_DEVICES,
    !has(reading, "prices") && flags.prices === undefined && "To take the prices from another file, add --prices FILE.",
  ].filter((hint) => hint !== false);
}
