import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { PlanRequest } from "../../../shared/contract/request";
import { groupedBy } from "../../../shared/grouped";
import { WorkbookError } from "../../office/host";
import { loadSetting, saveSetting } from "../../office/storage/document-settings";
import type { LastRun } from "../plan/last-run";

const KEY = "Bubbleplan.keptRuns";
/** Raise it when a saved `KeptRun` would be misread. */
const FORMAT_VERSION = 1;
/** Office allows an add-in 2 MB of settings. At two bytes a character this is half, and the rest is for the others. */
const MOST_CHARACTERS = 500_000;

type Figures =
  | "npv"
  | "onBoardNpv"
  | "investment"
  | "payback"
  | "fuelSaved"
  | "co2Saved"
  | "fittings"
  | "currency"
  | "decimals"
  | "caveat";

export interface KeptRun extends Pick<LastRun, Figures> {
  readonly name: string;
  /** When it was kept, in ISO 8601. */
  readonly date: string;
  /** The request as JSON, deflated, in base 64. */
  readonly inputs: string;
}

export function keptRunOf(name: string, run: LastRun, request: PlanRequest, now = new Date()): KeptRun {
  const { npv, onBoardNpv, investment, payback, fuelSaved, co2Saved, fittings, currency, decimals, caveat } = run;
  const inputs = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(request))), true));
  return {
    name,
    date: now.toISOString(),
    npv,
    onBoardNpv,
    investment,
    payback,
    fuelSaved,
    co2Saved,
    fittings,
    currency,
    decimals,
    caveat,
    inputs,
  };
}

export const requestOf = ({ inputs }: KeptRun): PlanRequest =>
  JSON.parse(strFromU8(inflateSync(strToU8(atob(inputs), true)))) as PlanRequest;

const stored = (): { version?: number; runs?: KeptRun[] } | null => loadSetting(KEY) ?? null;

/** An earlier release could keep a run twice under one name. */
export const loadKeptRuns = (): readonly KeptRun[] =>
  stored()?.version === FORMAT_VERSION ? groupedBy(stored()!.runs!, ({ name }) => name).map(([first]) => first) : [];

export const isSameRun = (a: KeptRun, b: KeptRun): boolean => a.inputs === b.inputs && a.npv === b.npv;

const namedAmong = (runs: readonly KeptRun[], wanted: string): KeptRun | undefined =>
  runs.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());

/** Keeping a run again under its own name, as a double click does, keeps it once. */
export async function keepRun(run: KeptRun): Promise<void> {
  const runs = loadKeptRuns();
  const namesake = namedAmong(runs, run.name);
  if (namesake && !isSameRun(namesake, run))
    throw new WorkbookError(`There is a run called “${run.name}” already. Choose another name.`);
  await saveKeptRuns(namesake ? runs : [...runs, run]);
}

/** Keeps a run that is not kept yet, under its name or the first free one like it. Gives the name that it has. */
export async function keepUnasked(run: KeptRun): Promise<string> {
  const runs = loadKeptRuns();
  const same = runs.find((each) => isSameRun(each, run));
  if (same) return same.name;
  let { name } = run;
  for (let number = 2; namedAmong(runs, name); number++) name = `${run.name} (${number})`;
  await keepRun({ ...run, name });
  return name;
}

export const removeRun = (name: string): Promise<void> =>
  saveKeptRuns(loadKeptRuns().filter((run) => run.name !== name));

async function saveKeptRuns(runs: readonly KeptRun[]): Promise<void> {
  if ((stored()?.version ?? FORMAT_VERSION) !== FORMAT_VERSION) {
    throw new WorkbookError(
      "This workbook’s runs were kept by a newer Bubbleplan, and would be lost. Use that one to keep more.",
    );
  }
  if (JSON.stringify(runs).length > MOST_CHARACTERS) {
    throw new WorkbookError(
      "The workbook has no room for this run. Remove a kept run, or keep this one in a copy of the workbook.",
    );
  }
  await saveSetting(KEY, { version: FORMAT_VERSION, runs });
}
